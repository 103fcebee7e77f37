//! The three-way rule for one node.

use std::borrow::Cow;

use super::indent::{Shift, Shifts};
use super::relocate::narrow;
use super::{Descent, Merger};
use crate::grammar::Children;
use crate::handler::Strategy;
use crate::outcome::ConflictKind;
use crate::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::Node;

fn shifted<'t>(nodes: Sides<Node<'t>>, shifts: &Shifts) -> Sides<Cow<'t, [u8]>> {
    Sides::from_fn(|side| shifts[side].code(nodes[side], nodes[side].span()))
}

/// Whether nodes are of one sort and have children to superimpose.
fn are_alike<'t>(mut nodes: impl Iterator<Item = Node<'t>> + Clone) -> bool {
    let sort = |node: Node<'t>| (node.rule().namespace, node.rule().children);
    let first = nodes.clone().next().map(sort);
    nodes.all(|node| (!node.is_leaf() || node.rule().is_list()) && Some(sort(node)) == first)
}

impl<'t> Merger<'_, 't> {
    pub(super) fn node(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) {
        if let Some(side) = nodes.map(Node::text).winner().filter(|_| !self.holds_kept(nodes)) {
            if nodes[side].text() != nodes.base.text() {
                self.journal.took_edit(self.draft.settled.len(), &nodes.base.span());
            }
            // If the other side moved only the first line, the lines below it stay too.
            let mover = if shifts[side] == shifts.base { side.other() } else { side };
            return self.copy(side, nodes[side], nodes[side].span(), &shifts[mover]);
        }
        let named = self.terminal.is_none() && nodes.base.rule().key.is_some();
        if named {
            self.journal.holders.push(nodes.base);
            self.note_rename(nodes);
        }
        let outermost = self.terminal.is_none() && nodes.iter().any(|node| node.rule().terminal);
        if outermost {
            self.terminal = Some(nodes);
        }
        self.changed_by_both(nodes, shifts);
        if outermost {
            self.terminal = None;
        }
        if named {
            self.journal.holders.pop();
        }
    }

    /// Whether something inside must stay that one side deleted.
    fn holds_kept(&self, nodes: Sides<Node<'t>>) -> bool {
        let is_inside =
            |(side, span): &(Side, Span)| text::contains(&nodes[*side].span(), span) && nodes[*side].span() != *span;
        self.request.keep.iter().any(is_inside) && are_alike(nodes.iter().map(|node| node.deep()))
    }

    fn note_rename(&mut self, nodes: Sides<Node<'t>>) {
        let labels = nodes.map(Node::label);
        if let Some(side) = labels.winner().filter(|&side| labels[side] != labels.base) {
            let reason = format!(
                "{} made it `{}`, {} edited it",
                side.name(),
                labels[side].as_deref().unwrap_or_default(),
                side.other().name()
            );
            self.decided(&nodes.base.span(), "rename", &reason);
        }
    }

    fn changed_by_both(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) {
        let (rule, base) = (nodes.base.rule(), nodes.base.span());
        let same_rule = nodes.iter().all(|node| node.rule_id() == nodes.base.rule_id());
        let strategy = self.request.language.strategy_of(rule).filter(|_| same_rule);
        if let Some(strategy) = strategy.filter(|strategy| !(rule.is_list() && matches!(strategy, Strategy::Set(_)))) {
            return self.as_text(nodes, shifts, strategy);
        }
        if nodes.iter().any(|node| node.rule().terminal) && self.request.descent != Descent::Trees {
            if self.request.descent == Descent::Lines {
                return self.as_text(nodes, shifts, &Strategy::Lines);
            }
            let receives_graft =
                Side::BRANCHES.into_iter().any(|side| self.grafts_in(side, &nodes[side].span()).next().is_some());
            if let Some(merged) = self
                .align(shifted(nodes, shifts).bytes())
                .clean()
                .filter(|_| !receives_graft && !self.holds_kept(nodes))
            {
                self.journal.took_edit(self.draft.settled.len(), &base);
                return self.draft.push(&merged);
            }
        }
        self.descended |= self.terminal.is_some();
        let deep = nodes.map(Node::deep);
        if are_alike(deep.iter().copied()) && !is_formula_changed_twice(deep) && !is_call_changed_twice(deep) {
            if self.children(deep.map(Some), shifts).is_err() {
                self.over_budget.get_or_insert_with(|| {
                    let (line, _) = text::line_and_column(nodes.base.source.text, base.start);
                    format!(
                        "base, line {line}: the {} is over the work limit for one list",
                        deep.base.rule().name.replace('_', " ")
                    )
                });
                self.as_text(nodes, shifts, &Strategy::Lines);
            }
        } else if deep.iter().any(|node| node.rule().structure.is_some() || node.rule().error)
            || (same_rule && deep.base.is_leaf() && deep.base.text().contains(&b'\n'))
        {
            self.as_text(nodes, shifts, &Strategy::Lines);
        } else if !self.layout_yields(nodes, shifts) && !self.follow_wrapping(deep, shifts) {
            let [left, right] = [nodes.left, nodes.right].map(|node| text::excerpt(node.text()));
            let reason = format!("left changed `{}` to `{left}`, right to `{right}`", text::excerpt(nodes.base.text()));
            self.clash(shifted(nodes, shifts).bytes(), &base, ConflictKind::EditEdit, reason);
        }
    }

    fn as_text(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts, strategy: &Strategy) {
        let texts = shifted(nodes, shifts);
        let by_lines =
            matches!(strategy, Strategy::Lines | Strategy::Words) && self.align(texts.bytes()).clean().is_some();
        if by_lines || !self.layout_yields(nodes, shifts) {
            let what = format!("the {}", nodes.base.rule().name.replace('_', " "));
            self.text(texts.bytes(), strategy, &nodes.base.span(), &what);
        }
    }

    /// Takes the other side's node if one side changed only layout.
    fn layout_yields(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) -> bool {
        let Some(side) = nodes.winner_by(|a, b| a.same_content(*b)) else { return false };
        self.decided(
            &nodes.base.span(),
            "layout",
            &format!("{}'s version differs only in layout", side.other().name()),
        );
        self.copy(side, nodes[side], nodes[side].span(), &shifts[side]);
        true
    }

    /// Merges an edit inside a node with the other side's wrapping of that node in another, or
    /// with its taking a part out of the node.
    fn follow_wrapping(&mut self, nodes: Sides<Node<'t>>, shifts: &Shifts) -> bool {
        if self.matcher.lookahead == crate::options::Lookahead::Off {
            return false;
        }
        for side in Side::BRANCHES {
            let (other, edited) = (side.other(), nodes[side.other()]);
            if !are_alike([nodes.base, edited].into_iter()) || nodes.base.rule().children == Children::Whole {
                continue;
            }
            let reason = format!("{} changed what is around the code that {} edited", side.name(), other.name());
            if let Some(inner) = only_copy_of(nodes.base, nodes[side]) {
                self.decided(&nodes.base.span(), "shift", &reason);
                let (mut inner_nodes, mut inner_shifts) = (nodes, shifts.clone());
                inner_nodes[side] = inner;
                let depth = |node: Node<'t>| text::indentation_at(node.source.text, node.span().start);
                let target = shifts[side].indentation(depth(inner));
                for version in [Side::Base, other] {
                    inner_shifts[version] = Shift::new(depth(nodes[version]), &target);
                }
                self.copy(side, nodes[side], nodes[side].span().start..inner.span().start, &shifts[side]);
                self.node(inner_nodes, &inner_shifts);
                self.copy(side, nodes[side], inner.span().end..nodes[side].span().end, &shifts[side]);
                return true;
            }
            let narrower = std::iter::successors(narrow(nodes.base, edited), |&(base, edited)| narrow(base, edited));
            let mut narrower = narrower.take_while(|&(base, edited)| are_alike([base, edited].into_iter()));
            if let Some((_, part)) = narrower.find(|(base, _)| base.same_content(nodes[side])) {
                self.decided(&nodes.base.span(), "shift", &reason);
                let depth = |node: Node<'t>| text::indentation_at(node.source.text, node.span().start);
                let shift = Shift::new(depth(part), &shifts[side].indentation(depth(nodes[side])));
                self.copy(other, part, part.span(), &shift);
                return true;
            }
        }
        false
    }

    /// Merges two nodes that have no base.
    pub(super) fn added_twice(&mut self, left: Node<'t>, right: Node<'t>, shifts: &Shifts) {
        if left.same_content(right) {
            return self.copy(Side::Left, left, left.span(), &shifts.left);
        }
        // With the same code, one side's extra comments are no clash.
        let richer = match left.same_code(right).then(|| [left, right].map(|node| node.comments().is_empty())) {
            Some([false, true]) => Some((Side::Left, left)),
            Some([true, false]) => Some((Side::Right, right)),
            _ => None,
        };
        if let Some((side, node)) = richer.filter(|_| !self.two_way) {
            return self.copy(side, node, node.span(), &shifts[side]);
        }
        let name = self.journal.name(left);
        let descends = left.rule().unite || (self.two_way && !left.rule().terminal);
        if descends && are_alike([left, right].into_iter()) {
            self.journal.holders.push(left);
            let merged = self.children(Sides::new(None, Some(left), Some(right)), shifts);
            self.journal.holders.pop();
            if merged.is_ok() {
                return;
            }
        }
        let texts =
            Sides::new(Cow::default(), shifts.left.code(left, left.span()), shifts.right.code(right, right.span()));
        self.clash(texts.bytes(), &(0..0), ConflictKind::AddAdd, format!("both sides added `{name}`, differently"));
    }

    /// Writes the part `span` of one side's node, with the grafts that belong in it.
    pub(super) fn copy(&mut self, side: Side, node: Node<'t>, span: Span, shift: &Shift) {
        let mut done = span.start;
        for index in self.grafts_in(side, &span).collect::<Vec<_>>() {
            let target = self.grafts[index].target();
            if target.start >= done {
                self.draft.push(&shift.code(node, done..target.start));
                self.graft(index, shift);
                done = target.end;
            }
        }
        self.draft.push(&shift.code(node, done..span.end));
    }
}

/// Whether merging inside would make a formula that nobody wrote. It would not if both sides
/// left all of it alone but one operand.
fn is_formula_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    if nodes.base.rule().children != Children::Whole || nodes.map(Node::code_hash).winner().is_some() {
        return false;
    }
    let parts = nodes.map(|node| node.children_backwards().map(Node::code_hash).collect::<Vec<_>>());
    let is_changed = |&at: &usize| parts.iter().any(|version| version.get(at) != parts.base.get(at));
    parts.iter().any(|version| version.len() != parts.base.len())
        || (0..parts.base.len()).filter(is_changed).count() > 1
}

/// Whether one side calls something else, and the other changes the number of arguments.
fn is_call_changed_twice(nodes: Sides<Node<'_>>) -> bool {
    nodes.base.rule().uses.iter().any(|uses| {
        let Some(arguments) = &uses.arguments else { return false };
        let names = nodes.map(|node| node.select(&uses.name).into_iter().map(Node::text).collect::<Vec<_>>());
        let counts = nodes.map(|node| node.select(arguments).len());
        let alone = |side: Side| names[side] != names.base && names[side.other()] == names.base;
        Side::BRANCHES
            .into_iter()
            .any(|side| alone(side) && counts[side.other()] != counts.base && counts.left != counts.right)
    })
}

/// The one descendant of `outer` that has the code of `inner`, outside any formula.
fn only_copy_of<'t>(inner: Node<'t>, outer: Node<'t>) -> Option<Node<'t>> {
    let (mut pending, mut copies) = (vec![outer], Vec::new());
    while let Some(node) = pending.pop() {
        if node != outer && node.deep().rule_id() == inner.rule_id() && node.same_code(inner) {
            copies.push(node.deep());
        } else if node.rule().children != Children::Whole {
            pending.extend(node.deep().children_backwards());
        }
    }
    copies.pop().filter(|_| copies.is_empty())
}
