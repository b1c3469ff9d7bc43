//! Distribution functions that stay accurate far into the tails.

mod beta;
mod gamma;
mod normal;
mod student;

pub use beta::{beta_cdf, beta_quantile, logistic};
pub use gamma::{
    chi_squared_tail, gamma_quantile, gamma_tails, ln_gamma, ln_gamma_excess, ln_gamma_peak,
};
pub use normal::{LN_SQRT_TAU, mills_ratio, normal_cdf, normal_density, normal_quantile};
pub use student::{noncentral_t_quantile, student_cdf, student_quantile, student_tail};
