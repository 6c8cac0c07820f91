//! Builds the 32- and 64-bit words that `rand` expects out of digits in any
//! base, so that no bit of a word is padding.
//!
//! This is radix conversion of a fraction; see Knuth, *The Art of Computer
//! Programming*, volume 2, section 4.4. The words are only as good as the
//! digits: a generator's flaws come through.

/// A 32-bit word, read from as many digits below `base` as it takes. `base` is
/// at most 2^64. If the digits are uniform and independent, no word's
/// probability is off by more than one part in 2^24.
///
/// ```
/// use prng_basics::words::next_u32;
///
/// // Later digits are the more significant.
/// let mut digits = [0x5678, 0x1234].into_iter();
/// assert_eq!(next_u32(1 << 16, || digits.next().ok_or("ran out")), Ok(0x1234_5678));
/// ```
///
/// # Errors
/// Passes on the first error from `next_digit`.
#[inline]
pub fn next_u32<E>(
    base: u128,
    next_digit: impl FnMut() -> Result<u64, E>,
) -> Result<u32, E> {
    Ok(word(32, base, next_digit)? as u32)
}

/// A 64-bit word, made in the same way.
///
/// # Errors
/// Passes on the first error from `next_digit`.
#[inline]
pub fn next_u64<E>(
    base: u128,
    next_digit: impl FnMut() -> Result<u64, E>,
) -> Result<u64, E> {
    Ok(word(64, base, next_digit)? as u64)
}

/// The first `bits` bits of the fraction 0.d(k)...d(2)d(1) in this base.
#[inline]
fn word<E>(
    bits: u32,
    base: u128,
    mut next_digit: impl FnMut() -> Result<u64, E>,
) -> Result<u128, E> {
    let mut word: u128 = 0;
    let mut fractions: u128 = 1;
    // Stop when the words share the possible fractions exactly evenly, or
    // have so many each that one more or less cannot matter.
    while base > 1
        && fractions.trailing_zeros() < bits
        && fractions < 1 << (bits + 24)
    {
        let digit = u128::from(next_digit()?);
        word = divide((digit << bits) + word, base);
        fractions = fractions.saturating_mul(base);
    }
    Ok(word)
}

/// Division, but by a shift where that will do: it is many times faster.
#[inline]
fn divide(x: u128, base: u128) -> u128 {
    if base.is_power_of_two() { x >> base.trailing_zeros() } else { x / base }
}

/// Makes a `Generator` a `rand` generator, by reading its outputs as digits.
/// Write `impl_try_rng!(Name, least = 1)` for one that never gives zero.
#[macro_export]
macro_rules! impl_try_rng {
    ($name:ty) => {
        $crate::impl_try_rng!($name, least = 0);
    };
    ($name:ty, least = $least:literal) => {
        impl $crate::rand_core::TryRng for $name {
            type Error = ::core::convert::Infallible;

            #[inline]
            fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
                let base = $crate::Generator::bound(self) - $least;
                $crate::words::next_u32(base, || {
                    Ok($crate::Generator::next_value(self) - $least)
                })
            }

            #[inline]
            fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
                let base = $crate::Generator::bound(self) - $least;
                $crate::words::next_u64(base, || {
                    Ok($crate::Generator::next_value(self) - $least)
                })
            }

            fn try_fill_bytes(
                &mut self,
                bytes: &mut [u8],
            ) -> Result<(), Self::Error> {
                $crate::rand_core::utils::fill_bytes_via_next_word(
                    bytes,
                    || self.try_next_u32(),
                )
            }
        }
    };
}
