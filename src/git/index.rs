//! Reads and changes what git's index holds for a path.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::subprocess::{self, Run};
use super::tree::TreeEntry;
use super::{Repository, VcsError, spelled};
use crate::text::sides::{Side, Sides};

/// The versions of an unmerged path. `None` for one that lacks it.
pub type Stages = Sides<Option<TreeEntry>>;

/// The number of each version's stage. That of a path without a conflict is 0.
const STAGE: Sides<u8> = Sides { base: 1, left: 2, right: 3 };

/// The entries that there are, each with the number of its stage.
pub fn numbered(stages: &Stages) -> impl Iterator<Item = (u8, &TreeEntry)> {
    Side::ALL.into_iter().filter_map(|side| Some((STAGE[side], stages[side].as_ref()?)))
}

/// Reads `<mode> <id> <stage>\t<path>`. A merged entry has no side.
pub(super) fn read_line(line: &[u8]) -> Option<(PathBuf, Option<Side>, TreeEntry)> {
    let tab = memchr::memchr(b'\t', line)?;
    let [mode, id, stage] = str::from_utf8(&line[..tab]).ok()?.split(' ').collect::<Vec<_>>()[..] else { return None };
    let side = Side::ALL.into_iter().find(|&side| stage.parse() == Ok(STAGE[side]));
    Some((subprocess::path(&line[tab + 1..]), side, TreeEntry::parse(mode, id)?))
}

/// What `git update-index -z --index-info` needs to make `entries` the only ones of a path.
pub(super) fn replacement<'a>(path: &Path, entries: impl Iterator<Item = (u8, &'a TreeEntry)>) -> Vec<u8> {
    let mut entries = entries.peekable();
    let removal = entries.peek().map(|(_, entry)| format!("0 {}", "0".repeat(entry.id.len())));
    let heads = removal.into_iter().chain(entries.map(|(stage, it)| format!("{:o} {} {stage}", it.mode, it.id)));
    heads.flat_map(|head| [head.as_bytes(), b"\t", &spelled(path), b"\0"].concat()).collect()
}

/// All that the index holds for one path.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Indexed {
    /// From the top of the work tree.
    pub full_name: PathBuf,
    pub merged: Option<TreeEntry>,
    pub stages: Stages,
}

impl Indexed {
    pub fn is_unmerged(&self) -> bool {
        self.stages.iter().any(Option::is_some)
    }

    /// Whether both sides have it as a regular file.
    pub fn has_two_files(&self) -> bool {
        Side::BRANCHES.into_iter().all(|side| self.stages[side].as_ref().is_some_and(TreeEntry::is_file))
    }

    /// Whether both sides have the file and no side's mode wins, as when only one added it as executable.
    pub fn has_disputed_mode(&self) -> bool {
        self.stages.left.is_some() && self.stages.right.is_some() && self.modes().winner().is_none()
    }

    /// By the side whose mode wins, or else by the first that has the file.
    fn merges_to_executable(&self) -> bool {
        let mut sides = self.modes().winner().into_iter().chain(Side::BRANCHES);
        sides.find_map(|side| self.stages[side].as_ref()).is_some_and(TreeEntry::is_executable)
    }

    fn modes(&self) -> Sides<Option<u32>> {
        self.stages.as_ref().map(|stage| stage.as_ref().map(|entry| entry.mode))
    }
}

impl Repository {
    /// `None` if the index does not have the path.
    pub(crate) fn indexed(&self, path: &Path) -> Result<Option<Indexed>, VcsError> {
        // A folder of that name lists its files.
        Ok(self.list_index("--stage", path)?.into_iter().find(|it| it.full_name.file_name() == path.file_name()))
    }

    /// The paths at or under `path` that git stopped at.
    pub(crate) fn unmerged(&self, path: &Path) -> Result<Vec<Indexed>, VcsError> {
        self.list_index("--unmerged", path)
    }

    /// What `git ls-files` gives with `flag` for the paths at or under `path`, in order.
    fn list_index(&self, flag: &str, path: &Path) -> Result<Vec<Indexed>, VcsError> {
        let listing = self.git(&["ls-files", flag, "--full-name", "-z", "--"]).arg(path).list(read_line)?;
        let mut found: BTreeMap<PathBuf, Indexed> = BTreeMap::new();
        for (full_name, side, entry) in listing.into_iter().flatten() {
            let indexed = found.entry(full_name.clone()).or_insert_with(|| Indexed { full_name, ..Indexed::default() });
            match side {
                Some(side) => indexed.stages[side] = Some(entry),
                None => indexed.merged = Some(entry),
            }
        }
        Ok(found.into_values().collect())
    }

    /// Makes these the only entries of their path.
    pub(crate) fn set_entries(&self, indexed: &Indexed) -> Result<(), VcsError> {
        let entries = indexed.merged.iter().map(|entry| (0, entry)).chain(numbered(&indexed.stages));
        self.git(&["update-index", "-z", "--index-info"]).feed(&replacement(&indexed.full_name, entries)).map(drop)
    }

    /// Stages the path as it is in the work tree.
    pub(crate) fn stage(&self, path: &Path) -> Result<(), VcsError> {
        // Where the disk has no run bits, git keeps that of a merged entry, and forgets those of the stages.
        let is_executable = self.indexed(path)?.is_some_and(|indexed| indexed.merges_to_executable());
        let needs_bit = is_executable && self.switch("core.fileMode") == Some(false) && !path.is_symlink();
        self.git(&["update-index", "--add"])
            .args(needs_bit.then_some("--chmod=+x"))
            .arg("--")
            .arg(path)
            .bytes()
            .map(drop)
    }

    /// Takes the path out of the index.
    pub(crate) fn stage_deletion(&self, path: &Path) -> Result<(), VcsError> {
        self.git(&["update-index", "--force-remove", "--"]).arg(path).bytes().map(drop)
    }

    /// Writes one stage to the work tree.
    pub(crate) fn check_out_stage(&self, path: &Path, side: Side) -> Result<(), VcsError> {
        self.git(&["checkout-index", "--force", &format!("--stage={}", STAGE[side]), "--"]).arg(path).bytes().map(drop)
    }
}
