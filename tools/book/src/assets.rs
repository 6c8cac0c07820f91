//! What the pages load that does not live in `src/`: pictures and a font.

use anyhow::{Context, Result};

use crate::files::Tree;

/// The folder of the rendered book that holds them.
pub const FOLDER: &str = "assets";

const FONT: &str = "NewCMMath-Book";

const FONT_NOTICE: &str = "\
NewCMMath-Book.otf is New Computer Modern Math, unmodified. It is distributed
under the GUST Font License, version 1.0, and so under the LaTeX Project Public
License, version 1.3c or later:

http://www.gust.org.pl/fonts/licenses/GUST-FONT-LICENSE.txt
http://www.latex-project.org/lppl.txt

The font file carries its own copyright notice.
";

pub fn is_picture(name: &str) -> bool {
    [".svg", ".gif", ".png"].iter().any(|ending| name.ends_with(ending))
}

pub fn gather(figures: &Tree) -> Result<Tree> {
    let pictures = figures.iter().filter(|(name, _)| is_picture(name));
    let mut assets: Tree = pictures
        .map(|(name, bytes)| (format!("figures/{name}"), bytes.clone()))
        .collect();
    assets.insert(format!("fonts/{FONT}.otf"), maths_font()?.to_vec());
    assets.insert("fonts/LICENSE.txt".to_owned(), FONT_NOTICE.into());
    Ok(assets)
}

/// The crate lists its fonts without names, but each begins with its own.
fn maths_font() -> Result<&'static [u8]> {
    let is_named = |font: &&[u8]| {
        font.windows(FONT.len())
            .take(50_000)
            .any(|bytes| bytes == FONT.as_bytes())
    };
    typst_assets::fonts()
        .find(is_named)
        .with_context(|| format!("typst-assets no longer carries {FONT}"))
}
