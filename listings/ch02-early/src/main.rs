//! The experiments of "First attempts: pi and the middle square".

mod experiments;

use std::process::ExitCode;

use experiments::{fates, pi, squares};

fn main() -> ExitCode {
    prng_figures::run![
        pi::six_nines,
        squares::collapse,
        squares::six_digits,
        fates::every_seed,
        fates::rho_lengths,
    ]
}
