//! SplitMix64, from Steele, Lea and Flood, "Fast splittable pseudorandom number
//! generators" (2014).

use std::convert::Infallible;

use rand_core::{SeedableRng, TryRng, utils};

use crate::{Counter, Generator};

/// A Weyl sequence seen through a mixing function. Any seed will do.
///
/// ```
/// use prng_basics::{Generator, SplitMix64};
///
/// assert_eq!(SplitMix64::new(0).next_value(), 0xE220_A839_7B1D_CDAF);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SplitMix64 {
    counter: Counter,
}

impl Generator for SplitMix64 {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let mut z = self.counter.next_value();
        z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ (z >> 31)
    }

    fn bound(&self) -> u128 {
        1 << 64
    }
}

impl SplitMix64 {
    /// Starts the counter at `seed`.
    pub fn new(seed: u64) -> Self {
        Self { counter: Counter::new(seed, Counter::GOLDEN_STRIDE) }
    }

    /// The seed of a generator that would go on from here.
    ///
    /// ```
    /// use prng_basics::{Generator, SplitMix64};
    ///
    /// let mut rng = SplitMix64::new(42);
    /// rng.values(3);
    /// assert_eq!(SplitMix64::new(rng.state()), rng);
    /// ```
    #[inline]
    pub fn state(&self) -> u64 {
        self.counter.state()
    }
}

impl TryRng for SplitMix64 {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_value() >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_value())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

impl SeedableRng for SplitMix64 {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        Self::new(u64::from_le_bytes(seed))
    }

    fn seed_from_u64(seed: u64) -> Self {
        Self::new(seed)
    }
}
