//! The check of names for a lone file: a project whose other files are unknown.

use std::cell::RefCell;
use std::path::Path;
use std::sync::Arc;

use super::scene::{Direction, Scene, places};
use super::{comparison, inheritance, unused};
use crate::check::context::CheckContext;
use crate::document::Finding;
use crate::language::grammar::names::Sort;
use crate::names::files::{FileStore, SourceFile, Version};
use crate::names::resolver::Resolver;
use crate::names::summary::FocusWords;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{self, Span};

pub fn in_file(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    let mut wanted: Vec<Span> = context.additions.iter().flat_map(|it| it.at_risk.iter().cloned()).collect();
    let unused = unused::candidates(context);
    if wanted.is_empty() && unused.is_empty() {
        return Vec::new();
    }
    text::join(&mut wanted);
    let (grammar, path) = (&context.inputs.language.grammar, Path::new(""));
    let store = FileStore::lone(grammar, context.inputs.texts, context.result.text);
    let focus = Some(&focus(context, &wanted));
    let trees = |version, file: &Arc<SourceFile>, wanted: &[Span]| {
        let locator = if let Version::Of(side) = version { context.version(side)? } else { &context.merged };
        Some(file.with_uses_from(locator.root.source, wanted, focus))
    };
    let Some(file) = store.file(Version::Merged, path) else { return Vec::new() };
    let (unit, family) = (&file.with_uses_from(context.merged.root.source, &wanted, focus), file.dialect.family());
    let resolver = |version| Resolver::new(&store, version, family, &[]);
    let (merged, sides) = (resolver(Version::Merged), Side::BRANCHES.map(|side| resolver(Version::Of(side))));
    let mut findings = Vec::new();
    for (index, additions) in context.additions.iter().enumerate() {
        let (writer, affected, own, other) = (additions.author, &additions.affected, &sides[index], &sides[1 - index]);
        let direction = &Direction {
            store: &store,
            family,
            writer,
            affected,
            merged: &merged,
            own,
            other,
            successors: RefCell::default(),
            replacements: RefCell::default(),
        };
        let (places, shared) = (&places(&context.counterparts[writer]), &additions.shared);
        let scene = Scene {
            direction,
            unit,
            result: context.result,
            places,
            written: path,
            shared,
            trees: Some(&trees),
            mentions: RefCell::default(),
        };
        if !additions.at_risk.is_empty() {
            findings.extend(comparison::find(&scene).into_iter().chain(inheritance::find(&scene)));
        }
        findings.extend(unused.iter().filter(|_| index == 0).filter_map(|name| unused::find(context, &scene, name)));
    }
    findings
}

/// The words that the names at `wanted` may lead to: those of the functions around them, and of the changed definitions. A
/// summary of these alone is many times cheaper than one of the whole file.
fn focus(context: &CheckContext<'_, '_>, wanted: &[Span]) -> FocusWords {
    let mut places = wanted.to_vec();
    for span in wanted {
        context.merged.walk(span, &mut |path| {
            let node = path[path.len() - 1];
            let is_function = node.rule().structure.is_some()
                || (node.rule().deferred && node.rule().defines.iter().all(|it| it.sort != Sort::Type));
            places.extend(is_function.then(|| node.span()));
            !is_function
        });
    }
    text::join(&mut places);
    let generators = context.inputs.language.grammar.header.modules().generators.iter().map(String::as_bytes);
    let texts = places.into_iter().map(|it| &context.result.text[it]).chain(generators);
    let defined = context.additions.iter().flat_map(|it| it.affected.defined.iter().copied());
    texts.flat_map(words).map(text::hash).chain(defined).collect()
}
