//! The experiments of "A battery".

mod experiments;

use std::process::ExitCode;

use experiments::{
    algebra, bytes, grid, machinery, mending, recorded, runs, searches, tallies,
};

fn main() -> ExitCode {
    prng_figures::run![
        runs::twister,
        runs::false_alarms,
        runs::short_stream,
        tallies::bias,
        tallies::collisions,
        tallies::spacings,
        bytes::too_even,
        bytes::gaps,
        bytes::weights,
        algebra::ranks,
        mending::by_hand,
        algebra::complexity,
        machinery::diagram,
        runs::streams,
        searches::toy_lags,
        searches::lags,
        searches::planes,
        searches::reach,
        searches::toy_sometimes,
        grid::draw,
        grid::quote,
        recorded::zoo,
        recorded::witnesses,
        recorded::calibration,
        recorded::sound,
        recorded::speed,
        recorded::dieharder,
    ]
}
