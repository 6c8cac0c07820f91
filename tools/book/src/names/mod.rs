//! Finds what each name in the book's Rust refers to, without compiling it.
//!
//! Paths are resolved as the compiler resolves them. A method depends on the
//! type of its receiver, which is inferred only from declarations. Where that
//! fails, the use is credited to every method that it could be.

mod collect;
mod expressions;
mod lookup;
mod macros;
mod types;
mod uses;

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};
use std::path::PathBuf;
use std::{fs, io};

type FileId = usize;
pub type DefinitionId = usize;

/// Every module of the chapters' crates and of the tools' libraries.
#[derive(Default)]
pub struct Index {
    checkout: PathBuf,
    files: Vec<File>,
    definitions: Vec<Definition>,
    by_name: BTreeMap<String, Vec<DefinitionId>>,
    /// The root file of each library, by the name that code imports.
    libraries: BTreeMap<String, FileId>,
}

pub struct File {
    /// Its path in the checkout.
    pub path: String,
    pub text: String,
    items: Vec<syn::Item>,
    /// The root file of its crate.
    root: FileId,
    parent: Option<FileId>,
    children: BTreeMap<String, FileId>,
    imports: BTreeMap<String, Vec<String>>,
    globs: Vec<Vec<String>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Constant,
    Type,
    Trait,
    Function,
    Macro,
}

pub struct Definition {
    pub name: String,
    pub kind: Kind,
    /// The line on which its name stands.
    pub line: usize,
    /// All its lines.
    pub lines: RangeInclusive<usize>,
    file: FileId,
    owner: Option<Owner>,
    /// For an item declared inside a function, the lines of that function.
    scope: Option<RangeInclusive<usize>>,
    /// For a method, how many arguments follow `self`.
    arguments: Option<usize>,
    /// The type that a function returns, a constant has or an alias means.
    result: Option<syn::Type>,
    /// By name, such as `state`, or `Variant.0` for an enum.
    fields: BTreeMap<String, syn::Type>,
}

/// The `impl` or the trait that a method or a constant belongs to.
#[derive(Clone)]
struct Owner {
    path: Vec<String>,
    implemented_trait: Option<String>,
}

/// One of our names, where some code uses it.
pub struct Use {
    pub line: usize,
    /// In characters, from 0.
    pub columns: Range<usize>,
    /// What it may refer to. Never empty.
    pub candidates: Vec<DefinitionId>,
    /// Whether it surely refers to the first of them.
    pub is_sure: bool,
}

/// Traits whose implementations only connect a type to other code.
const GLUE: [&str; 8] = [
    "Debug",
    "Default",
    "Display",
    "From",
    "FromStr",
    "SeedableRng",
    "TryFrom",
    "TryRng",
];

impl Index {
    /// The text of any file of the checkout.
    pub fn read(&self, path: &str) -> io::Result<String> {
        fs::read_to_string(self.checkout.join(path))
    }

    pub fn file(&self, path: &str) -> Option<&File> {
        self.id_of(path).map(|id| &self.files[id])
    }

    fn id_of(&self, path: &str) -> Option<FileId> {
        self.files.iter().position(|file| file.path == path)
    }

    pub fn definition(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id]
    }

    pub fn file_of(&self, definition: &Definition) -> &File {
        &self.files[definition.file]
    }

    /// Error types, trait glue and the tools, which are not taught, need
    /// not be explained.
    pub fn is_exempt(&self, definition: &Definition) -> bool {
        let owner = definition.owner.as_ref();
        let type_name = match owner {
            Some(owner) => owner.path.last(),
            None => (definition.kind == Kind::Type).then_some(&definition.name),
        };
        let implemented = owner.and_then(|it| it.implemented_trait.as_deref());
        type_name.is_some_and(|name| name.ends_with("Error"))
            || implemented.is_some_and(|name| GLUE.contains(&name))
            || self.file_of(definition).path.starts_with("tools/")
    }
}

impl Definition {
    /// Such as `gcd`, `Lcg::new` or `impl_try_rng!`.
    pub fn full_name(&self) -> String {
        match self.owner.as_ref().and_then(|owner| owner.path.last()) {
            Some(owner) => format!("{owner}::{}", self.name),
            None if self.kind == Kind::Macro => format!("{}!", self.name),
            None => self.name.clone(),
        }
    }
}

fn segments(path: &syn::Path) -> Vec<String> {
    path.segments.iter().map(|segment| segment.ident.to_string()).collect()
}

fn is_test_only(attributes: &[syn::Attribute]) -> bool {
    attributes.iter().any(|attribute| {
        attribute.meta.require_list().is_ok_and(|list| {
            list.path.is_ident("cfg") && list.tokens.to_string() == "test"
        })
    })
}
