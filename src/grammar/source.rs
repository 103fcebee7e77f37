//! Reads a grammar file: pest's rules and the annotations in their doc comments.

use pest::error::{Error as PestError, LineColLocation};
use pest::iterators::Pairs;
use pest_meta::parser::{self, Rule as Meta};

use super::annotation::{Annotation, FORMAT, Header, Version, from_ron};
use super::error::{GrammarError, suggestion};
use super::lower::{LowerError, RuleIds, lower};
use super::resolve::resolve;
use super::rule::{Grammar, RuleId};

/// Deeper nesting than this in a rule is refused, since pest reads rules by recursion.
const DEEPEST_RULE: usize = 64;
const LARGEST_FILE: usize = 256 << 10;

/// A rule as it stands in the file.
pub struct Written<'a> {
    pub name: &'a str,
    pub line: usize,
    /// The annotation and its first line.
    pub annotation: Option<(Annotation, usize)>,
}

/// Doc comment lines, each with its number.
type Docs<'a> = Vec<(usize, &'a str)>;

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
    check_size(source, file)?;
    let pairs = parser::parse(Meta::grammar_rules, source)
        .map_err(|error| pest_error(source, file, &error.renamed_rules(parser::rename_meta_rule)))?;
    let written = written_rules(pairs.clone(), source, file)?;
    let mut ids = RuleIds::new();
    for (number, rule) in (1..).zip(&written) {
        if ids.insert(rule.name, RuleId(number)).is_some() {
            return Err(GrammarError::new(file, rule.line, Some(rule.name), "the rule is defined twice"));
        }
    }
    let rules = parser::consume_rules(pairs).map_err(|errors| match errors.first() {
        Some(error) => pest_error(source, file, error),
        None => GrammarError::new(file, 1, None, "pest refused the grammar"),
    })?;
    let program = lower(&rules, &ids).map_err(|error| {
        let (rule, message) = match error {
            LowerError::Undefined(rule, name) => {
                (rule, format!("there is no rule `{name}`{}", suggestion(&name, ids.keys().copied())))
            }
            LowerError::Count(rule) => (rule, format!("a count is larger than {}", u16::MAX)),
        };
        let rule = &written[rule.index() - 1];
        GrammarError::new(file, rule.line, Some(rule.name), message)
    })?;
    resolve(file, (header, header_line), &written, &ids, program)
}

fn check_size(source: &str, file: &str) -> Result<(), GrammarError> {
    if source.len() > LARGEST_FILE {
        return Err(GrammarError::new(file, 1, None, format!("the file is larger than {} KiB", LARGEST_FILE >> 10)));
    }
    let (mut depth, mut quote, mut escaped) = (0usize, None, false);
    for (line, text) in (1..).zip(source.lines()) {
        for (at, byte) in text.bytes().enumerate() {
            match (byte, quote) {
                _ if escaped => escaped = false,
                (b'\\', Some(_)) => escaped = true,
                (_, Some(open)) if byte == open => quote = None,
                (_, Some(_)) => {}
                (b'"' | b'\'', None) => quote = Some(byte),
                (b'/', None) if text.as_bytes().get(at + 1) == Some(&b'/') => break,
                (b'(', None) => depth += 1,
                (b')', None) => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > DEEPEST_RULE {
                let message = format!("parentheses nest deeper than {DEEPEST_RULE}");
                return Err(GrammarError::new(file, line, rule_at(source, line), message));
            }
        }
        quote = None;
    }
    Ok(())
}

fn written_rules<'a>(pairs: Pairs<'a, Meta>, source: &str, file: &str) -> Result<Vec<Written<'a>>, GrammarError> {
    let mut rules = Vec::new();
    let mut docs = Docs::new();
    let (mut line, mut counted) = (1, 0);
    for first in pairs.filter(|pair| pair.as_rule() == Meta::grammar_rule).filter_map(|pair| pair.into_inner().next()) {
        let start = first.as_span().start();
        line += source.as_bytes()[counted..start].iter().filter(|&&byte| byte == b'\n').count();
        counted = start;
        let text = first.as_str();
        if first.as_rule() == Meta::line_doc {
            docs.push((line, text.trim_start_matches('/')));
            continue;
        }
        let read = |(ron, line): (String, usize)| match from_ron(&ron) {
            Ok(annotation) => Ok((annotation, line)),
            Err(error) => Err(GrammarError::from_ron(file, line, Some(text), &error)),
        };
        rules.push(Written { name: text, line, annotation: annotation_text(&docs).map(read).transpose()? });
        docs.clear();
    }
    if let Some((_, line)) = annotation_text(&docs) {
        return Err(GrammarError::new(file, line, None, "no rule follows this annotation"));
    }
    if rules.len() >= usize::from(u16::MAX) {
        return Err(GrammarError::new(file, line, None, "there are too many rules"));
    }
    Ok(rules)
}

/// The name of the last rule that starts on or before `line`.
fn rule_at(source: &str, line: usize) -> Option<&str> {
    let names = source.lines().take(line).filter_map(|text| Some(text.split_once('=')?.0.trim()));
    names.filter(|name| !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')).last()
}

fn pest_error(source: &str, file: &str, error: &PestError<Meta>) -> GrammarError {
    let (LineColLocation::Pos((line, _)) | LineColLocation::Span((line, _), _)) = error.line_col;
    let message = error.variant.message().split_whitespace().collect::<Vec<_>>().join(" ");
    GrammarError::new(file, line, rule_at(source, line), message)
}
