//! The lives that the units would have under forms which the readings do not rule out.

use super::forms::Scored;
use super::unit::{Censoring, Unit, UnitLife, lives};
use crate::flow::{BendError, RivalLives};
use crate::method::prelude::*;
use crate::stats::degradation::paths::{BentClock, Form, Limit, Reading};
use crate::stats::numeric::special::student_quantile;
use rayon::prelude::*;

/// A form on the clock that suits it best.
pub struct Rival {
    lives: Vec<UnitLife>,
    /// The lives with the clock's bend one standard error to either side, and that error's freedom.
    ends: Option<([Vec<UnitLife>; 2], f64)>,
}

/// `ranked` has the winner first.
///
/// A bend too slight to win on the readings still moves a life far beyond them. So each close form,
/// the winner too, is given one bend for all units, with its error.
pub fn of(ranked: &[Scored], paths: &[&[Reading]], limit: Limit, level: Level) -> Vec<Rival> {
    let lives_on = |form: Form, clock: BentClock| lives_on(clock, form, paths, limit, level);
    let close = ranked
        .iter()
        .filter(|scored| scored.is_close_to(&ranked[0]));

    let mut rivals = Vec::new();
    for &Scored { form, .. } in close {
        if let Some((clock, bend)) = BentClock::fit(form, paths) {
            let end = |way: f64| lives_on(form, clock.shifted(way * bend.standard_error));
            rivals.push(Rival {
                lives: lives_on(form, clock),
                ends: Some(([end(-1.0), end(1.0)], bend.freedom)),
            });
        } else if form != ranked[0].form {
            rivals.push(Rival {
                lives: lives_on(form, BentClock::straight(form)),
                ends: None,
            });
        }
    }
    rivals
}

fn lives_on(
    clock: BentClock,
    form: Form,
    paths: &[&[Reading]],
    limit: Limit,
    level: Level,
) -> Vec<UnitLife> {
    let moved: Vec<Vec<Reading>> = paths.iter().map(|path| clock.readings(path)).collect();
    let units: Vec<Unit> = moved.par_iter().map(|path| Unit::new(form, path)).collect();

    let mut lives = lives(&units, form, limit, level);
    for (unit, path) in lives.iter_mut().zip(paths) {
        unit.life = unit.life.map(|shown| clock.true_time(shown));

        // A clock that levels off may never show the time of the crossing.
        if !unit.life.estimate.is_normal() {
            unit.life = Estimate::bare(path[path.len() - 1].time);
            unit.censoring = Censoring::Right;
        }
    }
    lives
}

impl Rival {
    /// Widens the bounds on each unit's life until they hold under this form too.
    pub fn widen(&self, winners: &mut [UnitLife], level: Level) {
        let reach = self
            .ends
            .as_ref()
            .map_or(0.0, |(_, freedom)| student_quantile(level.0, *freedom));

        for (index, (winner, own)) in winners.iter_mut().zip(&self.lives).enumerate() {
            if winner.censoring != Censoring::None || own.censoring != Censoring::None {
                continue;
            }

            let life = own.life;
            let bound = |side: Side| {
                let outwards = |time: f64| side.sign() * (time / life.estimate).ln();
                let ends = self.ends.iter().flat_map(|(ends, _)| ends);
                let shifts = ends.filter_map(|end| end[index].crossing()).map(outwards);

                let margin = outwards(life.side(side)).hypot(reach * shifts.fold(0.0, f64::max));
                life.estimate * (side.sign() * margin).exp()
            };
            winner.life = winner.life.holding(Estimate::with(life.estimate, bound));
        }
    }

    /// For a later fit.
    pub fn lifetimes(&self) -> RivalLives {
        let rows = |lives: &Vec<UnitLife>| lives.iter().map(UnitLife::observation).collect();
        let shared_bend = self.ends.as_ref().map(|(ends, freedom)| BendError {
            ends: ends.each_ref().map(rows),
            freedom: *freedom,
        });

        RivalLives {
            rows: rows(&self.lives),
            shared_bend,
        }
    }
}
