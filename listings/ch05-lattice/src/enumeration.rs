//! The search for a lattice's shortest vectors, after Fincke and Pohst,
//! "Improved methods for calculating vectors of short length in a lattice,
//! including a complexity analysis" (1985).

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::basis::dot;
use crate::{Basis, GramSchmidt};

// ANCHOR: enumerate
/// Keeps `z[remaining..]` as it is, and adds to `found` every way to choose
/// the rest of `z` whose terms add up to no more than `budget`.
fn enumerate(
    gs: &GramSchmidt,
    z: &mut [BigInt],
    remaining: usize,
    budget: &BigRational,
    found: &mut Vec<Vec<BigInt>>,
) {
    if remaining == 0 {
        found.push(z.to_vec());
        return;
    }
    let j = remaining - 1;
    let centre: BigRational =
        (remaining..z.len()).map(|i| -&gs.mu[i][j] * &z[i]).sum();
    let above = centre.ceil().to_integer();
    let below = &above - 1;
    for (start, direction) in [(above, 1), (below, -1)] {
        z[j] = start;
        loop {
            let term = (&centre - &z[j]).pow(2) * &gs.squared_norms[j];
            if term > *budget {
                break;
            }
            enumerate(gs, z, j, &(budget - term), found);
            z[j] += direction;
        }
    }
}
// ANCHOR_END: enumerate

impl Basis {
    /// Every shortest vector other than zero. The basis must be reduced.
    pub(crate) fn shortest_vectors(&self) -> Vec<Vec<BigInt>> {
        let k = self.vectors.len();
        let gs = self.gram_schmidt();
        let mut z = vec![BigInt::ZERO; k];
        let mut found = Vec::new();
        enumerate(&gs, &mut z, k, &gs.squared_norms[0], &mut found);

        let mut vectors: Vec<_> =
            found.iter().map(|z| self.combine(z)).collect();
        vectors.retain(|h| dot(h, h) != BigInt::ZERO);
        let least = vectors.iter().map(|h| dot(h, h)).min();
        vectors.retain(|h| Some(dot(h, h)) == least);
        vectors
    }

    /// The sum of `z[i]` times vector `i`.
    fn combine(&self, z: &[BigInt]) -> Vec<BigInt> {
        let mut sum = vec![BigInt::ZERO; z.len()];
        for (times, vector) in z.iter().zip(&self.vectors) {
            for (total, x) in sum.iter_mut().zip(vector) {
                *total += times * x;
            }
        }
        sum
    }
}
