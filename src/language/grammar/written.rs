//! Finds the annotation among a rule's doc comments.

use super::annotation::{Annotation, from_ron};
use super::definition::Definition;
use super::error::GrammarError;
use super::mistake::Mistake;

/// A rule as it stands in the file.
pub struct Written<'a> {
    pub name: &'a str,
    pub at: Line<'a>,
    /// The annotation and its first line.
    pub annotation: Option<(Annotation, Line<'a>)>,
}

/// A line of one of the files that a grammar is made of.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub file: &'a str,
    pub number: usize,
}

impl Line<'_> {
    pub fn blame(self, rule: Option<&str>, mistake: Mistake) -> GrammarError {
        GrammarError::new(self.file, self.number, rule, mistake)
    }
}

/// The RON text among `docs` and its first line. It starts at a line that opens with a
/// capitalised word and a parenthesis, and ends where that parenthesis closes.
pub fn annotation_text(docs: &[(usize, &str)]) -> Option<(String, usize)> {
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

/// Each annotation among `docs`, as [`annotation_text`] gives it.
pub fn annotation_texts(mut docs: &[(usize, &str)]) -> Vec<(String, usize)> {
    let mut found = Vec::new();
    while let Some((text, line)) = annotation_text(docs) {
        let end = docs.partition_point(|doc| doc.0 < line) + text.lines().count().max(1);
        docs = docs.get(end..).unwrap_or_default();
        found.push((text, line));
    }
    found
}

pub fn with_annotation<'a>(rule: &Definition<'a>, file: &'a str) -> Result<Written<'a>, GrammarError> {
    let read = |(ron, number): (String, usize)| match from_ron(&ron) {
        Ok(annotation) => Ok((annotation, Line { file, number })),
        Err(error) => Err(GrammarError::from_ron(file, number, Some(rule.name), &error)),
    };
    let annotation = annotation_text(&rule.docs).map(read).transpose()?;
    Ok(Written { name: rule.name, at: Line { file, number: rule.line }, annotation })
}
