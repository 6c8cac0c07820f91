//! Checks that a listing uses no name of ours that its reader has not met.

use std::collections::BTreeSet;

use pulldown_cmark::Event;

use super::listing::Listing;
use super::printed::Printed;
use super::{Page, parse, source_links};
use crate::names::DefinitionId;
use crate::problem::Problems;

pub fn check(
    pages: &[Page],
    listings: &[Listing<'_>],
    printed: &Printed<'_>,
    problems: &mut Problems,
) {
    let mut main_path = Reader::default();
    let mut everything = Reader::default();
    for page in pages {
        everything.read(page, printed);
        if !page.is_optional {
            main_path.read(page, printed);
        }
        let reader = if page.is_optional { &everything } else { &main_path };
        for listing in listings.iter().filter(|it| it.page.path == page.path) {
            for cause in reader.strangers_in(listing, printed) {
                problems.at_line(&page.file, listing.at, cause);
            }
        }
    }
}

/// What someone has seen so far.
#[derive(Default)]
struct Reader {
    pages: BTreeSet<String>,
    /// What the prose has linked to.
    linked: BTreeSet<DefinitionId>,
    /// The words that the prose has had in code type.
    mentioned: BTreeSet<String>,
}

impl Reader {
    fn read(&mut self, page: &Page, printed: &Printed<'_>) {
        self.pages.insert(page.path.clone());
        self.linked.extend(source_links::all(page, printed.index));
        let is_between = |it: char| !it.is_alphanumeric() && it != '_';
        for (event, _) in parse(&page.markdown) {
            if let Event::Code(code) = event {
                self.mentioned
                    .extend(code.split(is_between).map(str::to_owned));
            }
        }
    }

    fn knows(&self, id: DefinitionId, printed: &Printed<'_>) -> bool {
        let index = printed.index;
        let item = index.definition(id);
        // A link to a type opens its methods too.
        let is_explained_member = || {
            self.mentioned.contains(&item.name)
                && index.owner_of(id).is_some_and(|it| self.knows(it, printed))
        };
        index.is_exempt(item)
            || self.linked.contains(&id)
            || printed.is_whole(item, |page| self.pages.contains(&page.path))
            || is_explained_member()
    }

    fn strangers_in(
        &self,
        listing: &Listing<'_>,
        printed: &Printed<'_>,
    ) -> BTreeSet<String> {
        let index = printed.index;
        let mut strangers = BTreeSet::new();
        for (path, part) in listing.parts() {
            let lines = part.lines.iter().map(|(at, _)| *at);
            for found in lines.flat_map(|at| printed.uses_on(&path, at)) {
                // Code should not have to state a type just to please us, so
                // a call that may mean several methods gets the benefit.
                if found.candidates.iter().any(|&id| self.knows(id, printed)) {
                    continue;
                }
                let used = index.definition(found.candidates[0]);
                let name = used.full_name();
                strangers.insert(format!(
                    "unexplained name: this listing {} `{name}` ({}:{}), which \
                     its reader has not met; print it, or say what [`{name}`] does",
                    if found.is_sure { "uses" } else { "may use" },
                    index.file_of(used).path,
                    used.line,
                ));
            }
        }
        strangers
    }
}
