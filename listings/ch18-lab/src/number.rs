//! Numbers as people type them: `2^31-1`, `0x5DEECE66D`, `1_000_000`, `1e6`.
//!
//! Each public function serves as a clap `value_parser`, for example
//! `#[arg(value_parser = number::whole::<u64>)]`.

use num_bigint::BigInt;
use thiserror::Error;

/// No number may need more bits than this. It is enough to fill the Twister's
/// state three times over, and keeps `9^999999999` from taking all day.
const MAX_BITS: u64 = 65_536;

/// Why some text is not the number that was wanted.
#[derive(Debug, Clone, PartialEq, Eq, Error)]
pub enum NumberError {
    #[error(
        "expected a whole number, such as 42, 1_000_000, 1e6, 0x5DEECE66D or \
         2^31-1"
    )]
    Unreadable,
    #[error("expected a finite number, such as 0.25, 1e-3 or 1/6")]
    NotReal,
    #[error("this has a fractional part, but must be a whole number")]
    Fraction,
    #[error("this is negative, but must be 0 or more")]
    Negative,
    #[error("this is too large: it must fit in {0} bits")]
    TooLarge(u64),
}

use NumberError::{Fraction, Negative, NotReal, TooLarge, Unreadable};

/// A whole number that fits the type `T`.
pub fn whole<T: TryFrom<BigInt>>(text: &str) -> Result<T, NumberError> {
    let value = integer(text)?;
    let is_unsigned = T::try_from(BigInt::from(-1)).is_err();
    if is_unsigned && value < BigInt::ZERO {
        return Err(Negative);
    }
    T::try_from(value).map_err(|_| TooLarge(8 * size_of::<T>() as u64))
}

/// A finite real number: a decimal, a whole number, or a ratio of two.
pub fn real(text: &str) -> Result<f64, NumberError> {
    let one = |text: &str| -> Option<f64> {
        let decimal = text.trim().replace('_', "").parse().ok();
        let whole = || integer(text).ok()?.to_string().parse().ok();
        decimal.or_else(whole).filter(|x: &f64| x.is_finite())
    };
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let ratio = one(above).zip(one(below)).map(|(a, b)| a / b);
    ratio.filter(|ratio| ratio.is_finite()).ok_or(NotReal)
}

/// A real number, or `inf` or `-inf`.
pub fn real_or_infinite(text: &str) -> Result<f64, NumberError> {
    match text.trim().to_ascii_lowercase().as_str() {
        "inf" | "+inf" | "infinity" => Ok(f64::INFINITY),
        "-inf" | "-infinity" => Ok(f64::NEG_INFINITY),
        _ => real(text),
    }
}

/// A whole number of any sign: sums and differences of products of powers.
pub fn integer(text: &str) -> Result<BigInt, NumberError> {
    let text = text.trim().to_ascii_lowercase().replace("**", "^");
    let mut rest = text.as_str();
    let mut sum = BigInt::ZERO;
    loop {
        let sign = if rest.starts_with('-') { -1 } else { 1 };
        rest = rest.strip_prefix(['+', '-']).unwrap_or(rest);
        let term;
        (term, rest) = rest.split_at(term_length(rest));
        sum = bounded(sum + sign * product(term)?)?;
        if rest.is_empty() {
            return Ok(sum);
        }
    }
}

/// The distance to the next sign, other than the one in `1e+6`. In `0x1e+6`
/// the `e` is a digit.
fn term_length(text: &str) -> usize {
    let ends_term = |&at: &usize| {
        let last = text[..at].rsplit(['*', '^']).next().unwrap_or_default();
        !last.ends_with('e') || last.contains('x')
    };
    let mut signs = text.match_indices(['+', '-']).map(|(at, _)| at);
    signs.find(ends_term).unwrap_or(text.len())
}

fn product(text: &str) -> Result<BigInt, NumberError> {
    text.split('*').try_fold(BigInt::from(1), |product, factor| {
        let factor = match factor.split_once('^') {
            Some((base, exponent)) => {
                power(&literal(base)?, &literal(exponent)?)?
            }
            None => literal(factor)?,
        };
        bounded(product * factor)
    })
}

fn power(base: &BigInt, exponent: &BigInt) -> Result<BigInt, NumberError> {
    let fits = |&exponent: &u32| {
        base.bits().saturating_sub(1) * u64::from(exponent) <= MAX_BITS
    };
    let exponent = u32::try_from(exponent).ok().filter(fits);
    Ok(base.pow(exponent.ok_or(TooLarge(MAX_BITS))?))
}

fn literal(text: &str) -> Result<BigInt, NumberError> {
    let text = text.trim();
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(text) = text.strip_prefix(prefix) {
            return digits(text, radix);
        }
    }
    // Never through a float, which would round 1e23.
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (units, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let value = digits(&format!("{units}{decimals}"), 10)?;
    let exponent: i32 = exponent.parse().map_err(|_| Unreadable)?;
    let shift = i64::from(exponent) - decimals.replace('_', "").len() as i64;
    let scale = power(&BigInt::from(10), &BigInt::from(shift.abs()))?;
    if shift >= 0 {
        Ok(value * scale)
    } else if &value % &scale == BigInt::ZERO {
        Ok(value / scale)
    } else {
        Err(Fraction)
    }
}

fn digits(text: &str, radix: u32) -> Result<BigInt, NumberError> {
    let text = text.replace('_', "");
    if !text.chars().all(|digit| digit.is_digit(radix)) {
        return Err(Unreadable);
    }
    BigInt::parse_bytes(text.as_bytes(), radix).ok_or(Unreadable)
}

fn bounded(value: BigInt) -> Result<BigInt, NumberError> {
    if value.bits() <= MAX_BITS { Ok(value) } else { Err(TooLarge(MAX_BITS)) }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn reads_what_people_type() {
        for (text, value) in [
            ("2^31-1", 2_147_483_647_i128),
            (" 2**31 - 1 ", 2_147_483_647),
            ("0x5DEECE66D", 25_214_903_917),
            ("1_000_000", 1_000_000),
            ("1e6", 1_000_000),
            ("2.5E+3", 2500),
            ("1500e-2", 15),
            ("1e23", 100_000_000_000_000_000_000_000),
            ("0x1e+6", 36),
            ("3*2^4+0b11-0o10", 43),
            ("010", 10),
            ("-2^2", -4),
            ("2^64", 1 << 64),
        ] {
            assert_eq!(whole(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn says_what_is_wrong() {
        for text in ["", "-", "2^", "1,000", "1 2", "0x", "--1", "2^-1", "e5"] {
            assert_eq!(integer(text), Err(Unreadable), "{text}");
        }
        for text in ["9^999999999", "1e999999999", "2^65535*2^65535"] {
            assert_eq!(integer(text), Err(TooLarge(MAX_BITS)), "{text}");
        }
        assert_eq!(integer("1e-3"), Err(Fraction));
        assert_eq!(whole::<u64>("1-2"), Err(Negative));
        assert_eq!(whole::<u64>("2^64"), Err(TooLarge(64)));
    }

    #[test]
    fn reals_are_finite_and_may_be_ratios() {
        assert_eq!(real("-1/8"), Ok(-0.125));
        assert_eq!(real("1/2^10"), Ok(1.0 / 1024.0));
        for text in ["nan", "inf", "1/inf", "1/0", "1e999", "1/2/3", ""] {
            assert_eq!(real(text), Err(NotReal), "{text}");
        }
    }

    proptest! {
        #[test]
        fn every_spelling_reads_back(x: u64, y: u32, k in 0..60_u32) {
            for text in [format!("{x}"), format!("{x:#X}"), format!("{x:e}")] {
                prop_assert_eq!(whole(&text), Ok(x));
            }
            let value = (i128::from(y) << k) - i128::from(x);
            prop_assert_eq!(whole(&format!("{y}*2^{k}-{x:#x}")), Ok(value));
        }

        #[test]
        fn no_text_gives_too_large_a_number(text in "[-+*^0-9exb._é ]{0,14}") {
            if let Ok(value) = integer(&text) {
                prop_assert!(value.bits() <= MAX_BITS);
            }
        }
    }
}
