//! The gamma distribution, its squeeze, and its family.

use std::f64::consts::{PI, TAU};

use libm::{exp, lgamma, log, log1p};
use prng_continuous::{Beta, Gamma, StudentT, bell};
use prng_figures::{Ink, Mark, Outcome, Plot, Report};
use prng_modern::Pcg32;
use rand::SeedableRng;
use rand::distr::Distribution;

use super::{histogram, percent};

fn sample(sampler: impl Distribution<f64>) -> Vec<f64> {
    sampler.sample_iter(Pcg32::seed_from_u64(13)).take(20_000).collect()
}

pub fn shapes(report: &mut Report) -> Outcome {
    let mut plot = Plot::wide("x", "density").x_range(0.0, 16.0);
    for (shape, ink) in [0.5, 3.0, 9.0].into_iter().zip(Ink::SERIES) {
        let density = |x: f64| exp((shape - 1.0) * log(x) - x - lgamma(shape));
        let bars = histogram(&sample(Gamma::new(shape, 1.0)?), 0.0, 16.0, 48);
        plot = plot.with(bars.ink(ink).opacity(0.35)).with(
            Mark::curve(0.01, 16.0, density)
                .ink(ink)
                .label(format!("shape {shape}")),
        );
    }
    report.figure("gammas", plot.y_range(0.0, 0.6));

    let zeros =
        sample(Gamma::new(1e-3, 1.0)?).into_iter().filter(|&x| x == 0.0);
    report
        .value("gamma-zeros", format!("{:.0}%", zeros.count() as f64 / 200.0));
    Ok(())
}

pub fn squeeze(report: &mut Report) -> Outcome {
    let acceptance = |shape: f64, z: f64| {
        let d = shape - 1.0 / 3.0;
        let t = z / (9.0 * d).sqrt();
        if t <= -1.0 {
            0.0
        } else {
            exp(3.0 * d * (log1p(t) - t + t * t / 2.0 - t * t * t / 3.0))
        }
    };
    let squeeze = |z: f64| (1.0 - 0.0331 * z * z * z * z).max(0.0);
    let grid = || (-400..=400).map(|i| f64::from(i) / 50.0);
    let mean = |f: &dyn Fn(f64) -> f64| {
        percent(grid().map(|z| f(z) * bell(z) / TAU.sqrt() / 50.0).sum())
    };
    report.value("gamma-rate-1", mean(&|z| acceptance(1.0, z)));
    report.value("gamma-rate-10", mean(&|z| acceptance(10.0, z)));
    report.value("gamma-squeezed", mean(&squeeze));
    let under = grid().filter(|z| z.abs() < 2.4).map(|z| (z, 0.0, squeeze(z)));
    let plot = Plot::wide("normal candidate z", "chance of acceptance")
        .x_range(-4.0, 4.0)
        .y_range(0.0, 1.05)
        .with(Mark::band(under).label("under the squeeze"))
        .with(
            Mark::curve(-4.0, 4.0, |z| acceptance(1.0, z))
                .ink(Ink::Orange)
                .label("shape 1"),
        )
        .with(
            Mark::curve(-4.0, 4.0, |z| acceptance(10.0, z))
                .ink(Ink::Green)
                .label("shape 10"),
        );
    report.figure("squeeze", plot);
    Ok(())
}

pub fn family(report: &mut Report) -> Outcome {
    let density =
        |x: f64| 6.0 * 3_f64.sqrt() / (PI * (3.0 + x * x) * (3.0 + x * x));
    let plot = Plot::square("t", "density")
        .title("Student's t, ν = 3")
        .x_range(-5.0, 5.0)
        .with(histogram(&sample(StudentT::new(3.0)?), -5.0, 5.0, 30))
        .with(Mark::curve(-5.0, 5.0, density).ink(Ink::Black))
        .with(
            Mark::curve(-5.0, 5.0, |x| bell(x) / TAU.sqrt())
                .ink(Ink::Orange)
                .dashed(),
        );
    report.figure("student", plot);
    let plot = Plot::square("x", "density")
        .title("Beta, α = 2, β = 5")
        .x_range(0.0, 1.0)
        .with(histogram(&sample(Beta::new(2.0, 5.0)?), 0.0, 1.0, 25))
        .with(Mark::curve(0.0, 1.0, super::rejection::hump).ink(Ink::Black));
    report.figure("beta", plot);
    Ok(())
}
