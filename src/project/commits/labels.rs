//! Puts the right labels into a merge that git made of commits that it knew by their ids alone.

use std::path::{Path, PathBuf};

use memchr::memmem;

use crate::git::merge_tree::TreeMerge;
use crate::git::tree::TreeEntry;
use crate::git::writer::{Edits, Writer};
use crate::git::{Repository, VcsError, subprocess};
use crate::text;

/// Writes each label in place of its id: in markers, in messages, and in names such as `file~id`.
pub fn relabel(repository: &Repository, merge: &mut TreeMerge, labels: &[(&str, &str)]) -> Result<(), VcsError> {
    let (mut writer, mut edits) = (Writer::new(repository), Edits::new());
    for (path, stages) in std::mem::take(&mut merge.unmerged) {
        let mut new_path = renamed(&path, labels);
        while new_path != path && repository.entry(&merge.tree, &new_path)?.is_some() {
            new_path.as_mut_os_string().push("_0");
        }
        if let Some(old) = repository.entry(&merge.tree, &path)?.filter(|entry| !entry.is_folder()) {
            let text = if old.is_file() { repository.read(&old.id)? } else { Vec::new() };
            let new_text: Vec<u8> = text::lines(&text).flat_map(|line| marker(line, labels)).collect();
            let id = if new_text == text { old.id.clone() } else { writer.blob(&new_text)? };
            if id != old.id || new_path != path {
                edits.extend([(path.clone(), None), (new_path.clone(), Some(TreeEntry { id, ..old }))]);
            }
        }
        merge.unmerged.insert(new_path, stages);
    }
    for message in &mut merge.messages {
        message.text = replaced(&message.text, labels);
        message.paths = message.paths.iter().map(|path| renamed(path, labels)).collect();
    }
    merge.tree = writer.edit(&merge.tree, &edits)?;
    Ok(())
}

fn marker(line: &[u8], labels: &[(&str, &str)]) -> Vec<u8> {
    let is_marker = line.first().is_some_and(|sign| b"<|>".contains(sign) && line.get(1) == Some(sign));
    if is_marker { replaced(line, labels) } else { line.to_vec() }
}

fn renamed(path: &Path, labels: &[(&str, &str)]) -> PathBuf {
    let bytes = path.as_os_str().as_encoded_bytes();
    let rename = |(id, label): &(&str, &str)| {
        let stem = bytes.strip_suffix(id.as_bytes()).filter(|stem| stem.ends_with(b"~"))?;
        Some(subprocess::path(&[stem, label.replace('/', "_").as_bytes()].concat()))
    };
    labels.iter().find_map(rename).unwrap_or_else(|| path.to_owned())
}

fn replaced(text: &[u8], labels: &[(&str, &str)]) -> Vec<u8> {
    labels.iter().fold(text.to_vec(), |text, (id, label)| {
        let (mut new, mut done) = (Vec::new(), 0);
        for at in memmem::find_iter(&text, id) {
            new.extend([&text[done..at], label.as_bytes()].concat());
            done = at + id.len();
        }
        [&new, &text[done..]].concat()
    })
}
