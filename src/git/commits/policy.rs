//! How each file of two commits is merged: by the project's settings and git's options, with git's labels.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use super::attempt::Attempt;
use super::pairs::PairedFile;
use crate::document::outcome::{MergeError, Merged};
use crate::git::{self, GitError, blobs};
use crate::language::Language;
use crate::merge::pipeline;
use crate::options::{ConflictStyle, Options, VersionPolicy};
use crate::project::whole::{Policy, Track};
use crate::text::diff::DiffAlgorithm;
use crate::text::sides::{Side, Sides};

/// What a merge is made for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Result,
    /// To be the base of another, so that nobody is asked to resolve its conflicts.
    Base,
}

pub struct CommitPolicy<'a> {
    pub attempt: &'a Attempt<'a>,
    purpose: Purpose,
    base_label: OnceLock<String>,
}

impl<'a> CommitPolicy<'a> {
    pub fn new(attempt: &'a Attempt<'a>, purpose: Purpose) -> Self {
        CommitPolicy { attempt, purpose, base_label: OnceLock::new() }
    }

    /// A version that lacks the file has it empty.
    pub fn texts(&self, pair: &PairedFile) -> Result<Sides<Vec<u8>>, GitError> {
        let Attempt { request, base, prefix, .. } = self.attempt;
        let mut stages = pair.stages.clone();
        if let Some(path) = pair.track.sources.base.as_ref().filter(|path| base.resolved.contains(*path)) {
            stages.base = request.store.entry(&base.revision.tree, path)?;
        }
        if request.renormalizes() {
            for side in Side::ALL {
                if let Some(entry) = &mut stages[side] {
                    entry.id = blobs::renormalized(&entry.id, &pair.track.target, prefix)?;
                }
            }
        }
        request.store.read_versions(stages.as_ref().map(Option::as_ref))
    }

    /// git shortens the id of a base that it found.
    fn base_label(&self) -> &str {
        let base = &self.attempt.base.revision;
        let is_found = self.attempt.request.base.is_none() && base.commit.is_some();
        self.base_label
            .get_or_init(|| is_found.then(|| base.formatted("%h").ok()).flatten().unwrap_or(base.label.clone()))
    }
}

impl Policy for CommitPolicy<'_> {
    fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        self.attempt.request.project.language(path, text)
    }

    fn options(&self, track: &Track) -> Options {
        let request = self.attempt.request;
        let mut options = request.project.options(&track.target);
        options.favor = request.favor().or(options.favor);
        if self.purpose == Purpose::Base {
            (options.favor, options.strict) = (None, false);
            if options.versions == VersionPolicy::Ours {
                options.versions = VersionPolicy::Conflict;
            }
        }
        for option in request.strategy_options {
            options.algorithm = match option.as_str() {
                "diff-algorithm=myers" | "diff-algorithm=default" => DiffAlgorithm::Myers,
                "diff-algorithm=minimal" => DiffAlgorithm::Minimal,
                "diff-algorithm=histogram" | "histogram" => DiffAlgorithm::Histogram,
                _ => options.algorithm,
            };
        }
        let base = if options.style == ConflictStyle::Merge { "" } else { self.base_label() };
        let labels = Sides::new(base, &request.left.label, &request.right.label);
        let is_renamed = track.sources.iter().flatten().any(|source| *source != track.target);
        options.labels = Sides::from_fn(|side| match track.sources[side].as_ref().filter(|_| is_renamed) {
            Some(source) => [labels[side].as_bytes(), b":", &git::spelled(source)].concat(),
            None => labels[side].into(),
        });
        options
    }

    fn merge(&self, track: &Track, texts: Sides<&[u8]>) -> Result<Merged, MergeError> {
        let is_text = texts.iter().all(|text| !text.contains(&0));
        let levelled = self.attempt.request.blanks().filter(|_| is_text).map(|blanks| blanks.level(texts));
        let language = self.language(&track.target, texts.left);
        pipeline::merge(levelled.as_ref().map_or(texts, Sides::bytes), language.as_deref(), &self.options(track))
    }
}
