//! What one side wrote that the other side's changes may have pulled the ground from under.

use std::cell::OnceCell;

use foldhash::HashMap;

use super::provenance::Provenance;
use super::stakes::AffectedNames;
use crate::language::grammar::{Feature, Uses};
use crate::names::{Meaning, Resolver, Use};
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::{self, Span};
use crate::tree::Node;
use crate::tree::inputs::Inputs;

/// The code in the lines that one side wrote.
pub struct Additions<'t> {
    /// What the other side's changes put at risk.
    pub stakes: AffectedNames<'t>,
    pub passages: Vec<Passage<'t>>,
}

/// One run of those lines.
pub struct Passage<'t> {
    /// From the other side's version to the result.
    pub hunk: &'t Hunk,
    /// The uses that may be at risk, each with its meaning in the result.
    pub uses: Vec<(Use<'t>, Option<Meaning<'t>>)>,
    /// The way from the root to each node that needs a context.
    pub dependants: Vec<Vec<Node<'t>>>,
    /// How much more often each shape stands here than in the lines that these replace.
    gains: OnceCell<HashMap<Shape<'t>, i32>>,
}

impl<'t> Additions<'t> {
    pub fn by(author: Side, inputs: &'t Inputs<'_>, result: &'t Provenance<'t>, names: &Resolver<'t>) -> Self {
        let (text, other) = (result.text, author.other());
        let is_idle = !names.root.source.grammar.has(Feature::UsesOrNeeds);
        let stakes =
            if is_idle { AffectedNames::default() } else { AffectedNames::against(author, inputs, result, names.root) };
        let passage = |hunk: &'t Hunk| {
            let (mut uses, mut dependants) = (Vec::new(), Vec::new());
            names.walk(&hunk.after, &mut |path| {
                let node = path[path.len() - 1];
                if !node.rule().needs.is_empty() && hunk.after.contains(&node.span().start) {
                    dependants.push(path.to_vec());
                }
                // In a member that both sides touched, the other may have moved a use, or changed what surrounds it.
                let is_shared = || {
                    let member = path.iter().find(|it| it.rule().deferred || it.rule().structure.is_some());
                    member.is_some_and(|it| result.touched_by(other, &it.span()))
                };
                let is_at_risk = |uses: &Uses, span: &Span| {
                    text::contains(&hunk.after, span)
                        && (uses.unnamed || stakes.may_be_at_stake(&text[span.clone()]) || is_shared())
                };
                names.uses_by(path, &is_at_risk, &mut uses);
                let written = || node.span().start.max(hunk.after.start)..node.span().end.min(hunk.after.end);
                node.rule().structure.is_none()
                    || stakes.changed_subtype
                    || is_shared()
                    || stakes.any_in(&text[written()])
                    // A constructor may call another without naming it.
                    || path.iter().any(|it| it.rule().is_constructor())
            });
            uses.sort_by_key(|used| used.span.start);
            let uses = uses.into_iter().map(|used| (names.meaning(&used), used)).map(|(now, used)| (used, now));
            Passage { hunk, uses: uses.collect(), dependants, gains: OnceCell::new() }
        };
        let hunks = result.hunks[other].iter().filter(|hunk| !hunk.after.is_empty() && !is_idle);
        Additions { passages: hunks.map(passage).collect(), stakes }
    }
}

impl<'t> Passage<'t> {
    /// Whether the use is no mere survivor of the lines that were here. `theirs` gives the other side's names.
    pub fn is_new<'r>(&self, used: &Use<'t>, theirs: impl FnOnce() -> Option<&'r Resolver<'t>>) -> bool
    where
        't: 'r,
    {
        let gains = self.gains.get_or_init(|| {
            let mut gains: HashMap<Shape<'t>, i32> = HashMap::default();
            self.uses.iter().for_each(|(used, _)| *gains.entry(Shape::of(used)).or_default() += 1);
            let theirs = (!self.hunk.before.is_empty()).then(theirs).flatten();
            for used in theirs.iter().flat_map(|theirs| theirs.uses_in(&self.hunk.before, &|_, _| true)) {
                gains.entry(Shape::of(&used)).and_modify(|count| *count -= 1);
            }
            gains
        });
        gains.get(&Shape::of(used)) > Some(&0)
    }
}

/// What tells a new use from one that was there: `x` is not `a.x` or `x = 1`, and `f()` is not `f(1)`.
#[derive(PartialEq, Eq, Hash)]
struct Shape<'t> {
    name: &'t [u8],
    /// The annotation, by its address.
    role: usize,
    arguments: Option<(usize, Vec<&'t [u8]>)>,
    is_write: bool,
}

impl<'t> Shape<'t> {
    fn of(used: &Use<'t>) -> Self {
        let arguments = used.arguments().map(|arguments| (arguments.count, arguments.keywords));
        Shape { name: used.name, role: std::ptr::from_ref(used.uses).addr(), arguments, is_write: used.is_write() }
    }
}
