//! From a linear step to its polynomial, and back. See Haramoto, Matsumoto,
//! Nishimura, Panneton and L'Ecuyer, "Efficient jump ahead for F2-linear random
//! number generators" (2008).

use std::array;
use std::collections::HashMap;

use crate::Polynomial;

fn xor<const L: usize>(x: [u64; L], y: [u64; L]) -> [u64; L] {
    array::from_fn(|i| x[i] ^ y[i])
}

impl Polynomial {
    /// The xor, over the terms z^k, of the state `k` steps after `state`.
    ///
    /// ```
    /// let polynomial = prng_modern::Polynomial::new(0b101_u8);
    /// assert_eq!(polynomial.apply([1], |[x]| *x <<= 4), [0x101]);
    /// ```
    pub fn apply<const L: usize>(
        &self,
        mut state: [u64; L],
        step: impl Fn(&mut [u64; L]),
    ) -> [u64; L] {
        let mut sum = [0; L];
        for k in 0..=self.degree() {
            if self.coefficients.bit(k) {
                sum = xor(sum, state);
            }
            step(&mut state);
        }
        sum
    }
}

/// The polynomial of least degree, other than 0, that turns `state` to zero.
/// It says nothing of later states unless `step` is linear.
///
/// ```
/// // Rotating a word 64 times brings it home.
/// let rotate = |[x]: &mut [u64; 1]| *x = x.rotate_left(1);
/// let polynomial = prng_modern::minimal_polynomial([1], rotate);
/// assert_eq!(polynomial.to_string(), "z^64 + 1");
/// ```
pub fn minimal_polynomial<const L: usize>(
    mut state: [u64; L],
    step: impl Fn(&mut [u64; L]),
) -> Polynomial {
    // Sums of states, filed by their highest one, each with its terms.
    let mut filed: HashMap<usize, ([u64; L], Polynomial)> = HashMap::new();
    let mut power = Polynomial::new(1_u8);
    loop {
        let (mut sum, mut terms) = (state, power.clone());
        loop {
            let is_one = |k: &usize| (sum[k / 64] >> (k % 64)) & 1 == 1;
            let Some(top) = (0..64 * L).rfind(is_one) else { return terms };
            let Some((earlier_sum, earlier_terms)) = filed.get(&top) else {
                filed.insert(top, (sum, terms));
                break;
            };
            sum = xor(sum, *earlier_sum);
            terms = &terms + earlier_terms;
        }
        step(&mut state);
        power.coefficients <<= 1;
    }
}
