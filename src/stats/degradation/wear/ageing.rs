//! From times on test to ages in use, at any slopes of the stress laws.
//!
//! A model's last coordinates are those of its ageing. Each slope's is the logarithm of the
//! acceleration across the tested span of its stress.

use super::layout::{Exposure, Layout, Pace, Track, reference_among};
use super::no_fit::NoFit;
use crate::stats::degradation::paths::{Age, Template};
use crate::stats::numeric::summary::some_of;
use crate::stats::stress::{Duty, Laws};
use foldhash::HashMap;
use std::cmp::Reverse;
use std::ops::Range;

use std::sync::Arc;

/// A bend of the clock about some age, by which u/age becomes:
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bend {
    /// a power of itself.
    Power,
    /// exp of its Box-Cox transform, for a model that has a power in it already.
    BoxCox,
}

impl Bend {
    pub fn lacked_by(template: &Template) -> Self {
        if template.takes_any_clock() {
            Self::BoxCox
        } else {
            Self::Power
        }
    }

    fn apply(self, amount: f64, pivot: f64, age: &mut Age) {
        if age.value == 0.0 || amount == 0.0 {
            return;
        }

        let x = age.ln - pivot;
        let bent = match self {
            Self::Power => amount.exp() * x,
            Self::BoxCox => (amount * x).exp_m1() / amount,
        };
        *age = Age::of_ln(pivot + bent);
    }
}

/// What the clock may do beyond following the laws, so that they can be put to a test.
#[derive(Clone)]
enum Freedom {
    Lawful,
    /// One more coordinate bends it for all levels.
    Bent(Bend),
    ByLevel(ByLevel),
}

/// The powers that bend a clock beside each level's own speed.
#[derive(Clone, Copy)]
pub struct Bends {
    /// One for all levels.
    pub shared: bool,
    /// One for each level but the anchor.
    pub own: bool,
}

/// The slopes are held. Each level but the anchor has a coordinate for its ln speed beside the
/// law's, and after those come any for bends.
#[derive(Clone)]
struct ByLevel {
    slopes: Vec<f64>,
    anchor: usize,
    bends: Bends,
}

impl ByLevel {
    fn bend(&self, amounts: &[f64], levels: usize, ages: &mut Ages) {
        let (shared, own) = amounts.split_at(usize::from(self.bends.shared));
        if let [amount] = shared {
            ages.bend(Bend::Power, *amount, None);
        }

        for level in 0..levels {
            if let Some(amount) = self.place(level).and_then(|place| own.get(place)) {
                ages.bend(Bend::Power, *amount, Some(level));
            }
        }
    }

    /// A level's place among those that have coordinates.
    fn place(&self, level: usize) -> Option<usize> {
        (level != self.anchor).then(|| level - usize::from(level > self.anchor))
    }
}

#[derive(Clone)]
pub struct Ageing {
    layout: Arc<Layout>,
    freedom: Freedom,
}

/// The ages of all readings under one set of coordinates.
pub struct Ages<'a> {
    layout: &'a Layout,
    all: Vec<Age>,
    /// An age among the later readings. Parameters that are stated there hardly depend on the
    /// slopes, or on one another.
    pub reference: Age,
    pub slopes: Vec<f64>,
}

impl Ages<'_> {
    pub fn of(&self, track: usize) -> &[Age] {
        &self.all[self.layout.tracks[track].span.clone()]
    }

    pub fn tracks(&self) -> usize {
        self.layout.tracks.len()
    }

    pub fn oldest(&self) -> f64 {
        self.all.iter().map(|age| age.value).fold(0.0, f64::max)
    }

    fn last_of(&self, track: &Track) -> Age {
        self.all[track.span.end - 1]
    }

    fn bend(&mut self, bend: Bend, amount: f64, level: Option<usize>) {
        let is_chosen = |track: &&Track| level.is_none_or(|level| track.level == level);
        let chosen = self.layout.tracks.iter().filter(is_chosen);
        let pivot = reference_among(chosen.clone().map(|track| self.last_of(track))).ln;

        for track in chosen {
            for age in &mut self.all[track.span.clone()] {
                bend.apply(amount, pivot, age);
            }
        }
    }
}

impl Ageing {
    /// Each unit comes as its level and its times, which ascend and are not empty. Returns each
    /// unit's track too.
    pub fn new(
        laws: &Laws,
        at_use: &Duty,
        exposures: &[Exposure],
        units: impl Iterator<Item = (usize, Vec<f64>)>,
    ) -> Result<(Self, Vec<usize>), NoFit> {
        let mut known = HashMap::default();
        let mut tracks = Vec::new();
        let mut times = Vec::new();
        let track_of = |(level, own): (usize, Vec<f64>)| {
            let key: Vec<u64> = own.iter().map(|time| time.to_bits()).collect();
            *known.entry((level, key)).or_insert_with(|| {
                let span = times.len()..times.len() + own.len();
                times.extend(own.into_iter().map(Age::of));
                tracks.push(Track { level, span });
                tracks.len() - 1
            })
        };
        let of_units = units.map(track_of).collect();

        let mut layout = Layout {
            at_use: at_use.clone(),
            paces: Vec::new(),
            tracks,
            times,
            unit_slopes: Vec::new(),
        };
        let each = exposures.iter().enumerate();
        layout.paces = each
            .map(|(level, own)| layout.pace(laws, level, own))
            .collect();
        layout.unit_slopes = layout.slopes_across_the_test(laws)?;

        let ageing = Self {
            layout: Arc::new(layout),
            freedom: Freedom::Lawful,
        };
        Ok((ageing, of_units))
    }

    pub fn levels(&self) -> usize {
        self.layout.paces.len()
    }

    pub fn slopes(&self) -> usize {
        self.layout.unit_slopes.len()
    }

    pub fn is_scheduled(&self) -> bool {
        let mut paces = self.layout.paces.iter();
        paces.any(|pace| matches!(pace, Pace::Scheduled(_)))
    }

    /// About `most` tracks that stand for all: the longest of each level.
    pub fn typical_tracks(&self, most: usize) -> Vec<usize> {
        let tracks = &self.layout.tracks;
        let mut order: Vec<usize> = (0..tracks.len()).collect();
        order.sort_by_key(|&track| (tracks[track].level, Reverse(tracks[track].span.len())));

        let each = (most / self.levels()).max(1);
        let levels = order.chunk_by(|&a, &b| tracks[a].level == tracks[b].level);
        let chosen: Vec<usize> = levels
            .flat_map(|own| own.iter().take(each))
            .copied()
            .collect();
        some_of(&chosen, 2 * most)
    }

    /// The number of its coordinates.
    pub fn size(&self) -> usize {
        match &self.freedom {
            Freedom::Lawful => self.slopes(),
            Freedom::Bent(_) => self.slopes() + 1,
            Freedom::ByLevel(own) => {
                let Bends { shared, own } = own.bends;
                (self.levels() - 1) * (1 + usize::from(own)) + usize::from(shared)
            }
        }
    }

    /// Where they stand among all of a model's.
    pub fn places(&self, coordinates: &[f64]) -> Range<usize> {
        coordinates.len() - self.size()..coordinates.len()
    }

    /// Coordinates of which one lies near the best.
    pub fn grid(&self) -> Vec<Vec<f64>> {
        let all_at = |x: f64| vec![x; self.size()];
        match self.size() {
            0 => vec![Vec::new()],
            _ => [-2.0, 0.0, 1.0, 2.0, 3.5, 5.0, 8.0].map(all_at).into(),
        }
    }

    #[must_use]
    pub fn bent(&self, bend: Bend) -> Self {
        Self {
            freedom: Freedom::Bent(bend),
            ..self.clone()
        }
    }

    /// With a speed for each level, and any bends. At coordinates of 0 it has these ages.
    #[must_use]
    pub fn by_level(&self, ages: &Ages, bends: Bends) -> Self {
        let tracks = self.layout.tracks.iter();
        let oldest = tracks.max_by(|a, b| ages.last_of(a).ln.total_cmp(&ages.last_of(b).ln));
        let own = ByLevel {
            slopes: ages.slopes.clone(),
            anchor: oldest.map_or(0, |track| track.level),
            bends,
        };

        Self {
            freedom: Freedom::ByLevel(own),
            ..self.clone()
        }
    }

    /// How much faster than by the laws a level runs, in logarithms.
    pub fn ln_excess(&self, coordinates: &[f64], level: usize) -> f64 {
        let Freedom::ByLevel(own) = &self.freedom else {
            return 0.0;
        };
        let tail = &coordinates[self.places(coordinates)];
        own.place(level).map_or(0.0, |place| tail[place])
    }

    /// The slopes among a model's coordinates.
    pub fn slopes_at(&self, coordinates: &[f64]) -> Vec<f64> {
        if let Freedom::ByLevel(own) = &self.freedom {
            return own.slopes.clone();
        }

        let tail = &coordinates[self.places(coordinates)];
        let each = self.layout.unit_slopes.iter().zip(tail);
        each.map(|(unit, coordinate)| unit * coordinate).collect()
    }

    fn clocks(&self, coordinates: &[f64]) -> impl Fn(usize, Age) -> Age + use<'_> {
        let excesses: Vec<f64> = (0..self.levels())
            .map(|level| self.ln_excess(coordinates, level))
            .collect();
        self.layout.clocks(&self.slopes_at(coordinates), &excesses)
    }

    /// [`Ages::reference`] alone.
    pub fn reference(&self, coordinates: &[f64]) -> Age {
        self.layout.reference(self.clocks(coordinates))
    }

    /// `coordinates` are all of a model's.
    pub fn ages(&self, coordinates: &[f64]) -> Ages<'_> {
        let clocks = self.clocks(coordinates);
        let mut ages = Ages {
            layout: &self.layout,
            all: self.layout.ages(&clocks),
            reference: self.layout.reference(&clocks),
            slopes: self.slopes_at(coordinates),
        };

        match &self.freedom {
            Freedom::Bent(bend) => ages.bend(*bend, coordinates[coordinates.len() - 1], None),
            Freedom::ByLevel(own) => {
                let of_bends = coordinates.len() - self.size() + self.levels() - 1;
                own.bend(&coordinates[of_bends..], self.levels(), &mut ages);
            }
            Freedom::Lawful => {}
        }
        ages
    }
}
