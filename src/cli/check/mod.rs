//! `pleach check`: finds what a merge broke, whoever made it.

mod report;
mod sarif;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::files;
use super::settings::{EngineFlags, switch};
use crate::document::outcome::Severity;
use crate::git::Repository;
use crate::project::Choices;
use crate::project::commits::Subject;
pub use report::finding_as_json;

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
    let (repository, commits) = (Repository::current(), Vec::from_iter(arguments.commits.iter().map(String::as_str)));
    let subject = Subject::of(&repository, &commits, arguments.staged)?;
    let chosen = Choices { strict: switch(arguments.strict, arguments.no_strict), ..EngineFlags::default().choices() };
    let mut project = subject.project(&repository, chosen);
    let reviews = subject.review(&repository, &mut project);
    project.ignored_values().for_each(files::warn);
    let reviews = reviews?;
    files::print(match arguments.format {
        Format::Text => report::text(&reviews),
        Format::Json => report::json(&reviews),
        Format::Github => report::annotations(&reviews),
        Format::Sarif => sarif::write(&reviews),
    })?;
    if !(arguments.staged && reviews.is_empty()) {
        files::warn(report::summary(&subject.title, &reviews));
    }
    Ok(Exit::clean_if(reviews.iter().flat_map(|it| &it.findings).all(|it| it.severity != Severity::Stop)))
}
