//! Finds the pages' whole programs, and shows what each gave when it was run.

use std::fs;
use std::path::Path;

use mdbook_preprocessor::book::Book;

use super::labels::{Kind, Label};
use super::results::Results;
use super::split::{Block, Shape, split};
use super::{Page, code};
use crate::files::resolve;
use crate::html::escape;
use crate::programs::{Program, printed_by};

/// Every labelled whole program. Laying out the page reports any other.
pub fn all(book: &Book, checkout: &Path) -> Vec<Program> {
    let mut programs = Vec::new();
    for page in Page::all(book) {
        let mut blocks = split(&page.markdown);
        blocks.retain(|block| block.lines != [""]);
        let pairs = blocks.iter().zip(blocks.iter().skip(1));
        programs.extend(pairs.filter_map(|(block, caption)| {
            program(&page, block, caption, checkout)
        }));
    }
    programs
}

fn program(
    page: &Page,
    block: &Block<'_>,
    caption: &Block<'_>,
    checkout: &Path,
) -> Option<Program> {
    let ["```rust", body @ .., _] = &block.lines[..] else { return None };
    let code = match code::include(&body.join("\n")) {
        None => body.join("\n"),
        Some((_, Some(_anchor))) => return None,
        Some((link, None)) => {
            let file = checkout.join(resolve(&page.file, link)?);
            fs::read_to_string(file).ok()?
        }
    };
    let label = Label::ending(&caption.lines.join(" "))?;
    let is_program = caption.shape == Shape::Caption(Kind::LISTING)
        && code.lines().any(code::starts_main);
    is_program.then_some(Program {
        name: label.id.strip_prefix("lst-")?.to_owned(),
        place: format!("{}:{}", page.file, block.at),
        code,
        varies: label.varies,
    })
}

/// What a run left behind.
pub struct Run {
    printed: Option<String>,
    /// Their paths below `figures/`.
    pub saved: Vec<String>,
}

impl Run {
    pub fn of(name: &str, results: &mut Results<'_>) -> Self {
        let printed = results
            .take_named(&printed_by(name))
            .map(|bytes| String::from_utf8_lossy(bytes).trim_end().to_owned());
        Self { printed, saved: results.saved_by(name) }
    }

    pub fn is_silent(&self) -> bool {
        self.printed.is_none() && self.saved.is_empty()
    }

    /// What stands under the program: its command, and what that printed.
    pub fn html(&self, name: &str, varies: bool) -> String {
        let block = |class: &str, language: &str, text: &str| {
            format!(
                "\n\n<pre class=\"{class}\"><code class=\"language-{language}\">\
                 {}</code></pre>",
                escape(text)
            )
        };
        let command = format!("cargo run --example listing {name}");
        let mut html = block("run", "sh", &command);
        if let Some(text) = &self.printed {
            html += &block("printed", "text", text);
        }
        let note = if self.is_silent() {
            "It prints nothing, and all its assertions hold."
        } else if varies {
            "One recorded run. Yours will differ."
        } else {
            return html;
        };
        html + &format!("\n\n<div class=\"run-note\">{note}</div>")
    }
}
