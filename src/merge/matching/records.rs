//! Tells whether a record without a key is still the same record.
//!
//! `{user: "ann", role: "viewer"}` and `{user: "eve", role: "viewer"}` share most of their words, but an edit
//! to the first does not belong in the second. The first field that tells a record from its siblings stands for a key.

use foldhash::{HashMap, HashSet};

use super::entry::Entry;
use super::renames::words_beside_key;
use crate::language::grammar::{Children, Rule};
use crate::tree::Node;

/// How many entries before and after a record it is told from.
const MOST_SIBLINGS: usize = 20;
/// A value of this many words that no sibling has is evidence for a record whose name changed.
const TELLING_VALUE: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RecordIdentity {
    Same,
    Other,
    Unknown,
}

#[derive(PartialEq, Eq, Hash)]
enum FieldName {
    Key(Vec<u8>),
    Position(usize),
}

type Value<'t> = Vec<&'t [u8]>;

/// Whether `new` is the record that stands at `at` among the `old` entries of a list of `rule`.
pub fn record_identity<'t>(rule: &Rule, old: &[Entry<'t>], at: usize, new: Node<'t>) -> RecordIdentity {
    compare(rule, old, at, new).unwrap_or(RecordIdentity::Unknown)
}

fn compare<'t>(rule: &Rule, old: &[Entry<'t>], at: usize, new: Node<'t>) -> Option<RecordIdentity> {
    let record = old[at].node?;
    let fields = |node: Node<'t>| {
        let mut found = Vec::new();
        collect_fields(node, rule.separator.is_some(), &mut found);
        found
    };
    let near = &old[at.saturating_sub(MOST_SIBLINGS)..old.len().min(at + MOST_SIBLINGS + 1)];
    let is_sibling = |it: &Node<'t>| *it != record && it.rule_id() == record.rule_id() && it.key() == record.key();
    let mut taken: HashMap<FieldName, Vec<Value<'t>>> = HashMap::default();
    for (name, value) in near.iter().filter_map(|entry| entry.node).filter(is_sibling).flat_map(fields) {
        taken.entry(name).or_default().push(value);
    }
    let others = |name: &FieldName| taken.get(name).map_or(&[][..], Vec::as_slice);
    let is_alone = old.len() == 1 && record.rule().key.is_none() && holds_only_data(rule, record);
    (is_alone || !taken.is_empty()).then_some(())?;
    let before = fields(record);
    let now: HashMap<FieldName, Value<'t>> = fields(new).into_iter().rev().collect();
    let mut distinct = before.iter().filter(|(name, value)| !others(name).contains(value));
    let (name, value) = distinct.clone().find(|(name, _)| is_alone || taken.contains_key(name))?;
    let new_value = now.get(name)?;
    if new_value == value {
        // Numbers may have been given out anew.
        return value.iter().any(|word| is_name(word)).then_some(RecordIdentity::Same);
    }
    let is_told = distinct.any(|(name, value)| value.len() >= TELLING_VALUE && now.get(name) == Some(value));
    (!is_told && !keeps_name(value, new_value, others(name))).then_some(RecordIdentity::Other)
}

/// Whether a list of `rule` and its only entry are data, and not the arguments of a call or a block of code.
fn holds_only_data(rule: &Rule, record: Node<'_>) -> bool {
    let calls = |rule: &Rule| rule.uses.iter().any(|step| step.is_call());
    let is_code = |node: Node<'_>| calls(node.rule()) || node.rule().scope.is_some();
    !calls(rule) && !record.subtree().any(is_code) && !record.parent().and_then(Node::parent).is_some_and(is_code)
}

fn is_name(word: &[u8]) -> bool {
    !word.iter().any(u8::is_ascii_digit)
}

/// Whether `new` has most of the words that told `old` from the `others`, as when only a version in it changed.
fn keeps_name(old: &Value<'_>, new: &Value<'_>, others: &[Value<'_>]) -> bool {
    let common: HashSet<&[u8]> = others.iter().flatten().copied().collect();
    let kept: HashSet<Vec<u8>> = new.iter().map(|word| word.to_ascii_lowercase()).collect();
    let own = old.iter().filter(|word| is_name(word) && !common.contains(*word));
    2 * own.clone().filter(|word| kept.contains(&word.to_ascii_lowercase())).count() > own.count()
}

fn holds_keys(node: Node<'_>) -> bool {
    node.subtree().rev().skip(1).any(|part| part.rule().key.as_ref().is_some_and(|paths| !paths.is_empty()))
}

/// The outermost keyed entries below a node, but for those that are records themselves. With `by_position`, a row of
/// values that has quoted ones counts too.
fn collect_fields<'t>(node: Node<'t>, by_position: bool, found: &mut Vec<(FieldName, Value<'t>)>) {
    let is_code = |node: Node<'t>| node.rule().deferred || node.rule().scope.is_some();
    if is_code(node) || is_code(node.deep()) {
        return;
    }
    let (node, rule) = (node.deep(), node.deep().rule());
    let holds_fields =
        rule.separator.is_some() || rule.children == Children::Unordered || (rule.is_list() && rule.key.is_some());
    let parts = || node.children().into_iter().filter(|child| !child.is_token());
    let is_row = by_position && rule.separator.is_some() && parts().any(Node::is_quoted);
    for child in parts() {
        match child.key().filter(|_| holds_fields) {
            Some(key) if !child.rule().defines_names() && !holds_keys(child) => {
                found.push((FieldName::Key(key.text), words_beside_key(child)));
            }
            Some(_) => {}
            None if child.is_statement() => {}
            None if is_row => found.push((FieldName::Position(found.len()), words_beside_key(child))),
            None => collect_fields(child, by_position, found),
        }
    }
}
