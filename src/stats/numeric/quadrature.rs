//! Numerical integration.

/// Expectations over G/shape, with G gamma-distributed, by the trapezoid rule in ln G.
///
/// On that scale the density is smooth and dies out on both sides, so the rule converges geometrically.
#[derive(Debug, Clone)]
pub struct GammaRule {
    /// (√(G/shape), probability)
    nodes: Vec<(f64, f64)>,
}

impl GammaRule {
    /// `longest_step` is the spacing in ln G that the integrand itself needs.
    pub fn new(shape: f64, longest_step: f64) -> Self {
        const NEGLIGIBLE: f64 = 30.0;
        const MOST_NODES: f64 = 4000.0;
        if shape > 1e12 {
            return Self {
                nodes: vec![(1.0, 1.0)],
            };
        }
        let fall = |x: f64| shape * (x.exp_m1() - x);
        let span = (NEGLIGIBLE / shape + (8.0 * NEGLIGIBLE / shape).sqrt()).min(1200.0);
        let step = longest_step
            .min(0.4)
            .min(0.7 / shape.sqrt())
            .max(span / MOST_NODES);
        let side = |sign: f64| {
            (1..)
                .map(move |i| sign * step * f64::from(i))
                .take_while(|&x| fall(x) < NEGLIGIBLE && x > -1200.0)
        };
        let mut points: Vec<f64> = side(-1.0).collect();
        points.reverse();
        points.extend(std::iter::once(0.0).chain(side(1.0)));
        let total: f64 = points.iter().map(|&x| (-fall(x)).exp()).sum();
        Self {
            nodes: points
                .iter()
                .map(|&x| ((x / 2.0).exp(), (-fall(x)).exp() / total))
                .collect(),
        }
    }

    /// The mean of `f(√(G/shape))`. Nodes are visited in ascending order.
    pub fn mean(&self, mut f: impl FnMut(f64) -> f64) -> f64 {
        self.nodes
            .iter()
            .map(|&(root, probability)| probability * f(root))
            .sum()
    }
}

/// ∫ f from `from` to `to` by the six-point Gauss-Legendre rule.
pub fn gauss_legendre(f: impl Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    const RULE: [(f64, f64); 3] = [
        (0.238_619_186_083_196_9, 0.467_913_934_572_691),
        (0.661_209_386_466_264_5, 0.360_761_573_048_138_6),
        (0.932_469_514_203_152, 0.171_324_492_379_170_4),
    ];
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    half * RULE
        .iter()
        .map(|&(x, weight)| weight * (f(middle - half * x) + f(middle + half * x)))
        .sum::<f64>()
}

/// ∫ f over a range, halving each piece until it agrees with its halves to `tolerance`.
pub fn adaptive(f: &impl Fn(f64) -> f64, from: f64, to: f64, tolerance: f64) -> f64 {
    fn refine(
        f: &impl Fn(f64) -> f64,
        (from, to): (f64, f64),
        whole: f64,
        tolerance: f64,
        depth: u32,
    ) -> f64 {
        let middle = (from + to) / 2.0;
        let (left, right) = (
            gauss_legendre(f, from, middle),
            gauss_legendre(f, middle, to),
        );
        if depth > 0 && (left + right - whole).abs() > tolerance {
            refine(f, (from, middle), left, tolerance, depth - 1)
                + refine(f, (middle, to), right, tolerance, depth - 1)
        } else {
            left + right
        }
    }
    refine(f, (from, to), gauss_legendre(f, from, to), tolerance, 12)
}
