//! LLL with no fractions, after Cohen, *A Course in Computational Algebraic
//! Number Theory*, section 2.6.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::Basis;
use crate::basis::dot;

/// The Gram-Schmidt numbers with their denominators cleared.
struct IntegralGramSchmidt {
    /// `B[j]` is `d[j + 1] / d[j]`.
    d: Vec<BigInt>,
    /// `mu[i][j]` is `lambda[i][j] / d[j + 1]`.
    lambda: Vec<Vec<BigInt>>,
}

impl IntegralGramSchmidt {
    /// Room for `k` vectors, with only `d[0]` filled in.
    fn new(k: usize) -> Self {
        let mut d = vec![BigInt::ZERO; k + 1];
        d[0] = BigInt::from(1);
        Self { d, lambda: vec![vec![BigInt::ZERO; k]; k] }
    }

    // ANCHOR: row
    /// Fills in row `i`, given the rows before it.
    fn compute_row(&mut self, vectors: &[Vec<BigInt>], i: usize) {
        let Self { d, lambda } = self;
        for j in 0..=i {
            let mut u = dot(&vectors[i], &vectors[j]);
            for l in 0..j {
                u = (&d[l + 1] * u - &lambda[i][l] * &lambda[j][l]) / &d[l];
            }
            lambda[i][j] = u;
        }
        d[i + 1] = lambda[i][i].clone();
    }
    // ANCHOR_END: row
}

// ANCHOR: moves
impl IntegralGramSchmidt {
    fn size_reduce(&mut self, basis: &mut Basis, i: usize) {
        for j in (0..i).rev() {
            let d = &self.d[j + 1];
            let q = (&self.lambda[i][j] * 2_u32 + d).div_floor(&(d * 2_u32));
            basis.subtract(i, &q, j);
            for l in 0..=j {
                let change = &self.lambda[j][l] * &q;
                self.lambda[i][l] -= change;
            }
        }
    }

    fn lovasz_holds(&self, i: usize) -> bool {
        let d = &self.d;
        let lambda = &self.lambda[i][i - 1];
        (&d[i + 1] * &d[i - 1] + lambda * lambda) * 4_u32
            >= &d[i] * &d[i] * 3_u32
    }
}
// ANCHOR_END: moves

// ANCHOR: lll
impl Basis {
    /// Gives the same basis as `lll`, much sooner.
    pub(crate) fn lll_integral(&mut self) {
        let mut gs = IntegralGramSchmidt::new(self.vectors.len());
        let mut i = 0;
        while i < self.vectors.len() {
            gs.compute_row(&self.vectors, i);
            gs.size_reduce(self, i);
            if i == 0 || gs.lovasz_holds(i) {
                i += 1;
            } else {
                self.vectors.swap(i - 1, i);
                i -= 1;
            }
        }
    }
}
// ANCHOR_END: lll

#[cfg(test)]
mod tests {
    use proptest::prelude::{ProptestConfig, proptest};

    use super::*;

    fn assert_both_forms_agree(a: u64, m: u128, k: usize) {
        let mut plain = Basis::dual(a, m, k).unwrap();
        let mut integral = plain.clone();
        plain.lll();
        integral.lll_integral();
        assert_eq!(plain, integral, "a = {a}, m = {m}, k = {k}");
    }

    #[test]
    fn small_moduli_with_their_ties_reduce_alike() {
        for m in [2, 12, 16, 61, 64] {
            for a in 1..m {
                (2..=5).for_each(|k| assert_both_forms_agree(a, m.into(), k));
            }
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(12))]

        #[test]
        fn large_moduli_reduce_alike(a in 1_u64.., k in crate::DIMENSIONS) {
            assert_both_forms_agree(a, 1 << 64, k);
        }
    }
}
