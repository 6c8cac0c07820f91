//! Pi by Machin's formula. For such methods see Arndt and Haenel, *Pi Unleashed*
//! (2001). A number is a slice of decimal places, units first.

use crate::EarlyError;

/// Long division, dropping the final remainder.
fn divide(number: &[i64], divisor: i64) -> Vec<i64> {
    let mut remainder = 0;
    let mut quotient = Vec::new();
    for digit in number {
        let dividend = 10 * remainder + digit;
        quotient.push(dividend / divisor);
        remainder = dividend % divisor;
    }
    quotient
}

/// Adds `factor` times arctan(1/x) to `sum`, without carrying.
fn add_arctan(sum: &mut [i64], factor: i64, x: i64) {
    let mut power = vec![0; sum.len()];
    power[0] = factor.abs();
    power = divide(&power, x);
    let mut sign = factor.signum();
    let mut odd = 1;
    while power.iter().any(|&digit| digit != 0) {
        for (place, digit) in sum.iter_mut().zip(divide(&power, odd)) {
            *place += sign * digit;
        }
        power = divide(&power, x * x);
        sign = -sign;
        odd += 2;
    }
}

const MOST_DIGITS: usize = 10_000;
const GUARD_DIGITS: usize = 20;

/// The first `count` decimal digits of pi, starting with the 3.
///
/// ```
/// assert_eq!(prng_early::digits_of_pi(6), Ok(vec![3, 1, 4, 1, 5, 9]));
/// ```
///
/// # Errors
/// If `count` is over 10,000.
pub fn digits_of_pi(count: usize) -> Result<Vec<u8>, EarlyError> {
    if count > MOST_DIGITS {
        return Err(EarlyError::TooManyDigits(count));
    }
    let mut pi = vec![0; count + GUARD_DIGITS];
    add_arctan(&mut pi, 16, 5);
    add_arctan(&mut pi, -4, 239);
    for place in (1..pi.len()).rev() {
        pi[place - 1] += pi[place].div_euclid(10);
        pi[place] = pi[place].rem_euclid(10);
    }
    Ok(pi[..count].iter().map(|&digit| digit as u8).collect())
}
