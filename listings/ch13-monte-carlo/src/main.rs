//! The experiments of "Monte Carlo and quasi-random numbers".

mod experiments;

use std::process::ExitCode;

use experiments::{
    convergence, coverage, darts, gains, points, rare, scrambles,
};

fn main() -> ExitCode {
    prng_figures::run![
        darts::board,
        darts::digits,
        coverage::hundred,
        coverage::census,
        gains::reflections,
        gains::strata,
        gains::contest,
        rare::six_sigma,
        points::mirrored,
        points::scatters,
        points::late_coordinates,
        points::boxes,
        points::discrepancies,
        convergence::race,
        scrambles::boxes,
        scrambles::errors,
        coverage::randomised,
    ]
}
