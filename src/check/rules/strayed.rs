//! An addition that ends up below another key than it was written for.
//!
//! Left puts the heading of a release above the unreleased entries, and right adds one more of
//! those. By lines, it becomes part of a version that never had it.

use crate::check::context::CheckContext;
use crate::document::{Fault, Finding};
use crate::language::grammar::Feature;
use crate::limits;
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::{self, trimmed_lines};
use crate::tree::{Key, Node};

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    if !context.inputs.language.grammar.has(Feature::KeepsAdditions) {
        return Vec::new();
    }
    let written = Side::BRANCHES.into_iter().flat_map(|author| {
        let paths = context.result.hunks[author.other()].iter().flat_map(move |hunk| additions(context, author, hunk));
        paths.map(move |path| (author, path))
    });
    written.filter_map(|(author, path)| strayed(context, author, &path)).take(limits::NAME_FINDINGS).collect()
}

/// The way from the root to the first entry that `author` added to each list in the lines of `hunk`.
fn additions<'t>(context: &CheckContext<'t, '_>, author: Side, hunk: &Hunk) -> Vec<Vec<Node<'t>>> {
    let filled = |text: &[u8]| text::lines(text).filter(|line| !text::is_blank(line)).count();
    let mut found: Vec<Vec<Node<'t>>> = Vec::new();
    if filled(&context.result.text[hunk.after.clone()])
        <= filled(&context.inputs.texts[author.other()][hunk.before.clone()])
    {
        return found;
    }
    context.merged.each_in(&hunk.after, &mut |path| {
        let [above @ .., list, entry] = path else { return };
        let is_new = |node: &Node<'t>| text::contains(&hunk.after, &node.span());
        let is_entry =
            |list: &Node<'t>, entry: &Node<'t>| list.rule().is_list() && !list.rule().is_framed_by(entry.rule_id());
        let is_inside_addition =
            above.iter().zip(&path[1..]).any(|(list, entry)| is_entry(list, entry) && is_new(entry));
        if is_entry(list, entry)
            && is_new(entry)
            && !is_inside_addition
            && !found.iter().any(|it| it[it.len() - 2] == *list)
        {
            found.push(path.to_vec());
        }
    });
    found
}

fn strayed<'t>(context: &CheckContext<'t, '_>, author: Side, path: &[Node<'t>]) -> Option<Finding> {
    let (&entry, found) = (path.last()?, sections(path));
    // Only a change above the entry can have given it another parent.
    let from = found.first().map_or(0, |outermost| outermost.span().start);
    context.result.touched_by(author.other(), &(from.saturating_sub(1)..entry.span().start + 1)).then_some(())?;
    let is_it = |node: Node<'t>| trimmed_lines(node.text()).eq(trimmed_lines(entry.text()));
    let original = context.original_path(author, entry, is_it)?;
    let meant = sections(&original);
    let keys = |nodes: &[Node<'t>]| nodes.iter().filter_map(|node| node.key()).collect::<Vec<_>>();
    let (meant_keys, found_keys) = (keys(&meant), keys(&found));
    if meant_keys == found_keys {
        return None;
    }
    // The diff may have taken a like entry elsewhere for this one, or an old one that moved for a new one.
    let holds_it = |section: Node<'t>| section.subtree().any(|node| node.rule_id() == entry.rule_id() && is_it(node));
    let is_renamed = |level: usize| {
        found[level].rule().lookahead.is_some()
            && !leads_to(path[0], &meant_keys[..=level], &|_| true)
            && !leads_to(original[0], &found_keys[..=level], &|_| true)
    };
    let follows_renames = meant.len() == found.len()
        && (0..found.len()).all(|level| meant_keys[level] == found_keys[level] || is_renamed(level));
    let stood_there = |side: Side, keys: &[Key]| {
        !keys.is_empty() && context.version(side).is_some_and(|names| leads_to(names.root, keys, &holds_it))
    };
    if follows_renames
        || Side::BRANCHES.into_iter().any(|side| stood_there(side, &found_keys))
        || stood_there(Side::Base, &meant_keys)
    {
        return None;
    }
    let [meant, found] = [meant, found].map(|nodes| Node::declaration(nodes.into_iter()));
    Some(Finding::at(Fault::Strayed { author, code: entry.text().to_vec(), meant, found }, entry.span()))
}

/// The nodes above the end of `path` whose additions must stay under their key.
fn sections<'t>(path: &[Node<'t>]) -> Vec<Node<'t>> {
    path[..path.len() - 1].iter().copied().filter(|node| node.rule().keeps_additions).collect()
}

/// Whether `keys` lead through nested sections to one that is wanted.
fn leads_to<'t>(node: Node<'t>, keys: &[Key], is_wanted: &dyn Fn(Node<'t>) -> bool) -> bool {
    let Some((key, further)) = keys.split_first() else { return is_wanted(node) };
    node.deep().children_backwards().any(|child| match child.rule().keeps_additions {
        true => child.key().as_ref() == Some(key) && leads_to(child, further, is_wanted),
        false => leads_to(child, keys, is_wanted),
    })
}
