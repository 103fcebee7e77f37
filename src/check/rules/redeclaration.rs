//! A name that is declared twice where the language allows it once.
//!
//! Each side adds a local `total` to one method, or imports another `Date`.

use foldhash::HashMap;

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::{Evidence, Fault};
use crate::language::grammar::names::{Define, Mark, ScopeKind, Visible};
use crate::names::syntax::{defined_names, mark};
use crate::text::Span;
use crate::tree::Node;

struct Declared<'t> {
    define: &'t Define,
    node: Node<'t>,
    name: Node<'t>,
    /// The identities of the blocks around it, from the outermost, or else of its one scope.
    scopes: Vec<u64>,
}

impl Declared<'_> {
    /// A long declaration is shown by the line of its name.
    fn shown(&self) -> Span {
        let is_long = self.node.text().len() > 400 || self.define.visible() == Visible::Nowhere;
        if is_long { self.name.span() } else { self.node.span() }
    }

    fn is_nested(&self) -> bool {
        mark(self.node, self.define, Mark::Nested) == Some(true)
    }

    fn clashes_with(&self, earlier: &Self) -> bool {
        let in_reach = earlier.scopes == self.scopes || (self.is_nested() && self.scopes.starts_with(&earlier.scopes));
        let may_repeat = earlier.node.rule().key.is_some()
            && self.node.rule().repeats.iter().any(|path| !path.is_empty())
            && !self.node.has_unique_key()
            && !is_tolerated(self.node, self.define);
        let lists = |a: &Define, b: &Define| b.kind.as_ref().is_some_and(|kind| a.clashes.contains(kind));
        let kinds = lists(self.define, earlier.define) || lists(earlier.define, self.define);
        in_reach && kinds && earlier.name != self.name && !may_repeat
    }
}

fn is_tolerated(node: Node<'_>, define: &Define) -> bool {
    mark(node, define, Mark::Tolerated) == Some(true)
}

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    const MOST_COMPARED: usize = 100;
    let mut seen: HashMap<(u64, Vec<u8>), Vec<Declared<'_>>> = HashMap::default();
    let mut flaws = Vec::new();
    for site in survey.sites.iter().filter(|site| site.node.rule().defines_names()) {
        let Some(nearest) = survey.scopes_around(site).next() else { continue };
        // Blocks within one member share a table, so that nested declarations meet.
        let blocks = survey.scopes_around(site).take_while(|it| it.node.rule().scope == Some(ScopeKind::Block)).count();
        let around: Vec<_> = survey.scopes_around(site).take(blocks.max(1)).collect();
        let (node, outermost) = (site.node, around[around.len() - 1]);
        // Of two additions that start with the same line, a diff may show only one as new.
        let is_new = |define: &Define, name: &Node<'_>| is_tolerated(node, define) || (survey.is_changed)(&name.span());
        for (define, name) in defined_names(node).filter(|(define, name)| define.is_named() && is_new(define, name)) {
            let mut spelling = Vec::new();
            name.spell(&[], &mut spelling);
            let folded = if node.rule().ignore_case { spelling.to_ascii_lowercase() } else { spelling.clone() };
            let scopes: Vec<u64> = match site.parent.filter(|_| define.visible() == Visible::Nowhere) {
                Some(parent) => vec![parent.address() as u64],
                None => around.iter().rev().map(|it| it.identity).collect(),
            };
            let earlier = seen.entry((scopes[0], folded)).or_default();
            let declared = Declared { define, node, name, scopes };
            if let Some(first) = earlier.iter().rev().take(MOST_COMPARED).find(|it| declared.clashes_with(it)) {
                let reach = if declared.is_nested() { outermost } else { nearest }.node.span();
                let flaw = Flaw::new(
                    Fault::Redeclaration { name: spelling },
                    vec![first.shown(), declared.shown()],
                    first.node.span().start.min(reach.start)..reach.end,
                );
                let evidence = Evidence::proof_if(!is_tolerated(node, define));
                flaws.push(Flaw { evidence, ..flaw });
            }
            earlier.push(declared);
        }
    }
    flaws
}
