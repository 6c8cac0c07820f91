//! Philox4x32-10: a scrambled counter. See Salmon, Moraes, Dror and Shaw,
//! "Parallel random numbers: as easy as 1, 2, 3" (2011).

use prng_basics::Generator;
use rand_core::SeedableRng;

/// The multipliers of words 0 and 2.
pub const MULTIPLIERS: [u32; 2] = [0xD251_1F53, 0xCD9E_8D57];

/// The high and the low half of a product.
#[inline]
fn multiply(a: u32, b: u32) -> (u32, u32) {
    let product = u64::from(a) * u64::from(b);
    ((product >> 32) as u32, product as u32)
}

/// One round of scrambling, which is one-to-one for every key.
#[inline]
pub fn round(x: [u32; 4], key: [u32; 2]) -> [u32; 4] {
    let (high0, low0) = multiply(MULTIPLIERS[0], x[0]);
    let (high2, low2) = multiply(MULTIPLIERS[1], x[2]);
    [high2 ^ x[1] ^ key[0], low2, high0 ^ x[3] ^ key[1], low0]
}

/// The number of rounds in a block.
pub const ROUNDS: usize = 10;
/// What is added to the words of the key after each round.
pub const KEY_STRIDES: [u32; 2] = [0x9E37_79B9, 0xBB67_AE85];

/// `x` after the given number of rounds.
#[inline]
pub fn scramble(mut x: [u32; 4], mut key: [u32; 2], rounds: usize) -> [u32; 4] {
    for _ in 0..rounds {
        x = round(x, key);
        key = [0, 1].map(|i| key[i].wrapping_add(KEY_STRIDES[i]));
    }
    x
}

/// The four outputs that belong to a counter and a key.
#[inline]
pub fn block(counter: [u32; 4], key: [u32; 2]) -> [u32; 4] {
    scramble(counter, key, ROUNDS)
}

/// The four words of a counter, least significant first.
#[inline]
pub fn split(counter: u128) -> [u32; 4] {
    [0, 32, 64, 96].map(|shift| (counter >> shift) as u32)
}

/// The counter with these words: the inverse of [`split`].
#[inline]
pub fn join(words: [u32; 4]) -> u128 {
    words.iter().rfold(0, |high, &word| (high << 32) | u128::from(word))
}

/// Philox4x32-10, with 2^64 keys and 2^130 outputs for each, equal to
/// Random123's.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::Philox;
///
/// let mut philox = Philox::new(42);
/// let tenth = philox.values(10)[9];
/// philox.seek(9);
/// assert_eq!(philox.next_value(), tenth);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Philox {
    key: [u32; 2],
    counter: u128,
    outputs: [u32; 4],
    index: usize,
}

impl Generator for Philox {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let output = self.outputs[self.index];
        self.index += 1;
        if self.index == 4 {
            self.load(self.counter.wrapping_add(1));
        }
        output.into()
    }

    #[inline]
    fn bound(&self) -> u128 {
        1 << 32
    }
}

impl Philox {
    /// Starts at counter zero. The low half of `key` is the key's first word.
    pub fn new(key: u64) -> Self {
        let key = [key as u32, (key >> 32) as u32];
        Self { key, counter: 0, outputs: block([0; 4], key), index: 0 }
    }

    /// Moves to the start of a block.
    #[inline]
    fn load(&mut self, counter: u128) {
        self.counter = counter;
        self.outputs = block(split(counter), self.key);
        self.index = 0;
    }

    /// Makes output number `position`, counted from zero, the next one.
    pub fn seek(&mut self, position: u128) {
        self.load(position / 4);
        self.index = (position % 4) as usize;
    }

    /// Moves to the start of any block, including those that lie beyond the
    /// 2^128 outputs that [`seek`](Self::seek) reaches.
    pub fn set_counter(&mut self, counter: [u32; 4]) {
        self.load(join(counter));
    }

    /// The counter of the block that holds the next output, least significant
    /// word first.
    #[inline]
    pub fn counter(&self) -> [u32; 4] {
        split(self.counter)
    }

    /// The place of the next output in its block, from 0 to 3.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The words of the key, as [`block`] takes them.
    #[inline]
    pub fn key(&self) -> [u32; 2] {
        self.key
    }
}

prng_basics::impl_try_rng!(Philox);

/// The seed is the key, in little-endian bytes.
impl SeedableRng for Philox {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        Self::new(u64::from_le_bytes(seed))
    }
}
