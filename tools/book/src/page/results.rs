//! What the listings produced, and which of it the pages have used.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::Page;
use super::figure::Origin;
use crate::files::{Tree, resolve};
use crate::problem::Problems;
use crate::programs::{self, CHECKSUM};

static VALUE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\{\{=\s*([^{}\s]*)\s*\}\}").unwrap());

const VALUES: &str = "/values.txt";
const ORIGINS: &str = "/origins.txt";

pub struct Results<'a> {
    files: &'a Tree,
    /// By `folder/name`.
    values: BTreeMap<String, String>,
    /// The experiment that drew each picture, by its path below `figures/`.
    origins: BTreeMap<String, String>,
    used: BTreeSet<String>,
}

impl<'a> Results<'a> {
    pub fn new(files: &'a Tree) -> Self {
        let (values, origins) = (pairs(files, VALUES), pairs(files, ORIGINS));
        Self { files, values, origins, used: BTreeSet::new() }
    }

    /// If no experiment was recorded, the chapter's program stands in.
    pub fn origin(&self, picture: &str) -> Origin {
        let (folder, rest) = picture.split_once('/').unwrap_or_default();
        if folder == programs::FOLDER {
            let (name, _) = rest.split_once('/').unwrap_or_default();
            return Origin::Program(name.to_owned());
        }
        let usual = format!("listings/{folder}/src/main.rs");
        let recorded = self.origins.get(picture);
        let (path, main) = recorded
            .and_then(|origin| origin.split_once(" in "))
            .unwrap_or(("main", &usual));
        Origin::Experiment { main: main.to_owned(), path: path.to_owned() }
    }

    /// The paths below `figures/` of the files that a whole program saved.
    pub fn saved_by(&self, program: &str) -> Vec<String> {
        let start = programs::saved_by(program);
        self.files.keys().filter(|it| it.starts_with(&start)).cloned().collect()
    }

    /// The file with this path below `figures/`, which then counts as used.
    pub fn take_named(&mut self, name: &str) -> Option<&'a [u8]> {
        self.used.insert(name.to_owned());
        self.files.get(name).map(Vec::as_slice)
    }

    /// The path below `figures/` that a page's link leads to, if any.
    pub fn name_of(page: &Page, link: &str) -> Option<String> {
        Some(resolve(&page.file, link)?.strip_prefix("figures/")?.to_owned())
    }

    pub fn take(
        &mut self,
        page: &Page,
        link: &str,
    ) -> Result<(String, &'a [u8]), String> {
        let name = Self::name_of(page, link).ok_or_else(|| {
            format!("`{link}` is not under figures/, so no listing produces it")
        })?;
        let bytes = self.take_named(&name).ok_or_else(|| {
            format!("missing figure or output: no listing produces `{link}`")
        })?;
        Ok((name, bytes))
    }

    /// Replaces each `{{=name}}` or `{{=folder/name}}`, and returns the names
    /// that no listing reports.
    pub fn fill_in(
        &mut self,
        page: &Page,
        line: &str,
    ) -> (String, Vec<String>) {
        let mut unknown = Vec::new();
        let filled = VALUE.replace_all(line, |found: &Captures<'_>| {
            let name = &found[1];
            let key = if name.contains('/') {
                name.to_owned()
            } else {
                format!("{}/{name}", page.chapter)
            };
            let value = self.values.get(&key).cloned();
            self.used.insert(key);
            value.unwrap_or_else(|| {
                unknown.push(name.to_owned());
                "0".to_owned()
            })
        });
        (filled.into_owned(), unknown)
    }

    pub fn report_unused(&self, problems: &mut Problems) {
        let unused = |name: &&String| !self.used.contains(*name);
        for name in self.files.keys().filter(unused).filter(|name| {
            ![VALUES, ORIGINS, CHECKSUM].iter().any(|it| name.ends_with(it))
        }) {
            problems.in_file(
                &format!("figures/{name}"),
                "unused: no page shows it",
            );
        }
        for (folder, name) in self
            .values
            .keys()
            .filter(unused)
            .filter_map(|key| key.split_once('/'))
        {
            problems.in_file(
                &format!("figures/{folder}/values.txt"),
                format!("unused: no page quotes `{name}`"),
            );
        }
    }
}

/// The `name = value` lines of each chapter's file of this name, by
/// `folder/name`.
fn pairs(files: &Tree, ending: &str) -> BTreeMap<String, String> {
    let mut pairs = BTreeMap::new();
    for (file, bytes) in files {
        let Some(folder) = file.strip_suffix(ending) else { continue };
        for line in String::from_utf8_lossy(bytes).lines() {
            if let Some((name, value)) = line.split_once(" = ") {
                pairs.insert(format!("{folder}/{name}"), value.to_owned());
            }
        }
    }
    pairs
}
