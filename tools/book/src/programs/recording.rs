//! One run of a program whose output varies, kept until the program changes.

use super::{FOLDER, Program};
use crate::files::Tree;

/// How the name of a recording's checksum ends.
pub const CHECKSUM: &str = ".checksum";

/// The `old` run, if it is untouched and came from the program as it now
/// stands, and otherwise the `fresh` one. Either comes with its checksum.
pub fn kept_or_new(
    program: &Program,
    old: Tree,
    fresh: Tree,
    committed: &Tree,
) -> Tree {
    let path = format!("{FOLDER}/{}{CHECKSUM}", program.name);
    let is_current = committed.get(&path) == Some(&checksum(program, &old));
    let mut run = if is_current { old } else { fresh };
    run.insert(path, checksum(program, &run));
    run
}

fn checksum(program: &Program, run: &Tree) -> Vec<u8> {
    let mut sum = crc32fast::Hasher::new();
    sum.update(program.code.as_bytes());
    run.values().for_each(|bytes| sum.update(bytes));
    format!("{:08x}\n", sum.finalize()).into_bytes()
}
