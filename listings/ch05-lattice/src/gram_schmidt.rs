//! Gram-Schmidt orthogonalisation in exact fractions; see Cohen, *A Course in
//! Computational Algebraic Number Theory*, chapter 2.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::Basis;

/// The Gram-Schmidt orthogonalisation of a basis.
///
/// ```
/// let gs = prng_lattice::Basis::dual(401, 1024, 2)?.gram_schmidt();
/// assert_eq!(gs.mu[1][0].to_string(), "-401/1024");
/// assert_eq!(gs.squared_norms[1].to_string(), "1");
/// # Ok::<(), prng_lattice::LatticeError>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct GramSchmidt {
    /// The coefficients `mu[i][j]`, for `j <= i`. Each `mu[i][i]` is 1.
    pub mu: Vec<Vec<BigRational>>,
    /// The squared length `B[i]` of each Gram-Schmidt vector.
    pub squared_norms: Vec<BigRational>,
}

impl Basis {
    /// The orthogonalisation of all the vectors.
    pub fn gram_schmidt(&self) -> GramSchmidt {
        GramSchmidt::of(&self.vectors)
    }
}

impl GramSchmidt {
    pub(crate) fn of(basis: &[Vec<BigInt>]) -> Self {
        let mut gs = Self::default();
        let mut stars: Vec<Vec<BigRational>> = Vec::new();
        for vector in basis {
            let b: Vec<BigRational> =
                vector.iter().cloned().map(BigRational::from).collect();
            let mut star = b.clone();
            let mut row = Vec::new();
            for (earlier, squared_norm) in stars.iter().zip(&gs.squared_norms) {
                let mu = rational_dot(&b, earlier) / squared_norm;
                for (x, y) in star.iter_mut().zip(earlier) {
                    *x -= &mu * y;
                }
                row.push(mu);
            }
            row.push(fraction(1, 1));
            gs.mu.push(row);
            gs.squared_norms.push(rational_dot(&star, &star));
            stars.push(star);
        }
        gs
    }
}

fn rational_dot(x: &[BigRational], y: &[BigRational]) -> BigRational {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

pub(crate) fn fraction(numerator: i32, denominator: i32) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}
