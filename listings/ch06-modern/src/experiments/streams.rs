//! What workers draw when their PCG32s are seeded by their numbers.

use prng_basics::{Generator, SplitMix64};
use prng_figures::{Mark, Outcome, Plot, Report, Table};
use prng_modern::Pcg32;

const PAIRS: u64 = 1 << 17;
const DRAWS: usize = 100;

/// For each draw, how many pairs of workers had each pair of top four bits.
fn grids(mut worker: impl FnMut(u64) -> Pcg32) -> Vec<[[u32; 16]; 16]> {
    let mut grids = vec![[[0; 16]; 16]; DRAWS];
    for pair in 0..PAIRS {
        let mut even = worker(2 * pair);
        let mut odd = worker(2 * pair + 1);
        for grid in &mut grids {
            let (x, y) = (even.next_value() >> 28, odd.next_value() >> 28);
            grid[x as usize][y as usize] += 1;
        }
    }
    grids
}

const EXPECTED: f64 = PAIRS as f64 / 256.0;

/// How far the worst cell is from what is expected, as a share of that.
fn worst_error(grid: &[[u32; 16]; 16]) -> f64 {
    let error = |&count: &u32| (f64::from(count) / EXPECTED - 1.0).abs();
    grid.as_flattened().iter().map(error).fold(0.0, f64::max)
}

fn picture(title: &str, grids: &[[[u32; 16]; 16]]) -> Plot {
    let error = |&n: &usize| worst_error(&grids[n]);
    let worst = (0..DRAWS).max_by(|m, n| error(m).total_cmp(&error(n)));
    let worst = worst.expect("there are draws");
    let cell = |k: usize| {
        let (x, y) = ((k / 16) as f64, (k % 16) as f64);
        let share = f64::from(grids[worst][k / 16][k % 16]) / EXPECTED;
        Mark::rectangles([[(x - 0.5, y - 0.5), (x + 0.5, y + 0.5)]])
            .opacity((share - 0.5).clamp(0.0, 1.0))
    };
    let ticks = [0, 5, 10, 15].map(|k| (f64::from(k), k));
    Plot::square("worker j, top four bits", "worker j + 1")
        .title(format!("{title}, draw {}", worst + 1))
        .x_range(-0.5, 15.5)
        .y_range(-0.5, 15.5)
        .x_ticks(ticks)
        .y_ticks(ticks)
        .with_all((0..256).map(cell))
}

pub fn neighbours(report: &mut Report) -> Outcome {
    let mut parent = SplitMix64::new(42);
    let numbered = grids(|j| Pcg32::new(42, j));
    let drawn = grids(|_| Pcg32::new(parent.next_value(), parent.next_value()));
    report.figure("streams-numbered", picture("Stream j", &numbered));
    report.figure("streams-drawn", picture("From a parent", &drawn));
    report.count("pairs", PAIRS);
    report.value("cell-expected", EXPECTED);

    let mut table =
        Table::new(["Worker `j` gets", "Bad draws", "Largest error"]);
    for (call, grids) in [
        ("`Pcg32::new(42, j)`", numbered),
        ("`Pcg32::new(j, 54)`", grids(|j| Pcg32::new(j, 54))),
        ("Both from a parent", drawn),
    ] {
        let errors = grids.iter().map(worst_error);
        let bad = errors.clone().filter(|&error| error > 0.25).count();
        let worst = format!("{:.0}%", 100.0 * errors.fold(0.0, f64::max));
        table.row([call.to_owned(), bad.to_string(), worst]);
    }
    report.table("seedings", table);
    Ok(())
}
