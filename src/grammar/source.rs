//! Reads a grammar file: pest's rules and the annotations in their doc comments.

use super::annotation::{Annotation, FORMAT, Header, Version, from_ron};
use super::error::{GrammarError, suggestion};
use super::lower::{RuleIds, Undefined, lower};
use super::progress::{Stall, find_stall};
use super::resolve::resolve;
use super::rule::{Grammar, RuleId};
use super::syntax::{self, Definition, Docs};

/// No file of this size has more rules than a [`RuleId`] can number.
const LARGEST_FILE: usize = 256 << 10;

/// A rule as it stands in the file.
pub struct Written<'a> {
    pub name: &'a str,
    pub line: usize,
    /// The annotation and its first line.
    pub annotation: Option<(Annotation, usize)>,
}

/// The RON text among `docs` and its first line. It starts at a line that opens with a
/// capitalised word and a parenthesis, and ends where that parenthesis closes.
fn annotation_text(docs: &[(usize, &str)]) -> Option<(String, usize)> {
    let opens = |text: &str| {
        let text = text.trim();
        let word = text.split('(').next().unwrap_or_default();
        let is_name = word.starts_with(|c: char| c.is_ascii_uppercase()) && word.chars().all(char::is_alphabetic);
        is_name && (word.len() < text.len() || matches!(word, "Terminal" | "NonTerminal"))
    };
    let first = docs.iter().position(|(_, text)| opens(text))?;
    let (mut text, mut depth, mut quoted, mut escaped) = (String::new(), 0, false, false);
    for (_, line) in &docs[first..] {
        for c in line.chars() {
            match c {
                _ if escaped => escaped = false,
                '\\' => escaped = true,
                '"' => quoted = !quoted,
                '(' if !quoted => depth += 1,
                ')' if !quoted => depth -= 1,
                _ => {}
            }
        }
        text.push_str(line);
        if depth <= 0 {
            break;
        }
        text.push('\n');
    }
    if !text.contains('(') {
        text = format!("{}()", text.trim());
    }
    Some((text, docs[first].0))
}

fn header_and_line(source: &str, file: &str) -> Result<(Header, usize), GrammarError> {
    let lines = (1..).zip(source.trim_start_matches('\u{FEFF}').lines());
    let docs: Docs<'_> =
        lines.filter_map(|(line, text)| Some((line, text.trim_start().strip_prefix("//!")?))).collect();
    let missing = "the file must start with `//! Language(format: 1, name: …, extensions: […], root: …)`";
    let (text, line) = annotation_text(&docs).ok_or_else(|| GrammarError::new(file, 1, None, missing))?;
    if let Some(Version { format }) = from_ron(&text).ok().filter(|version: &Version| version.format != FORMAT) {
        let message = format!("the grammar has format {format}, and this version of pleach reads format {FORMAT}");
        return Err(GrammarError::new(file, line, None, message));
    }
    Ok((from_ron(&text).map_err(|error| GrammarError::from_ron(file, line, None, &error))?, line))
}

/// Reads only the `Language` annotation, which says which files the grammar is for.
pub fn read_header(source: &str, file: &str) -> Result<Header, GrammarError> {
    header_and_line(source, file).map(|(header, _)| header)
}

/// Compiles and checks a grammar. `file` is the name that errors give.
pub fn compile(source: &str, file: &str) -> Result<Grammar, GrammarError> {
    let source = source.trim_start_matches('\u{FEFF}');
    let (header, header_line) = header_and_line(source, file)?;
    if source.len() > LARGEST_FILE {
        return Err(GrammarError::new(file, 1, None, format!("the file is larger than {} KiB", LARGEST_FILE >> 10)));
    }
    let (definitions, last_docs) = syntax::read(source, file)?;
    if let Some((_, line)) = annotation_text(&last_docs) {
        return Err(GrammarError::new(file, line, None, "no rule follows this annotation"));
    }
    let written = definitions.iter().map(|rule| with_annotation(rule, file)).collect::<Result<Vec<_>, _>>()?;
    let name = |rule: RuleId| written[rule.index() - 1].name;
    let blame = |rule: RuleId, message: String| {
        GrammarError::new(file, written[rule.index() - 1].line, Some(name(rule)), message)
    };
    let mut ids = RuleIds::default();
    for (number, rule) in (1..).zip(&written) {
        if ids.insert(rule.name, RuleId(number)).is_some() {
            return Err(blame(RuleId(number), "the rule is defined twice".to_owned()));
        }
    }
    let program = lower(&definitions, &ids).map_err(|Undefined { rule, name }| {
        blame(rule, format!("there is no rule `{name}`{}", suggestion(name, ids.keys().copied())))
    })?;
    match find_stall(&program) {
        Some(Stall::EmptyRepetition(rule)) => {
            Err(blame(rule, "what is repeated can match nothing, and so for ever".to_owned()))
        }
        Some(Stall::LeftRecursion(cycle)) => {
            let chain: Vec<&str> = cycle.iter().chain(&cycle[..1]).map(|&rule| name(rule)).collect();
            let message =
                format!("rule {} is left-recursive ({}); write it as a repetition", chain[0], chain.join(" -> "));
            Err(blame(cycle[0], message))
        }
        None => resolve(file, (header, header_line), &written, &ids, program),
    }
}

fn with_annotation<'a>(rule: &Definition<'a>, file: &str) -> Result<Written<'a>, GrammarError> {
    let read = |(ron, line): (String, usize)| match from_ron(&ron) {
        Ok(annotation) => Ok((annotation, line)),
        Err(error) => Err(GrammarError::from_ron(file, line, Some(rule.name), &error)),
    };
    Ok(Written { name: rule.name, line: rule.line, annotation: annotation_text(&rule.docs).map(read).transpose()? })
}
