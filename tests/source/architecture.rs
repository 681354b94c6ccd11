//! The imports of the source: each layer uses only those below it, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::Visit;

/// Lowest first. The programs in `bin` come after them all.
const LAYERS: [&str; 13] = [
    "text", "graph", "notation", "solve", "query", "layout", "render", "formats", "document", "controls", "problems",
    "protocol", "page",
];

/// As in `["query", "near"]`. A program's modules start with `bin` and its name.
type Name = Vec<String>;

/// The paths that a file mentions, as they are written.
#[derive(Default)]
struct Mentions {
    paths: Vec<Name>,
    /// By the name that each `use` binds.
    imports: BTreeMap<String, Name>,
}

impl Mentions {
    fn add_tree(&mut self, mut path: Name, tree: &syn::UseTree) {
        let (last, bound) = match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_tree(path, &step.tree);
            }
            syn::UseTree::Group(group) => {
                for item in &group.items {
                    self.add_tree(path.clone(), item);
                }
                return;
            }
            syn::UseTree::Glob(_) => return self.paths.push(path),
            syn::UseTree::Name(name) => (&name.ident, &name.ident),
            syn::UseTree::Rename(renamed) => (&renamed.ident, &renamed.rename),
        };
        path.push(last.to_string());
        self.paths.push(path.clone());
        self.imports.insert(bound.to_string(), path);
    }
}

impl Visit<'_> for Mentions {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(vec![], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    /// Inline modules are unit tests.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

#[derive(Default)]
struct Source(BTreeMap<Name, Mentions>);

impl Source {
    fn read(&mut self, path: &Path, name: Name) {
        if path.is_file() {
            let file = syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap();
            return self.0.entry(name).or_default().visit_file(&file);
        }
        for entry in path.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let stem = entry.file_stem().unwrap().to_str().unwrap();
            let own = (!["mod", "lib", "main"].contains(&stem)).then(|| stem.to_owned());
            if entry.is_dir() || entry.extension().is_some_and(|extension| extension == "rs") {
                self.read(&entry, name.iter().cloned().chain(own).collect());
            }
        }
    }

    /// The file that defines what `path` means in `module`, seen through any re-exports.
    fn home(&self, module: &[String], path: &[String]) -> Name {
        let Some((step, rest)) = path.split_first() else { return module.to_vec() };
        let child = [module, &path[..1]].concat();
        match step.as_str() {
            "crate" => self.home(if module[0] == "bin" { &module[..2] } else { &[] }, rest),
            "super" => self.home(&module[..module.len() - 1], rest),
            "self" => self.home(module, rest),
            _ if self.0.contains_key(&child) => self.home(&child, rest),
            _ => match self.0[module].imports.get(step).filter(|import| import[0] != *step) {
                Some(import) => self.home(module, &[import, rest].concat()),
                None => module.to_vec(),
            },
        }
    }
}

fn imports() -> BTreeMap<Name, BTreeSet<Name>> {
    let mut source = Source::default();
    source.read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), vec![]);
    let homes = |(module, mentions): (&Name, &Mentions)| {
        let homes = mentions.paths.iter().map(|path| source.home(module, path));
        (module.clone(), homes.filter(|home| home != module).collect())
    };
    source.0.iter().filter(|(module, _)| !module.is_empty()).map(homes).collect()
}

#[test]
fn each_layer_imports_only_from_those_below() {
    let height = |module: &Name| LAYERS.iter().chain(&["bin"]).position(|layer| *layer == module[0]).unwrap();
    let mut crossings = 0;
    for (module, imported) in &imports() {
        for import in imported {
            assert!(height(import) <= height(module), "{module:?} imports {import:?}");
            crossings += usize::from(import[0] != module[0]);
        }
    }
    assert!(crossings > 100, "the imports were not understood");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = imports();
    // A module's own parts may use what it defines.
    for (module, imported) in &mut left {
        imported.retain(|import| !module.starts_with(import));
    }
    // A file that imports none of those left, or that none of them imports, is on no circle.
    loop {
        let before = left.clone();
        left.retain(|module, imported| {
            imported.retain(|import| before.contains_key(import));
            !imported.is_empty() && before.values().any(|imported| imported.contains(module))
        });
        if left == before {
            break;
        }
    }
    let show = |(module, imported): (&Name, &BTreeSet<Name>)| {
        let imported: Vec<_> = imported.iter().map(|import| import.join("::")).collect();
        format!("{} imports {}\n", module.join("::"), imported.join(", "))
    };
    assert!(left.is_empty(), "{}", left.iter().map(show).collect::<String>());
}
