//! Why less structure was used than asked for.

use std::fmt::Display;

use crate::language::grammar::{Grammar, RuleId};
use crate::limits::budget::OverWorkLimit;
use crate::text::line_and_column;
use crate::text::sides::{Side, Sides};
use crate::tree::{Failure, ParseError};

#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    /// A version has a syntax error, or is past a limit of the parser.
    Unparsed { side: Side, error: ParseError },
    /// A version holds conflict markers, from this byte on.
    Markers { side: Side, at: usize },
    /// The list that starts at this byte of the base is too costly to match.
    LongList { at: usize, rule: RuleId },
    /// A stage has used up its budget.
    TooMuchWork(OverWorkLimit),
    /// The merge by trees failed the count of its words.
    Miscounted,
    /// The union of two versions without a base would have some of their common code twice.
    Doubled,
    /// The result is past a limit of the parser.
    ResultUnparsed { line: usize, column: usize, error: ParseError },
}

impl Obstacle {
    pub fn in_result(text: &[u8], error: ParseError) -> Obstacle {
        let (line, column) = line_and_column(text, error.at);
        Obstacle::ResultUnparsed { line, column, error }
    }

    /// Whether it is a syntax error in a template, which is not worth a word.
    pub fn is_expected(self, texts: Sides<&[u8]>, grammar: &Grammar) -> bool {
        let Obstacle::Unparsed { side, error: ParseError { failure: Failure::Syntax, .. } } = self else {
            return false;
        };
        grammar.header.templates.iter().any(|mark| memchr::memmem::find(texts[side], mark.as_bytes()).is_some())
    }

    /// The version, the place and the cause.
    pub fn describe(self, texts: Sides<&[u8]>, grammar: &Grammar) -> String {
        let line = |side: Side, at: usize| line_and_column(texts[side], at).0;
        match self {
            Obstacle::Unparsed { side, error } => format!("{side}, {}", error.describe(texts[side], grammar)),
            Obstacle::Markers { side, at } => {
                format!("{side}, line {}: the file holds conflict markers", line(side, at))
            }
            Obstacle::LongList { at, rule } => {
                let name = grammar.rule(rule).name.replace('_', " ");
                format!("base, line {}: the {name} is over the work limit for lists", line(Side::Base, at))
            }
            Obstacle::TooMuchWork(cause) => cause.to_string(),
            Obstacle::Miscounted => "the merge by trees would lose or double some text".to_owned(),
            Obstacle::Doubled => {
                "the versions have no base, and keeping the members of both would repeat code that they share"
                    .to_owned()
            }
            Obstacle::ResultUnparsed { line, column, error } => {
                format!("the result: line {line}, column {column}: {}", error.cause(b"", grammar))
            }
        }
    }
}

/// What was merged by lines for it.
#[derive(Clone, Copy, Debug)]
pub enum Fallback {
    File,
    /// The file, and it was not checked either.
    Unchecked,
    Part,
}

impl Fallback {
    /// The line for [`Merged::warnings`](crate::Merged::warnings).
    pub fn because(self, cause: impl Display) -> String {
        match self {
            Fallback::File => format!("{cause}; merged by lines"),
            Fallback::Unchecked => format!("{cause}; merged by lines, unchecked"),
            Fallback::Part => format!("{cause}; that part is merged by lines"),
        }
    }
}
