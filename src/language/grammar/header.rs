//! What a grammar says about its language as a whole.

use serde::{Deserialize, Serialize};

use super::annotation::LanguageFields;
use super::mistake::MistakeAt;
use super::names::LanguageNames;
use super::value::Value;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Header {
    pub name: String,
    /// The claims of the form `*.ext`, which are quicker to try than globs.
    pub extensions: Vec<String>,
    pub file_names: Vec<String>,
    pub interpreters: Vec<String>,
    /// Its claims win even over more specific ones of other grammars.
    pub claims_first: bool,
    /// The grammars whose rules, places and further fields this one starts from, in turn.
    pub extends: Vec<String>,
    pub root: String,
    /// The handler that merges the text of comments.
    pub comments: Option<String>,
    /// Tokens that are layout at the end of a node.
    pub optional_tokens: Vec<String>,
    /// Marks of a template language. A file that has one is not expected to parse.
    pub templates: Vec<String>,
    /// The command that makes such a file. It is then never merged by trees.
    pub derived: Option<String>,
    pub names: LanguageNames,
}

impl Header {
    pub fn of(written: &Value, claims_first: bool) -> Result<Header, MistakeAt> {
        let LanguageFields { name, files, extends, root, comments, optional_tokens, templates, derived, .. } =
            written.part(None)?;
        let (mut extensions, mut file_names, mut interpreters) = (Vec::new(), Vec::new(), Vec::new());
        for claim in files {
            match (claim.strip_prefix("#!"), claim.strip_prefix("*.")) {
                (Some(interpreter), _) => interpreters.push(interpreter.to_owned()),
                (_, Some(end)) if !end.contains(['.', '/', '*', '?', '[', '\\']) => extensions.push(end.to_owned()),
                _ => file_names.push(claim),
            }
        }
        Ok(Header {
            name,
            extensions,
            file_names,
            interpreters,
            claims_first,
            extends,
            root,
            comments,
            optional_tokens,
            templates,
            derived,
            names: written.part(None)?,
        })
    }
}
