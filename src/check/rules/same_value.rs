//! Two siblings with one value, at a place where all siblings' values differed.
//!
//! `HELLO = 1` and `DATA = 2` are joined by left's `PING = 3` and right's `CLOSE = 3`. The same goes
//! for ids of records, tags in annotations, and whole entries of a list.

use foldhash::{HashMap, HashSet};

use crate::check::flaws::Flaw;
use crate::check::survey::{Purpose, Site, Survey};
use crate::document::{Evidence, Fault};
use crate::language::grammar::Children;
use crate::text::{self, Span};
use crate::tree::Node;

/// A literal in a sibling, or the sibling itself.
struct Value<'t> {
    /// The same for the literals at one place of all siblings.
    place: u64,
    node: Node<'t>,
    sibling: Node<'t>,
    /// It is the first literal of its sibling.
    is_first: bool,
}

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    survey
        .contested_lists()
        .filter(|site| site.changed.len() > 1)
        .flat_map(|site| in_list(site, survey.purpose))
        .collect()
}

fn in_list<'t>(site: &Site<'t>, purpose: Purpose) -> Vec<Flaw> {
    let list = site.node;
    let mut seen: HashMap<(u64, u64), Value<'t>> = HashMap::default();
    let mut twins: Vec<(Span, Value<'t>)> = Vec::new();
    for value in values(list, &site.changed, purpose) {
        let identity = (value.place, value.node.code_hash());
        match seen.get(&identity) {
            Some(first) if first.sibling != value.sibling => twins.push((first.node.span(), value)),
            _ => drop(seen.insert(identity, value)),
        }
    }
    if twins.is_empty() || purpose == Purpose::Excuse {
        return twins.iter().map(|(_, value)| Flaw::new(fault(value), Vec::new(), list.span())).collect();
    }
    let siblings: Vec<_> = list.children().into_iter().filter(|child| !child.is_token()).collect();
    let flaws = among(list, &siblings, &twins.iter().collect::<Vec<_>>());
    if !flaws.is_empty() {
        return flaws;
    }
    // A long list of constants holds several series, with a blank line between them.
    let is_adjacent = |a: &Node<'t>, b: &Node<'t>| {
        !text::lines(&list.source.text[a.span().end..b.span().start])
            .skip(1)
            .any(|it| it.ends_with(b"\n") && text::is_blank(it))
    };
    let in_series = |series: &[Node<'t>]| {
        let span = series[0].span().start..series[series.len() - 1].span().end;
        let from = twins.partition_point(|(_, value)| value.node.span().start < span.start);
        let inside = twins[from..].iter().take_while(|(_, value)| value.node.span().end <= span.end);
        among(list, series, &inside.filter(|(first, _)| first.start >= span.start).collect::<Vec<_>>())
    };
    siblings.chunk_by(is_adjacent).flat_map(in_series).filter(|flaw| flaw.evidence == Evidence::Proof).collect()
}

fn fault(value: &Value<'_>) -> Fault {
    Fault::SameValue { place: value.place, value: value.node.text().to_vec() }
}

/// The twins at those places where the values of `siblings` are otherwise distinct.
fn among<'t>(list: Node<'t>, siblings: &[Node<'t>], twins: &[&(Span, Value<'t>)]) -> Vec<Flaw> {
    if twins.is_empty() {
        return Vec::new();
    }
    let mut by_place: HashMap<u64, Vec<Node<'t>>> = twins.iter().map(|(_, value)| (value.place, Vec::new())).collect();
    for value in values(list, siblings, Purpose::Blame) {
        by_place.entry(value.place).and_modify(|all| all.push(value.node));
    }
    // Each twin explains one repeat. Any other shows that values may repeat here.
    let mut explained: HashMap<u64, usize> = HashMap::default();
    twins.iter().for_each(|(_, value)| *explained.entry(value.place).or_default() += 1);
    by_place.retain(|place, all| {
        let distinct = all.iter().map(|it| it.code_hash()).collect::<HashSet<_>>().len();
        distinct > explained[place] && distinct + explained[place] == all.len()
    });
    // The first twin at a place is enough to make a person look.
    let flaw = |(first, value): &&(Span, Value<'t>)| {
        let all = by_place.remove(&value.place)?;
        Some(Flaw {
            evidence: evidence(list, value, &all),
            ..Flaw::new(fault(value), vec![first.clone(), value.node.span()], list.span())
        })
    };
    twins.iter().filter_map(flaw).collect()
}

/// Two values may well be distinct by chance, so this asks what else says that they must be.
fn evidence(list: Node<'_>, value: &Value<'_>, all: &[Node<'_>]) -> Evidence {
    let others = all.len() - 2;
    let is_code = list.rule().separator.is_none() && value.sibling.is_statement() && value.sibling.rule().key.is_none();
    let is_keyed = value.sibling.rule().key.is_some();
    let is_in_run = || {
        let mut numbers = all.iter().map(|it| number(it.text())).collect::<Option<Vec<_>>>()?;
        numbers.sort_unstable();
        numbers.dedup();
        let steps: Vec<u128> = numbers.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let close = steps.iter().filter(|&&step| step == 1).count();
        let is_regular =
            steps.windows(2).all(|pair| pair[0] == pair[1]) || numbers.iter().all(|it| it.is_power_of_two());
        Some(2 * close >= steps.len() || (steps.len() > 1 && is_regular))
    };
    match (is_in_run(), value.node == value.sibling) {
        (_, true) if value.node.is_leaf() && number(value.node.text()).is_some() => Evidence::Suspicion,
        (_, true) => Evidence::proof_if(others > 0),
        (Some(true), _) => Evidence::proof_if(others > 1 && !is_code),
        (None, _) if !is_keyed && !is_code && value.is_first => Evidence::proof_if(others > 1),
        (None, _) if !is_code && others > 1 => Evidence::Suspicion,
        _ => Evidence::Hint,
    }
}

fn number(text: &[u8]) -> Option<u128> {
    let text = str::from_utf8(text).ok()?.replace('_', "");
    match text.get(..2) {
        Some("0x" | "0X") => {
            u128::from_str_radix(text[2..].trim_end_matches(|c: char| !c.is_ascii_hexdigit()), 16).ok()
        }
        _ => text.trim_end_matches(|c: char| c.is_ascii_alphabetic()).parse().ok(),
    }
}

fn values<'t>(list: Node<'t>, siblings: &[Node<'t>], purpose: Purpose) -> Vec<Value<'t>> {
    let mut found = Vec::new();
    let is_sequence = list.rule().children == Children::Ordered && list.rule().separator.is_some();
    // A few expressions on one line are more likely arguments than a set.
    let is_collection = is_sequence
        && (purpose == Purpose::Excuse || list.text().contains(&b'\n') || siblings.iter().all(|it| is_literal(*it)));
    for &sibling in siblings {
        if is_collection && sibling.rule().key.is_none() {
            found.push(Value { place: 0, node: sibling, sibling, is_first: true });
        }
        let (first, is_block) = (found.len(), list.rule().separator.is_none());
        let mut note = |place: u64, node: Node<'t>| {
            let is_first = found.len() == first;
            found.push(Value { place, node, sibling, is_first });
        };
        literals(if is_block { sibling } else { sibling.deep() }, sibling.rule().namespace.0.into(), &[], 0, &mut note);
    }
    found
}

/// A number or a quoted text. Nought and the empty text mean "none" and may repeat.
fn is_literal(node: Node<'_>) -> bool {
    let text = node.text();
    let is_number =
        text.first().is_some_and(u8::is_ascii_digit) && text.iter().any(|byte| (b'1'..=b'9').contains(byte));
    node.is_leaf() && (is_number || (text.len() > 2 && matches!(text.last(), Some(b'"' | b'\'' | b'`'))))
}

/// Calls `note` on the literals inside `node`, but not on those in a key or in a block.
fn literals<'t>(
    node: Node<'t>,
    mut place: u64,
    outer_keys: &[Span],
    depth: usize,
    note: &mut impl FnMut(u64, Node<'t>),
) {
    const DEEPEST: usize = 8;
    const WIDEST: usize = 24;
    let rule = node.rule();
    let is_block = rule.block && (rule.scope.is_some() || rule.lookahead.is_some());
    if depth > DEEPEST || (depth > 0 && is_block) {
        return;
    }
    let own_key = rule.key.iter().flatten().flat_map(|path| node.select(path)).map(Node::span);
    let key: &[Span] = &outer_keys.iter().cloned().chain(own_key).collect::<Vec<_>>();
    for (index, child) in node.children().into_iter().filter(|child| !child.is_token()).take(WIDEST).enumerate() {
        let own = match child.unique_key() {
            Some(name) if rule.is_list() => text::hash(&name.text),
            _ if rule.separator.is_some() => index as u64,
            _ => child.rule_id().0.into(),
        };
        if key.iter().any(|span| text::contains(span, &child.span())) {
            continue;
        } else if is_literal(child) {
            note(text::mix(place, own), child);
        } else if !child.is_leaf() {
            literals(child, text::mix(place, own), key, depth + 1, note);
        }
        // What stands before a value says what it is: a type, or the name of a function.
        if rule.separator.is_none() && rule.children != Children::Unordered && !is_literal(child) {
            let holds_key = key.iter().any(|span| text::contains(&child.span(), span));
            let is_telling = !holds_key && (child.is_leaf() || !rule.is_list()) && child.text().len() < 60;
            place = text::mix(place, if is_telling && !has_literal(child) { text::hash(child.text()) } else { 1 });
        }
    }
}

fn has_literal(node: Node<'_>) -> bool {
    node.subtree().any(is_literal)
}
