//! Fills code blocks from the checkout, and refuses those nothing would run.

use std::sync::LazyLock;

use regex::Regex;

use super::Page;
use super::results::Results;
use crate::files::resolve;
use crate::names::Index;
use crate::source::{is_marker, marker};

static INCLUDE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^\{\{#include\s+([^\s:{}]+)(?::([^\s{}]*))?\s*\}\}\s*$")
        .unwrap()
});

/// Languages that may be typed straight into a page.
const OTHER_LANGUAGES: [&str; 7] =
    ["sh", "toml", "python", "r", "c", "cpp", "java"];

/// The path and the anchor of an `{{#include path:anchor}}` line.
pub fn include(line: &str) -> Option<(&str, Option<&str>)> {
    let found = INCLUDE.captures(line)?;
    Some((found.get(1)?.as_str(), found.get(2).map(|anchor| anchor.as_str())))
}

pub fn starts_main(line: &str) -> bool {
    line.starts_with("fn main()")
}

/// A filled block.
#[derive(Default)]
pub struct Code {
    pub parts: Vec<Part>,
    pub is_whole_program: bool,
}

/// Lines from one file, or else typed into the page.
pub struct Part {
    pub file: Option<String>,
    /// Each with its number in the file.
    pub lines: Vec<(usize, String)>,
    /// How many columns have been cut from the left of every line.
    pub indent: usize,
}

impl Code {
    pub fn text(&self) -> String {
        self.parts.iter().map(Part::text).collect::<Vec<_>>().join("\n\n")
    }
}

impl Part {
    fn new(file: Option<String>, mut lines: Vec<(usize, &str)>) -> Self {
        let is_filled = |(_, line): &&(usize, &str)| !line.trim().is_empty();
        while lines.pop_if(|line| !is_filled(&&*line)).is_some() {}
        let indent = lines
            .iter()
            .filter(is_filled)
            .map(|(_, line)| line.len() - line.trim_start().len())
            .min()
            .unwrap_or(0);
        let lines = lines
            .iter()
            .skip_while(|line| !is_filled(line))
            .map(|(at, line)| (*at, line.get(indent..).unwrap_or("").into()));
        Self { file, lines: lines.collect(), indent }
    }

    pub fn text(&self) -> String {
        let lines: Vec<&str> = self.lines.iter().map(|it| &*it.1).collect();
        lines.join("\n")
    }

    fn has_main(&self) -> bool {
        self.lines.iter().any(|(_, line)| starts_main(line))
    }
}

pub fn fill(
    page: &Page,
    language: &str,
    body: &[&str],
    index: &Index,
    results: &mut Results<'_>,
) -> Result<Code, String> {
    let is_output = matches!(language, "text" | "console" | "json");
    if language != "rust" && !is_output && !OTHER_LANGUAGES.contains(&language)
    {
        return Err(format!(
            "unchecked Rust block? Nothing runs a block tagged `{language}`: \
             tag it plain `rust`, or `text` for included output"
        ));
    }
    let includes: Option<Vec<_>> = body.iter().map(|it| include(it)).collect();
    let Some(includes) = includes.filter(|all| !all.is_empty()) else {
        return typed(language, is_output, body);
    };
    let mut parts = Vec::new();
    for &(link, anchor) in &includes {
        let file = resolve(&page.file, link)
            .ok_or_else(|| format!("`{link}` is outside the checkout"))?;
        parts.push(if is_output {
            let text = String::from_utf8_lossy(results.take(page, link)?.1);
            let lines = (1..).zip(text.trim_end().lines().map(str::to_owned));
            Part { file: Some(file), lines: lines.collect(), indent: 0 }
        } else {
            excerpt(file, anchor, language, index)?
        });
    }
    let is_whole_program =
        matches!(includes[..], [(_, None)]) && parts[0].has_main();
    Ok(Code { parts, is_whole_program })
}

fn excerpt(
    file: String,
    anchor: Option<&str>,
    language: &str,
    index: &Index,
) -> Result<Part, String> {
    let text = index
        .read(&file)
        .map_err(|cause| format!("missing include file `{file}`: {cause}"))?;
    if language == "rust" && index.file(&file).is_none() {
        return Err(format!(
            "unchecked Rust block: `{file}` is not a module of any chapter's crate"
        ));
    }
    let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
    let lines = match anchor {
        None => &lines[..],
        Some(anchor) => anchored(&lines, anchor)
            .map_err(|fault| format!("{fault} in `{file}`"))?,
    };
    let part = Part::new(Some(file.clone()), abridged(lines));
    if part.lines.is_empty() {
        return Err(format!("the excerpt of `{file}` is empty"));
    }
    Ok(part)
}

/// Leaves out the anchors, and each doc comment's examples and sections.
fn abridged<'a>(lines: &[(usize, &'a str)]) -> Vec<(usize, &'a str)> {
    let mut shown: Vec<(usize, &str)> = Vec::new();
    let mut is_in_sections = false;
    for &(at, line) in lines.iter().filter(|(_, line)| !is_marker(line)) {
        let doc = line.trim_start().strip_prefix("///");
        is_in_sections = doc.is_some_and(|doc| {
            is_in_sections || doc.starts_with(" # ") || doc.starts_with(" ```")
        });
        if is_in_sections {
            shown.pop_if(|(_, last)| last.trim() == "///");
        } else {
            shown.push((at, line));
        }
    }
    shown
}

fn typed(
    language: &str,
    is_output: bool,
    body: &[&str],
) -> Result<Code, String> {
    let part = Part::new(None, (1..).zip(body.iter().copied()).collect());
    let is_whole_program = language == "rust";
    let fault = if part.text().contains("{{#") {
        "unchecked block: it must hold only `{{#include path:anchor}}` lines, or none"
    } else if is_output {
        "unchecked output: include it from figures/, so that a listing's run produces it"
    } else if is_whole_program && !part.has_main() {
        "unchecked Rust block: include it by anchor, or make it a whole program with `fn main()`"
    } else {
        return Ok(Code { parts: vec![part], is_whole_program });
    };
    Err(fault.to_owned())
}

fn anchored<'a, 'text>(
    lines: &'a [(usize, &'text str)],
    anchor: &str,
) -> Result<&'a [(usize, &'text str)], String> {
    let find = |word: &str| {
        let mut places = (0..lines.len())
            .filter(|&n| marker(lines[n].1) == Some((word, anchor)));
        match (places.next(), places.next()) {
            (Some(place), None) => Ok(place),
            (None, _) => Err(format!("missing anchor: no `{word}: {anchor}`")),
            _ => Err(format!("`{word}: {anchor}` stands twice")),
        }
    };
    lines
        .get(find("ANCHOR")?..find("ANCHOR_END")?)
        .ok_or(format!("the anchor `{anchor}` ends before it starts"))
}
