//! Paths and selectors: the two ways in which a grammar points at nodes.
//!
//! In `{"scripts": {"test": "jest"}}` the members are *steps* named `scripts` and `test`, so the
//! selector `scripts/*` reaches the inner member and all in it that is no step itself. Both read the
//! rules as the parser gave them, so that no place depends on another.

use foldhash::HashMap;

use super::parser::RawNode;
use crate::language::grammar::{Grammar, Path, Place, Rule, RuleId, Step, StepName};
use crate::text;

/// The nodes of one tree, by their numbers.
#[derive(Clone, Copy)]
pub struct Plain<'t> {
    pub grammar: &'t Grammar,
    pub text: &'t [u8],
    pub nodes: &'t [RawNode],
}

/// For each node, the rule that it follows where it stands.
pub fn variants(tree: Plain<'_>) -> Vec<RuleId> {
    let mut variants: Vec<RuleId> = tree.nodes.iter().map(|node| node.rule).collect();
    let mut names = Vec::new();
    // Most nodes stand at a path that others have too, such as each dependency's version.
    let mut reaching: HashMap<(u64, RuleId), Vec<&Place>> = HashMap::default();
    let mut has_places = vec![false; tree.grammar.parsed_rule_count()];
    tree.grammar.places.iter().for_each(|place| has_places[place.rule.index()] = true);
    // Each node, the number of steps above it with a hash of their names, and whether it is one.
    let mut pending = vec![(tree.nodes.len() as u32 - 1, 0, 0, false)];
    while let Some((id, depth, mut path, is_step)) = pending.pop() {
        let rule = tree.rule_id(id);
        names.truncate(depth);
        if is_step {
            let name = tree.name(id);
            path = text::mix(text::mix(path, text::hash(name.text)), u64::from(name.ignore_case) + 1);
            names.push(name);
        }
        let reaches = |place: &&Place| place.rule == rule && place.selectors.iter().any(|it| it.matches(&names));
        let all = || tree.grammar.places.iter().filter(reaches).collect();
        let candidates = has_places[rule.index()].then(|| reaching.entry((path, rule)).or_insert_with(all));
        let applies = |place: &&&Place| place.when.as_ref().is_none_or(|paths| tree.has_any(id, paths));
        let place = candidates.and_then(|candidates| candidates.iter().rfind(applies));
        if let Some(place) = place {
            variants[id as usize] = place.variant;
        }
        let matters =
            |&child: &u32| tree.nodes[child as usize].descendants > 0 || has_places[tree.rule_id(child).index()];
        let parts = tree.children_backwards(id).filter(matters);
        pending.extend(parts.map(|child| (child, names.len(), path, tree.is_step(id, child))));
    }
    variants
}

impl<'t> Plain<'t> {
    /// Calls `visit` on the nodes that `path` leads to, from last to first.
    pub fn select_backwards(self, id: u32, path: &[Step], visit: &mut impl FnMut(u32)) {
        let Some((step, rest)) = path.split_first() else { return visit(id) };
        if *step == Step::Deep {
            let subtree = id - self.nodes[id as usize].descendants..=id;
            return subtree.rev().for_each(|node| self.select_backwards(node, rest, visit));
        }
        for child in self.children_backwards(id) {
            let is_taken = match step {
                Step::Child(rule) => self.rule_id(child) == *rule,
                Step::Text(text) => self.text(child) == text.as_bytes(),
                Step::Any | Step::Deep => self.rule_id(child) != RuleId::TOKEN,
                Step::Named(name) if self.is_step(id, child) => self.name(child).fits(name),
                Step::Named(_) => {
                    self.select_backwards(child, path, visit);
                    false
                }
            };
            if is_taken {
                self.select_backwards(child, rest, visit);
            }
        }
    }

    pub fn has_any(self, id: u32, paths: &[Path]) -> bool {
        let mut found = false;
        paths.iter().for_each(|path| self.select_backwards(id, path, &mut |_| found = true));
        found
    }

    pub fn children_backwards(self, id: u32) -> impl Iterator<Item = u32> {
        let first = id - self.nodes[id as usize].descendants;
        let before = move |id: u32| (id > first).then(|| id - 1);
        std::iter::successors(before(id), move |&child| before(child - self.nodes[child as usize].descendants))
    }

    fn is_step(self, parent: u32, child: u32) -> bool {
        let list = self.rule(parent);
        self.rule(child).key.is_some() || (list.is_list() && !list.is_framed_by(self.rule_id(child)))
    }

    /// The text at the first path of a step's key, without quotes.
    fn name(self, id: u32) -> StepName<'t> {
        let (rule, mut first) = (self.rule(id), None);
        if let Some(path) = rule.key.as_ref().and_then(|paths| paths.first()) {
            self.select_backwards(id, path, &mut |found| first = Some(found));
        }
        let text = match first.map_or(&[][..], |found| self.text(found)) {
            [open @ (b'"' | b'\''), inside @ .., close] if open == close => inside,
            text => text,
        };
        StepName { text, ignore_case: rule.ignore_case }
    }

    fn rule_id(self, id: u32) -> RuleId {
        self.nodes[id as usize].rule
    }

    fn rule(self, id: u32) -> &'t Rule {
        self.grammar.rule(self.rule_id(id))
    }

    fn text(self, id: u32) -> &'t [u8] {
        let node = &self.nodes[id as usize];
        &self.text[node.start as usize..node.end as usize]
    }
}
