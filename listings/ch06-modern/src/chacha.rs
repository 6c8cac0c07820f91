//! ChaCha: a counter scrambled by additions, rotations and xors. See Bernstein,
//! "ChaCha, a variant of Salsa20" (2008), and RFC 8439.
//!
//! This is for study. It prints its key, never erases it, and has had no
//! security review, so it does not implement `CryptoRng`.

use std::array;

use prng_basics::Generator;
use rand_core::{SeedableRng, utils};

// ANCHOR: quarter-round
/// Stirs four words together. It is one-to-one.
#[inline]
pub fn quarter_round([mut a, mut b, mut c, mut d]: [u32; 4]) -> [u32; 4] {
    a = a.wrapping_add(b);
    d = (d ^ a).rotate_left(16);
    c = c.wrapping_add(d);
    b = (b ^ c).rotate_left(12);
    a = a.wrapping_add(b);
    d = (d ^ a).rotate_left(8);
    c = c.wrapping_add(d);
    b = (b ^ c).rotate_left(7);
    [a, b, c, d]
}
// ANCHOR_END: quarter-round

const COLUMNS: [[usize; 4]; 4] =
    [[0, 4, 8, 12], [1, 5, 9, 13], [2, 6, 10, 14], [3, 7, 11, 15]];
const DIAGONALS: [[usize; 4]; 4] =
    [[0, 5, 10, 15], [1, 6, 11, 12], [2, 7, 8, 13], [3, 4, 9, 14]];

/// `x` after so many rounds, on its columns and its diagonals by turns.
#[inline]
pub fn scramble(mut x: [u32; 16], rounds: usize) -> [u32; 16] {
    for round in 0..rounds {
        for [a, b, c, d] in if round % 2 == 0 { COLUMNS } else { DIAGONALS } {
            [x[a], x[b], x[c], x[d]] = quarter_round([x[a], x[b], x[c], x[d]]);
        }
    }
    x
}

/// The text "expand 32-byte k", read as four little-endian words.
pub const CONSTANTS: [u32; 4] =
    [0x6170_7865, 0x3320_646E, 0x7962_2D32, 0x6B20_6574];

/// The sixteen outputs that belong to a key, a counter and a stream.
pub fn block(
    key: [u32; 8],
    counter: u64,
    stream: u64,
    rounds: usize,
) -> [u32; 16] {
    let halves = |x: u64| [x as u32, (x >> 32) as u32];
    let mut input = [0; 16];
    input[..4].copy_from_slice(&CONSTANTS);
    input[4..12].copy_from_slice(&key);
    input[12..14].copy_from_slice(&halves(counter));
    input[14..].copy_from_slice(&halves(stream));
    let scrambled = scramble(input, rounds);
    array::from_fn(|i| scrambled[i].wrapping_add(input[i]))
}

/// ChaCha with so many rounds, and 2^68 outputs for each key and stream.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::ChaCha12;
/// use rand_core::SeedableRng;
///
/// let mut chacha = ChaCha12::seed_from_u64(42);
/// chacha.seek(999);
/// assert_eq!(chacha.next_value(), 1_931_463_987);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ChaCha<const ROUNDS: usize> {
    pub(crate) key: [u32; 8],
    pub(crate) stream: u64,
    counter: u64,
    outputs: [u32; 16],
    index: usize,
}

/// Equal to `rand_chacha::ChaCha8Rng`.
pub type ChaCha8 = ChaCha<8>;
/// Equal to `rand_chacha::ChaCha12Rng`.
pub type ChaCha12 = ChaCha<12>;
/// Equal to `rand_chacha::ChaCha20Rng`.
pub type ChaCha20 = ChaCha<20>;

impl<const ROUNDS: usize> Generator for ChaCha<ROUNDS> {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let output = self.outputs[self.index];
        self.index += 1;
        if self.index == 16 {
            self.seek(self.position());
        }
        output.into()
    }

    #[inline]
    fn bound(&self) -> u128 {
        1 << 32
    }
}

impl<const ROUNDS: usize> ChaCha<ROUNDS> {
    /// Starts at counter zero. Any key will do, for the constants keep the
    /// state from being all zero.
    pub fn new(key: [u32; 8], stream: u64) -> Self {
        let outputs = block(key, 0, stream, ROUNDS);
        Self { key, stream, counter: 0, outputs, index: 0 }
    }

    /// Makes output number `position`, modulo 2^68, the next one.
    pub fn seek(&mut self, position: u128) {
        self.counter = (position / 16) as u64;
        self.outputs = block(self.key, self.counter, self.stream, ROUNDS);
        self.index = (position % 16) as usize;
    }

    /// The number of the next output, counted from zero.
    pub fn position(&self) -> u128 {
        16 * u128::from(self.counter) + self.index as u128
    }

    /// The key and the stream, as they were given to `new`.
    pub fn key_and_stream(&self) -> ([u32; 8], u64) {
        (self.key, self.stream)
    }
}

prng_basics::impl_try_rng!(ChaCha8);
prng_basics::impl_try_rng!(ChaCha12);
prng_basics::impl_try_rng!(ChaCha20);

/// The seed is the key, in little-endian bytes, and the stream is 0.
impl<const ROUNDS: usize> SeedableRng for ChaCha<ROUNDS> {
    type Seed = [u8; 32];

    fn from_seed(bytes: [u8; 32]) -> Self {
        Self::new(utils::read_words(&bytes), 0)
    }
}
