//! Records the timings that the chapter on speed is drawn from.

use std::fs;
use std::io::{self, Write};

use anyhow::{Context, Result, ensure};

use crate::files::{read_tree, relative, write_tree};
use crate::listings;
use crate::workspace::{Workspace, cargo};

const PACKAGE: &str = "prng-speed";
const RECORD: &str = "timings.json";

pub fn record(workspace: &Workspace) -> Result<()> {
    let chapter = workspace.select(&[PACKAGE.to_owned()])?[0];
    let folder = chapter.directory().join("data");
    let shown = relative(&folder.join(RECORD), &workspace.root);

    eprintln!("Timing takes about 90 seconds. Keep the machine quiet.");
    let staging = tempfile::tempdir()?;
    let draft = staging.path().join(RECORD);
    let status = cargo(&workspace.root)
        .args(["bench", "--package", PACKAGE, "--no-default-features"])
        .args(["--bench", "compare"])
        .env("SPEED_RECORD", &draft)
        .status()
        .context("cannot start cargo")?;
    ensure!(status.success(), "the benchmark failed, so {shown} is unchanged");

    let timings = fs::read(&draft).with_context(|| {
        format!("the benchmark recorded nothing, so {shown} is unchanged")
    })?;
    let mut data = read_tree(&folder)?;
    data.insert(RECORD.to_owned(), timings);
    write_tree(&folder, &data)?;

    // The chapter works out the ratios, so that these are the page's own.
    let built = listings::compile(workspace, &[chapter], None)?;
    let figures = listings::run(workspace, &[chapter], &built)?;
    let table = figures
        .get(&format!("{}/peers.md", chapter.folder()))
        .context("the chapter has no table named `peers`")?;
    io::stdout().write_all(table)?;
    eprintln!("Wrote {shown}. Run `cargo book` to redraw the chapter from it.");
    Ok(())
}
