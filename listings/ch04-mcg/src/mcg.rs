//! The multiplicative generator, from Lehmer, "Mathematical methods in
//! large-scale computing units" (1951).

use prng_basics::Generator;

use crate::modular::mul_mod;
use crate::{McgError, is_prime};

/// A multiplicative congruential generator with a prime modulus. For any other
/// modulus use an `Lcg` with `c = 0`.
///
/// ```
/// use prng_basics::Generator;
///
/// assert_eq!(prng_mcg::Mcg::new(3, 7, 1)?.values(6), [3, 2, 6, 4, 5, 1]);
/// # Ok::<(), prng_mcg::McgError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mcg {
    pub(crate) a: u64,
    pub(crate) m: u64,
    pub(crate) state: u64,
}

impl Generator for Mcg {
    #[inline]
    fn next_value(&mut self) -> u64 {
        self.state = mul_mod(self.a, self.state, self.m);
        self.state
    }

    fn bound(&self) -> u128 {
        self.m.into()
    }
}

prng_basics::impl_try_rng!(Mcg, least = 1);

impl Mcg {
    /// A generator whose first output is `a * seed mod m`.
    ///
    /// # Errors
    /// Unless `m` is prime, `0 < a < m`, and `m` does not divide `seed`.
    pub fn new(a: u64, m: u64, seed: u64) -> Result<Self, McgError> {
        check_constants(a, m)?;
        Ok(Self { a, m, state: reduce_seed(seed, m)? })
    }
}

pub(crate) fn check_constants(a: u64, m: u64) -> Result<(), McgError> {
    if !is_prime(m) {
        Err(McgError::NotPrime(m))
    } else if !(1..m).contains(&a) {
        Err(McgError::Multiplier(a, m))
    } else {
        Ok(())
    }
}

pub(crate) fn reduce_seed(seed: u64, m: u64) -> Result<u64, McgError> {
    match seed % m {
        0 => Err(McgError::StuckAtZero),
        state => Ok(state),
    }
}
