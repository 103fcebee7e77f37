//! What the doctor found, and how it is put.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::cli::explain::printable;

/// The text of each remark, and whether it is a problem.
#[derive(Default)]
pub struct Diagnosis(Vec<(String, bool)>);

impl Diagnosis {
    pub fn fine(&mut self, what: impl Display) {
        self.add(line("ok", what), false);
    }

    /// What may surprise, but may well be meant.
    pub fn note(&mut self, what: impl Display) {
        self.add(line("note", what), false);
    }

    pub fn problem(&mut self, what: impl Display, fix: impl Display) {
        self.add(line("problem", what) + &line("  fix", fix), true);
    }

    fn add(&mut self, text: String, is_problem: bool) {
        if self.all().all(|known| known != text) {
            self.0.push((text, is_problem));
        }
    }

    pub fn problems(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter(|(_, is_problem)| *is_problem).map(|(text, _)| text.as_str())
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(text, _)| text.as_str())
    }
}

fn line(label: &str, text: impl Display) -> String {
    let lines: Vec<String> = text.to_string().trim_end().split('\n').map(printable).collect();
    format!("{label:<9}{}\n", lines.join("\n         "))
}

/// Such as "a, b, c and 4 more".
pub fn some_of(names: impl IntoIterator<Item = impl Display>) -> String {
    const SHOWN: usize = 3;
    let mut seen = BTreeSet::new();
    let names: Vec<String> =
        names.into_iter().map(|name| name.to_string()).filter(|it| seen.insert(it.clone())).collect();
    match names.split_at_checked(SHOWN) {
        Some((shown, rest)) if rest.len() > 1 => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

/// Whether the program that a system's settings name is still there.
/// `own` is the path of this program, and `install` the command that would name it.
pub fn examine_program(system: &str, program: &str, own: &str, install: &str, diagnosis: &mut Diagnosis) -> bool {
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
