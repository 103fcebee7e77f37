//! Commits by name, and what they have in common.

use std::fmt;

use super::store::Object;
use super::subprocess::{self, Run};
use super::tree::Id;
use super::{Prefix, Repository, VcsError};
use crate::text::reason::short_label;

/// A commit, or a tree that stands in for one.
#[derive(Clone)]
pub struct Revision {
    /// What markers and messages call it.
    pub label: String,
    /// `None` for a bare tree.
    pub commit: Option<Id>,
    pub tree: Id,
    /// As the commit names them, even where a shallow clone lacks them.
    pub parents: Vec<Id>,
}

impl Revision {
    pub fn commit(repository: &Repository, name: &str) -> Result<Revision, VcsError> {
        let found = Revision::find(repository, name)?.filter(|found| found.commit.is_some());
        found.ok_or_else(|| VcsError::Unknown { name: name.to_owned(), kind: "commit" })
    }

    #[cfg(feature = "cli")]
    pub fn commit_or_tree(repository: &Repository, name: &str) -> Result<Revision, VcsError> {
        Revision::find(repository, name)?
            .ok_or_else(|| VcsError::Unknown { name: name.to_owned(), kind: "commit or tree" })
    }

    pub fn find(repository: &Repository, name: &str) -> Result<Option<Revision>, VcsError> {
        let mut object = repository.find_object(name.as_bytes())?;
        if let Some(tag) = object.take_if(|object| object.kind == "tag") {
            object = repository.find_object(format!("{}^{{}}", tag.id).as_bytes())?;
        }
        let Some(Object { id, kind, bytes }) = object else { return Ok(None) };
        let (label, text) = (name.to_owned(), String::from_utf8_lossy(&bytes));
        let header = |key: &'static str| {
            let lines = text.lines().take_while(|line| !line.is_empty());
            lines.filter_map(move |line| line.strip_prefix(key)).map(str::to_owned)
        };
        Ok(match kind.as_str() {
            "tree" => Some(Revision::of_tree(label, id)),
            "commit" => header("tree ").next().map(|tree| Revision {
                label,
                commit: Some(id),
                tree,
                parents: header("parent ").collect(),
            }),
            _ => None,
        })
    }

    pub fn of_tree(label: String, tree: Id) -> Revision {
        Revision { label, commit: None, tree, parents: Vec::new() }
    }

    /// The tree without files, which every repository knows.
    pub fn empty_like(other: &Revision) -> Revision {
        const SHA_1: &str = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
        const SHA_256: &str = "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";
        let tree = if other.tree.len() == SHA_1.len() { SHA_1 } else { SHA_256 };
        Revision::of_tree("empty tree".to_owned(), tree.to_owned())
    }

    pub fn id(&self) -> &str {
        self.commit.as_deref().unwrap_or(&self.tree)
    }

    pub fn short_id(&self) -> &str {
        self.id().get(..10).unwrap_or(self.id())
    }

    /// The commit's id, or that of a new one for a bare tree, which nothing refers to.
    pub fn as_commit(&self, repository: &Repository) -> Result<Id, VcsError> {
        if let Some(commit) = &self.commit {
            return Ok(commit.clone());
        }
        let mut git = repository.git(&["commit-tree", "--no-gpg-sign", "-m", "A step of a merge", &self.tree]);
        for role in ["AUTHOR", "COMMITTER"] {
            let fields = [("NAME", "pleach"), ("EMAIL", "pleach@invalid"), ("DATE", "@0 +0000")];
            git.envs(fields.map(|(field, value)| (format!("GIT_{role}_{field}"), value)));
        }
        git.args(self.parents.iter().flat_map(|parent| ["-p", parent]));
        git.text()
    }

    /// The commit in one of the formats of `git log`.
    pub fn formatted(&self, repository: &Repository, format: &str) -> Result<String, VcsError> {
        let mut git = repository.git(&["rev-list", "-1", "--no-commit-header", &format!("--format={format}")]);
        git.args([self.id(), "--"]).text()
    }
}

/// Such as `topic (3f2a9c1d07)`.
impl fmt::Display for Revision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (label, id) = (short_label(self.label.as_bytes()), self.short_id());
        if self.id().starts_with(&label) || self.commit.is_none() {
            f.write_str(id)
        } else {
            write!(f, "{label} ({id})")
        }
    }
}

/// What one `git rev-parse` tells of a merge.
pub struct MergeBases {
    /// The merge bases, newest first.
    pub bases: Vec<Id>,
    pub is_shallow: bool,
    pub prefix: Prefix,
}

impl MergeBases {
    /// Without two `commits`, there are no bases.
    pub fn of(repository: &Repository, commits: Option<(&str, &str)>) -> Result<MergeBases, VcsError> {
        // For `A...B` git prints B, then A, and then each merge base after a `^`.
        let range = commits.map(|(left, right)| format!("{left}...{right}"));
        let mut git = repository.git(&["rev-parse", "--is-shallow-repository", "--show-prefix"]);
        let answer = git.args(range).bytes()?;
        let mut lines = answer.split(|&byte| byte == b'\n');
        let is_shallow = lines.next() == Some(b"true");
        let prefix = Prefix(subprocess::path(lines.next().unwrap_or_default()));
        let bases = lines.filter_map(|line| line.strip_prefix(b"^").map(subprocess::text));
        Ok(MergeBases { bases: bases.collect(), is_shallow, prefix })
    }
}

/// What messages call each side.
#[cfg(feature = "cli")]
pub fn labels(revisions: crate::text::sides::Sides<&Revision>) -> crate::text::sides::Sides<Vec<u8>> {
    revisions.map(|it| if it.label == it.id() { it.short_id().into() } else { it.label.as_str().into() })
}
