//! The experiments of "Linear congruential generators".

mod experiments;

use std::process::ExitCode;

use experiments::{bits, full_period, pictures};

fn main() -> ExitCode {
    prng_figures::run![
        pictures::tiny,
        pictures::laps,
        full_period::near_misses,
        full_period::valuations,
        full_period::decimal,
        bits::raster,
        bits::long_jump,
    ]
}
