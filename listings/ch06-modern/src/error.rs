use thiserror::Error;

/// Why some raw numbers cannot be a generator's state.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum StateError {
    /// Every bit that a recurrence reads is zero.
    #[error("every bit that the recurrence reads is 0, so it gives 0 for ever")]
    AllZero,
    /// A position past the end of the Twister's words.
    #[error("the position must be from 0 to 624, but it is {0}")]
    Position(usize),
    /// A PCG increment that is even.
    #[error("the increment must be odd for a full period, but it is {0}")]
    EvenIncrement(u64),
    /// A long lag and a short one that break `0 < s < r`.
    #[error("the lags must satisfy 0 < s < r, but r = {0} and s = {1}")]
    Lags(usize, usize),
    /// A number of bits, and the most that is allowed.
    #[error("a word must have from 1 to {1} bits, but it has {0}")]
    Width(u32, u32),
    /// A number, and the modulus that it should be below.
    #[error("{0} must be below the modulus, which is {1}")]
    TooLarge(u64, u64),
    /// A state with no words.
    #[error("the state needs at least one word")]
    NoWords,
    /// A carry, and the multiplier that it should be below.
    #[error("the carry must be below a, but it is {0} and a = {1}")]
    Carry(u64, u64),
    /// A state that steps to itself.
    #[error("this state steps to itself, so it gives one word for ever")]
    FixedPoint,
}

/// Why a question about a polynomial has no answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum PolynomialError {
    /// A modulus of 0 or 1.
    #[error("a modulus must have degree 1 or more")]
    Constant,
    /// The degree p, given with numbers that are not the primes of 2^p - 1.
    #[error("those are not the prime factors of 2^{0} - 1")]
    Factors(u64),
}
