//! Reads a grammar file: pest's rules and the annotations in their doc comments.

use super::annotation::{FORMAT, Header, Version, from_ron};
use super::definition::Docs;
use super::error::GrammarError;
use super::lower::{RuleIds, Undefined, lower};
use super::mistake::{Mistake, Unknown};
use super::outline::Outline;
use super::program::RuleId;
use super::progress::{Stall, find_stall};
use super::reader;
use super::resolve::resolve;
use super::rule::Grammar;
use super::written::{annotation_text, with_annotation};

/// No file of this size has more rules than a [`RuleId`] can number.
const LARGEST_FILE: usize = 256 << 10;

fn header_and_line(source: &str, file: &str) -> Result<(Header, usize), GrammarError> {
    let lines = (1..).zip(source.trim_start_matches('\u{FEFF}').lines());
    let docs: Docs<'_> =
        lines.filter_map(|(line, text)| Some((line, text.trim_start().strip_prefix("//!")?))).collect();
    let (text, line) = annotation_text(&docs).ok_or_else(|| GrammarError::new(file, 1, None, Mistake::NoHeader))?;
    if let Some(Version { format }) = from_ron(&text).ok().filter(|it: &Version| !(1..=FORMAT).contains(&it.format)) {
        return Err(GrammarError::new(file, line, None, Mistake::GrammarFormat { found: format, read: FORMAT }));
    }
    Ok((from_ron(&text).map_err(|error| GrammarError::from_ron(file, line, None, &error))?, line))
}

/// Reads only the `Language` annotation, which says which files the grammar is for.
pub fn read_header(source: &str, file: &str) -> Result<Header, GrammarError> {
    header_and_line(source, file).map(|(header, _)| header)
}

/// Compiles and checks a grammar. `file` is the name that errors give.
pub fn compile(source: &str, file: &str) -> Result<Grammar, GrammarError> {
    let source = source.trim_start_matches('\u{FEFF}');
    let (header, header_line) = header_and_line(source, file)?;
    if source.len() > LARGEST_FILE {
        return Err(GrammarError::new(file, 1, None, Mistake::TooLarge { bytes: LARGEST_FILE }));
    }
    let outline = Outline::of(source);
    let (definitions, last_docs) = reader::read(&outline, file)?;
    if let Some((_, line)) = annotation_text(&last_docs) {
        return Err(GrammarError::new(file, line, None, Mistake::StrayAnnotation));
    }
    let written = definitions.iter().map(|rule| with_annotation(rule, file)).collect::<Result<Vec<_>, _>>()?;
    let name = |rule: RuleId| written[rule.index() - 1].name;
    let blame = |rule: RuleId, mistake: Mistake| {
        GrammarError::new(file, written[rule.index() - 1].line, Some(name(rule)), mistake)
    };
    let mut ids = RuleIds::default();
    for (number, rule) in (1..).zip(&written) {
        if ids.insert(rule.name, RuleId(number)).is_some() {
            return Err(blame(RuleId(number), Mistake::DefinedTwice));
        }
    }
    let program = lower(&definitions, &ids, &header.root).map_err(|Undefined { rule, name }| {
        blame(rule, Mistake::NoSuchRule(Unknown::among(name, ids.keys().copied())))
    })?;
    match find_stall(&program) {
        Some(Stall::EmptyRepetition(rule)) => Err(blame(rule, Mistake::EmptyRepetition)),
        Some(Stall::LeftRecursion(cycle)) => {
            let names = cycle.iter().map(|&rule| name(rule).to_owned());
            Err(blame(cycle[0], Mistake::LeftRecursion(names.collect())))
        }
        None => resolve(file, (header, header_line), &written, &ids, program),
    }
}
