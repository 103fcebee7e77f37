//! Writes a merge in the formats of `git merge-tree --write-tree`.

use std::path::Path;

use crate::git::index::{self, Stages};
use crate::git::merge_tree::TreeMerge;
use crate::git::{self, Prefix, Repository};

#[derive(Clone, Copy)]
pub struct ListingFormat {
    /// Fields end in a zero byte, and paths are not quoted.
    pub is_for_machines: bool,
    pub names_only: bool,
    /// `None` shows them if there are conflicts.
    pub messages: Option<bool>,
}

impl ListingFormat {
    pub fn write(self, repository: &Repository, merge: &TreeMerge, prefix: &Prefix) -> Vec<u8> {
        let end: &[u8] = if self.is_for_machines { b"\0" } else { b"\n" };
        let mut out = [merge.tree.as_bytes(), end].concat();
        let is_unusual = |path: &Path| !path.as_os_str().is_ascii();
        let quotes_all = !self.is_for_machines
            && merge.unmerged.keys().any(|it| is_unusual(it))
            && repository.switch("core.quotePath") != Some(false);
        for (path, stages) in &in_git_order(merge) {
            let path = git::spelled(&prefix.to_here(path));
            let path = if self.is_for_machines { path } else { quoted(&path, quotes_all) };
            let headers = index::numbered(stages).map(|(stage, it)| format!("{:06o} {} {stage}\t", it.mode, it.id));
            for header in if self.names_only { vec![String::new()] } else { headers.collect() } {
                out.extend([header.as_bytes(), &path, end].concat());
            }
        }
        if self.messages.unwrap_or(!merge.is_clean) {
            out.extend(end);
            for message in &merge.messages {
                if self.is_for_machines {
                    let paths = message.paths.iter().map(|path| git::spelled(path));
                    let fields = [message.paths.len().to_string().into_bytes()].into_iter().chain(paths);
                    fields.chain([message.kind.clone().into_bytes()]).for_each(|it| out.extend([&it, end].concat()));
                }
                out.extend(&message.text);
                out.extend(self.is_for_machines.then_some(0));
            }
        }
        out
    }
}

fn in_git_order(merge: &TreeMerge) -> Vec<(&Path, &Stages)> {
    let mut unmerged: Vec<_> = merge.unmerged.iter().map(|(path, stages)| (path.as_path(), stages)).collect();
    unmerged.sort_by_cached_key(|(path, _)| git::spelled(path));
    unmerged
}

/// A path in the quotes of C, if it has a byte that needs them. `quotes_all` takes in those beyond ASCII.
fn quoted(path: &[u8], quotes_all: bool) -> Vec<u8> {
    let escaped = |&byte: &u8| match byte {
        b'"' | b'\\' => vec![b'\\', byte],
        7..=13 => vec![b'\\', b"abtnvfr"[usize::from(byte - 7)]],
        _ if byte.is_ascii_control() || (quotes_all && !byte.is_ascii()) => format!("\\{byte:03o}").into_bytes(),
        _ => vec![byte],
    };
    let inside: Vec<u8> = path.iter().flat_map(escaped).collect();
    if inside == path { inside } else { [b"\"", &inside[..], b"\""].concat() }
}
