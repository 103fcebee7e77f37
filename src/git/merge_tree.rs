//! Asks `git merge-tree` what git makes of a merge.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::index::{self, Stages};
use super::subprocess::{self, text};
use super::tree::Id;
use super::{GitFeature, Prefix, Repository, VcsError, spelled};

pub struct Invocation<'a> {
    /// Commits, by the names that markers are to show.
    pub left: &'a str,
    pub right: &'a str,
    /// `None` lets git find it.
    pub base: Option<&'a str>,
    /// What follows each `-X`.
    pub strategy_options: &'a [String],
    pub texts: TextHandling,
    /// The tree whose `.gitattributes` count, in place of the work tree's.
    pub attributes: Option<&'a str>,
}

/// What git does with a text that both sides changed. A path's own merge driver outranks it, unless that is pleach.
#[derive(Clone, Copy)]
pub enum TextHandling {
    MergedByLines,
    /// It calls it a conflict, and so shows which versions belong together.
    OnlyPaired,
}

/// A merge as git tells of it.
pub struct TreeMerge {
    pub tree: Id,
    pub is_clean: bool,
    pub unmerged: BTreeMap<PathBuf, Stages>,
    pub messages: Vec<Message>,
    /// What git and the merge drivers wrote to standard error.
    pub remarks: Vec<u8>,
}

impl TreeMerge {
    /// By their first paths, as git does. Those of one path keep their order.
    pub fn sort_messages(&mut self) {
        self.messages.sort_by_cached_key(|message| message.paths.first().map(|path| spelled(path)));
    }
}

#[derive(Clone)]
pub struct Message {
    /// The first is the one that it is about.
    pub paths: Vec<PathBuf>,
    /// One of git's fixed strings.
    pub kind: String,
    /// With its line end.
    pub text: Vec<u8>,
}

impl Message {
    pub const AUTO_MERGING: &str = "Auto-merging";
    pub const CONTENTS: &str = "CONFLICT (contents)";
    pub const MODIFY_DELETE: &str = "CONFLICT (modify/delete)";

    pub fn new(path: &Path, kind: &str, text: &str) -> Message {
        Message { paths: vec![path.to_owned()], kind: kind.to_owned(), text: format!("{text}\n").into_bytes() }
    }

    pub fn is_conflict(&self) -> bool {
        self.kind.starts_with("CONFLICT")
    }

    /// Whether merging the file's text would settle it.
    pub fn is_conflict_in_text(&self) -> bool {
        self.kind == Message::CONTENTS || self.kind == "CONFLICT (binary)"
    }
}

/// What git printed, with paths from the repository's folder.
pub struct Printout {
    is_clean: bool,
    output: Vec<u8>,
    remarks: Vec<u8>,
}

impl Invocation<'_> {
    pub fn run(&self, repository: &Repository) -> Result<Printout, VcsError> {
        // An installed driver would start pleach anew for each file. No setting takes a driver away again.
        const BY_LINES: &str = "git merge-file -q --marker-size=%L -L ours -L base -L theirs %A %O %B || exit 1";
        let (driver, default) = match self.texts {
            TextHandling::MergedByLines => (BY_LINES, None),
            TextHandling::OnlyPaired => ("false", Some(["-c", "merge.default=binary"])),
        };
        let mut git = repository.git(&["-c", &format!("merge.pleach.driver={driver}")]);
        git.envs(self.attributes.map(|tree| ("GIT_ATTR_SOURCE", tree)));
        git.args(["-c", "merge.pleach.recursive=text"]).args(default.iter().flatten());
        git.args(["merge-tree", "--write-tree", "-z", "--messages", "--allow-unrelated-histories"]);
        git.args(self.base.map(|base| format!("--merge-base={base}")));
        git.args(self.strategy_options.iter().map(|option| format!("--strategy-option={option}")));
        let ended = subprocess::finish(git.args([self.left, self.right]), b"")?;
        if matches!(ended.status.code(), Some(0 | 1)) && ended.stdout.contains(&0) {
            return Ok(Printout { is_clean: ended.status.success(), output: ended.stdout, remarks: ended.stderr });
        }
        match (self.strategy_options, self.base) {
            ([_, ..], _) => repository.require(GitFeature::STRATEGY_OPTIONS)?,
            ([], Some(_)) => repository.require(GitFeature::MERGE_BASE)?,
            ([], None) => repository.require(GitFeature::MERGE_TREE)?,
        }
        Err(VcsError::complaint(&git, &ended.stderr, ended.status))
    }
}

impl Printout {
    pub fn read(self, prefix: &Prefix) -> Result<TreeMerge, VcsError> {
        self.parse(prefix).ok_or(VcsError::Unreadable { command: "merge-tree" })
    }

    fn parse(self, prefix: &Prefix) -> Option<TreeMerge> {
        let mut fields = subprocess::fields(&self.output);
        let tree = text(fields.next()?);
        let mut unmerged: BTreeMap<PathBuf, Stages> = BTreeMap::new();
        for field in fields.by_ref().take_while(|field| !field.is_empty()) {
            let (path, side, entry) = index::read_line(field)?;
            unmerged.entry(prefix.to_top(&path)).or_default()[side?] = Some(entry);
        }
        let mut messages = Vec::new();
        while let Some(count) = fields.next() {
            let paths = fields.by_ref().take(text(count).parse().ok()?).map(subprocess::path).collect();
            messages.push(Message { paths, kind: text(fields.next()?), text: fields.next()?.to_vec() });
        }
        drop(fields);
        Some(TreeMerge { tree, is_clean: self.is_clean, unmerged, messages, remarks: self.remarks })
    }
}
