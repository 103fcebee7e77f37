//! One file to put to every mode, and what its merge should give.

use std::sync::Arc;

use serde::Serialize;

use crate::git::history::Commit;
use crate::language::Language;
use crate::text::sides::Sides;

/// One file to merge.
pub struct Case {
    /// The same for all files of one merge.
    pub scenario: String,
    pub commit: Option<Commit>,
    pub path: String,
    pub language: Option<Arc<Language>>,
    pub versions: Sides<Vec<u8>>,
    pub expected: Expected,
}

/// What a merge should give. Until it is read, a text is a `T` that says where it is.
pub enum Expected<T = Vec<u8>> {
    Unknown,
    Text(T),
    /// The file is not in the finished merge.
    Deleted,
    Conflict,
}

impl<T> Expected<T> {
    pub fn read_with<E>(&self, read: impl FnOnce(&T) -> Result<Vec<u8>, E>) -> Result<Expected, E> {
        Ok(match self {
            Expected::Unknown => Expected::Unknown,
            Expected::Text(place) => Expected::Text(read(place)?),
            Expected::Deleted => Expected::Deleted,
            Expected::Conflict => Expected::Conflict,
        })
    }
}

impl Expected {
    pub fn text(&self) -> Option<&[u8]> {
        match self {
            Expected::Text(text) => Some(text),
            _ => None,
        }
    }
}

/// Why a file that both sides changed is put to no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Skip {
    Deleted,
    RenamedApart,
    NotText,
    Missing,
}
