//! The combined multiple recursive generator MRG32k3a. See L'Ecuyer, "Good
//! parameters and implementations for combined multiple recursive random number
//! generators" (1999), and for its streams L'Ecuyer, Simard, Chen and Kelton,
//! "An object-oriented random-number package with many long streams and
//! substreams" (2002).

use std::array;

use num_bigint::BigUint;
use prng_basics::Generator;
use prng_lcg::Lcg;
use rand_core::{SeedableRng, utils};

use crate::StateError;

/// The modulus of the first component, 2^32 - 209.
pub const M1: u64 = 4_294_967_087;
/// The modulus of the second, 2^32 - 22,853.
pub const M2: u64 = 4_294_944_443;
/// What multiplies each of a component's last three values, oldest first.
const A1: [u64; 3] = [M1 - 810_728, 1_403_580, 0];
const A2: [u64; 3] = [M2 - 1_370_589, 0, 527_612];

/// The sum of three products, modulo `m`. Every number is below 2^32.
#[inline]
fn dot(a: [u64; 3], x: [u64; 3], m: u64) -> u64 {
    (a[0] * x[0] % m + a[1] * x[1] % m + a[2] * x[2] % m) % m
}

/// MRG32k3a, whose outputs are from 1 to `M1`. Its fractions are R's.
///
/// ```
/// use prng_basics::Generator;
/// use prng_modern::Mrg32k3a;
///
/// // RNGkind("L'Ecuyer-CMRG"); set.seed(42); runif(1)
/// assert_eq!(Mrg32k3a::new(42).next_unit(), 0.17384558454153168);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mrg32k3a {
    x: [u64; 3],
    y: [u64; 3],
}

impl Generator for Mrg32k3a {
    #[inline]
    fn next_value(&mut self) -> u64 {
        let (x, y) = (dot(A1, self.x, M1), dot(A2, self.y, M2));
        self.x = [self.x[1], self.x[2], x];
        self.y = [self.y[1], self.y[2], y];
        if x > y { x - y } else { x + M1 - y }
    }

    #[inline]
    fn bound(&self) -> u128 {
        u128::from(M1) + 1
    }

    // R multiplies, and dividing would sometimes differ in the last bit.
    fn next_unit(&mut self) -> f64 {
        self.next_value() as f64 * (1.0 / (M1 + 1) as f64)
    }
}

prng_basics::impl_try_rng!(Mrg32k3a, least = 1);

impl Mrg32k3a {
    /// Seeds as R's `set.seed` does.
    pub fn new(seed: u32) -> Self {
        let mut lcg = Lcg::new(69_069, 1, 1 << 32, seed.into())
            .expect("the constants and the seed are below the modulus");
        lcg.jump(50);
        let values = std::iter::repeat_with(|| lcg.next_value());
        let words: Vec<u64> = values.filter(|&w| w < M2).take(6).collect();
        // The LCG has full period, so at most one of its words is zero.
        Self {
            x: [words[0], words[1], words[2]],
            y: [words[3], words[4], words[5]],
        }
    }

    /// Goes on from the last three values of each component, oldest first.
    ///
    /// # Errors
    /// If a value is not below its modulus, or a component is all zero.
    pub fn from_state(x: [u64; 3], y: [u64; 3]) -> Result<Self, StateError> {
        for (values, m) in [(x, M1), (y, M2)] {
            if let Some(&value) = values.iter().find(|&&value| value >= m) {
                return Err(StateError::TooLarge(value, m));
            } else if values == [0; 3] {
                return Err(StateError::AllZero);
            }
        }
        Ok(Self { x, y })
    }

    /// The two components, as `from_state` takes them.
    pub fn state(&self) -> ([u64; 3], [u64; 3]) {
        (self.x, self.y)
    }
}

/// The distance from one stream to the next.
pub const STREAM: u128 = 1 << 127;
/// The distance from one substream to the next.
pub const SUBSTREAM: u128 = 1 << 76;

/// A component after so many steps, by squaring its matrix.
fn after(a: [u64; 3], m: u64, mut x: [u64; 3], steps: &BigUint) -> [u64; 3] {
    let mut rows = [[0, 1, 0], [0, 0, 1], a];
    for k in 0..steps.bits() {
        if steps.bit(k) {
            x = rows.map(|row| dot(row, x, m));
        }
        let column = |j: usize| rows.map(|row| row[j]);
        rows = rows.map(|row| array::from_fn(|j| dot(row, column(j), m)));
    }
    x
}

impl Mrg32k3a {
    /// Skips `steps` outputs, in time proportional to `log(steps)`.
    pub fn jump(&mut self, steps: impl Into<BigUint>) {
        let steps: BigUint = steps.into();
        self.x = after(A1, M1, self.x, &steps);
        self.y = after(A2, M2, self.y, &steps);
    }
}

/// Six little-endian words, each brought into the range from 1 to `M2 - 1`.
impl SeedableRng for Mrg32k3a {
    type Seed = [u8; 24];

    fn from_seed(bytes: [u8; 24]) -> Self {
        let words: [u32; 6] = utils::read_words(&bytes);
        let [a, b, c, d, e, f] = words.map(|w| 1 + u64::from(w) % (M2 - 1));
        Self { x: [a, b, c], y: [d, e, f] }
    }
}
