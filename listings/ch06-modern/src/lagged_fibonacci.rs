//! Lagged Fibonacci generators. See Knuth, *The Art of Computer Programming*,
//! volume 2.

use std::collections::VecDeque;

use prng_basics::Generator;

use crate::StateError;

/// `X[n] = combine(X[n - r], X[n - s])`, modulo 2^bits.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::LaggedFibonacci;
///
/// let mut plain = LaggedFibonacci::new(&[0, 1], 1, 4, u64::wrapping_add)?;
/// assert_eq!(plain.values(7), [1, 2, 3, 5, 8, 13, 21 % 16]);
/// # Ok::<(), prng_modern::StateError>(())
/// ```
#[derive(Debug, Clone)]
pub struct LaggedFibonacci {
    /// The last `r` words, oldest first.
    recent: VecDeque<u64>,
    s: usize,
    bits: u32,
    combine: fn(u64, u64) -> u64,
}

impl Generator for LaggedFibonacci {
    fn next_value(&mut self) -> u64 {
        let r = self.recent.len();
        let combined = (self.combine)(self.recent[0], self.recent[r - self.s]);
        let word = combined & (u64::MAX >> (64 - self.bits));
        self.recent.pop_front();
        self.recent.push_back(word);
        word
    }

    fn bound(&self) -> u128 {
        1 << self.bits
    }
}

prng_basics::impl_try_rng!(LaggedFibonacci);

impl LaggedFibonacci {
    /// Goes on from `words`, oldest first. Their number is the long lag `r`.
    ///
    /// # Errors
    /// Unless `0 < s < r`, `bits` is from 1 to 64, and the words fit in that
    /// many bits and are not all zero.
    pub fn new(
        words: &[u64],
        s: usize,
        bits: u32,
        combine: fn(u64, u64) -> u64,
    ) -> Result<Self, StateError> {
        if s == 0 || s >= words.len() {
            return Err(StateError::Lags(words.len(), s));
        }
        check_words(words, bits, 64)?;
        if words.iter().all(|&word| word == 0) {
            return Err(StateError::AllZero);
        }
        Ok(Self { recent: words.to_vec().into(), s, bits, combine })
    }
}

/// Refuses a width that is not from 1 to `most`, or a word that is wider.
pub(crate) fn check_words(
    words: &[u64],
    bits: u32,
    most: u32,
) -> Result<(), StateError> {
    if bits == 0 || bits > most {
        return Err(StateError::Width(bits, most));
    }
    match words.iter().find(|&&word| u128::from(word) >> bits != 0) {
        Some(&word) => Err(StateError::TooLarge(word, 1 << bits)),
        None => Ok(()),
    }
}
