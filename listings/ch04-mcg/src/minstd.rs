//! The minimal standard, from Park and Miller, "Random number generators: good
//! ones are hard to find" (1988).

use prng_basics::Generator;
use rand_core::SeedableRng;

use crate::McgError;
use crate::mcg::reduce_seed;

/// Park and Miller's "minimal standard" generator, modulo 2^31 - 1.
///
/// ```
/// use prng_basics::Generator;
/// use prng_mcg::Minstd;
///
/// assert_eq!(Minstd::original(1)?.values(2), [16807, 16807 * 16807]);
/// # Ok::<(), prng_mcg::McgError>(())
/// ```
///
/// # With `rand`
/// Its outputs run from 1 to 2^31 - 2, so it spends two of them on each 32-bit
/// word.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Minstd {
    pub(crate) a: u64,
    pub(crate) state: u64,
}

const M: u64 = (1 << 31) - 1;

impl Generator for Minstd {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let product = self.a * self.state;
        let folded = (product >> 31) + (product & M);
        self.state = if folded >= M { folded - M } else { folded };
        self.state
    }

    fn bound(&self) -> u128 {
        M.into()
    }
}

prng_basics::impl_try_rng!(Minstd, least = 1);

impl Minstd {
    /// The modulus, 2^31 - 1.
    pub const MODULUS: u64 = M;
    /// The multiplier of C++'s `minstd_rand`.
    pub const MULTIPLIER: u64 = 48_271;
    /// The multiplier of C++'s `minstd_rand0`.
    pub const ORIGINAL_MULTIPLIER: u64 = 16_807;

    /// The generator with multiplier 48271.
    ///
    /// # Errors
    /// If `seed` is a multiple of the modulus, zero included.
    pub fn new(seed: u64) -> Result<Self, McgError> {
        Ok(Self { a: Self::MULTIPLIER, state: reduce_seed(seed, M)? })
    }

    /// The generator with multiplier 16807.
    ///
    /// # Errors
    /// If `seed` is a multiple of the modulus, zero included.
    pub fn original(seed: u64) -> Result<Self, McgError> {
        Ok(Self { a: Self::ORIGINAL_MULTIPLIER, ..Self::new(seed)? })
    }
}

/// `rand`'s seeding cannot fail, so it maps its bytes onto the states other
/// than zero. Use `Minstd::new` to choose the state itself.
impl SeedableRng for Minstd {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        let state = 1 + u64::from_le_bytes(seed) % (M - 1);
        Self { a: Self::MULTIPLIER, state }
    }
}
