//! One name that both sides added to one module, each in another file.
//!
//! ```text
//! left    parse.go    func isDigit(c byte) bool { … }
//! right   scan.go     func isDigit(r rune) bool { … }
//! ```
//!
//! Only files in one folder count. The same module in another folder may be another build.

use std::collections::BTreeMap;
use std::path::Path;

use foldhash::HashMap;

use crate::document::outcome::ConflictKind;
use crate::document::{Across, Finding, Place};
use crate::language::grammar::modules::{ModuleUnit, Signatures, Visibility};
use crate::language::grammar::names::{Mark, Sort};
use crate::names::files::{FileStore, Item, Version, folder_of, stem_of};
use crate::text::reason::reason;
use crate::text::sides::Side;
use crate::text::words::{is_word_byte, words};

pub fn find(store: &FileStore<'_>, family: &str) -> Vec<Finding> {
    let mut folders = BTreeMap::<&Path, [Vec<&Path>; 2]>::new();
    for (index, side) in Side::BRANCHES.into_iter().enumerate() {
        let is_shared = |path: &&Path| store.dialect(path).is_some_and(|it| it.modules().unit != ModuleUnit::File);
        let paths = store.changed_by(side, family).filter(is_shared);
        paths.for_each(|path| folders.entry(folder_of(path)).or_default()[index].push(path));
    }
    let mut findings = Vec::new();
    for [left, right] in folders.values().filter(|[left, right]| !left.is_empty() && !right.is_empty()) {
        let added = |side, paths: &[&Path]| paths.iter().flat_map(|path| added(store, side, path)).collect::<Vec<_>>();
        let (fewer, more) =
            if left.len() <= right.len() { ((Side::Left, left), right) } else { ((Side::Right, right), left) };
        let first = added(fewer.0, fewer.1);
        let mut by_name: HashMap<&[u8], Vec<&Item>> = HashMap::default();
        first.iter().for_each(|item| by_name.entry(item.name.as_bytes()).or_default().push(item));
        // A name such as an operator's is no word, and is searched for in each file.
        let odd: Vec<&Item> = first.iter().filter(|it| !it.name.bytes().all(is_word_byte)).collect();
        let mentions = |path: &&Path| {
            store.file(Version::Of(fewer.0.other()), path).is_some_and(|file| {
                let named = words(&file.text).filter_map(|word| by_name.get(word)).flatten();
                named.chain(odd.iter().filter(|it| file.has_word(&it.name))).any(|it| it.path() != *path)
            })
        };
        let more: Vec<_> = more.iter().copied().filter(|path| !first.is_empty() && mentions(path)).collect();
        for second in added(fewer.0.other(), &more) {
            let mut namesakes = by_name.get(second.name.as_bytes()).into_iter().flatten().copied();
            let rival = namesakes.find(|it| it.path() != second.path() && clash(it, &second));
            let pair = rival.map(|rival| if fewer.0 == Side::Left { (rival, &second) } else { (&second, rival) });
            findings.extend(pair.and_then(|(left, right)| finding(store, left, right)));
        }
    }
    findings
}

/// What a side added to a file, of the definitions that another file could have too.
fn added(store: &FileStore<'_>, side: Side, path: &Path) -> Vec<Item> {
    let Some(unit) = store.outline(Version::Of(side), path) else { return Vec::new() };
    let is_variant = |word: &str| unit.modules().variants.iter().any(|variant| variant == word);
    if unit.summary.is_conditional || stem_of(path).split('_').skip(1).any(is_variant) {
        return Vec::new();
    }
    let is_shared = |item: &Item| match item.parent() {
        Some(owner) => owner.has(Mark::Partial) || (owner.sort == Sort::Part && owner.typed.is_known()),
        None => item.visibility != Visibility::File,
    };
    let is_unique = |it: &Item| !(it.name.is_empty() || it.is_local || it.is_conditional || it.has(Mark::Partial));
    unit.items()
        .filter(|it| is_unique(it) && is_shared(it) && find_in(store, Version::Of(Side::Base), it).is_none())
        .collect()
}

fn clash(a: &Item, b: &Item) -> bool {
    let shapes = |it: &Item| Some(it.parameters.as_ref()?.iter().map(|it| it.shape.clone()).collect::<Vec<_>>());
    let are_overloads = a.unit.modules().signatures == Signatures::Types
        && (a.sort != b.sort || shapes(a) != shapes(b) || a.has(Mark::Extension) || b.has(Mark::Extension));
    a.name == b.name && a.module == b.module && a.full_name() == b.full_name() && !are_overloads
}

/// The same definition in another version of its file.
fn find_in(store: &FileStore<'_>, version: Version, item: &Item) -> Option<Item> {
    let unit = store.outline(version, item.path())?;
    unit.named(&item.name).find(|it| !it.is_local && clash(it, item))
}

fn finding(store: &FileStore<'_>, left: &Item, right: &Item) -> Option<Finding> {
    let is_in = |side, item| find_in(store, Version::Of(side), item).is_some();
    find_in(store, Version::Merged, left).filter(|_| !is_in(Side::Left, right) && !is_in(Side::Right, left))?;
    let (name, file, line) = (left.full_name(), left.path().display(), left.line);
    let reason = reason!(Side::Left, " added `{name}` ({file}:{line}), and ", Side::Right, " added it too");
    let finding = Finding::at_line(ConflictKind::Duplicate, find_in(store, Version::Merged, right)?.line, reason);
    let other = Place { side: Side::Left, path: left.path().to_owned(), line };
    let across = Across { side: Side::Right, name, new_name: None, other, more_lines: Vec::new() };
    Some(Finding { path: right.path().to_owned(), across: Some(across), ..finding })
}
