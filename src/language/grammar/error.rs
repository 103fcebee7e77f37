//! Mistakes in grammar and handler files.

use std::fmt;

use super::mistake::{Mistake, MistakeAt};

/// A mistake in a grammar or handler file, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GrammarError {
    /// The file, as the caller named it.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The rule that holds the mistake, if one does.
    pub rule: Option<String>,
    /// What is wrong.
    pub message: String,
}

impl GrammarError {
    pub(crate) fn new(file: &str, line: usize, rule: Option<&str>, message: impl Into<String>) -> Self {
        GrammarError { file: file.to_owned(), line, rule: rule.map(str::to_owned), message: message.into() }
    }

    pub(crate) fn from_ron(file: &str, error: &ron::error::SpannedError) -> Self {
        let message = match &error.code {
            ron::Error::NoSuchStructField { expected, found, .. }
            | ron::Error::NoSuchEnumVariant { expected, found, .. } => Mistake::not_known(found, expected).to_string(),
            other => other.to_string(),
        };
        GrammarError::new(file, error.span.start.line.max(1), None, message)
    }
}

impl MistakeAt {
    pub fn in_file(self, file: &str, rule: Option<&str>) -> GrammarError {
        GrammarError::new(file, self.line, rule, self.mistake)
    }
}

impl fmt::Display for GrammarError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: ", self.file, self.line)?;
        if let Some(rule) = &self.rule {
            write!(f, "in rule `{rule}`: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for GrammarError {}
