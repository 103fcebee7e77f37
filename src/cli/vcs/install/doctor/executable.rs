//! Whether the program that a system's settings name is still there.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::diagnosis::Diagnosis;

/// `own` is the path of this program, and `install` the command that would name it.
pub fn examine(system: &str, program: &str, own: &str, install: &str, diagnosis: &mut Diagnosis) -> bool {
    let is_own = |found: &Path| fs::canonicalize(found).ok() == fs::canonicalize(own).ok();
    match find(program) {
        Some(found) if is_own(&found) => diagnosis.fine(format_args!("{system} runs {program}")),
        // Only a shell can say what these mean.
        None if !program.starts_with(['$', '~', '`']) && (program.starts_with('/') || !program.contains('=')) => {
            diagnosis.problem(format_args!("{system} runs {program}, which is gone or is no program"), install);
            return false;
        }
        _ => diagnosis.note(format_args!("{system} runs {program}, and this is {own}; to change that: {install}")),
    }
    true
}

fn find(program: &str) -> Option<PathBuf> {
    if program.contains(std::path::is_separator) {
        return Some(PathBuf::from(program)).filter(|path| is_executable(path));
    }
    let name = format!("{}{}", program.trim_end_matches(".exe"), env::consts::EXE_SUFFIX);
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(&name)).find(|path| is_executable(path))
}

fn is_executable(path: &Path) -> bool {
    let Ok(found) = fs::metadata(path) else { return false };
    #[cfg(unix)]
    return found.is_file() && std::os::unix::fs::PermissionsExt::mode(&found.permissions()) & 0o111 != 0;
    #[cfg(not(unix))]
    return found.is_file();
}
