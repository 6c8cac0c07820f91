//! The experiments of "The lab": every command on the page, really run.
//! `cargo book --only prng-lab` builds the lab and then runs these.

mod brought;
mod dice;
mod heirloom;
mod inquiry;
mod terminal;
mod tour;

use std::process::ExitCode;

fn main() -> ExitCode {
    prng_figures::run![
        tour::commands,
        tour::dieharder,
        tour::answers,
        inquiry::commands,
        inquiry::pictures,
        dice::commands,
        dice::picture,
        brought::commands,
    ]
}
