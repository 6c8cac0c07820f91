//! Decides whether a million draws came from a given distribution.

use prng_modern::Pcg32;
use prng_uniform::Unit;
use rand::{RngExt, SeedableRng};
use statrs::distribution::{ChiSquared, ContinuousCDF};

pub const DRAWS: u32 = 1_000_000;
/// A right sampler must score above this, and a wrong one below it.
pub const THRESHOLD: f64 = 1e-5;
/// The body has 64 equal bins. The first and the last are halved this many
/// times, so that the outermost bins expect 15 draws each.
const HALVINGS: usize = 10;

pub fn unit(rng: &mut Pcg32) -> f64 {
    rng.sample(Unit)
}

/// The chi-squared p-value of some counts, each with its probability.
pub fn p_value(bins: impl Iterator<Item = (u32, f64)>) -> f64 {
    let (mut statistic, mut freedom) = (0.0, -1.0);
    for (count, probability) in bins {
        let expected = f64::from(DRAWS) * probability;
        statistic += (f64::from(count) - expected).powi(2) / expected;
        freedom += 1.0;
    }
    ChiSquared::new(freedom).unwrap().sf(statistic)
}

/// The lesser of two p-values: for the whole range, and for the tails alone,
/// where a fault in a few draws is not drowned by the rest.
fn score(
    cdf: impl Fn(f64) -> f64,
    mut draw: impl FnMut(&mut Pcg32) -> f64,
) -> f64 {
    let mut rng = Pcg32::seed_from_u64(1958);
    let (mut body, mut tails) = ([0; 64], [[0; HALVINGS + 1]; 2]);
    for _ in 0..DRAWS {
        let x = draw(&mut rng);
        assert!(x.is_finite());
        let u = cdf(x);
        body[((64.0 * u) as usize).min(63)] += 1;
        let distance = 64.0 * u.min(1.0 - u);
        if distance < 1.0 {
            let depth = (-libm::log2(distance) as usize).min(HALVINGS);
            tails[usize::from(u > 0.5)][depth] += 1;
        }
    }
    let share = |depth: usize| 1.0 / f64::from(64 << HALVINGS.min(depth + 1));
    let outer = tails.iter().flat_map(|tail| {
        tail.iter().enumerate().map(|(depth, &count)| (count, share(depth)))
    });
    let middle = (body[1..63].iter().sum(), 62.0 / 64.0);
    let whole = p_value(body.into_iter().map(|count| (count, 1.0 / 64.0)));
    whole.min(p_value(outer.chain([middle])))
}

#[track_caller]
pub fn assert_fits(
    cdf: impl Fn(f64) -> f64,
    draw: impl FnMut(&mut Pcg32) -> f64,
) {
    let score = score(cdf, draw);
    assert!(score > THRESHOLD, "a right sampler failed: p = {score:e}");
}

#[track_caller]
pub fn assert_caught(
    cdf: impl Fn(f64) -> f64,
    draw: impl FnMut(&mut Pcg32) -> f64,
) {
    let score = score(cdf, draw);
    assert!(score < THRESHOLD, "a wrong sampler passed: p = {score:e}");
}
