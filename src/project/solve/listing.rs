//! The conflicts that remain, with their ids and choices.

use serde::Serialize;

use super::remaining::{Remaining, id_of};
use super::{Solver, Target};
use crate::document::outcome::ConflictKind;
use crate::limits::workers;
use crate::merge::choices::Offer;
use crate::text::sides::{Side, Sides};

/// What is left to decide in a merge that has stopped. It serializes to the output of `pleach solve --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OpenConflicts {
    /// Each file that is unmerged or has markers.
    pub files: Vec<OpenFile>,
    /// The git command that goes on, once nothing is left.
    #[serde(rename = "continue")]
    pub continuation: Option<String>,
}

/// A file with its conflicts.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct OpenFile {
    /// Where it is on disk.
    pub path: String,
    /// Our newest commit that changed it: its id, subject and author.
    pub ours: Option<String>,
    /// The same for their side.
    pub theirs: Option<String>,
    /// Whether pleach can finish it without any choice.
    pub solvable: bool,
    /// Why it cannot be read.
    pub error: Option<String>,
    /// From the top of the file.
    pub conflicts: Vec<OpenConflict>,
}

/// A conflict with the ways to settle it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OpenConflict {
    /// It names the conflict until the file changes.
    pub id: String,
    /// From 1. `None` if the conflict is about the whole file.
    pub line: Option<usize>,
    /// The enclosing declaration. Empty if none is known.
    pub declaration: String,
    /// What sort of conflict it is, such as `edit-edit` or `binary`.
    pub kind: &'static str,
    /// The conflict in words.
    pub cause: String,
    /// What each version has here. `None` for a base that is not known, and for a file that a version lacks.
    #[serde(skip)]
    pub texts: Sides<Option<Vec<u8>>>,
    /// The recommended one, if there is one, comes first.
    pub choices: Vec<OpenChoice>,
}

/// One way to settle a conflict.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OpenChoice {
    /// Its name, such as `ours` or `ours-theirs`.
    pub choice: &'static str,
    /// What takes the place of the conflict. `None` if it is binary, or deletes the file.
    pub text: Option<String>,
    /// Whether it deletes the file.
    pub deletes: bool,
    /// Whether its result went through the safety check.
    pub checked: bool,
    /// What the check found.
    pub problems: Vec<OpenProblem>,
}

/// What is wrong with the result of a choice.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OpenProblem {
    /// What sort of finding it is.
    pub kind: ConflictKind,
    /// The finding in words.
    pub cause: String,
}

pub fn list(solver: &Solver, targets: &[Target]) -> OpenConflicts {
    let operation = solver.repository.operation();
    let list = |target: &Target| {
        let path = target.path.to_string_lossy().into_owned();
        let remaining = match Remaining::read(solver, target) {
            Ok(remaining) => remaining?,
            Err(failure) => {
                return Some(OpenFile { path, error: Some(failure.to_string()), ..OpenFile::default() });
            }
        };
        let commit = |side: Side| operation?.commit(&solver.repository, side, &target.path);
        let id = id_of(solver, target, &remaining.checkpoint);
        let offers = remaining.offers(0..remaining.count()).into_iter().enumerate();
        let conflicts: Vec<OpenConflict> =
            offers.map(|(index, offer)| conflict(&remaining, &id, index, offer)).collect();
        let (ours, theirs) = (commit(Side::Left), commit(Side::Right));
        Some(OpenFile { path, ours, theirs, solvable: conflicts.is_empty(), error: None, conflicts })
    };
    let files = workers::map(targets, list).into_iter().flatten().collect();
    OpenConflicts { files, continuation: operation.map(|it| it.continuation()) }
}

fn conflict(remaining: &Remaining, id: &str, index: usize, offer: Offer) -> OpenConflict {
    let view = remaining.view(index);
    let readable = |text: &[u8]| match view.line {
        Some(_) => Some(String::from_utf8_lossy(text).into_owned()),
        None => crate::text::encoding::text_of(text).map(|text| String::from_utf8_lossy(&text).into_owned()),
    };
    let preselected = offer.preselected();
    let mut proposals: Vec<_> = offer.proposals.into_iter().enumerate().collect();
    proposals.sort_by_key(|(at, proposal)| (Some(*at) != preselected, preselected.is_none() && proposal.is_deletion));
    let choices = proposals.into_iter().map(|(_, proposal)| {
        let deletes = remaining.deletes_file(&proposal);
        OpenChoice {
            choice: proposal.choice.name(),
            text: readable(&proposal.text).filter(|_| !deletes),
            deletes,
            checked: proposal.problems.is_some(),
            problems: proposal
                .problems
                .into_iter()
                .flatten()
                .map(|it| OpenProblem { kind: it.kind, cause: it.cause })
                .collect(),
        }
    });
    OpenConflict {
        id: format!("{id}-{}", index + 1),
        line: view.line,
        declaration: offer.declaration,
        kind: view.kind,
        cause: view.cause.to_owned(),
        texts: view.texts.map(|text| text.map(<[u8]>::to_vec)),
        choices: choices.collect(),
    }
}
