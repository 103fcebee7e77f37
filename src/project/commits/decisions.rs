//! Lets the user of the strategy look at what pleach decided: in `pleach review`, or before the commit.

use super::merge::{FileInputs, MergedCommits};
use crate::git::Repository;
use crate::git::revision::labels;
use crate::project::Project;
use crate::project::records::Record;
use crate::project::whole::Revised;

impl MergedCommits {
    /// Leaves each file that pleach resolved unmerged, where the setting `pause` asks for that.
    pub fn pause(&mut self, project: &Project) {
        for FileInputs { path, stages_with_edits, .. } in &self.inputs {
            let file = &self.files[path];
            let is_decided = file.is_clean() && file.report.as_ref().is_some_and(|it| !it.resolutions.is_empty());
            if is_decided && !matches!(file.revised, Revised::No) && project.choices(path).pause == Some(true) {
                self.merge.unmerged.insert(path.clone(), stages_with_edits.clone());
                self.merge.is_clean = false;
            }
        }
    }

    /// What `pleach review` is to show of one file, if anything.
    pub fn record(&self, repository: &Repository, inputs: &FileInputs) -> Option<Record> {
        let FileInputs { path, options, stages, .. } = inputs;
        let file = &self.files[path];
        let mut report = file.report.clone()?;
        report.name_sides(&labels(self.revisions.as_ref()));
        report.text = match &file.revised {
            Revised::Text(text) => text.clone(),
            Revised::No if !report.suspicions.is_empty() => {
                repository.read(&repository.entry(&self.merge.tree, path).ok()??.id).ok()?
            }
            _ => return None,
        };
        let record = Record::of(path, repository.read_versions(stages).ok()?.bytes(), options, &report)?;
        Some(record.with_edits_from(&file.carried.origins))
    }
}
