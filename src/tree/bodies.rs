//! The bodies that one version of a file has parsed, for the other versions to take statements from.

use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use super::parser::RawNode;
use super::reuse::Round;
use crate::language::grammar::RuleId;
use crate::text::diff::{Hunk, changed_bytes};
use crate::text::{self, Span};

/// A shorter body has nothing far enough from its edits to be taken over.
const SHORTEST: usize = 400;
const MOST_NODES: usize = 1 << 20;

pub struct Body {
    start: usize,
    text: Vec<u8>,
    pub nodes: Vec<RawNode>,
    /// Sorted by their start.
    pub rounds: Vec<Round>,
}

/// Tells a body from the others of its file well enough: a wrong guess costs only time.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label(RuleId, u64);

#[derive(Default)]
pub struct Bodies(RefCell<(HashMap<Label, Rc<Body>>, usize)>);

impl Label {
    /// By the code before it. `None` for a body that is not worth keeping.
    pub fn of(rule: RuleId, file: &[u8], span: &Span) -> Option<Label> {
        const BEFORE: usize = 60;
        (span.len() >= SHORTEST).then(|| Label(rule, text::hash(&file[span.start.saturating_sub(BEFORE)..span.start])))
    }
}

impl Bodies {
    pub fn get(&self, label: Label) -> Option<Rc<Body>> {
        self.0.borrow().0.get(&label).cloned()
    }

    pub fn keep(&self, label: Label, file: &[u8], span: Span, nodes: &[RawNode], mut rounds: Vec<Round>) {
        let (known, count) = &mut *self.0.borrow_mut();
        if *count + nodes.len() <= MOST_NODES && !rounds.is_empty() {
            *count += nodes.len();
            rounds.sort_unstable_by_key(|round| (round.start, round.index));
            known.insert(
                label,
                Rc::new(Body { start: span.start, text: file[span].to_vec(), nodes: nodes.to_vec(), rounds }),
            );
        }
    }
}

impl Body {
    /// From the file that this body stood in to another, of which only `span` is looked at.
    pub fn hunks_to(&self, file: &[u8], span: Span) -> Vec<Hunk> {
        // The first line starts outside the body, so its columns may differ.
        let rest = |text: &[u8]| text::lines(text).next().map_or(0, <[u8]>::len);
        let (skipped, from) = (rest(&self.text), span.start + rest(&file[span.clone()]));
        let moved = |span: Span, by: usize| span.start + by..span.end + by;
        let inside = changed_bytes(&self.text[skipped..], &file[from..span.end]).into_iter();
        let inside =
            inside.map(|it| Hunk { before: moved(it.before, self.start + skipped), after: moved(it.after, from) });
        std::iter::once(Hunk { before: 0..self.start + skipped, after: 0..from }).chain(inside).collect()
    }
}
