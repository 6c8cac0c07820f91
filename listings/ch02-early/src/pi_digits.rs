//! A table of digits as a generator. For early methods like this one, see Knuth,
//! *The Art of Computer Programming*, volume 2, section 3.1.

use prng_basics::words;
use rand_core::{TryRng, utils};

use crate::{EarlyError, digits_of_pi};

/// Reads out the first 1,000 digits of pi. It runs out rather than repeat.
///
/// ```
/// let digits: Vec<u8> = prng_early::PiDigits::new(2)?.take(3).collect();
/// assert_eq!(digits, [4, 1, 5]);
/// # Ok::<(), prng_early::EarlyError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PiDigits {
    digits: Vec<u8>,
    offset: usize,
}

impl Iterator for PiDigits {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let digit = *self.digits.get(self.offset)?;
        self.offset += 1;
        Some(digit)
    }
}

impl PiDigits {
    /// Starts at `offset`, where the leading 3 is at offset 0.
    ///
    /// # Errors
    /// If `offset` is 1,000 or more.
    pub fn new(offset: usize) -> Result<Self, EarlyError> {
        let digits = digits_of_pi(1000)?;
        if offset >= digits.len() {
            return Err(EarlyError::Offset(offset));
        }
        Ok(Self { digits, offset })
    }

    /// The offset of the next digit.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Starts at the date, written YYYYMMDD, modulo 901. That leaves at least
    /// 100 digits to read.
    ///
    /// # Errors
    /// If the Gregorian calendar has no such date.
    pub fn from_date(
        year: u16,
        month: u8,
        day: u8,
    ) -> Result<Self, EarlyError> {
        if !(1..=days_in(year, month)).contains(&day) {
            return Err(EarlyError::Date(year, month, day));
        }
        let date = 10_000 * year as usize + 100 * month as usize + day as usize;
        Self::new(date % 901)
    }
}

fn days_in(year: u16, month: u8) -> u8 {
    let leap =
        year.is_multiple_of(if year.is_multiple_of(100) { 400 } else { 4 });
    match month {
        2 => 28 + u8::from(leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    }
}

impl PiDigits {
    fn next_digit(&mut self) -> Result<u64, EarlyError> {
        self.next().map(u64::from).ok_or(EarlyError::OutOfDigits)
    }
}

impl TryRng for PiDigits {
    type Error = EarlyError;

    fn try_next_u32(&mut self) -> Result<u32, EarlyError> {
        words::next_u32(10, || self.next_digit())
    }

    fn try_next_u64(&mut self) -> Result<u64, EarlyError> {
        words::next_u64(10, || self.next_digit())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), EarlyError> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u32())
    }
}
