//! The experiments of "Is it uniform?".

mod experiments;

use std::process::ExitCode;

use experiments::{
    calibration, coin, digits, draws, faults, laws, samplers, staircase,
    tallies, too_good,
};

fn main() -> ExitCode {
    prng_figures::run![
        coin::sixty_heads,
        digits::worked_table,
        digits::density,
        digits::rare_bin,
        digits::die,
        staircase::twenty_values,
        staircase::small_samples,
        calibration::sound,
        calibration::unsound,
        faults::table,
        samplers::discrete,
        samplers::continuous,
        too_good::drift,
        too_good::lap,
        tallies::d20,
        tallies::pooling,
        tallies::power,
        laws::picture,
        laws::trials,
        draws::keno,
        draws::lotteries,
        draws::positions,
        draws::shuffles,
    ]
}
