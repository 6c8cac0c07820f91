//! The experiments of "Is it independent?".

mod experiments;

use std::process::ExitCode;

use experiments::{calibration, lags, line_up, patterns, tuples};

fn main() -> ExitCode {
    prng_figures::run![
        lags::same_values,
        lags::lag_plots,
        lags::correlogram,
        tuples::grids,
        tuples::overlap,
        tuples::two_by_two,
        patterns::hands,
        patterns::gaps,
        patterns::runs,
        calibration::tails,
        line_up::line_up,
    ]
}
