//! Refuses a whole program that shows its reader nothing.

use std::collections::BTreeMap;

use anyhow::Result;
use mdbook_preprocessor::config::Config;

use super::Page;
use crate::problem::Problems;

/// The chapters that are excused, as a list in `book.toml`.
const SETTING: &str = "preprocessor.typeset.may-be-silent";

/// For each excused chapter, whether it has needed the excuse.
pub struct Silence(BTreeMap<String, bool>);

impl Silence {
    pub fn allowed_by(config: &Config) -> Result<Self> {
        let chapters: Vec<String> = config.get(SETTING)?.unwrap_or_default();
        Ok(Self(chapters.into_iter().map(|name| (name, false)).collect()))
    }

    /// Notes a silent program on this page.
    pub fn admit(&mut self, page: &Page) -> Result<(), &'static str> {
        let is_needed = self.0.get_mut(&page.chapter).ok_or(
            "silent program: print a result or save a picture, so that \
             running it shows something",
        )?;
        *is_needed = true;
        Ok(())
    }

    /// An excuse ends as soon as it can, so the list only shrinks.
    pub fn report_unused(&self, problems: &mut Problems) {
        for (chapter, _) in self.0.iter().filter(|(_, is_needed)| !**is_needed)
        {
            let cause = format!(
                "`{chapter}` has no silent program; take it out of `{SETTING}`"
            );
            problems.in_file("book.toml", cause);
        }
    }
}
