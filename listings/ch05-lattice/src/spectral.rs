//! The spectral test of Coveyou and MacPherson, "Fourier analysis of uniform
//! random number generators" (1967), as a search for a shortest dual vector.

use std::cmp::Reverse;

use num_bigint::BigInt;

use crate::lattice::one_norm;
use crate::{Basis, DIMENSIONS, Lattice, LatticeError};

/// What the spectral test finds in one dimension.
///
/// ```
/// let found = prng_lattice::Lattice::new(7, 3719)?.spectral_test(2)?;
/// assert_eq!((found.relation, found.planes), (vec![7, -1], 7));
/// # Ok::<(), prng_lattice::LatticeError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spectral {
    /// How many successive values make one point.
    pub dimension: usize,
    /// The modulus of the lattice that was tested.
    pub modulus: u128,
    /// A shortest `h` with `h[0] + h[1] a + h[2] a^2 + ...` divisible by the
    /// modulus. Of several, it has the least 1-norm, and then comes last in
    /// dictionary order, so its first non-zero entry is positive.
    pub relation: Vec<i64>,
    /// The squared length of the relation. It can exceed 2^64.
    pub nu_squared: u128,
    /// This many planes at right angles to the relation hold every point. They
    /// are the farthest apart, but another family may have fewer.
    pub planes: u64,
}

impl Lattice {
    /// The spectral test in one dimension.
    ///
    /// # Errors
    /// If the dimension is not in [`DIMENSIONS`].
    pub fn spectral_test(&self, k: usize) -> Result<Spectral, LatticeError> {
        let mut basis = Basis::dual(self.multiplier(), self.modulus(), k)?;
        basis.lll_integral();
        let relation = choose(&basis.shortest_vectors());
        let square = |h: &i64| u128::from(h.unsigned_abs()).pow(2);
        Ok(Spectral {
            dimension: k,
            modulus: self.modulus(),
            nu_squared: relation.iter().map(square).sum(),
            planes: self.planes(&relation),
            relation,
        })
    }

    /// The spectral test in each dimension from 2 to 8.
    pub fn spectral_tests(&self) -> Vec<Spectral> {
        let test = |k| self.spectral_test(k).expect("k is in DIMENSIONS");
        DIMENSIONS.map(test).collect()
    }
}

/// Picks one of the shortest vectors, whatever order they come in.
fn choose(shortest: &[Vec<BigInt>]) -> Vec<i64> {
    let narrow =
        |h: &BigInt| i64::try_from(h).expect("Marsaglia's bound is below 2^33");
    shortest
        .iter()
        .map(|vector| vector.iter().map(narrow).collect::<Vec<i64>>())
        .min_by_key(|relation| (one_norm(relation), Reverse(relation.clone())))
        .expect("the search meets the first basis vector, if no shorter")
}
