//! What to make of the spectral test's numbers. The figure of merit is that of
//! L'Ecuyer, "Tables of linear congruential generators of different sizes and
//! good lattice structure" (1999).

use std::fmt::{self, Display};

use crate::Spectral;

/// Marsaglia's bound, `(k! m)^(1/k)`: some family of no more planes than this
/// holds all the `k`-tuples of any LCG with modulus `m`.
///
/// ```
/// assert_eq!(prng_lattice::marsaglia_bound(1 << 32, 3).floor(), 2953.0);
/// ```
pub fn marsaglia_bound(m: u128, k: usize) -> f64 {
    let log_factorial = libm::lgamma(k as f64 + 1.0);
    libm::exp((log_factorial + libm::log(m as f64)) / k as f64)
}

/// Hermite's constants, each to the power k, for k = 2 to 8.
const HERMITE: [f64; 7] = [4.0 / 3.0, 2.0, 4.0, 8.0, 64.0 / 3.0, 64.0, 256.0];

impl Spectral {
    /// The distance between neighbouring planes, in the unit cube.
    pub fn gap(&self) -> f64 {
        1.0 / (self.nu_squared as f64).sqrt()
    }

    /// The least gap that any lattice of as many points could have, as a
    /// share of this one's: above 0, and at most 1.
    pub fn merit(&self) -> f64 {
        let k = self.dimension;
        let m = self.modulus as f64;
        let best_nu = libm::pow(HERMITE[k - 2].sqrt() * m, 1.0 / k as f64);
        (self.nu_squared as f64).sqrt() / best_nu
    }
}

/// The least merit among some results, or 1 if there are none.
pub fn worst_merit(results: &[Spectral]) -> f64 {
    results.iter().map(Spectral::merit).fold(1.0, f64::min)
}

/// How a multiplier compares with others for its modulus. It does not say
/// whether the modulus is large enough, or the period long enough.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Judgement {
    /// Merit below 0.2: gaps over five times as wide as the ideal.
    Poor,
    /// Merit from 0.2 up to 0.5.
    Fair,
    /// Merit of 0.5 or more: gaps at most twice as wide as the ideal.
    Good,
}

impl Judgement {
    /// The word for a figure of merit.
    pub fn of(merit: f64) -> Self {
        match merit {
            0.5.. => Self::Good,
            0.2.. => Self::Fair,
            _ => Self::Poor,
        }
    }
}

impl Spectral {
    /// The merit in a word.
    pub fn judgement(&self) -> Judgement {
        Judgement::of(self.merit())
    }
}

impl Display for Judgement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Poor => "poor",
            Self::Fair => "fair",
            Self::Good => "good",
        })
    }
}
