//! What flows along the edges of a study.

mod clock;
mod factor;
mod grouped;
mod origin;
mod product;
mod sets;
mod stress;
mod wearing;

pub use clock::Clock;
pub use factor::{Factor, LARGEST_FRACTION, same_header};
pub use grouped::Grouped;
pub use origin::Origin;
pub use product::{Kind, Model, Prior, Product};
pub use sets::{
    BendError, ByUnit, Degradation, Lifetimes, Outages, Repairs, RivalLives, Specimen, Specimens,
};
pub use stress::{Constant, Phase, Service, Stressor, UnderStress};
pub use wearing::Wearing;
