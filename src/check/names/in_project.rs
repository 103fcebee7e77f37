//! The check of names across files. No step lists the repository: the cost follows the change.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::affected::AffectedNames;
use super::cause::renamed_file;
use super::scene::{Direction, Scene, places};
use super::{changed_place, comparison, duplicate, inheritance, vanished_word};
use crate::check::counterparts::Counterparts;
use crate::check::provenance::Provenance;
use crate::document::outcome::ConflictKind;
use crate::document::{Evidence, Finding};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::limits::workers;
use crate::names::files::namespaces::SourceRoot;
use crate::names::files::{FileStore, Request, SourceFile, Unit, Version};
use crate::names::resolver::Resolver;
use crate::text::diff::{Hunk, changed_bytes};
use crate::text::sides::{Side, Sides};

/// What the merge broke between files, sorted by place. A file that should have been read and could not be gets a
/// warning, lest that pass for a merge without a fault.
pub fn in_project(request: Request<'_>) -> Vec<Finding> {
    let store = FileStore::new(request);
    let in_family = |family| {
        on_large_stack(Budget::UNLIMITED, || check_family(&store, family)).unwrap_or_else(|crash| {
            let path = store.changed(family).find(|path| store.read(Version::Merged, path).is_some());
            Vec::from_iter(
                path.map(|path| unchecked(path, 1, format!("the names across files are unchecked: {crash}"))),
            )
        })
    };
    let mut findings: Vec<_> = store.shared_families().into_iter().flat_map(in_family).collect();
    let unread = |(path, (line, cause)): (PathBuf, _)| {
        unchecked(&path, line, format!("line {line}: {cause}")).on(Evidence::Hint)
    };
    findings.extend(store.unreadable().into_iter().map(unread));
    let key = |it: &Finding| (it.path.clone(), it.line, it.across.as_ref().map(|it| it.name.clone()));
    findings.sort_by_cached_key(|it| (key(it), it.evidence));
    findings.dedup_by(|a, b| key(a) == key(b));
    findings
}

fn unchecked(path: &Path, line: usize, cause: String) -> Finding {
    Finding { path: path.to_owned(), ..Finding::at_line(ConflictKind::Unchecked, line, cause).on(Evidence::Suspicion) }
}

fn check_family(store: &FileStore<'_>, family: &str) -> Vec<Finding> {
    let affected = Side::BRANCHES.map(|writer| AffectedNames::in_project(store, writer.other(), family));
    let edits = [0, 1].map(|index| Edit::all(store, Side::BRANCHES[index], family, &affected[index]));
    let mut roots = Vec::new();
    let edited = edits.iter().flatten().filter_map(|edit| SourceRoot::of(&edit.unit));
    for root in affected.iter().flat_map(|it| it.source_roots.iter().cloned()).chain(edited) {
        if !roots.contains(&root) {
            roots.push(root);
        }
    }
    let resolver = |version| Resolver::new(store, version, family, &roots);
    let (merged, sides) = (&resolver(Version::Merged), Side::BRANCHES.map(|side| resolver(Version::Of(side))));
    let mut findings = duplicate::find(store, family);
    for (index, writer) in Side::BRANCHES.into_iter().enumerate() {
        let (affected, own, other) = (&affected[index], &sides[index], &sides[1 - index]);
        let direction = &Direction {
            store,
            family,
            writer,
            affected,
            merged,
            own,
            other,
            successors: RefCell::default(),
            replacements: RefCell::default(),
        };
        for Edit { unit, written, hunks } in &edits[index] {
            let result = &Provenance { text: &unit.file.text, hunks: hunks.clone() };
            let counterparts = Counterparts::new(&written.text, result.text, &hunks[writer]);
            let (places, written) = (&places(&counterparts), &written.path);
            let scene = Scene {
                direction,
                unit,
                result,
                places,
                written,
                shared: &[],
                trees: None,
                mentions: RefCell::default(),
            };
            findings.extend(
                [comparison::find, changed_place::find, inheritance::find, vanished_word::find]
                    .iter()
                    .flat_map(|find| find(&scene)),
            );
        }
    }
    findings
}

/// One file that the writing side changed.
struct Edit {
    /// The merged version, with the uses in the writer's lines.
    unit: Unit,
    written: Arc<SourceFile>,
    /// From each side to the merged version.
    hunks: Sides<Vec<Hunk>>,
}

impl Edit {
    /// The edits of `writer` that the other side's changes may bear on.
    fn all(store: &FileStore<'_>, writer: Side, family: &str, affected: &AffectedNames) -> Vec<Edit> {
        let paths: Vec<_> = store.changed_by(writer, family).filter(|_| !affected.is_empty()).collect();
        let edit = |path: &&Path| {
            let written = store.file(Version::Of(writer), path)?;
            let has_moved = || changed_place::has_moved(store, writer.other(), path);
            (affected.demands_more || affected.has(&written.text) || has_moved()).then_some(())?;
            let merged = store.file(Version::Merged, path).or_else(|| {
                let base = store.file(Version::Of(Side::Base), path)?;
                store.file(Version::Merged, &renamed_file(store, writer.other(), &base)?.path)
            });
            let merged = merged.filter(|it| !store.is_conflicted(&it.path))?;
            let (other, mut hunks) =
                (store.file(Version::Of(writer.other()), &merged.path), Sides::<Vec<Hunk>>::default());
            hunks[writer] = changed_bytes(&written.text, &merged.text);
            hunks[writer.other()] = changed_bytes(other.as_ref().map_or(&[], |it| &it.text), &merged.text);
            let wanted: Vec<_> = hunks[writer.other()].iter().map(|hunk| hunk.after.clone()).collect();
            Some(Edit { unit: merged.with_uses(&wanted)?, written, hunks })
        };
        workers::map(&paths, edit).into_iter().flatten().collect()
    }
}
