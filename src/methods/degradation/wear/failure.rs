//! The words for why readings give no model.

use super::trial::Trial;
use crate::method::prelude::*;
use crate::stats::NoEstimate;
use crate::stats::degradation::wear::NoFit;

impl Trial<'_> {
    /// `method` is the name of the step's, by which the advice is chosen.
    pub fn failure(&self, cause: NoFit, method: &'static str) -> Failure {
        match cause {
            NoFit::OneStressLevel(slope) => {
                let mut estimated = self.levels.laws.estimated();
                let stress = estimated.nth(slope).map_or(slope, |(stress, _)| stress);
                NoEstimate::OneStressLevel(stress).into()
            }
            NoFit::FewReadings => Failure::unsuitable(say!(wear::few_readings, method)),
            NoFit::FewReadingsEach => Failure::unsuitable(say!(wear::few_readings_each, method)),
            NoFit::FewUnits(needed) => {
                Failure::unsuitable(say!(wear::few_units, method, needed = count(needed)))
            }
            NoFit::NoScatter => Failure::no_maximum(say!(wear::no_scatter)),
            NoFit::MovesAway => Failure::unsuitable(say!(wear::moves_away, method)),
            NoFit::TurnsBack { unit, reading } => {
                let subject = &self.subjects[unit];
                let time = stated(subject.readings[reading].time);
                Failure::unsuitable(say!(wear::turns_back, unit = subject.name, time))
            }
            NoFit::ShapeUndetermined => Failure::no_maximum(say!(wear::shape_undetermined, method)),
            NoFit::AccelerationUndetermined => {
                Failure::no_maximum(say!(wear::acceleration_undetermined))
            }
            NoFit::ScatterUndetermined => {
                Failure::no_maximum(say!(wear::scatter_undetermined, method))
            }
            NoFit::Unsettled => Failure::new(Code::NoConvergence, say!(wear::unsettled, method)),
        }
    }
}
