//! Keeps a page to one sitting.

use pulldown_cmark::{Event, Tag, TagEnd};

use super::{Page, parse};
use crate::problem::Problems;

/// A page should have about 3,000 words.
const MOST_WORDS: usize = 3300;

pub fn check(page: &Page, problems: &mut Problems) {
    let words = words_before_exercises(&page.markdown);
    if page.is_in_numbered_chapter() && words > MOST_WORDS {
        let cause = format!(
            "too long: {words} words before the exercises, where \
             {MOST_WORDS} is the most; give the chapter another page"
        );
        problems.in_file(&page.file, cause);
    }
}

/// A formula or a name in code type counts as one word, and a listing as none.
fn words_before_exercises(markdown: &str) -> usize {
    let text = markdown.split("\n## Exercises\n").next().unwrap_or_default();
    let (mut words, mut is_hidden) = (0, false);
    for (event, _) in parse(text) {
        match event {
            Event::Start(Tag::CodeBlock(_) | Tag::Image { .. }) => {
                is_hidden = true
            }
            Event::End(TagEnd::CodeBlock | TagEnd::Image) => is_hidden = false,
            Event::Text(text) if !is_hidden => {
                let pieces = text.split_whitespace();
                words += pieces
                    .filter(|it| it.contains(char::is_alphanumeric))
                    .count()
            }
            Event::Code(_) | Event::InlineMath(_) | Event::DisplayMath(_) => {
                words += 1
            }
            _ => {}
        }
    }
    words
}
