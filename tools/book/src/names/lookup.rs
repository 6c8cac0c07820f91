//! Follows a path through modules and imports to a definition.

use super::{Definition, DefinitionId, FileId, Index, Kind};

/// Imports may be circular, so no more than this many are followed in a row.
const MOST_IMPORTS: usize = 8;

/// The place in the code from which a name is looked up.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub file: FileId,
    pub line: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Found {
    Module(FileId),
    Item(DefinitionId),
}

impl Index {
    fn named(
        &self,
        name: &str,
    ) -> impl Iterator<Item = (DefinitionId, &Definition)> {
        let ids = self.by_name.get(name).into_iter().flatten();
        ids.map(|&id| (id, &self.definitions[id]))
    }

    pub(super) fn place_of(&self, id: DefinitionId) -> Place {
        let Definition { file, line, .. } = self.definitions[id];
        Place { file, line }
    }

    /// What a path such as `bits::raster` means at the top of a file.
    pub fn seen_from(&self, file: &str, path: &str) -> Option<&Definition> {
        let from = Place { file: self.id_of(file)?, line: 0 };
        let path: Vec<String> = path.split("::").map(str::to_owned).collect();
        Some(self.definition(self.item(from, &path)?))
    }

    /// What prose means by a name such as `gcd`, `Lcg::new`, `pcg32::output`
    /// or `prng_mcg::order`. Of several, it means the one in its own chapter.
    pub fn library_item(
        &self,
        written: &str,
        chapter: &str,
    ) -> Result<DefinitionId, String> {
        let path = written.trim_end_matches('!');
        let (before, name) = path.rsplit_once("::").unwrap_or(("", path));
        let fits = |it: &Definition| {
            let file = self.file_of(it);
            let is_in_place = match &it.owner {
                Some(owner) => owner.path.last().is_some_and(|it| it == before),
                None => {
                    before.is_empty()
                        || file
                            .path
                            .trim_end_matches(".rs")
                            .split('/')
                            .any(|part| part == before)
                        || self.libraries.get(before) == Some(&file.root)
                }
            };
            is_in_place
                && it.scope.is_none()
                && self.libraries.values().any(|&root| root == file.root)
        };
        let mut found: Vec<_> =
            self.named(name).filter(|it| fits(it.1)).collect();
        let folder = format!("listings/{chapter}/");
        let is_own = |it: &(_, &Definition)| {
            self.file_of(it.1).path.starts_with(&folder)
        };
        if found.iter().any(is_own) {
            found.retain(is_own);
        }
        match found[..] {
            [(id, _)] => Ok(id),
            [] => Err(format!("broken link: no library defines `{written}`")),
            _ => Err(format!(
                "`{written}` has several meanings; put its module or its crate in front"
            )),
        }
    }

    /// The constant, type or function that a whole path names.
    pub(super) fn item(
        &self,
        from: Place,
        path: &[String],
    ) -> Option<DefinitionId> {
        match self.follow(from, path, false, MOST_IMPORTS)? {
            Found::Item(id) => Some(id),
            Found::Module(_) => None,
        }
    }

    /// What the start of a longer path names. A module and a function often
    /// share a name, and here the module is meant.
    pub(super) fn prefix(&self, from: Place, path: &[String]) -> Option<Found> {
        self.follow(from, path, true, MOST_IMPORTS)
    }

    fn follow(
        &self,
        from: Place,
        path: &[String],
        is_prefix: bool,
        imports_left: usize,
    ) -> Option<Found> {
        let (name, before) = path.split_last()?;
        if before.is_empty() {
            let library = || self.libraries.get(name).copied();
            return self
                .in_module(from, name, is_prefix, imports_left)
                .or_else(|| library().map(Found::Module));
        }
        match self.follow(from, before, true, imports_left)? {
            Found::Module(file) => {
                let outside = Place { file, line: 0 };
                self.in_module(outside, name, is_prefix, imports_left)
            }
            Found::Item(owner) => self.member(owner, name).map(Found::Item),
        }
    }

    fn in_module(
        &self,
        at: Place,
        name: &str,
        is_prefix: bool,
        imports_left: usize,
    ) -> Option<Found> {
        let file = &self.files[at.file];
        let module = match name {
            "crate" => Some(file.root),
            "self" => Some(at.file),
            "super" => file.parent,
            _ => file.children.get(name).copied(),
        };
        if let Some(module) = module.filter(|_| is_prefix) {
            return Some(Found::Module(module));
        }
        let declared = self.named(name).filter(|(_, it)| {
            it.file == at.file
                && it.owner.is_none()
                && it.kind != Kind::Macro
                && it.scope.as_ref().is_none_or(|it| it.contains(&at.line))
        });
        // An item inside a function hides one outside it.
        if let Some((id, _)) = declared.max_by_key(|it| it.1.scope.is_some()) {
            return Some(Found::Item(id));
        }
        let left = imports_left.checked_sub(1)?;
        if let Some(path) = file.imports.get(name) {
            return self.follow(at, path, is_prefix, left);
        }
        // A glob is not used to find the start of another glob.
        let globs = file.globs.iter().filter(|glob| glob[0] != name);
        globs.into_iter().find_map(|glob| {
            let path = [glob.as_slice(), &[name.to_owned()]].concat();
            self.follow(at, &path, is_prefix, left / 2)
        })
    }

    /// The type or the trait that a method or a constant belongs to.
    pub fn owner_of(&self, id: DefinitionId) -> Option<DefinitionId> {
        self.item(self.place_of(id), &self.definitions[id].owner.as_ref()?.path)
    }

    /// A method or a constant that is written in `impl Owner` or in a trait.
    pub(super) fn member(
        &self,
        owner: DefinitionId,
        name: &str,
    ) -> Option<DefinitionId> {
        let members =
            self.named(name).filter(|it| self.owner_of(it.0) == Some(owner));
        let is_of_a_trait = |it: &Definition| {
            it.owner.as_ref().is_some_and(|it| it.implemented_trait.is_some())
        };
        members.min_by_key(|(_, it)| is_of_a_trait(it)).map(|(id, _)| id)
    }

    pub(super) fn macro_named(
        &self,
        from: Place,
        name: &str,
    ) -> Option<DefinitionId> {
        let macros = self.named(name).filter(|it| it.1.kind == Kind::Macro);
        macros.min_by_key(|(_, it)| it.file != from.file).map(|(id, _)| id)
    }

    /// The methods that a call could mean if its receiver's type is unknown.
    /// A trait's declaration stands for all of its implementations. With no
    /// count of arguments, constants and associated functions match too.
    pub(super) fn methods(
        &self,
        from: Place,
        name: &str,
        arguments: Option<usize>,
    ) -> Vec<DefinitionId> {
        let root = self.files[from.file].root;
        let fits = |it: &Definition| {
            it.owner.is_some()
                && (arguments.is_none() || it.arguments == arguments)
                && it.owner.iter().all(|it| it.implemented_trait.is_none())
                && self.can_reach(root, self.files[it.file].root)
        };
        self.named(name).filter(|(_, it)| fits(it)).map(|(id, _)| id).collect()
    }

    /// Whether one crate is the other, or imports from it.
    fn can_reach(&self, user: FileId, used: FileId) -> bool {
        let modules = self.files.iter().filter(|file| file.root == user);
        let mut imports =
            modules.flat_map(|file| file.imports.values().chain(&file.globs));
        user == used
            || imports.any(|path| self.libraries.get(&path[0]) == Some(&used))
    }
}
