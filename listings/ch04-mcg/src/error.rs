use thiserror::Error;

/// Why some numbers do not make a multiplicative generator.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum McgError {
    /// The modulus, which is not prime.
    #[error("the modulus must be prime, and {0} is not")]
    NotPrime(u64),
    /// The multiplier and the modulus, which break `0 < a < m`.
    #[error("the multiplier must satisfy 0 < a < m, but a = {0} and m = {1}")]
    Multiplier(u64, u64),
    /// The seed is zero modulo `m`.
    #[error("a seed of 0 or a multiple of m gives 0 for ever")]
    StuckAtZero,
}
