//! Mistakes in grammar and handler files.

use std::fmt;

use super::mistake::{MistakeAt, suggestion};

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

    /// An error in RON text that starts on `line`.
    pub(crate) fn from_ron(file: &str, line: usize, rule: Option<&str>, error: &ron::error::SpannedError) -> Self {
        let hint = match &error.code {
            ron::Error::NoSuchStructField { expected, found, .. }
            | ron::Error::NoSuchEnumVariant { expected, found, .. } => {
                let hint = suggestion(found, expected.iter().copied());
                (!hint.is_empty()).then(|| format!("`{found}` is not known here{hint}"))
            }
            _ => None,
        };
        let line = line + error.span.start.line.saturating_sub(1);
        GrammarError::new(file, line, rule, hint.unwrap_or_else(|| error.code.to_string()))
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
