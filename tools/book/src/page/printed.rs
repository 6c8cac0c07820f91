//! Which lines of Rust the book prints, and where.

use std::collections::BTreeMap;

use super::Page;
use super::listing::Listing;
use crate::names::{Definition, Index, Use};

pub struct Printed<'a> {
    pub index: &'a Index,
    /// By file and line, the listings that show it, in reading order.
    lines: BTreeMap<String, BTreeMap<usize, Vec<&'a Listing<'a>>>>,
    uses: BTreeMap<String, Vec<Use>>,
}

impl<'a> Printed<'a> {
    pub fn new(index: &'a Index, listings: &'a [Listing<'a>]) -> Self {
        let mut lines = BTreeMap::<String, BTreeMap<_, Vec<_>>>::new();
        for listing in listings {
            for (path, part) in listing.parts() {
                let shown = lines.entry(path).or_default();
                for (at, _) in &part.lines {
                    shown.entry(*at).or_default().push(listing);
                }
            }
        }
        let uses = lines.keys().map(|path| (path.clone(), index.uses(path)));
        Self { index, uses: uses.collect(), lines }
    }

    fn listings_of(&self, path: &str, line: usize) -> &[&'a Listing<'a>] {
        let listings = self.lines.get(path).and_then(|lines| lines.get(&line));
        listings.map_or(&[], Vec::as_slice)
    }

    /// The first listing that shows a line.
    pub fn listing_of(&self, path: &str, line: usize) -> Option<&Listing<'a>> {
        self.listings_of(path, line).first().copied()
    }

    /// Whether all the code of a definition stands on the chosen pages.
    pub fn is_whole(
        &self,
        item: &Definition,
        on: impl Fn(&Page) -> bool,
    ) -> bool {
        let file = self.index.file_of(item);
        let lines = (1..).zip(file.text.lines());
        let mut needed =
            lines.filter(|(at, line)| item.lines.contains(at) && is_code(line));
        needed.all(|(at, _)| {
            self.listings_of(&file.path, at).iter().any(|it| on(it.page))
        })
    }

    pub fn uses_on(
        &self,
        path: &str,
        line: usize,
    ) -> impl Iterator<Item = &Use> {
        let uses = self.uses.get(path).into_iter().flatten();
        uses.filter(move |found| found.line == line)
    }
}

/// Whether a line is more than a comment, an attribute or some brackets.
fn is_code(line: &str) -> bool {
    let line = line.trim();
    !line.starts_with("//")
        && !line.starts_with("#[")
        && !line.chars().all(|symbol| "{}()[];,".contains(symbol))
}
