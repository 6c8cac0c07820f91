use thiserror::Error;

/// Why a generator of this chapter cannot be made, or cannot go on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum EarlyError {
    /// More digits of pi were asked for than the method is checked for.
    #[error("{0} digits of pi were asked for, but the limit is 10,000")]
    TooManyDigits(usize),
    /// The offset lies past the last digit.
    #[error("offset {0} is past the 1,000 digits of pi on hand")]
    Offset(usize),
    /// Every digit of pi on hand has been used.
    #[error("the 1,000 digits of pi have run out")]
    OutOfDigits,
    /// The calendar has no such year, month and day.
    #[error("{0:04}-{1:02}-{2:02} is not a date")]
    Date(u16, u8, u8),
    /// A middle square cannot be this wide.
    #[error("a middle square needs an even width from 2 to 18, not {0}")]
    Width(u32),
    /// The seed has more digits than the middle square.
    #[error("the seed {seed} has more than {width} digits")]
    Seed {
        /// The seed given.
        seed: u64,
        /// The generator's number of digits.
        width: u32,
    },
}
