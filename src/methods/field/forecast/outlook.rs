//! What a forecast was made from, kept for its figures and tables.

use super::history::History;
use super::keys::Forecasting;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Fleet, Forecast, MOST_LIVES, Question, TooManyLives};

pub struct Outlook<'a> {
    pub model: &'a Model,
    pub fleet: Fleet,
    /// `None` without `data`.
    pub history: Option<History<'a>>,
}

impl<'a> Outlook<'a> {
    pub fn new(keys: &Forecasting, cx: &'a Context) -> Result<Self, Failure> {
        let model = cx.get(&keys.model)?;
        let data = cx.optional(&keys.data)?;
        let (fleet, history) = rayon::join(
            || keys.fleet(data),
            || data.map(|data| History::new(data, model)),
        );

        Ok(Self {
            model,
            fleet,
            history,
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
