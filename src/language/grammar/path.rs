//! Reads the paths in annotations. `path.pest` has their syntax.

use pest::Parser;
use pest::error::LineColLocation;

use super::mistake::Mistake;

#[derive(pest_derive::Parser)]
#[grammar = "src/language/grammar/path.pest"]
struct PathParser;

/// A step whose rule is not looked up yet.
pub enum WrittenStep<'a> {
    Child(&'a str),
    Text(&'a str),
    Named(&'a str),
    Any,
    Deep,
}

pub fn read(path: &str) -> Result<impl Iterator<Item = WrittenStep<'_>>, Mistake> {
    let pairs = PathParser::parse(Rule::path, path).map_err(|error| {
        let (LineColLocation::Pos((_, column)) | LineColLocation::Span((_, column), _)) = error.line_col;
        Mistake::BadPath { path: path.to_owned(), column }
    })?;
    Ok(pairs.filter_map(|pair| match pair.as_rule() {
        Rule::child => Some(WrittenStep::Child(pair.as_str())),
        Rule::text => Some(WrittenStep::Text(pair.as_str())),
        Rule::named => Some(WrittenStep::Named(pair.as_str())),
        Rule::any => Some(WrittenStep::Any),
        Rule::deep => Some(WrittenStep::Deep),
        _ => None,
    }))
}
