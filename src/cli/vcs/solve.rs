//! `pleach solve`: merges again the files that a merge stopped at.
//!
//! The index knows nothing of what the user has done since, so its stages are used only for a file
//! that still is what the merge left. Versions read from markers hold every edit, and need no such care.

use std::path::PathBuf;

use clap::Args;

use super::records::Record;
use crate::cli::exit::{Exit, Failure};
use crate::cli::fallback::merge_as;
use crate::cli::settings::EngineFlags;
use crate::cli::{explain, files};
use crate::disk;
use crate::git::config::ConflictSettings;
use crate::git::index::Unmerged;
use crate::git::{attributes, work_tree};
use crate::language::catalog::Catalog;
use crate::options::{ConflictStyle, DiffAlgorithm, Mode, Options};
use crate::render::read::{Disorder, Marked};
use crate::sides::{Side, Sides};
use crate::text::encoding;

#[derive(Args)]
pub struct Arguments {
    /// The files and folders to solve [default: all that git lists as unmerged]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Read the versions from diff3 markers, not from the index; this keeps edits made by hand
    #[arg(long)]
    from_markers: bool,
    /// Do not mark solved files as resolved in the index
    #[arg(long)]
    no_add: bool,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    engine: EngineFlags,
    /// A number that all files of one merge share, for `pleach review`
    #[arg(long, hide = true)]
    run: Option<u32>,
}

/// A file to solve.
struct Target {
    path: PathBuf,
    /// What records call it.
    name: PathBuf,
    unmerged: Option<Unmerged>,
}

enum FileState {
    Solved(String),
    Open(String),
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let targets = targets(&arguments.paths)?;
    if targets.is_empty() {
        files::warn("nothing to solve: git lists no unmerged file");
    }
    let solver = Solver { arguments: &arguments, settings: ConflictSettings::read() };
    let mut all_solved = true;
    for target in &targets {
        // Other files may have changed by now, so a failure here is an open conflict and no error.
        let state = solver.solve(target).unwrap_or_else(|failure| FileState::Open(failure.to_string()));
        all_solved &= matches!(state, FileState::Solved(_));
        let (FileState::Solved(message) | FileState::Open(message)) = state;
        files::warn(format_args!("{}: {message}", target.path.display()));
    }
    Ok(Exit::clean_if(all_solved))
}

fn targets(paths: &[PathBuf]) -> Result<Vec<Target>, Failure> {
    let of_index = |it: Unmerged| Target { path: it.path.clone(), name: it.full_name.clone(), unmerged: Some(it) };
    let here = work_tree::prefix();
    if paths.is_empty() {
        let here = here.map_err(|failure| Failure::Other(format!("{failure}; name the files to solve")))?;
        return Ok(Unmerged::all(&here)?.into_iter().map(of_index).collect());
    }
    let mut targets: Vec<Target> = Vec::new();
    for path in paths {
        // git refuses a path outside its work tree, which may still hold markers.
        let unmerged = here.as_ref().ok().and_then(|here| Unmerged::under(path, here).ok()).unwrap_or_default();
        if unmerged.is_empty() && !(path.is_dir() && here.is_ok()) {
            disk::read(path)?;
            let name = here.as_ref().map_or_else(|_| path.clone(), |here| here.join(path));
            targets.push(Target { path: path.clone(), name, unmerged: None });
        }
        targets.extend(unmerged.into_iter().map(of_index));
    }
    targets.sort_by(|a, b| a.path.cmp(&b.path));
    targets.dedup_by(|a, b| a.path == b.path);
    Ok(targets)
}

struct Solver<'a> {
    arguments: &'a Arguments,
    settings: ConflictSettings,
}

impl Solver<'_> {
    fn solve(&self, target: &Target) -> Result<FileState, Failure> {
        let left_alone = |reason: &str| Ok(FileState::Open(format!("left as it is: {reason}")));
        if let Some(obstacle) = target.unmerged.as_ref().and_then(Unmerged::obstacle) {
            return left_alone(&obstacle.to_string());
        }
        let current = disk::read(&target.path)?;
        let size = attributes::value(&target.path, "conflict-marker-size").and_then(|size| size.parse().ok());
        let marked = match read_markers(&current, size) {
            Ok(Some(marked)) => marked,
            Ok(None) if target.unmerged.is_none() => return Ok(FileState::Solved("no conflict".to_owned())),
            Ok(None) => return left_alone("it has no conflict markers; `git add` it if it is resolved"),
            Err(disorder) => return left_alone(&disorder.to_string()),
        };
        let options = self.options(&marked);
        let stages = target.unmerged.as_ref().filter(|_| !self.arguments.from_markers);
        let versions = match stages {
            Some(unmerged) => unmerged.versions()?,
            None if marked.has_base => match marked.one_sided {
                Some(line) => return left_alone(&format!("the markers at line {line} do not show why they conflict")),
                None => marked.versions.clone(),
            },
            None => return left_alone("its conflicts do not show the base; merge with the diff3 style"),
        };

        let language = || {
            let named = attributes::value(&target.path, attributes::LANGUAGE);
            Catalog::for_file(&target.path).named_or_detected(named.as_deref(), &target.path, &versions.left)
        };
        let merged = merge_as(versions.bytes(), &options, language).map_err(|it| Failure::Other(it.to_string()))?;
        let is_progress = merged.is_clean() || !offers_same(&merged.text, &marked);
        let is_edited = |unmerged: &Unmerged| {
            !is_line_merge(&marked, versions.bytes(), &options) && unmerged.as_git_left_it().as_ref() != Some(&current)
        };
        if is_progress && stages.is_some_and(is_edited) {
            let hint = if marked.has_base { "; --from-markers keeps the edits and solves the rest" } else { "" };
            return left_alone(&format!("it was edited since the merge{hint}"));
        }
        explain::warnings(&target.path, &merged);
        if self.arguments.explain {
            explain::lines(&target.path, &merged).iter().for_each(files::tell);
        }
        if !is_progress {
            return left_alone("its conflicts need a person");
        }

        files::write(&target.path, &merged.text)?;
        if let Some(unmerged) = target.unmerged.as_ref().filter(|_| merged.is_clean() && !self.arguments.no_add) {
            unmerged.mark_resolved()?;
        }
        let summary = match Record::of(&target.name, versions.bytes(), &options, &merged) {
            Some(record) => {
                // Outside git there is no place for records.
                let _ = record.save(self.arguments.run.unwrap_or_else(std::process::id));
                record.summary
            }
            None => "merged by lines".to_owned(),
        };
        Ok(if merged.is_clean() { FileState::Solved(summary) } else { FileState::Open(summary) })
    }

    /// Conflicts that remain look like those that were there.
    fn options(&self, marked: &Marked) -> Options {
        let mut options = Options { marker_size: marked.marker_size, ..super::options(&self.arguments.engine) };
        options.strict |= self.settings.strict;
        options.style = match (marked.has_base, self.settings.style) {
            (false, _) => ConflictStyle::Merge,
            (true, ConflictStyle::Merge) => ConflictStyle::Diff3,
            (true, style) => style,
        };
        for side in Side::ALL {
            if let Some(label) = &marked.labels[side] {
                options.labels[side].clone_from(label);
            }
        }
        options
    }
}

/// Reads the markers of a file however it is saved, and gives versions that are saved in the same way.
fn read_markers(file: &[u8], size: Option<usize>) -> Result<Option<Marked>, Disorder> {
    let Some((encoding, text)) = encoding::decode(file) else { return Marked::parse(file, size) };
    let marked = Marked::parse(&encoding.prepare(text), size)?;
    Ok(marked.map(|marked| Marked { versions: marked.versions.map(|text| encoding.restore(text)), ..marked }))
}

fn offers_same(text: &[u8], marked: &Marked) -> bool {
    matches!(read_markers(text, Some(marked.marker_size)), Ok(Some(other)) if other.offers_same_as(marked))
}

/// Whether `marked` is the line merge of `versions`, by either algorithm that git's strategies use.
fn is_line_merge(marked: &Marked, versions: Sides<&[u8]>, options: &Options) -> bool {
    [DiffAlgorithm::Histogram, DiffAlgorithm::Myers].into_iter().any(|algorithm| {
        let options = Options { modes: vec![Mode::Line], algorithm, ..options.clone() };
        crate::merge(versions, None, &options).is_ok_and(|merged| offers_same(&merged.text, marked))
    })
}
