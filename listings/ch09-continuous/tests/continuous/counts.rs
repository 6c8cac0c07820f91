//! Geometric, Poisson and binomial counts against statrs. At every parameter
//! the same test must catch a mean that is out by 2% of a standard deviation.

use libm::{expm1, log1p};
use prng_continuous::{
    Binomial, BinomialByWaiting, Exponential, Geometric, Poisson,
    PoissonByWaiting, Ziggurat, ln_poisson,
};
use prng_modern::Pcg32;
use prng_uniform::Scripted;
use rand::distr::Distribution;
use rand::{RngExt, SeedableRng};
use statrs::distribution::{
    self as theory, ContinuousCDF, Discrete, DiscreteCDF,
};

use crate::bins::Bins;

const TOP: u64 = 1 << 53;

fn floats(counts: impl Distribution<u64>) -> impl FnMut(&mut Pcg32) -> f64 {
    move |rng| counts.sample(rng) as f64
}

/// Sums statrs's probabilities, which stay accurate for longer than its CDFs.
/// Where there are few enough counts, each has a bin of its own.
fn summed(mean: f64, deviation: f64, pmf: impl Fn(u64) -> f64) -> Bins {
    let first = (mean - 8.0 * deviation) as u64;
    let counts = first..=(mean + 8.0 * deviation + 20.0) as u64;
    let mut sum = 0.0;
    let sums: Vec<f64> = counts
        .clone()
        .map(|k| {
            sum += pmf(k);
            sum
        })
        .collect();
    let cdf = |x: f64| sums[(x as u64 - first) as usize] / sum;
    if deviation < 50.0 {
        Bins::at(counts.map(|k| k as f64), cdf)
    } else {
        Bins::by_quantiles(cdf, first as f64, *counts.end() as f64)
    }
}

/// From a variance of 10^11, the normal curve is within 10^-6 of the CDF.
fn nearly_normal(mean: f64, deviation: f64) -> Bins {
    let cdf = |x: f64| {
        theory::Normal::standard().cdf((x.floor() - mean + 0.5) / deviation)
    };
    Bins::by_quantiles(cdf, mean - 8.0 * deviation, mean + 8.0 * deviation)
}

fn poisson_bins(mean: f64) -> Bins {
    if mean > 1e11 {
        return nearly_normal(mean, mean.sqrt());
    }
    summed(mean, mean.sqrt(), |k| theory::Poisson::new(mean).unwrap().pmf(k))
}

fn binomial_bins(n: u64, p: f64) -> Bins {
    let mean = n as f64 * p;
    let variance = mean * (1.0 - p);
    if variance > 1e11 {
        nearly_normal(mean, variance.sqrt())
    } else if p < 1e-8 {
        // Le Cam's theorem puts the two within p of each other.
        poisson_bins(mean)
    } else {
        summed(mean, variance.sqrt(), |k| {
            theory::Binomial::new(p, n).unwrap().pmf(k)
        })
    }
}

#[test]
fn poisson() {
    // Strips are one count wide up to a mean of about 36.
    for mean in
        [1e-3, 0.5, 4.0, 30.0, 40.0, 150.5, 2000.0, 1e6, 1e9, 1e12, 1e15]
    {
        let (bins, case) = (poisson_bins(mean), format!("mean {mean:e}"));
        bins.assert_fits(&case, floats(Poisson::new(mean).unwrap()));
        let wrong = if mean < 1.0 {
            mean + 0.02 * mean.sqrt()
        } else {
            mean - 0.02 * mean.sqrt()
        };
        bins.assert_caught(&case, floats(Poisson::new(wrong).unwrap()));
    }
}

#[test]
fn the_usual_faults_of_a_poisson_sampler_would_be_caught() {
    let rounded = |mean: f64, variance: f64| {
        move |rng: &mut Pcg32| {
            (mean + variance.sqrt() * rng.sample(Ziggurat::new())).round()
        }
    };
    poisson_bins(500.0).assert_caught("no skew", rounded(500.0, 500.0));
    poisson_bins(1e15).assert_caught("too wide", rounded(1e15, 1.03e15));
    // A staircase with no rejection: each count stands for its neighbour too.
    let right = Poisson::new(2000.0).unwrap();
    poisson_bins(2000.0).assert_caught("flat steps", |rng| {
        (rng.sample(&right) / 6 * 6 + rng.random_range(0..6)) as f64
    });
}

#[test]
fn binomial() {
    for (n, p) in [
        (1, 0.3),
        (20, 0.5),
        (100, 0.97),
        (400, 0.5),
        (10_000, 0.3),
        (16_000_000, 3.14e-10),
        (1 << 31, 1e-9),
        (1_000_000_000, 0.999),
        (TOP, 1e-15),
        (TOP, 1e-9),
        (TOP, 0.5),
        (TOP, 0.9),
    ] {
        let (bins, case) = (binomial_bins(n, p), format!("n {n}, p {p:e}"));
        bins.assert_fits(&case, floats(Binomial::new(n, p).unwrap()));
        let wrong = p + 0.02 * (p * (1.0 - p) / n as f64).sqrt();
        bins.assert_caught(&case, floats(Binomial::new(n, wrong).unwrap()));
    }
}

#[test]
fn the_failures_are_right_when_nearly_all_succeed() {
    // In the second, n p is rounded by enough to misplace the mode.
    for (n, p) in
        [(TOP, 1.0 - 1e-15), (5_000_000_000_000_000, 0.9999999999999971_f64)]
    {
        let failures = |p| floats(Binomial::new(n, p).unwrap().map(|k| n - k));
        let bins = binomial_bins(n, 1.0 - p);
        bins.assert_fits("p near 1", failures(p));
        bins.assert_caught("the next float", failures(p.next_up()));
    }
}

#[test]
fn by_waiting() {
    for mean in [1e-3, 0.5, 12.0] {
        let (bins, case) = (poisson_bins(mean), format!("mean {mean:e}"));
        bins.assert_fits(&case, floats(PoissonByWaiting::new(mean).unwrap()));
        let wrong = PoissonByWaiting::new(mean + 0.02 * mean.sqrt());
        bins.assert_caught(&case, floats(wrong.unwrap()));
    }
    for (n, p) in [(1, 0.3), (10, 0.9), (1000, 0.004), (TOP, 1e-15)] {
        let (bins, case) = (binomial_bins(n, p), format!("n {n}, p {p:e}"));
        bins.assert_fits(&case, floats(BinomialByWaiting::new(n, p).unwrap()));
        let wrong = p + 0.02 * (p * (1.0 - p) / n as f64).sqrt();
        bins.assert_caught(
            &case,
            floats(BinomialByWaiting::new(n, wrong).unwrap()),
        );
    }
}

#[test]
fn geometric() {
    for p in [0.99, 0.5, 1.0 / 6.0, 1e-3, 1e-9, 1e-10, 1e-17] {
        let cdf = |x: f64| theory::Geometric::new(p).unwrap().cdf(x as u64);
        let (bins, case) =
            (Bins::by_quantiles(cdf, 1.0, 40.0 / p), format!("p {p:e}"));
        bins.assert_fits(&case, floats(Geometric::new(p).unwrap()));
        let wrong = p * (1.0 - 0.02 * (1.0 - p).sqrt());
        bins.assert_caught(&case, floats(Geometric::new(wrong).unwrap()));
    }
}

#[test]
fn a_geometric_is_right_within_a_block() {
    // The rest of the wait is a geometric that is cut short.
    let p = 2e-10;
    let cdf =
        |x: f64| expm1(x * log1p(-p)) / expm1(4_294_967_296.0 * log1p(-p));
    let bins = Bins::by_quantiles(cdf, 1.0, 4_294_967_296.0);
    let rest = Geometric::new(p).unwrap().map(|k| (k - 1) % (1 << 32) + 1);
    bins.assert_fits("the rest", floats(rest));
    bins.assert_caught("a uniform rest", |rng| f64::from(rng.random::<u32>()));
}

#[test]
fn the_low_bits_of_huge_counts_are_uniform() {
    let bins = Bins::at((0..256).map(f64::from), |x| (x + 1.0) / 256.0);
    let low = |k: u64| k % 256;
    bins.assert_fits(
        "geometric",
        floats(Geometric::new(1e-17).unwrap().map(low)),
    );
    bins.assert_fits("Poisson", floats(Poisson::new(1e15).unwrap().map(low)));
    bins.assert_fits(
        "binomial",
        floats(Binomial::new(TOP, 0.9).unwrap().map(low)),
    );
    let one_float =
        Exponential::new(1e-17).unwrap().map(|wait| low(wait as u64));
    bins.assert_caught("a count rounded from one float", floats(one_float));
}

#[test]
fn certain_counts_are_certain() {
    let always = |expected: u64, draw: &dyn Fn(&mut Scripted) -> u64| {
        let random = Pcg32::seed_from_u64(1).random_iter().take(100);
        for word in random.chain([0, u64::MAX]) {
            assert_eq!(draw(&mut Scripted::new([word])), expected);
        }
    };
    always(1, &|rng| rng.sample(Geometric::new(1.0).unwrap()));
    for zero in [0.0, -0.0] {
        always(0, &|rng| rng.sample(Poisson::new(zero).unwrap()));
        always(0, &|rng| rng.sample(PoissonByWaiting::new(zero).unwrap()));
    }
    for (n, p, count) in
        [(0, 0.5, 0), (0, 1.0, 0), (TOP, 0.0, 0), (9, -0.0, 0), (9, 1.0, 9)]
    {
        always(count, &|rng| rng.sample(Binomial::new(n, p).unwrap()));
        always(count, &|rng| rng.sample(BinomialByWaiting::new(n, p).unwrap()));
    }
    always(TOP, &|rng| rng.sample(Binomial::new(TOP, 1.0).unwrap()));
}

#[test]
fn poisson_probabilities_keep_their_digits() {
    // From mpmath, with 60 digits.
    for (k, mean, expected) in [
        (7.0, 0.001, -56.88044831394037),
        (99.0, 120.0, -5.172522834152845),
        (100.0, 120.0, -4.99020127735889),
        (1000.0, 400.0, -320.66363138018136),
        (1e6 + 3000.0, 1e6, -12.323698387635039),
        (1e15, 1e15, -18.188326730660016),
        (1e15 + 3e8, 1e15, -63.188322380660665),
        (1e15 - 123_456_789.0, 1e15, -25.809116357639624),
    ] {
        let error = (ln_poisson(k, mean) - expected).abs();
        assert!(error < 1e-12 + 1e-15 * (k - mean).abs(), "{k}: {error:e}");
    }
}
