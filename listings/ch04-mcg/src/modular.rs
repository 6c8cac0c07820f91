//! Modular multiplication and exponentiation; see Knuth, *The Art of Computer
//! Programming*, volume 2, section 4.6.3.

/// `x * y mod m`, with no overflow.
#[inline]
pub(crate) fn mul_mod(x: u64, y: u64, m: u64) -> u64 {
    (u128::from(x) * u128::from(y) % u128::from(m)) as u64
}

/// `base^exponent mod m`, by repeated squaring.
pub(crate) fn pow_mod(mut base: u64, mut exponent: u64, m: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = mul_mod(power, base, m);
        }
        base = mul_mod(base, base, m);
        exponent /= 2;
    }
    power
}
