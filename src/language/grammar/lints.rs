//! What is probably wrong in a grammar that loads. None of it is an error, since such files have always loaded.

use foldhash::HashSet;

use super::compiled::Grammar;
use super::contents::Contents;
use super::error::GrammarError;
use super::program::{Atomicity, RuleId};
use super::rule::{Rule, Step};

/// `source` is the text of the grammar's own file.
pub fn lints(grammar: &Grammar, source: &str) -> Vec<GrammarError> {
    let mut found = Vec::new();
    for (line, text) in (1..).zip(source.lines()) {
        let comment = text.trim().strip_prefix("//").unwrap_or_default().trim_start();
        let word = comment.split('(').next().unwrap_or_default();
        let sign = match word {
            "Terminal" | "NonTerminal" => "///",
            "Place" | "Change" | "Preset" if word != comment => "//!",
            _ => continue,
        };
        let message = format!("this annotation is behind `//`, so it is a comment; write `{sign}`");
        found.push(GrammarError::new(&grammar.file, line, None, message));
    }
    // Some paths go into what a `structure` rule makes.
    let of = |(id, rule): (RuleId, &Rule)| Contents::of(&grammar.program, rule.structure.unwrap_or(id));
    let contents: Vec<Contents> = grammar.parsed_rules().map(of).collect();
    let is_own = |rule: &Rule| {
        let line = source.lines().nth((rule.line as usize).saturating_sub(1)).unwrap_or_default();
        line.contains(&rule.name)
    };
    for (id, rule) in grammar.parsed_rules().filter(|(_, rule)| is_own(rule)) {
        let own = &contents[id.index()];
        let mut note = |text| found.push(GrammarError::new(&grammar.file, rule.line as usize, Some(&rule.name), text));
        if let Some(separator) = rule.separator.as_ref().filter(|it| !own.may_have_token(&grammar.program, it)) {
            note(format!("the rule has no token `{separator}`, which is given as its separator"));
        }
        let parts = [&rule.head, &rule.tail, &rule.keep_order, &rule.barriers].into_iter().flatten();
        for part in parts.filter(|part| !own.rules.contains(part)) {
            note(format!("`{}` is never one of its children", grammar.rule(*part).name));
        }
        for (_, text, path) in grammar.paths.iter().filter(|(from, ..)| *from == id) {
            if !can_match(grammar, &contents, id, path) {
                note(format!("the path `{text}` can never match"));
            }
        }
    }
    found.sort_by(|a, b| (a.line, &a.message).cmp(&(b.line, &b.message)));
    found.dedup();
    found
}

fn can_match(grammar: &Grammar, contents: &[Contents], rule: RuleId, path: &[Step]) -> bool {
    let program = &*grammar.program;
    let makes_node = |rule: &RuleId| {
        let callee = program.callees[rule.index()];
        callee.makes != RuleId::TOKEN && !matches!(callee.atomicity, Atomicity::Silent | Atomicity::Trivia)
    };
    let children = |parents: &HashSet<RuleId>| -> HashSet<RuleId> {
        parents.iter().flat_map(|parent| &contents[parent.index()].rules).copied().filter(makes_node).collect()
    };
    let mut reached = HashSet::from_iter([rule]);
    for step in path {
        reached = match step {
            Step::Child(rule) => children(&reached).into_iter().filter(|it| it == rule).collect(),
            Step::Text(text) if reached.iter().any(|it| contents[it.index()].may_have_token(program, text)) => {
                return true;
            }
            Step::Any | Step::Text(_) => children(&reached),
            Step::Deep | Step::Named(_) => {
                let wider = |known: &HashSet<RuleId>| Some(known | &children(known)).filter(|more| more != known);
                std::iter::successors(Some(reached), wider).last().unwrap_or_default()
            }
        };
    }
    !reached.is_empty()
}
