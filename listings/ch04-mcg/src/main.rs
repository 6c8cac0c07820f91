//! The experiments of "Multiplicative generators, and a proof".

mod experiments;

use std::process::ExitCode;

use experiments::{multipliers, periods, primes};

fn main() -> ExitCode {
    prng_figures::run![
        multipliers::circles,
        multipliers::every_multiplier,
        multipliers::squaring,
        multipliers::park_miller,
        primes::squarings,
        primes::rho,
        periods::powers_of_two,
        periods::gallery,
        periods::decimal,
    ]
}
