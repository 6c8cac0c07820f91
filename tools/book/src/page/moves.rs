//! Sends a released address on to wherever its text now stands.

use std::collections::BTreeMap;
use std::path::Path;

use super::Page;
use super::labels::Labels;
use super::listing::Listing;
use crate::html::escape;
use crate::problem::Problems;
use crate::released::{ADDRESSES, PROGRAMS, REDIRECTS, text_of};

/// Where each address that has moved now leads.
pub type Moves = BTreeMap<String, String>;

/// The lines of `redirects.txt`, in the order old, new.
pub struct Redirects(BTreeMap<String, String>);

impl Redirects {
    pub fn read(root: &Path, labels: &Labels, problems: &mut Problems) -> Self {
        let mut table = BTreeMap::new();
        for (at, line) in (1..).zip(text_of(root, REDIRECTS).lines()) {
            if line.trim().is_empty() || line.starts_with('#') {
                continue;
            }
            let cause = match line.split_whitespace().collect::<Vec<_>>()[..] {
                [old, _] if labels.address(old).is_some() => {
                    format!("the redirect from `{old}` hides a label")
                }
                [old, _] if table.contains_key(old) => {
                    format!("`{old}` is redirected twice")
                }
                [_, new] if address_of(new, labels).is_none() => {
                    format!("broken redirect: nothing is labelled `{new}`")
                }
                [old, new] => {
                    table.insert(old.to_owned(), new.to_owned());
                    continue;
                }
                _ => "write the old address or label, then the new".to_owned(),
            };
            problems.at_line(REDIRECTS, at, cause);
        }
        Self(table)
    }

    fn successor<'a>(&'a self, label: &'a str) -> &'a str {
        self.0.get(label).map_or(label, String::as_str)
    }

    /// Labels are unique in the book, so one that has only changed pages is
    /// followed with no entry in the table.
    pub fn moves(&self, root: &Path, pages: &[Page], labels: &Labels) -> Moves {
        let released = text_of(root, ADDRESSES);
        let listed = self.0.keys().map(String::as_str);
        let follow = |old: &str| {
            let (file, id) = old.split_once('#')?;
            // It is the old page that sends the reader on.
            pages.iter().find(|page| page.address() == file)?;
            let new =
                self.0.get(old).map_or(self.successor(id), String::as_str);
            let new = address_of(new, labels)?;
            (new != old).then(|| (old.to_owned(), new))
        };
        released.lines().chain(listed).filter_map(follow).collect()
    }

    /// Each name that `--example listing` has taken must still run something.
    pub fn check_programs(
        &self,
        root: &Path,
        listings: &[Listing<'_>],
        problems: &mut Problems,
    ) {
        for (at, name) in (1..).zip(text_of(root, PROGRAMS).lines()) {
            let label = format!("lst-{name}");
            let id = self.successor(&label);
            if !listings.iter().any(|it| it.id == id && it.is_whole_program()) {
                let cause = format!(
                    "the released program `{name}` no longer runs; in \
                     {REDIRECTS}, send `{label}` to a whole program"
                );
                problems.at_line(PROGRAMS, at, cause);
            }
        }
    }
}

/// The address that a label has, or that was written out.
fn address_of(target: &str, labels: &Labels) -> Option<String> {
    let is_address = target.contains(".html");
    if is_address { Some(target.to_owned()) } else { labels.address(target) }
}

/// The page's own moves, in an element that `theme/reading.js` acts on.
pub fn html(page: &Page, moves: &Moves) -> String {
    let address = page.address();
    let own: BTreeMap<&str, &String> = moves
        .iter()
        .filter_map(|(old, new)| Some((old.strip_prefix(&address)?, new)))
        .collect();
    if own.is_empty() {
        return String::new();
    }
    let json = escape(&serde_json::json!(own).to_string());
    format!("\n<div hidden data-moves=\"{json}\"></div>\n")
}
