//! Testing against a stated distribution, by the randomised probability
//! integral transform. See Brockwell, "Universal residuals: a multivariate
//! transformation" (2007).

use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;

use libm::{erfc, exp, expm1};
use prng_basics::{Generator, SplitMix64};
use prng_continuous::likely_counts;

use crate::tails::ln_poisson;
use crate::{FitError, Sample, Tally};

// ANCHOR: law
/// A distribution that values are said to follow.
///
/// ```
/// let two_dice = prng_fit::Law::dice(2, 6)?;
/// assert_eq!((two_dice.cdf(4.0) * 36.0).round(), 6.0);
/// # Ok::<(), prng_fit::FitError>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Law(Shape);

#[derive(Debug, Clone, PartialEq)]
enum Shape {
    Normal {
        mean: f64,
        sd: f64,
    },
    Uniform {
        low: f64,
        high: f64,
    },
    Exponential {
        rate: f64,
    },
    /// `cumulative[i]` is the chance of a whole number up to `first + i`.
    Discrete {
        first: f64,
        cumulative: Vec<f64>,
    },
}

impl Law {
    /// The chance of a value of at most `x`.
    pub fn cdf(&self, x: f64) -> f64 {
        match &self.0 {
            Shape::Normal { mean, sd } => erfc((mean - x) / sd / SQRT_2) / 2.0,
            Shape::Uniform { low, high } => {
                ((x - low) / (high - low)).clamp(0.0, 1.0)
            }
            Shape::Exponential { rate } => -expm1(-rate * x.max(0.0)),
            Shape::Discrete { first, .. } if x < *first => 0.0,
            Shape::Discrete { first, cumulative } => {
                cumulative.get((x - first) as usize).copied().unwrap_or(1.0)
            }
        }
    }
}
// ANCHOR_END: law

// ANCHOR: continuous
impl Law {
    /// The normal distribution with this mean and standard deviation.
    ///
    /// # Errors
    /// Unless both are finite, and `sd` is positive.
    pub fn normal(mean: f64, sd: f64) -> Result<Self, FitError> {
        FitError::unless(mean.is_finite(), "the mean", "finite", mean)?;
        check_positive("the standard deviation", sd)?;
        Ok(Self(Shape::Normal { mean, sd }))
    }

    /// Real numbers, uniform from `low` to `high`.
    ///
    /// # Errors
    /// Unless the width is finite and positive.
    pub fn uniform(low: f64, high: f64) -> Result<Self, FitError> {
        check_positive("the width", high - low)?;
        Ok(Self(Shape::Uniform { low, high }))
    }

    /// The exponential distribution, whose mean is `1 / rate`.
    ///
    /// # Errors
    /// Unless the rate is finite and positive.
    pub fn exponential(rate: f64) -> Result<Self, FitError> {
        check_positive("the rate", rate)?;
        Ok(Self(Shape::Exponential { rate }))
    }
}

fn check_positive(name: &'static str, x: f64) -> Result<(), FitError> {
    FitError::unless(x > 0.0 && x.is_finite(), name, "finite and positive", x)
}
// ANCHOR_END: continuous

// ANCHOR: dice
impl Law {
    /// The total of `count` fair dice, each numbered from 1 to `sides`.
    ///
    /// # Errors
    /// Unless there are 1 to 100 dice, of at least 2 sides, whose total is at
    /// most 10,000.
    pub fn dice(count: usize, sides: usize) -> Result<Self, FitError> {
        let is_few = (1..=100).contains(&count);
        FitError::unless(is_few, "the dice", "from 1 to 100", count as f64)?;
        let is_small = (2..=10_000 / count).contains(&sides);
        let rule = "at least 2, and at most 10,000 on all the dice";
        FitError::unless(is_small, "the sides", rule, sides as f64)?;
        let mut ways = vec![1.0];
        for _ in 0..count {
            let mut next = vec![0.0; ways.len() + sides - 1];
            for (total, way) in ways.iter().enumerate() {
                (0..sides).for_each(|face| next[total + face] += way);
            }
            ways = next;
        }
        Self::weights(count as i64, &ways)
    }
}
// ANCHOR_END: dice

// ANCHOR: discrete
impl Law {
    /// The whole numbers from `first` on, in proportion to their `weights`.
    ///
    /// # Errors
    /// If a weight is negative or NaN, if fewer than two are positive, or if
    /// their sum is infinite.
    pub fn weights(first: i64, weights: &[f64]) -> Result<Self, FitError> {
        let mut cumulative = Vec::new();
        let mut sum = 0.0;
        for &weight in weights {
            FitError::unless(weight >= 0.0, "a weight", "at least 0", weight)?;
            sum += weight;
            cumulative.push(sum);
        }
        check_positive("the sum of the weights", sum)?;
        let possible = weights.iter().filter(|&&weight| weight > 0.0).count();
        let name = "the number of positive weights";
        FitError::unless(possible > 1, name, "at least 2", possible as f64)?;
        cumulative.iter_mut().for_each(|part| *part /= sum);
        Ok(Self(Shape::Discrete { first: first as f64, cumulative }))
    }

    /// The Poisson distribution, as far out as a float can tell from nothing.
    ///
    /// # Errors
    /// Unless the mean is from 1e-9 to 1e9.
    pub fn poisson(mean: f64) -> Result<Self, FitError> {
        let is_valid = (1e-9..=1e9).contains(&mean);
        FitError::unless(is_valid, "the mean", "from 1e-9 to 1e9", mean)?;
        let counts = likely_counts(mean, mean);
        let first = *counts.start() as i64;
        let chance = |k: u64| exp(ln_poisson(k as f64, mean));
        let chances: Vec<f64> = counts.map(chance).collect();
        Self::weights(first, &chances)
    }
}
// ANCHOR_END: discrete

// ANCHOR: tally
impl Law {
    /// Whether the values are whole numbers.
    pub fn is_discrete(&self) -> bool {
        matches!(self.0, Shape::Discrete { .. })
    }

    /// Sets `counts` of the whole numbers from `first` on beside their
    /// chances. The two bins at the ends take in all that lies beyond them.
    ///
    /// # Errors
    /// As for [`Tally::new`].
    pub fn tally(
        &self,
        first: i64,
        counts: Vec<u64>,
    ) -> Result<Tally, FitError> {
        let mut edges = vec![0.0];
        let edge = |bin: usize| self.cdf(first as f64 + bin as f64 - 0.5);
        edges.extend((1..counts.len()).map(edge));
        edges.push(1.0);
        let chances = edges.windows(2).map(|pair| pair[1] - pair[0]);
        Tally::new(counts, chances.collect())
    }
}
// ANCHOR_END: tally

// ANCHOR: transform
/// Any seed would do, so long as the values under test did not come from it.
const DITHER_SEED: u64 = 0x6469_7468_6572_2121;

impl Law {
    /// Turns values that follow this law into uniform ones. Each is given as
    /// the interval that would have been rounded to it.
    ///
    /// # Errors
    /// If an interval is reversed, or has NaN at an end.
    pub fn transform(
        &self,
        intervals: impl IntoIterator<Item = RangeInclusive<f64>>,
    ) -> Result<Sample, FitError> {
        let mut dither = SplitMix64::new(DITHER_SEED);
        let mut units = Vec::new();
        for (index, interval) in intervals.into_iter().enumerate() {
            let (&start, &end) = (interval.start(), interval.end());
            if interval.is_empty() {
                return Err(FitError::OutOfRange { index, value: start });
            }
            let (low, high) = (self.cdf(start), self.cdf(end));
            units.push(low + (high - low) * dither.next_unit());
        }
        Sample::from_units(&units)
    }
}
// ANCHOR_END: transform
