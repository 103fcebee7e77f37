//! The grammar files that another may extend.

use std::borrow::Cow;
use std::path::Path;

use crate::language::grammar::{GrammarFile, read_header};

/// Each with the name of its language, nearest first.
pub type Parents = Vec<(Cow<'static, str>, GrammarFile<'static>)>;

/// Those of `files`, by path and text, that `source` extends, or that one of those does.
pub fn among<P: AsRef<Path>>(source: &str, files: impl FnOnce() -> Vec<(P, String)>) -> Parents {
    let mut wanted: Vec<String> = read_header(source, "").map(|header| header.extends).unwrap_or_default();
    let files = if wanted.is_empty() { Vec::new() } else { files() };
    let mut known: Vec<_> =
        files.into_iter().filter_map(|(path, text)| Some((read_header(&text, "").ok()?, path, text))).collect();
    let mut parents = Parents::new();
    while let Some(name) = wanted.pop() {
        for (header, path, text) in known.extract_if(.., |(header, ..)| header.name == name) {
            wanted.extend(header.extends);
            let file = GrammarFile { name: path.as_ref().display().to_string().into(), text: text.into() };
            parents.push((header.name.into(), file));
        }
    }
    parents
}
