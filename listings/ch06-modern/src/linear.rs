//! Linear maps over GF(2), as matrices. See L'Ecuyer and Panneton, "F2-linear
//! random number generators" (2009).

use std::array;

/// A map of 32-bit words for which `f(x ^ y) == f(x) ^ f(y)`, as a matrix.
///
/// ```
/// let map = prng_modern::LinearMap::of(|x| x ^ (x >> 1));
/// assert_eq!(map.apply(0b110), 0b101);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LinearMap {
    columns: [u32; 32],
}

impl LinearMap {
    /// The linear map that agrees with `f` on the words with a single one.
    pub fn of(f: impl Fn(u32) -> u32) -> Self {
        Self { columns: array::from_fn(|k| f(1 << k)) }
    }

    /// The xor of the columns that the ones of `x` pick out.
    pub fn apply(&self, x: u32) -> u32 {
        let ones = (0..32).filter(|k| (x >> k) & 1 == 1);
        ones.fold(0, |sum, k| sum ^ self.columns[k])
    }
}
