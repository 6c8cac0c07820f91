//! How well the output maps of PCG32 and Philox hide their plain steps.

use prng_basics::Generator;
use prng_figures::{Ink, Mark, Outcome, Plot, Report};
use prng_modern::Pcg32;
use prng_modern::philox::{ROUNDS, join, scramble, split};

pub fn pcg_bits(report: &mut Report) -> Outcome {
    let mut pcg = Pcg32::new(42, 54);
    let (states, outputs): (Vec<u64>, Vec<u64>) =
        (0..32).map(|_| (pcg.state(), pcg.next_value())).unzip();
    for (name, title, values) in
        [("bits-state", "State", states), ("bits-output", "Output", outputs)]
    {
        let mut cells = Vec::new();
        for (n, value) in (1..).map(f64::from).zip(values) {
            for k in (0..8).filter(|k| value >> k & 1 == 1).map(f64::from) {
                cells.push([(n - 0.5, k - 0.42), (n + 0.5, k + 0.42)]);
            }
        }
        let plot = Plot::square("step n", "bit k")
            .title(title)
            .size(350, 220)
            .x_range(0.5, 32.5)
            .y_range(-0.7, 7.5)
            .x_ticks([1, 8, 16, 24, 32].map(|n| (f64::from(n), n)))
            .y_ticks([0, 1, 2, 3, 4, 5, 6, 7].map(|k| (f64::from(k), k)))
            .with(Mark::rectangles(cells));
        report.figure(name, plot);
    }
    Ok(())
}

/// How many output bits change, on average, when one counter bit does.
fn bits_changed(bit: u32, rounds: usize) -> f64 {
    let output = |counter| join(scramble(split(counter), [42, 0], rounds));
    let changed = |n| (output(n) ^ output(n ^ (1 << bit))).count_ones();
    f64::from((0..1000).map(changed).sum::<u32>()) / 1000.0
}

pub fn avalanche(report: &mut Report) -> Outcome {
    let (mut means, mut weakest) = (Vec::new(), Vec::new());
    for rounds in 0..=ROUNDS {
        let changes = (0..128).map(|bit| bits_changed(bit, rounds));
        means.push((rounds as f64, changes.clone().sum::<f64>() / 128.0));
        weakest.push((rounds as f64, changes.fold(f64::INFINITY, f64::min)));
    }
    let (enough, _) =
        weakest.iter().find(|(_, bits)| *bits > 63.0).ok_or("never mixed")?;
    report.value("avalanche-rounds", enough);
    let plot = Plot::wide("rounds", "output bits changed")
        .y_range(0.0, 72.0)
        .y_ticks([0, 16, 32, 48, 64].map(|k| (f64::from(k), k)))
        .with(Mark::level(64.0))
        .with(Mark::line(means.clone()).label("average counter bit"))
        .with(Mark::dots(means))
        .with(
            Mark::line(weakest.clone())
                .ink(Ink::Orange)
                .dashed()
                .label("weakest counter bit"),
        )
        .with(Mark::dots(weakest).ink(Ink::Orange));
    report.figure("avalanche", plot);
    Ok(())
}
