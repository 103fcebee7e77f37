//! Sees where a statement kept its shape, and its blocks came to serve another purpose.
//!
//! `if (ok) { run(); }` becomes `if (!ok) { return; } run();`. Both have a block under a condition, but
//! what is added to the old block does not belong in the new one.

use memchr::memmem;

use super::codes::code_numbers;
use crate::language::grammar::Children;
use crate::text::words::{Bag, is_word_byte};
use crate::text::{self, Span};
use crate::tree::Node;

/// How many branches of a statement, and how many lost statements of a block, are looked at.
const MOST_COMPARED: usize = 50;

/// A block, and the code between it and the block before: first its nodes, then a number for them.
struct Branch<'t, Header = u64> {
    header: Header,
    block: Option<Node<'t>>,
}

/// Whether the header of a statement changed, and its blocks did so too in a way that no plain edit does.
pub fn is_repurposed<'t>(old: Node<'t>, new: Node<'t>) -> bool {
    if old.has_unique_key() || is_block(old.deep()) || holds_members(old.deep()) {
        return false;
    }
    let [before, now] = with_numbered_headers([branches(old), branches(new)]);
    let twin = |branch: &Branch<'t>, all: &[Branch<'t>]| all.iter().position(|other| other.header == branch.header);
    let in_order = |some: &[Branch<'t>], all: &[Branch<'t>]| {
        let mut rest = all.iter();
        some.iter().all(|branch| rest.any(|other| other.header == branch.header))
    };
    // A branch that is only added or removed leaves the others their meaning.
    if in_order(&before, &now) || in_order(&now, &before) {
        return false;
    }
    let mut reworded = now.iter().filter(|branch| twin(branch, &before).is_none());
    before.iter().any(|branch| {
        let partner = twin(branch, &now).map(|at| &now[at]);
        let (is_reworded, partner) = (partner.is_none(), partner.or_else(|| reworded.next()));
        let (Some(block), partner) = (branch.block, partner.and_then(|partner| partner.block)) else { return false };
        let is_unlike = |partner: Node<'t>| jumps(block) != jumps(partner) || is_rewritten(block, partner);
        gave_code_away((old, block), (new, partner)) || (is_reworded && partner.is_some_and(is_unlike))
    })
}

fn is_block(node: Node<'_>) -> bool {
    let rule = node.rule();
    rule.block
        && rule.children == Children::Ordered
        && rule.lookahead.is_some()
        && node.children_backwards().any(Node::is_token)
}

/// Members have keys, and evidence of their own.
fn holds_members(node: Node<'_>) -> bool {
    node.rule().block && node.rule().children == Children::Unordered
}

fn with_numbered_headers<'t>(versions: [Vec<Branch<'t, Vec<Node<'t>>>>; 2]) -> [Vec<Branch<'t>>; 2] {
    let nodes: Vec<Node<'t>> = versions.iter().flatten().flat_map(|branch| &branch.header).copied().collect();
    let mut numbers = code_numbers(&nodes).into_iter();
    let mut numbered = |Branch { header, block }: Branch<'t, Vec<Node<'t>>>| Branch {
        header: numbers.by_ref().take(header.len()).fold(0, text::mix),
        block,
    };
    versions.map(|branches| branches.into_iter().map(&mut numbered).collect())
}

fn branches(statement: Node<'_>) -> Vec<Branch<'_, Vec<Node<'_>>>> {
    let (mut branches, mut header) = (Vec::new(), Vec::new());
    let mut pending: Vec<Node<'_>> = statement.deep().children_backwards().collect();
    while let Some(node) = pending.pop().map(Node::deep).filter(|_| branches.len() < MOST_COMPARED) {
        // A statement at the end of its parent is a block without brackets. Elsewhere it is part of a header.
        let is_last = |next: &Node<'_>| !next.is_token() && next.text().first().copied().is_some_and(is_word_byte);
        if is_block(node) || (!header.is_empty() && node.is_statement() && pending.last().is_none_or(is_last)) {
            branches.push(Branch { header: std::mem::take(&mut header), block: Some(node) });
        } else if node.is_leaf() || node.rule().separator.is_some() {
            // Blocks among arguments are entries of that list, and are judged there.
            header.push(node);
        } else if !holds_members(node) {
            pending.extend(node.children_backwards());
        }
    }
    branches.extend((!header.is_empty()).then_some(Branch { header, block: None }));
    branches
}

fn statements(block: Node<'_>) -> Vec<Node<'_>> {
    if is_block(block) { block.children().into_iter().filter(|child| !child.is_token()).collect() } else { vec![block] }
}

/// Whether the block ends in what looks like a jump: a keyword's statement that holds no block and declares nothing.
fn jumps(block: Node<'_>) -> bool {
    statements(block).pop().is_some_and(|last| {
        let is_keyword = |first: Node<'_>| first.is_token() && first.text().iter().copied().all(is_word_byte);
        last.children_backwards().last().is_some_and(is_keyword)
            && last.key().is_none_or(|key| key.text.is_empty())
            && !last.subtree().any(is_block)
    })
}

fn is_rewritten(old: Node<'_>, new: Node<'_>) -> bool {
    let words = Bag::of(old.text());
    2 * words.shared(&Bag::of(new.text())) < words.len()
}

/// The node with the text around it, in which code that left it is looked for.
pub fn surroundings(node: Node<'_>) -> Span {
    const NEARBY: usize = 600;
    node.span().start.saturating_sub(NEARBY)..node.source.text.len().min(node.span().end + NEARBY)
}

/// Whether a statement that the block lost stands around it more often than before.
fn gave_code_away<'t>((old, block): (Node<'t>, Node<'t>), (new, partner): (Node<'t>, Option<Node<'t>>)) -> bool {
    let kept: foldhash::HashSet<u64> = partner.into_iter().flat_map(statements).map(Node::code_hash).collect();
    let lost = statements(block).into_iter().filter(|statement| !kept.contains(&statement.code_hash()));
    let copies = |line: &[u8], around: Node<'t>, without: Option<Span>| {
        let (text, all) = (around.source.text, surroundings(around));
        let without = without.unwrap_or(around.span().end..around.span().end);
        let parts = [all.start..without.start, without.end..all.end];
        parts.into_iter().map(|part| memmem::find_iter(&text[part], line).count()).sum::<usize>()
    };
    // The first line stands for the statement, since the others are indented anew.
    let mut lines = lost.take(MOST_COMPARED).filter_map(|statement| text::trimmed_lines(statement.text()).next());
    lines.any(|line| copies(line, new, partner.map(Node::span)) > copies(line, old, Some(block.span())))
}
