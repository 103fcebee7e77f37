//! What everybody but pleach says of the attribute `merge`: the system, the user and the project.
//!
//! The lines are read here only for their patterns. What a line means, through macros and all, git is asked.

use std::path::{Path, PathBuf};

use super::Goal;
use super::block::{self, Position};
use crate::cli::exit::Failure;
use crate::git::attributes::UNSPECIFIED;
use crate::git::{Repository, subprocess};
use crate::project::catalog::Catalog;
use crate::project::scratch::ScratchFolder;
use crate::project::{disk, patterns};
use crate::text::lines;

pub const PLEACH: &str = "pleach";
const NAME: &str = ".gitattributes";

/// A line that sets `merge`.
pub struct DriverLine {
    pub file: PathBuf,
    /// From 1.
    pub line: usize,
    /// Where the pattern starts: nothing, or a path from the top with its `/`.
    pub folder: String,
    pub is_quoted: bool,
    pub pattern: String,
    pub attributes: String,
    /// As `git check-attr` puts it.
    pub state: String,
}

pub struct DriverLines {
    /// Those that the repository's own file outranks, the weakest first.
    pub outranked: Vec<DriverLine>,
    /// Those in the repository's own file.
    pub own: Vec<DriverLine>,
    pub tracked: Vec<Vec<u8>>,
    /// `None` where there is no work tree.
    pub top: Option<PathBuf>,
    /// `None` outside a repository.
    pub own_file: Option<PathBuf>,
    own_text: Vec<u8>,
    pub repository: Repository,
    stand_in: Repository,
    scratch: ScratchFolder,
}

impl DriverLines {
    pub fn read(repository: &Repository) -> Result<DriverLines, Failure> {
        let scratch = ScratchFolder::temporary()?;
        let (top, own_file) = (repository.top().ok(), repository.git_file("info/attributes").ok());
        let mut claims = DriverLines {
            outranked: Vec::new(),
            own: Vec::new(),
            tracked: top.as_deref().map(|top| repository.tracked_files(top)).transpose()?.unwrap_or_default(),
            own_text: own_file.as_deref().map(block::read).transpose()?.unwrap_or_default(),
            stand_in: Repository::stand_in(scratch.path(), top.as_ref().and(Some(repository)))?,
            repository: repository.clone(),
            top,
            own_file,
            scratch,
        };
        let outer = repository.outer_attributes_files().into_iter().flat_map(|file| candidates(&file, &file, ""));
        claims.outranked = claims.interpreted(outer.chain(claims.of_project()).collect())?;
        claims.own =
            claims.interpreted(claims.own_file.iter().flat_map(|file| candidates(file, file, "")).collect())?;
        Ok(claims)
    }

    fn of_project(&self) -> Vec<DriverLine> {
        let Some(top) = &self.top else { return Vec::new() };
        let nested = self.tracked.iter().filter_map(|path| std::str::from_utf8(path).ok()?.strip_suffix(NAME));
        let mut folders: Vec<&str> = nested.filter(|folder| folder.ends_with('/')).chain([""]).collect();
        // A folder sorts before those inside it, whose lines must come later to win.
        folders.sort_unstable();
        folders.dedup();
        let of_folder = |folder: &str| {
            let name = subprocess::path(format!("{folder}{NAME}").as_bytes());
            candidates(&top.join(&name), &name, folder)
        };
        folders.into_iter().flat_map(of_folder).collect()
    }

    /// Gives each line's attributes to a path of its own, and keeps the lines that change its `merge`.
    fn interpreted(&self, candidates: Vec<DriverLine>) -> Result<Vec<DriverLine>, Failure> {
        const UNTOUCHED: &str = "pleach-untouched";
        if candidates.is_empty() {
            return Ok(candidates);
        }
        let (mut probes, mut paths) = (format!("\n* merge={UNTOUCHED}\n"), Vec::new());
        for (number, claim) in candidates.iter().enumerate() {
            probes += &format!("{UNTOUCHED}-{number} {}\n", claim.attributes);
            paths.push(format!("{UNTOUCHED}-{number}").into_bytes());
        }
        let states = self.under(&[&self.own_text, probes.as_bytes()].concat(), &paths)?;
        let claims = candidates.into_iter().zip(states).map(|(claim, state)| DriverLine { state, ..claim });
        Ok(claims.filter(|claim| claim.state != UNTOUCHED).collect())
    }

    /// The state of `merge` for each of `paths`, if pleach's lines in the repository's own file were these, or none.
    pub fn states_with(&self, lines: Option<&[String]>, paths: &[Vec<u8>]) -> Result<Vec<String>, Failure> {
        let goal = if lines.is_some() { Goal::Installed } else { Goal::Uninstalled };
        let text = block::rewritten(goal, &self.own_text, Position::Top, lines.unwrap_or_default());
        self.under(&text.map_err(|cause| Failure::at(self.own_file.as_deref().unwrap_or(Path::new("")), cause))?, paths)
    }

    /// The state of `merge` for each of `paths`, as things are.
    pub fn states(&self, paths: &[Vec<u8>]) -> Result<Vec<String>, Failure> {
        match self.own_file {
            Some(_) => {
                Ok(self.repository.attribute_states(self.top.as_deref().unwrap_or(Path::new(".")), "merge", paths)?)
            }
            None => self.under(b"", paths),
        }
    }

    pub fn has_local_block(&self) -> bool {
        block::find(&self.own_text) != Ok(None)
    }

    fn under(&self, text: &[u8], paths: &[Vec<u8>]) -> Result<Vec<String>, Failure> {
        let top = self.top.as_deref().unwrap_or(self.scratch.path());
        Ok(self.repository.drivers_under(&self.stand_in, text, top, paths)?)
    }
}

/// Whether the state is somebody's choice against pleach.
pub fn is_foreign(state: &str) -> bool {
    state != UNSPECIFIED && state != PLEACH
}

/// Each line of `file` that has a pattern, but for pleach's own.
fn candidates(file: &Path, name: &Path, folder: &str) -> Vec<DriverLine> {
    let text = disk::read(file).unwrap_or_default();
    let text = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&text);
    let (of_pleach, mut at) = (block::find(text).ok().flatten().unwrap_or_default(), 0);
    let parse = |(number, line): (usize, &[u8])| {
        let start = at;
        at += line.len();
        let line = std::str::from_utf8(line).ok().filter(|_| !of_pleach.contains(&start))?.trim();
        let line = Some(line).filter(|line| !line.starts_with(['#', '!']) && !line.starts_with("[attr]"))?;
        let (pattern, attributes) = match line.strip_prefix('"') {
            Some(quoted) => quoted.rsplit_once('"')?,
            None => line.split_once([' ', '\t'])?,
        };
        Some(DriverLine {
            file: name.to_owned(),
            line: number,
            folder: folder.to_owned(),
            is_quoted: line.starts_with('"'),
            pattern: pattern.to_owned(),
            attributes: attributes.trim().to_owned(),
            state: String::new(),
        })
    };
    (1..).zip(lines(text)).filter_map(parse).collect()
}

/// Adds to pleach's own `lines` those that keep everybody else's choice of merge drivers.
///
/// `info/attributes` outranks every other file of attributes, and has no way to step aside for one. So a line such
/// as `lock.json -merge` is repeated there, after pleach's patterns. git is then asked about each tracked file, and
/// one that has still lost its driver gets a line of its own.
pub fn with_others(mut lines: Vec<String>, claims: &DriverLines, catalog: &Catalog) -> Result<Vec<String>, Failure> {
    let own = lines.len();
    // A pattern like `data/*` covers other files too, so all later lines must still outrank it.
    let mut takes_all = false;
    for claim in &claims.outranked {
        takes_all |= has_open_ending(&claim.pattern) || patterns::may_share_a_name(catalog, &claim.pattern);
        if takes_all || catalog.listing_for(Path::new(&claim.pattern)).is_some() {
            lines.push(from_top(claim));
        }
    }
    let before = claims.states_with(None, &claims.tracked)?;
    if before.iter().any(|state| is_foreign(state)) {
        let after = claims.states_with(Some(&lines), &claims.tracked)?;
        let lost = claims
            .tracked
            .iter()
            .zip(before.iter().zip(after))
            .filter(|(_, (old, new))| is_foreign(old) && *old != new);
        lines.extend(lost.map(|(path, (state, _))| format!("{} {}", only(path), setting(state))));
    }
    if lines.len() > own {
        lines.insert(own, "# From other files of attributes, which this one would override:".to_owned());
    }
    Ok(lines)
}

/// Whether the pattern leaves the extension open.
fn has_open_ending(pattern: &str) -> bool {
    pattern.rsplit(['/', '.']).next().is_some_and(|ending| ending.contains(['*', '?', '[']))
}

fn setting(state: &str) -> String {
    match state {
        "set" => "merge".to_owned(),
        "unset" => "-merge".to_owned(),
        UNSPECIFIED => "!merge".to_owned(),
        driver => format!("merge={driver}"),
    }
}

fn from_top(DriverLine { folder, is_quoted, pattern, state, .. }: &DriverLine) -> String {
    let quote = if *is_quoted { "\"" } else { "" };
    let folder: String = folder.chars().map(|c| if " \t\r\n\"#!*[\\".contains(c) { '?' } else { c }).collect();
    let depth = if pattern.contains('/') || folder.is_empty() { "" } else { "**/" };
    let pattern = if folder.is_empty() { pattern } else { pattern.trim_start_matches('/') };
    format!("{quote}{folder}{depth}{pattern}{quote} {}", setting(state))
}

/// A pattern that matches one path.
fn only(path: &[u8]) -> String {
    let escaped = path.iter().map(|&byte| match byte {
        b'*' | b'?' | b'[' | b'\\' => format!(r"\\\{byte:03o}"),
        b' '..=b'~' if byte != b'"' => char::from(byte).to_string(),
        _ => format!(r"\{byte:03o}"),
    });
    format!("\"/{}\"", escaped.collect::<String>())
}
