//! Finds two names that a disk takes for one, as those of macOS and Windows do with `README` and `Readme`.
//!
//! Which names are one is a matter of the disk and not of the system, and may take in the spelling of
//! accents. So the names in doubt are tried there.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

/// Fails if one of `files` would take the place of another, or of one of `folders`. It writes in `trial`.
pub fn refuse(trial: &Path, files: &[&Path], folders: &[&Path]) -> io::Result<()> {
    let folded = |path: &Path| path.iter().map(|name| name.to_string_lossy().to_lowercase()).collect::<Vec<_>>();
    let mut counts: HashMap<Vec<String>, usize> = HashMap::new();
    files.iter().chain(folders).for_each(|path| *counts.entry(folded(path)).or_default() += 1);
    let is_in_doubt = |path: &&&Path| !path.as_os_str().is_ascii() || counts[&folded(path)] > 1;
    folders.iter().filter(is_in_doubt).try_for_each(|folder| fs::create_dir_all(trial.join(folder)))?;
    for file in files.iter().filter(is_in_doubt) {
        let path = trial.join(file);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        if let Err(error) = File::create_new(&path) {
            let cause = format!("this disk cannot tell {} from another name in the result; rename it", file.display());
            return Err(if error.kind() == ErrorKind::AlreadyExists || path.exists() {
                io::Error::other(cause)
            } else {
                error
            });
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(files: &[&str], folders: &[&str]) -> Option<String> {
        let [files, folders] = [files, folders].map(|names| names.iter().map(Path::new).collect::<Vec<_>>());
        refuse(tempfile::tempdir().unwrap().path(), &files, &folders).err().map(|error| error.to_string())
    }

    #[test]
    fn the_disk_decides_which_names_are_one() {
        let disk = tempfile::tempdir().unwrap();
        File::create_new(disk.path().join("a")).unwrap();
        let ignores_case = disk.path().join("A").exists();
        assert_eq!(refusal(&["doc/README", "doc/Readme"], &["doc"]).is_some(), ignores_case);
        assert_eq!(refusal(&["Doc", "doc/a"], &["doc"]).is_some(), ignores_case);
        assert_eq!(refusal(&["Doc/a", "doc/b", "doc/é"], &["Doc", "doc"]), None);
        // On every disk, a name is its own namesake.
        assert!(refusal(&["doc/a", "b", "doc/a"], &["doc"]).unwrap().contains("cannot tell doc/a from"));
        assert!(refusal(&["doc"], &["doc"]).unwrap().contains("cannot tell doc from"));
    }
}
