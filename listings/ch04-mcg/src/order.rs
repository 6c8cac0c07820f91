//! The multiplicative order and primitive roots; see Cohen, *A Course in
//! Computational Algebraic Number Theory*, section 1.4.

use crate::mcg::check_constants;
use crate::modular::pow_mod;
use crate::{McgError, prime_factors};

/// The period, given a multiple of it. `primes` holds every prime that divides
/// `multiple`, and `returns(n)` says whether `n` steps lead back to the start.
pub(crate) fn period_from_multiple(
    mut multiple: u128,
    primes: &[u64],
    returns: impl Fn(u128) -> bool,
) -> u128 {
    for &prime in primes {
        let prime = u128::from(prime);
        while multiple.is_multiple_of(prime) && returns(multiple / prime) {
            multiple /= prime;
        }
    }
    multiple
}

/// The least `n > 0` with `a^n mod m = 1`: the period of the multiplier `a`.
///
/// ```
/// assert_eq!(prng_mcg::order(2, 7), Ok(3));
/// ```
///
/// # Errors
/// Unless `m` is prime and `0 < a < m`.
pub fn order(a: u64, m: u64) -> Result<u64, McgError> {
    check_constants(a, m)?;
    let returns = |n: u128| pow_mod(a, n as u64, m) == 1;
    let primes = prime_factors(m - 1);
    Ok(period_from_multiple((m - 1).into(), &primes, returns) as u64)
}

/// Whether the powers of `a` run through all of `1..m`.
///
/// # Errors
/// Unless `m` is prime and `0 < a < m`.
pub fn is_primitive_root(a: u64, m: u64) -> Result<bool, McgError> {
    Ok(order(a, m)? == m - 1)
}

/// The smallest multiplier with period `m - 1`.
///
/// ```
/// assert_eq!(prng_mcg::least_primitive_root(7), Ok(3));
/// ```
///
/// # Errors
/// Unless `m` is prime.
pub fn least_primitive_root(m: u64) -> Result<u64, McgError> {
    let mut a = 1;
    while !is_primitive_root(a, m)? {
        a += 1;
    }
    Ok(a)
}
