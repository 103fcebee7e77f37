//! `pleach solve --json`: the conflicts that remain, with their ids and choices.

use std::borrow::Cow;

use serde::Serialize;

use super::remaining::{Remaining, id_of};
use super::remerge::Solver;
use super::target::Target;
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::git::operation::Operation;
use crate::limits::workers;
use crate::merge::choices::{Choice, ChoiceProblem, Offer};
use crate::text::sides::Side;

#[derive(Serialize)]
struct Listing {
    files: Vec<ListedFile>,
    /// The command that goes on, once nothing is left.
    r#continue: Option<String>,
}

#[derive(Default, Serialize)]
struct ListedFile {
    path: String,
    ours: Option<String>,
    theirs: Option<String>,
    /// Whether plain `pleach solve` would finish it.
    solvable: bool,
    error: Option<String>,
    conflicts: Vec<ListedConflict>,
}

#[derive(Serialize)]
struct ListedConflict {
    id: String,
    line: Option<usize>,
    declaration: String,
    kind: &'static str,
    cause: String,
    choices: Vec<ListedChoice>,
}

#[derive(Serialize)]
struct ListedChoice {
    choice: Choice,
    /// `None` if it is binary, or deletes the file.
    text: Option<String>,
    deletes: bool,
    checked: bool,
    problems: Vec<ChoiceProblem>,
}

pub fn print(solver: &Solver<'_>, targets: &[Target]) -> Result<Exit, Failure> {
    let operation = Operation::current();
    let list = |target: &Target| {
        let path = target.path.to_string_lossy().into_owned();
        let remaining = match Remaining::read(solver, target) {
            Ok(remaining) => remaining?,
            Err(failure) => {
                return Some(ListedFile { path, error: Some(failure.to_string()), ..ListedFile::default() });
            }
        };
        let commit = |side: Side| operation?.commit(side, &target.path);
        let id = id_of(solver, target, &remaining.checkpoint);
        let offers = remaining.offers(0..remaining.count()).into_iter().enumerate();
        let conflicts: Vec<ListedConflict> =
            offers.map(|(index, offer)| conflict(&remaining, &id, index, offer)).collect();
        let (ours, theirs) = (commit(Side::Left), commit(Side::Right));
        Some(ListedFile { path, ours, theirs, solvable: conflicts.is_empty(), error: None, conflicts })
    };
    let files: Vec<ListedFile> = workers::map(targets, list).into_iter().flatten().collect();
    let listing = Listing { files, r#continue: operation.map(Operation::continuation) };
    let json = serde_json::to_string(&listing).map_err(|error| Failure::Other(error.to_string()))?;
    files::print(json + "\n").map(|()| Exit::clean_if(listing.files.is_empty()))
}

fn conflict(remaining: &Remaining, id: &str, index: usize, offer: Offer) -> ListedConflict {
    let view = remaining.view(index);
    let readable = |text: &[u8]| match view.line {
        Some(_) => Some(String::from_utf8_lossy(text).into_owned()),
        None => crate::text::encoding::decode(text).map(|(_, text)| Cow::into_owned(String::from_utf8_lossy(&text))),
    };
    let preselected = offer.preselected();
    let mut proposals: Vec<_> = offer.proposals.into_iter().enumerate().collect();
    proposals.sort_by_key(|(at, proposal)| (Some(*at) != preselected, preselected.is_none() && proposal.is_deletion));
    let choices = proposals.into_iter().map(|(_, proposal)| {
        let deletes = remaining.deletes_file(&proposal);
        ListedChoice {
            choice: proposal.choice,
            text: readable(&proposal.text).filter(|_| !deletes),
            deletes,
            checked: proposal.problems.is_some(),
            problems: proposal.problems.unwrap_or_default(),
        }
    });
    ListedConflict {
        id: format!("{id}-{}", index + 1),
        line: view.line,
        declaration: offer.declaration,
        kind: view.kind,
        cause: view.cause.to_owned(),
        choices: choices.collect(),
    }
}
