use thiserror::Error;

/// Why some numbers do not make a linear congruential generator.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum LcgError {
    /// The modulus, which is below 2 or above 2^64.
    #[error("the modulus must be from 2 to 2^64, but m = {0}")]
    Modulus(u128),
    /// The multiplier and the modulus, which break `0 < a < m`.
    #[error("the multiplier must satisfy 0 < a < m, but a = {0} and m = {1}")]
    Multiplier(u64, u128),
    /// The increment and the modulus, which break `c < m`.
    #[error("the increment must satisfy 0 <= c < m, but c = {0} and m = {1}")]
    Increment(u64, u128),
    /// The seed and the modulus, which break `seed < m`.
    #[error("the seed must be below the modulus, but seed = {0} and m = {1}")]
    Seed(u64, u128),
    /// There is no increment, and the seed is zero modulo `m`.
    #[error("with c = 0, a seed of 0 or a multiple of m gives 0 for ever")]
    StuckAtZero,
}
