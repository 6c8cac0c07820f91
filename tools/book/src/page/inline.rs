//! Resolves what stands inside sentences: formulas, cross-references and
//! links to source code.

use std::ops::Range;
use std::sync::LazyLock;

use math_core::MathDisplay;
use pulldown_cmark::{Event, Tag, TagEnd};
use regex::Regex;

use super::labels::Labels;
use super::source_links::is_bracketed;
use super::{Line, Page, maths, parse};
use crate::problem::{Problems, line_at};

pub static REFERENCE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\B@([a-z]+(?:-[a-z0-9]+)+)").unwrap());

/// A stretch of the page, and its replacement or what is wrong with it.
type Edit = (Range<usize>, Result<String, String>);

/// `link` gives the HTML for a name that is to lead to its source.
pub fn resolve(
    page: &Page,
    lines: &[Line],
    labels: &Labels,
    link: impl FnMut(&str) -> Result<String, String>,
    problems: &mut Problems,
) -> String {
    let markdown: String =
        lines.iter().map(|(_, line)| format!("{line}\n")).collect();
    let mut resolved = String::new();
    let mut copied = 0;
    for (range, replacement) in edits(&markdown, labels, link) {
        match replacement {
            Ok(text) => {
                resolved += &markdown[copied..range.start];
                resolved += &text;
                copied = range.end;
            }
            Err(cause) => problems.at_line(
                &page.file,
                lines[line_at(&markdown, range.start) - 1].0,
                cause,
            ),
        }
    }
    resolved + &markdown[copied..]
}

fn edits(
    markdown: &str,
    labels: &Labels,
    mut link: impl FnMut(&str) -> Result<String, String>,
) -> Vec<Edit> {
    let mut edits = Vec::new();
    let mut in_code = false;
    for (event, range) in parse(markdown) {
        match event {
            Event::Start(Tag::CodeBlock(_)) => in_code = true,
            Event::End(TagEnd::CodeBlock) => in_code = false,
            Event::Code(name) if is_bracketed(markdown, &range) => {
                edits.push((range.start - 1..range.end + 1, link(&name)))
            }
            Event::InlineMath(tex) => {
                edits.push(inline_formula(markdown, range, &tex))
            }
            Event::DisplayMath(tex) => {
                let mathml = maths::typeset(&tex, MathDisplay::Block);
                edits.push((
                    range,
                    mathml.map(|mathml| {
                        format!(
                            r#"<span class="display-formula">{mathml}</span>"#
                        )
                    }),
                ));
            }
            Event::Start(Tag::Image { .. }) => {
                edits.push((range, Err("a figure needs a paragraph of its own, alt text and a caption".to_owned())));
            }
            Event::Text(_) if !in_code => {
                edits.extend(prose(markdown, range, labels))
            }
            _ => {}
        }
    }
    edits
}

/// Ties a formula to the punctuation after it, lest a line start with a comma.
fn inline_formula(markdown: &str, range: Range<usize>, tex: &str) -> Edit {
    let rest = &markdown[range.end..];
    let stops = &rest[..rest.len()
        - rest.trim_start_matches([',', '.', ';', ':', '?', ')']).len()];
    let mathml = maths::typeset(tex, MathDisplay::Inline);
    (
        range.start..range.end + stops.len(),
        mathml.map(|mathml| {
            format!(r#"<span class="formula">{mathml}{stops}</span>"#)
        }),
    )
}

fn prose(markdown: &str, range: Range<usize>, labels: &Labels) -> Vec<Edit> {
    let text = &markdown[range.clone()];
    let escaped = markdown[..range.start].ends_with('\\');
    if text.contains('$') && !escaped {
        return vec![(
            range,
            Err(
                r"bad TeX: a `$` has no partner (write `\$` for a dollar sign)"
                    .to_owned(),
            ),
        )];
    }
    if text.contains("{{") || text.contains("{#") {
        return vec![(
            range,
            Err(format!("unknown directive in `{}`", text.trim())),
        )];
    }
    let reference = |found: regex::Match<'_>| {
        let link = labels.link(&found.as_str()[1..]);
        let place = range.start + found.start()..range.start + found.end();
        (
            place,
            link.ok_or_else(|| {
                format!("broken link: nothing is labelled `{}`", found.as_str())
            }),
        )
    };
    REFERENCE.find_iter(text).map(reference).collect()
}
