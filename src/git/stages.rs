//! One path's entries in the index, and the way between a stored blob and a file of the work tree.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::command::{self, GitError, feed};
use super::store::Store;
use crate::program;
use crate::sides::{Side, Sides};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub mode: String,
    pub object: String,
}

impl Entry {
    pub fn is_regular_file(&self) -> bool {
        self.mode.starts_with("100")
    }

    pub fn is_submodule(&self) -> bool {
        self.mode == "160000"
    }
}

/// All that the index holds for one path.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entries {
    /// From the top of the work tree.
    pub full_name: PathBuf,
    pub merged: Option<Entry>,
    pub stages: Sides<Option<Entry>>,
}

impl Entries {
    /// `None` if the index does not have the path.
    pub fn of(path: &Path) -> Result<Option<Entries>, GitError> {
        let listing = program::output(command::here(&["ls-files", "--stage", "--full-name", "-z", "--"]).arg(path))?;
        let mut found: Option<Entries> = None;
        for (full_name, stage, entry) in program::fields(&listing).filter_map(read_entry) {
            // A folder of that name lists its files.
            if full_name.file_name() != path.file_name() || found.as_ref().is_some_and(|it| it.full_name != full_name) {
                continue;
            }
            let entries = found.get_or_insert_with(|| Entries { full_name, ..Entries::default() });
            match stage.checked_sub(1).and_then(|index| Side::ALL.get(index)) {
                Some(&side) => entries.stages[side] = Some(entry),
                None => entries.merged = Some(entry),
            }
        }
        Ok(found)
    }

    pub fn is_unmerged(&self) -> bool {
        self.stages.iter().any(Option::is_some)
    }

    /// The stages as git stores them, and merges them. One that is missing is empty.
    pub fn versions(&self) -> Result<Sides<Vec<u8>>, GitError> {
        let blobs = self.stages.as_ref().map(|stage| stage.as_ref().filter(|entry| !entry.is_submodule()));
        let ids: Vec<&str> = blobs.iter().flatten().map(|entry| entry.object.as_str()).collect();
        let mut read = Store::here().read_all(&ids)?.into_iter();
        Ok(blobs.map(|blob| blob.and_then(|_| read.next()).unwrap_or_default()))
    }

    /// Makes these the path's only entries.
    pub fn write(&self) -> Result<(), GitError> {
        let all = || (0..).zip(std::iter::once(&self.merged).chain(self.stages.iter()));
        let Some(any) = self.stages.iter().chain([&self.merged]).flatten().next() else { return Ok(()) };
        let line =
            |head: String| [head.as_bytes(), b"\t", self.full_name.as_os_str().as_encoded_bytes(), b"\0"].concat();
        let mut lines = line(format!("0 {}", "0".repeat(any.object.len())));
        for (stage, entry) in all().filter_map(|(stage, entry): (u8, _)| Some((stage, entry.as_ref()?))) {
            lines.extend(line(format!("{} {} {stage}", entry.mode, entry.object)));
        }
        feed(&mut command::here(&["update-index", "-z", "--index-info"]), &lines)?;
        Ok(())
    }
}

/// Reads `<mode> <object> <stage>\t<path>`.
fn read_entry(line: &[u8]) -> Option<(PathBuf, usize, Entry)> {
    let tab = memchr::memchr(b'\t', line)?;
    let [mode, object, stage] = str::from_utf8(&line[..tab]).ok()?.split(' ').collect::<Vec<_>>()[..] else {
        return None;
    };
    Some((program::path(&line[tab + 1..]), stage.parse().ok()?, Entry { mode: mode.into(), object: object.into() }))
}

/// Stages the path as it is in the work tree.
pub fn add(path: &Path) -> Result<(), GitError> {
    program::output(command::here(&["update-index", "--add", "--"]).arg(path))?;
    Ok(())
}

/// Takes the path out of the index.
pub fn remove(path: &Path) -> Result<(), GitError> {
    program::output(command::here(&["update-index", "--force-remove", "--"]).arg(path))?;
    Ok(())
}

/// Writes one stage to the work tree.
pub fn check_out(path: &Path, side: Side) -> Result<(), GitError> {
    let stage = format!("--stage={}", Side::ALL.iter().take_while(|&&it| it != side).count() + 1);
    program::output(command::here(&["checkout-index", "--force", &stage, "--"]).arg(path))?;
    Ok(())
}

/// The attributes that are set for `path`, each with its value or with `set`.
pub fn attributes(path: &Path) -> Vec<(String, String)> {
    let answer = program::output(command::here(&["check-attr", "--all", "-z", "--"]).arg(path)).unwrap_or_default();
    let fields: Vec<String> = program::fields(&answer).map(|field| String::from_utf8_lossy(field).into()).collect();
    fields.chunks_exact(3).filter(|it| it[2] != "unset").map(|it| (it[1].clone(), it[2].clone())).collect()
}

/// Stores `bytes` as they are, and gives the object's id.
pub fn store(bytes: &[u8]) -> Result<String, GitError> {
    let id = feed(&mut command::here(&["hash-object", "-w", "--no-filters", "--stdin"]), bytes)?;
    Ok(String::from_utf8_lossy(id.trim_ascii()).into_owned())
}

pub fn blob(name: &str) -> Result<Vec<u8>, GitError> {
    Ok(program::output(&mut command::here(&["cat-file", "blob", name]))?)
}

/// The blob that the merge wrote. Only some git commands keep that.
pub fn as_git_left_it(full_name: &Path) -> Option<Vec<u8>> {
    program::output(command::here(&["cat-file", "blob"]).arg(joined("AUTO_MERGE:", full_name))).ok()
}

/// What git would store for a file at `path` that holds `bytes`.
pub fn to_stored(path: &Path, bytes: &[u8]) -> Result<Vec<u8>, GitError> {
    let mut git = command::here(&["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin"]);
    blob(&String::from_utf8_lossy(feed(git.arg(joined("--path=", path)), bytes)?.trim_ascii()))
}

/// What git would write to the work tree for a blob, with that path's line ends, encoding and filters.
pub fn to_work_tree(full_name: &Path, bytes: &[u8]) -> Result<Vec<u8>, GitError> {
    let mut git = command::here(&["cat-file", "--filters"]);
    Ok(program::output(git.arg(joined("--path=", full_name)).arg(store(bytes)?))?)
}

fn joined(start: &str, path: &Path) -> OsString {
    let mut joined = OsString::from(start);
    joined.push(path);
    joined
}
