//! Tests that need the crate's own trees. `src/lib.rs` includes them.

mod across;
mod edits;
mod guard;
mod pest_oracle;
mod properties;
mod vocabulary;
mod word_count;

use std::fs;
use std::path::{Path, PathBuf};

/// Every file below `folder`, sorted. A relative one is in the package.
fn files_below(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let (mut files, mut pending) = (Vec::new(), vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)]);
    while let Some(path) = pending.pop() {
        match fs::read_dir(&path) {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => files.push(path),
        }
    }
    files.sort();
    files
}
