//! Truncated and correlated normals against statrs.

use libm::{exp, log};
use prng_continuous::{MultivariateNormal, TruncatedNormal};
use rand::RngExt;
use statrs::distribution::{self as theory, ContinuousCDF};

use crate::bins::Bins;
use crate::judge::unit;

const INFINITY: f64 = f64::INFINITY;

/// For an interval whose middle is not below zero.
fn truncated_bins(a: f64, b: f64) -> Bins {
    let tail = |x: f64| theory::Normal::standard().sf(x);
    let cdf = |x: f64| (tail(a) - tail(x)) / (tail(a) - tail(b));
    Bins::by_quantiles(cdf, a.max(-8.0), b.min(a.max(0.0) + 8.0))
}

#[test]
fn truncated() {
    for (a, b) in [
        (-INFINITY, INFINITY),
        (-1.5, 2.0),
        (-1.0, 1.0),
        (-1.0, INFINITY),
        (0.0, INFINITY),
        (0.0, 1e-6),
        (3.0, 3.5),
        (10.0, 11.0),
        (10.0, INFINITY),
        (30.0, INFINITY),
    ] {
        let (bins, case) = (truncated_bins(a, b), format!("{a} to {b}"));
        let right =
            TruncatedNormal::new(5.0, 2.0, 5.0 + 2.0 * a, 5.0 + 2.0 * b)
                .unwrap();
        bins.assert_fits(&case, |rng| (rng.sample(right) - 5.0) / 2.0);
        let mirrored = TruncatedNormal::new(0.0, 1.0, -b, -a).unwrap();
        bins.assert_fits(&case, |rng| -rng.sample(mirrored));
        // A mean out by a fiftieth of what can be seen from the interval.
        let shift = 0.02 * a.max(1.0).max(4.0 / (b - a));
        let wrong = TruncatedNormal::new(shift, 1.0, a, b).unwrap();
        bins.assert_caught(&case, |rng| rng.sample(wrong));
    }
    truncated_bins(10.0, INFINITY).assert_caught("no rejection", |rng| {
        10.0 - log(1.0 - unit(rng)) / 10.0
    });
}

#[test]
fn beyond_the_reach_of_any_cdf_the_excess_is_exponential() {
    let bins = Bins::by_quantiles(|x| 1.0 - exp(-x), 1e-9, 40.0);
    for a in [1e4, 1e99] {
        let right = TruncatedNormal::new(-a, 1.0, 0.0, INFINITY).unwrap();
        bins.assert_fits("far out", |rng| a * rng.sample(right));
        bins.assert_caught("far out", |rng| 1.02 * a * rng.sample(right));
    }
}

#[test]
fn every_mixture_of_correlated_normals_is_the_right_normal() {
    let means = [1.0, -2.0, 300.0];
    let matrix = |last: f64| {
        [vec![4.0, -1.0, 3.0], vec![-1.0, 1.0, last], vec![3.0, last, 9.0]]
    };
    let covariance = matrix(0.5);
    let right = MultivariateNormal::new(&means, &covariance).unwrap();
    let dot = |a: &[f64], b: &[f64]| -> f64 {
        a.iter().zip(b).map(|(x, y)| x * y).sum()
    };
    // These six determine all six entries of the matrix.
    for mix in [
        [1.0, 0.0, 0.0],
        [0.0, 1.0, 0.0],
        [0.0, 0.0, 1.0],
        [1.0, 2.0, 0.0],
        [3.0, 0.0, -2.0],
        [0.0, 3.0, -1.0],
    ] {
        let variance =
            dot(&mix, &covariance.each_ref().map(|row| dot(row, &mix)));
        let law =
            theory::Normal::new(dot(&mix, &means), variance.sqrt()).unwrap();
        let bins = Bins::by_quantiles(|x| law.cdf(x), -1e3, 1e3);
        bins.assert_fits(&format!("{mix:?}"), |rng| {
            dot(&mix, &rng.sample(&right))
        });
        let stretched = covariance
            .clone()
            .map(|row| row.iter().map(|x| 1.03 * x).collect());
        let wrong =
            if mix[1] * mix[2] == 0.0 { stretched } else { matrix(0.6) };
        let wrong = MultivariateNormal::new(&means, &wrong).unwrap();
        bins.assert_caught(&format!("{mix:?}"), |rng| {
            dot(&mix, &rng.sample(&wrong))
        });
    }
}
