//! Samplers by inverse transform and by rejection: the normal distribution and
//! its relatives, the gamma family, and the counts that come from waiting.
//!
//! Each is a [`rand::distr::Distribution`] and takes any `rand` generator.
//! Whatever words that generator gives, every draw ends, and no draw is
//! infinite or NaN.
//!
//! ```
//! use prng_basics::SplitMix64;
//! use prng_continuous::Normal;
//! use rand::distr::Distribution;
//!
//! let heights = Normal::new(170.0, 8.0)?.sample_iter(SplitMix64::new(1));
//! let mean = heights.take(10_000).sum::<f64>() / 10_000.0;
//! assert!((mean - 170.0).abs() < 0.4);
//! # Ok::<(), prng_continuous::ParameterError>(())
//! ```

mod box_muller;
mod counts;
mod error;
mod exponential;
mod gamma;
mod gamma_family;
mod geometric;
mod inverse;
mod layers;
mod multivariate;
mod normal;
mod pmf;
mod polar;
mod proposal;
mod quick_exponential;
mod rejection;
mod sphere;
mod strips;
mod truncated;
mod waiting;
mod weighted_subset;
mod ziggurat;

pub use box_muller::BoxMuller;
pub use counts::{Binomial, Poisson};
pub use error::{CovarianceError, ParameterError, RejectionError};
pub use exponential::Exponential;
pub use gamma::Gamma;
pub use gamma_family::{Beta, StudentT};
pub use geometric::Geometric;
pub use inverse::InverseTransform;
pub use layers::{Layers, bell};
pub use multivariate::MultivariateNormal;
pub use normal::Normal;
pub use pmf::ln_poisson;
pub use polar::Polar;
pub use proposal::{Flat, Proposal};
pub use rejection::Rejection;
pub use sphere::{Archimedes, Sphere, normalise};
pub use truncated::TruncatedNormal;
pub use waiting::{BinomialByWaiting, PoissonByWaiting, likely_counts};
pub use weighted_subset::WeightedSubset;
pub use ziggurat::Ziggurat;
