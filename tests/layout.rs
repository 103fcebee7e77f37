//! The shape of `src/`: no two files import each other, and the library stands apart from the command.
//!
//! A file imports another if it names one of that file's items, in a `use` or in a path. Names are
//! followed through re-exports. Declaring a module, or only re-exporting its items, imports nothing.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Such as `["cli", "merge"]`. The crate's root is empty.
type ItemPath = Vec<String>;

#[derive(Default)]
struct Module {
    file: String,
    /// What each name that a `use` brings in stands for.
    aliases: BTreeMap<String, ItemPath>,
    /// The modules after which a `use` has a `*`.
    globs: Vec<ItemPath>,
    /// The paths of private `use` declarations, and all paths and names in the code.
    mentions: BTreeSet<ItemPath>,
    /// The names after `struct`, `fn` and the like.
    declared: BTreeSet<String>,
}

/// Words, `::` and single marks, without comments, strings and characters.
fn tokens(source: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut tokens, mut rest) = (Vec::new(), source.trim_start());
    while let Some(first) = rest.chars().next() {
        let length = skipped(rest).unwrap_or_else(|| {
            let length = match first {
                ':' if rest.starts_with("::") => 2,
                _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
                _ => first.len_utf8(),
            };
            tokens.push(&rest[..length]);
            length
        });
        rest = rest[length..].trim_start();
    }
    tokens
}

/// The length of the comment or literal that `code` starts with.
fn skipped(code: &str) -> Option<usize> {
    let through = |start: usize, end: &str| code[start..].find(end).map_or(code.len(), |at| start + at + end.len());
    let raw = code.strip_prefix("br").or(code.strip_prefix('r')).unwrap_or_default();
    if let Some(inside) = raw.trim_start_matches('#').strip_prefix('"') {
        return Some(through(code.len() - inside.len(), &format!("\"{}", &raw[..raw.len() - inside.len() - 1])));
    }
    match code.as_bytes() {
        [b'/', b'/', ..] => Some(through(2, "\n")),
        [b'/', b'*', ..] => Some(through(2, "*/")),
        [b'\'', b'\\', ..] => Some(through(3, "'")),
        [b'\'', ..] if code.chars().nth(2) == Some('\'') => Some(through(1, "'")),
        [b'"', inside @ ..] => {
            let mut at = 0;
            while *inside.get(at)? != b'"' {
                at += if inside[at] == b'\\' { 2 } else { 1 };
            }
            Some(at + 2)
        }
        _ => None,
    }
}

impl Module {
    fn read(file: &str, source: &str) -> Module {
        let mut module = Module { file: file.to_owned(), ..Module::default() };
        let tokens = tokens(source);
        // In a module inside the file, `super` is the file itself.
        let (mut at, mut depth, mut inner_modules) = (0, 0, Vec::new());
        while at < tokens.len() {
            let before = tokens[..at].last().copied().unwrap_or_default();
            match tokens[at..] {
                ["{", ..] => depth += 1,
                ["}", ..] => {
                    depth -= 1;
                    inner_modules.pop_if(|opened| *opened == depth);
                }
                ["mod", _, "{", ..] => inner_modules.push(depth),
                ["use", next, ..] if next != "<" => {
                    let end = at + tokens[at..].iter().position(|token| *token == ";").unwrap();
                    module.add_use(&tokens[at + 1..end], matches!(before, "pub" | ")"), inner_modules.len());
                    at = end;
                }
                [name, ..] if ["struct", "enum", "trait", "type", "fn", "const", "static"].contains(&before) => {
                    module.declared.insert(name.to_owned());
                }
                [name, ..] if !["::", "."].contains(&before) => {
                    let further = tokens[at + 1..].chunks_exact(2).take_while(|pair| pair[0] == "::");
                    let path: Vec<&str> = [name].into_iter().chain(further.map(|pair| pair[1])).collect();
                    module.mentions.insert(from_file(&path, inner_modules.len()));
                }
                _ => {}
            }
            at += 1;
        }
        module
    }

    fn add_use(&mut self, tree: &[&str], is_reexport: bool, nesting: usize) {
        let (mut path, mut groups, mut alias) = (Vec::new(), Vec::new(), None);
        let mut tokens = tree.iter().copied().chain([","]);
        while let Some(token) = tokens.next() {
            match token {
                "::" => {}
                "{" => groups.push(path.len()),
                "as" => alias = tokens.next(),
                "," | "}" => {
                    if path.len() > groups.last().copied().unwrap_or(0) {
                        let (last, mut full) = (path[path.len() - 1], from_file(&path, nesting));
                        full.pop_if(|_| matches!(last, "self" | "*"));
                        if !is_reexport {
                            self.mentions.insert(full.clone());
                        }
                        match alias.take().map(str::to_owned).or(full.last().cloned()) {
                            Some(name) if last != "*" => drop(self.aliases.insert(name, full)),
                            _ => self.globs.push(full),
                        }
                    }
                    groups.pop_if(|_| token == "}");
                    path.truncate(groups.last().copied().unwrap_or(0));
                }
                name => path.push(name),
            }
        }
    }
}

/// A path that was written `nesting` modules deep in a file, as the top of that file would write it.
fn from_file(path: &[&str], nesting: usize) -> ItemPath {
    let climbed = path.iter().take(nesting).take_while(|name| **name == "super").count();
    path[climbed..].iter().map(|&name| name.to_owned()).collect()
}

struct Crate(BTreeMap<ItemPath, Module>);

impl Crate {
    fn of<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Crate {
        let module = |(file, source): (&str, &str)| {
            let names = file.trim_end_matches(".rs").split('/').filter(|name| !["mod", "lib"].contains(name));
            (names.map(str::to_owned).collect(), Module::read(file, source))
        };
        Crate(files.into_iter().map(module).collect())
    }

    /// Where `path` leads from the module `from`: to a module, and whether to an item in it.
    fn resolve(&self, from: &[String], path: &[String], steps_left: usize) -> Option<(ItemPath, bool)> {
        let Some((name, rest)) = path.split_first() else { return Some((from.to_vec(), false)) };
        let (module, steps_left) = (self.0.get(from)?, steps_left.checked_sub(1)?);
        let child = [from, std::slice::from_ref(name)].concat();
        let via = |start: &[String], rest: &[String]| self.resolve(from, &[start, rest].concat(), steps_left);
        match (name.as_str(), module.aliases.get(name)) {
            ("crate", _) => self.resolve(&[], rest, steps_left),
            ("super", _) => self.resolve(from.split_last()?.1, rest, steps_left),
            ("self", _) => self.resolve(from, rest, steps_left),
            // A function and a module may share a name, and only the module has something after it.
            (_, alias) if self.0.contains_key(&child) && (alias.is_none() || !rest.is_empty()) => {
                self.resolve(&child, rest, steps_left)
            }
            (_, Some(alias)) => via(alias, rest),
            _ if module.declared.contains(name) => Some((from.to_vec(), true)),
            _ => module.globs.iter().find_map(|glob| {
                let (target, is_item) = self.resolve(from, glob, steps_left.min(4))?;
                self.resolve(&target, path, steps_left / 2).filter(|_| !is_item && target != from)
            }),
        }
    }

    /// Each file with each other file that it imports.
    fn imports(&self) -> BTreeSet<(&str, &str)> {
        let mut imports = BTreeSet::new();
        for (from, module) in &self.0 {
            let targets = module.mentions.iter().filter_map(|path| self.resolve(from, path, 32));
            for (target, _) in targets.filter(|(target, is_item)| *is_item && target != from) {
                imports.insert((module.file.as_str(), self.0[&target].file.as_str()));
            }
        }
        imports
    }

    fn circles(&self) -> Vec<(&str, &str)> {
        let imports = self.imports();
        imports.iter().copied().filter(|&(a, b)| a < b && imports.contains(&(b, a))).collect()
    }
}

/// The library's files, from `src/`, with their text.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut files, mut pending) = (Vec::new(), vec![root.clone()]);
    while let Some(path) = pending.pop() {
        let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
        if path.is_dir() {
            pending.extend(fs::read_dir(&path).unwrap().map(|entry| entry.unwrap().path()));
        } else if name.ends_with(".rs") && name != "main.rs" {
            files.push((name, fs::read_to_string(&path).unwrap()));
        }
    }
    files
}

fn library() -> Crate {
    Crate::of(sources().iter().map(|(file, source)| (file.as_str(), source.as_str())))
}

#[test]
fn no_two_files_import_each_other() {
    assert_eq!(library().circles(), [], "move what both need to a third file");
}

#[test]
fn the_library_does_not_import_the_command() {
    let library = library();
    let mut into_command = library.imports();
    into_command.retain(|(_, to)| to.starts_with("cli/"));
    assert!(!into_command.is_empty());
    into_command.retain(|(from, _)| !from.starts_with("cli/"));
    assert_eq!(into_command, BTreeSet::new());
}

#[test]
fn only_one_file_sets_up_git_commands() {
    let mut files = sources();
    files.retain(|(_, source)| source.contains("new(GIT)") || source.contains("new(\"git\")"));
    assert_eq!(files.iter().map(|(file, _)| file).collect::<Vec<_>>(), ["git/command.rs"]);
}

#[test]
fn circles_are_found_however_they_are_written() {
    let circles = |parent: &str, a: &str| {
        let b = "use super::a::A; pub struct B;";
        let a = format!("pub struct A; {a}");
        let parent = format!("mod a; mod b; pub use b::B; pub struct Parent; {parent}");
        let files = Crate::of([("lib.rs", "mod m;"), ("m/mod.rs", &*parent), ("m/a.rs", &a), ("m/b.rs", b)]);
        files.circles().iter().map(|(a, b)| format!("{a} {b}")).collect::<String>()
    };
    for a in [
        "use super::b::B;",
        "use super::B;",
        "use crate::m::{b::{B as Other}, Parent};",
        "use super::b::{self}; fn f(_: b::B) {}",
        "use super::*; fn f(_: B) {}",
        "fn f<'a>(_: &'a crate::m::B) { '\"'; }",
        "mod inner { use super::super::B; }",
    ] {
        assert_eq!(circles("", a), "m/a.rs m/b.rs", "{a}");
    }
    for parent in ["use a::A;", "fn f(_: a::A) {}", "pub use a::A; fn f(_: A) {}"] {
        assert_eq!(circles(parent, "use super::Parent;"), "m/a.rs m/mod.rs", "{parent}");
    }
    for a in ["// use super::B;", "const S: &str = r#\"\" super::B\"#;", "mod tests { use super::*; fn f(_: B) {} }"] {
        assert_eq!(circles("", a), "", "{a}");
    }
    assert_eq!(circles("pub use a::A;", "use super::Parent;"), "");
}
