//! The experiments of "When the generator changes the answer".

mod experiments;

use std::process::ExitCode;

use experiments::{chains, magnet, seeds, triples, verdict, workers};

fn main() -> ExitCode {
    prng_figures::run![
        magnet::temperatures,
        magnet::heat_curves,
        chains::burn_in,
        chains::memory,
        magnet::one_flip,
        verdict::trial,
        triples::tosses,
        triples::squares,
        triples::words_per_cluster,
        workers::shares,
        workers::pairs,
        workers::speed_up,
        seeds::tree,
        seeds::maps,
        seeds::saved,
    ]
}
