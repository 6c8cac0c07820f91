//! Both tails of the distributions that tests need. A very small tail is always
//! computed directly, so it keeps its digits down to about 1e-300.
//!
//! ```
//! let p = prng_fit::tails::chi_squared(200.0, 1)?;
//! assert_eq!(format!("{:.4e}", p.upper()), "2.0885e-45");
//! # Ok::<(), prng_fit::FitError>(())
//! ```

mod binomial;
mod gamma;
mod kolmogorov;
mod normal;

pub use binomial::{binomial, binomial_two_sided};
pub use gamma::{chi_squared, poisson};
pub use kolmogorov::kolmogorov_smirnov;
pub use normal::{normal, normal_quantile};
pub(crate) use prng_continuous::ln_poisson;
