//! The experiments of "What is a random number?".

mod experiments;

use std::process::ExitCode;

use experiments::{averages, cycles, drawing, kinds, sorting, words};

fn main() -> ExitCode {
    prng_figures::run![
        kinds::three_scatters,
        sorting::pivots,
        kinds::anatomy,
        averages::running_mean,
        averages::counter_product,
        drawing::walk,
        cycles::rho,
        cycles::draws_needed,
        words::digits_needed,
    ]
}
