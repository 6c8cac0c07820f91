//! Packs the rendered book as one archive.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::build::{build, write_book};
use crate::files::{Tree, read_tree};
use crate::workspace::Workspace;

/// The name of the archive, and of the one folder that it unpacks into.
const NAME: &str = "random-by-arithmetic";

#[derive(Args)]
pub struct Options {
    /// Where to put it [default: target/random-by-arithmetic.zip]
    #[arg(long, value_name = "FILE.zip")]
    out: Option<PathBuf>,
    /// Run no listing, and take figures/ as it stands
    #[arg(long)]
    keep_figures: bool,
}

pub fn dist(workspace: &Workspace, options: Options) -> Result<()> {
    let root = &workspace.root;
    if options.keep_figures {
        write_book(workspace, &read_tree(&root.join("figures"))?)?;
    } else {
        build(workspace, &workspace.select(&[])?)?;
    }
    let mut files = read_tree(&root.join("book"))?;
    for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
        let text = fs::read(root.join(name))
            .with_context(|| format!("cannot read {name}"))?;
        files.insert(name.to_owned(), text);
    }
    let usual = || root.join("target").join(format!("{NAME}.zip"));
    let path = options.out.unwrap_or_else(usual);
    save(&path, &pack(&files)?)
        .with_context(|| format!("cannot write {}", path.display()))?;
    eprintln!("Wrote {}. Unpack it and open index.html.", path.display());
    Ok(())
}

/// The same files always give the same bytes: no clock is read.
fn pack(files: &Tree) -> Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().unix_permissions(0o644);
    for (name, bytes) in files {
        archive.start_file(format!("{NAME}/{name}"), options)?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// Writes the whole file, or leaves what was there.
fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    let path = std::path::absolute(path)?;
    let folder = path.parent().context("it is not the name of a file")?;
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new()
        .make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(bytes)?;
    draft.into_temp_path().persist(&path)?;
    Ok(())
}
