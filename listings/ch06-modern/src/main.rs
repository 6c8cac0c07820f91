//! The experiments of "Modern generators".

mod experiments;

use std::process::ExitCode;

use experiments::{
    chacha, diagrams, lfsr, mixing, portraits, streams, timings, twister,
    xoshiro,
};

fn main() -> ExitCode {
    prng_figures::run![
        diagrams::lfsr,
        twister::matrices,
        diagrams::twister,
        twister::period,
        twister::tempering,
        portraits::histograms,
        portraits::series,
        portraits::pairs,
        portraits::triples,
        twister::nearly_zero,
        lfsr::rings,
        lfsr::powers,
        lfsr::constants,
        lfsr::elimination,
        xoshiro::polynomial,
        xoshiro::scramblers,
        xoshiro::nearly_zero,
        timings::jumps,
        diagrams::pcg,
        mixing::pcg_bits,
        streams::neighbours,
        diagrams::philox,
        mixing::avalanche,
        diagrams::chacha,
        chacha::diffusion,
        timings::draws,
    ]
}
