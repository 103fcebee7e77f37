//! Reads the paths in annotations. `path.pest` has their syntax.

use pest::Parser;
use pest::error::LineColLocation;

use super::mistake::Mistake;
use super::program::RuleId;
use super::rule::{Path, Step};

#[derive(pest_derive::Parser)]
#[grammar = "src/language/grammar/path.pest"]
struct PathParser;

pub fn read(path: &str, rule: impl Fn(&str) -> Result<RuleId, Mistake>) -> Result<Path, Mistake> {
    let pairs = PathParser::parse(Rule::path, path).map_err(|error| {
        let (LineColLocation::Pos((_, column)) | LineColLocation::Span((_, column), _)) = error.line_col;
        Mistake::BadPath { path: path.to_owned(), column }
    })?;
    let steps = pairs.filter_map(|pair| match pair.as_rule() {
        Rule::child => Some(rule(pair.as_str()).map(Step::Child)),
        Rule::text => Some(Ok(Step::Text(pair.as_str().to_owned()))),
        Rule::named => Some(Ok(Step::Named(pair.as_str().to_owned()))),
        Rule::any => Some(Ok(Step::Any)),
        Rule::deep => Some(Ok(Step::Deep)),
        _ => None,
    });
    steps.collect::<Result<_, _>>().map(Path)
}
