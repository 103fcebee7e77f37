//! The words that one side's changes may have given another meaning, outside the members that it changed.
//!
//! Code of the other side that has none of them need not be parsed or resolved. Words are only a
//! sieve: a name may be several of them, or none.

use foldhash::{HashMap, HashSet};

use super::provenance::Provenance;
use crate::language::grammar::Feature;
use crate::names::{Declaration, header};
use crate::text::Span;
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::words::{sifted, words};
use crate::tree::Node;
use crate::tree::inputs::Inputs;

#[derive(Default)]
pub struct AffectedNames<'t> {
    /// The words in the lines that the side took away.
    removed: HashSet<&'t [u8]>,
    /// The names that it declared, changed the terms of, or may have done away with.
    names: HashSet<&'t [u8]>,
    /// It changed the header of a subtype, which any code in that may rely on.
    pub changed_subtype: bool,
}

impl<'t> AffectedNames<'t> {
    /// Those of the side that is not `author`. `root` is the result's.
    pub fn against(author: Side, inputs: &'t Inputs<'_>, result: &'t Provenance<'t>, root: Node<'t>) -> Self {
        let (own, hunks) = (inputs.texts[author], &result.hunks[author]);
        let removed: HashSet<&[u8]> = hunks.iter().flat_map(|hunk| words(&own[hunk.before.clone()])).collect();
        let mut stakes = AffectedNames { removed, names: HashSet::default(), changed_subtype: false };
        stakes.note_declarations(root, hunks, |hunk| &hunk.after);
        // A member that is declared by setting it hides in a body.
        let has_hidden = root.source.grammar.has(Feature::DeclaresOnObject);
        match inputs.already_parsed(author).filter(|_| !has_hidden) {
            Some(source) => {
                stakes.note_declarations(source.root(), hunks, |hunk| &hunk.before);
                // A name that another file declares is at stake if it was replaced throughout, which
                // leaves fewer of it than there were. Comments may keep some.
                let added: HashSet<&[u8]> = hunks.iter().flat_map(|it| words(&result.text[it.after.clone()])).collect();
                let mut lost: HashSet<&[u8]> = &stakes.removed - &added;
                let mut survivors: HashMap<&[u8], u8> = HashMap::default();
                for word in sifted(inputs.texts[author.other()], &lost) {
                    if lost.contains(word) && *survivors.entry(word).and_modify(|count| *count += 1).or_insert(1) > 2 {
                        lost.remove(word);
                    }
                }
                stakes.names.extend(lost);
            }
            None => stakes.names.extend(&stakes.removed),
        }
        stakes
    }

    /// Notes the names whose terms some hunk touches, without looking into bodies.
    fn note_declarations(&mut self, root: Node<'t>, hunks: &[Hunk], part: fn(&Hunk) -> &Span) {
        let is_touched = |span: Span| {
            let next = hunks.partition_point(|hunk| part(hunk).end < span.start);
            hunks.get(next).is_some_and(|hunk| part(hunk).start <= span.end + 2)
        };
        let mut pending = vec![root];
        while let Some(parent) = pending.pop() {
            for node in parent.children_backwards().filter(|node| !node.is_token() && is_touched(node.span())) {
                pending.push(node);
                self.changed_subtype |= !node.rule().supertypes.is_empty() && is_touched(header(node));
                for declares in &node.rule().declares {
                    node.select_backwards(&declares.name, &mut |name| {
                        if is_touched(Declaration { node, name, declares, parent, conditional: false }.terms()) {
                            self.names.extend(words(name.text()));
                        }
                    });
                }
            }
        }
    }

    pub fn may_be_removed(&self, name: &[u8]) -> bool {
        words(name).all(|word| self.removed.contains(word))
    }

    pub fn may_be_at_stake(&self, name: &[u8]) -> bool {
        words(name).all(|word| self.names.contains(word))
    }

    pub fn any_in(&self, text: &[u8]) -> bool {
        words(text).any(|word| self.names.contains(word))
    }
}
