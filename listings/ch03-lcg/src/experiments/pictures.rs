//! A first look at two small generators.

use prng_basics::Generator;
use prng_figures::{Histogram, Ink, Mark, Outcome, Plot, Report, numbered};
use prng_lcg::Lcg;

fn joined_dots(plot: Plot, values: impl IntoIterator<Item = f64>) -> Plot {
    let points = numbered(values);
    plot.with(Mark::line(points.clone()).ink(Ink::Grey).size(0.75))
        .with(Mark::dots(points))
}

pub fn tiny(report: &mut Report) -> Outcome {
    let lcg = Lcg::new(5, 1, 8, 0)?;
    for count in [10, 100] {
        let plot = Plot::square("step n", "Xₙ")
            .size(350, 260)
            .title(format!("{count} values"));
        let values = lcg.clone().values(count).into_iter().map(|x| x as f64);
        report.figure(&format!("tiny-{count}"), joined_dots(plot, values));
    }
    Ok(())
}

pub fn laps(report: &mut Report) -> Outcome {
    let histogram = Histogram::of(&Lcg::new(1229, 1, 2048, 4)?.units(10_000));
    report.value("lapped-worst", histogram.worst_miss());
    report.value("lapped-spread", format!("{:.0}", histogram.deviation()));
    report.value("laps", format!("{:.1}", 10_000.0 / 2048.0));
    Ok(())
}
