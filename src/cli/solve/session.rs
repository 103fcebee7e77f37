//! The files that remain, the conflict in view, and what can be undone.

use std::path::Path;

use super::keys::key_of;
use crate::cli::exit::Failure;
use crate::git::operation::Operation;
use crate::limits::workers;
use crate::merge::choices::{Choice, Offer, Proposal};
use crate::project::solve::checkpoint::Checkpoint;
use crate::project::solve::remaining::Remaining;
use crate::project::solve::{Solver, Target, gate};
use crate::text::sides::{Side, Sides};

enum State {
    Open(Box<Remaining>),
    Done,
    Failed(String),
}

/// A conflict, by its file and its number there.
type Cursor = (usize, usize);

/// What undoes one choice or edit.
struct UndoStep {
    place: Cursor,
    before: Checkpoint,
    after: Checkpoint,
}

struct Focus {
    place: Cursor,
    offer: Offer,
    shown: Option<usize>,
    /// Whether the shown choice was just refused, so that taking it again stages it.
    is_refused: bool,
    commits: Sides<Option<String>>,
}

impl Focus {
    fn show(&mut self, proposal: usize) {
        self.is_refused &= self.shown == Some(proposal);
        self.shown = Some(proposal);
    }
}

/// The conflict in view.
pub struct Current<'a> {
    pub remaining: &'a Remaining,
    pub index: usize,
    pub offer: &'a Offer,
    pub shown: Option<&'a Proposal>,
    pub commits: &'a Sides<Option<String>>,
    /// Among all that remain, from 1.
    pub number: usize,
    pub total: usize,
}

pub struct Session<'a> {
    solver: &'a Solver,
    pub operation: Option<Operation>,
    targets: Vec<Target>,
    states: Vec<State>,
    focus: Option<Focus>,
    steps: Vec<UndoStep>,
    /// What the last key did, or why it could not.
    pub notice: String,
}

impl<'a> Session<'a> {
    pub fn new(solver: &'a Solver, targets: Vec<Target>) -> Self {
        let read = workers::map(&targets, |target| Remaining::read(solver, target));
        let states = read.into_iter().map(|read| state_of(solver, read)).collect();
        let (focus, steps, notice) = Default::default();
        let mut session =
            Session { solver, operation: solver.repository.operation(), targets, states, focus, steps, notice };
        session.go_to((0, 0));
        session
    }

    pub fn open_files(&self) -> usize {
        self.states.iter().filter(|state| !matches!(state, State::Done)).count()
    }

    pub fn troubles(&self) -> impl Iterator<Item = &String> {
        self.states.iter().filter_map(|state| if let State::Failed(why) = state { Some(why) } else { None })
    }

    /// Whether git has nothing left to stop for.
    pub fn is_all_staged(&self) -> bool {
        self.solver.targets(&[]).is_ok_and(|unmerged| unmerged.is_empty())
    }

    pub fn current(&self) -> Option<Current<'_>> {
        let Focus { place, offer, shown, commits, .. } = self.focus.as_ref()?;
        let (remaining, shown) = (self.remaining(place.0)?, shown.and_then(|at| offer.proposals.get(at)));
        let (number, total) = (self.places().take_while(|other| other <= place).count(), self.places().count());
        Some(Current { remaining, index: place.1, offer, shown, commits, number, total })
    }

    pub fn show(&mut self, choice: Choice) {
        let Some(focus) = &mut self.focus else { return };
        match focus.offer.proposals.iter().position(|proposal| proposal.choice == choice) {
            Some(found) => focus.show(found),
            None => self.notice = format!("This conflict has no choice `{}`.", key_of(choice).1),
        }
    }

    pub fn cycle(&mut self, step: isize) {
        if let Some(focus) = &mut self.focus {
            focus.show(focus.shown.map_or(0, |at| turned(at, step, focus.offer.proposals.len())));
        }
    }

    pub fn skip(&mut self, step: isize) {
        let places: Vec<Cursor> = self.places().collect();
        match self.current().map(|current| current.number - 1) {
            Some(_) if places.len() == 1 => self.notice = "This is the only conflict left.".to_owned(),
            Some(at) => self.go_to(places[turned(at, step, places.len())]),
            None => {}
        }
    }

    pub fn take(&mut self) {
        let Some(proposal) = self.current().and_then(|current| current.shown.cloned()) else { return };
        let (solver, name) = (self.solver, key_of(proposal.choice).1);
        let forces = solver.forces || self.focus.as_ref().is_some_and(|focus| focus.is_refused);
        let mut refused = None;
        self.change(|remaining, index| {
            let taken = remaining.take(solver, &[(index, proposal.clone())], forces)?;
            let path = &remaining.target.path;
            if taken.left == 0 && !taken.is_finished {
                refused = Some(path.clone());
                return Ok((false, format!("Took {name}, but did not stage it: {}.", gate::describe(&taken.problems))));
            }
            let staged = taken.is_finished && remaining.target.is_unmerged && solver.stages;
            let also = if staged { format!(", and staged {}", path.display()) } else { String::new() };
            Ok((taken.is_finished, format!("Took {name}{also}.")))
        });
        if let Some(path) = refused {
            self.offer_to_force(&path, proposal.choice);
        }
    }

    /// Shows the result that was just refused, unless it has conflicts of its own to go through.
    fn offer_to_force(&mut self, path: &Path, taken: Choice) {
        let is_whole = |it: Current<'_>| it.remaining.target.path == path && it.remaining.view(0).line.is_none();
        let is_whole = self.current().is_some_and(is_whole);
        let Some(focus) = self.focus.as_mut().filter(|_| is_whole) else { return };
        let position = |choice: Choice| focus.offer.proposals.iter().position(|it| it.choice == choice);
        if let Some(result) = position(Choice::Keep).or_else(|| position(taken)) {
            (focus.shown, focus.is_refused) = (Some(result), true);
            self.notice =
                "Written, but not staged. Press Enter again to stage it anyway, e to edit, u to undo.".to_owned();
        }
    }

    /// A file that comes back without markers is shown once more, and staged only when it is taken.
    pub fn edit(&mut self, editor: impl FnOnce(&Path, Option<usize>) -> Result<(), Failure>) {
        self.change(|remaining, index| {
            remaining.checkpoint.confirm(&remaining.target)?;
            editor(&remaining.target.path, remaining.view(index).line).map(|()| (false, String::new()))
        });
    }

    pub fn undo(&mut self) {
        let Some(UndoStep { place, before, after }) = self.steps.pop() else {
            return self.notice = "There is nothing to undo.".to_owned();
        };
        let restored = before.restore(&self.targets[place.0], &after);
        self.notice = restored.map_or_else(|failure| failure.to_string(), |()| "Undone.".to_owned());
        self.reread(place.0);
        self.go_to(place);
    }

    /// Does `work` to the file in view. It says whether the file is finished, and what to tell.
    fn change(&mut self, work: impl FnOnce(&Remaining, usize) -> Result<(bool, String), Failure>) {
        let Some(place) = self.focus.as_ref().map(|focus| focus.place) else { return };
        let Some(remaining) = self.remaining(place.0) else { return };
        let (before, outcome) = (remaining.checkpoint.clone(), work(remaining, place.1));
        // After a failure the change may be somebody else's, and is not ours to undo.
        let after = Checkpoint::of(&self.targets[place.0]).ok().filter(|after| *after != before && outcome.is_ok());
        self.steps.extend(after.map(|after| UndoStep { place, before, after }));
        let (is_finished, notice) = outcome.unwrap_or_else(|failure| (false, failure.to_string()));
        match is_finished {
            true => self.states[place.0] = State::Done,
            false => self.reread(place.0),
        }
        self.notice = notice;
        // What is left of an edited file comes before the next file.
        let last = self.remaining(place.0).filter(|it| it.view(0).line.is_none()).map_or(place.1, |_| 0);
        self.go_to((place.0, last));
    }

    fn reread(&mut self, file: usize) {
        self.states[file] = state_of(self.solver, Remaining::read(self.solver, &self.targets[file]));
    }

    fn remaining(&self, file: usize) -> Option<&Remaining> {
        if let State::Open(remaining) = &self.states[file] { Some(remaining) } else { None }
    }

    fn places(&self) -> impl Iterator<Item = Cursor> {
        let count = |file: usize| self.remaining(file).map_or(0, Remaining::count);
        (0..self.states.len()).flat_map(move |file| (0..count(file)).map(move |index| (file, index)))
    }

    /// To the first conflict from `place` on, or else to the first of all.
    fn go_to(&mut self, place: Cursor) {
        let place = self.places().find(|other| *other >= place).or_else(|| self.places().next());
        let earlier = self.focus.take();
        self.focus = place.and_then(|place| {
            let remaining = self.remaining(place.0)?;
            let offer = remaining.offers(place.1..place.1 + 1).pop()?;
            let commit = |side: Side| {
                self.operation.filter(|_| side != Side::Base)?.commit(
                    &self.solver.repository,
                    side,
                    &remaining.target.path,
                )
            };
            let known = earlier.filter(|earlier| earlier.place.0 == place.0).map(|earlier| earlier.commits);
            let commits = known.unwrap_or_else(|| Sides::from_fn(commit));
            Some(Focus { place, shown: offer.preselected(), offer, is_refused: false, commits })
        });
    }
}

fn state_of(solver: &Solver, read: Result<Option<Remaining>, Failure>) -> State {
    let state = read.and_then(|remaining| match remaining {
        Some(remaining) if remaining.count() > 0 => Ok(State::Open(Box::new(remaining))),
        Some(solvable) => solvable.take(solver, &[], solver.forces).map(|taken| match &taken.problems[..] {
            problems @ [_, ..] if !taken.is_finished => {
                State::Failed(format!("{}: {}", solvable.target.path.display(), gate::refusal(problems)))
            }
            _ => State::Done,
        }),
        None => Ok(State::Done),
    });
    state.unwrap_or_else(|failure| State::Failed(failure.to_string()))
}

/// `step` places on from `at`, in a ring of `count`.
fn turned(at: usize, step: isize, count: usize) -> usize {
    (at + count).saturating_add_signed(step).checked_rem(count).unwrap_or(0)
}
