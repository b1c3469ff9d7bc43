//! Specimens that their one reading destroyed: a mean path with normal scatter, and perhaps an
//! effect that each batch shares (Escobar, Meeker, Kugler and Kramer 2003).

mod batch;
mod likelihood;
mod strengths;

pub use batch::Batch;
pub use likelihood::Destructive;
pub use strengths::Criterion;
