//! A basis of an LCG's dual lattice; see Knuth, *The Art of Computer
//! Programming*, volume 2, section 3.3.4.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use prng_lcg::Recurrence;

use crate::LatticeError;

/// The dimensions in which the spectral test can be run.
pub const DIMENSIONS: RangeInclusive<usize> = 2..=8;

/// A basis of the dual lattice: `k` relations of `k` entries each.
///
/// ```
/// let basis = prng_lattice::Basis::dual(401, 1024, 2)?;
/// assert_eq!(format!("{:?}", basis.vectors()), "[[1024, 0], [-401, 1]]");
/// # Ok::<(), prng_lattice::LatticeError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Basis {
    pub(crate) vectors: Vec<Vec<BigInt>>,
}

impl Basis {
    /// (m, 0, 0, ...), (-a, 1, 0, ...), (0, -a, 1, ...), and so on.
    ///
    /// # Errors
    /// Unless `2 <= m <= 2^64`, `0 < a < m` and `k` is in [`DIMENSIONS`].
    pub fn dual(a: u64, m: u128, k: usize) -> Result<Self, LatticeError> {
        Recurrence::new(a, 0, m)?;
        if !DIMENSIONS.contains(&k) {
            return Err(LatticeError::Dimension(k));
        }
        let mut vectors = vec![vec![BigInt::ZERO; k]; k];
        vectors[0][0] = BigInt::from(m);
        for i in 1..k {
            vectors[i][i - 1] = -BigInt::from(a);
            vectors[i][i] = BigInt::from(1);
        }
        Ok(Self { vectors })
    }

    /// The vectors, in order.
    pub fn vectors(&self) -> &[Vec<BigInt>] {
        &self.vectors
    }

    /// Subtracts `q` times vector `j` from vector `i`.
    pub(crate) fn subtract(&mut self, i: usize, q: &BigInt, j: usize) {
        for place in 0..self.vectors.len() {
            let change = q * &self.vectors[j][place];
            self.vectors[i][place] -= change;
        }
    }
}

pub(crate) fn dot(x: &[BigInt], y: &[BigInt]) -> BigInt {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}
