//! What everybody but pleach says of the attribute `merge`: the system, the user and the project.
//!
//! The lines are read here only for their patterns. What a line means, through macros and all, git is asked.

use std::path::{Path, PathBuf};

use super::block::{self, Position};
use super::request::Goal;
use crate::cli::exit::Failure;
use crate::git::attributes::UNSPECIFIED;
use crate::git::{Repository, subprocess};
use crate::project::disk;
use crate::project::scratch::ScratchFolder;
use crate::text::lines;

pub const PLEACH: &str = "pleach";
const NAME: &str = ".gitattributes";

/// A line that sets `merge`.
pub struct Claim {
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

pub struct Claims {
    /// Those that the repository's own file outranks, the weakest first.
    pub outranked: Vec<Claim>,
    /// Those in the repository's own file.
    pub own: Vec<Claim>,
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

impl Claims {
    pub fn read(repository: &Repository) -> Result<Claims, Failure> {
        let scratch = ScratchFolder::temporary()?;
        let (top, own_file) = (repository.top().ok(), repository.git_file("info/attributes").ok());
        let mut claims = Claims {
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

    fn of_project(&self) -> Vec<Claim> {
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
    fn interpreted(&self, candidates: Vec<Claim>) -> Result<Vec<Claim>, Failure> {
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
        let claims = candidates.into_iter().zip(states).map(|(claim, state)| Claim { state, ..claim });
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
fn candidates(file: &Path, name: &Path, folder: &str) -> Vec<Claim> {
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
        Some(Claim {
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
