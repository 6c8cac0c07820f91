//! Sampling without replacement, in pictures.

use prng_basics::SplitMix64;
use prng_discrete::{Subset, reservoir};
use prng_figures::{Ink, Mark, Outcome, Plot, Report, listed};
use prng_uniform::Scripted;
use rand::RngExt;

use super::word_for;

pub fn floyd(report: &mut Report) -> Outcome {
    let mut plot = Plot::wide("second draw, up to 3", "first draw, up to 2")
        .size(420, 260)
        .x_range(-0.5, 3.5)
        .y_range(-0.5, 2.5)
        .x_ticks((0..4).map(|draw| (f64::from(draw), draw)))
        .y_ticks((0..3).map(|draw| (f64::from(draw), draw)));
    for first in 0..3 {
        for second in 0..4 {
            let mut rng =
                Scripted::new([word_for(first, 3), word_for(second, 4)]);
            let set = rng.sample(Subset::new(4, 2)?);
            let (x, y) = (second as f64, first as f64);
            let tile = Mark::rectangles([[
                (x - 0.45, y - 0.42),
                (x + 0.45, y + 0.42),
            ]]);
            let ink = if first == second { Ink::Orange } else { Ink::Blue };
            plot = plot
                .with(tile.ink(ink).opacity(0.35))
                .with(Mark::text((x, y), format!("{{{}}}", listed(set))));
        }
    }
    report.figure("floyd", plot);
    Ok(())
}

pub fn stream(report: &mut Report) -> Outcome {
    const ITEMS: u32 = 60;
    let mut held = Vec::new();
    for seen in 1..=ITEMS {
        // The same seed makes the same choices, as far as the stream goes.
        for item in reservoir(1..=seen, 10, &mut SplitMix64::new(1)) {
            held.push((f64::from(seen), f64::from(item)));
        }
    }
    let end = f64::from(ITEMS + 1);
    let plot = Plot::wide("items seen", "items held")
        .size(600, 420)
        .x_range(0.0, end)
        .y_range(0.0, end)
        .with(Mark::line([(0.0, 0.0), (end, end)]).ink(Ink::Grey).dashed())
        .with(Mark::dots(held).size(1.75));
    report.figure("reservoir", plot);
    Ok(())
}
