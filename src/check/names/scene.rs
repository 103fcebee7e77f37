//! What the rules get to see: the code that one side wrote in one file, against what the other side changed.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

use super::affected::{self, AffectedNames};
use super::cause::{OtherChange, Successors};
use super::replaced_name::Replacement;
use crate::check::counterparts::Counterparts;
use crate::check::provenance::Provenance;
use crate::document::outcome::ConflictKind;
use crate::document::{Across, Evidence, Fault, Finding, Fix, Place, Rename};
use crate::names::files::{FileStore, Item, SourceFile, Unit, Version};
use crate::names::resolver::Resolver;
use crate::names::summary::Use;
use crate::text::reason::reason;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span};

/// One direction of the check, for all files.
pub struct Direction<'a> {
    pub store: &'a FileStore<'a>,
    pub family: &'a str,
    /// The side whose code may no longer hold.
    pub writer: Side,
    /// By the other side.
    pub affected: &'a AffectedNames,
    pub merged: &'a Resolver<'a>,
    /// The writer's version, and the other side's.
    pub own: &'a Resolver<'a>,
    pub other: &'a Resolver<'a>,
    /// What the other side added to each file that a successor was sought in.
    pub successors: RefCell<HashMap<PathBuf, Successors>>,
    /// What it made of each name of a lone file that was asked for.
    pub replacements: RefCell<HashMap<String, Option<Replacement>>>,
}

/// Makes a summary of one version of a lone file from the tree that the merge has.
pub type TreeSummaries<'a> = &'a dyn Fn(Version, &Arc<SourceFile>, &[Span]) -> Option<Unit>;

/// A summary of one version with the uses of one name, or of all.
type Mentions = (Version, Option<String>, Option<Unit>);

pub struct Scene<'a> {
    pub direction: &'a Direction<'a>,
    /// The result, with the uses in the writer's lines.
    pub unit: &'a Unit,
    pub result: &'a Provenance<'a>,
    /// Finds the result's lines in the writer's version.
    pub places: &'a dyn Fn(&Span) -> Vec<Span>,
    /// The path in the writer's version, which the other side may have renamed.
    pub written: &'a Path,
    /// The functions that both sides touched, in order. Any name there may have another meaning.
    pub shared: &'a [Span],
    /// `None` in a project.
    pub trees: Option<TreeSummaries<'a>>,
    pub mentions: RefCell<Vec<Mentions>>,
}

impl<'a> std::ops::Deref for Scene<'a> {
    type Target = Direction<'a>;

    fn deref(&self) -> &Direction<'a> {
        self.direction
    }
}

impl Direction<'_> {
    pub fn changer(&self) -> Side {
        self.writer.other()
    }

    /// Whether the changer took a definition away, or reshaped it.
    pub fn is_lost(&self, item: &Item) -> bool {
        affected::is_lost(self.store, self.changer(), item)
    }
}

impl Scene<'_> {
    pub fn is_lone(&self) -> bool {
        self.trees.is_some()
    }

    /// One version of the file.
    pub fn file(&self, version: Version) -> Option<Arc<SourceFile>> {
        let is_own = matches!(version, Version::Of(side) if side != self.changer());
        self.store.file(version, if is_own { self.written } else { &self.unit.file.path })
    }

    /// One version of the file, with the uses in `wanted`.
    pub fn summary(&self, version: Version, mut wanted: Vec<Span>) -> Option<Unit> {
        text::join(&mut wanted);
        let file = self.file(version)?;
        self.trees.map_or_else(|| file.with_uses(&wanted), |trees| trees(version, &file, &wanted))
    }

    /// One version of the file, with at least the uses of `name`. `None` if it has no such word.
    pub fn mentioning(&self, version: Version, name: &str) -> Option<Unit> {
        /// Past this many summaries for one name each, a single one with all uses is cheaper.
        const FEW_NAMES: usize = 3;
        self.file(version).filter(|it| it.has_word(name))?;
        let is_named = |it: &Mentions| it.0 == version && it.1.as_deref() == Some(name);
        let is_few = self.mentions.borrow().len() < FEW_NAMES || self.mentions.borrow().iter().any(is_named);
        self.with_uses_of(version, is_few.then_some(name))
    }

    /// One version of the file, with the uses of one name, or of all.
    pub fn with_uses_of(&self, version: Version, name: Option<&str>) -> Option<Unit> {
        let (file, mut made) = (self.file(version)?, self.mentions.borrow_mut());
        if let Some((.., unit)) = made.iter().find(|it| it.0 == version && (it.1.is_none() || it.1.as_deref() == name))
        {
            return unit.clone();
        }
        let wanted = name.map_or(Vec::from_iter(Some(0..file.text.len())), |name| file.places_of(name).collect());
        let unit = self.summary(version, wanted);
        made.push((version, name.map(str::to_owned), unit.clone()));
        unit
    }

    /// Whether some use of `name` in one version of the file passes `test`.
    pub fn any_use(&self, version: Version, name: &str, test: impl Fn(&Unit, &Use) -> bool) -> bool {
        let unit = self.mentioning(version, name);
        unit.is_some_and(|unit| unit.summary.uses.iter().any(|it| it.name() == name && test(&unit, it)))
    }

    pub fn is_by_writer(&self, span: &Span) -> bool {
        self.result.touched_by(self.writer, span)
    }

    pub fn is_by_changer(&self, span: &Span) -> bool {
        self.result.touched_by(self.changer(), span)
    }

    pub fn is_shared(&self, used: &Use) -> bool {
        let next = self.shared.partition_point(|it| it.end <= used.span.start);
        self.shared.get(next).is_some_and(|it| it.start <= used.span.start)
    }

    /// Whether the changer altered or removed some line in which the writer's version uses `name`.
    pub fn changed_uses(&self, name: &str) -> bool {
        let hunks = &self.result.hunks[self.writer];
        self.any_use(Version::Of(self.writer), name, |_, used| {
            !used.is_import() && hunks.iter().any(|it| it.before.contains(&used.span.start))
        })
    }

    /// A finding at `line`. A lone file has the `fault` in brief. In a project it also names the place of the `cause`,
    /// and what the writer did, such as "added a use of it".
    pub fn finding(
        &self,
        fault: Fault,
        spans: Vec<Span>,
        line: usize,
        evidence: Evidence,
        cause: impl FnOnce() -> (OtherChange, String),
    ) -> Finding {
        if self.is_lone() {
            return Finding::new(fault, spans).on(evidence);
        }
        let (cause, deed) = cause();
        self.finding_across(line, evidence, cause, &deed)
    }

    pub fn finding_across(&self, line: usize, evidence: Evidence, cause: OtherChange, deed: &str) -> Finding {
        let OtherChange { kind, name, new_name, place, deed: change } = cause;
        let (Place { path: file, line: there, .. }, path) = (&place, self.unit.file.path.clone());
        let file = file.display();
        let reason = reason!(self.changer(), " {change} ({file}:{there}), and ", self.writer, " {deed}");
        // A rename replaces the last word of the name.
        let word = |name: &str| words(name.as_bytes()).last().map(<[u8]>::to_vec);
        let words = word(&name)
            .zip(new_name.as_deref().and_then(word))
            .filter(|(old, new)| kind == ConflictKind::Renamed && old != new);
        let fix = words.map(|(old, new)| Fix::Rename(Rename { author: self.writer, old, new }));
        let across = Across { side: self.writer, name, new_name, other: place, more_lines: Vec::new() };
        Finding { path, fix, across: Some(across), ..Finding::at_line(kind, line, reason).on(evidence) }
    }
}

/// The places in the writer's version where the code at a place of the result may have come from.
pub fn places<'c>(counterparts: &'c Counterparts<'_>) -> impl Fn(&Span) -> Vec<Span> + 'c {
    |span| counterparts.places_of(span).collect()
}
