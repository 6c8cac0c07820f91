//! The tail and period of any LCG. For the theory of its periods, see Knuth,
//! *The Art of Computer Programming*, volume 2, section 3.2.1.2.

use prng_basics::Orbit;
use prng_lcg::{LcgError, Recurrence};

use crate::order::period_from_multiple;
use crate::prime_factors;

/// The exact tail and period of any linear congruential sequence, without
/// walking it.
///
/// ```
/// use prng_basics::Orbit;
/// use prng_lcg::Recurrence;
///
/// // 1, then 2, 4, 8, 6, 2, ...
/// let orbit = prng_mcg::orbit(Recurrence::new(2, 0, 10)?, 1)?;
/// assert_eq!(orbit, Orbit { tail: 1, period: 4 });
/// # Ok::<(), prng_lcg::LcgError>(())
/// ```
///
/// # Errors
/// If `seed` is not below the modulus.
pub fn orbit(recurrence: Recurrence, seed: u64) -> Result<Orbit, LcgError> {
    let m = recurrence.m();
    if u128::from(seed) >= m {
        return Err(LcgError::Seed(seed, m));
    }
    let mut multiple = m;
    let mut primes = Vec::new();
    for p in distinct_primes(m) {
        multiple *= u128::from(p - 1);
        primes.push(p);
        primes.extend(prime_factors(p - 1));
    }
    let on_cycle = recurrence.after(seed, 64);
    let returns = |steps| recurrence.after(on_cycle, steps) == on_cycle;
    let period = period_from_multiple(multiple, &primes, returns);

    let mut x = seed;
    let mut tail = 0;
    while recurrence.after(x, period) != x {
        x = recurrence.step(x);
        tail += 1;
    }
    Ok(Orbit { tail, period })
}

fn distinct_primes(modulus: u128) -> Vec<u64> {
    // The one modulus that is too large for a u64.
    if modulus == 1 << 64 {
        return vec![2];
    }
    let mut primes = prime_factors(modulus as u64);
    primes.dedup();
    primes
}
