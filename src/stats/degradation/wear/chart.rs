//! The coordinates of the mean path.
//!
//! A power's coefficient is its value at the age 1, far from any reading, so that it and the
//! exponent lie on a thin, bent ridge. Coordinates therefore describe the path at the reference
//! age.

use super::ageing::Ageing;

use super::no_fit::NoFit;
use crate::stats::degradation::paths::{Age, Form, MOST_PARAMETERS, Path, Search, Template};
use crate::stats::numeric::summary::{mean_and_variance, some_of};
use nalgebra::{Matrix3, Vector3};

/// The scale on which a parameter is worked with.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scale {
    Plain,
    /// ln |·|, for a parameter of this sign.
    Log(f64),
}

impl Scale {
    pub fn working(self, natural: f64) -> f64 {
        match self {
            Self::Plain => natural,
            Self::Log(_) => natural.abs().ln(),
        }
    }

    #[inline]
    pub fn natural(self, working: f64) -> f64 {
        match self {
            Self::Plain => working,
            Self::Log(sign) => sign * working.exp(),
        }
    }

    /// The derivative of the natural value by the working one.
    #[inline]
    pub fn slope(self, natural: f64) -> f64 {
        match self {
            Self::Plain => 1.0,
            Self::Log(_) => natural,
        }
    }
}

#[derive(Clone)]
pub struct Chart {
    pub template: Template,
    pub scales: [Scale; MOST_PARAMETERS],
    /// About how far the readings range.
    pub span: f64,
}

impl Chart {
    /// With the scales of parameters that all units share.
    pub fn new(template: Template, span: f64) -> Self {
        let scale = |index| match template.form.needs_positive(index) && template.is_free(index) {
            true => Scale::Log(1.0),
            false => Scale::Plain,
        };
        Self {
            template,
            scales: std::array::from_fn(scale),
            span,
        }
    }

    /// The number of its coordinates, with which a model's begin.
    pub fn size(&self) -> usize {
        self.template.free().count()
    }

    /// What a parameter is multiplied by and then added to, to have its value at the reference
    /// age. That depends only on the parameters after it.
    fn conversion(&self, path: &Path, index: usize, reference: Age) -> (f64, f64) {
        let form = self.template.form;
        let per_span = self.span.recip();

        match (form, index) {
            (Form::Logarithmic, 0) => (per_span, path.p[1] * reference.ln * per_span),
            (Form::Logarithmic, _) => (per_span, 0.0),
            (_, 0) if form.has_level() => (per_span, 0.0),
            _ if index == form.amplitude() => (path.shape(reference) * per_span, 0.0),
            (Form::Exponential | Form::Saturating, _) => (reference.value, 0.0),
            (Form::Sigmoid, 1) => (reference.value.recip(), 0.0),
            _ => (1.0, 0.0),
        }
    }

    pub fn coordinates(&self, path: &Path, reference: Age) -> Vec<f64> {
        let coordinate = |index: usize| {
            let (factor, shift) = self.conversion(path, index, reference);
            self.scales[index].working(path.p[index] * factor + shift)
        };
        self.template.free().map(coordinate).collect()
    }

    /// The inverse of [`Self::coordinates`].
    pub fn path(&self, coordinates: &[f64], reference: Age) -> Path {
        let mut path = Path {
            form: self.template.form,
            p: self.template.fixed.map(|fixed| fixed.unwrap_or(0.0)),
        };

        let mut place = self.size();
        for index in (0..MOST_PARAMETERS)
            .rev()
            .filter(|&index| self.template.is_free(index))
        {
            place -= 1;
            let (factor, shift) = self.conversion(&path, index, reference);
            path.p[index] = (self.scales[index].natural(coordinates[place]) - shift) / factor;
        }
        path
    }

    pub fn working(&self, path: &Path) -> Vector3<f64> {
        Vector3::from_fn(|index, _| self.scales[index].working(path.p[index]))
    }

    /// The derivatives of the working parameters by the coordinates, each in its parameter's place.
    /// The matrix is upper triangular.
    pub fn jacobian(&self, coordinates: &[f64], reference: Age) -> Matrix3<f64> {
        const STEP: f64 = 1e-3;

        let mut jacobian = Matrix3::zeros();
        for (place, index) in self.template.free().enumerate() {
            let moved = |by: f64| {
                let mut own = [0.0; MOST_PARAMETERS];
                own[..self.size()].copy_from_slice(&coordinates[..self.size()]);
                own[place] += by;
                self.working(&self.path(&own, reference))
            };
            jacobian.set_column(index, &((moved(STEP) - moved(-STEP)) / (2.0 * STEP)));
        }
        jacobian
    }

    /// The parameters of a path by their names.
    pub fn named(path: &Path) -> Vec<(&'static str, f64)> {
        let names = path.form.parameter_names().iter().copied();
        names.zip(path.p).collect()
    }
}

/// One path through all readings, by least squares, from which a climb can start.
pub struct Rough {
    pub path: Path,
    /// The coordinates of the ageing.
    pub clock: Vec<f64>,
    /// The root mean square of the residuals.
    pub scatter: f64,
    pub span: f64,
}

impl Rough {
    /// `series` are tracks with values. With `own_levels`, each has an intercept or an initial
    /// value of its own.
    pub fn new(
        template: Template,
        ageing: &Ageing,
        series: &[(usize, &[f64])],
        own_levels: bool,
    ) -> Result<Self, NoFit> {
        const ENOUGH_READINGS: usize = 600;
        const ENOUGH_UNITS: usize = 30;

        let readings: usize = series.iter().map(|(_, values)| values.len()).sum();
        let enough = (ENOUGH_READINGS * series.len() / readings.max(1)).max(ENOUGH_UNITS);
        let series = some_of(series, enough);
        let all: Vec<f64> = series
            .iter()
            .flat_map(|(_, values)| *values)
            .copied()
            .collect();

        let project = |coordinates: &[f64]| {
            let ages = ageing.ages(coordinates);
            let span = ages.reference.value;
            let search = Search { template, span };
            if own_levels {
                let groups: Vec<_> = series
                    .iter()
                    .map(|&(track, values)| (ages.of(track), values))
                    .collect();
                return search.project(coordinates, &groups);
            }

            let pooled: Vec<Age> = series
                .iter()
                .flat_map(|&(track, _)| ages.of(track))
                .copied()
                .collect();
            search.project(coordinates, &[(&pooled, &all)])
        };

        let mut grid = Vec::new();
        for shape in (Search {
            template,
            span: 1.0,
        })
        .grid()
        {
            grid.extend(
                ageing
                    .grid()
                    .iter()
                    .map(|clock| [&shape[..], clock].concat()),
            );
        }
        let descent = Search::descend(|point| project(point).1, grid);
        let (mut best, is_minimum) = descent.ok_or(NoFit::FewReadings)?;

        // Units that differ may hide from least squares a maximum that the likelihood has.
        if !is_minimum {
            best.iter_mut().for_each(|x| *x = x.clamp(-4.0, 6.0));
        }
        let (path, squares) = project(&best);
        let (_, variance) = mean_and_variance(&all);
        if variance == 0.0 || squares <= 1e-20 * variance {
            return Err(NoFit::NoScatter);
        }

        Ok(Self {
            path,
            clock: best.split_off(best.len() - ageing.size()),
            scatter: (squares / all.len() as f64).sqrt(),
            span: variance.sqrt(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn coordinates_lead_back_to_their_path() {
        for form in Form::ALL {
            let path = Path {
                form,
                p: [-3.0, 0.02, 0.7],
            };
            let chart = Chart::new(form.into(), 5.0);
            let reference = Age::of(40.0);

            let found = chart.path(&chart.coordinates(&path, reference), reference);
            assert_close(found.value(90.0), path.value(90.0), 1e-12);
        }
    }
}
