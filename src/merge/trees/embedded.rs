//! A leaf that holds code in another language, as a fenced block of Markdown does.

use super::request::Request;
use crate::document::outcome::Merged;
use crate::language::Language;
use crate::language::grammar::{Embedded, Feature};
use crate::options::{Mode, Options};
use crate::text::sides::Sides;
use crate::tree::Node;

/// The clean merge of `texts` as a file of the language that the leaves hold.
pub fn merge_embedded(request: Request<'_>, leaves: Sides<Node<'_>>, texts: Sides<&[u8]>) -> Option<Merged> {
    let name = match leaves.base.rule().embedded.as_ref()? {
        Embedded::Named(name) => name.as_str(),
        Embedded::Tagged(path) => {
            let tags = leaves.map(|leaf| Some(leaf.parent()?.select(path).first()?.unquoted())).all()?;
            tags.iter().all(|tag| *tag == tags.base).then_some(str::from_utf8(tags.base).ok()?)?
        }
    };
    let language = Language::builtin(name).or_else(|| Language::for_path(format!("file.{name}").as_ref()))?;
    // One level only, since each could double the work.
    if language.grammar.has(Feature::Embedded) {
        return None;
    }
    let options = Options { modes: vec![Mode::Auto], favor: None, ..request.options.clone() };
    let merged = (request.merge_file)(texts, Some(&language), &options).ok()?;
    // The lines conflict, so a merge that had to fall back on them in some part has too little evidence.
    let fell_back = merged.warnings.len() > merged.suspicions.len();
    (merged.is_clean() && !fell_back).then_some(merged)
}
