//! The linear congruential generator, after Lehmer, "Mathematical methods in
//! large-scale computing units" (1951).

use prng_basics::Generator;
use rand_core::SeedableRng;

use crate::{LcgError, Recurrence};

/// A linear congruential generator.
///
/// ```
/// use prng_basics::Generator;
///
/// assert_eq!(prng_lcg::Lcg::new(5, 1, 8, 0)?.values(3), [1, 6, 7]);
/// # Ok::<(), prng_lcg::LcgError>(())
/// ```
///
/// # With `rand`
/// As a `rand` generator it reads its outputs as digits in base `m`; see
/// [`prng_basics::words`]. With `m` a power of two from 2^32 up, `next_u32` is
/// therefore the top 32 bits of one output.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lcg {
    recurrence: Recurrence,
    state: u64,
}

impl Generator for Lcg {
    #[inline]
    fn next_value(&mut self) -> u64 {
        self.state = self.recurrence.step(self.state);
        self.state
    }

    fn bound(&self) -> u128 {
        self.recurrence.m()
    }
}

prng_basics::impl_try_rng!(Lcg);

impl Lcg {
    /// A generator whose first output is the value after `seed`.
    ///
    /// # Errors
    /// If [`Recurrence::new`] refuses the constants, if `seed` is not below
    /// `m`, or if `c` and `seed` are both zero.
    pub fn new(a: u64, c: u64, m: u128, seed: u64) -> Result<Self, LcgError> {
        let recurrence = Recurrence::new(a, c, m)?;
        if c == 0 && u128::from(seed).is_multiple_of(m) {
            Err(LcgError::StuckAtZero)
        } else if u128::from(seed) >= m {
            Err(LcgError::Seed(seed, m))
        } else {
            Ok(Self { recurrence, state: seed })
        }
    }

    /// The generator's constants.
    pub fn recurrence(&self) -> Recurrence {
        self.recurrence
    }

    /// The seed, or else the latest output.
    pub fn state(&self) -> u64 {
        self.state
    }

    /// Skips `steps` outputs, in time proportional to `log(steps)`.
    pub fn jump(&mut self, steps: u128) {
        self.state = self.recurrence.after(self.state, steps);
    }
}

/// `rand`'s seeding has no room for constants and cannot fail, so it uses
/// the constants of MMIX, for which every 64-bit seed is valid.
impl SeedableRng for Lcg {
    type Seed = [u8; 8];

    fn from_seed(seed: [u8; 8]) -> Self {
        Self { recurrence: Recurrence::MMIX, state: u64::from_le_bytes(seed) }
    }
}
