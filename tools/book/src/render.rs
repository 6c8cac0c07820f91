//! Hands the typeset pages to mdBook.

use std::io;

use anyhow::Result;
use mdbook_driver::MDBook;
use mdbook_preprocessor::book::Book;
use mdbook_preprocessor::{Preprocessor, PreprocessorContext};

use crate::files::{Tree, read_tree, write_tree};
use crate::page::Typeset;
use crate::problem::Problems;
use crate::workspace::Workspace;
use crate::{assets, links, page, released};

/// Takes the place of the command in `book.toml`, whose work is already done.
struct AlreadyTypeset;

impl Preprocessor for AlreadyTypeset {
    fn name(&self) -> &str {
        "typeset"
    }

    fn run(&self, _: &PreprocessorContext, book: Book) -> Result<Book> {
        Ok(book)
    }
}

/// The whole rendered book, in memory.
pub fn render(
    workspace: &Workspace,
    figures: &Tree,
    problems: &mut Problems,
) -> Result<Tree> {
    eprintln!("Rendering the pages");
    let staging = tempfile::tempdir()?;
    let mut mdbook = MDBook::load(&workspace.root)?;
    let sources = page::sources(&mdbook.book);
    let Typeset { assets, moves } = page::typeset(
        &mut mdbook.book,
        &mdbook.config,
        workspace,
        figures,
        problems,
    )?;
    mdbook.config.build.build_dir = staging.path().to_owned();
    mdbook.with_preprocessor(AlreadyTypeset).build()?;
    write_tree(&staging.path().join(assets::FOLDER), &assets)?;

    let site = read_tree(staging.path())?;
    let targets = links::Targets::of(&site);
    links::check(&targets, &sources, problems);
    let removed = mdbook.config.html_config().unwrap_or_default().redirect;
    released::check(&workspace.root, &moves, &removed, &targets, problems);
    Ok(site)
}

/// Acts as an mdBook preprocessor, working from the committed figures.
pub fn preprocess(workspace: &Workspace) -> Result<()> {
    let (context, mut book) = mdbook_preprocessor::parse_input(io::stdin())?;
    let figures = read_tree(&workspace.root.join("figures"))?;
    let mut problems = Problems::default();
    let Typeset { assets, .. } = page::typeset(
        &mut book,
        &context.config,
        workspace,
        &figures,
        &mut problems,
    )?;
    problems.into_result()?;
    // mdBook empties its output folder after this, then copies in src/.
    let folder =
        context.root.join(&context.config.book.src).join(assets::FOLDER);
    write_tree(&folder, &assets)?;
    Ok(serde_json::to_writer(io::stdout().lock(), &book)?)
}
