//! `cargo book`: runs the listings, checks the pages and renders the book.

mod assets;
mod bench;
mod build;
mod dist;
mod exercises;
mod files;
mod html;
mod links;
mod listings;
mod names;
mod page;
mod problem;
mod programs;
mod released;
mod render;
mod serve;
mod source;
mod workspace;

use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::workspace::Workspace;

/// Runs every listing, regenerates figures/ and renders the book into book/.
#[derive(Parser)]
#[command(bin_name = "cargo book", args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Run only this chapter's experiments, such as prng-lcg (may be repeated)
    #[arg(long, value_name = "PACKAGE")]
    only: Vec<String>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Change nothing, and fail if the book and its code disagree
    Check,
    /// Build the book, and pack it as an archive that opens offline
    Dist(dist::Options),
    /// Preview the book on this machine, rebuilding it on edits
    Serve {
        /// The port to listen on; 0 picks a free one
        #[arg(long, default_value_t = 3000)]
        port: u16,
    },
    /// Show that each exercise's checks pass its solution and fail its starter
    Exercises,
    /// Time the tuned generators beside their peers, and record the timings
    Bench,
    /// What plain `mdbook build` calls
    #[command(hide = true)]
    Preprocess { query: Vec<String> },
}

fn run(arguments: Arguments) -> Result<()> {
    let workspace = Workspace::around_current_dir()?;
    match arguments.command {
        None => {
            build::build(&workspace, &workspace.select(&arguments.only)?)?;
            let index = workspace.root.join("book").join("index.html");
            eprintln!("The book is ready. Open {}", index.display());
            Ok(())
        }
        Some(Command::Check) => build::check(&workspace),
        Some(Command::Dist(options)) => dist::dist(&workspace, options),
        Some(Command::Serve { port }) => serve::serve(&workspace, port),
        Some(Command::Exercises) => exercises::verify(&workspace),
        Some(Command::Bench) => bench::record(&workspace),
        // mdBook first asks `supports RENDERER`, and success means yes.
        Some(Command::Preprocess { query }) if !query.is_empty() => Ok(()),
        Some(Command::Preprocess { .. }) => render::preprocess(&workspace),
    }
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
