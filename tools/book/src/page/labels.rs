//! Numbers the figures, listings and boxes, and remembers their labels.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use super::Page;
use crate::problem::Problems;

static LABEL: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\s*\{#([^{}\s]*)( \.varies)?\}\s*$").unwrap()
});

/// The `{#id}` or `{#id .varies}` with which a caption or a title may end.
pub struct Label {
    pub id: String,
    /// For a whole program, that no two runs need print the same.
    pub varies: bool,
}

impl Label {
    pub fn ending(text: &str) -> Option<Self> {
        let found = LABEL.captures(text)?;
        Some(Self { id: found[1].to_owned(), varies: found.get(2).is_some() })
    }
}

/// A kind of numbered thing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Kind {
    pub word: &'static str,
    /// What its labels start with. Kinds that share it are counted together.
    prefix: &'static str,
}

impl Kind {
    pub const LISTING: Self = Self { word: "Listing", prefix: "lst" };
    pub const FIGURE: Self = Self { word: "Figure", prefix: "fig" };
    pub const TABLE: Self = Self { word: "Table", prefix: "tbl" };
    pub const THEOREM: Self = Self { word: "Theorem", prefix: "thm" };
    pub const LEMMA: Self = Self { word: "Lemma", prefix: "thm" };
    pub const EXERCISE: Self = Self { word: "Exercise", prefix: "ex" };
    pub const MYTH: Self = Self { word: "Myth", prefix: "myth" };

    /// What this text is the caption of, if it starts as one does.
    pub fn of_caption(text: &str) -> Option<Self> {
        let (word, _) = text.split_once(':')?;
        let kinds = [Self::LISTING, Self::FIGURE, Self::TABLE];
        kinds.into_iter().find(|kind| kind.word == word)
    }
}

/// One numbered thing.
pub struct Numbered {
    /// Such as "Figure 3.2".
    pub name: String,
    /// Its label, or else one that follows its number.
    pub id: String,
    /// The caption or title, without its label.
    pub text: String,
}

#[derive(Default)]
pub struct Labels {
    counts: BTreeMap<&'static str, usize>,
    /// The name and the address of what each label stands for.
    targets: BTreeMap<String, (String, String)>,
}

impl Labels {
    /// Starts a page, and labels it: `ch03-lcg.md` is `@ch-lcg`, and a later
    /// page of that chapter, `ch03-jumps.md`, is `@sec-jumps`.
    pub fn begin(&mut self, page: &Page, problems: &mut Problems) {
        if page.starts_chapter() {
            // Myths are numbered through the whole book.
            self.counts.retain(|prefix, _| *prefix == Kind::MYTH.prefix);
        }
        let stem = page.path.trim_end_matches(".md");
        let (Some(number), Some((_, topic))) =
            (&page.number, stem.split_once('-'))
        else {
            return;
        };
        let (prefix, word) = if !page.starts_chapter() {
            ("sec", "Section")
        } else if page.is_in_numbered_chapter() {
            ("ch", "Chapter")
        } else {
            ("ch", "Appendix")
        };
        let label = format!("{prefix}-{topic}");
        let target = (format!("{word}\u{a0}{number}"), page.path.clone());
        if self.targets.insert(label.clone(), target).is_some() {
            let cause = format!("the label `{label}` is already taken");
            problems.in_file(&page.file, cause);
        }
    }

    /// Numbers the next thing of its kind. `text` may end in `{#label}`.
    pub fn number(
        &mut self,
        page: &Page,
        kind: Kind,
        text: &str,
    ) -> (Numbered, Option<String>) {
        let count = self.counts.entry(kind.prefix).or_default();
        *count += 1;
        let number = match page.chapter_number() {
            Some(chapter) if kind != Kind::MYTH => format!("{chapter}.{count}"),
            _ => count.to_string(),
        };
        let name = format!("{}\u{a0}{number}", kind.word);
        let id = match Label::ending(text) {
            Some(label) => label.id,
            None => format!("{}-{}", kind.prefix, number.replace('.', "-")),
        };
        let earlier = self
            .targets
            .insert(id.clone(), (name.clone(), format!("{}#{id}", page.path)));
        let fault = if earlier.is_some() {
            Some(format!("the label `{id}` is already taken"))
        } else {
            (!id.starts_with(&format!("{}-", kind.prefix))).then(|| {
                format!("the label `{id}` must start with `{}-`", kind.prefix)
            })
        };
        (
            Numbered {
                name,
                id,
                text: LABEL.replace(text, "").trim().to_owned(),
            },
            fault,
        )
    }

    /// The path of the page that holds whatever `label` stands for.
    pub fn page_of(&self, label: &str) -> Option<&str> {
        self.targets.get(label)?.1.split('#').next()
    }

    /// Where the rendered book has whatever `label` stands for.
    pub fn address(&self, label: &str) -> Option<String> {
        Some(self.targets.get(label)?.1.replacen(".md", ".html", 1))
    }

    /// A Markdown link to whatever `label` stands for.
    pub fn link(&self, label: &str) -> Option<String> {
        self.targets
            .get(label)
            .map(|(name, address)| format!("[{name}]({address})"))
    }
}
