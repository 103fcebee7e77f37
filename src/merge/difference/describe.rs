//! Makes raw changes fit for people to read: with lines, keys and the declarations around them.

use super::{ChangeKind, ChangedPart, NodeChange, NodePlace, RawChange};
use crate::text::{self, Span};
use crate::tree::Node;

pub fn describe(mut changes: Vec<RawChange<'_>>, roots: [Node<'_>; 2]) -> Vec<NodeChange> {
    changes.sort_by_key(|raw| (raw.near, raw.kind != ChangeKind::Deleted));
    let [old, new] = [0, 1].map(|version| {
        let parts: Vec<_> = changes.iter().map(|raw| raw.parts[version].as_ref()).collect();
        places(roots[version], &parts)
    });
    let change = |(raw, (old, new)): (&RawChange<'_>, _)| {
        let rule = match raw.parts.iter().flatten().last() {
            Some(ChangedPart::Node(node)) => node.deep().rule().name.clone(),
            _ => "comment".to_owned(),
        };
        NodeChange { kind: raw.kind, rule, old, new }
    };
    changes.iter().zip(old.into_iter().zip(new)).map(change).collect()
}

fn places(root: Node<'_>, parts: &[Option<&ChangedPart<'_>>]) -> Vec<Option<NodePlace>> {
    let text = root.source.text;
    let newlines: Vec<usize> = memchr::memchr_iter(b'\n', text).collect();
    let line = |at: usize| 1 + newlines.partition_point(|&newline| newline < at);
    let mut spans: Vec<(usize, Span)> =
        parts.iter().enumerate().filter_map(|(index, part)| Some((index, (*part)?.span()))).collect();
    spans.sort_by_key(|(_, span)| (span.start, std::cmp::Reverse(span.end)));
    let mut within = vec![String::new(); parts.len()];
    name_holders(root, &spans, &mut Vec::new(), &mut within);
    let place = |part: &ChangedPart<'_>, within| {
        let span = part.span();
        let key = match part {
            ChangedPart::Node(node) => node.label(),
            ChangedPart::Comment(_) => None,
        };
        let last_line = line(span.end.saturating_sub(1).max(span.start));
        NodePlace { line: line(span.start), last_line, within, key, text: text::excerpt(&text[span]) }
    };
    parts.iter().zip(within).map(|(part, within)| Some(place((*part)?, within))).collect()
}

/// Names the declarations around each of `spans`, which are sorted and lie in `node`. One descent
/// serves them all, since a descent for each would be quadratic in a long list.
fn name_holders<'t>(node: Node<'t>, spans: &[(usize, Span)], holders: &mut Vec<Node<'t>>, within: &mut [String]) {
    let name = Node::declaration(holders.iter().copied());
    spans.iter().for_each(|(index, _)| within[*index].clone_from(&name));
    for child in node.deep().children() {
        let outer = child.span();
        let [first, end] = [outer.start, outer.end].map(|at| spans.partition_point(|(_, span)| span.start < at));
        let is_inside = |(_, span): &&(usize, Span)| *span != outer && text::contains(&outer, span);
        let inside: Vec<_> = spans[first..end].iter().filter(is_inside).cloned().collect();
        if inside.is_empty() {
            continue;
        }
        let depth = holders.len();
        holders.extend(child.unique_key().map(|_| child));
        name_holders(child, &inside, holders, within);
        holders.truncate(depth);
    }
}
