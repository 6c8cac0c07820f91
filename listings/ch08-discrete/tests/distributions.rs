//! Each sampler against statrs's distribution function. Every test also shows
//! that it would have caught some samplers that are slightly wrong.

use prng_discrete::{
    AliasTable, Bernoulli, BinarySearch, DiscreteError, LinearScan,
    Permutation, SumTree,
};
use prng_modern::Pcg32;
use prng_uniform::up_to;
use rand::distr::Distribution;
use rand::{RngExt, SeedableRng};
use statrs::distribution::{
    self as law, Categorical, ChiSquared, ContinuousCDF, DiscreteCDF,
};

/// A chi-squared test on a million draws from `0..n`, which a right sampler
/// fails once in a million seeds.
fn fits(
    mut draw: impl FnMut(&mut Pcg32) -> usize,
    n: usize,
    cdf: impl Fn(u64) -> f64,
) -> bool {
    const DRAWS: u32 = 1_000_000;
    let mut rng = Pcg32::seed_from_u64(1);
    let mut counts: Vec<f64> = vec![0.0; n];
    (0..DRAWS).for_each(|_| counts[draw(&mut rng)] += 1.0);
    let (mut statistic, mut below): (f64, f64) = (0.0, 0.0);
    for (outcome, count) in (0..).zip(counts) {
        let expected: f64 = f64::from(DRAWS) * (cdf(outcome) - below);
        statistic += (count - expected).powi(2) / expected;
        below = cdf(outcome);
    }
    ChiSquared::new((n - 1) as f64).unwrap().sf(statistic) > 1e-6
}

#[track_caller]
fn check<D: Distribution<usize>>(new: fn(&[f64]) -> Result<D, DiscreteError>) {
    let passes = |used: &[f64], meant: &[f64]| {
        let (sampler, law) =
            (new(used).unwrap(), Categorical::new(meant).unwrap());
        fits(|rng| rng.sample(&sampler), meant.len(), |k| law.cdf(k))
    };
    let example = [0.1, 0.3, 0.2, 0.4];
    assert!(passes(&example, &example));
    assert!(!passes(&[0.103, 0.297, 0.2, 0.4], &example), "missed a moved cut");

    let tails = [2.0, 20.0, 300.0, 4000.0, 9000.0, 5000.0, 700.0, 30.0, 2.0];
    assert!(passes(&tails, &tails));
    for end in [0, 8] {
        let mut cropped = tails;
        cropped[end] = 0.0;
        assert!(!passes(&cropped, &tails), "missed a lost tail");
    }

    let harmonic: Vec<f64> = (1..=300).map(|k| 1.0 / f64::from(k)).collect();
    assert!(passes(&harmonic, &harmonic));
}

#[test]
fn linear_scan() {
    check(LinearScan::new);
}

#[test]
fn binary_search() {
    check(BinarySearch::new);
}

#[test]
fn alias_table() {
    check(AliasTable::new);
}

#[test]
fn sum_tree() {
    check(|weights| Ok(SumTree::new(weights)?.map(Result::unwrap)));
}

#[test]
fn sum_tree_after_every_weight_has_changed() {
    check(|weights| {
        let mut tree = SumTree::new(&vec![1e17; weights.len()])?;
        for (index, &weight) in weights.iter().enumerate() {
            tree.set(index, weight).unwrap();
        }
        Ok(tree.map(Result::unwrap))
    });
}

#[test]
fn bernoulli() {
    for (p, wrong) in [(0.4, 0.404), (1e-4, 0.0), (0.9999, 1.0)] {
        let law = law::Bernoulli::new(p).unwrap();
        let passes = |p: f64| {
            let coin = Bernoulli::new(p).unwrap();
            fits(|rng| rng.sample(coin).into(), 2, |k| law.cdf(k))
        };
        assert!(passes(p) && !passes(wrong), "p = {p}");
    }
}

#[test]
fn permutations() {
    /// The order's place in the alphabetical list of all 120.
    fn rank(order: [usize; 5]) -> usize {
        let smaller_later =
            |i: usize| order[i..].iter().filter(|&&x| x < order[i]).count();
        (0..5).fold(0, |rank, i| rank * (5 - i) + smaller_later(i))
    }
    let law = law::DiscreteUniform::new(0, 119).unwrap();
    let cdf = |k: u64| law.cdf(k as i64);
    assert!(fits(|rng| rank(rng.sample(Permutation)), 120, cdf));

    let naive = |rng: &mut Pcg32| {
        let mut order = [0, 1, 2, 3, 4];
        (0..5).for_each(|place| order.swap(place, up_to(rng, 4) as usize));
        rank(order)
    };
    assert!(!fits(naive, 120, cdf));
}
