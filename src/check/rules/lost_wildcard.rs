//! A new name that nothing declares, after the other side removed an import of any name.
//!
//! Left narrows `java.util.*` to the `List` that it knows of, and right begins to use `Map`. The name
//! may also come from another such import, or from the file's own package, if others do.

use foldhash::HashSet;

use crate::check::exam::CheckContext;
use crate::check::finding::{Evidence, Fault, Finding};
use crate::language::grammar::{Feature, Uses};
use crate::names::{Declaration, Resolver, Use};
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{Span, lines};
use crate::tree::Source;

pub fn find(exam: &CheckContext<'_, '_>) -> Vec<Finding> {
    if !exam.inputs.language.grammar.has(Feature::DeclaresWildcard) {
        return Vec::new();
    }
    Side::BRANCHES
        .into_iter()
        .filter(|&author| may_have_lost_one(exam, author))
        .flat_map(|it| of(exam, it))
        .flatten()
        .collect()
}

/// Whether a line that the other side removed above the first function is such an import. Parsing those
/// lines alone is much cheaper than parsing a version.
fn may_have_lost_one(exam: &CheckContext<'_, '_>, author: Side) -> bool {
    const MOST_LINES: usize = 200;
    let (names, own) = (&exam.names, exam.inputs.texts[author]);
    let code_start =
        names.root.subtree().find(|node| node.rule().deferred).map_or(usize::MAX, |node| node.span().start);
    let hunks = exam.result.hunks[author].iter().take_while(|hunk| hunk.after.start <= code_start);
    let removed = hunks.flat_map(|hunk| lines(&own[hunk.before.clone()]));
    removed.take(MOST_LINES).any(|line| {
        let source = Source::parse(line.trim_ascii(), names.root.source.grammar);
        source.is_ok_and(|source| !Resolver::new(&source).wildcards().is_empty())
    })
}

fn of<'t>(exam: &CheckContext<'t, '_>, author: Side) -> Option<Vec<Finding>> {
    let (own, names, other) = (exam.names_of(author)?, &exam.names, author.other());
    let package = |names: &Resolver<'t>, it: &Declaration<'t>| names.symbol(it).package().map(<[u8]>::to_vec);
    let (before, now) = (own.wildcards(), names.wildcards());
    let modules = |names: &Resolver<'t>, all: &[Declaration<'t>]| {
        all.iter().map(|it| names.symbol(it).module).collect::<Vec<_>>()
    };
    let (old_modules, new_modules) = (modules(own, &before), modules(names, &now));
    // One that took its place, or that the author added, explains a new name as well.
    let has_new = now.iter().any(|it| exam.result.touched_by(author, &it.name.span()))
        || new_modules.iter().any(|module| !old_modules.contains(module));
    let lost = before.iter().zip(&old_modules).filter(|(_, module)| !new_modules.contains(module));
    let lost: Vec<&Declaration<'t>> = lost.map(|(it, _)| it).filter(|_| !has_new).collect();

    let known: HashSet<&[u8]> = words(exam.inputs.texts[other]).collect();
    let predeclared = &names.root.source.grammar.header.predeclared;
    let is_undeclared = |names: &Resolver<'t>, used: &Use<'t>| {
        !(used.uses.qualified || used.uses.member || used.uses.on_operand)
            && lost.iter().any(|wildcard| used.is_related_to(wildcard.declares))
            && predeclared.iter().all(|name| name.as_bytes() != used.name)
            && names.meaning(used).is_none()
    };
    let hunks = exam.result.hunks[other].iter().filter(|_| !lost.is_empty());
    let is_novel = |_: &Uses, name: &Span| !known.contains(&exam.result.text[name.clone()]);
    let mut strangers: Vec<_> = hunks.flat_map(|hunk| names.uses_in(&hunk.after, &is_novel)).collect();
    strangers.retain(|used| is_undeclared(names, used));
    strangers.first()?;
    let theirs = exam.names_of(other)?;
    let mut peers = theirs.uses_in(&theirs.root.span(), &|uses, _| !uses.qualified);
    peers.retain(|used| is_undeclared(theirs, used));

    let imports = names
        .members(names.root)
        .into_iter()
        .filter(|it| it.is_import() && exam.result.touched_by(other, &it.name.span()));
    let imports: Vec<_> = imports.map(|it| (package(names, &it), it)).collect();
    let is_capital = |name: &[u8]| name.first().is_some_and(u8::is_ascii_uppercase);
    let finding = |used: &Use<'t>| {
        let candidates = lost.iter().filter(|wildcard| used.is_related_to(wildcard.declares));
        // The names that were put in its place show what sort of thing the import gave.
        let was_narrowed = |wildcard: &&&Declaration<'t>| {
            let from = package(own, wildcard);
            imports.iter().any(|(package, it)| *package == from && is_capital(it.name.text()) == is_capital(used.name))
        };
        let has_other_source = !now.is_empty() || peers.iter().any(|it| is_capital(it.name) == is_capital(used.name));
        let (wildcard, evidence) = match candidates.clone().find(was_narrowed) {
            Some(wildcard) => (wildcard, Evidence::proof_if(!has_other_source)),
            None if has_other_source => return None,
            None => (candidates.clone().next()?, Evidence::Suspicion),
        };
        let import = [wildcard.node, wildcard.parent].into_iter().find(|it| !it.is_leaf())?.text().to_vec();
        Some(
            Finding::at(Fault::LostWildcard { author, name: used.name.to_vec(), import }, used.span.clone())
                .on(evidence),
        )
    };
    // One tells the story.
    Some(strangers.iter().filter_map(finding).min_by_key(|finding| finding.evidence).into_iter().collect())
}
