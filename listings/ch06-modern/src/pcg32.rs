//! PCG32 (XSH RR 64/32): a 64-bit LCG with a permuted output. See O'Neill, "PCG:
//! a family of simple fast space-efficient statistically good algorithms for
//! random number generation" (2014).

use std::convert::Infallible;

use prng_basics::Generator;
use prng_lcg::Recurrence;
use rand_core::{SeedableRng, TryRng, utils};

use crate::StateError;

/// The output that a state gives.
#[inline]
pub fn output(state: u64) -> u32 {
    let folded = state ^ (state >> 18);
    let window = (folded >> 27) as u32;
    let rotation = (state >> 59) as u32;
    window.rotate_right(rotation)
}

/// The multiplier of the LCG, which is that of Knuth's MMIX generator.
pub const MULTIPLIER: u64 = 6_364_136_223_846_793_005;

/// PCG32, with 2^63 streams of period 2^64, equal to `rand_pcg::Pcg32`.
///
/// ```
/// use prng_basics::{Generator, SplitMix64};
/// use prng_modern::Pcg32;
/// use rand_core::SeedableRng;
///
/// assert_eq!(Pcg32::new(42, 54).next_value(), 2_707_161_783);
///
/// // For several, draw both the seed and the stream of each.
/// let mut parent = SplitMix64::new(42);
/// let workers = [(); 4].map(|()| Pcg32::from_rng(&mut parent));
/// assert_ne!(workers[0], workers[1]);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pcg32 {
    state: u64,
    increment: u64,
}

impl Generator for Pcg32 {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let old = self.state;
        self.state = old.wrapping_mul(MULTIPLIER).wrapping_add(self.increment);
        output(old).into()
    }

    #[inline]
    fn bound(&self) -> u128 {
        1 << 32
    }
}

impl Pcg32 {
    /// Seeds in the standard way. The top bit of `stream` is ignored.
    /// Neighbouring streams give related outputs, as do neighbouring seeds.
    pub fn new(seed: u64, stream: u64) -> Self {
        let increment = (stream << 1) | 1;
        let mut pcg = Self { state: seed.wrapping_add(increment), increment };
        pcg.next_value();
        pcg
    }

    /// A generator whose first output is [`output`]`(state)`.
    ///
    /// # Errors
    /// If `increment` is even.
    pub fn from_state(state: u64, increment: u64) -> Result<Self, StateError> {
        if increment.is_multiple_of(2) {
            Err(StateError::EvenIncrement(increment))
        } else {
            Ok(Self { state, increment })
        }
    }

    /// The state that the next output will be made from.
    #[inline]
    pub fn state(&self) -> u64 {
        self.state
    }

    /// The increment of the LCG, which is odd.
    #[inline]
    pub fn increment(&self) -> u64 {
        self.increment
    }

    /// The LCG underneath.
    pub fn recurrence(&self) -> Recurrence {
        Recurrence::new(MULTIPLIER, self.increment, 1 << 64)
            .expect("every u64 is below the modulus")
    }

    /// Skips `steps` outputs, in time proportional to `log(steps)`.
    pub fn jump(&mut self, steps: u128) {
        self.state = self.recurrence().after(self.state, steps);
    }
}

impl TryRng for Pcg32 {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next_value() as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        utils::next_u64_via_u32(self)
    }

    #[inline]
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u32())
    }
}

impl SeedableRng for Pcg32 {
    type Seed = [u8; 16];

    fn from_seed(bytes: [u8; 16]) -> Self {
        // As in `rand_pcg`, the second word is the increment, made odd.
        let [seed, increment]: [u64; 2] = utils::read_words(&bytes);
        Self::new(seed, increment >> 1)
    }
}
