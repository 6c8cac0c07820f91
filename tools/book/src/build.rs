//! The two main commands: build the book, and check it.

use anyhow::Result;
use mdbook_driver::MDBook;

use crate::files::{Tree, read_tree, write_tree};
use crate::problem::Problems;
use crate::render::render;
use crate::workspace::{Package, Workspace};
use crate::{listings, page, programs};

/// Reruns `chapters` and the pages' whole programs, keeps the other chapters'
/// figures, and renders `book/`.
pub fn build(workspace: &Workspace, chapters: &[&Package]) -> Result<()> {
    let folder = workspace.root.join("figures");
    let committed = read_tree(&folder)?;
    let mut figures = run(workspace, chapters, &committed)?;
    for chapter in &workspace.chapters {
        if chapters.iter().all(|rerun| rerun.name != chapter.name) {
            let start = chapter.folder() + "/";
            let kept = committed.iter().filter(|it| it.0.starts_with(&start));
            figures.extend(kept.map(|it| (it.0.clone(), it.1.clone())));
        }
    }
    write_tree(&folder, &figures)?;
    write_book(workspace, &figures)
}

/// Renders `book/` from these figures, and runs nothing.
pub fn write_book(workspace: &Workspace, figures: &Tree) -> Result<()> {
    let mut problems = Problems::default();
    let site = render(workspace, figures, &mut problems)?;
    problems.into_result()?;
    write_tree(&workspace.root.join("book"), &site)
}

pub fn check(workspace: &Workspace) -> Result<()> {
    let committed = read_tree(&workspace.root.join("figures"))?;
    let fresh = run(workspace, &workspace.select(&[])?, &committed)?;
    let mut problems = Problems::default();
    compare(&committed, &fresh, &mut problems);
    render(workspace, &fresh, &mut problems)?;
    problems.into_result()?;
    eprintln!("The book agrees with its code.");
    Ok(())
}

/// All that these chapters and the pages' whole programs give.
fn run(
    workspace: &Workspace,
    chapters: &[&Package],
    committed: &Tree,
) -> Result<Tree> {
    let book = MDBook::load(&workspace.root)?.book;
    let whole = page::programs(&book, &workspace.root);
    let runner = (!whole.is_empty()).then_some(programs::RUNNER);
    let built = listings::compile(workspace, chapters, runner)?;
    let mut figures = Tree::new();
    if let Some(runner) = runner {
        figures = programs::run(&whole, built.path_of(runner)?, committed)?;
        eprintln!("  ran the {} whole programs", whole.len());
    }
    figures.extend(listings::run(workspace, chapters, &built)?);
    Ok(figures)
}

fn compare(committed: &Tree, fresh: &Tree, problems: &mut Problems) {
    let mut report = |name: &str, cause: &str| {
        problems.in_file(
            &format!("figures/{name}"),
            format!("{cause}; run `cargo book`"),
        );
    };
    for (name, bytes) in fresh {
        match committed.get(name) {
            None => report(name, "missing: the listing produces it"),
            Some(old) if old != bytes => {
                report(name, "stale: the listing now produces something else")
            }
            Some(_) => {}
        }
    }
    for name in committed.keys().filter(|name| !fresh.contains_key(*name)) {
        report(name, "unused: no listing produces it");
    }
}
