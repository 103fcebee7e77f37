//! `pleach check`: finds what a merge broke, whoever made it.

mod annotations;
mod report;
mod sarif;
mod subject;

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::files;
use super::settings::{EngineFlags, SafetyFlags};
use super::whole::project::{CurrentProject, ProjectSource};
use crate::document::outcome::Severity;
use crate::git::commits::{self, Review};
use crate::git::index::Unmerged;
use crate::git::pending::Pending;
use crate::git::store::Store;
use crate::git::tree::{Entry, FILE};
use crate::git::work_tree;
use crate::git::writer::{Edits, Writer};
use crate::link;
pub use report::finding_as_json;
use subject::Subject;

#[derive(Args)]
#[command(override_usage = "pleach check [OPTIONS] [MERGE]\n       pleach check [OPTIONS] <LEFT> <RIGHT>")]
pub struct Arguments {
    /// Two commits, for the merge that git would make; or a merge commit [default: the merge in progress, or HEAD]
    #[arg(value_name = "COMMIT", num_args = 0..=2, action = clap::ArgAction::Set)]
    commits: Vec<String>,
    /// How to write the findings
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Exit with 1 for warnings too
    #[arg(long, overrides_with = "no_strict")]
    strict: bool,
    /// Let warnings pass, whatever the settings say
    #[arg(long)]
    no_strict: bool,
    /// For hooks: check what is staged for the merge in progress, and nothing if there is none
    #[arg(long, conflicts_with = "commits")]
    staged: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// SARIF 2.1.0
    Sarif,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let store = Store::here();
    let subject = Subject::of(&store, &arguments.commits, arguments.staged)?;
    let safety = SafetyFlags { strict: arguments.strict, no_strict: arguments.no_strict, ..SafetyFlags::default() };
    let reviews = review(&store, &subject, &EngineFlags { safety, ..EngineFlags::default() })?;
    files::print(match arguments.format {
        Format::Text => report::text(&reviews),
        Format::Json => report::json(&reviews),
        Format::Github => annotations::write(&reviews),
        Format::Sarif => sarif::write(&reviews),
    })?;
    if !(arguments.staged && reviews.is_empty()) {
        files::warn(report::summary(&subject.title, &reviews));
    }
    Ok(Exit::clean_if(reviews.iter().flat_map(|it| &it.problems).all(|it| it.severity != Severity::Stop)))
}

/// One review for each pair of parents, without what an earlier one found.
fn review(store: &Store, subject: &Subject, flags: &EngineFlags) -> Result<Vec<Review>, Failure> {
    let Some(first) = subject.parents.first() else { return Ok(Vec::new()) };
    let mut project = CurrentProject::new(ProjectSource::Tree(store, &first.tree), flags);
    let mut reviews: Vec<Review> = Vec::new();
    for (at, left) in subject.parents.iter().enumerate() {
        for right in &subject.parents[at + 1..] {
            let request = subject.request(store, &project, left, right);
            let mut review = commits::review(&request, subject.result.as_deref())?;
            let known = reviews.iter().flat_map(|earlier| &earlier.problems);
            review
                .problems
                .retain(|new| known.clone().all(|it| (&it.path, it.line, it.kind) != (&new.path, new.line, new.kind)));
            review.unchecked.retain(|new| reviews.iter().all(|earlier| !earlier.unchecked.contains(new)));
            reviews.push(review);
        }
    }
    project.failure()?;
    project.mistake()?;
    Ok(reviews)
}

/// The findings across files in the merge in progress, if the file `name` held `text`. Other unmerged files are not read.
pub fn across_files_with(name: &Path, text: &[u8], flags: &EngineFlags) -> Result<Vec<link::Finding>, Failure> {
    let Some(pending) = Pending::here()? else { return Ok(Vec::new()) };
    let store = Store::here();
    let subject = Subject::in_progress(&store, pending, false)?;
    let ([left, right], Some(tree)) = (&subject.parents[..], &subject.result) else { return Ok(Vec::new()) };
    let mut writer = Writer::here();
    let entry = Entry { mode: FILE, id: writer.blob(text)? };
    let tree = writer.edit(&store, tree, &Edits::from([(name.to_owned(), Some(entry))]))?;
    let unmerged = Unmerged::all(&work_tree::prefix()?)?.into_iter().map(|it| it.full_name);
    let others: Vec<PathBuf> = unmerged.filter(|other| other != name).collect();
    let mut project = CurrentProject::new(ProjectSource::Tree(&store, &left.tree), flags);
    let findings = commits::names_across_files(&subject.request(&store, &project, left, right), &tree, &others)?;
    project.failure()?;
    Ok(findings)
}
