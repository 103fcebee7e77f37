//! Why a text has no tree.

use crate::language::grammar::{Grammar, RuleId};
use crate::limits;
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Syntax,
    TooLarge,
    TooManyLines,
    TooManyNodes,
    TooDeep,
    /// The step budget ran out in this rule.
    TooSlow(RuleId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub at: usize,
    pub failure: Failure,
}

impl ParseError {
    /// The place and cause, such as "line 3, column 7: unexpected `)`".
    pub fn describe(&self, text: &[u8], grammar: &Grammar) -> String {
        let (line, column) = text::line_and_column(text, self.at);
        format!("line {line}, column {column}: {}", self.cause(text, grammar))
    }

    pub fn cause(&self, text: &[u8], grammar: &Grammar) -> String {
        match self.failure {
            Failure::Syntax if self.at == text.len() => "unexpected end of file".to_owned(),
            Failure::Syntax => format!("syntax error at `{}`", text::excerpt(&text[self.at..])),
            Failure::TooLarge => format!("the file is over the size limit of {} MiB", limits::PARSED_BYTES >> 20),
            Failure::TooManyLines => {
                format!("the file is over the limit of {} million lines", limits::PARSED_LINES / 1_000_000)
            }
            Failure::TooManyNodes => {
                format!("the tree is over the limit of {} million nodes", limits::NODES / 1_000_000)
            }
            Failure::TooDeep => format!("the code is over the nesting limit of {} rules", limits::RULE_DEPTH),
            Failure::TooSlow(rule) => {
                let rule = grammar.rule(rule);
                let (file, line, name) = (&grammar.file, rule.line, &rule.name);
                format!(
                    "parsing is over the work limit, in rule `{name}` ({file}:{line}), which may backtrack without end"
                )
            }
        }
    }
}
