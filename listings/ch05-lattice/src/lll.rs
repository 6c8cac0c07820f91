//! Basis reduction in exact fractions, from Lenstra, Lenstra and Lovász,
//! "Factoring polynomials with rational coefficients" (1982).

use crate::gram_schmidt::fraction;
use crate::{Basis, GramSchmidt};

impl Basis {
    /// Brings each coefficient `mu[i][j]`, for `j < i`, to within 1/2 of zero.
    fn size_reduce(&mut self, i: usize, gs: &mut GramSchmidt) {
        for j in (0..i).rev() {
            let q = (&gs.mu[i][j] + fraction(1, 2)).floor().to_integer();
            self.subtract(i, &q, j);
            for l in 0..=j {
                let change = &gs.mu[j][l] * &q;
                gs.mu[i][l] -= change;
            }
        }
    }
}

impl GramSchmidt {
    /// Whether vector `i` should stay behind vector `i - 1`.
    fn lovasz_holds(&self, i: usize) -> bool {
        let mu = &self.mu[i][i - 1];
        let now = &self.squared_norms[i - 1];
        let if_swapped = &self.squared_norms[i] + mu * mu * now;
        if_swapped >= fraction(3, 4) * now
    }
}

impl Basis {
    /// Size-reduces vector `i`, swaps it forward if the Lovász condition
    /// fails, and returns the vector to work on next.
    ///
    /// # Panics
    /// Unless `i` is at least 1, and less than the number of vectors.
    pub fn lll_step(&mut self, i: usize) -> usize {
        let mut gs = GramSchmidt::of(&self.vectors[..=i]);
        self.size_reduce(i, &mut gs);
        if gs.lovasz_holds(i) {
            i + 1
        } else {
            self.vectors.swap(i - 1, i);
            (i - 1).max(1)
        }
    }

    /// Makes the basis LLL-reduced.
    ///
    /// ```
    /// let mut randu = prng_lattice::Basis::dual(65539, 1 << 31, 3)?;
    /// randu.lll();
    /// assert_eq!(randu.vectors()[0], [9.into(), (-6).into(), 1.into()]);
    /// # Ok::<(), prng_lattice::LatticeError>(())
    /// ```
    pub fn lll(&mut self) {
        let mut i = 1;
        while i < self.vectors.len() {
            i = self.lll_step(i);
        }
    }
}
