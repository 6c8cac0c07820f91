//! The experiments of "Continuous distributions".

mod experiments;

use std::process::ExitCode;

use experiments::{
    counts, gamma, globe, inverse, normal, rejection, relatives, timings,
    ziggurat,
};

fn main() -> ExitCode {
    prng_figures::run![
        globe::pins,
        globe::balls,
        inverse::exponential,
        rejection::darts,
        rejection::low_box,
        normal::box_muller,
        normal::polar,
        ziggurat::layers,
        ziggurat::rates,
        normal::tails,
        relatives::correlated,
        relatives::truncated,
        counts::waits,
        counts::histograms,
        counts::race,
        counts::strips,
        gamma::shapes,
        gamma::squeeze,
        gamma::family,
        timings::draws,
    ]
}
