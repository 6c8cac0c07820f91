//! The middle-square method, from von Neumann, "Various techniques used in
//! connection with random digits" (1951).

use prng_basics::Generator;

use crate::EarlyError;

/// Von Neumann's generator: square the state and keep the middle digits.
///
/// ```
/// use prng_basics::Generator;
///
/// let mut generator = prng_early::MiddleSquare::new(4, 3567)?;
/// assert_eq!(generator.values(2), [7234, 3307]);
/// # Ok::<(), prng_early::EarlyError>(())
/// ```
///
/// # Copies
/// It is `Copy`, so that the whole generator can serve as a state for
/// [`find_orbit`](prng_basics::find_orbit). `rand_core` advises against that:
/// a generator passed by value is silently copied, and repeats its outputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MiddleSquare {
    state: u64,
    /// The number of digits in the state, which is even.
    width: u32,
}

impl Generator for MiddleSquare {
    fn next_value(&mut self) -> u64 {
        let square = u128::from(self.state).pow(2);
        let without_low_digits = square / 10_u128.pow(self.width / 2);
        self.state = (without_low_digits % self.bound()) as u64;
        self.state
    }

    fn bound(&self) -> u128 {
        10_u128.pow(self.width)
    }
}

impl MiddleSquare {
    /// A generator of `width` digits.
    ///
    /// # Errors
    /// Unless `width` is even and from 2 to 18, and `seed` fits in it.
    pub fn new(width: u32, seed: u64) -> Result<Self, EarlyError> {
        if !width.is_multiple_of(2) || !(2..=18).contains(&width) {
            return Err(EarlyError::Width(width));
        }
        if seed >= 10_u64.pow(width) {
            return Err(EarlyError::Seed { seed, width });
        }
        Ok(Self { state: seed, width })
    }

    /// The seed, or else the latest output.
    pub fn state(&self) -> u64 {
        self.state
    }

    /// The generator one step on: a transition function for `find_orbit`.
    #[must_use]
    pub fn stepped(mut self) -> Self {
        self.next_value();
        self
    }
}

prng_basics::impl_try_rng!(MiddleSquare);
