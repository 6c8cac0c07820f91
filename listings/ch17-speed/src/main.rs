//! The figures of "A billion numbers a second". Nothing is timed here: every
//! timing comes from `data/timings.json`, which `cargo book bench` writes.

mod experiments;

use std::process::ExitCode;

use experiments::{comparisons, diagrams, layouts, steps};

fn main() -> ExitCode {
    prng_figures::run![
        diagrams::chain,
        diagrams::squeeze,
        diagrams::batch,
        layouts::addition,
        layouts::vectors,
        layouts::shuffles,
        layouts::philox_round,
        layouts::pcg_bits,
        steps::machine,
        steps::quoted,
        steps::lanes,
        steps::bars,
        steps::sizes,
        comparisons::limits,
        comparisons::peers,
        comparisons::budget,
        comparisons::quote,
    ]
}
