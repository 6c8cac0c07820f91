//! Single runs of the middle square.

use prng_basics::{Generator, find_orbit};
use prng_early::MiddleSquare;
use prng_figures::{Ink, Mark, Outcome, Plot, Report, listed, numbered};

/// The first `count` outputs, with those on the cycle in a second colour.
fn series(mut generator: MiddleSquare, count: usize, tail: u64) -> Plot {
    let points =
        numbered(generator.values(count).into_iter().map(|x| x as f64));
    let (before, after) = points.split_at(tail as usize - 1);
    let plot =
        Plot::wide("step n", "Xₙ").y_range(0.0, generator.bound() as f64);
    let radius = if count <= 100 { 3.0 } else { 1.5 };
    let thread = (count <= 100)
        .then(|| Mark::line(points.clone()).ink(Ink::Grey).size(0.75));
    let plot = plot.with_all(thread);
    let before = Mark::dots(before.to_vec()).size(radius);
    plot.with(before.label("tail")).with(
        Mark::dots(after.to_vec()).size(radius).ink(Ink::Orange).label("cycle"),
    )
}

pub fn collapse(report: &mut Report) -> Outcome {
    let generator = MiddleSquare::new(4, 3567)?;
    let orbit = find_orbit(generator, MiddleSquare::stepped, 30_000)
        .ok_or("no cycle")?;
    report.figure("first-100", series(generator, 100, orbit.tail));
    report.value("entry-step", orbit.tail);
    let mut last_of_tail =
        (1..orbit.tail).fold(generator, |old, _| old.stepped());
    report.value("cycle", listed(last_of_tail.values(orbit.period as usize)));
    Ok(())
}

pub fn six_digits(report: &mut Report) -> Outcome {
    let generator = MiddleSquare::new(6, 675_248)?;
    let orbit = find_orbit(generator, MiddleSquare::stepped, 3_000_000)
        .ok_or("no cycle")?;
    report.count("six-tail", orbit.tail);
    let mut on_cycle = (0..orbit.tail).fold(generator, |old, _| old.stepped());
    report.value("six-cycle", listed(on_cycle.values(orbit.period as usize)));
    report.figure("six-digits", series(generator, 300, orbit.tail));
    Ok(())
}
