//! A Rust listing: its heading, and its linked code.

use super::Page;
use super::code::{Code, Part};
use super::printed::Printed;
use crate::html::{escape, with_links};
use crate::names::{Index, Use};
use crate::source::Sources;

pub struct Listing<'a> {
    pub page: &'a Page,
    /// The line of the page on which it starts.
    pub at: usize,
    pub id: String,
    code: Code,
}

impl<'a> Listing<'a> {
    pub fn new(
        page: &'a Page,
        at: usize,
        id: &str,
        code: Code,
        index: &mut Index,
    ) -> Self {
        let listing = Self { page, at, id: id.to_owned(), code };
        for (path, part) in listing.parts().filter(|it| it.1.file.is_none()) {
            let blank_lines = part.lines.first().map_or(0, |(at, _)| at - 1);
            index
                .add_example(&path, &("\n".repeat(blank_lines) + &part.text()));
        }
        listing
    }

    /// Each part, with the path under which the index knows its file.
    pub fn parts(&self) -> impl Iterator<Item = (String, &Part)> {
        let path = |part: &Part| part.file.clone().unwrap_or(self.address());
        self.code.parts.iter().map(move |part| (path(part), part))
    }

    pub fn address(&self) -> String {
        format!("{}#{}", self.page.address(), self.id)
    }

    pub fn is_whole_program(&self) -> bool {
        self.code.is_whole_program
    }

    /// What stands for the code until every listing's place is known.
    pub fn placeholder(&self) -> String {
        format!("<!-- the code of {} -->", self.id)
    }

    /// The heading and the placeholder.
    pub fn frame(&self, sources: &mut Sources) -> String {
        let mut files: Vec<(&String, usize)> = self
            .code
            .parts
            .iter()
            .filter_map(|part| Some((part.file.as_ref()?, part.lines[0].0)))
            .collect();
        files.dedup_by_key(|(file, _)| *file);
        let mut heading: Vec<String> = files
            .into_iter()
            .map(|(file, line)| {
                let address = sources.address(file, line);
                format!(r#"<a href="{address}">{}</a>"#, escape(file))
            })
            .collect();
        if self.code.is_whole_program {
            heading.insert(0, "A whole program".to_owned());
        }
        let (heading, code) = (heading.join(", "), self.placeholder());
        format!("<div class=\"origin\">{heading}</div>\n\n{code}")
    }

    /// The code, with each name of ours linked to where it is printed or,
    /// failing that, to its file.
    pub fn html(&self, printed: &Printed<'_>, sources: &mut Sources) -> String {
        let mut address = |found: &Use| {
            let definition = printed.index.definition(found.candidates[0]);
            let file = &printed.index.file_of(definition).path;
            match printed.listing_of(file, definition.line) {
                _ if !found.is_sure => None,
                Some(listing) if listing.id == self.id => None,
                Some(listing) => Some(listing.address()),
                None => Some(sources.address(file, definition.line)),
            }
        };
        let mut parts = Vec::new();
        for (path, part) in self.parts() {
            let lines = part.lines.iter().map(|(at, line)| {
                let links = printed.uses_on(&path, *at).filter_map(|found| {
                    let start = found.columns.start - part.indent;
                    Some((start..start + found.columns.len(), address(found)?))
                });
                with_links(line, links, escape)
            });
            parts.push(lines.collect::<Vec<_>>().join("\n"));
        }
        let code = parts.join("\n\n");
        format!("<pre><code class=\"language-rust\">{code}\n</code></pre>")
    }
}
