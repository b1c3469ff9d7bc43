//! What a forecast was made from, kept for its figures and tables.

use super::batches::Batches;
use super::history::History;
use super::keys::Forecasting;
use crate::flow::Factor;
use crate::method::column;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Fleet, Forecast, MOST_LIVES, Question, TooManyLives};

pub struct Outlook<'a> {
    pub model: &'a Model,
    pub fleet: Fleet,
    /// `None` without `data`.
    pub history: Option<History<'a>>,
    /// Of the units or batches in `data`, if they have any.
    pub names: Option<&'a Factor>,
    pub batches: Option<Batches<'a>>,
}

impl<'a> Outlook<'a> {
    pub fn new(keys: &Forecasting, cx: &'a Context) -> Result<Self, Failure> {
        let model = cx.get(&keys.model)?;
        let data = cx.optional(&keys.data)?;
        let (fleet, history) = rayon::join(
            || keys.fleet(data),
            || data.map(|data| History::new(data, model)),
        );

        let names = data.and_then(|data| match &keys.column {
            Some(header) => column::named(&data.columns, header),
            None => data.units.as_ref(),
        });
        let batches = names
            .zip(history.as_ref())
            .and_then(|(names, history)| Batches::new(names, history));

        Ok(Self {
            model,
            fleet,
            history,
            names,
            batches,
        })
    }

    pub fn forecast(
        &self,
        keys: &Forecasting,
        times: &[f64],
        cx: &Context,
    ) -> Result<Forecast<'_>, Failure> {
        let question = Question {
            model: &*self.model.life,
            fleet: &self.fleet,
            replaces: keys.replaces(),
            draws: keys.draws(cx),
            level: cx.level(),
        };

        question.forecast(times).map_err(|TooManyLives(lives)| {
            let (lives, most) = (number(lives, 2), count(MOST_LIVES));
            Failure::new(Code::TooLarge, say!(forecast::too_many_lives, lives, most))
        })
    }
}
