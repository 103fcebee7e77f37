//! Two siblings whose keys differ only by a qualifier that the file may leave out.
//!
//! Left imports `shop.Priced` and adds `Priced` to the interfaces of a class. Right adds `shop.Priced` to them.

use foldhash::HashMap;

use crate::check::flaws::Flaw;
use crate::check::survey::Survey;
use crate::document::Fault;
use crate::language::grammar::names::Sort;
use crate::names::summary::{Definition, FocusWords, Summary, summarise};
use crate::names::syntax::defines;
use crate::text;
use crate::text::words::{is_word_byte, words};
use crate::tree::{Key, Node};

/// A key is compared with no more of the earlier ones that end in the same word.
const MOST_COMPARED: usize = 50;

pub fn find(survey: &Survey<'_, '_>) -> Vec<Flaw> {
    // Only the definitions of one name matter, and a summary of those is far cheaper than one of the file.
    let summary_of =
        |name: &[u8]| summarise(survey.tree.root.source, &[], Some(&FocusWords::from_iter([text::hash(name)])));
    let mut flaws = Vec::new();
    for site in survey.crowded_sets() {
        let mut by_last_word: HashMap<Vec<u8>, Vec<(Key, Node<'_>)>> = HashMap::default();
        // The path of an import is not sought through the other imports.
        let children =
            site.changed.iter().filter(|it| defines(**it).all(|it| !matches!(it.sort, Sort::Import | Sort::Imports)));
        for (key, child) in children.filter_map(|child| Some((child.unique_key()?, *child))) {
            let earlier = by_last_word.entry(words(&key.text).last().unwrap_or_default().to_vec()).or_default();
            let flaw = |(other, first): &(Key, Node<'_>)| {
                let (short, long) = if other.text.len() < key.text.len() { (other, &key) } else { (&key, other) };
                let (qualifier, name) = qualifier(&short.text, &long.text)?;
                (short.namespace == long.namespace && is_implied(&summary_of(name), &qualifier, name)).then(|| {
                    let label = String::from_utf8_lossy(&long.text).into_owned();
                    Flaw::new(Fault::DuplicateKey { label }, vec![first.span(), child.span()], site.node.span())
                })
            };
            flaws.extend(earlier.iter().rev().take(MOST_COMPARED).find_map(flaw));
            earlier.push((key, child));
        }
    }
    flaws
}

/// If `long` is `short` with words and signs put before one of its words: those words, and that one.
fn qualifier<'k>(short: &'k [u8], long: &'k [u8]) -> Option<(Vec<&'k [u8]>, &'k [u8])> {
    let length = long.len() - short.len();
    let shared = short.iter().zip(long).take_while(|(a, b)| a == b).count();
    let start = short[..shared].iter().rposition(|it| !is_word_byte(*it)).map_or(0, |at| at + 1);
    let (inserted, rest) = long[start..].split_at(length);
    let is_joined = inserted.last().is_some_and(|it| !is_word_byte(*it)) && !inserted.contains(&b' ');
    let name = words(rest).next().filter(|name| is_joined && rest == &short[start..] && rest.starts_with(name))?;
    Some((words(inserted).collect::<Vec<_>>(), name)).filter(|(qualifier, _)| !qualifier.is_empty())
}

/// Whether `name` alone means the same as after `qualifier`: by its import, by a wildcard, or in that very namespace.
fn is_implied(summary: &Summary, qualifier: &[&[u8]], name: &[u8]) -> bool {
    let path = |import: &Definition| -> Vec<Vec<u8>> {
        let (package, own) = import.origin.split_at(import.package_length);
        words(package).chain(words(own)).map(<[u8]>::to_vec).collect()
    };
    let ends_with = |path: Vec<Vec<u8>>, end: &[&[u8]]| path.iter().rev().take(end.len()).eq(end.iter().rev());
    let named = |name: &str| summary.named(name).iter().map(|&id| &summary.definitions[id]);
    let mut namesakes = named(&String::from_utf8_lossy(name)).filter(|it| it.owner.is_none());
    match namesakes.next() {
        Some(import) if import.is_import() => ends_with(path(import), &[qualifier, &[name]].concat()),
        None if named("").any(|it| it.is_import() && ends_with(path(it), qualifier)) => true,
        _ => summary.module_at(0).iter().map(String::as_bytes).eq(qualifier.iter().copied()),
    }
}
