//! The shape of `src/`: its modules form layers, and one file starts git.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Each module may use only those before it, so there is no cycle between modules.
const LAYERS: [&str; 12] =
    ["limits", "text", "options", "language", "tree", "document", "names", "check", "merge", "git", "project", "study"];
/// These use the library, and nothing uses them.
const FRONT_ENDS: [&str; 3] = ["cli", "bin", "lib"];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The path below `src/` of each Rust file, and its code without comments and unit tests.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read = |path: PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let code = text.lines().take_while(|line| *line != "mod tests {").filter(|it| !it.trim().starts_with("//"));
        (path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/"), code.collect())
    };
    files(&root).into_iter().filter(|path| path.extension().is_some_and(|it| it == "rs")).map(read).collect()
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

#[test]
fn each_module_uses_only_the_layers_below_it() {
    let layer = |module: &str| LAYERS.iter().position(|known| *known == module);
    let mut upwards = BTreeSet::new();
    for (file, code) in sources().iter().filter(|(file, _)| !FRONT_ENDS.contains(&first_word(file))) {
        let own = layer(first_word(file)).unwrap_or_else(|| panic!("{file} is in no layer"));
        let used = code.split("crate::").skip(1).map(first_word);
        upwards.extend(used.filter(|it| layer(it).is_none_or(|at| at > own)).map(|it| format!("{file}: crate::{it}")));
    }
    assert_eq!(upwards, BTreeSet::new(), "move what both modules need to the lower one");
}

#[test]
fn only_one_file_sets_up_git_commands() {
    let mut files = sources();
    files.retain(|(_, source)| source.contains("new(\"git\")"));
    assert_eq!(files.iter().map(|(file, _)| file).collect::<Vec<_>>(), ["git/repository.rs"]);
}
