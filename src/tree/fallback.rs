//! Why less structure was used than asked for.

use crate::language::grammar::{Grammar, RuleId};
use crate::limits::budget::OverWorkLimit;
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};
use crate::text::{Span, line_and_column};
use crate::tree::{Failure, ParseError, Source};

#[derive(Clone, Copy, Debug)]
pub enum FallbackCause {
    /// A version has a syntax error, or is past a limit of the parser.
    Unparsed { side: Side, error: ParseError },
    /// A version is not UTF-8, and the backslash at this byte may be half of a character.
    Backslash { side: Side, at: usize },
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

impl FallbackCause {
    pub fn in_result(text: &[u8], error: ParseError) -> FallbackCause {
        let (line, column) = line_and_column(text, error.at);
        FallbackCause::ResultUnparsed { line, column, error }
    }

    /// Whether it is a syntax error in a template, which is not worth a word.
    pub fn is_expected(self, texts: Sides<&[u8]>, grammar: &Grammar) -> bool {
        let FallbackCause::Unparsed { side, error: ParseError { failure: Failure::Syntax, .. } } = self else {
            return false;
        };
        grammar.header.templates.iter().any(|mark| memchr::memmem::find(texts[side], mark.as_bytes()).is_some())
    }

    /// The version, the place and the cause.
    pub fn describe(self, texts: Sides<&[u8]>, grammar: &Grammar) -> Reason {
        const NOT_UTF8: &str = "the file is not UTF-8, so name its encoding in git's attribute `working-tree-encoding`";
        let at_line = |side: Side, at: usize, cause: &str| {
            let line = line_and_column(texts[side], at).0;
            reason!(side, ", line {line}: {cause}")
        };
        match self {
            FallbackCause::Unparsed { side, error } => {
                let cause = reason!(side, ", ", error.describe(texts[side], grammar));
                let may_be_encoding = error.failure == Failure::Syntax && str::from_utf8(texts[side]).is_err();
                if may_be_encoding { reason!(cause, "; {NOT_UTF8}") } else { cause }
            }
            FallbackCause::Backslash { side, at } => {
                at_line(side, at, &format!("`\\` may be half of a character; {NOT_UTF8}"))
            }
            FallbackCause::Markers { side, at } => at_line(side, at, "the file holds conflict markers"),
            FallbackCause::LongList { at, rule } => {
                let name = grammar.rule(rule).name.replace('_', " ");
                at_line(Side::Base, at, &format!("the {name} is over the work limit for lists"))
            }
            FallbackCause::TooMuchWork(cause) => cause.to_string().into(),
            FallbackCause::Miscounted => "the merge by trees would lose or double some text".into(),
            FallbackCause::Doubled => {
                "the versions have no base, and keeping the members of both would repeat code that they share".into()
            }
            FallbackCause::ResultUnparsed { line, column, error } => {
                reason!("the result: line {line}, column {column}: ", error.cause(b"", grammar))
            }
        }
    }
}

/// The first backslash that makes the parse of `text` unsafe, because it may be the second byte of a character.
///
/// The bytes `95 5C` are a letter and `\` in Latin-1, but one character in Shift-JIS, GBK and Big5. Before a letter,
/// that does not move the end of any token. Before a quote it does. So such backslashes count as backslashes only if the
/// code around them parses that way, and does not parse when any of them is taken for part of a character.
pub fn ambiguous_backslash(text: &[u8], grammar: &Grammar) -> Option<usize> {
    /// Every subset of them takes a parse.
    const MOST_TRIED: usize = 5;
    let escapes_mark =
        |at: usize| text.get(at + 1).is_some_and(|next| next.is_ascii() && !next.is_ascii_alphanumeric());
    let is_doubtful = |&at: &usize| text[..at].last().is_some_and(|byte| !byte.is_ascii()) && escapes_mark(at);
    let places: Vec<usize> = memchr::memchr_iter(b'\\', text).filter(is_doubtful).take(MOST_TRIED + 1).collect();
    let first = *places.first().filter(|_| str::from_utf8(text).is_err())?;
    let parses_without = |subset: usize| {
        let mut text = text.to_vec();
        places
            .iter()
            .enumerate()
            .filter(|(bit, _)| subset >> bit & 1 == 1)
            .for_each(|(_, &at)| text[at] = text[at - 1]);
        let holds_one = |span: Span| places.iter().any(|at| span.contains(at));
        Source::parse(&text, grammar).is_ok_and(|source| source.root().first_error(&holds_one).is_none())
    };
    (places.len() > MOST_TRIED || !parses_without(0) || (1..1 << places.len()).any(parses_without)).then_some(first)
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
    pub fn because(self, cause: impl Into<Reason>) -> Reason {
        cause.into().and(match self {
            Fallback::File => "; merged by lines",
            Fallback::Unchecked => "; merged by lines, unchecked",
            Fallback::Part => "; that part is merged by lines",
        })
    }
}
