//! The experiments of "Uniform numbers".

mod experiments;

use std::process::ExitCode;

use experiments::{diagrams, floats, integers};

fn main() -> ExitCode {
    prng_figures::run![
        floats::toy_format,
        floats::reaching_one,
        floats::extremes,
        floats::stretched,
        floats::narrow_range,
        floats::uneven_range,
        integers::die,
        integers::bias,
        integers::gross_bias,
        integers::census,
        diagrams::piles,
        diagrams::rows,
    ]
}
