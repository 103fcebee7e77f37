//! Flaws that show in one file alone: syntax errors, duplicates and falling through. One is the
//! merge's fault if neither side has it.

use foldhash::{HashMap, HashMapExt, HashSet};

use super::{Finding, Provenance};
use crate::grammar::{Children, Declares, Hiding, Origin, Scope};
use crate::inputs::Inputs;
use crate::language::Language;
use crate::outcome::ConflictKind;
use crate::sides::Side;
use crate::text::words::{Bag, words};
use crate::text::{self, Span, excerpt};
use crate::tree::{Failure, Key, Node, Source};

struct Flaw {
    kind: ConflictKind,
    /// Equal for the same flaw in another version.
    reason: String,
    spans: Vec<Span>,
    /// Where a side would have the same flaw.
    context: Span,
}

pub fn brought_by_merge(inputs: &Inputs<'_>, merged: &Source<'_>, result: &Provenance<'_>) -> Vec<Finding> {
    let mut flaws =
        Search::run(inputs.language, merged, &|span| result.touched_by_any(span), &|span| result.touched_by_both(span));
    for side in Side::BRANCHES {
        if flaws.is_empty() {
            break;
        }
        let Ok(source) = inputs.parsed(side) else { return Vec::new() };
        let mut contexts: Vec<Span> = flaws.iter().map(|flaw| result.in_side(side, &flaw.context)).collect();
        contexts.sort_by_key(|context| (context.start, context.end));
        contexts.dedup();
        let wanted = |span: &Span| contexts.iter().any(|context| text::touch(context, span));
        let own = Search::run(inputs.language, source, &wanted, &wanted);
        let reasons: HashSet<&str> = own.iter().map(|flaw| flaw.reason.as_str()).collect();
        flaws.retain(|flaw| {
            let is_broken =
                |own: &Flaw| own.kind == flaw.kind && text::touch(&own.context, &result.in_side(side, &flaw.context));
            match flaw.kind {
                ConflictKind::Syntax => !own.iter().any(is_broken),
                _ => !reasons.contains(flaw.reason.as_str()),
            }
        });
    }
    flaws.into_iter().map(|flaw| Finding::new(flaw.kind, flaw.reason, flaw.spans)).collect()
}

/// A declaration that was met, with the scopes around it from the outermost.
struct Met<'t> {
    declares: &'t Declares,
    node: Node<'t>,
    scopes: Vec<u64>,
}

struct Search<'a, 't> {
    language: &'a Language,
    /// Which nodes to look at.
    wanted: &'a dyn Fn(&Span) -> bool,
    /// Which terminals to parse further.
    wanted_deep: &'a dyn Fn(&Span) -> bool,
    scopes: Vec<(u64, Node<'t>)>,
    keys: HashMap<(u64, Key), Span>,
    names: HashMap<(u64, Vec<u8>), Vec<Met<'t>>>,
    flaws: Vec<Flaw>,
}

impl<'a, 't> Search<'a, 't> {
    fn run(
        language: &'a Language,
        source: &'t Source<'t>,
        wanted: &'a dyn Fn(&Span) -> bool,
        wanted_deep: &'a dyn Fn(&Span) -> bool,
    ) -> Vec<Flaw> {
        let (keys, names) = (HashMap::new(), HashMap::new());
        let mut search = Search { language, wanted, wanted_deep, scopes: Vec::new(), keys, names, flaws: Vec::new() };
        search.visit(source.root(), 0, false);
        search.flaws
    }

    fn report(&mut self, kind: ConflictKind, reason: String, spans: Vec<Span>, context: Span) {
        self.flaws.push(Flaw { kind, reason, spans, context });
    }

    /// `path` stands for the keys of the nodes around, so that the parts of one type share it.
    fn visit(&mut self, node: Node<'t>, mut path: u64, parent_is_keyed: bool) {
        self.declare(node);
        let rule = node.rule();
        if node.is_leaf() {
            if (rule.error || rule.structure.is_some()) && (self.wanted_deep)(&node.span()) {
                match node.try_deep() {
                    Ok(deep) if !rule.error => self.visit(deep, path, false),
                    Err(error) if error.failure != Failure::Syntax => {}
                    _ => self.report(
                        ConflictKind::Syntax,
                        "this would not parse".to_owned(),
                        vec![node.span()],
                        node.span(),
                    ),
                }
            }
            return;
        }
        let shared = parent_is_keyed && rule.scope == Some(Scope::Members);
        let identity = if shared { path } else { node.address() as u64 };
        match node.key() {
            Some(key) => path = text::mix(path, text::hash(&key.text)),
            None if rule.scope.is_some() => path = identity,
            None => {}
        }
        self.scopes.extend(rule.scope.map(|_| (identity, node)));
        let mut children: Vec<Node<'t>> =
            node.children_backwards().filter(|child| !child.is_token() && (self.wanted)(&child.span())).collect();
        children.reverse();
        if rule.children == Children::Unordered && (shared || children.len() > 1) {
            self.compare_siblings(node, identity, &children);
        }
        if rule.is_list() && (self.wanted_deep)(&node.span()) {
            self.find_fall_throughs(node);
            self.find_doubled_statements(node, &children);
        }
        children.into_iter().for_each(|child| self.visit(child, path, rule.key.is_some()));
        self.scopes.truncate(self.scopes.len() - usize::from(rule.scope.is_some()));
    }

    fn compare_siblings(&mut self, list: Node<'t>, identity: u64, children: &[Node<'t>]) {
        const MOST_COMPARED: usize = 50;
        let mut keyless: Vec<(Node<'t>, Bag)> = Vec::new();
        for &child in children {
            if let Some(key) = child.unique_key() {
                let name = child.label().unwrap_or_else(|| child.rule().name.replace('_', " "));
                if let Some(first) = self.keys.insert((identity, key), child.span()) {
                    let context = first.start.min(list.span().start)..list.span().end;
                    self.report(
                        ConflictKind::Duplicate,
                        format!("`{name}` would be there twice"),
                        vec![first, child.span()],
                        context,
                    );
                }
            } else if let Some(similarity) = child.rule().never_doubled().filter(|_| keyless.len() < MOST_COMPARED) {
                let content = Bag::of(child.text());
                if let Some((first, _)) = keyless
                    .iter()
                    .find(|(other, bag)| other.rule_id() == child.rule_id() && bag.similarity(&content) >= similarity)
                {
                    let reason = format!("there would be two of the same {}", child.rule().name.replace('_', " "));
                    self.report(ConflictKind::Duplicate, reason, vec![first.span(), child.span()], list.span());
                }
                keyless.push((child, content));
            }
        }
        if let Some(set) = self.language.set_of(list.rule()) {
            let members: Vec<&[u8]> = list.children_backwards().map(Node::text).collect();
            if let Some(reason) = set.contradiction(&members) {
                self.report(ConflictKind::Duplicate, reason, vec![list.span()], list.span());
            }
        }
    }

    fn declare(&mut self, node: Node<'t>) {
        let Some(&(_, scope)) = self.scopes.last() else { return };
        for declares in node.rule().declares.iter().filter(|declares| declares.origin != Origin::Wildcard) {
            // Blocks within one member share a table, so that nested declarations meet.
            let blocks =
                self.scopes.iter().rev().take_while(|(_, scope)| scope.rule().scope == Some(Scope::Block)).count();
            let around = &self.scopes[self.scopes.len() - blocks.max(1)..];
            let (scopes, outermost): (Vec<u64>, _) =
                (around.iter().map(|(identity, _)| *identity).collect(), around[0].1);
            for name in node.select(&declares.name).into_iter().filter(|name| (self.wanted)(&name.span())) {
                let mut spelling = Vec::new();
                name.spell(&[], &mut spelling);
                let shown = excerpt(&spelling);
                let met = self.names.entry((scopes[0], spelling)).or_default();
                let clashes = |earlier: &&Met<'t>| {
                    let in_reach = earlier.scopes == scopes
                        || (declares.hiding == Hiding::Forbidden && scopes.starts_with(&earlier.scopes));
                    let may_repeat = earlier.node.rule().key.is_some()
                        && node.rule().repeats.iter().any(|path| !path.is_empty())
                        && node.unique_key().is_none();
                    let kinds = declares.clashes.contains(&earlier.declares.kind)
                        || earlier.declares.clashes.contains(&declares.kind);
                    in_reach && kinds && earlier.node != node && !may_repeat
                };
                let first = met.iter().rev().take(100).find(clashes).map(|earlier| earlier.node.span());
                met.push(Met { declares, node, scopes: scopes.clone() });
                if let Some(first) = first {
                    let context = if declares.hiding == Hiding::Forbidden { outermost } else { scope }.span();
                    let context = first.start.min(context.start)..context.end;
                    let line = |span: Span| if span.len() > 400 { span.start..span.start + 1 } else { span };
                    self.report(
                        ConflictKind::Duplicate,
                        format!("`{shown}` would be declared twice"),
                        vec![line(first), line(node.span())],
                        context,
                    );
                }
            }
        }
    }

    /// A statement that both sides added or moved, to different places of one block.
    fn find_doubled_statements(&mut self, list: Node<'t>, children: &[Node<'t>]) {
        let is_distinctive = |node: &&Node<'t>| node.is_statement() && words(node.text()).nth(2).is_some();
        let mut seen: HashMap<&[u8], Span> = HashMap::new();
        for child in children.iter().filter(is_distinctive) {
            if let Some(first) = seen.insert(child.text(), child.span()) {
                let reason = format!("`{}` would be there twice", excerpt(child.text()));
                self.report(ConflictKind::Content, reason, vec![first, child.span()], list.span());
            }
        }
    }

    fn find_fall_throughs(&mut self, list: Node<'t>) {
        let mut next: Option<Node<'t>> = None;
        for node in list.children_backwards().filter(|node| !node.is_token()) {
            if let Some(next) = next.filter(|_| node.falls_through()) {
                let [from, into] = [node, next].map(|node| node.label().unwrap_or_else(|| excerpt(node.text())));
                let span = node.span().start..next.span().end;
                self.report(
                    ConflictKind::Order,
                    format!("`{from}` would fall through into `{into}`"),
                    vec![span],
                    list.span(),
                );
            }
            // A label alone leads to the next code.
            let has_code = node
                .children_backwards()
                .next()
                .is_some_and(|body| body.subtree().any(|it| it.is_leaf() && !it.is_token()));
            next = if has_code || !node.falls_through() { Some(node) } else { next };
        }
    }
}
