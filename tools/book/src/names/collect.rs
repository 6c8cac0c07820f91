//! Reads crates into the index: their modules, imports and definitions.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::Path;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Ident, ImplItem, Item, TraitItem, UseTree};

use super::{
    Definition, File, FileId, Index, Kind, Owner, is_test_only, segments,
};
use crate::files::{relative, resolve};
use crate::workspace::Workspace;

impl Index {
    pub fn of(workspace: &Workspace) -> Self {
        let mut index =
            Self { checkout: workspace.root.clone(), ..Self::default() };
        let chapters = workspace.chapters.iter().flat_map(|it| &it.targets);
        let tools = workspace.tools.iter().filter_map(|it| it.library());
        let mut targets: Vec<_> = chapters.chain(tools).collect();
        // A file that a test borrows with `#[path]` belongs to its first crate.
        targets.sort_by_key(|target| !target.is("lib") && !target.is("bin"));
        for target in targets {
            let path = relative(&target.src_path, &workspace.root);
            let root = index.add_module(&path, None, true);
            if let Some(root) = root.filter(|_| target.is("lib")) {
                index.libraries.insert(target.name.clone(), root);
            }
        }
        index
    }

    /// Adds a program that is typed into a page, under a made-up path.
    pub fn add_example(&mut self, path: &str, text: &str) {
        self.add_file(path, text.to_owned(), None);
    }

    /// `owns_folder` says that its children lie beside it, as for `mod.rs`.
    fn add_module(
        &mut self,
        path: &str,
        parent: Option<FileId>,
        owns_folder: bool,
    ) -> Option<FileId> {
        if let Some(known) = self.id_of(path) {
            return Some(known);
        }
        let text = self.read(path).ok()?;
        let id = self.add_file(path, text, parent);
        let folder = match Path::new(path).file_stem() {
            Some(stem) if !owns_folder => stem.to_string_lossy().into_owned(),
            _ => ".".to_owned(),
        };
        for (name, stated) in declared_modules(&self.files[id].items) {
            let places = match stated {
                Some(place) => vec![(place, true)],
                None => vec![
                    (format!("{folder}/{name}.rs"), false),
                    (format!("{folder}/{name}/mod.rs"), true),
                ],
            };
            let child = places.into_iter().find_map(|(place, owns_folder)| {
                let place = resolve(path, &place)?;
                self.add_module(&place, Some(id), owns_folder)
            });
            self.files[id].children.extend(child.map(|child| (name, child)));
        }
        Some(id)
    }

    fn add_file(
        &mut self,
        path: &str,
        text: String,
        parent: Option<FileId>,
    ) -> FileId {
        let id = self.files.len();
        // Reporting bad syntax is left to the compiler.
        let items = syn::parse_file(&text).map_or(Vec::new(), |it| it.items);
        self.files.push(File {
            path: path.to_owned(),
            text,
            items: Vec::new(),
            root: parent.map_or(id, |parent| self.files[parent].root),
            parent,
            children: BTreeMap::new(),
            imports: BTreeMap::new(),
            globs: Vec::new(),
        });
        let mut collector =
            Collector { index: self, file: id, owner: None, scope: None };
        items.iter().for_each(|item| collector.visit_item(item));
        self.files[id].items = items;
        id
    }
}

/// The name of each `mod name;`, and its `#[path]` if it has one.
fn declared_modules(items: &[Item]) -> Vec<(String, Option<String>)> {
    let stated_path = |attribute: &syn::Attribute| {
        let pair = attribute.meta.require_name_value().ok()?;
        match &pair.value {
            syn::Expr::Lit(syn::ExprLit {
                lit: syn::Lit::Str(text), ..
            }) if pair.path.is_ident("path") => Some(text.value()),
            _ => None,
        }
    };
    let declared = |item: &Item| match item {
        Item::Mod(it) if it.content.is_none() => {
            Some((it.ident.to_string(), it.attrs.iter().find_map(stated_path)))
        }
        _ => None,
    };
    items.iter().filter_map(declared).collect()
}

fn lines(syntax: &impl Spanned) -> RangeInclusive<usize> {
    let span = syntax.span();
    span.start().line..=span.end().line
}

/// The type of each field, by its name or number after `prefix`.
fn fields(
    fields: &syn::Fields,
    prefix: String,
) -> impl Iterator<Item = (String, syn::Type)> {
    fields.iter().enumerate().map(move |(n, field)| {
        let name = field.ident.as_ref().map_or(n.to_string(), Ident::to_string);
        (format!("{prefix}{name}"), field.ty.clone())
    })
}

struct Collector<'a> {
    index: &'a mut Index,
    file: FileId,
    owner: Option<Owner>,
    scope: Option<RangeInclusive<usize>>,
}

impl Collector<'_> {
    fn define(
        &mut self,
        name: &Ident,
        kind: Kind,
        lines: RangeInclusive<usize>,
    ) -> &mut Definition {
        let id = self.index.definitions.len();
        self.index.by_name.entry(name.to_string()).or_default().push(id);
        self.index.definitions.push(Definition {
            name: name.to_string(),
            kind,
            line: name.span().start().line,
            lines,
            file: self.file,
            owner: self.owner.clone(),
            scope: self.scope.clone(),
            arguments: None,
            result: None,
            fields: BTreeMap::new(),
        });
        &mut self.index.definitions[id]
    }

    fn constant(&mut self, name: &Ident, of: &syn::Type, all: &impl Spanned) {
        self.define(name, Kind::Constant, lines(all)).result = Some(of.clone());
    }

    fn function(&mut self, head: &syn::Signature, body: Option<&syn::Block>) {
        let span = lines(head);
        let end = body.map(|body| body.brace_token.span.close().end().line);
        let span = *span.start()..=end.unwrap_or(*span.end());
        let definition = self.define(&head.ident, Kind::Function, span.clone());
        definition.arguments = head.receiver().map(|_| head.inputs.len() - 1);
        if let syn::ReturnType::Type(_, result) = &head.output {
            definition.result = Some((**result).clone());
        }
        if let Some(body) = body {
            let (owner, scope) = (self.owner.take(), self.scope.replace(span));
            self.visit_block(body);
            (self.owner, self.scope) = (owner, scope);
        }
    }

    fn import(&mut self, tree: &UseTree, before: &[String]) {
        let with = |name: &Ident| match name.to_string() {
            name if name == "self" && !before.is_empty() => before.to_vec(),
            name => [before, &[name]].concat(),
        };
        let file = &mut self.index.files[self.file];
        match tree {
            UseTree::Path(it) => self.import(&it.tree, &with(&it.ident)),
            UseTree::Group(it) => {
                it.items.iter().for_each(|tree| self.import(tree, before))
            }
            UseTree::Name(it) => {
                let path = with(&it.ident);
                file.imports.insert(path[path.len() - 1].clone(), path);
            }
            UseTree::Rename(it) => {
                file.imports.insert(it.rename.to_string(), with(&it.ident));
            }
            UseTree::Glob(_) => file.globs.push(before.to_vec()),
        }
    }
}

impl Visit<'_> for Collector<'_> {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Const(it) => self.constant(&it.ident, &it.ty, it),
            Item::Static(it) => self.constant(&it.ident, &it.ty, it),
            Item::Fn(it) => self.function(&it.sig, Some(&it.block)),
            Item::Enum(it) => {
                let variants = it.variants.iter();
                self.define(&it.ident, Kind::Type, lines(it)).fields = variants
                    .flat_map(|it| fields(&it.fields, format!("{}.", it.ident)))
                    .collect();
            }
            Item::Type(it) => {
                self.define(&it.ident, Kind::Type, lines(it)).result =
                    Some((*it.ty).clone());
            }
            Item::Macro(syn::ItemMacro { ident: Some(name), .. }) => {
                self.define(name, Kind::Macro, lines(item));
            }
            Item::Struct(it) => {
                self.define(&it.ident, Kind::Type, lines(it)).fields =
                    fields(&it.fields, String::new()).collect();
            }
            Item::Trait(it) => {
                // Its methods are definitions of their own.
                self.define(&it.ident, Kind::Trait, lines(&it.ident));
                let path = vec![it.ident.to_string()];
                self.owner = Some(Owner { path, implemented_trait: None });
                it.items.iter().for_each(|item| self.visit_trait_item(item));
                self.owner = None;
            }
            Item::Impl(it) => {
                let path = match &*it.self_ty {
                    syn::Type::Path(owner) => segments(&owner.path),
                    _ => Vec::new(),
                };
                let implemented_trait =
                    it.trait_.as_ref().and_then(|it| segments(&it.1).pop());
                self.owner = Some(Owner { path, implemented_trait });
                it.items.iter().for_each(|item| self.visit_impl_item(item));
                self.owner = None;
            }
            Item::Use(it) => self.import(&it.tree, &[]),
            Item::Mod(it)
                if it.content.is_some() && !is_test_only(&it.attrs) =>
            {
                // A module that is written inline shares its file's names.
                let children = &mut self.index.files[self.file].children;
                children.insert(it.ident.to_string(), self.file);
                visit::visit_item_mod(self, it);
            }
            _ => {}
        }
    }

    fn visit_impl_item(&mut self, item: &ImplItem) {
        match item {
            ImplItem::Const(it) => self.constant(&it.ident, &it.ty, it),
            ImplItem::Fn(it) => self.function(&it.sig, Some(&it.block)),
            _ => {}
        }
    }

    fn visit_trait_item(&mut self, item: &TraitItem) {
        match item {
            TraitItem::Const(it) => self.constant(&it.ident, &it.ty, it),
            TraitItem::Fn(it) => self.function(&it.sig, it.default.as_ref()),
            _ => {}
        }
    }
}
