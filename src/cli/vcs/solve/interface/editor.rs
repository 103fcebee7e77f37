//! Opens a file in the user's editor.

use std::env;
use std::path::Path;
use std::process::Command;

use crate::cli::exit::Failure;
use crate::git::operation;

/// The editors that are known to take `+LINE`.
const GO_TO_LINE: [&str; 10] = ["vi", "vim", "nvim", "nano", "emacs", "emacsclient", "micro", "kak", "joe", "mg"];

pub fn edit(path: &Path, line: Option<usize>) -> Result<(), Failure> {
    let named = ["VISUAL", "EDITOR"].into_iter().filter_map(|name| env::var(name).ok()).find(|it| !it.is_empty());
    let editor = named.or_else(operation::editor).unwrap_or_else(|| "vi".to_owned());
    let program = editor.split(' ').next().and_then(|program| program.rsplit('/').next()).unwrap_or_default();
    let place = line.filter(|_| GO_TO_LINE.contains(&program)).map(|line| format!("+{line}"));
    // As for git, the setting is a shell command. The path is none, and must not pass for a flag.
    let mut shell = Command::new(operation::shell());
    shell.args(["-c", &format!("{editor} \"$@\""), &editor]).args(place).arg(Path::new(".").join(path));
    match shell.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(Failure::Other(format!("the editor `{editor}` failed ({status})"))),
        Err(error) => Err(Failure::Other(format!("cannot run the editor `{editor}`: {error}"))),
    }
}
