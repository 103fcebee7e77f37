//! What is probably wrong in a grammar that loads. None of it is an error, since such files have always loaded.

use std::collections::BTreeSet;

use crate::language::grammar::{Atomicity, Grammar, Op, Path, Rule, RuleId, Step};

/// Each doubt, with its line. `source` is the text of the grammar's own file.
pub fn doubts(grammar: &Grammar, source: &str) -> Vec<String> {
    let mut found: Vec<(usize, String)> = Vec::new();
    for (line, text) in (1..).zip(source.lines()) {
        let comment = text.trim().strip_prefix("//").unwrap_or_default().trim_start();
        let word = comment.split('(').next().unwrap_or_default();
        let sign = match word {
            "Terminal" | "NonTerminal" => "///",
            "Place" if word != comment => "//!",
            _ => continue,
        };
        found.push((line, format!("this annotation is behind `//`, so it is a comment; write `{sign}`")));
    }
    let contents: Vec<Contents> = (0..grammar.parsed_rule_count()).map(|rule| Contents::of(grammar, rule)).collect();
    let is_own = |rule: &Rule| {
        let line = source.lines().nth((rule.line as usize).saturating_sub(1)).unwrap_or_default();
        grammar.header.extends.is_empty() || line.contains(&rule.name)
    };
    for (id, rule) in grammar.parsed_rules().map(|(id, rule)| (id.index(), rule)).filter(|(_, rule)| is_own(rule)) {
        let mut doubt = |text: String| found.push((rule.line as usize, format!("in rule `{}`: {text}", rule.name)));
        if let Some(separator) = rule.separator.as_ref().filter(|it| !contents[id].may_spell(it)) {
            doubt(format!("the rule has no token `{separator}`, which is given as its separator"));
        }
        for part in [&rule.head, &rule.tail, &rule.keep_order, &rule.barriers].into_iter().flatten() {
            if !contents[id].rules.contains(&part.index()) {
                doubt(format!("`{}` is never one of its children", grammar.rule(*part).name));
            }
        }
        for path in paths(rule).filter(|path| !can_match(&contents, id, path)) {
            doubt(format!("the path `{}` can never match", spell(grammar, path)));
        }
    }
    found.sort();
    found.dedup();
    found.into_iter().map(|(line, text)| format!("{}:{line}: {text}", grammar.file)).collect()
}

/// What the children of a rule's nodes may be.
#[derive(Default)]
struct Contents {
    rules: BTreeSet<usize>,
    tokens: Vec<Vec<u8>>,
    /// Some token is no fixed text.
    has_free_token: bool,
}

impl Contents {
    fn of(grammar: &Grammar, rule: usize) -> Contents {
        let (program, mut contents) = (&grammar.program, Contents::default());
        let callee = program.callees[rule];
        // Each operation, and whether the tokens that it makes are children.
        let mut pending = Vec::from_iter((callee.atomicity != Atomicity::Atomic).then_some((callee.body, true)));
        let mut seen = BTreeSet::new();
        while let Some((id, is_own)) = pending.pop() {
            match program.ops[id as usize].0 {
                _ if !seen.insert((id, is_own)) => {}
                Op::Call(called) => match program.callees[called.index()] {
                    callee if callee.atomicity == Atomicity::Trivia => {}
                    callee if callee.atomicity == Atomicity::Silent || callee.makes == RuleId::TOKEN => {
                        pending.push((callee.body, is_own));
                    }
                    callee => {
                        contents.rules.insert(called.index());
                        let gives_way = callee.transparent && callee.atomicity != Atomicity::Atomic;
                        pending.extend(gives_way.then_some((callee.body, false)));
                    }
                },
                Op::And(_) | Op::Not(_) => {}
                Op::Literal { start, length } | Op::Insensitive { start, length } if is_own => {
                    contents.tokens.push(program.literal(start, length).to_vec());
                }
                Op::Set(set) if is_own => {
                    let bytes = (0..=u8::MAX).filter(|&byte| program.sets[set as usize].contains(byte));
                    contents.tokens.extend(bytes.map(|byte| vec![byte]));
                }
                Op::Any | Op::Range(..) | Op::Property(_) if is_own => contents.has_free_token = true,
                op => pending.extend(program.parts(op).map(|part| (part, is_own))),
            }
        }
        contents
    }

    fn may_spell(&self, text: &str) -> bool {
        self.has_free_token || self.tokens.iter().any(|token| token.eq_ignore_ascii_case(text.as_bytes()))
    }
}

fn paths(rule: &Rule) -> impl Iterator<Item = &Path> {
    let declared = rule.declares.iter().flat_map(|it| {
        let lists = [&it.contract, &it.traits, &it.read_only, &it.overrides, &it.abstract_at];
        lists.into_iter().flatten().chain(&it.parameters).chain([&it.name])
    });
    // The paths to arguments do go into what a `structure` rule makes.
    let used = rule.uses.iter().map(|it| &it.name);
    let own = rule.key.iter().chain(&rule.falls_through_unless).chain([&rule.repeats, &rule.supertypes]).flatten();
    own.chain(declared).chain(used)
}

fn can_match(contents: &[Contents], rule: usize, path: &Path) -> bool {
    let children = |parents: &BTreeSet<usize>| -> BTreeSet<usize> {
        parents.iter().flat_map(|&parent| &contents[parent].rules).copied().collect()
    };
    let mut reached = BTreeSet::from([rule]);
    for step in path.iter() {
        reached = match step {
            Step::Child(rule) => children(&reached).into_iter().filter(|&it| it == rule.index()).collect(),
            Step::Any => children(&reached),
            Step::Text(text) if reached.iter().any(|&it| contents[it].may_spell(text)) => return true,
            Step::Text(_) => children(&reached),
            Step::Deep | Step::Named(_) => {
                let wider = |known: &BTreeSet<usize>| Some(known | &children(known)).filter(|more| more != known);
                std::iter::successors(Some(reached), wider).last().unwrap_or_default()
            }
        };
    }
    !reached.is_empty()
}

fn spell(grammar: &Grammar, path: &Path) -> String {
    let step = |step: &Step| match step {
        Step::Child(rule) => grammar.rule(*rule).name.clone(),
        Step::Text(text) => format!("'{text}'"),
        Step::Named(name) => format!("@{name}"),
        Step::Any => "*".to_owned(),
        Step::Deep => "**".to_owned(),
    };
    path.iter().map(step).collect::<Vec<_>>().join("/")
}
