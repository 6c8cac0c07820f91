use prng_lcg::LcgError;
use thiserror::Error;

/// Why the spectral test cannot be run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum LatticeError {
    /// The constants do not make an LCG.
    #[error(transparent)]
    Constants(#[from] LcgError),
    /// The dimension, which is not from 2 to 8.
    #[error("the dimension must be from 2 to 8, but k = {0}")]
    Dimension(usize),
    /// The value at which the generator sticks.
    #[error("the generator sticks at {0}, and one point makes no lattice")]
    FixedPoint(u64),
}
