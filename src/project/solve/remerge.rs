//! Merges a stopped file again, as the driver would have, and tells whether it was edited since.

use std::sync::Arc;

use super::work_file::WorkFile;
use super::{Solver, Target};
use crate::document::Document;
use crate::document::outcome::Merged;
use crate::language::Language;
use crate::merge::choices::Chooser;
use crate::options::{ConflictStyle, Mode, Options};
use crate::project::catalog::{Catalog, LanguageError};
use crate::project::records::Record;
use crate::project::{Choices, Failure, Project};
use crate::text::diff::DiffAlgorithm;
use crate::text::encoding;
use crate::text::sides::Sides;

/// The versions of one file, and how to merge them.
pub struct Remerge {
    pub versions: Sides<Vec<u8>>,
    /// Conflicts that remain look like those that were there.
    pub options: Options,
    project: Project,
    target: Target,
}

impl Remerge {
    pub fn new(
        solver: &Solver,
        file: &WorkFile,
        marked: Option<&Document>,
        versions: Sides<Vec<u8>>,
    ) -> Result<Remerge, Failure> {
        let target = &file.target;
        let of_git = Choices { strict: solver.settings.strict, language: file.language.clone(), ..Choices::default() };
        let catalog = Catalog::for_file_in(&solver.repository.on_disk("."), &target.path);
        let project = Project::new(catalog, solver.chosen.or(&of_git));
        let mut options = project.checked_options(&target.path)?;
        options.style = match (marked.map(Document::has_base), solver.settings.style) {
            (Some(false), _) => ConflictStyle::Merge,
            (Some(true), ConflictStyle::Merge) => ConflictStyle::Diff3,
            (_, style) => style,
        };
        options.marker_size = marked.map(|it| it.marker_size).or(file.marker_size).unwrap_or(options.marker_size);
        let defaults = || Sides::new("base", "ours", "theirs").map(Vec::from);
        options.labels = marked.map_or_else(defaults, |marked| marked.labels.clone());
        Ok(Remerge { versions, options, project, target: target.clone() })
    }

    pub fn chooser(&self) -> Chooser<'_> {
        Chooser { versions: self.versions.bytes(), language: self.language().ok(), options: &self.options }
    }

    pub fn language(&self) -> Result<Arc<Language>, LanguageError> {
        self.project.find_language(&[&self.target.path], &self.versions.left)
    }

    pub fn merge(&self, options: &Options) -> Result<Merged, Failure> {
        let merged = self.project.merge(&[&self.target.path], self.versions.bytes(), options);
        let mut merged = merged.map_err(|error| Failure::Other(error.to_string()))?;
        merged.name_sides(&options.labels);
        Ok(merged)
    }

    /// Whether `marked` is the line merge, by either algorithm that git's strategies use.
    pub fn is_line_merge(&self, marked: &Document) -> bool {
        [DiffAlgorithm::Histogram, DiffAlgorithm::Myers].into_iter().any(|algorithm| {
            let options = Options { modes: vec![Mode::Line], algorithm, ..self.options.clone() };
            crate::merge(self.versions.bytes(), None, &options).is_ok_and(|merged| self.offers_same(&merged, marked))
        })
    }

    /// Whether the file is the line merge, or whatever else git says that it left.
    pub fn is_gits(&self, file: &WorkFile, marked: Option<&Document>) -> bool {
        marked.is_some_and(|marked| self.is_line_merge(marked))
            || self.target.repository.as_git_left_it(&self.target.name).as_ref() == Some(&file.text)
    }

    /// Whether the file is what git or pleach made.
    pub fn is_unedited(&self, file: &WorkFile, marked: Option<&Document>) -> bool {
        let is_same =
            |merged: Merged| merged.text == file.text || marked.is_some_and(|it| self.offers_same(&merged, it));
        self.is_gits(file, marked) || self.merge(&self.options).is_ok_and(is_same)
    }

    /// Whether `merged` has conflicts, and they offer the same choice as those of `marked`.
    pub fn offers_same(&self, merged: &Merged, marked: &Document) -> bool {
        merged.document.as_ref().is_some_and(|document| !merged.is_clean() && document.offers_same_as(marked))
    }

    /// The conflicts of `merged`, each with its base and its cause.
    pub fn with_bases(&self, merged: &Merged) -> Document {
        let options = Options { style: ConflictStyle::Diff3, ..self.options.clone() };
        let again = merged.depends_on_style.then(|| self.merge(&options).ok()).flatten();
        again.as_ref().unwrap_or(merged).document(&options)
    }
}

/// The conflicts of a text: those of a new merge if the file is as the merge left it, and else those of its markers.
pub struct Lines {
    pub file: WorkFile,
    pub remerge: Remerge,
    pub document: Document,
    /// Where each conflict is in the file.
    pub numbers: Vec<usize>,
    /// What pleach resolves in the document, if the file still has git's conflicts.
    pub record: Option<Record>,
}

impl Lines {
    /// Gives the file back if its markers cannot be made sense of.
    pub fn read(
        solver: &Solver,
        file: WorkFile,
        marked: Option<Document>,
        stages: Option<Sides<Vec<u8>>>,
    ) -> Result<Result<Lines, WorkFile>, Failure> {
        let is_from_index = stages.is_some() && !solver.from_markers;
        let knows_base = stages.is_some() || marked.as_ref().is_some_and(Document::has_base);
        let versions = stages.or_else(|| marked.as_ref().map(Document::versions));
        let Some(versions) = versions.filter(|_| encoding::decode(&file.text).is_some()) else { return Ok(Err(file)) };
        let remerge = Remerge::new(solver, &file, marked.as_ref(), versions)?;
        let merged = remerge.merge(&remerge.options).ok().filter(|_| knows_base);
        let mut record = None;
        let document = match (merged.map(|merged| (remerge.with_bases(&merged), merged)), marked) {
            (Some((fresh, merged)), own)
                if is_from_index
                    && !own.as_ref().is_some_and(|own| own.knows_more_than(&fresh))
                    && remerge.is_unedited(&file, own.as_ref()) =>
            {
                if !own.is_some_and(|own| own.offers_same_as(&fresh)) {
                    record = Record::of(&file.target.name, remerge.versions.bytes(), &remerge.options, &merged);
                }
                fresh
            }
            (fresh, Some(mut own)) => {
                own.follow_last_line_ends(remerge.versions.bytes());
                fresh.inspect(|(fresh, _)| own.learn_from(fresh));
                own
            }
            (_, None) => return Ok(Err(file)),
        };
        Ok(Ok(Lines { numbers: document.lines_in(&file.text), file, remerge, document, record }))
    }
}
