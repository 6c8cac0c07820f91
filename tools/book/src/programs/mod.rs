//! Runs the pages' whole programs, and gathers what they print and save.

mod recording;

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub use self::recording::CHECKSUM;
use crate::files::{Tree, read_tree};
use crate::listings::{in_parallel, run_to_end};

/// The example that runs a whole program, given its name.
pub const RUNNER: &str = "listing";

/// The folder below `figures/` that holds the programs' results.
pub const FOLDER: &str = "programs";

pub struct Program {
    /// Its label, without the `lst-`.
    pub name: String,
    /// The page and the line on which it starts.
    pub place: String,
    pub code: String,
    /// Whether its page says that no two runs need agree.
    pub varies: bool,
}

/// The path below `figures/` of what a program printed.
pub fn printed_by(name: &str) -> String {
    format!("{FOLDER}/{name}.txt")
}

/// What the paths of the files that a program saved start with.
pub fn saved_by(name: &str) -> String {
    format!("{FOLDER}/{name}/")
}

/// Everything that the programs give, by path below `figures/`.
pub fn run(
    programs: &[Program],
    runner: &Path,
    committed: &Tree,
) -> Result<Tree> {
    let results = in_parallel(programs, |program| {
        program.results(runner, committed).with_context(|| {
            format!(
                "{}: the program `{}` failed, so figures/ is unchanged",
                program.place, program.name
            )
        })
    })?;
    Ok(results.into_iter().flatten().collect())
}

impl Program {
    fn results(&self, runner: &Path, committed: &Tree) -> Result<Tree> {
        let (fresh, old) = (self.run(runner)?, self.results_among(committed));
        if self.varies {
            return Ok(recording::kept_or_new(self, old, fresh, committed));
        }
        // Otherwise its page would be stale again as soon as it was mended.
        ensure!(
            fresh == old || fresh == self.run(runner)?,
            "two runs differ; fix its seed, or label it {{#lst-{} .varies}}",
            self.name
        );
        Ok(fresh)
    }

    /// One run, in an empty folder.
    fn run(&self, runner: &Path) -> Result<Tree> {
        let folder = tempfile::tempdir()?;
        let printed = run_to_end(
            Command::new(runner).arg(&self.name).current_dir(&folder),
        )?;
        let mut results: Tree = read_tree(folder.path())?
            .into_iter()
            .map(|(file, bytes)| (saved_by(&self.name) + &file, bytes))
            .collect();
        if !printed.trim_ascii().is_empty() {
            results.insert(printed_by(&self.name), printed);
        }
        Ok(results)
    }

    fn results_among(&self, figures: &Tree) -> Tree {
        let (printed, saved) = (printed_by(&self.name), saved_by(&self.name));
        figures
            .iter()
            .filter(|(path, _)| **path == printed || path.starts_with(&saved))
            .map(|(path, bytes)| (path.clone(), bytes.clone()))
            .collect()
    }
}
