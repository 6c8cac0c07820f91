//! Checks that links to the released book still arrive.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use crate::links::Targets;
use crate::page::Moves;
use crate::problem::Problems;

/// Every address that a release has had, one to a line.
pub const ADDRESSES: &str = "tests/released-addresses.txt";

/// Likewise every name of a whole program.
pub const PROGRAMS: &str = "tests/released-programs.txt";

/// What has been renamed or replaced, and by what.
pub const REDIRECTS: &str = "redirects.txt";

/// One of those files. A book that has had no release need not have it.
pub fn text_of(root: &Path, file: &str) -> String {
    fs::read_to_string(root.join(file)).unwrap_or_default()
}

/// `removed_pages` is the table `[output.html.redirect]` of `book.toml`. Only
/// mdBook can leave a file where there is no longer a page.
pub fn check(
    root: &Path,
    moves: &Moves,
    removed_pages: &HashMap<String, String>,
    targets: &Targets<'_>,
    problems: &mut Problems,
) {
    let mut redirects: Vec<(&str, &str, &str)> = removed_pages
        .iter()
        .map(|(from, to)| (from.trim_start_matches('/'), &**to, "book.toml"))
        .chain(moves.iter().map(|(from, to)| (&**from, &**to, REDIRECTS)))
        .collect();
    redirects.sort();
    for &(from, to, file) in &redirects {
        if let Some(why) = targets.fault(from, to) {
            problems.in_file(file, format!("broken redirect to `{to}`: {why}"));
        }
        if from.contains('#') && targets.fault("", from).is_none() {
            let cause = format!(
                "the redirect from `{from}` hides a heading or label of that name"
            );
            problems.in_file(file, cause);
        }
    }
    for (at, address) in (1..).zip(text_of(root, ADDRESSES).lines()) {
        if redirects.iter().all(|(from, ..)| *from != address)
            && let Some(why) = targets.fault("", address)
        {
            let cause = format!(
                "the released address `{address}` no longer arrives: {why}; \
                 redirect it in {REDIRECTS}"
            );
            problems.at_line(ADDRESSES, at, cause);
        }
    }
}
