//! Two new functions with one body under two names, which is worth a look but breaks nothing.
//!
//! Left adds `isBlank`, and right adds the same code as `isEmptyText`.

use foldhash::HashMap;

use crate::check::context::CheckContext;
use crate::check::survey::Site;
use crate::document::{Evidence, Fault, Finding};
use crate::names::syntax::{defines, nodes};
use crate::text;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::tree::Node;

/// Shorter bodies, such as `return null`, are often the same by chance.
const FEWEST_WORDS: usize = 4;

pub fn find(context: &CheckContext<'_, '_>, list: &Site<'_>) -> Vec<Finding> {
    let (mut seen, mut findings) = (HashMap::default(), Vec::new());
    for (name, body) in list.changed.iter().filter_map(|entry| name_and_body(*entry)) {
        let authors = Side::BRANCHES.map(|side| context.result.touched_by(side, &name.span()));
        if authors[0] == authors[1] {
            continue;
        }
        let code: Vec<u8> = text::without_space(body.text()).collect();
        let &mut (first, first_authors) = seen.entry(code).or_insert((name, authors));
        let is_new = |name: Node<'_>| !words(context.inputs.texts.base).any(|word| word == name.text());
        // A body that the base has already is an idiom of the file.
        let is_idiom = || memchr::memmem::find(context.inputs.texts.base, body.text()).is_some();
        if first_authors != authors && first.text() != name.text() && is_new(first) && is_new(name) && !is_idiom() {
            let fault = Fault::SameBody { names: [first, name].map(|it| it.text().to_vec()) };
            findings.push(Finding::new(fault, vec![first.span(), name.span()]).on(Evidence::Hint));
        }
    }
    findings
}

fn name_and_body(entry: Node<'_>) -> Option<(Node<'_>, Node<'_>)> {
    let function = defines(entry).find(|define| define.parameters.is_some())?;
    let body = entry.subtree().rfind(|node| node.is_leaf() && node.rule().structure.is_some())?;
    words(body.text()).nth(FEWEST_WORDS - 1)?;
    Some((nodes(entry, &function.name).pop()?, body))
}
