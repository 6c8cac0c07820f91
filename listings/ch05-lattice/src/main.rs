//! The experiments of "Random numbers fall in planes".

mod experiments;

use std::process::ExitCode;

use experiments::{geometry, pictures, randu, ranking, reduction, worked};

fn main() -> ExitCode {
    prng_figures::run![
        pictures::rods,
        pictures::pairs,
        randu::planes,
        randu::cover,
        randu::ball,
        geometry::diamond,
        ranking::bounds,
        geometry::copies,
        reduction::two_dimensions,
        reduction::gram_schmidt,
        worked::randu,
        worked::search,
        ranking::increments,
        ranking::multipliers,
    ]
}
