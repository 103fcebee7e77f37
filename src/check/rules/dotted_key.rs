//! Two dotted keys that define one thing, though they are no siblings or are spelt otherwise.
//!
//! Left adds `tool.name = "a"` at the top of a TOML file, and right adds a table `[tool]`.

use foldhash::HashMap;

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::language::grammar::Feature;
use crate::text::{hash, mix};
use crate::tree::Node;

/// A full name, as a hash of its parts.
type Name = u64;

#[derive(Default)]
struct Names<'t> {
    defined: Vec<(Name, Node<'t>)>,
    /// The names that a longer key leads through.
    passed: Vec<(Name, Node<'t>)>,
    /// For a key that may repeat, its latest instance, from which longer keys go on.
    instances: HashMap<Name, Name>,
}

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    if !survey.language.grammar.has(Feature::Dotted) {
        return Vec::new();
    }
    let (root, mut names) = (survey.tree.root, Names::default());
    names.gather(root, 0);
    let mut first = HashMap::default();
    let mut clashes: Vec<(Node<'_>, Node<'_>)> = Vec::new();
    for &(name, node) in &names.defined {
        // Siblings with one key have a rule of their own.
        clashes.extend(first.insert(name, node).filter(|other| other.key() != node.key()).map(|other| (other, node)));
    }
    // One table may lie in another, but a value is whole, and its key makes the tables that it leads through.
    let passages = names.passed.iter().filter_map(|(name, node)| Some((*first.get(name)?, *node)));
    clashes.extend(passages.filter(|(owner, node)| !(owner.rule().is_list() && node.rule().is_list())));
    let flaw = |(owner, node): (Node<'_>, Node<'_>)| {
        let label = owner.label().unwrap_or_default();
        let mut spans = vec![owner.span(), node.span()];
        spans.sort_by_key(|span| span.start);
        Flaw::new(Fault::DuplicateKey { label }, spans, root.span())
    };
    clashes.into_iter().map(flaw).collect()
}

impl<'t> Names<'t> {
    fn gather(&mut self, node: Node<'t>, mut name: Name) {
        let rule = node.rule();
        if rule.dotted {
            let keys = rule.key.iter().flatten().flat_map(|path| node.select(path));
            let parts = keys.flat_map(Node::subtree).filter(|part| part.is_leaf() && !part.is_token());
            for (index, part) in parts.enumerate() {
                self.passed.extend((index > 0).then_some((name, node)));
                let mut spelling = Vec::new();
                part.spell(&[], &mut spelling);
                name = mix(self.instances.get(&name).copied().unwrap_or(name), hash(&spelling));
            }
            if node.has_any(&rule.repeats) {
                self.instances.insert(name, node.address() as Name);
            } else {
                self.defined.push((name, node));
            }
        }
        for child in node.children().into_iter().filter(|child| !child.is_leaf()) {
            // What stands in an element of an array has no name from outside.
            let is_element = rule.is_list() && rule.separator.is_some() && !child.rule().dotted;
            self.gather(child, if is_element { child.address() as Name } else { name });
        }
    }
}
