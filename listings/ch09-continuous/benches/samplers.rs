//! Times Poisson, binomial and gamma draws beside `rand_distr`'s, on one
//! generator, and records the results in `data/timings.tsv`.
//!
//! Run `cargo bench -p prng-continuous --bench samplers` on an idle machine.

use std::error::Error;
use std::fmt::Write;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;
use std::{env, fs};

use prng_continuous::{Binomial, Gamma, Poisson};
use prng_modern::Xoshiro256PlusPlus;
use rand::SeedableRng;
use rand::distr::Distribution;

const ROUNDS: usize = 200;

/// Times one round, and returns the nanoseconds that each item took.
type Timer = Box<dyn FnMut() -> f64>;

fn timer<T>(items: u32, mut work: impl FnMut() -> T + 'static) -> Timer {
    Box::new(move || {
        let start = Instant::now();
        for _ in 0..items {
            black_box(work());
        }
        start.elapsed().as_nanos() as f64 / f64::from(items)
    })
}

/// Timers for a draw, and for making the sampler.
fn timers<T, D: Distribution<T> + 'static, E: Error + 'static>(
    make: impl Fn() -> Result<D, E> + 'static,
) -> Result<[Timer; 2], E> {
    let sampler = black_box(make()?);
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(black_box(1));
    let draw = timer(20_000, move || sampler.sample(&mut rng));
    Ok([draw, timer(50, move || black_box(&make)())])
}

fn main() -> Result<(), Box<dyn Error>> {
    // `cargo test --benches` runs this too, unoptimised and without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let mut rows: Vec<(String, Timer)> = Vec::new();
    let mut compare = |name: String, ours: [Timer; 2], theirs: [Timer; 2]| {
        for (whose, [draw, new]) in [("ours", ours), ("crate", theirs)] {
            rows.push((format!("{name}\t{whose}\tdraw"), draw));
            rows.push((format!("{name}\t{whose}\tnew"), new));
        }
    };
    for mean in [
        0.01, 0.1, 1.0, 4.0, 12.0, 40.0, 100.0, 150.0, 1e3, 1e6, 1e9, 1e12,
        1e15,
    ] {
        let ours = timers(move || Poisson::new(mean))?;
        let theirs =
            timers::<f64, _, _>(move || rand_distr::Poisson::new(mean))?;
        compare(format!("poisson\t{mean:e}"), ours, theirs);

        let n = (4.0 * mean).ceil() as u64 + 10;
        let p = mean / n as f64;
        let ours = timers(move || Binomial::new(n, p))?;
        let theirs = timers(move || rand_distr::Binomial::new(n, p))?;
        compare(format!("binomial\t{mean:e}"), ours, theirs);
    }
    for shape in [1e-3, 0.1, 0.5, 1.0, 1.5, 2.5, 10.0, 1e3, 1e9] {
        let ours = timers(move || Gamma::new(shape, 2.0))?;
        let theirs = timers(move || rand_distr::Gamma::new(shape, 2.0))?;
        compare(format!("gamma\t{shape:e}"), ours, theirs);
    }

    // The rows take turns, so that a busy spell cannot spoil all of one row.
    let mut least = vec![f64::INFINITY; rows.len()];
    for _ in 0..ROUNDS {
        for ((_, timer), least) in rows.iter_mut().zip(&mut least) {
            *least = least.min(timer());
        }
    }
    let mut text = String::from("law\tparameter\twhose\twork\tnanoseconds\n");
    for ((name, _), time) in rows.iter().zip(least) {
        writeln!(text, "{name}\t{time:.2}")?;
    }
    print!("{text}");
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    Ok(fs::write(folder.join("data/timings.tsv"), text)?)
}
