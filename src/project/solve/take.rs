//! Finds the conflicts that choices are about, so that nothing is written until every choice is known to be on offer.

use std::collections::BTreeMap;

use super::checkpoint::Checkpoint;
use super::remaining::{Remaining, Taken, id_of};
use super::{Solver, Target};
use crate::merge::choices::{Choice, Proposal};
use crate::project::Failure;

/// A choice for one conflict, written `[ID=]CHOICE`.
#[derive(Clone)]
pub struct Take {
    /// `None` for every conflict.
    pub id: Option<String>,
    pub choice: Choice,
}

impl std::str::FromStr for Take {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (id, choice) = text.split_once('=').map_or((None, text), |(id, choice)| (Some(id.to_owned()), choice));
        Ok(Take { id, choice: choice.parse()? })
    }
}

/// A file, and what is taken in it.
pub struct FilePlan {
    pub remaining: Remaining,
    pub taken: Vec<(usize, Proposal)>,
}

impl FilePlan {
    pub fn carry_out(&self, solver: &Solver) -> Result<Taken, Failure> {
        let mut taken = self.remaining.take(solver, &self.taken, solver.forces)?;
        if taken.problems.is_empty() {
            taken.problems = self.remaining.problems_after(&self.taken);
        }
        Ok(taken)
    }
}

/// The number of targets that are open, and the plans for those that a choice is about.
pub fn plan(solver: &Solver, targets: &[Target], takes: &[Take]) -> Result<(usize, Vec<FilePlan>), Failure> {
    let for_all = match takes.iter().filter(|take| take.id.is_none()).collect::<Vec<_>>()[..] {
        [] => None,
        [take] => Some(take.choice),
        _ => return Err(Failure::Other("--take is given more than one choice without an id".to_owned())),
    };
    let mut by_file: BTreeMap<&str, Vec<(&str, Choice)>> = BTreeMap::new();
    for Take { id, choice } in takes {
        if let Some(id) = id {
            by_file.entry(id.split('-').next().unwrap_or_default()).or_default().push((id, *choice));
        }
    }
    let (mut open, mut plans) = (targets.len(), Vec::new());
    for target in targets {
        let named = by_file.remove(id_of(solver, target, &Checkpoint::of(target)?).as_str()).unwrap_or_default();
        if named.is_empty() && for_all.is_none() {
            continue;
        }
        match Remaining::read(solver, target)? {
            Some(remaining) => {
                let for_all =
                    for_all.map(|choice| if remaining.has_taken(solver, choice) { Choice::Keep } else { choice });
                plans.push(plan_file(remaining, &named, for_all)?)
            }
            None => open -= 1,
        }
    }
    match by_file.values().flatten().next() {
        Some((id, _)) => Err(stale(id)),
        None => Ok((open, plans)),
    }
}

fn plan_file(remaining: Remaining, named: &[(&str, Choice)], for_all: Option<Choice>) -> Result<FilePlan, Failure> {
    let (count, path) = (remaining.count(), &remaining.target.path);
    let mut choices: BTreeMap<usize, Choice> = BTreeMap::new();
    for &(id, choice) in named {
        let index = id.split_once('-').and_then(|(_, number)| number.parse::<usize>().ok()?.checked_sub(1));
        let index = index.filter(|&index| index < count).ok_or_else(|| stale(id))?;
        if choices.insert(index, choice).is_some_and(|earlier| earlier != choice) {
            return Err(Failure::at(path, format_args!("{id} is given two choices")));
        }
    }
    for (index, choice) in (0..count).zip(for_all.into_iter().cycle()) {
        choices.entry(index).or_insert(choice);
    }
    let wanted: Vec<(usize, Choice)> = choices.into_iter().collect();
    let proposal = |(&(index, choice), proposal): (&(usize, Choice), Option<Proposal>)| {
        proposal.map(|proposal| (index, proposal)).ok_or_else(|| {
            let (view, offers) = (remaining.view(index), remaining.offers(index..index + 1));
            let place = view.line.map_or_else(String::new, |line| format!(" at line {line}"));
            let names: Vec<&str> = offers.iter().flat_map(|it| &it.proposals).map(|it| it.choice.name()).collect();
            let others = if names.is_empty() { view.cause.to_owned() } else { format!("it has {}", names.join(", ")) };
            Failure::at(path, format_args!("the conflict{place} has no choice `{}`; {others}", choice.name()))
        })
    };
    let taken = wanted.iter().zip(remaining.proposals(&wanted)).map(proposal).collect::<Result<_, _>>()?;
    Ok(FilePlan { remaining, taken })
}

pub fn stale(id: &str) -> Failure {
    Failure::Other(format!(
        "no conflict has the id `{id}`, as its file may have changed; `pleach solve --json` lists the ids anew"
    ))
}
