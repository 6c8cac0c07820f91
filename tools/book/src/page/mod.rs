//! Turns the book's own Markdown into Markdown that mdBook understands.
//! `docs/writing.md` describes the notation.

mod blocks;
mod boxes;
mod code;
mod explained;
mod figure;
mod glossary;
mod heading;
mod inline;
mod labels;
mod length;
mod lint;
mod listing;
mod maths;
mod moves;
mod outline;
mod printed;
mod programs;
mod results;
mod silence;
mod source_links;
mod split;

use std::collections::BTreeMap;

use anyhow::Result;
use mdbook_preprocessor::book::Book;
use mdbook_preprocessor::config::Config;
use pulldown_cmark::{OffsetIter, Options, Parser};

use self::blocks::Blocks;
use self::labels::Labels;
pub use self::moves::Moves;
use self::moves::Redirects;
use self::outline::Page;
use self::printed::Printed;
pub use self::programs::all as programs;
use self::results::Results;
use self::silence::Silence;
use crate::assets;
use crate::files::Tree;
use crate::names::Index;
use crate::problem::Problems;
use crate::source::Sources;
use crate::workspace::Workspace;

/// A line of output, with the number of the source line that it came from.
type Line = (usize, String);

fn parse(markdown: &str) -> OffsetIter<'_> {
    let options = Options::ENABLE_MATH
        | Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES;
    Parser::new_ext(markdown, options).into_offset_iter()
}

/// Each page's Markdown, by its path below `src/`.
pub fn sources(book: &Book) -> BTreeMap<String, String> {
    Page::all(book).into_iter().map(|it| (it.path, it.markdown)).collect()
}

/// What comes with the rewritten pages.
pub struct Typeset {
    /// The files that they load or link to.
    pub assets: Tree,
    pub moves: Moves,
}

/// Rewrites the pages.
pub fn typeset(
    book: &mut Book,
    config: &Config,
    workspace: &Workspace,
    figures: &Tree,
    problems: &mut Problems,
) -> Result<Typeset> {
    let pages = Page::all(book);
    let mut index = Index::of(workspace);
    let mut sources = Sources::default();
    let mut results = Results::new(figures);
    let mut labels = Labels::default();
    let mut listings = Vec::new();
    let mut silence = Silence::allowed_by(config)?;

    // A reference may point forwards, so number everything before resolving any.
    let mut laid_out = Vec::new();
    for page in &pages {
        lint::check(page, problems);
        length::check(page, problems);
        labels.begin(page, problems);
        let blocks = Blocks {
            page,
            index: &mut index,
            sources: &mut sources,
            results: &mut results,
            labels: &mut labels,
            listings: &mut listings,
            silence: &mut silence,
            problems,
        };
        laid_out.push(blocks.lay_out());
    }
    results.report_unused(problems);
    silence.report_unused(problems);
    glossary::check(&pages, &labels, problems);

    let printed = Printed::new(&index, &listings);
    explained::check(&pages, &listings, &printed, problems);

    let redirects = Redirects::read(&workspace.root, &labels, problems);
    redirects.check_programs(&workspace.root, &listings, problems);
    let moves = redirects.moves(&workspace.root, &pages, &labels);

    book.for_each_chapter_mut(|chapter| {
        let path = Page::path_of(chapter);
        let mut all = pages.iter().zip(&laid_out);
        let Some((page, lines)) =
            all.find(|it| Some(&it.0.path) == path.as_ref())
        else {
            return;
        };
        let link =
            |name: &str| source_links::html(name, page, &index, &mut sources);
        let resolved = inline::resolve(page, lines, &labels, link, problems);
        chapter.content =
            heading::numbered(page, &resolved) + &moves::html(page, &moves);
        for listing in listings.iter().filter(|it| it.page.path == page.path) {
            let code = listing.html(&printed, &mut sources);
            chapter.content =
                chapter.content.replace(&listing.placeholder(), &code);
        }
        if page.is_optional {
            chapter.name += " (optional)";
        }
    });
    let mut assets = assets::gather(figures)?;
    assets.extend(sources.into_pages(&index));
    Ok(Typeset { assets, moves })
}
