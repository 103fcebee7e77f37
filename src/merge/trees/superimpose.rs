//! The three-way rule, from the root down to where the sides' changes part.
//!
//! Say left makes `f(a, b)` into `f(x, b)`, and right into `f(a, y)`. Neither call is the base's, so
//! their children are paired and merged in turn. Only left changed the first argument and only right
//! the second, so the merged list holds a copy of each.

use std::borrow::Cow;
use std::time::{Duration, Instant};

use foldhash::HashMap;

use super::adjacent_tokens::with_tokens_in_conflicts;
use super::frames::one_covers_the_other;
use super::indent::{Levels, Shift, Shifts};
use super::indivisible::{is_indivisible, is_one_insertion_twice};
use super::layout::ListLayout;
use super::node::{Comments, ConflictCause, Decision, Filling, MergedEntry, MergedList, MergedNode, TextKind};
use super::slot::Slot;
use super::spelling::merge_respelt;
use super::texts::{TextMerge, merge_embedded};
use super::tree::{Amendments, Descent, TreeRequest, span_of};
use super::wrapping::{Wrapping, are_alike, find_wrapping, more_braced};
use crate::language::grammar::Children;
use crate::language::handler::Strategy;
use crate::limits;
use crate::merge::matching::{Entries, Entry, OverBudget};
use crate::options::Lookahead;
use crate::text::line_merge::Alignment;
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::Node;

/// What superimposing met on its way.
#[derive(Default)]
pub struct Observations<'t> {
    /// Whether it went into any terminal.
    pub descended: bool,
    /// The texts that handlers were given and made. Their words are the handlers' business.
    pub handled: Vec<u8>,
    /// The base's version of the first node that was too costly to merge as a tree.
    pub over_budget: Option<Node<'t>>,
    pub matching_time: Duration,
    /// How much of [`limits::MERGED_ENTRIES`] is spent.
    entries: usize,
}

/// What an earlier run made of the same node. Its pairs, and its children that no amendment
/// concerns, are taken over.
type EarlierResult<'t> = Option<MergedNode<'t>>;

pub struct Superimposer<'a, 't> {
    request: TreeRequest<'t>,
    amendments: &'a Amendments<'t>,
    /// The parts of each version for which an earlier run no longer holds.
    stale: &'a [(Side, Span)],
    notes: &'a mut Observations<'t>,
    /// The outermost terminal that is being merged.
    terminal: Option<Sides<Node<'t>>>,
    /// For each graft, whether it has found its place.
    pub placed: Vec<bool>,
}

fn shifted<'t>(nodes: Sides<Option<Node<'t>>>, shifts: &Shifts) -> Sides<Cow<'t, [u8]>> {
    Sides::from_fn(|side| nodes[side].map(|node| shifts[side].code(node, node.span())).unwrap_or_default())
}

/// Whether two nodes that the sides added differ only in the entries of lists that unite.
fn can_unite(left: Node<'_>, right: Node<'_>) -> bool {
    let parts_unite = || {
        let (ours, theirs) = (left.children(), right.children());
        ours.len() == theirs.len() && ours.into_iter().zip(theirs).all(|(a, b)| a.same_code(b) || can_unite(a, b))
    };
    left.rule_id() == right.rule_id()
        && ((left.rule().unite && one_covers_the_other(left, right)) || (left.rule().unites_parts && parts_unite()))
}

fn depth(node: Node<'_>) -> &[u8] {
    text::indentation_at(node.source.text, node.span().start)
}

impl<'a, 't> Superimposer<'a, 't> {
    pub fn new(
        request: TreeRequest<'t>,
        amendments: &'a Amendments<'t>,
        stale: &'a [(Side, Span)],
        notes: &'a mut Observations<'t>,
    ) -> Self {
        let placed = vec![false; amendments.grafts.len()];
        Superimposer { request, amendments, stale, notes, terminal: None, placed }
    }

    /// Merges the versions that have the node.
    pub fn versions(
        &mut self,
        nodes: Sides<Option<Node<'t>>>,
        shifts: &Shifts,
        earlier: EarlierResult<'t>,
    ) -> MergedNode<'t> {
        let is_stale = |(side, span): &(Side, Span)| nodes[*side].is_some_and(|node| text::touch(&node.span(), span));
        let earlier = match earlier {
            Some(earlier) if !self.stale.iter().any(is_stale) => return earlier,
            earlier => earlier,
        };
        match (nodes.base, nodes.left, nodes.right) {
            (_, None, None) => MergedNode::EMPTY,
            (Some(base), Some(left), Some(right)) => self.node(Sides::new(base, left, right), shifts, earlier),
            (None, Some(left), Some(right)) => self.added_twice(left, right, shifts),
            (base, Some(node), None) | (base, None, Some(node)) => {
                let side = if nodes.left.is_some() { Side::Left } else { Side::Right };
                let remainder = (base.is_some() && node.rule().unite).then(|| self.children(nodes, shifts, earlier));
                remainder.and_then(Result::ok).unwrap_or_else(|| self.copy(side, node, node.span(), &shifts[side]))
            }
        }
    }

    fn node(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts, earlier: EarlierResult<'t>) -> MergedNode<'t> {
        if let Some(side) = nodes.map(Node::text).winner().filter(|_| !self.holds_kept(nodes)) {
            // If the other side moved only the first line, the lines below it stay too.
            let mover = if shifts[side] == shifts.base { side.other() } else { side };
            let copy = self.copy(side, nodes[side], nodes[side].span(), &shifts[mover]);
            let is_edited = nodes[side].text() != nodes.base.text();
            return if is_edited { copy.decided(nodes.base.span(), Decision::SeparateEdits) } else { copy };
        }
        let outer = self.terminal;
        self.terminal = outer.or(nodes.iter().any(|node| node.rule().terminal).then_some(nodes));
        let mut merged = self.changed_by_both(nodes, shifts, earlier);
        self.terminal = outer;
        if outer.is_some() || nodes.base.rule().key.is_none() {
            return merged;
        }
        let labels = nodes.map(Node::label);
        if let Some(side) = labels.winner().filter(|&side| labels[side] != labels.base) {
            merged = merged.decided(nodes.base.span(), Decision::Rename { side, renamed: nodes[side] });
        }
        MergedNode::Declaration { holder: nodes.base, node: Box::new(merged) }
    }

    /// Whether something inside must stay that one side deleted.
    fn holds_kept(&self, nodes: Sides<Node<'t>>) -> bool {
        let is_inside =
            |(side, span): &(Side, Span)| text::contains(&nodes[*side].span(), span) && nodes[*side].span() != *span;
        self.amendments.kept.iter().any(is_inside) && are_alike(nodes.iter().map(|node| node.deep()))
    }

    fn changed_by_both(
        &mut self,
        nodes: Sides<Node<'t>>,
        shifts: &Shifts,
        earlier: EarlierResult<'t>,
    ) -> MergedNode<'t> {
        let rule = nodes.base.rule();
        let same_rule = nodes.iter().all(|node| node.rule_id() == nodes.base.rule_id());
        let strategy = self.request.language.strategy_of(rule).filter(|strategy| match strategy {
            Strategy::Version(version) => same_rule && version.rivals(nodes.map(Node::text)).is_some(),
            _ => same_rule,
        });
        if let Some(strategy) = strategy.filter(|strategy| !(rule.is_list() && matches!(strategy, Strategy::Set(_)))) {
            return self.merge_as_text(nodes, shifts, strategy);
        }
        if nodes.iter().any(|node| node.rule().terminal) && self.request.descent != Descent::Trees {
            if self.request.descent == Descent::Lines {
                return self.merge_as_text(nodes, shifts, &Strategy::Lines);
            }
            let receives_graft = |side: Side| self.grafts_in(side, &nodes[side].span()).next().is_some();
            let is_amended = Side::BRANCHES.into_iter().any(receives_graft) || self.holds_kept(nodes);
            let texts = shifted(nodes.map(Some), shifts);
            let lines = (!is_amended).then(|| self.align(texts.bytes()));
            // Trees can tell whether a line that both sides brought is one addition.
            if let Some(merged) = lines.filter(|lines| !lines.doubles_new_line()).and_then(|lines| lines.clean()) {
                return MergedNode::Text(Cow::Owned(merged)).decided(nodes.base.span(), Decision::SeparateEdits);
            }
        }
        self.notes.descended |= self.terminal.is_some();
        let deep = nodes.map(Node::deep);
        let is_doubled = is_one_insertion_twice(deep);
        if !is_doubled && are_alike(deep.iter().copied()) && !is_indivisible(deep) {
            return self.children(deep.map(Some), shifts, earlier).unwrap_or_else(|OverBudget| {
                self.notes.over_budget.get_or_insert(deep.base);
                self.merge_as_text(nodes, shifts, &Strategy::Lines)
            });
        }
        if deep.iter().any(|node| node.rule().structure.is_some() || node.rule().error)
            || (same_rule && deep.base.is_leaf() && (deep.base.text().contains(&b'\n') || rule.embedded.is_some()))
        {
            return self.merge_as_text(nodes, shifts, &Strategy::Lines);
        }
        let merged = self.layout_yields(nodes, shifts).or_else(|| {
            let (side, text) = merge_respelt(deep).filter(|_| shifts.left == shifts.right)?;
            Some(MergedNode::Text(Cow::Owned(text)).decided(nodes.base.span(), Decision::Layout { side }))
        });
        merged.or_else(|| (!is_doubled).then(|| self.follow_wrapping(deep, shifts))?).unwrap_or_else(|| {
            let texts = shifted(nodes.map(Some), shifts);
            MergedNode::conflict(texts.bytes(), nodes.base.span(), ConflictCause::ChangedTwice(nodes))
        })
    }

    fn align<'x>(&self, texts: Sides<&'x [u8]>) -> Alignment<'x> {
        Alignment::of_lines(texts, self.request.options.algorithm)
    }

    fn text_at(&mut self, base: Span) -> TextMerge<'_, 't> {
        TextMerge { request: self.request, base, handled: &mut self.notes.handled }
    }

    fn merge_as_text(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts, strategy: &Strategy) -> MergedNode<'t> {
        let texts = shifted(nodes.map(Some), shifts);
        let by_lines = matches!(strategy, Strategy::Lines | Strategy::Words(_))
            && self.align(texts.bytes()).contested().next().is_none();
        if !by_lines && let Some(merged) = self.layout_yields(nodes, shifts) {
            return merged;
        }
        if !by_lines && let Some(merged) = merge_embedded(self.request, nodes, texts.bytes()) {
            self.notes.handled.extend([&texts.base[..], &texts.left, &texts.right, b""].join(&b' '));
            return MergedNode::Embedded(Box::new(merged)).decided(nodes.base.span(), Decision::SeparateEdits);
        }
        self.text_at(nodes.base.span()).text(texts.bytes(), strategy, TextKind::Node(nodes.base.rule()))
    }

    /// The other side's node, if one side changed only layout.
    fn layout_yields(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) -> Option<MergedNode<'t>> {
        let side = nodes.winner_by(|a, b| a.same_content(*b))?;
        let copy = self.copy(side, nodes[side], nodes[side].span(), &shifts[side]);
        Some(copy.decided(nodes.base.span(), Decision::Layout { side: side.other() }))
    }

    fn follow_wrapping(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) -> Option<MergedNode<'t>> {
        let (side, wrapping) = (self.request.options.lookahead != Lookahead::Off).then(|| find_wrapping(nodes))??;
        let (outer, shift) = (nodes[side], &shifts[side]);
        let merged = match wrapping {
            Wrapping::Wrapped(inner) => {
                let (mut inner_nodes, mut inner_shifts) = (nodes, shifts.clone());
                inner_nodes[side] = inner;
                for version in [Side::Base, side.other()] {
                    inner_shifts[version] = Shift::new(depth(nodes[version]), &shift.indentation(depth(inner)));
                }
                MergedNode::Parts(vec![
                    self.copy(side, outer, outer.span().start..inner.span().start, shift),
                    self.node(inner_nodes, &inner_shifts, None),
                    self.copy(side, outer, inner.span().end..outer.span().end, shift),
                ])
            }
            Wrapping::Unwrapped(part) => {
                self.copy(side.other(), part, part.span(), &Shift::new(depth(part), &shift.indentation(depth(outer))))
            }
        };
        Some(merged.decided(nodes.base.span(), Decision::Wrapping { side }))
    }

    /// Merges two nodes that have no base.
    fn added_twice(&mut self, left: Node<'t>, right: Node<'t>, shifts: &Shifts) -> MergedNode<'t> {
        if left.same_content(right) {
            return self.copy(Side::Left, left, left.span(), &shifts.left);
        }
        // With the same code, one side's extra comments are no conflict.
        let richer = match left.same_code(right).then(|| [left, right].map(|node| node.comments().is_empty())) {
            Some([false, true]) => Some((Side::Left, left)),
            Some([true, false]) => Some((Side::Right, right)),
            _ => None,
        };
        let richer = richer.or_else(|| more_braced(left, right));
        if let Some((side, node)) = richer.filter(|_| self.request.has_base) {
            return self.copy(side, node, node.span(), &shifts[side]);
        }
        let nodes = Sides::new(None, Some(left), Some(right));
        let descends = can_unite(left, right) || (!self.request.has_base && !left.rule().terminal);
        match (descends && are_alike([left, right].into_iter())).then(|| self.children(nodes, shifts, None)) {
            Some(Ok(merged)) => MergedNode::Declaration { holder: left, node: Box::new(merged) },
            _ => MergedNode::conflict(shifted(nodes, shifts).bytes(), 0..0, ConflictCause::AddedTwice(left)),
        }
    }

    /// The part `span` of one side's node, with the grafts that belong in it.
    fn copy(&mut self, side: Side, node: Node<'t>, span: Span, shift: &Shift) -> MergedNode<'t> {
        let part = |span: Span| MergedNode::Copy { node, span, shift: shift.clone() };
        let (mut parts, mut done) = (Vec::new(), span.start);
        for index in self.grafts_in(side, &span).collect::<Vec<_>>() {
            let target = self.amendments.grafts[index].target();
            if target.start >= done {
                parts.extend([part(done..target.start), self.graft(index, shift)]);
                done = target.end;
            }
        }
        if parts.is_empty() {
            return part(span);
        }
        parts.push(part(done..span.end));
        MergedNode::Parts(parts)
    }

    fn children(
        &mut self,
        nodes: Sides<Option<Node<'t>>>,
        shifts: &Shifts,
        earlier: EarlierResult<'t>,
    ) -> Result<MergedNode<'t>, OverBudget> {
        if let Some(list) = earlier.and_then(MergedNode::into_list).filter(|list| list.layout.nodes == nodes) {
            let entries = list.layout.slots.iter().zip(list.fillings).filter_map(|pair| match pair {
                (Slot::Entry(at), Filling::Entry(entry)) => Some(([at.base, at.left, at.right], entry)),
                _ => None,
            });
            let entries = entries.collect();
            return self.fill(list.layout, shifts, entries);
        }
        // Where a place gives the sides different rules, the one that fixes more of the order holds.
        let rules = [nodes.right, nodes.left].into_iter().flatten().map(Node::rule);
        let Some(rule) = rules.max_by_key(|rule| (rule.children != Children::Unordered, rule.keep_order.len())) else {
            return Ok(MergedNode::EMPTY);
        };
        let is_too_long = |node: &Node<'t>| {
            let most = limits::list_entries(node.source.text.len());
            node.text().len() > most && node.children_backwards().filter(|child| !child.is_token()).count() > most
        };
        if self.notes.entries > limits::MERGED_ENTRIES || nodes.iter().flatten().any(is_too_long) {
            return Err(OverBudget);
        }
        let lists = nodes.map(|node| node.map(Entries::of).unwrap_or_default());
        // A list itself is as large as several entries.
        self.notes.entries += 8 + lists.iter().map(|list| list.all.len()).max().unwrap_or(0);
        let members = || lists.as_ref().map(|list| list.body().iter().map(Entry::text).collect());
        if let Some(reason) = self.request.language.set_of(rule).and_then(|set| set.objection(&members())) {
            let base = nodes.base.map_or(0..0, Node::span);
            return Ok(MergedNode::conflict(shifted(nodes, shifts).bytes(), base, ConflictCause::Refused(reason)));
        }
        let started = Instant::now();
        let layout = ListLayout::pair(self.request, rule, nodes, lists);
        self.notes.matching_time += started.elapsed();
        self.fill(layout?, shifts, HashMap::default())
    }

    /// Plans the slots and merges what stands in each. `earlier` holds entries by their positions.
    fn fill(
        &mut self,
        layout: ListLayout<'t>,
        shifts: &Shifts,
        mut earlier: HashMap<[Option<usize>; 3], MergedEntry<'t>>,
    ) -> Result<MergedNode<'t>, OverBudget> {
        let layout = layout.plan(self.request, self.amendments)?;
        // A frame that stays for the entries of one side was not written by that side.
        let has_head = layout.nodes.base.is_some() && layout.rule.keeps_additions;
        let lone = Side::BRANCHES.into_iter().find(|side| has_head && layout.nodes[side.other()].is_none());
        if let Some(list) = layout.regrown.or(lone).map(|side| &layout.lists[side]) {
            self.notes.handled.extend(list.frame().flat_map(|entry| entry.text().iter().chain(b" ")));
        }
        let levels = Levels { layout: &layout, shifts };
        let mut grafted_until = Sides::new(0, 0, 0);
        let mut fillings = Vec::with_capacity(layout.slots.len());
        for (index, slot) in layout.slots.iter().enumerate() {
            let Slot::Entry(at) = *slot else {
                fillings.push(Filling::Conflict);
                continue;
            };
            let entries = layout.entries_at(at);
            let is_covered = |side: Side| entries[side].is_some_and(|entry| entry.body.end <= grafted_until[side]);
            if Side::BRANCHES.into_iter().any(is_covered) {
                fillings.push(Filling::Covered);
                continue;
            }
            let level = levels.level(index, entries);
            let shifts = levels.shifts_to(entries, level.as_deref());
            if let Some(index) = self.graft_starting_at(entries) {
                let graft = &self.amendments.grafts[index];
                grafted_until[graft.mover] = graft.target().end;
                // The other side's edit may have taken away the comment that stands first here.
                let keeps_comment = graft.runs.iter().all(|run| !run[0].lead.is_empty());
                let indentation = if keeps_comment { Levels::first_line(entries, &shifts, level) } else { level };
                let body = self.graft(index, &shifts[graft.mover]);
                fillings.push(Filling::Graft(MergedEntry { indentation, shifts, body, comments: None }));
                continue;
            }
            let earlier = earlier.remove(&[at.base, at.left, at.right]).filter(|entry| entry.shifts == shifts);
            let (indentation, comments) =
                (Levels::first_line(entries, &shifts, level), self.comments(entries, &shifts));
            let body = match entries.map(|entry| entry?.node) {
                Sides { left: None, right: None, .. } => self.comment(entries, &shifts, |entry| &entry.body),
                nodes => self.versions(nodes, &shifts, earlier.map(|entry| entry.body)),
            };
            fillings.push(Filling::Entry(MergedEntry { indentation, shifts, body, comments }));
        }
        let layout = with_tokens_in_conflicts(layout, &mut fillings);
        let rests = Sides::from_fn(|side| layout.nodes[side].map(|_| shifts[side].text(layout.lists[side].rest)));
        let end = layout.lists.base.all.len();
        let rest = match rests.clone().all().filter(|rests| rests.iter().any(|rest| !text::is_blank(rest))) {
            Some(rests) => self.text_at(layout.base_span(end..end)).comment(rests),
            None => MergedNode::Text(rests.pick().unwrap_or_default()),
        };
        let (shifts, terminal) = (shifts.clone(), self.terminal);
        Ok(MergedNode::List(Box::new(MergedList { layout, shifts, fillings, rest, terminal })))
    }

    fn comments(&mut self, entries: Sides<Option<&Entry<'t>>>, shifts: &Shifts) -> Option<Box<Comments<'t>>> {
        let has_any = |entry: &&Entry<'t>| !(entry.lead.is_empty() && entry.joint.is_empty() && entry.trail.is_empty());
        entries.iter().flatten().any(has_any).then(|| {
            Box::new(Comments {
                lead: self.comment(entries, shifts, |entry| &entry.lead),
                joint: self.comment(entries, shifts, |entry| &entry.joint),
                trail: self.comment(entries, shifts, |entry| &entry.trail),
            })
        })
    }

    /// Merges one part of the comments of an entry.
    fn comment(
        &mut self,
        entries: Sides<Option<&Entry<'t>>>,
        shifts: &Shifts,
        part: for<'e> fn(&'e Entry<'t>) -> &'e Span,
    ) -> MergedNode<'t> {
        let text = |side: Side| entries[side].map(|entry| shifts[side].text(entry.slice(part(entry))));
        // A side that lacks the entry changed nothing in it.
        let texts = Sides::from_fn(|side| text(side).or_else(|| text(Side::Base)).unwrap_or_default());
        self.text_at(entries.base.map_or(0..0, |entry| part(entry).clone())).comment(texts)
    }

    /// The grafts without a place whose targets lie in `span` of `side`, in order.
    fn grafts_in(&self, side: Side, span: &Span) -> impl Iterator<Item = usize> {
        let grafts = self.amendments.grafts.iter().enumerate().filter(|&(index, _)| !self.placed[index]);
        grafts.filter(move |(_, it)| it.mover == side && text::contains(span, &it.target())).map(|(index, _)| index)
    }

    /// The graft whose target starts with an entry that one side alone has.
    fn graft_starting_at(&self, entries: Sides<Option<&Entry<'t>>>) -> Option<usize> {
        self.amendments.grafts.iter().zip(&self.placed).position(|(graft, placed)| {
            let first = &graft.runs[graft.mover][0];
            // In a separated list a graft stands for a node, whose separator is the list's business.
            !placed
                && graft.rule.block
                && entries.iter().flatten().count() == 1
                && entries[graft.mover].is_some_and(|entry| entry.body == first.body && entry.lead == first.lead)
        })
    }

    /// Merges a graft in place of its target, whose lines move by `shift`.
    fn graft(&mut self, index: usize, shift: &Shift) -> MergedNode<'t> {
        let graft = &self.amendments.grafts[index];
        self.placed[index] = true;
        let (side, rule, base) = (graft.mover, graft.rule, graft.absorbed[0].1.clone());
        let depth = |side: Side| text::indentation_at(graft.runs[side][0].source.text, graft.runs[side][0].body.start);
        let target = shift.indentation(depth(side));
        let shifts = Sides::from_fn(|side| Shift::new(depth(side), &target));
        let lists = graft.runs.clone().map(|mut all| {
            all[0].gap.start = all[0].gap.end;
            Entries { body: 0..all.len(), all, rest: b"" }
        });
        // The edit is absorbed at its old place only.
        let amendments = Amendments { grafts: Vec::new(), ..self.amendments.clone() };
        let mut inner = Superimposer::new(self.request, &amendments, &[], self.notes);
        inner.terminal = self.terminal;
        let layout = ListLayout::pair(self.request, rule, Sides::default(), lists);
        let merged = layout.and_then(|layout| inner.fill(layout, &shifts, HashMap::default()));
        let merged = merged.unwrap_or_else(|OverBudget| {
            let texts = graft.runs.as_ref().map(|run| run[0].slice(&span_of(run)));
            MergedNode::conflict(texts, base.clone(), ConflictCause::Relocated { side, rule })
        });
        merged.decided(base, Decision::Relocation { side, rule })
    }
}
