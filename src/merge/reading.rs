//! Decides where the characters end in files that are not UTF-8, by asking the grammar.
//!
//! The bytes `E9 5C` are `é\` in Latin-1 and one character in Shift-JIS, GBK and Big5. Each reading
//! that the bytes allow is parsed. One is taken only if no other gives a different tree.

use crate::language::grammar::Grammar;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::text::double_byte::{self, DoubleByte};
use crate::text::sides::{Side, Sides};
use crate::text::{self, Span};
use crate::tree::fallback::Obstacle;
use crate::tree::{ParseError, Source};

/// How to read three versions.
pub enum Reading {
    /// Every byte that looks like ASCII is ASCII.
    Plain,
    /// These texts, in which the others are [masked](double_byte::mask).
    Masked(Sides<Vec<u8>>),
}

/// No one reading stands out, from this place on.
#[derive(Debug, thiserror::Error)]
#[error(
    "{side}, line {line}: the text is not UTF-8, and `{sign}` may be half of a Shift-JIS, GBK or Big5 character; {why}"
)]
pub struct Doubt {
    side: Side,
    line: usize,
    sign: char,
    why: String,
}

/// For each version, the bytes that a reading takes for second halves.
type Places = Sides<Vec<usize>>;

pub fn choose(texts: Sides<&[u8]>, grammar: &Grammar) -> Result<Reading, Doubt> {
    let is_utf8 = texts.map(|text| std::str::from_utf8(text).is_ok());
    let places_in = |encoding: DoubleByte| {
        let places = |side| if is_utf8[side] { Some(Vec::new()) } else { encoding.false_punctuation(texts[side]) };
        Sides::from_fn(|side| places(side).ok_or(())).transpose().ok()
    };
    let mut readings: Vec<Places> = DoubleByte::ALL.into_iter().filter_map(places_in).collect();
    readings.push(Places::default());
    readings.dedup();
    let doubtful = Sides::from_fn(|side| {
        let mut places: Vec<usize> = readings.iter().flat_map(|places| &places[side]).copied().collect();
        places.sort_unstable();
        places
    });
    let Some((side, at)) = Side::ALL.into_iter().find_map(|side| Some((side, *doubtful[side].first()?))) else {
        return Ok(Reading::Plain);
    };
    let doubt = |why| Doubt { side, line: text::line_and_column(texts[side], at).0, sign: texts[side][at].into(), why };

    let shapes = |places: &Places| {
        let shape = |side: Side| {
            let shape = shape(texts[side], &places[side], &doubtful[side], grammar);
            shape.map_err(|error| Obstacle::Unparsed { side, error }.describe(texts, grammar))
        };
        on_enough_stack(Budget::UNLIMITED, || Sides::from_fn(shape).transpose())
            .unwrap_or_else(|crash| Err(crash.to_string()))
    };
    let shapes: Vec<Result<Sides<u64>, String>> = readings.iter().map(shapes).collect();
    let mut parsing = readings.iter().zip(&shapes).filter_map(|(places, shape)| Some((places, shape.as_ref().ok()?)));
    let Some((places, first)) = parsing.next() else {
        let cause = shapes.iter().find_map(|shape| shape.clone().err()).unwrap_or_default();
        return Err(doubt(format!("the code parses neither way ({cause})")));
    };
    if parsing.any(|(_, other)| other != first) {
        return Err(doubt("the code parses both ways".to_owned()));
    }
    Ok(match places.iter().all(Vec::is_empty) {
        true => Reading::Plain,
        false => Reading::Masked(Sides::from_fn(|side| double_byte::mask(texts[side], &places[side]))),
    })
}

/// A hash of where the tokens of `text` lie once `places` are masked, in the bodies that hold a
/// `doubtful` byte too. A syntax error counts only around such a byte.
fn shape(text: &[u8], places: &[usize], doubtful: &[usize], grammar: &Grammar) -> Result<u64, ParseError> {
    if doubtful.is_empty() {
        return Ok(0);
    }
    let masked = double_byte::mask(text, places);
    let masks: Vec<usize> = places.iter().zip(0..).map(|(place, earlier)| place + earlier).collect();
    let unmasked = |at: usize| at - masks.partition_point(|&mask| mask < at);
    let holds_doubt = |span: Span| {
        let next = doubtful.partition_point(|&place| place < unmasked(span.start));
        doubtful.get(next).is_some_and(|&place| place < unmasked(span.end))
    };
    let in_text = |error: ParseError| ParseError { at: unmasked(error.at), ..error };
    let source = Source::parse(&masked, grammar).map_err(in_text)?;
    if let Some(error) = source.root().first_error(&holds_doubt) {
        return Err(in_text(error));
    }
    let mut hash = 0;
    let mut add = |span: Span| {
        hash = [span.start, span.end].into_iter().fold(hash, |hash, at| text::mix(hash, unmasked(at) as u64));
    };
    for leaf in source.root().subtree().filter(|node| node.is_leaf()) {
        match holds_doubt(leaf.span()) {
            true => leaf.each_leaf(&mut |inner| add(inner.span())),
            false => add(leaf.span()),
        }
    }
    Ok(hash)
}
