//! The Weyl sequence, after Weyl, "Über die Gleichverteilung von Zahlen mod.
//! Eins" (1916).

use crate::Generator;

/// A Weyl sequence: counts in equal strides, wrapping round at 2^64.
///
/// ```
/// use prng_basics::{Counter, Generator};
///
/// assert_eq!(Counter::new(u64::MAX - 3, 2).values(3), [u64::MAX - 1, 0, 2]);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Counter {
    state: u64,
    stride: u64,
}

impl Generator for Counter {
    #[inline]
    fn next_value(&mut self) -> u64 {
        self.state = self.state.wrapping_add(self.stride);
        self.state
    }

    fn bound(&self) -> u128 {
        1 << 64
    }
}

impl Counter {
    /// The golden ratio's fractional part, 0.618..., times 2^64.
    pub const GOLDEN_STRIDE: u64 = 0x9E37_79B9_7F4A_7C15;

    /// A counter whose first output is `seed + stride`.
    pub fn new(seed: u64, stride: u64) -> Self {
        Self { state: seed, stride }
    }

    /// The last output, or the seed if there has been none.
    #[inline]
    pub fn state(&self) -> u64 {
        self.state
    }
}

crate::impl_try_rng!(Counter);
