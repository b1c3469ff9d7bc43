//! What `mixed-paths`, `process-fit` and `destructive-fit` share: from the data to a life model,
//! its checks and its page.

mod checks;
mod failure;
mod figures;
mod fitted;
mod found;
mod keys;
mod page;
mod ranking;
mod trial;

pub use checks::{Examined, FAR};
pub use fitted::{Fitted, Modeller};
pub use found::WearFound;
pub use keys::{Paths, WearKeys};
pub use page::fill;
pub use ranking::Candidate;
pub use trial::{Subject, Trial, start_off_zero};
