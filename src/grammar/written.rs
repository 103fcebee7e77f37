//! Finds the annotation among a rule's doc comments.

use super::annotation::{Annotation, from_ron};
use super::definition::Definition;
use super::error::GrammarError;

/// A rule as it stands in the file.
pub struct Written<'a> {
    pub name: &'a str,
    pub line: usize,
    /// The annotation and its first line.
    pub annotation: Option<(Annotation, usize)>,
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

pub fn with_annotation<'a>(rule: &Definition<'a>, file: &str) -> Result<Written<'a>, GrammarError> {
    let read = |(ron, line): (String, usize)| match from_ron(&ron) {
        Ok(annotation) => Ok((annotation, line)),
        Err(error) => Err(GrammarError::from_ron(file, line, Some(rule.name), &error)),
    };
    Ok(Written { name: rule.name, line: rule.line, annotation: annotation_text(&rule.docs).map(read).transpose()? })
}
