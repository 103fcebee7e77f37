//! Random edits that leave a file parsing.

use fastrand::Rng;

use crate::Language;
use crate::merge::matching::{Entries, Entry};
use crate::text::words::is_word_byte;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

pub struct Edit {
    pub span: Span,
    pub text: Vec<u8>,
}

pub fn apply(text: &[u8], edit: &Edit) -> Vec<u8> {
    [&text[..edit.span.start], &edit.text, &text[edit.span.end..]].concat()
}

pub fn parses(language: &Language, text: &[u8]) -> bool {
    Source::parse(text, &language.grammar).is_ok_and(|source| source.root().first_error(&|_| true).is_none())
}

/// The node and all its descendants, inside terminals too.
pub fn nodes(root: Node) -> Vec<Node> {
    let expand = |node| if Node::deep(node) == node { vec![node] } else { nodes(node.deep()) };
    root.subtree().flat_map(expand).collect()
}

/// Puts a new word in place of a leaf's last one.
pub fn reword(rng: &mut Rng, root: Node) -> Option<Edit> {
    let leaves: Vec<Node> = nodes(root).into_iter().filter(|node| node.is_leaf() && !node.is_token()).collect();
    let leaf = rng.choice(leaves)?;
    let end = leaf.span().start + leaf.text().iter().rposition(|&byte| is_word_byte(byte))? + 1;
    Some(Edit { span: end..end, text: rng.u16(10..).to_string().into_bytes() })
}

/// From before an entry's gap to after its last comment.
pub fn extent(entry: &Entry) -> Span {
    entry.gap.start..entry.trail.end
}

fn random_edit(rng: &mut Rng, root: Node, may_edit: fn(&Entry) -> bool) -> Option<Edit> {
    let source = root.source.text;
    let lists: Vec<Node> = nodes(root).into_iter().filter(|node| node.rule().is_list()).collect();
    let list = Entries::of(rng.choice(lists)?);
    let (entry, other) = (rng.choice(list.body())?, rng.choice(list.body())?);
    (may_edit(entry) && may_edit(other)).then_some(())?;
    let at = |at: usize, text: &[u8]| Some(Edit { span: at..at, text: text.to_vec() });
    let comment = [b" // note ", b"  # note "][rng.usize(..2)];
    match rng.u8(..9) {
        0 | 1 => reword(rng, root),
        2 => Some(Edit { span: extent(entry), text: Vec::new() }),
        3 | 4 => {
            let node = entry.node?;
            let key = node.rule().key.iter().flatten().flat_map(|path| node.select(path)).next();
            let mut edit = reword(rng, key.unwrap_or(node))?;
            edit.span = edit.span.start - entry.gap.start..edit.span.end - entry.gap.start;
            at(other.gap.start, &apply(&source[extent(entry)], &edit))
        }
        5 if entry.trail.end <= other.gap.start => {
            let moved = [&source[entry.trail.end..other.trail.end], &source[extent(entry)]].concat();
            Some(Edit { span: entry.gap.start..other.trail.end, text: moved })
        }
        6 if entry.indentation().is_some() => at(entry.gap.start, text::encoding::usual_line_end(source)),
        7 if !text::leading_line_end(&source[entry.trail.end..]).is_empty() => {
            at(entry.trail.end, &[comment, rng.u8(..).to_string().as_bytes()].concat())
        }
        8 if entry.indentation().is_none() && !entry.starts_file() => at(entry.gap.start, b" "),
        _ => None,
    }
}

/// The text after up to three edits.
pub fn mutate(rng: &mut Rng, language: &Language, text: &[u8]) -> Vec<u8> {
    mutate_entries(rng, language, text, |_| true)
}

/// The same for entries of code that start their lines, so that no two run together.
pub fn mutate_lines(rng: &mut Rng, language: &Language, text: &[u8]) -> Vec<u8> {
    mutate_entries(rng, language, text, |entry| entry.indentation().is_some() && entry.node.is_some())
}

fn mutate_entries(rng: &mut Rng, language: &Language, text: &[u8], may_edit: fn(&Entry) -> bool) -> Vec<u8> {
    let mut text = text.to_vec();
    for _ in 0..rng.usize(1..=3) {
        let source = Source::parse(&text, &language.grammar).unwrap();
        let edited = (0..20).filter_map(|_| random_edit(rng, source.root(), may_edit)).map(|edit| apply(&text, &edit));
        text = edited.into_iter().find(|edited| parses(language, edited)).unwrap_or_else(|| text.clone());
    }
    text
}
