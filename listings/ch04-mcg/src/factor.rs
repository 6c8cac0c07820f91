//! Factoring by the rho method of Pollard, "A Monte Carlo method for
//! factorization" (1975), in the form given by Brent, "An improved Monte Carlo
//! factorization algorithm" (1980).

use prng_lcg::gcd;

use crate::is_prime;
use crate::modular::mul_mod;
use crate::prime::SMALL_PRIMES;

/// The primes whose product is `n`, smallest first. 0 and 1 have none.
///
/// ```
/// assert_eq!(prng_mcg::prime_factors(3718), [2, 11, 13, 13]);
/// ```
pub fn prime_factors(n: u64) -> Vec<u64> {
    if n < 2 {
        return Vec::new();
    }
    if is_prime(n) {
        return vec![n];
    }
    let divisor = proper_divisor(n);
    let mut factors = prime_factors(divisor);
    factors.extend(prime_factors(n / divisor));
    factors.sort_unstable();
    factors
}

/// A divisor of the composite `n`, other than 1 and `n`.
fn proper_divisor(n: u64) -> u64 {
    let small = SMALL_PRIMES.into_iter().find(|&p| n.is_multiple_of(p));
    small
        .or_else(|| (1..).find_map(|c| pollard_rho(n, c)))
        .expect("the values of c never run out")
}

/// Looks for a proper divisor of the composite `n` by walking `x^2 + c`.
fn pollard_rho(n: u64, c: u128) -> Option<u64> {
    let mut hare: u64 = 2;
    let mut tortoise = hare;
    let mut product = 1;
    for steps in 1_u64.. {
        hare = ((u128::from(hare).pow(2) + c) % u128::from(n)) as u64;
        product = mul_mod(product, hare.abs_diff(tortoise), n);
        // A gcd is slow, so on a long walk one serves for many differences.
        if steps < 128 || steps % 128 == 0 {
            let divisor = gcd(product.into(), n.into()) as u64;
            if divisor > 1 {
                return (divisor < n).then_some(divisor);
            }
        }
        if steps.is_power_of_two() {
            tortoise = hare;
        }
    }
    None
}
