//! The attributes that say how to merge a path, for many paths through one `git check-attr`.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use foldhash::HashMap;

use super::attributes::LANGUAGE;
use super::batch::{Answers, Batch, until};
use super::command::{self, GitError};

#[derive(Clone, Default)]
pub struct MergeAttributes {
    /// The value of `merge`: a driver's name, `set` or `unset`.
    pub driver: Option<String>,
    pub language: Option<String>,
    pub marker_size: Option<usize>,
}

pub struct AttributeReader {
    process: Batch,
    known: Mutex<HashMap<PathBuf, MergeAttributes>>,
}

impl AttributeReader {
    /// Reads `.gitattributes` from the tree `source`, or else from the work tree, whose top is the
    /// current directory. A git before 2.41 knows no source.
    pub fn new(source: Option<&str>) -> AttributeReader {
        let mut git = command::here(&["check-attr", "--stdin", "-z", "merge", LANGUAGE, "conflict-marker-size"]);
        if let Some(tree) = source {
            // git would read the whole index and not use it. An index that is not there counts as empty.
            git.env("GIT_ATTR_SOURCE", tree).env("GIT_INDEX_FILE", format!("no-index-{tree}"));
            // It insists on a work tree too. With this one, paths start at the top wherever it runs.
            git.env("GIT_WORK_TREE", ".");
        }
        AttributeReader { process: Batch::new(git), known: Mutex::default() }
    }

    /// The attributes of a path that was asked for before.
    pub fn known(&self, path: &Path) -> Option<MergeAttributes> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner).get(path).cloned()
    }

    pub fn of(&self, path: &Path) -> Result<MergeAttributes, GitError> {
        if let Some(attributes) = self.known(path) {
            return Ok(attributes);
        }
        let value = |answers: &mut Answers| {
            let (_path, _name, value) = (until(answers, 0)?, until(answers, 0)?, until(answers, 0)?);
            Ok::<_, std::io::Error>((value != b"unspecified").then(|| String::from_utf8_lossy(&value).into_owned()))
        };
        let attributes = self.process.ask(&[&command::spelled(path)[..], b"\0"].concat(), |answers| {
            Ok(MergeAttributes {
                driver: value(answers)?,
                language: value(answers)?.filter(|name| name != "set" && name != "unset"),
                marker_size: value(answers)?
                    .and_then(|size| size.parse().ok())
                    .filter(|&size: &u16| size > 0)
                    .map(usize::from),
            })
        })?;
        self.known.lock().unwrap_or_else(PoisonError::into_inner).insert(path.to_owned(), attributes.clone());
        Ok(attributes)
    }
}
