//! Numerical integration.

/// Expectations over G/shape, with G gamma-distributed, by the trapezoid rule in x = ln(G/shape).
///
/// The density of x is proportional to exp(−shape·(eˣ − 1 − x)). It is smooth and dies out on both
/// sides, so the rule converges geometrically.
#[derive(Debug, Clone)]
pub struct GammaRule {
    nodes: Vec<Node>,
}

#[derive(Debug, Clone, Copy)]
struct Node {
    /// √(G/shape)
    root: f64,
    probability: f64,
}

impl GammaRule {
    /// Nodes end where the log-density has fallen this far below its peak.
    const NEGLIGIBLE_FALL: f64 = 30.0;
    /// They also end this far below the peak in x, before √(G/shape) underflows.
    const WIDEST_SPAN: f64 = 1200.0;
    const MOST_NODES: f64 = 4000.0;
    /// Beyond this shape, G/shape is as good as 1.
    const CERTAIN_SHAPE: f64 = 1e12;

    /// `longest_step` is the spacing in ln G that the integrand itself needs.
    pub fn new(shape: f64, longest_step: f64) -> Self {
        if shape > Self::CERTAIN_SHAPE {
            let only = Node {
                root: 1.0,
                probability: 1.0,
            };
            return Self { nodes: vec![only] };
        }

        let points = Self::points(shape, longest_step);
        let density = |x: f64| (-Self::fall(shape, x)).exp();
        let total: f64 = points.iter().map(|&x| density(x)).sum();
        let node = |x: f64| Node {
            root: (x / 2.0).exp(),
            probability: density(x) / total,
        };

        Self {
            nodes: points.into_iter().map(node).collect(),
        }
    }

    /// The spacing in ln G that the density needs, whatever the integrand.
    pub fn natural_step(shape: f64) -> f64 {
        (0.7 / shape.sqrt()).min(0.4)
    }

    /// How far the log-density at x lies below its peak.
    fn fall(shape: f64, x: f64) -> f64 {
        shape * (x.exp_m1() - x)
    }

    /// The values of x, in ascending order.
    fn points(shape: f64, longest_step: f64) -> Vec<f64> {
        let fall = Self::NEGLIGIBLE_FALL;
        let span = (fall / shape + (8.0 * fall / shape).sqrt()).min(Self::WIDEST_SPAN);
        let step = longest_step
            .min(Self::natural_step(shape))
            .max(span / Self::MOST_NODES);

        let outwards = |stride: f64| {
            (1..)
                .map(move |i| stride * f64::from(i))
                .take_while(|&x| Self::fall(shape, x) < fall && x > -Self::WIDEST_SPAN)
        };
        let mut points: Vec<f64> = outwards(-step).collect();
        points.reverse();
        points.push(0.0);
        points.extend(outwards(step));

        points
    }

    /// The mean of `f(√(G/shape))`. Nodes are visited in ascending order.
    pub fn mean(&self, mut f: impl FnMut(f64) -> f64) -> f64 {
        self.nodes
            .iter()
            .map(|node| node.probability * f(node.root))
            .sum()
    }
}

/// The positive nodes of the six-point Gauss-Legendre rule on −1 to 1, each with its weight.
const RULE: [(f64, f64); 3] = [
    (0.238_619_186_083_196_9, 0.467_913_934_572_691),
    (0.661_209_386_466_264_5, 0.360_761_573_048_138_6),
    (0.932_469_514_203_152, 0.171_324_492_379_170_4),
];

/// ∫ f from `from` to `to` by the six-point Gauss-Legendre rule.
pub fn gauss_legendre(f: impl Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    let weighted: f64 = RULE
        .iter()
        .map(|&(x, weight)| weight * (f(middle - half * x) + f(middle + half * x)))
        .sum();

    half * weighted
}

/// That rule's nodes, each with its weight, for an integral that is taken many times.
pub fn gauss_legendre_nodes(from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    RULE.into_iter().flat_map(move |(x, weight)| {
        [
            (middle - half * x, half * weight),
            (middle + half * x, half * weight),
        ]
    })
}

/// ∫ f from `from` to `to` by Simpson's rule.
pub fn simpson(f: impl Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    (to - from) / 6.0 * (f(from) + 4.0 * f((from + to) / 2.0) + f(to))
}

/// ∫ f over a range, halving each piece until it agrees with its halves to `tolerance`.
pub fn adaptive(f: &impl Fn(f64) -> f64, from: f64, to: f64, tolerance: f64) -> f64 {
    const MOST_HALVINGS: u32 = 12;

    Piece::new(f, from, to).refined(f, tolerance, MOST_HALVINGS)
}

/// A range with a first estimate of its integral.
struct Piece {
    from: f64,
    to: f64,
    area: f64,
}

impl Piece {
    fn new(f: &impl Fn(f64) -> f64, from: f64, to: f64) -> Self {
        let area = gauss_legendre(f, from, to);
        Self { from, to, area }
    }

    fn refined(&self, f: &impl Fn(f64) -> f64, tolerance: f64, halvings: u32) -> f64 {
        let middle = (self.from + self.to) / 2.0;
        let left = Self::new(f, self.from, middle);
        let right = Self::new(f, middle, self.to);
        let area = left.area + right.area;

        if halvings > 0 && (area - self.area).abs() > tolerance {
            left.refined(f, tolerance, halvings - 1) + right.refined(f, tolerance, halvings - 1)
        } else {
            area
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gamma_rule_gives_the_mean_and_the_laplace_transform() {
        // The rule is at its worst near a shape of 3, where both limits on its step meet.
        for (shape, tolerance) in [(0.05, 1e-8), (3.0, 1e-6), (400.0, 1e-11), (1e6, 1e-11)] {
            let rule = GammaRule::new(shape, 1.0);
            let mean = rule.mean(|root| root * root);
            assert!((mean - 1.0).abs() < tolerance, "{mean} at {shape}");

            // E exp(−G/shape) = (1 + 1/shape)^−shape.
            let expected = (-shape * (1.0 / shape).ln_1p()).exp();
            let found = rule.mean(|root| (-root * root).exp());
            assert!((found - expected).abs() < tolerance, "{found} at {shape}");
        }
    }

    #[test]
    fn the_gamma_rule_ascends_in_steps_no_longer_than_asked() {
        let mut logs = Vec::new();
        GammaRule::new(2.0, 0.1).mean(|root| {
            logs.push(2.0 * root.ln());
            0.0
        });

        assert!(logs.len() > 100);
        for pair in logs.windows(2) {
            assert!((pair[1] - pair[0] - 0.1).abs() < 1e-12);
        }
    }

    #[test]
    fn an_infinite_shape_is_certain() {
        let rule = GammaRule::new(f64::INFINITY, 1.0);
        assert_eq!(rule.mean(|root| 3.0 * root), 3.0);
    }

    #[test]
    fn fixed_rules_are_exact_up_to_their_degree() {
        for degree in 0..=11 {
            let expected = (2f64.powi(degree + 1) - 1.0) / f64::from(degree + 1);
            let found = gauss_legendre(|x| x.powi(degree), 1.0, 2.0);
            assert!((found / expected - 1.0).abs() < 1e-14, "degree {degree}");
        }
        assert_eq!(simpson(|x| x * x * x, 0.0, 6.0), 324.0);
    }

    #[test]
    fn halving_closes_in_on_a_kink() {
        // Two triangles: 0.3²/2 + 0.7²/2.
        let kinked = |x: f64| (x - 0.3).abs();

        assert!((gauss_legendre(kinked, 0.0, 1.0) - 0.29).abs() > 1e-4);
        assert!((adaptive(&kinked, 0.0, 1.0, 1e-12) - 0.29).abs() < 1e-9);
        assert!((adaptive(&kinked, 1.0, 0.0, 1e-12) + 0.29).abs() < 1e-9);
    }

    #[test]
    fn an_empty_range_gives_zero_and_nan_passes_through() {
        assert_eq!(adaptive(&f64::exp, 2.0, 2.0, 1e-9), 0.0);
        assert!(adaptive(&f64::sqrt, -1.0, 1.0, 1e-9).is_nan());
    }
}
