//! An LCG's constants and its step; see Knuth, *The Art of Computer
//! Programming*, volume 2, section 3.2.1.

use crate::LcgError;

/// The linear recurrence `X' = (aX + c) mod m`.
///
/// ```
/// assert_eq!(prng_lcg::Recurrence::new(5, 1, 8)?.step(6), 7);
/// # Ok::<(), prng_lcg::LcgError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Recurrence {
    a: u64,
    c: u64,
    m: u128,
}

/// `(a * x + c) mod m`, with no overflow.
#[inline]
pub(crate) fn multiply_add(a: u64, x: u64, c: u64, m: u128) -> u64 {
    let sum = u128::from(a) * u128::from(x) + u128::from(c);
    let remainder = if m.is_power_of_two() { sum & (m - 1) } else { sum % m };
    remainder as u64
}

impl Recurrence {
    /// The value that follows `x`.
    #[inline]
    pub fn step(&self, x: u64) -> u64 {
        multiply_add(self.a, x, self.c, self.m)
    }

    /// The constants of Knuth's MMIX generator, with modulus 2^64.
    pub const MMIX: Self = Self {
        a: 6_364_136_223_846_793_005,
        c: 1_442_695_040_888_963_407,
        m: 1 << 64,
    };

    /// Checks the constants.
    ///
    /// # Errors
    /// Unless `2 <= m <= 2^64`, `0 < a < m` and `c < m`.
    pub fn new(a: u64, c: u64, m: u128) -> Result<Self, LcgError> {
        if !(2..=1 << 64).contains(&m) {
            Err(LcgError::Modulus(m))
        } else if a == 0 || u128::from(a) >= m {
            Err(LcgError::Multiplier(a, m))
        } else if u128::from(c) >= m {
            Err(LcgError::Increment(c, m))
        } else {
            Ok(Self { a, c, m })
        }
    }

    /// The multiplier.
    #[inline]
    pub fn a(&self) -> u64 {
        self.a
    }

    /// The increment.
    #[inline]
    pub fn c(&self) -> u64 {
        self.c
    }

    /// The modulus.
    #[inline]
    pub fn m(&self) -> u128 {
        self.m
    }
}
