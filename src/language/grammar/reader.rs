//! Has `pest_meta` parse each rule, and makes a [`Definition`] of its pairs.
//!
//! pest's validator and optimiser are left out. They take several times as long as a whole merge,
//! and a grammar given at run time is read for every file. `progress` checks what must be checked.

use std::str::FromStr;

use pest::error::{Error, ErrorVariant, InputLocation};
use pest::iterators::Pair;
use pest_meta::parser::{Rule as Meta, parse};

use super::definition::{Definition, Docs, Expression};
use super::error::GrammarError;
use super::escape::unescape;
use super::mistake::Mistake;
use super::outline::{DEEPEST, Outline, written_name};
use super::program::Atomicity;

/// Each sign is a level of recursion, like a parenthesis.
const MOST_REPETITION_SIGNS: usize = 4;

/// A mistake, and how far into the rule it is.
type Read<T> = Result<T, (usize, Mistake)>;

/// The rules of a grammar, and the doc comments that no rule follows.
pub fn read<'a>(outline: &'a Outline<'_>, file: &str) -> Result<(Vec<Definition<'a>>, Docs<'a>), GrammarError> {
    let (mut definitions, mut done) = (Vec::new(), 0);
    loop {
        let rest = outline.code[done..].trim_ascii_start();
        let start = outline.code.len() - rest.len();
        let above = &outline.docs[outline.docs.partition_point(|doc| doc.at < done)..];
        let docs = above.iter().take_while(|doc| doc.at <= start).map(|doc| (outline.line(doc.at), doc.text)).collect();
        if rest.is_empty() && !outline.is_too_deep {
            return Ok((definitions, docs));
        }
        // One rule at a time, so that a syntax error can name its rule.
        let blame = |(at, mistake)| {
            let name = parse(Meta::identifier, rest).ok().map(|name| written_name(name.as_str()));
            GrammarError::new(file, outline.line(start + at), name, mistake)
        };
        let pairs = parse(Meta::grammar_rule, rest).map_err(|error| blame(refusal(error, rest, outline)))?;
        for rule in pairs {
            done = start + rule.as_span().end();
            definitions.push(definition(rule, outline.line(start), Docs::clone(&docs)).map_err(blame)?);
        }
    }
}

fn refusal(error: Error<Meta>, code: &str, outline: &Outline<'_>) -> (usize, Mistake) {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let found = code[at..].chars().next();
    let mistake = match error.variant {
        ErrorVariant::CustomError { message } => Mistake::Pest(message),
        _ if found.is_none() && outline.is_too_deep => Mistake::TooDeep { limit: DEEPEST },
        _ if &code[at..] == "\\" => Mistake::BadEscape,
        ErrorVariant::ParsingError { positives, .. } => {
            // After a term, a repetition sign may stand too, but it is never what is missing.
            let follows_term = positives.contains(&Meta::sequence_operator);
            let wanted = positives.into_iter().filter(|&rule| !follows_term || rule != Meta::opening_brace);
            let mut any_of: Vec<&str> = wanted.filter_map(describe).collect();
            any_of.dedup();
            Mistake::Expected { any_of, found }
        }
    };
    (at, mistake)
}

fn describe(rule: Meta) -> Option<&'static str> {
    Some(match rule {
        Meta::grammar_rule => "the name of a rule",
        Meta::expression | Meta::term | Meta::identifier => "a string, a range, a rule or `(`",
        Meta::assignment_operator => "`=`",
        Meta::opening_brace => "`{`",
        Meta::closing_brace => "`}`",
        Meta::opening_paren => "`(`",
        Meta::closing_paren => "`)`",
        Meta::closing_brack => "`]`",
        Meta::sequence_operator => "`~`",
        Meta::choice_operator => "`|`",
        Meta::range_operator => "`..`",
        Meta::comma => "`,`",
        Meta::number | Meta::integer => "a number",
        Meta::quote | Meta::string => "`\"`",
        Meta::single_quote | Meta::character => "`'`",
        Meta::inner_chr => "one character",
        _ => return None,
    })
}

fn definition<'a>(rule: Pair<'a, Meta>, line: usize, docs: Docs<'a>) -> Read<Definition<'a>> {
    let (mut name, mut atomicity, mut body) = ("", Atomicity::Inherited, Expression::Choice(Vec::new()));
    for part in rule.into_inner() {
        match part.as_rule() {
            Meta::identifier => name = written_name(part.as_str()),
            Meta::silent_modifier => atomicity = Atomicity::Silent,
            Meta::atomic_modifier => atomicity = Atomicity::Atomic,
            Meta::compound_atomic_modifier => atomicity = Atomicity::Compound,
            Meta::non_atomic_modifier => atomicity = Atomicity::NonAtomic,
            Meta::expression => body = expression(part, 0)?,
            _ => {}
        }
    }
    Ok(Definition { name, line, docs, atomicity, expression: body })
}

fn expression(pair: Pair<'_, Meta>, depth: usize) -> Read<Expression<'_>> {
    let (mut alternatives, mut parts) = (Vec::new(), Vec::new());
    for part in pair.into_inner() {
        match part.as_rule() {
            Meta::term => parts.push(term(part, depth)?),
            Meta::choice_operator if !parts.is_empty() => {
                alternatives.push(joined(std::mem::take(&mut parts), Expression::Sequence));
            }
            _ => {}
        }
    }
    alternatives.push(joined(parts, Expression::Sequence));
    Ok(joined(alternatives, Expression::Choice))
}

fn joined<'a>(mut parts: Vec<Expression<'a>>, join: fn(Vec<Expression<'a>>) -> Expression<'a>) -> Expression<'a> {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

fn term(pair: Pair<'_, Meta>, depth: usize) -> Read<Expression<'_>> {
    let (mut term, mut predicates, mut signs) = (Expression::Choice(Vec::new()), Vec::new(), 0);
    for part in pair.into_inner() {
        let (at, depth) = (part.as_span().start(), depth + predicates.len());
        if depth > DEEPEST {
            return Err((at, Mistake::TooDeep { limit: DEEPEST }));
        }
        match part.as_rule() {
            // A tag names a pair for the program that walks them. Annotations name rules instead.
            Meta::tag_id | Meta::assignment_operator | Meta::opening_paren | Meta::closing_paren => {}
            Meta::positive_predicate_operator | Meta::negative_predicate_operator => predicates.push(part.as_rule()),
            Meta::expression => term = expression(part, depth + 1)?,
            Meta::_push => term = Expression::Push(Box::new(expression(inner(part, Meta::expression)?, depth + 1)?)),
            Meta::_push_literal => term = Expression::PushLiteral(text(&inner(part, Meta::string)?)?),
            Meta::identifier => term = Expression::Name(written_name(part.as_str())),
            Meta::string => term = Expression::Text(text(&part)?),
            Meta::insensitive_string => term = Expression::Insensitive(text(&inner(part, Meta::string)?)?),
            Meta::range => term = range(part)?,
            Meta::peek_slice => {
                let (from, to) = bounds(part, Meta::range_operator)?;
                term = Expression::PeekSlice(from.unwrap_or(0), to);
            }
            _ if signs == MOST_REPETITION_SIGNS => return Err((at, Mistake::TooManyRepetitionSigns)),
            _ => (term, signs) = (repeated(Box::new(term), part)?, signs + 1),
        }
    }
    Ok(predicates.into_iter().rfold(term, |term, predicate| match predicate {
        Meta::positive_predicate_operator => Expression::And(Box::new(term)),
        _ => Expression::Not(Box::new(term)),
    }))
}

fn repeated<'a>(term: Box<Expression<'a>>, sign: Pair<'_, Meta>) -> Read<Expression<'a>> {
    let (min, max) = match sign.as_rule() {
        Meta::optional_operator => return Ok(Expression::Optional(term)),
        Meta::repeat_operator => (None, None),
        Meta::repeat_once_operator => (Some(1), None),
        Meta::repeat_exact => bounds(sign, Meta::comma).map(|(count, _)| (count, count))?,
        Meta::repeat_min | Meta::repeat_max | Meta::repeat_min_max => bounds(sign, Meta::comma)?,
        other => return Err((sign.as_span().start(), Mistake::Pest(format!("{other:?} is new to pleach")))),
    };
    // pest takes `{3,2}` for `{2}`.
    Ok(Expression::Repeat(term, min.unwrap_or(0).min(max.unwrap_or(u16::MAX)), max))
}

/// The numbers before and after `divider`.
fn bounds<T: FromStr>(pair: Pair<'_, Meta>, divider: Meta) -> Read<(Option<T>, Option<T>)> {
    let (mut bounds, mut is_after) = ((None, None), false);
    for part in pair.into_inner() {
        is_after |= part.as_rule() == divider;
        if matches!(part.as_rule(), Meta::number | Meta::integer) {
            let out_of_range = |_| (part.as_span().start(), Mistake::NumberOutOfRange(part.as_str().to_owned()));
            let bound = if is_after { &mut bounds.1 } else { &mut bounds.0 };
            *bound = Some(part.as_str().parse().map_err(out_of_range)?);
        }
    }
    Ok(bounds)
}

fn range<'a>(pair: Pair<'_, Meta>) -> Read<Expression<'a>> {
    let bad = (pair.as_span().start(), Mistake::BadEscape);
    let ends = pair.into_inner().filter(|part| part.as_rule() == Meta::character);
    let mut ends = ends.map(|end| text(&end).ok()?.chars().next());
    ends.next().flatten().zip(ends.next().flatten()).map(|(from, to)| Expression::Range(from, to)).ok_or(bad)
}

/// What a string or a character stands for.
fn text(quoted: &Pair<'_, Meta>) -> Read<String> {
    let inside = quoted.as_str().get(1..quoted.as_str().len() - 1);
    inside.and_then(unescape).ok_or((quoted.as_span().start(), Mistake::BadEscape))
}

fn inner(pair: Pair<'_, Meta>, wanted: Meta) -> Read<Pair<'_, Meta>> {
    let at = pair.as_span().start();
    let missing = || (at, Mistake::Expected { any_of: describe(wanted).into_iter().collect(), found: None });
    pair.into_inner().find(|part| part.as_rule() == wanted).ok_or_else(missing)
}
