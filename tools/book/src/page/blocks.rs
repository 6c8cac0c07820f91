//! Lays out a page's listings, figures, tables and boxes.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::code::{self, Code};
use super::labels::{Kind, Label, Labels, Numbered};
use super::listing::Listing;
use super::programs::Run;
use super::results::Results;
use super::silence::Silence;
use super::split::{Block, Shape, split};
use super::{Line, Page, boxes, figure};
use crate::names::Index;
use crate::problem::Problems;
use crate::source::Sources;

type Input<'a> = Peekable<IntoIter<Block<'a>>>;

pub struct Blocks<'a, 'book> {
    pub page: &'book Page,
    pub index: &'a mut Index,
    pub sources: &'a mut Sources,
    pub results: &'a mut Results<'book>,
    pub labels: &'a mut Labels,
    /// The Rust listings so far, whose code is put in once all are known.
    pub listings: &'a mut Vec<Listing<'book>>,
    pub silence: &'a mut Silence,
    pub problems: &'a mut Problems,
}

impl Blocks<'_, '_> {
    pub fn lay_out(mut self) -> Vec<Line> {
        let mut input = split(&self.page.markdown).into_iter().peekable();
        let mut output = Vec::new();
        let mut open_boxes = Vec::new();
        while let Some(block) = input.next() {
            let at = block.at;
            let laid_out = match block.shape {
                Shape::Code => Ok(self.code_block(&block, &mut input)),
                Shape::Images => self.figure(&block, &mut input),
                Shape::Table | Shape::Include => self.table(&block, &mut input),
                Shape::BoxEdge => self.box_edge(&block, &mut open_boxes),
                Shape::Caption(_) => {
                    Err("this caption follows nothing of its kind".to_owned())
                }
                Shape::Prose => Ok(self.filled(&block).join("\n")),
            };
            match laid_out {
                Ok(text) => output
                    .extend(text.split('\n').map(|line| (at, line.to_owned()))),
                Err(cause) => self.report(at, cause),
            }
        }
        for (at, _) in open_boxes {
            self.report(at, "this box is never closed with `:::`");
        }
        output
    }

    fn report(&mut self, at: usize, cause: impl std::fmt::Display) {
        self.problems.at_line(&self.page.file, at, cause);
    }

    /// The block's lines, with the listings' values put in.
    fn filled(&mut self, block: &Block<'_>) -> Vec<String> {
        let fill_in = |(at, line): (usize, &&str)| {
            let (filled, unknown) = self.results.fill_in(self.page, line);
            for name in unknown {
                self.report(
                    at,
                    format!(
                        "unknown value name `{name}`: no listing reports it"
                    ),
                );
            }
            filled
        };
        (block.at..).zip(&block.lines).map(fill_in).collect()
    }

    fn number(&mut self, at: usize, kind: Kind, text: &str) -> Numbered {
        let (numbered, fault) = self.labels.number(self.page, kind, text);
        if let Some(cause) = fault {
            self.report(at, cause);
        }
        numbered
    }

    /// Takes the `Figure: ...` paragraph that comes next, if one does.
    fn caption(&mut self, kind: Kind, input: &mut Input<'_>) -> Option<String> {
        skip_blank_lines(input);
        let block = input.next_if(|it| it.shape == Shape::Caption(kind))?;
        Some(self.filled(&block).join(" ")[kind.word.len() + 1..].to_owned())
    }

    fn code_block(
        &mut self,
        block: &Block<'_>,
        input: &mut Input<'_>,
    ) -> String {
        let language = block.lines[0].trim_start_matches('`').trim();
        let body = block.lines.get(1..block.lines.len() - 1).unwrap_or(&[]);
        let caption = self.caption(Kind::LISTING, input);
        let code =
            code::fill(self.page, language, body, self.index, self.results);
        // The block keeps its number, so that one fault is reported once.
        let code = code.unwrap_or_else(|cause| {
            self.report(block.at, cause);
            Code::default()
        });
        let fenced = format!("````{language}\n{}\n````\n", code.text());
        if language != "rust" && caption.is_none() {
            return fenced;
        }
        let caption = caption.unwrap_or_default();
        let numbered = self.number(block.at, Kind::LISTING, &caption);
        if language != "rust" {
            return captioned(Kind::LISTING, &numbered, &fenced);
        }
        let listing =
            Listing::new(self.page, block.at, &numbered.id, code, self.index);
        let mut content = listing.frame(self.sources);
        if listing.is_whole_program() {
            match self.run(&caption, input) {
                Ok(html) => content += &html,
                Err(cause) => self.report(block.at, cause),
            }
        }
        self.listings.push(listing);
        captioned(Kind::LISTING, &numbered, &content)
    }

    /// What stands under a whole program. Its pictures must come next.
    fn run(
        &mut self,
        caption: &str,
        input: &mut Input<'_>,
    ) -> Result<String, String> {
        let label = Label::ending(caption).ok_or(
            "a whole program needs a label, such as {#lst-dice}, \
             by which its command runs it",
        )?;
        let name = label.id.trim_start_matches("lst-");
        let run = Run::of(name, self.results);
        if run.is_silent() {
            self.silence.admit(self.page)?;
        }
        for file in &run.saved {
            skip_blank_lines(input);
            let figure = input.peek().filter(|it| it.shape == Shape::Images);
            if !figure.is_some_and(|it| it.lines.concat().contains(file)) {
                return Err(format!(
                    "this program saves `figures/{file}`, so a figure of that \
                     must come next"
                ));
            }
        }
        Ok(run.html(name, label.varies))
    }

    fn figure(
        &mut self,
        block: &Block<'_>,
        input: &mut Input<'_>,
    ) -> Result<String, String> {
        let markdown = self.filled(block).join("\n");
        let (mut images, mut origins) = (String::new(), Vec::new());
        for panel in figure::panels(&markdown) {
            match figure::image(self.page, &panel, self.results) {
                Ok((name, html)) => {
                    images += &html;
                    let origin = self.results.origin(&name);
                    origins.push(origin.address(self.index, self.sources));
                }
                Err(cause) => self.report(block.at, cause),
            }
        }
        let caption = self
            .caption(Kind::FIGURE, input)
            .ok_or("this figure has no `Figure:` caption")?;
        let mut numbered = self.number(block.at, Kind::FIGURE, &caption);
        numbered.text += &figure::links(&numbered.name, origins);
        let content = format!("<div class=\"panels\">{images}</div>");
        Ok(captioned(Kind::FIGURE, &numbered, &content))
    }

    fn table(
        &mut self,
        block: &Block<'_>,
        input: &mut Input<'_>,
    ) -> Result<String, String> {
        let mut rows = self.filled(block).join("\n");
        let caption = self.caption(Kind::TABLE, input);
        if block.shape == Shape::Include {
            let (link, _) = code::include(&rows)
                .filter(|(link, anchor)| {
                    link.ends_with(".md") && anchor.is_none()
                })
                .ok_or_else(|| {
                    format!(
                        "`{}`: outside a code block only a table from \
                         figures/ can be included",
                        block.lines[0]
                    )
                })?;
            let (_, bytes) = self.results.take(self.page, link)?;
            rows = String::from_utf8_lossy(bytes).into_owned();
        }
        Ok(match caption {
            Some(caption) => {
                let numbered = self.number(block.at, Kind::TABLE, &caption);
                captioned(Kind::TABLE, &numbered, &rows)
            }
            None => rows + "\n",
        })
    }

    fn box_edge(
        &mut self,
        block: &Block<'_>,
        open: &mut Vec<(usize, &'static str)>,
    ) -> Result<String, String> {
        let line = self.filled(block).concat();
        let (at, heading) = (block.at, line[":::".len()..].trim());
        if heading.is_empty() {
            let (_, closing) = open.pop().ok_or("this `:::` closes no box")?;
            return Ok(closing.to_owned());
        }
        let ends =
            boxes::open(heading, |kind, title| self.number(at, kind, title));
        open.push((at, ends.as_ref().map_or("", |ends| ends.closing)));
        Ok(format!("\n{}", ends?.opening))
    }
}

fn skip_blank_lines(input: &mut Input<'_>) {
    while input.next_if(|block| block.lines == [""]).is_some() {}
}

fn captioned(kind: Kind, numbered: &Numbered, content: &str) -> String {
    let Numbered { name, id, text, .. } = numbered;
    let class = kind.word.to_lowercase();
    format!(
        "\n<figure class=\"{class}\" id=\"{id}\">\n\n{content}\n\n\
         <figcaption>\n\n**{name}.** {text}\n\n</figcaption>\n</figure>\n"
    )
}
