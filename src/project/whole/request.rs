//! A merge of many files, as far as each was merged by itself.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Blanks, Dispute};
use crate::document::outcome::{MergeError, Merged};
use crate::language::Language;
use crate::merge::pipeline;
use crate::names::{Files, Request};
use crate::options::Options;
use crate::project::Project;
use crate::text::sides::{Side, Sides};

/// One file through its versions.
#[derive(Clone)]
pub struct Track {
    /// Its path in each version that has it.
    pub sources: Sides<Option<PathBuf>>,
    /// Its path in the result.
    pub target: PathBuf,
}

impl Track {
    /// For a file whose other paths do not matter.
    pub fn of(target: &Path) -> Track {
        Track { sources: Sides::default(), target: target.to_owned() }
    }
}

/// Makes the project's options for a file those of one merge, as by giving them its labels.
pub type Adjustment<'a> = Box<dyn Fn(&Track, &mut Options) + Sync + 'a>;

/// How each file of one merge is to be merged.
pub struct Policy<'a> {
    pub project: &'a Project,
    pub adjust: Adjustment<'a>,
    pub blanks: Option<Blanks>,
    /// A merge of commits does not parse a file that is left to the line merge, and reports a broken grammar once.
    pub is_of_commits: bool,
}

impl<'a> Policy<'a> {
    pub fn of_folders(project: &'a Project, adjust: impl Fn(&Track, &mut Options) + Sync + 'a) -> Self {
        Policy { project, adjust: Box::new(adjust), blanks: None, is_of_commits: false }
    }

    /// `text` is empty where the path alone must tell.
    pub fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        let is_left_out = self.is_of_commits && self.project.is_by_lines(path);
        if is_left_out { None } else { self.project.language_if_any(path, text) }
    }

    pub fn options(&self, track: &Track) -> Options {
        let mut options = self.project.options_or_lines(&track.target);
        (self.adjust)(track, &mut options);
        options
    }

    pub fn merge(&self, track: &Track, texts: Sides<&[u8]>) -> Result<Merged, MergeError> {
        if !self.is_of_commits {
            return self.project.merge_quietly(&track.target, texts, &self.options(track));
        }
        let levelled = self.blanks.filter(|_| texts.iter().all(|text| !text.contains(&0))).map(|it| it.level(texts));
        let language = self.language(&track.target, texts.left);
        pipeline::merge(levelled.as_ref().map_or(texts, Sides::bytes), language.as_deref(), &self.options(track))
    }
}

#[derive(Clone, Copy)]
pub struct Whole<'a> {
    pub versions: Sides<&'a dyn Files>,
    /// The result, but for what each [`FileMerge`] has revised.
    pub merged: &'a dyn Files,
    /// The paths at which each side differs from the base, in order.
    pub changed: Sides<&'a [PathBuf]>,
    pub policy: &'a Policy<'a>,
}

impl<'a> Whole<'a> {
    /// For resolving names.
    pub fn request(
        &self,
        conflicted: &'a [PathBuf],
        language_of: &'a (dyn Fn(&Path) -> Option<Arc<Language>> + Sync),
    ) -> Request<'a> {
        let (changed_by_left, changed_by_right) = (self.changed.left, self.changed.right);
        Request {
            versions: self.versions,
            merged: self.merged,
            changed_by_left,
            changed_by_right,
            conflicted,
            language_of,
        }
    }

    /// For a file that kept its name.
    pub fn track(&self, path: &Path) -> Track {
        let sources = self.versions.map(|files| files.read(path).map(|_| path.to_owned()));
        Track { sources, target: path.to_owned() }
    }

    /// Like [`Self::track`], or for a file that one side renamed, and whose text is that of the other side.
    pub fn track_through_rename(&self, path: &Path) -> Track {
        let mut track = self.track(path);
        let sides = track.sources.as_ref().map(Option::is_some);
        let renamer = Side::BRANCHES.into_iter().find(|&side| sides[side] && !sides[side.other()] && !sides.base);
        let Some(renamer) = renamer else { return track };
        let (editor, result) = (renamer.other(), self.merged.read(path));
        if self.versions[renamer].read(path) == result {
            return track;
        }
        let is_origin = |old: &&PathBuf| {
            self.changed[renamer].binary_search(old).is_ok()
                && self.versions[renamer].read(old).is_none()
                && self.versions[editor].read(old) == result
        };
        track.sources.base = self.changed[editor].iter().find(is_origin).cloned();
        track.sources[editor] = track.sources.base.clone();
        track
    }

    /// A version that lacks the file has it empty.
    pub fn texts(&self, track: &Track) -> Sides<Vec<u8>> {
        Sides::from_fn(|side| {
            track.sources[side].as_ref().and_then(|it| self.versions[side].read(it)).unwrap_or_default()
        })
    }
}

/// The files that needed more than taking one side's, by their path in the result.
pub type FileMerges = BTreeMap<PathBuf, FileMerge>;

pub struct FileMerge {
    pub track: Track,
    /// What pleach has to say of the text, without the text. `None` if it did not merge it.
    pub report: Option<Merged>,
    pub revised: Revised,
    /// Why it needs a person, other than for the conflicts in its report.
    pub hold: Option<Dispute>,
    /// Whether the conflicts in its report are findings across files.
    pub is_marked_across_files: bool,
    pub carried: Carried,
}

/// The edits that followed their code into a file. Its own three versions do not have them.
#[derive(Clone, Default)]
pub struct Carried {
    /// The files that they were made in, by their paths in the result.
    pub origins: BTreeSet<PathBuf>,
    /// The version of each side that moved code here, with the edits in it.
    pub versions: Sides<Option<Vec<u8>>>,
}

/// How a file differs from what [`Whole::merged`] has.
pub enum Revised {
    No,
    Text(Vec<u8>),
    Deleted,
}

impl FileMerge {
    pub fn new(track: Track) -> FileMerge {
        FileMerge {
            track,
            report: None,
            revised: Revised::No,
            hold: None,
            is_marked_across_files: false,
            carried: Carried::default(),
        }
    }

    pub fn is_clean(&self) -> bool {
        self.hold.is_none() && self.report.as_ref().is_none_or(Merged::is_clean)
    }

    /// Makes `merged` the file's text and report.
    pub fn revise(&mut self, mut merged: Merged) {
        self.revised = Revised::Text(std::mem::take(&mut merged.text));
        self.report = Some(merged);
    }
}
