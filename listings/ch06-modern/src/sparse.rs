//! Powers of z modulo a polynomial with few terms, a word at a time. See
//! Hankerson, Menezes and Vanstone, *Guide to Elliptic Curve Cryptography*
//! (2004), on binary fields.

use num_bigint::BigUint;

use crate::Polynomial;

/// The square of a polynomial of 32 terms: bit `k` moves to bit `2k`.
fn square(word: u32) -> u64 {
    let mut x = u64::from(word);
    x = (x | (x << 16)) & 0x0000_FFFF_0000_FFFF;
    x = (x | (x << 8)) & 0x00FF_00FF_00FF_00FF;
    x = (x | (x << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
    x = (x | (x << 2)) & 0x3333_3333_3333_3333;
    (x | (x << 1)) & 0x5555_5555_5555_5555
}

/// How many words are moved down together.
const BATCH: usize = 9;

/// Clears all but the first `length` words, by putting z^(k - lag), for every
/// lag, in place of z^k. No lag is below `64 * BATCH` or above `64 * length`.
fn reduce(words: &mut [u64], length: usize, lags: &[usize]) {
    for start in (length..words.len()).step_by(BATCH).rev() {
        // A zero at either end gives the shifted bits somewhere to go.
        let mut batch = [0; BATCH + 2];
        batch[1..=BATCH].swap_with_slice(&mut words[start..start + BATCH]);
        for lag in lags {
            let place = 64 * start - lag;
            let shift = place % 64;
            let target = &mut words[place / 64..][..BATCH + 1];
            for (i, word) in target.iter_mut().enumerate() {
                let from_below = batch[i] >> 1 >> (63 - shift);
                *word ^= (batch[i + 1] << shift) | from_below;
            }
        }
    }
}

/// A polynomial congruent to z^n, and at most a few words longer than
/// `modulus`, whose two highest exponents differ by `64 * BATCH` or more.
pub(crate) fn sparse_power_of_z(
    modulus: &Polynomial,
    n: &BigUint,
) -> Polynomial {
    let degree = modulus.degree();
    let lower = modulus.exponents().filter(|&k| k < degree);
    let lags: Vec<usize> = lower.map(|k| (degree - k) as usize).collect();
    let length = (degree as usize).div_ceil(64).next_multiple_of(BATCH);

    let halves = |word: &u64| [*word as u32, (word >> 32) as u32];
    let mut power = vec![0; length];
    power[0] = 1;
    for k in (0..n.bits()).rev() {
        let next = |half| square(half) << u8::from(n.bit(k));
        power = power.iter().flat_map(halves).map(next).collect();
        reduce(&mut power, length, &lags);
        power.truncate(length);
    }
    Polynomial::new(BigUint::new(power.iter().flat_map(halves).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Mt19937;

    #[test]
    fn the_quick_power_is_congruent_to_the_plain_one() {
        let modulus = Mt19937::characteristic_polynomial();
        for n in [0, 1, 19_936, 19_937, 19_968, 1_000_003, 0xDEAD_BEEF_u32] {
            let mut quick = sparse_power_of_z(&modulus, &n.into());
            while quick.degree() >= modulus.degree() {
                let shift = quick.degree() - modulus.degree();
                quick.coefficients ^= &modulus.coefficients << shift;
            }
            assert_eq!(Ok(quick), modulus.power_of_z(n), "{n}");
        }
    }
}
