//! Adds blobs and trees to a repository, through one `git hash-object` for each kind.

use std::collections::BTreeMap;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::batch::{Batch, until};
use super::tree::{FOLDER, Id, TreeEntry};
use super::{Repository, VcsError, subprocess};

/// The new entry at each path. `None` takes a path out.
pub type Edits = BTreeMap<PathBuf, Option<TreeEntry>>;

pub struct Writer<'a> {
    repository: &'a Repository,
    blobs: Batch,
    trees: Batch,
    /// git reads each object from here.
    scratch: Option<NamedTempFile>,
}

impl<'a> Writer<'a> {
    pub fn new(repository: &'a Repository) -> Self {
        let writer =
            |kind| Batch::new(repository.git(&["hash-object", "-w", "--no-filters", "--stdin-paths", "-t", kind]));
        Writer { repository, blobs: writer("blob"), trees: writer("tree"), scratch: None }
    }

    pub fn blob(&mut self, bytes: &[u8]) -> Result<Id, VcsError> {
        // A new blob always needs new trees.
        self.trees.warm_up();
        write(&self.blobs, &mut self.scratch, bytes)
    }

    /// The tree `root` with `edits` made. Only the trees above an edit are read and written.
    pub fn edit(&mut self, root: &str, edits: &Edits) -> Result<Id, VcsError> {
        if edits.is_empty() {
            return Ok(root.to_owned());
        }
        let edits: Vec<_> = edits.iter().map(|(path, entry)| (path.as_path(), entry)).collect();
        let bytes = self.edited(Some(root), &edits)?;
        write(&self.trees, &mut self.scratch, &bytes)
    }

    fn edited(&mut self, id: Option<&str>, edits: &[(&Path, &Option<TreeEntry>)]) -> Result<Vec<u8>, VcsError> {
        let tree = id.map(|id| self.repository.tree(id)).transpose()?.unwrap_or_default();
        let mut own = Vec::new();
        for group in edits.chunk_by(|a, b| a.0.iter().next() == b.0.iter().next()) {
            let name = group[0].0.iter().next().unwrap_or_default();
            let inside = group.iter().filter_map(|(path, entry)| Some((path.strip_prefix(name).ok()?, *entry)));
            let entry = match &inside.collect::<Vec<_>>()[..] {
                [(rest, entry)] if rest.as_os_str().is_empty() => (*entry).clone(),
                inside => {
                    let folder = tree.get(name.as_encoded_bytes()).filter(TreeEntry::is_folder);
                    let bytes = self.edited(folder.as_ref().map(|it| it.id.as_str()), inside)?;
                    let id = (!bytes.is_empty()).then(|| write(&self.trees, &mut self.scratch, &bytes));
                    id.transpose()?.map(|id| TreeEntry { mode: FOLDER, id })
                }
            };
            own.push((name.as_encoded_bytes(), entry));
        }
        Ok(tree.edited(&own))
    }
}

fn write(process: &Batch, scratch: &mut Option<NamedTempFile>, bytes: &[u8]) -> Result<Id, VcsError> {
    let file = match scratch {
        Some(file) => file,
        None => scratch.insert(NamedTempFile::with_prefix("pleach-").map_err(VcsError::Scratch)?),
    };
    let filled = file.rewind().and_then(|()| file.write_all(bytes));
    filled.and_then(|()| file.as_file().set_len(bytes.len() as u64)).map_err(VcsError::Scratch)?;
    let id =
        process.ask(&[file.path().as_os_str().as_encoded_bytes(), b"\n"].concat(), |answer| until(answer, b'\n'))?;
    Ok(subprocess::text(&id))
}
