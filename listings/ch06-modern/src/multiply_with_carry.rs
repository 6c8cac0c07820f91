//! Marsaglia's multiply-with-carry generators. See Couture and L'Ecuyer,
//! "Distribution properties of multiply-with-carry random number generators"
//! (1997).

use std::collections::VecDeque;

use prng_basics::Generator;

use crate::StateError;
use crate::lagged_fibonacci::check_words;

/// The low `bits` bits of `a * X[n - r] + carry`. The rest is the next carry.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::MultiplyWithCarry;
///
/// // In base 16, 3 * 0xB + 1 is 0x22, and 3 * 0x2 + 2 is 0x08.
/// let mut mwc = MultiplyWithCarry::new(3, 4, &[0xB], 1)?;
/// assert_eq!(mwc.values(2), [0x2, 0x8]);
/// # Ok::<(), prng_modern::StateError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct MultiplyWithCarry {
    a: u64,
    bits: u32,
    /// The last `r` words, oldest first.
    recent: VecDeque<u64>,
    carry: u64,
}

impl Generator for MultiplyWithCarry {
    fn next_value(&mut self) -> u64 {
        let sum = self.a * self.recent[0] + self.carry;
        let word = sum % (1 << self.bits);
        self.carry = sum >> self.bits;
        self.recent.pop_front();
        self.recent.push_back(word);
        word
    }

    fn bound(&self) -> u128 {
        1 << self.bits
    }
}

prng_basics::impl_try_rng!(MultiplyWithCarry);

impl MultiplyWithCarry {
    /// Goes on from `words`, oldest first. Their number is the lag `r`.
    ///
    /// # Errors
    /// Unless `bits` is from 1 to 32, `a` and the words fit in that many bits,
    /// `carry` is below `a`, and there is a word. Also if the state never moves.
    pub fn new(
        a: u64,
        bits: u32,
        words: &[u64],
        carry: u64,
    ) -> Result<Self, StateError> {
        check_words(&[a], bits, 32)?;
        check_words(words, bits, 32)?;
        let are_all = |value: u64| words.iter().all(|&word| word == value);
        if words.is_empty() {
            Err(StateError::NoWords)
        } else if carry >= a {
            Err(StateError::Carry(carry, a))
        } else if carry == 0 && are_all(0) {
            Err(StateError::AllZero)
        } else if are_all(words[0])
            && a * words[0] + carry == (carry << bits) + words[0]
        {
            Err(StateError::FixedPoint)
        } else {
            Ok(Self { a, bits, recent: words.to_vec().into(), carry })
        }
    }
}
