//! Names across files: finds where one side's code no longer fits what the other side made of another file.
//!
//! Left renames `Session.shutdown` to `close`. Right adds `session.shutdown()` to `Cluster`.
//!
//! 1. The files that left changed get a [`summary`] of the base and of left. `shutdown` is among the [`stakes`].
//! 2. Each [`edit`] of right that mentions a stake gets a summary with the uses on its new lines.
//! 3. The [`resolver`] evaluates such a use in the merged version, opening the files that it needs: `session` is a
//!    `Session`, which has no `shutdown`. Its [`status`] is broken.
//! 4. In right's own version, the use means `Session.shutdown`. So the merge is at fault, and [`evidence`] says
//!    whether that is proved.
//!
//! Then the sides change places. Nothing here does I/O, and no step lists the repository.

mod edit;
mod evidence;
mod file_set;
mod finding;
mod meaning;
mod modules;
mod namespaces;
mod query;
mod request;
mod resolver;
mod rules;
mod scene;
mod sources;
mod stakes;
mod status;
mod store;
mod successors;
pub mod summary;
mod unit;

use std::cell::RefCell;

pub use finding::{Finding, Kind, Place};
pub use request::{Files, FolderEntry, Request};

use edit::Edit;
use namespaces::SourceRoot;
use resolver::Resolver;
use scene::Scene;
use sources::Sources;
use stakes::AffectedNames;
use store::{FileStore, Version};

use crate::document::outcome::{ConflictKind, Severity};
use crate::document::{self, Across, Evidence, Fix};
use crate::limits::budget::Budget;
use crate::limits::guard::{Crash, on_large_stack};
use crate::text::sides::Side;

/// What the merge broke between files, sorted by place.
pub fn check(request: Request<'_>) -> Vec<Finding> {
    let store = FileStore::new(request);
    let in_family = |family| {
        on_large_stack(Budget::UNLIMITED, || check_family(&store, family))
            .unwrap_or_else(|crash| Vec::from_iter(unchecked(&store, family, &crash)))
    };
    let mut findings: Vec<_> = store.shared_families().into_iter().flat_map(in_family).collect();
    let key = |it: &Finding| (it.at.path.clone(), it.at.line, it.name.clone());
    findings.sort_by_cached_key(|it| (key(it), it.severity != Severity::Stop));
    findings.dedup_by(|a, b| key(a) == key(b));
    findings
}

/// The same, as the findings that every report takes.
pub fn in_project(request: Request<'_>) -> Vec<document::Finding> {
    let convert = |it: Finding| {
        let kind = match it.kind {
            Kind::Removed => ConflictKind::Removed,
            Kind::Renamed => ConflictKind::Renamed,
            Kind::Moved => ConflictKind::Moved,
            Kind::Hidden => ConflictKind::Hidden,
            Kind::Signature => ConflictKind::Signature,
            Kind::Override => ConflictKind::Override,
            Kind::Unimplemented => ConflictKind::Unimplemented,
            Kind::Duplicate => ConflictKind::Duplicate,
            Kind::Unchecked => ConflictKind::Unchecked,
        };
        let (fix, reason) = (it.rename().map(Fix::Rename), document::naming::guessed(&it.message));
        let finding =
            document::Finding::at_line(kind, it.at.line, reason).on(Evidence::proof_if(it.severity == Severity::Stop));
        let other = document::Place { side: it.cause.side, path: it.cause.path, line: it.cause.line };
        let across =
            Across { side: it.at.side, name: it.name, new_name: it.new_name, other, more_lines: it.more_lines };
        document::Finding { path: it.at.path, fix, across: (it.kind != Kind::Unchecked).then_some(across), ..finding }
    };
    check(request).into_iter().map(convert).collect()
}

/// Says at one of a family's files that the check broke off, lest that pass for a merge without a fault.
fn unchecked(store: &FileStore<'_>, family: &str, crash: &Crash) -> Option<Finding> {
    let path = store.changed(family).find(|path| store.read(Version::Merged, path).is_some())?;
    let side = if store.is_changed_by(Side::Left, path) { Side::Left } else { Side::Right };
    let at = Place { side, path: path.to_owned(), line: 1 };
    Some(Finding {
        severity: Severity::Warning,
        kind: Kind::Unchecked,
        name: String::new(),
        new_name: None,
        cause: at.clone(),
        at,
        more_lines: Vec::new(),
        message: format!("the names across files are unchecked: {crash}"),
    })
}

fn check_family(store: &FileStore<'_>, family: &str) -> Vec<Finding> {
    let stakes = Side::BRANCHES.map(|side| AffectedNames::of(store, side, family));
    let directions = [(Side::Right, &stakes[0]), (Side::Left, &stakes[1])];
    let edits = directions.map(|(writer, stakes)| Edit::all(store, writer, family, stakes));
    let mut landmarks = Vec::new();
    let edited = edits.iter().flatten().filter_map(|edit| SourceRoot::of(&edit.merged));
    for landmark in stakes.iter().flat_map(|it| it.landmarks.iter().cloned()).chain(edited) {
        if !landmarks.contains(&landmark) {
            landmarks.push(landmark);
        }
    }
    let resolver = |version| Resolver::new(Sources::new(store, version, family), &landmarks);
    let (merged, [left, right]) = (resolver(Version::Merged), Side::BRANCHES.map(|side| resolver(Version::Of(side))));
    let mut findings = rules::duplicate::find(store, family);
    for ((writer, stakes), edits) in directions.into_iter().zip(&edits) {
        let (own, other) = if writer == Side::Left { (&left, &right) } else { (&right, &left) };
        let scene = Scene { store, family, writer, stakes, merged: &merged, own, other, added: RefCell::default() };
        for edit in edits {
            findings.extend(rules::broken_use::find(&scene, edit));
            findings.extend(rules::inheritance::find(&scene, edit));
            findings.extend(rules::vanished_word::find(&scene, edit));
        }
    }
    findings
}
