//! What a handler can be, and the format of the files that declare one.

use std::sync::Arc;

use serde::Deserialize;

use super::higher_version::HigherVersion;
use super::set::Set;
use super::version::Version;
use super::words::Wording;
use crate::language::grammar::{GrammarError, Mistake, from_ron};
use crate::text::sides::Sides;

/// Merges the text of a node that both sides changed.
///
/// ```
/// use pleach::{Handler, Handlers, Sides};
///
/// struct Longest;
///
/// impl Handler for Longest {
///     fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
///         match texts.left.len().cmp(&texts.right.len()) {
///             std::cmp::Ordering::Greater => Ok(texts.left.to_vec()),
///             std::cmp::Ordering::Less => Ok(texts.right.to_vec()),
///             std::cmp::Ordering::Equal => Err("both are equally long".to_owned()),
///         }
///     }
/// }
///
/// let mut handlers = Handlers::default();
/// handlers.insert("longest", Longest);
/// ```
pub trait Handler: Send + Sync {
    /// The merged text, or the reason to leave a conflict.
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String>;
}

/// A handler as the engine applies it.
#[derive(Clone)]
pub(crate) enum Strategy {
    /// By lines, with conflicts as small as the lines allow.
    Lines,
    /// By lines, and by words where those conflict.
    Words(Wording),
    /// On a list, rules for its entries. On a leaf, a merge of its separated parts.
    Set(Arc<Set>),
    /// By the policy for versions, where only a version differs.
    Version(Arc<Version>),
    /// All or nothing.
    Whole(Arc<dyn Handler>),
}

/// The newest format of handler files that this version reads.
const FORMAT: u32 = 1;

#[derive(Deserialize)]
#[serde(rename = "Handler")]
struct Format {
    format: u32,
}

#[derive(Deserialize)]
#[serde(rename = "Handler", deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: u32,
    strategy: Declared,
}

#[derive(Deserialize)]
enum Declared {
    Lines,
    Words,
    Sentences,
    Set(Set),
    Version(Version),
    HigherVersion,
    Refuse { reason: String },
}

struct Refuse(String);

impl Handler for Refuse {
    fn merge(&self, _: Sides<&[u8]>) -> Result<Vec<u8>, String> {
        Err(self.0.clone())
    }
}

pub fn read(source: &str, file: &str) -> Result<Strategy, GrammarError> {
    let source = source.trim_start_matches('\u{FEFF}');
    if let Some(Format { format }) = from_ron(source).ok().filter(|it: &Format| it.format != FORMAT) {
        return Err(GrammarError::new(file, 1, None, Mistake::HandlerFormat { found: format, read: FORMAT }));
    }
    let File { strategy, .. } = from_ron(source).map_err(|error| GrammarError::from_ron(file, &error))?;
    Ok(match strategy {
        Declared::Lines => Strategy::Lines,
        Declared::Words => Strategy::Words(Wording::Any),
        Declared::Sentences => Strategy::Words(Wording::AsWritten),
        Declared::Set(set) => Strategy::Set(Arc::new(set)),
        Declared::Version(version) => Strategy::Version(Arc::new(version)),
        Declared::HigherVersion => Strategy::Whole(Arc::new(HigherVersion)),
        Declared::Refuse { reason } => Strategy::Whole(Arc::new(Refuse(reason))),
    })
}
