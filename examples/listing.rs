//! Runs a whole program of the book by the name that stands under it, as in
//! `cargo run --example listing replay`. `build.rs` gathers them from the pages.

use std::env;
use std::process::{ExitCode, Termination};

struct Listing {
    name: &'static str,
    /// The listings whose place it has taken.
    former_names: &'static [&'static str],
    prints: bool,
    run: fn() -> ExitCode,
}

include!(concat!(env!("OUT_DIR"), "/listings.rs"));

fn run<T: Termination>(main: fn() -> T) -> ExitCode {
    main().report()
}

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let is_asked_for = |name: &&str| arguments == [*name];
    let Some(listing) = LISTINGS.iter().find(|it| {
        is_asked_for(&it.name) || it.former_names.iter().any(is_asked_for)
    }) else {
        let names: Vec<&str> = LISTINGS.iter().map(|it| it.name).collect();
        eprintln!("error: name one of these listings:\n{}", names.join("\n"));
        return ExitCode::from(2);
    };
    let name = listing.name;
    if !is_asked_for(&name) {
        eprintln!("That listing is now `{name}`.");
    }
    let outcome = (listing.run)();
    if outcome == ExitCode::SUCCESS && !listing.prints {
        eprintln!(
            "The listing `{name}` ran to its end, and no assertion failed."
        );
    }
    outcome
}
