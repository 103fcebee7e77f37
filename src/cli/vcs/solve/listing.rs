//! `pleach solve --json`: the conflicts that remain, with their ids and choices.

use std::borrow::Cow;

use serde::Serialize;

use super::remaining::{Remaining, id_of};
use super::remerge::Solver;
use super::target::Target;
use crate::choices::{Choice, Offer, Problem};
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::git::operation::Operation;
use crate::sides::Side;
use crate::workers;

#[derive(Serialize)]
struct Listing {
    files: Vec<File>,
    /// The command that goes on, once nothing is left.
    r#continue: Option<String>,
}

#[derive(Default, Serialize)]
struct File {
    path: String,
    ours: Option<String>,
    theirs: Option<String>,
    /// Whether plain `pleach solve` would finish it.
    solvable: bool,
    error: Option<String>,
    conflicts: Vec<Conflict>,
}

#[derive(Serialize)]
struct Conflict {
    id: String,
    line: Option<usize>,
    declaration: String,
    kind: &'static str,
    cause: String,
    choices: Vec<Listed>,
}

#[derive(Serialize)]
struct Listed {
    choice: Choice,
    /// `None` if it is binary, or deletes the file.
    text: Option<String>,
    deletes: bool,
    checked: bool,
    problems: Vec<Problem>,
}

pub fn print(solver: &Solver<'_>, targets: &[Target]) -> Result<Exit, Failure> {
    let operation = Operation::current();
    let list = |target: &Target| {
        let path = target.path.to_string_lossy().into_owned();
        let remaining = match Remaining::read(solver, target) {
            Ok(remaining) => remaining?,
            Err(failure) => return Some(File { path, error: Some(failure.to_string()), ..File::default() }),
        };
        let commit = |side: Side| operation?.commit(side, &target.path);
        let id = id_of(solver, target, &remaining.snapshot);
        let offers = remaining.offers(0..remaining.count()).into_iter().enumerate();
        let conflicts: Vec<Conflict> = offers.map(|(index, offer)| conflict(&remaining, &id, index, offer)).collect();
        let (ours, theirs) = (commit(Side::Left), commit(Side::Right));
        Some(File { path, ours, theirs, solvable: conflicts.is_empty(), error: None, conflicts })
    };
    let files: Vec<File> = workers::map(targets, list).into_iter().flatten().collect();
    let listing = Listing { files, r#continue: operation.map(Operation::continuation) };
    let json = serde_json::to_string(&listing).map_err(|error| Failure::Other(error.to_string()))?;
    files::print(json + "\n").map(|()| Exit::clean_if(listing.files.is_empty()))
}

fn conflict(remaining: &Remaining, id: &str, index: usize, offer: Offer) -> Conflict {
    let item = remaining.item(index);
    let readable = |text: &[u8]| match item.line {
        Some(_) => Some(String::from_utf8_lossy(text).into_owned()),
        None => crate::text::encoding::decode(text).map(|(_, text)| Cow::into_owned(String::from_utf8_lossy(&text))),
    };
    let choices = offer.proposals.into_iter().map(|proposal| {
        let deletes = remaining.deletes(proposal.choice);
        Listed {
            choice: proposal.choice,
            text: readable(&proposal.text).filter(|_| !deletes),
            deletes,
            checked: proposal.problems.is_some(),
            problems: proposal.problems.unwrap_or_default(),
        }
    });
    Conflict {
        id: format!("{id}-{}", index + 1),
        line: item.line,
        declaration: offer.declaration,
        kind: item.kind,
        cause: item.cause.to_owned(),
        choices: choices.collect(),
    }
}
