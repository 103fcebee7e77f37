//! Compiles a grammar file: pest's rules and the annotations in their doc comments.

use super::compiled::Grammar;
use super::error::GrammarError;
use super::header::Header;
use super::lineage::{GrammarFile, Lineage, Parents, WrittenGrammar};
use super::lower::{RuleIds, Undefined, lower};
use super::mistake::{Mistake, Unknown};
use super::program::RuleId;
use super::progress::{Stall, find_stall};
use super::resolve::resolve;
use super::written::Line;

/// Reads only the `Language` annotation, which says which files the grammar is for.
pub fn read_header(source: &str, file: &str) -> Result<Header, GrammarError> {
    GrammarFile { name: file.into(), text: source.into() }.header().map(|own| own.header)
}

/// Compiles and checks a grammar. `file` is the name that errors give.
pub fn compile(source: &str, file: &str, parents: &Parents<'_>) -> Result<Grammar, GrammarError> {
    let lineage = Lineage::of(GrammarFile { name: file.into(), text: source.into() }, parents)?;
    let outlines = lineage.outlines();
    let WrittenGrammar { definitions, rules: written, places } = lineage.contents(&outlines)?;
    let name = |rule: RuleId| written[rule.index() - 1].name;
    let blame = |rule: RuleId, mistake: Mistake| written[rule.index() - 1].at.blame(Some(name(rule)), mistake);
    let mut ids = RuleIds::default();
    for (number, rule) in (1..).zip(&written) {
        if ids.insert(rule.name, RuleId(number)).is_some() {
            return Err(blame(RuleId(number), Mistake::DefinedTwice));
        }
    }
    let program = lower(&definitions, &ids, &lineage.header.root).map_err(|Undefined { rule, name }| {
        blame(rule, Mistake::NoSuchRule(Unknown::among(name, ids.keys().copied())))
    })?;
    match find_stall(&program) {
        Some(Stall::EmptyRepetition(rule)) => Err(blame(rule, Mistake::EmptyRepetition)),
        Some(Stall::LeftRecursion(cycle)) => {
            let names = cycle.iter().map(|&rule| name(rule).to_owned());
            Err(blame(cycle[0], Mistake::LeftRecursion(names.collect())))
        }
        None => {
            let header = (lineage.header.clone(), Line { file, number: lineage.header_line });
            resolve(header, &written, &places, &ids, program)
        }
    }
}
