//! The gamma family against statrs. At every parameter the same test must
//! catch a sampler that is slightly wrong.

use libm::{exp, log};
use prng_continuous::{Beta, Gamma, StudentT, Ziggurat};
use rand::RngExt;
use statrs::distribution::{self as theory, ContinuousCDF};
use statrs::function::beta::ln_beta;
use statrs::function::gamma::ln_gamma;

use crate::bins::Bins;
use crate::judge::unit;

/// statrs gives 0 for a tiny `x`, where the first term of the series is exact.
fn gamma_cdf(shape: f64, x: f64) -> f64 {
    if x < 1e-12 {
        exp(shape * log(x) - ln_gamma(shape + 1.0))
    } else {
        theory::Gamma::new(shape, 1.0).unwrap().cdf(x)
    }
}

fn gamma_bins(shape: f64) -> Bins {
    let reach = 8.0 * shape.sqrt() + 20.0;
    Bins::by_quantiles(
        |x| gamma_cdf(shape, x),
        (shape - reach).max(1e-300),
        shape + reach,
    )
}

fn nudged(shape: f64) -> f64 {
    shape + 0.02 * shape.min(shape.sqrt())
}

#[test]
fn gamma() {
    for shape in [1e-3, 0.1, 0.5, 0.999, 1.0, 1.001, 2.5, 30.0, 1e4, 1e9] {
        let (bins, case) = (gamma_bins(shape), format!("shape {shape:e}"));
        let right = Gamma::new(shape, 4.0).unwrap();
        bins.assert_fits(&case, |rng| rng.sample(right) / 4.0);
        bins.assert_fits(&case, |rng| exp(right.sample_ln(rng)) / 4.0);
        let wrong = Gamma::new(nudged(shape), 1.0).unwrap();
        bins.assert_caught(&case, |rng| rng.sample(wrong));
    }
}

#[test]
fn the_greatest_shape_is_normal() {
    let bins =
        Bins::by_quantiles(|z| theory::Normal::standard().cdf(z), -8.0, 8.0);
    let gamma = Gamma::new(1e18, 1.0).unwrap();
    bins.assert_fits("shape 1e18", |rng| (rng.sample(gamma) - 1e18) / 1e9);
    bins.assert_caught("too wide", |rng| (rng.sample(gamma) - 1e18) / 0.99e9);
}

#[test]
fn the_cube_without_rejection_would_be_caught() {
    let d = 4.0 - 1.0 / 3.0_f64;
    gamma_bins(4.0).assert_caught("no rejection", |rng| {
        d * (1.0 + rng.sample(Ziggurat::new()) / (9.0 * d).sqrt()).powi(3)
    });
}

#[test]
fn a_large_scale_rescues_draws_that_would_have_been_zero() {
    let (shape, scale) = (1e-3, 1e300);
    let cdf =
        |x: f64| exp(shape * (log(x) - log(scale)) - ln_gamma(shape + 1.0));
    let bins = Bins::by_quantiles(cdf, 1e-300, 1e280);
    let right = Gamma::new(shape, scale).unwrap();
    bins.assert_fits("scaled early", |rng| rng.sample(right));
    let unscaled = Gamma::new(shape, 1.0).unwrap();
    bins.assert_caught("scaled late", |rng| rng.sample(unscaled) * scale);
}

#[test]
fn chi_squared() {
    for df in [1.0, 2.0, 7.0, 1000.0] {
        let law = theory::ChiSquared::new(df).unwrap();
        let bins = Bins::by_quantiles(|x| law.cdf(x), 1e-11, 2.0 * df + 50.0);
        let with = |df| Gamma::chi_squared(df).unwrap();
        let (right, wrong) = (with(df), with(nudged(df)));
        bins.assert_fits(&format!("df {df}"), |rng| rng.sample(right));
        bins.assert_caught(&format!("df {df}"), |rng| rng.sample(wrong));
    }
}

fn beta_bins(alpha: f64, beta: f64) -> Bins {
    let law = theory::Beta::new(alpha, beta).unwrap();
    let cdf = |x: f64| {
        if x < 1e-12 {
            exp(alpha * log(x) - ln_beta(alpha, beta)) / alpha
        } else {
            law.cdf(x)
        }
    };
    Bins::by_quantiles(cdf, 1e-300, 1.0 - 1e-12)
}

#[test]
fn beta() {
    for (alpha, beta) in [
        (1e-3, 1e-3),
        (0.5, 0.5),
        (1.0, 1.0),
        (2.0, 5.0),
        (0.01, 40.0),
        (3.0, 0.2),
        (3000.0, 1000.0),
    ] {
        let (bins, case) = (beta_bins(alpha, beta), format!("{alpha}, {beta}"));
        let right = Beta::new(alpha, beta).unwrap();
        bins.assert_fits(&case, |rng| rng.sample(right));
        // The smaller shape is the one that the draws say most about.
        let wrong = if alpha < beta {
            Beta::new(nudged(nudged(alpha)), beta)
        } else {
            Beta::new(alpha, nudged(nudged(beta)))
        };
        let wrong = wrong.unwrap();
        bins.assert_caught(&case, |rng| rng.sample(wrong));
    }
}

#[test]
fn a_coin_in_place_of_a_nan_would_be_caught() {
    let gamma = Gamma::new(1e-3, 1.0).unwrap();
    beta_bins(1e-3, 1e-3).assert_caught("a plain ratio", |rng| {
        let (x, y) = (rng.sample(gamma), rng.sample(gamma));
        if x + y > 0.0 { x / (x + y) } else { unit(rng).round() }
    });
}

#[test]
fn student_t() {
    for df in [0.5, 1.0, 2.5, 30.0, 1e4] {
        let law = theory::StudentsT::new(0.0, 1.0, df).unwrap();
        let bins = Bins::by_quantiles(|x| law.cdf(x), -1e6, 1e6);
        let (right, case) = (StudentT::new(df).unwrap(), format!("df {df}"));
        bins.assert_fits(&case, |rng| rng.sample(right));
        bins.assert_caught(&case, |rng| 1.03 * rng.sample(right));
    }
}

#[test]
fn student_t_at_its_heaviest() {
    // Far out, the tail is a power of x.
    let df = 0.1;
    let tail = |x: f64| {
        exp(df / 2.0 * log(df / (x * x)) - ln_beta(df / 2.0, 0.5)) / (df / 2.0)
    };
    let bins = Bins::by_quantiles(|x| 1.0 - tail(x), 1e3, 1e100);
    let (right, wrong) =
        (StudentT::new(df).unwrap(), StudentT::new(0.102).unwrap());
    bins.assert_fits("df 0.1", |rng| rng.sample(right).abs());
    bins.assert_caught("df 0.1", |rng| rng.sample(wrong).abs());
}
