//! Decides which entries the result has, and where the sides conflict. It writes no text.

use foldhash::{HashMap, HashSet};

use super::node::Decision;
use super::order::{Arrival, Orderer};
use super::precedence::apply_orders;
use super::reorderings::contested_order;
use super::replacements::{add_replacements_to_conflicts, is_list_moved};
use super::slot::{Chunk, Slot};
use super::split_entries::with_split_entries_in_conflict;
use super::tree::Amendments;
use super::versions::Versions;
use crate::document::outcome::ConflictKind;
use crate::language::grammar::{Rule, Stands};
use crate::language::handler::Set;
use crate::merge::matching::{Entries, Entry, Matcher, OverBudget};
use crate::text;
use crate::text::diff::Hunk;
use crate::text::sides::{Side, Sides};
use crate::tree::Node;

#[derive(Default)]
pub struct Plan<'t> {
    pub slots: Vec<Slot>,
    /// Chunks in which both sides changed the entries and no conflict came of it.
    pub unions: Vec<(Chunk, Decision<'t>)>,
    /// Edits, by the given side, to entries that the other side does not have there.
    pub orphans: Vec<(Side, Chunk)>,
}

/// The other side's entry in the pair that holds `at`. `pairs` rise on both sides.
fn partner(pairs: &[Sides<usize>], side: Side, at: usize) -> Option<usize> {
    pairs.binary_search_by_key(&at, |pair| pair[side]).ok().map(|index| pairs[index][side.other()])
}

fn has_node(entries: &[Entry<'_>]) -> bool {
    entries.iter().any(|entry| entry.node.is_some())
}

/// Whether two frames differ in their tokens at most.
fn has_same_parts(old: &Entries<'_>, new: &Entries<'_>) -> bool {
    let parts = |list: &Entries<'_>| {
        let nodes = list.frame().filter_map(|entry| entry.node.filter(|node| !node.is_token()));
        nodes.map(Node::code_hash).collect::<Vec<_>>()
    };
    parts(old) == parts(new)
}

pub struct Planner<'p, 'v, 't> {
    pub versions: &'p Versions<'v, 't>,
    pub set: Option<&'p Set>,
    pub amendments: &'p Amendments<'t>,
}

impl<'t> Planner<'_, '_, 't> {
    pub fn plan(&self) -> Plan<'t> {
        let plan = self.plan_around(None);
        match contested_order(self.versions, &plan.slots) {
            Some(contested) => self.plan_around(Some(&contested)),
            None => plan,
        }
    }

    /// The plan in which all between the stable entries around `contested` is one conflict.
    fn plan_around(&self, mut contested: Option<&Chunk>) -> Plan<'t> {
        let entries = self.versions.entries;
        let mut plan = Plan { slots: Vec::with_capacity(entries.left.len()), ..Plan::default() };
        let orderer = Orderer::new(self.versions, self.set);
        let (mut from, mut passed) = (Sides::new(0, 0, 0), Vec::new());
        for to in self.versions.stable().chain([entries.map(<[_]>::len)]) {
            let reached = contested.filter(|chunk| Side::ALL.iter().any(|&side| to[side] >= chunk[side].start));
            if reached.is_some_and(|chunk| Side::ALL.iter().any(|&side| to[side] < chunk[side].end)) {
                continue;
            }
            let chunk = Sides::from_fn(|side| from[side]..to[side]);
            if reached.is_some() {
                plan.slots.push(Slot::Conflict(chunk, ConflictKind::Order));
                contested = None;
            } else if from != to {
                let first = plan.slots.len();
                passed.extend(
                    Side::BRANCHES.into_iter().flat_map(|side| chunk[side].clone().map(move |at| (first, side, at))),
                );
                self.chunk(&chunk, &orderer, &mut plan);
            }
            if to.base < entries.base.len() && !self.is_emptied(to) {
                plan.slots.push(Slot::Entry(to.map(Some)));
            }
            from = to.map(|at| at + 1);
        }
        if plan.slots.iter().any(Slot::is_conflict) {
            plan.slots = with_split_entries_in_conflict(self.versions, std::mem::take(&mut plan.slots), &passed);
        } else if self.is_thinned_to_one(&plan) || self.is_thinned_to_nothing(&plan) {
            let whole = Slot::Conflict(entries.map(|all| 0..all.len()), ConflictKind::EditEdit);
            return Plan { slots: vec![whole], ..Plan::default() };
        }
        add_replacements_to_conflicts(self.versions, self.amendments, &mut plan.slots);
        orderer.follow_reordering(&mut plan.slots);
        apply_orders(self.versions, &self.amendments.orders, &mut plan.slots);
        plan
    }

    /// Whether both sides' deletions leave one entry or none of a separated sequence, which
    /// may then read as something else: a tuple of one is no tuple without its separator.
    fn is_thinned_to_one(&self, plan: &Plan<'t>) -> bool {
        let (rule, entries) = (self.versions.rule, self.versions.entries);
        entries.base.iter().all(|entry| entry.node.is_none() || self.versions.keeps_order(entry))
            && rule.separator.is_some()
            && plan.slots.len() < 2
            && entries.iter().all(|all| all.len() > plan.slots.len())
    }

    /// Whether both sides' deletions leave no code in a list without brackets, which is then no list at all.
    fn is_thinned_to_nothing(&self, plan: &Plan<'t>) -> bool {
        let entries = self.versions.entries;
        let has_code = |slot: &Slot| Side::ALL.iter().any(|&side| has_node(&entries[side][slot.range(side)]));
        self.versions.rule.indented && !plan.slots.iter().any(has_code) && entries.iter().all(|all| has_node(all))
    }

    /// Whether the entry is a list that may come and go, and the sides between them deleted all that it had.
    fn is_emptied(&self, at: Sides<usize>) -> bool {
        let entries = Sides::from_fn(|side| self.entry(side, at[side]));
        let Some(nodes) = entries.map(|entry| entry.node.filter(|node| node.rule().unite)).all() else { return false };
        if nodes.map(Node::text).winner().is_some()
            || !self.amendments.kept.is_empty()
            || entries.iter().any(|it| !it.same_comments(entries.base))
        {
            return false;
        }
        let lists = nodes.map(Entries::of);
        // Most often the two share an entry, which their bytes show sooner than their code.
        let texts: HashSet<&[u8]> = lists.left.body().iter().filter(|it| it.lead.is_empty()).map(Entry::text).collect();
        if lists.right.body().iter().any(|entry| entry.lead.is_empty() && texts.contains(entry.text())) {
            return false;
        }
        let hash = |entry: &Entry<'t>| text::mix(text::hash_trimmed_lines(entry.slice(&entry.lead)), entry.code_hash());
        let members = lists.as_ref().map(|list| list.body().iter().map(hash).collect::<HashSet<u64>>());
        // Brackets around nothing are still a value.
        let can_go = nodes.base.rule().key.is_some() || lists.base.body.end == lists.base.all.len();
        let frames = lists.iter().flat_map(Entries::frame);
        let mut in_frames = frames.filter_map(|entry| entry.node).flat_map(Node::subtree);
        can_go
            && in_frames.all(|part| !part.rule().defines_names())
            && members.left.is_disjoint(&members.right)
            && members.left.union(&members.right).all(|it| members.base.contains(it))
            && !members.left.is_empty()
            && !members.right.is_empty()
    }

    fn entry(&self, side: Side, at: usize) -> &Entry<'t> {
        &self.versions.entries[side][at]
    }

    fn is_absorbed(&self, side: Side, at: usize) -> bool {
        self.amendments.absorbs(side, &self.entry(side, at).body)
    }

    /// The entries that `side` brought into the chunk.
    fn arrivals(&self, side: Side, chunk: &Chunk) -> Vec<usize> {
        let stayed =
            |at: usize| self.versions.origin(side, at).is_some_and(|base| self.versions.stays(side, base).is_some());
        // A sorted entry that only changed its place brings nothing, if the other side dropped it.
        let is_dropped = |at: usize| {
            let lost = self.versions.origin(side, at).filter(|&base| self.versions.link(side.other(), base).is_none());
            let new = self.entry(side, at);
            new.is_sorted() && lost.is_some_and(|base| self.entry(Side::Base, base).same_text(new))
        };
        chunk[side].clone().filter(|&at| !stayed(at) && !is_dropped(at) && !self.is_absorbed(side, at)).collect()
    }

    /// The base entries that `side` took out of the chunk.
    fn departures(&self, side: Side, chunk: &Chunk) -> Vec<usize> {
        let gone = |&base: &usize| self.versions.stays(side, base).is_none() && !self.is_absorbed(Side::Base, base);
        chunk.base.clone().filter(gone).collect()
    }

    fn chunk(&self, chunk: &Chunk, orderer: &Orderer<'_, '_, 't>, plan: &mut Plan<'t>) {
        let versions = self.versions;
        let branches = |of: fn(&Self, Side, &Chunk) -> Vec<usize>| {
            Sides::new(Vec::new(), of(self, Side::Left, chunk), of(self, Side::Right, chunk))
        };
        let (arrivals, departures) = (branches(Self::arrivals), branches(Self::departures));
        let both_changed =
            Side::BRANCHES.iter().all(|&side| !arrivals[side].is_empty() || !departures[side].is_empty());

        let placed = |side: Side, all: &[usize]| -> Vec<usize> {
            all.iter().copied().filter(|&at| versions.keeps_order(self.entry(side, at))).collect()
        };
        if self.meets_barrier(chunk, &arrivals) {
            return plan.slots.push(Slot::Conflict(chunk.clone(), ConflictKind::Order));
        }
        let mut arrivals = Sides::from_fn(|side| placed(side, &arrivals[side]));
        Side::BRANCHES.into_iter().for_each(|side| arrivals[side].retain(|&at| versions.twin(side, at).is_none()));
        let departures = departures.map(|all| placed(Side::Base, &all));
        let shared = self.shared_arrivals(&arrivals, &departures);
        let is_shared = |side: Side, at: usize| shared.as_ref().is_some_and(|pairs| partner(pairs, side, at).is_some());
        let is_contested =
            |side: Side| arrivals[side].iter().any(|&at| versions.has_place_conflict(side, at) && !is_shared(side, at));

        let items = Sides::from_fn(|side| match side {
            Side::Base => Vec::new(),
            _ => self.items(side, chunk, shared.as_deref().unwrap_or_default(), orderer),
        });
        let edits_deleted = |side: Side| {
            let is_lost = |item: &Arrival| item.slot.is_conflict() && versions.keeps_order(self.entry(side, item.at));
            items[side].iter().any(is_lost)
        };
        // What was deleted along with an edited entry belongs in its conflict, or choosing the edit would give it alone.
        let replaces_edited = |side: Side| {
            let stand_alone = departures[side].iter().all(|&at| self.entry(Side::Base, at).has_unique_key());
            edits_deleted(side.other()) && !(arrivals[side].is_empty() && stand_alone)
        };
        if shared.is_none() || Side::BRANCHES.into_iter().any(|side| is_contested(side) || replaces_edited(side)) {
            let only_deletes = |side: Side| !departures[side].is_empty() && arrivals[side].is_empty();
            let kind = match () {
                _ if Side::BRANCHES.into_iter().any(only_deletes) => ConflictKind::DeleteEdit,
                _ if departures.iter().all(Vec::is_empty) => ConflictKind::Order,
                _ => ConflictKind::EditEdit,
            };
            let editors = Side::BRANCHES.into_iter().filter(|side| !departures[side.other()].is_empty());
            plan.orphans.extend(editors.map(|side| (side, chunk.clone())));
            return plan.slots.push(Slot::Conflict(chunk.clone(), kind));
        }
        for side in Side::BRANCHES {
            for item in &items[side] {
                if let Slot::Conflict(ranges, _) = &item.slot {
                    plan.orphans.push((side, ranges.clone()));
                }
            }
        }
        let slots = orderer.interleave(items.left, items.right);
        if both_changed && !slots.iter().any(Slot::is_conflict) {
            let decision =
                if slots.iter().any(Slot::is_added_by_both) { Decision::SameAddition } else { Decision::Union };
            plan.unions.push((chunk.clone(), decision));
        }
        plan.slots.extend(slots);
    }

    /// Whether one side brings or moves away an entry that nothing may pass, and the other brings one that must go before or after it.
    fn meets_barrier(&self, chunk: &Chunk, arrivals: &Sides<Vec<usize>>) -> bool {
        let versions = self.versions;
        let own = |side: Side| {
            let is_shared = move |entry: &Entry<'t>| {
                arrivals[side.other()].iter().any(|&at| self.entry(side.other(), at).same_code(entry))
            };
            let entries = arrivals[side].iter().filter(move |&&at| versions.twin(side, at).is_none());
            let entries = entries.map(move |&at| self.entry(side, at));
            entries.filter(move |entry| !(versions.keeps_order(entry) && is_shared(entry)))
        };
        let moved_away = |side: Side| {
            let moved =
                chunk.base.clone().filter(move |&base| versions.link(side, base).is_some_and(|link| link.moved));
            moved
                .filter(move |&base| versions.stays(side.other(), base).is_some())
                .map(|base| self.entry(Side::Base, base))
        };
        let meets = |side: Side| {
            own(side).chain(moved_away(side)).any(|entry| entry.is_barrier_in(versions.rule))
                && own(side.other()).any(|entry| entry.node.is_some())
        };
        Side::BRANCHES.into_iter().any(|side| !arrivals[side.other()].is_empty() && meets(side))
    }

    /// For the entries whose order is meaning: those that both sides brought, or `None` if
    /// the sides' changes cannot be put in one order.
    fn shared_arrivals(
        &self,
        arrivals: &Sides<Vec<usize>>,
        departures: &Sides<Vec<usize>>,
    ) -> Option<Vec<Sides<usize>>> {
        let idle = |side: Side| arrivals[side].is_empty() && departures[side].is_empty();
        if idle(Side::Left) || idle(Side::Right) || arrivals.iter().all(Vec::is_empty) {
            return Some(Vec::new());
        }
        let (short, long) = match arrivals.left.len() <= arrivals.right.len() {
            true => (Side::Left, Side::Right),
            false => (Side::Right, Side::Left),
        };
        if arrivals[short].is_empty() {
            // An insertion beside a deletion may have needed what is gone. Named entries and
            // the parts of a fixed node stand on their own.
            let named = |side: Side, all: &[usize]| all.iter().all(|&at| self.entry(side, at).has_unique_key());
            let independent = (!self.versions.rule.is_list() && departures[long].is_empty())
                || (named(long, &arrivals[long]) && departures.iter().all(|all| named(Side::Base, all)));
            return independent.then(Vec::new);
        }
        let only_insertions = departures.iter().all(Vec::is_empty);
        let roles = |side: Side| {
            arrivals[side].iter().map(|&at| self.versions.role(self.entry(side, at))).collect::<Option<Vec<_>>>()
        };
        if roles(Side::Left)
            .zip(roles(Side::Right))
            .is_some_and(|(a, b)| only_insertions && a.iter().all(|role| !b.contains(role)))
        {
            return Some(Vec::new());
        }
        if only_insertions && let Some(pairs) = self.shared_free_entries(arrivals) {
            return Some(pairs);
        }
        if arrivals.left.len() != arrivals.right.len() && !only_insertions {
            return None;
        }
        let mut rest = arrivals[long].iter();
        let pairs = arrivals[short].iter().map(|&at| {
            let code = self.entry(short, at).code_hash();
            let is_new = |side: Side, at: usize| self.versions.origin(side, at).is_none();
            let mut pair = Sides::new(0, at, at);
            pair[long] = *rest.find(|&&other| self.entry(long, other).code_hash() == code)?;
            (is_new(Side::Left, pair.left) && is_new(Side::Right, pair.right)).then_some(pair)
        });
        pairs.collect()
    }

    /// If all arrivals are new and may pass each other: those that both sides brought.
    fn shared_free_entries(&self, arrivals: &Sides<Vec<usize>>) -> Option<Vec<Sides<usize>>> {
        let is_free = |side: Side, at: usize| {
            self.versions.origin(side, at).is_none() && matches!(self.entry(side, at).stands(), Some(Stands::Freely))
        };
        Side::BRANCHES.into_iter().all(|side| arrivals[side].iter().all(|&at| is_free(side, at))).then_some(())?;
        let name = |entry: &Entry<'t>| entry.key().map_or_else(|| entry.code_hash(), |key| text::hash(&key.text));
        let rights: HashMap<u64, usize> =
            arrivals.right.iter().map(|&at| (name(self.entry(Side::Right, at)), at)).collect();
        let pair = |&at: &usize| Some(Sides::new(0, at, *rights.get(&name(self.entry(Side::Left, at)))?));
        let pairs: Vec<_> = arrivals.left.iter().filter_map(pair).collect();
        pairs.is_sorted_by(|a, b| a.right < b.right).then_some(pairs)
    }

    /// What `side` puts into the result in this chunk.
    fn items(&self, side: Side, chunk: &Chunk, shared: &[Sides<usize>], orderer: &Orderer<'_, '_, 't>) -> Vec<Arrival> {
        let (versions, other) = (self.versions, side.other());
        let staying = |at: usize| versions.origin(side, at).filter(|&base| versions.stays(side, base).is_some());
        let mut next_staying = chunk[side].clone().filter_map(staying).peekable();
        let mut after = chunk.base.start;
        let mut items = Vec::new();
        for at in chunk[side].clone() {
            let place = match staying(at) {
                Some(base) => {
                    next_staying.next();
                    after = base + 1;
                    2 * base + 1
                }
                None => after + next_staying.peek().copied().unwrap_or(chunk.base.end),
            };
            let slot = match versions.origin(side, at).map(|base| (base, versions.link(other, base))) {
                None if self.is_absorbed(side, at) => None,
                None => {
                    let twin = versions.twin(side, at).or(partner(shared, side, at));
                    Some(Slot::Entry(Slot::of(side, at, None, twin)))
                }
                Some((base, None)) => self.deleted_by_other(side, at, base),
                Some((base, Some(link))) => {
                    let slot = Slot::Entry(Slot::of(side, at, Some(base), Some(link.to)));
                    let yields = || (side == Side::Right) != orderer.is_better_placed_by_right(&slot);
                    let placed_by_other = link.moved && (staying(at).is_some() || yields());
                    (!placed_by_other).then_some(slot)
                }
            };
            items.extend(slot.map(|slot| Arrival { slot, at, place }));
        }
        items
    }

    /// What is left of an entry that the other side deleted.
    fn deleted_by_other(&self, side: Side, at: usize, base: usize) -> Option<Slot> {
        let (old, new) = (self.entry(Side::Base, base), self.entry(side, at));
        let kept = self.amendments.kept.iter().any(|(owner, span)| *owner == side && text::contains(&new.body, span));
        let remainder = Slot::Entry(Slot::of(side, at, Some(base), None));
        if kept
            && (new.rule().is_some_and(|rule| rule.unite) || self.amendments.kept.contains(&(side, new.body.clone())))
        {
            return Some(remainder);
        }
        if self.is_absorbed(side, at) || new.same_text(old) || new.same_content(old) {
            return None;
        }
        if let Some((old_node, new_node)) = old.node.zip(new.node).filter(|(node, _)| node.rule().unite) {
            let (before, now) = (Entries::of(old_node), Entries::of(new_node));
            let by_code: HashMap<u64, &Entry<'t>> = before.body().iter().map(|old| (old.code_hash(), old)).collect();
            let is_old = |entry: &Entry<'t>| by_code.get(&entry.code_hash()).is_some_and(|old| old.same_content(entry));
            if now.body().iter().any(|entry| entry.node.is_some() && !is_old(entry)) {
                let rule = old_node.rule();
                if rule.key.is_none()
                    || rule.stays_for_additions()
                    || !is_list_moved(self.versions, side.other(), old_node)
                {
                    return Some(remainder);
                }
            } else if old.same_comments(new) && has_same_parts(&before, &now) && now.body().iter().all(is_old) {
                return None;
            }
        }
        Some(Slot::lone_conflict(side, at, Some(base), ConflictKind::DeleteEdit))
    }
}

impl Plan<'_> {
    /// The plan for two versions without a base, where order is meaning: every difference conflicts.
    pub fn of_two(matcher: Matcher, rule: &Rule, entries: Sides<&[Entry<'_>]>) -> Result<Self, OverBudget> {
        let pairing = matcher.pair(rule, entries.left, entries.right)?;
        let mut slots = Vec::new();
        for Hunk { before, after } in pairing.between_staying() {
            let (next, between) =
                (Sides::new(None, Some(before.end), Some(after.end)), Sides::new(0..0, before, after));
            let added = Side::BRANCHES.into_iter().flat_map(|side| between[side].clone().map(move |at| (side, at)));
            match added.clone().all(|(side, at)| entries[side][at].rule().is_some_and(|rule| rule.unite)) {
                true => slots.extend(added.map(|(side, at)| Slot::Entry(Slot::of(side, at, None, None)))),
                false => slots.push(Slot::Conflict(between.clone(), ConflictKind::AddAdd)),
            }
            slots.extend((between.left.end < entries.left.len()).then_some(Slot::Entry(next)));
        }
        Ok(Plan { slots, ..Plan::default() })
    }
}
