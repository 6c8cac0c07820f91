//! The experiments of "Same seed, different numbers".

mod experiments;

use std::process::ExitCode;

use experiments::{floats, samplers, seeds, tables};

fn main() -> ExitCode {
    prng_figures::run![
        tables::opening,
        floats::every_other,
        floats::recipes,
        seeds::neighbours,
        seeds::zero_in_r,
        tables::one_seed,
        tables::awkward_seeds,
        tables::versions,
        samplers::dice,
        samplers::bits,
        samplers::recording,
    ]
}
