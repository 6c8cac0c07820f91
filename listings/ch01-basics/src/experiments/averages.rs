//! Uniformity and independence, seen through averages.

use prng_basics::{Counter, Generator, SplitMix64};
use prng_figures::{Ink, Mark, Outcome, Plot, Point, Report};

/// The mean so far, at steps evenly spaced on a logarithmic axis.
fn means(seed: u64) -> Vec<Point> {
    let mut generator = SplitMix64::new(seed);
    let (mut sum, mut means, mut next_shown) = (0.0, Vec::new(), 10.0);
    for n in (1..=100_000).map(f64::from) {
        sum += generator.next_unit();
        if n >= next_shown {
            means.push((n, sum / n));
            next_shown *= 1.03;
        }
    }
    means
}

fn two_standard_errors(n: f64) -> f64 {
    2.0 / (12.0 * n).sqrt()
}

pub fn running_mean(report: &mut Report) -> Outcome {
    let band = means(1).into_iter().map(|(n, _)| {
        (n, 0.5 - two_standard_errors(n), 0.5 + two_standard_errors(n))
    });
    let plot = Plot::wide("number of draws N", "mean so far")
        .size(600, 360)
        .log_x()
        .with(Mark::band(band).ink(Ink::Orange).label("½ ± 2 standard errors"))
        .with_all((1..=10).map(|seed| Mark::line(means(seed)).size(1.0)))
        .with(Mark::level(0.5));
    report.figure("running-mean", plot);

    let mean =
        |seed| SplitMix64::new(seed).units(10_000).iter().sum::<f64>() / 1e4;
    let inside = (1..=1000)
        .filter(|&seed| (mean(seed) - 0.5).abs() < two_standard_errors(1e4));
    report.value("means-inside", inside.count());
    Ok(())
}

pub fn counter_product(report: &mut Report) -> Outcome {
    let stride = Counter::new(0, Counter::GOLDEN_STRIDE).next_unit();
    report.value(
        "counter-product",
        format!("{:.3}", 1.0 / 3.0 - stride * (1.0 - stride) / 2.0),
    );
    Ok(())
}
