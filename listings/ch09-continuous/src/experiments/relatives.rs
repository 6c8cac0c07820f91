//! Normals that are correlated, and normals that are cut short.

use std::f64::consts::{SQRT_2, TAU};

use libm::{erfc, exp};
use prng_continuous::{MultivariateNormal, TruncatedNormal, bell};
use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report, scientific};
use prng_modern::Pcg32;
use rand::SeedableRng;
use rand::distr::Distribution;

use super::{histogram, percent};

pub fn correlated(report: &mut Report) -> Outcome {
    let cloud = |means: [f64; 2], covariance: [Vec<f64>; 2]| {
        let draws = MultivariateNormal::new(&means, &covariance)?
            .sample_iter(Pcg32::seed_from_u64(8));
        let points: Vec<Point> =
            draws.take(1500).map(|x| (x[0], x[1])).collect();
        Ok::<_, prng_continuous::CovarianceError>(points)
    };
    let before = cloud([0.0, 0.0], [vec![1.0, 0.0], vec![0.0, 1.0]])?;
    let after = cloud([170.0, 70.0], [vec![64.0, 48.0], vec![48.0, 100.0]])?;
    let halves = |points: &[Point]| {
        [(true, Ink::Gold), (false, Ink::Blue)].map(|(upper, ink)| {
            let pairs = points.iter().zip(&before);
            let half = pairs.filter(|(_, (_, z2))| (*z2 > 0.0) == upper);
            Mark::dots(half.map(|(&point, _)| point)).size(1.25).ink(ink)
        })
    };
    let plot = Plot::square("Z₁", "Z₂")
        .title("Before")
        .x_range(-4.0, 4.0)
        .y_range(-4.0, 4.0);
    report.figure("independent", plot.with_all(halves(&before)));
    let plot = Plot::square("height (cm)", "weight (kg)")
        .title("After")
        .x_range(138.0, 202.0)
        .y_range(30.0, 110.0);
    report.figure("correlated", plot.with_all(halves(&after)));
    Ok(())
}

pub fn truncated(report: &mut Report) -> Outcome {
    let beyond = |a: f64| erfc(a / SQRT_2) / 2.0;
    report.value("beyond-ten", scientific(1.0 / beyond(10.0), 1));
    let best_rate = |a: f64| (a + (a * a + 4.0).sqrt()) / 2.0;
    let acceptance = |a: f64| {
        let rate = best_rate(a);
        TAU.sqrt() * beyond(a) * rate * exp(rate * a - rate * rate / 2.0)
    };
    report.value("tail-worst-rate", percent(acceptance(-1.0)));
    for (name, a, reach) in [("tail-1", 1.0, 3.0), ("tail-10", 10.0, 0.6)] {
        let draws = TruncatedNormal::new(0.0, 1.0, a, f64::INFINITY)?
            .sample_iter(Pcg32::seed_from_u64(9));
        let sample: Vec<f64> = draws.take(20_000).collect();
        let area = TAU.sqrt() * beyond(a);
        let rate = best_rate(a);
        let envelope = |x: f64| exp(rate * rate / 2.0 - rate * x) / area;
        let plot = Plot::square("x", "density")
            .title(format!("Beyond {a}"))
            .x_range(a, a + reach)
            .with(histogram(&sample, a, a + reach, 24))
            .with(Mark::curve(a, a + reach, |x| bell(x) / area).ink(Ink::Black))
            .with(
                Mark::curve(a, a + reach, envelope)
                    .ink(Ink::Orange)
                    .dashed()
                    .label("envelope"),
            );
        report.figure(name, plot);
        report.value(&format!("{name}-rate"), percent(acceptance(a)));
    }
    Ok(())
}
