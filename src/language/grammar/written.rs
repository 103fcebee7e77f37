//! Finds the annotation among a rule's doc comments.

use super::error::GrammarError;
use super::mistake::{Mistake, MistakeAt};
use super::value::Value;

/// A rule as it stands in the file.
pub struct Written<'a> {
    pub name: &'a str,
    pub at: Line<'a>,
    pub annotation: Option<Annotation<'a>>,
}

/// An annotation in the current format, and the file that its lines are in.
#[derive(Clone)]
pub struct Annotation<'a> {
    pub value: Value,
    pub file: &'a str,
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

/// The lines of one annotation among doc comments.
pub struct AnnotationText<'a> {
    pub docs: &'a [(usize, &'a str)],
    pub ron: String,
}

impl<'a> AnnotationText<'a> {
    /// It starts at a line that opens with a capitalised word and a parenthesis, and ends where that closes.
    pub fn first(docs: &'a [(usize, &'a str)]) -> Option<Self> {
        let opens = |text: &str| {
            let text = text.trim();
            let word = text.split('(').next().unwrap_or_default();
            let is_name = word.starts_with(|c: char| c.is_ascii_uppercase()) && word.chars().all(char::is_alphabetic);
            is_name && (word.len() < text.len() || matches!(word, "Terminal" | "NonTerminal"))
        };
        let docs = &docs[docs.iter().position(|(_, text)| opens(text))?..];
        let (mut depth, mut quoted, mut escaped) = (0, false, false);
        let closes = |(_, line): &(usize, &str)| {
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
            depth <= 0
        };
        let docs = &docs[..docs.iter().position(closes).map_or(docs.len(), |last| last + 1)];
        Some(AnnotationText { docs, ron: docs.iter().map(|(_, line)| *line).collect::<Vec<_>>().join("\n") })
    }

    pub fn all(docs: &'a [(usize, &'a str)]) -> impl Iterator<Item = Self> {
        let after = |text: &Self| docs.partition_point(|doc| doc.0 < text.line()) + text.docs.len();
        std::iter::successors(Self::first(docs), move |text| Self::first(&docs[after(text)..]))
    }

    pub fn line(&self) -> usize {
        self.docs[0].0
    }

    pub fn value(&self) -> Result<Value, MistakeAt> {
        Ok(Value::read(&self.ron, self.line())?.0)
    }
}
