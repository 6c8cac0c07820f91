//! The experiments of "Guessing the next number".

mod experiments;

use std::process::ExitCode;

use experiments::{chacha, clock, lcg, twister, xorshift};

fn main() -> ExitCode {
    prng_figures::run![
        lcg::riddle,
        lcg::futures,
        lcg::trials,
        twister::rounds,
        twister::forecasts,
        twister::trials,
        xorshift::floats,
        xorshift::ranks,
        clock::search,
        chacha::linearity,
    ]
}
