//! A figure's images, and its links to the code that drew them.

use std::sync::LazyLock;

use regex::Regex;

use super::Page;
use super::results::Results;
use crate::assets;
use crate::html::escape;
use crate::names::Index;
use crate::source::Sources;

static IMAGE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"^!\[(.*)\]\(([^()\s]+)\)$").unwrap());
static SVG_SIZE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"^<svg width="(\d+)" height="(\d+)""#).unwrap()
});

/// The Markdown of each image in a paragraph of them, on one line.
pub fn panels(markdown: &str) -> Vec<String> {
    let unwrapped = markdown.replace('\n', " ").replace(") ![", ")\n![");
    unwrapped.lines().map(str::to_owned).collect()
}

/// An image's path below `figures/`, and its HTML.
pub fn image(
    page: &Page,
    markdown: &str,
    results: &mut Results<'_>,
) -> Result<(String, String), String> {
    let found = IMAGE
        .captures(markdown.trim_end())
        .ok_or("write a figure as ![alt text](path)")?;
    let (alt, link) = (escape(found[1].trim()), &found[2]);
    let (name, bytes) = results.take(page, link)?;
    if alt.is_empty() {
        return Err(format!("the figure `{link}` has no alt text"));
    }
    // A stated size keeps the page from jumping as its figures load.
    let size = image_size(bytes).map_or(String::new(), |(width, height)| {
        format!(r#" width="{width}" height="{height}""#)
    });
    let folder = assets::FOLDER;
    let html =
        format!(r#"<img src="{folder}/figures/{name}" alt="{alt}"{size}>"#);
    Ok((name, html))
}

/// The code that drew a picture.
pub enum Origin {
    /// A whole program, by its name.
    Program(String),
    /// An experiment, by its path as the file `main` writes it.
    Experiment { main: String, path: String },
}

impl Origin {
    pub fn address(&self, index: &Index, sources: &mut Sources) -> String {
        match self {
            Self::Program(name) => format!("#lst-{name}"),
            Self::Experiment { main, path } => {
                match index.seen_from(main, path) {
                    Some(it) => {
                        sources.address(&index.file_of(it).path, it.line)
                    }
                    None => sources.address(main, 1),
                }
            }
        }
    }
}

/// A link to each of these addresses. The style sheet supplies the links'
/// text, which keeps it out of the search.
pub fn links(figure: &str, mut addresses: Vec<String>) -> String {
    addresses.dedup();
    let link = |address: &String| {
        format!(
            r#" <a class="drawn-by" href="{address}" aria-label="The code that drew {figure}"></a>"#
        )
    };
    addresses.iter().map(link).collect()
}

/// The width and height that a GIF or an SVG file states at its start.
fn image_size(bytes: &[u8]) -> Option<(u16, u16)> {
    if let Some(&[w0, w1, h0, h1, ..]) = bytes.strip_prefix(b"GIF89a") {
        let (width, height) = ([w0, w1], [h0, h1]);
        return Some((u16::from_le_bytes(width), u16::from_le_bytes(height)));
    }
    let text = String::from_utf8_lossy(bytes);
    let size = SVG_SIZE.captures(&text)?;
    Some((size[1].parse().ok()?, size[2].parse().ok()?))
}
