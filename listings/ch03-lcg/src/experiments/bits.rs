//! The low bits of a power-of-two generator, and a long jump.

use prng_basics::Generator;
use prng_figures::{Ink, Mark, Outcome, Plot, Report, Table};
use prng_lcg::{Lcg, Recurrence};

pub fn raster(report: &mut Report) -> Outcome {
    let values = Lcg::new(1_103_515_245, 12_345, 1 << 32, 7)?.values(64);
    let mut cells = Vec::new();
    for (n, value) in (1..).map(f64::from).zip(&values) {
        for k in (0..32).filter(|k| value >> k & 1 == 1).map(f64::from) {
            cells.push([(n - 0.5, k - 0.42), (n + 0.5, k + 0.42)]);
        }
    }
    let (low, high): (Vec<_>, Vec<_>) =
        cells.into_iter().partition(|[(_, k), _]| *k < 4.0);
    let plot = Plot::wide("step n", "bit k")
        .size(600, 420)
        .x_range(0.5, 64.5)
        .y_range(-1.0, 31.5)
        .x_ticks([1, 16, 32, 48, 64].map(|n| (f64::from(n), n)))
        .y_ticks([0, 4, 8, 16, 24, 31].map(|k| (f64::from(k), k)))
        .with(Mark::rectangles(high))
        .with(Mark::rectangles(low).ink(Ink::Orange).label("bits 0 to 4"));
    report.figure("bits", plot);
    Ok(())
}

pub fn long_jump(report: &mut Report) -> Outcome {
    let recurrence = Recurrence::new(1229, 1, 2048)?;
    let mut table =
        Table::new(["Steps", "$a$", "$c$", "Part of 13?", "$x$ after"]);
    let mut x = 4;
    for steps in [1, 2, 4, 8] {
        let c = recurrence.after(0, steps);
        let a = (recurrence.after(1, steps) + 2048 - c) % 2048;
        let is_used = 13 & steps != 0;
        if is_used {
            x = (a * x + c) % 2048;
        }
        let used = if is_used { "yes" } else { "no" };
        table.row([
            steps.to_string(),
            a.to_string(),
            c.to_string(),
            used.to_owned(),
            x.to_string(),
        ]);
    }
    assert_eq!(x, Lcg::new(1229, 1, 2048, 4)?.values(13)[12]);
    report.table("doubling", table);
    report.value("jump-rounds", 10_u128.pow(18).ilog2() + 1);
    Ok(())
}
