//! The book's pages in reading order, and the chapters that they belong to.

use std::path::Path;

use mdbook_preprocessor::book::{Book, BookItem, Chapter};

use crate::files::relative;

pub struct Page {
    /// Its path below `src/`, such as `ch03-jumps.md`.
    pub path: String,
    /// Its path in the checkout.
    pub file: String,
    pub markdown: String,
    /// The name that its chapter's first page, crate and figures share.
    pub chapter: String,
    /// Such as `3`, `3.2` for a later page of that chapter, or `B`.
    pub number: Option<String>,
    /// The title of the part that it opens, if it opens one.
    pub part: Option<String>,
    /// Whether a first reading may skip it.
    pub is_optional: bool,
}

impl Page {
    pub fn all(book: &Book) -> Vec<Self> {
        let mut pages = Vec::new();
        let mut part = None;
        for item in &book.items {
            let first = pages.len();
            add(item, None, &mut pages);
            if let BookItem::PartTitle(title) = item {
                part = Some(title.clone());
            } else if let Some(page) = pages.get_mut(first) {
                page.part = part.take();
            }
        }
        pages
    }

    pub fn path_of(chapter: &Chapter) -> Option<String> {
        Some(relative(chapter.path.as_ref()?, Path::new("")))
    }

    /// Its path in the rendered book.
    pub fn address(&self) -> String {
        self.path.replace(".md", ".html")
    }

    pub fn starts_chapter(&self) -> bool {
        self.path.trim_end_matches(".md") == self.chapter
    }

    /// What the numbers of its figures start with.
    pub fn chapter_number(&self) -> Option<&str> {
        self.number.as_deref()?.split('.').next()
    }

    pub fn is_in_numbered_chapter(&self) -> bool {
        self.chapter_number().is_some_and(|it| it.parse::<u32>().is_ok())
    }
}

fn add(item: &BookItem, chapter: Option<&str>, pages: &mut Vec<Page>) {
    let BookItem::Chapter(entry) = item else { return };
    let Some(path) = Page::path_of(entry) else { return };
    let chapter = chapter.unwrap_or(path.trim_end_matches(".md")).to_owned();
    let number = match &entry.number {
        Some(number) => Some(number.to_string().trim_end_matches('.').into()),
        None => entry
            .name
            .strip_prefix("Appendix ")
            .map(|rest| rest.chars().take(1).collect()),
    };
    pages.push(Page {
        file: format!("src/{path}"),
        path,
        markdown: entry.content.clone(),
        chapter: chapter.clone(),
        number,
        part: None,
        is_optional: entry.content.lines().any(|line| line == "::: optional"),
    });
    for item in &entry.sub_items {
        add(item, Some(&chapter), pages);
    }
}
