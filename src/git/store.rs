//! Reads the objects of a repository through one `git cat-file`.
//!
//! Only the trees on the way to a path are read, and each of them once. Comparing two trees here,
//! and not with `git diff-tree`, spares a process and leaves in the cache what is wanted next.

use std::cmp::Ordering;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use foldhash::HashMap;

use super::batch::{Answers, Batch, LONGEST_QUESTION, until};
use super::index::Stages;
use super::tree::{FOLDER, Id, TreeEntry, TreeObject};
use super::{Repository, VcsError, subprocess};
use crate::text::sides::Sides;

pub struct Object {
    pub id: Id,
    /// `blob`, `tree`, `commit` or `tag`.
    pub kind: String,
    pub bytes: Vec<u8>,
}

/// The process that reads a repository's objects, and the trees that it has read.
#[derive(Default)]
pub struct Store {
    objects: OnceLock<Batch>,
    trees: Mutex<HashMap<Id, Arc<TreeObject>>>,
}

impl Repository {
    fn objects(&self) -> &Batch {
        self.store.objects.get_or_init(|| Batch::new(self.git(&["cat-file", "--batch"])))
    }

    /// The object that any of git's ways to name one leads to.
    pub(super) fn find_object(&self, name: &[u8]) -> Result<Option<Object>, VcsError> {
        if name.contains(&b'\n') {
            return Ok(None);
        }
        self.objects().ask(&[name, b"\n"].concat(), read_object)
    }

    /// The content of the blob that `name` leads to. The empty one need not be stored.
    #[cfg(feature = "cli")]
    pub(crate) fn blob_named(&self, name: &[u8]) -> Result<Vec<u8>, VcsError> {
        const EMPTY: [&[u8]; 2] = [
            b"e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
            b"473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813",
        ];
        match self.find_object(name)? {
            Some(object) if object.kind == "blob" => Ok(object.bytes),
            None if EMPTY.contains(&name) => Ok(Vec::new()),
            _ => Err(VcsError::Unknown { name: String::from_utf8_lossy(name).into_owned(), kind: "blob" }),
        }
    }

    /// The contents of several objects, asked for together.
    fn read_all(&self, ids: &[&str]) -> Result<Vec<Vec<u8>>, VcsError> {
        let mut contents = Vec::with_capacity(ids.len());
        for some in ids.chunks(LONGEST_QUESTION / ids.first().map_or(1, |id| id.len() + 1)) {
            let read = |answers: &mut Answers| some.iter().map(|_| read_object(answers)).collect();
            let objects: Vec<_> = self.objects().ask((some.join("\n") + "\n").as_bytes(), read)?;
            for (id, object) in some.iter().zip(objects) {
                contents.push(object.ok_or_else(|| damaged(id))?.bytes);
            }
        }
        Ok(contents)
    }

    pub(crate) fn read(&self, id: &str) -> Result<Vec<u8>, VcsError> {
        Ok(self.read_all(&[id])?.pop().unwrap_or_default())
    }

    /// The blob of each version of a file. A version that lacks the file, or has a submodule, has it empty.
    pub(crate) fn read_versions(&self, stages: &Stages) -> Result<Sides<Vec<u8>>, VcsError> {
        let entries = stages.as_ref().map(|stage| stage.as_ref().filter(|entry| !entry.is_submodule()));
        let ids: Vec<&str> = entries.iter().flatten().map(|entry| entry.id.as_str()).collect();
        let mut contents = self.read_all(&ids)?.into_iter();
        Ok(entries.map(|entry| entry.and_then(|_| contents.next()).unwrap_or_default()))
    }

    fn cache(&self) -> MutexGuard<'_, HashMap<Id, Arc<TreeObject>>> {
        self.store.trees.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn load<'a>(&self, trees: impl Iterator<Item = &'a str>) -> Result<(), VcsError> {
        let missing: Vec<&str> = trees.filter(|id| !self.cache().contains_key(*id)).collect();
        for (id, bytes) in missing.iter().zip(self.read_all(&missing)?) {
            let tree = TreeObject::parse(id, bytes).ok_or_else(|| damaged(id))?;
            self.cache().insert((*id).to_owned(), Arc::new(tree));
        }
        Ok(())
    }

    pub(crate) fn tree(&self, id: &str) -> Result<Arc<TreeObject>, VcsError> {
        self.load([id].into_iter())?;
        self.cache().get(id).cloned().ok_or_else(|| damaged(id))
    }

    /// What the tree `root` holds at `path`. The empty path is the tree itself.
    pub(crate) fn entry(&self, root: &str, path: &Path) -> Result<Option<TreeEntry>, VcsError> {
        let mut found = Some(TreeEntry { mode: FOLDER, id: root.to_owned() });
        for name in path {
            let Some(folder) = found.filter(TreeEntry::is_folder) else { return Ok(None) };
            found = self.tree(&folder.id)?.get(name.as_encoded_bytes());
        }
        Ok(found)
    }

    /// Each path, other than a folder's, at which two trees differ, in order.
    pub(crate) fn differences(&self, old: &str, new: &str) -> Result<Vec<PathBuf>, VcsError> {
        let mut paths = Vec::new();
        let mut level = vec![(PathBuf::new(), [old, new].map(|id| Some(id.to_owned())))];
        while !level.is_empty() {
            self.load(level.iter().flat_map(|(_, ids)| ids).flatten().map(String::as_str))?;
            for (folder, ids) in std::mem::take(&mut level) {
                let [old, new] = ids.map(|id| id.map_or_else(|| Ok(Arc::default()), |id| self.tree(&id)));
                let (old, new) = (old?, new?);
                let (mut old, mut new) = (old.iter().peekable(), new.iter().peekable());
                loop {
                    let order = old.peek().zip(new.peek()).map_or(Ordering::Equal, |(old, new)| old.order(new));
                    let pair = [old.next_if(|_| order.is_le()), new.next_if(|_| order.is_ge())];
                    let Some(either) = pair[0].or(pair[1]) else { break };
                    let path = || folder.join(subprocess::path(either.name));
                    match either.mode {
                        _ if pair[0] == pair[1] => {}
                        FOLDER => level.push((path(), pair.map(|stored| Some(stored?.entry().id)))),
                        _ => paths.push(path()),
                    }
                }
            }
        }
        paths.sort_unstable();
        Ok(paths)
    }
}

fn damaged(id: &str) -> VcsError {
    VcsError::Damaged { id: id.to_owned() }
}

/// Reads `<id> <kind> <size>` and the content, or `<name> missing`.
pub(super) fn read_object(answers: &mut Answers) -> io::Result<Option<Object>> {
    let header = String::from_utf8_lossy(&until(answers, b'\n')?).into_owned();
    let [id, kind, size] = header.split(' ').collect::<Vec<_>>()[..] else { return Ok(None) };
    let Ok(size) = size.parse() else { return Ok(None) };
    let mut bytes = vec![0; size];
    answers.read_exact(&mut bytes)?;
    until(answers, b'\n')?;
    Ok(Some(Object { id: id.to_owned(), kind: kind.to_owned(), bytes }))
}
