//! MT19937, with period 2^19937 - 1. See Matsumoto and Nishimura, "Mersenne
//! Twister: a 623-dimensionally equidistributed uniform pseudo-random number
//! generator" (1998).

use prng_basics::Generator;
use rand_core::SeedableRng;

use crate::StateError;

/// The number of words in the state.
pub const N: usize = 624;
/// How far the middle word of the recurrence lies after the oldest.
pub const M: usize = 397;
/// The only bit of the oldest word that is read.
pub const TOP_BIT: u32 = 1 << 31;
/// What the twist xors in when it shifts out a one.
pub const TWIST: u32 = 0x9908_B0DF;

/// Word `k + N` of the sequence, from words `k`, `k + 1` and `k + M`.
#[inline]
pub fn next_word(oldest: u32, second: u32, middle: u32) -> u32 {
    let joined = (oldest & TOP_BIT) | (second & !TOP_BIT);
    let feedback = if joined & 1 == 1 { TWIST } else { 0 };
    middle ^ (joined >> 1) ^ feedback
}

// ANCHOR: twist
/// Replaces `N` consecutive words of the sequence by the `N` that follow.
pub fn twist(x: &mut [u32; N]) {
    for k in 0..N - M {
        x[k] = next_word(x[k], x[k + 1], x[k + M]);
    }
    // From here on the middle word is a new one, at the front of the array.
    for k in N - M..N - 1 {
        x[k] = next_word(x[k], x[k + 1], x[k + M - N]);
    }
    x[N - 1] = next_word(x[N - 1], x[0], x[M - 1]);
}
// ANCHOR_END: twist

/// The mask of tempering's shift by 7.
pub const TEMPER_B: u32 = 0x9D2C_5680;
/// The mask of tempering's shift by 15.
pub const TEMPER_C: u32 = 0xEFC6_0000;

/// The output that a word of the state gives.
#[inline]
pub fn temper(mut y: u32) -> u32 {
    y ^= y >> 11;
    y ^= (y << 7) & TEMPER_B;
    y ^= (y << 15) & TEMPER_C;
    y ^ (y >> 18)
}

/// The Mersenne Twister MT19937.
///
/// ```
/// use prng_basics::Generator;
///
/// let outputs = prng_modern::Mt19937::new(5489).values(10_000);
/// assert_eq!(outputs[9999], 4_123_659_995);
/// ```
///
/// Its 32-bit outputs equal those of C++'s `std::mt19937` and of `rand_mt`.
/// Its `next_u64` puts the first of two outputs in the low half, as `rand_core`
/// does, where `rand_mt` puts it in the high half.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mt19937 {
    words: [u32; N],
    position: usize,
}

impl Generator for Mt19937 {
    #[inline]
    fn next_value(&mut self) -> u64 {
        if self.position >= N {
            twist(&mut self.words);
            self.position = 0;
        }
        let word = self.words[self.position];
        self.position += 1;
        temper(word).into()
    }

    #[inline]
    fn bound(&self) -> u128 {
        1 << 32
    }
}

impl Mt19937 {
    /// Stretches `seed` into a whole state, in the standard way.
    pub fn new(seed: u32) -> Self {
        let mut words = [seed; N];
        for k in 1..N {
            let folded = words[k - 1] ^ (words[k - 1] >> 30);
            words[k] =
                folded.wrapping_mul(1_812_433_253).wrapping_add(k as u32);
        }
        Self { words, position: N }
    }

    /// A generator that goes on from `N` consecutive untempered words, oldest
    /// first. It twists before its first output.
    ///
    /// ```
    /// use prng_modern::{Mt19937, StateError};
    ///
    /// assert_eq!(Mt19937::from_state([0; 624]), Err(StateError::AllZero));
    /// ```
    ///
    /// # Errors
    /// If the top bit of the first word and all the other words are zero.
    pub fn from_state(words: [u32; N]) -> Result<Self, StateError> {
        Self::from_state_at(words, N)
    }

    /// Restores a generator from its [`state`](Self::state) and
    /// [`position`](Self::position).
    ///
    /// # Errors
    /// As [`from_state`](Self::from_state), or if `position` is above `N`.
    pub fn from_state_at(
        words: [u32; N],
        position: usize,
    ) -> Result<Self, StateError> {
        if words[0] & TOP_BIT == 0 && words[1..].iter().all(|&word| word == 0) {
            Err(StateError::AllZero)
        } else if position > N {
            Err(StateError::Position(position))
        } else {
            Ok(Self { words, position })
        }
    }

    /// The untempered words.
    #[inline]
    pub fn state(&self) -> &[u32; N] {
        &self.words
    }

    /// The index of the word to be output next, or `N` if a twist is due.
    #[inline]
    pub fn position(&self) -> usize {
        self.position
    }
}

prng_basics::impl_try_rng!(Mt19937);

/// The seed is that of [`Mt19937::new`], in little-endian bytes, so `rand`'s
/// seeding reaches only 2^32 states. [`Mt19937::from_state`] reaches them all.
impl SeedableRng for Mt19937 {
    type Seed = [u8; 4];

    fn from_seed(seed: [u8; 4]) -> Self {
        Self::new(u32::from_le_bytes(seed))
    }
}
