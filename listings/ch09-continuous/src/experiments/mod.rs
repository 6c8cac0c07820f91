pub mod counts;
pub mod gamma;
pub mod globe;
pub mod inverse;
pub mod normal;
pub mod rejection;
pub mod relatives;
pub mod timings;
pub mod ziggurat;

use prng_figures::Mark;

/// A histogram over `from..to`, scaled so that the whole sample has area 1.
fn histogram(sample: &[f64], from: f64, to: f64, bins: usize) -> Mark {
    let width = (to - from) / bins as f64;
    let mut heights = vec![0.0; bins];
    for x in sample.iter().filter(|x| (from..to).contains(x)) {
        let bin = (((x - from) / width) as usize).min(bins - 1);
        heights[bin] += 1.0 / (sample.len() as f64 * width);
    }
    Mark::histogram(from, to, heights).opacity(0.6)
}

/// The outline of a circle.
fn circle((x, y): (f64, f64), radius: f64) -> Mark {
    Mark::line((0..=120).map(|degrees| {
        let (sin, cos) = libm::sincos(f64::from(3 * degrees).to_radians());
        (x + radius * cos, y + radius * sin)
    }))
}

fn percent(fraction: f64) -> String {
    format!("{:.1}%", 100.0 * fraction)
}
