//! A name in brackets, such as [`Lcg::new`], which links to its source.

use std::ops::Range;

use pulldown_cmark::Event;

use super::{Page, parse};
use crate::html::escape;
use crate::names::{DefinitionId, Index};
use crate::source::Sources;

/// Whether the code at `range` stands in brackets that no address follows.
pub fn is_bracketed(markdown: &str, range: &Range<usize>) -> bool {
    let rest = markdown[range.end..].strip_prefix(']');
    markdown[..range.start].ends_with('[')
        && rest.is_some_and(|rest| !rest.starts_with(['(', '[']))
}

/// Whatever the page links to in this way.
pub fn all(page: &Page, index: &Index) -> Vec<DefinitionId> {
    let target = |(event, range)| match event {
        Event::Code(name) if is_bracketed(&page.markdown, &range) => {
            index.library_item(&name, &page.chapter).ok()
        }
        _ => None,
    };
    parse(&page.markdown).filter_map(target).collect()
}

pub fn html(
    name: &str,
    page: &Page,
    index: &Index,
    sources: &mut Sources,
) -> Result<String, String> {
    let item = index.definition(index.library_item(name, &page.chapter)?);
    let address = sources.address(&index.file_of(item).path, item.line);
    let name = escape(name).replace('_', "&#95;");
    Ok(format!(r#"<a class="source" href="{address}"><code>{name}</code></a>"#))
}
