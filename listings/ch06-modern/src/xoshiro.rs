//! xoshiro256++ and xoshiro256**: a linear engine and a nonlinear scrambler.
//! See Blackman and Vigna, "Scrambled linear pseudorandom number generators"
//! (2021).

use std::array;
use std::convert::Infallible;
use std::marker::PhantomData;

use num_bigint::BigUint;
use prng_basics::{Generator, SplitMix64};
use rand_core::{SeedableRng, TryRng, utils};

use crate::{Polynomial, StateError, minimal_polynomial};

/// The linear engine: five xors, a shift and a rotation.
#[inline]
pub fn step(s: &mut [u64; 4]) {
    let shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = s[3].rotate_left(45);
}

/// The engine's characteristic polynomial, of degree 256.
pub fn characteristic_polynomial() -> Polynomial {
    minimal_polynomial([1, 0, 0, 0], step)
}

/// An output function for the engine.
pub trait Scrambler {
    /// The output that a state gives.
    fn output(s: [u64; 4]) -> u64;
}

/// Add, rotate, add.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlusPlus;

impl Scrambler for PlusPlus {
    #[inline]
    fn output(s: [u64; 4]) -> u64 {
        s[0].wrapping_add(s[3]).rotate_left(23).wrapping_add(s[0])
    }
}

/// Multiply, rotate, multiply.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct StarStar;

impl Scrambler for StarStar {
    #[inline]
    fn output(s: [u64; 4]) -> u64 {
        s[1].wrapping_mul(5).rotate_left(7).wrapping_mul(9)
    }
}

/// The engine behind a scrambler, with period 2^256 - 1.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::Xoshiro256PlusPlus;
///
/// let mut xoshiro = Xoshiro256PlusPlus::new(42);
/// assert_eq!(xoshiro.next_value(), 15_021_278_609_987_233_951);
/// xoshiro.jump(998_u32);
/// assert_eq!(xoshiro.next_value(), 11_812_103_565_718_292_368);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Xoshiro256<S> {
    state: [u64; 4],
    scrambler: PhantomData<S>,
}

/// xoshiro256++, equal to `rand_xoshiro`'s.
pub type Xoshiro256PlusPlus = Xoshiro256<PlusPlus>;
/// xoshiro256**, equal to `rand_xoshiro`'s.
pub type Xoshiro256StarStar = Xoshiro256<StarStar>;

impl<S: Scrambler> Generator for Xoshiro256<S> {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let output = S::output(self.state);
        step(&mut self.state);
        output
    }

    fn bound(&self) -> u128 {
        1 << 64
    }
}

impl<S> Xoshiro256<S> {
    /// Fills the state from SplitMix64, whose four words all differ.
    pub fn new(seed: u64) -> Self {
        let mut seeder = SplitMix64::new(seed);
        let state = array::from_fn(|_| seeder.next_value());
        Self { state, scrambler: PhantomData }
    }

    /// A generator whose first output is made from `state`.
    ///
    /// # Errors
    /// If all four words are zero.
    pub fn from_state(state: [u64; 4]) -> Result<Self, StateError> {
        if state == [0; 4] {
            return Err(StateError::AllZero);
        }
        Ok(Self { state, scrambler: PhantomData })
    }

    /// The state that the next output will be made from.
    pub fn state(&self) -> [u64; 4] {
        self.state
    }

    /// Skips `steps` outputs, in time proportional to `log(steps)`.
    pub fn jump(&mut self, steps: impl Into<BigUint>) {
        let jump = characteristic_polynomial()
            .power_of_z(steps)
            .expect("the degree is 256");
        self.state = jump.apply(self.state, step);
    }
}

impl<S: Scrambler> TryRng for Xoshiro256<S> {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_value() >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_value())
    }

    #[inline]
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

impl<S> SeedableRng for Xoshiro256<S> {
    type Seed = [u8; 32];

    /// This cannot fail, so 32 zeros stand for the seed 0 of `new`.
    fn from_seed(bytes: [u8; 32]) -> Self {
        Self::from_state(utils::read_words(&bytes)).unwrap_or(Self::new(0))
    }

    fn seed_from_u64(seed: u64) -> Self {
        Self::new(seed)
    }
}
