//! `pleach merge-tree`: merges two commits into a tree, and touches neither the index nor the work tree.

use std::io::BufRead;

use clap::Args;

use super::listing::ListingFormat;
use super::telling;
use crate::cli::exit::{Exit, Failure};
use crate::cli::settings::{EngineFlags, switch};
use crate::cli::{explain, files};
use crate::git::Repository;
use crate::git::revision::Revision;
use crate::project::Project;
use crate::project::commits::{self, MergedCommits};

/// git's exit code for a merge that it cannot make.
const FATAL: Exit = Exit::Code(128);

#[derive(Args)]
pub struct Arguments {
    /// Our commit, from which settings and grammars are taken
    #[arg(required_unless_present = "stdin")]
    left: Option<String>,
    /// Their commit
    #[arg(required_unless_present = "stdin")]
    right: Option<String>,
    /// Has no effect: the tree is always written
    #[arg(long)]
    write_tree: bool,
    /// End each field with a zero byte, and quote no path
    #[arg(short = 'z')]
    zero: bool,
    /// List the files in conflict without modes, ids and stages
    #[arg(long)]
    name_only: bool,
    /// Print the messages even if the merge is clean
    #[arg(long, overrides_with = "no_messages")]
    messages: bool,
    /// Never print the messages
    #[arg(long, overrides_with = "messages")]
    no_messages: bool,
    /// Print nothing to standard output
    #[arg(long, conflicts_with = "stdin")]
    quiet: bool,
    /// Merge commits that have no merge base
    #[arg(long)]
    allow_unrelated_histories: bool,
    /// Merge from this commit or tree; LEFT and RIGHT may then be trees too (needs git 2.40)
    #[arg(long, value_name = "TREE-ISH")]
    merge_base: Option<String>,
    /// An option of git's strategy, such as `theirs` or `ignore-space-change` (needs git 2.43)
    #[arg(short = 'X', long, value_name = "OPTION")]
    strategy_option: Vec<String>,
    /// Make one merge for each line `[BASE --] LEFT RIGHT` of standard input
    #[arg(long, conflicts_with_all = ["left", "right", "merge_base"])]
    stdin: bool,
    #[command(flatten)]
    engine: EngineFlags,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    explain: bool,
}

pub fn run(arguments: Arguments) -> Exit {
    let repository = Repository::current();
    let exit = match arguments.left.as_deref().zip(arguments.right.as_deref()) {
        Some((left, right)) => arguments.merge_one(&repository, left, right),
        None => arguments.merge_many(&repository),
    };
    exit.unwrap_or_else(|failure| {
        files::warn(failure);
        FATAL
    })
}

impl Arguments {
    fn merge_one(&self, repository: &Repository, left: &str, right: &str) -> Result<Exit, Failure> {
        let outcome = self.merge(repository, self.merge_base.as_deref(), left, right)?;
        if !self.quiet {
            files::print(self.format().write(repository, &outcome.merge, &outcome.prefix))?;
        }
        Ok(Exit::clean_if(outcome.merge.is_clean))
    }

    fn merge_many(&self, repository: &Repository) -> Result<Exit, Failure> {
        for line in std::io::stdin().lock().lines() {
            let line = line.map_err(|error| Failure::Other(format!("standard input: {error}")))?;
            let outcome = match line.split_whitespace().collect::<Vec<_>>()[..] {
                [left, right] => self.merge(repository, None, left, right)?,
                [base, "--", left, right] => self.merge(repository, Some(base), left, right)?,
                _ => {
                    return Err(Failure::Other(format!(
                        "malformed input line: '{line}'; write `[BASE --] LEFT RIGHT`"
                    )));
                }
            };
            let status = if outcome.merge.is_clean { b"1\0" } else { b"0\0" };
            files::print(
                [status, &self.format().write(repository, &outcome.merge, &outcome.prefix)[..], b"\0"].concat(),
            )?;
        }
        Ok(Exit::Clean)
    }

    fn format(&self) -> ListingFormat {
        let messages = switch(self.messages, self.no_messages);
        ListingFormat { is_for_machines: self.zero || self.stdin, names_only: self.name_only, messages }
    }

    fn merge(
        &self,
        repository: &Repository,
        base: Option<&str>,
        left: &str,
        right: &str,
    ) -> Result<MergedCommits, Failure> {
        let find = if base.is_some() { Revision::commit_or_tree } else { Revision::commit };
        let (left, right) = (find(repository, left)?, find(repository, right)?);
        let mut project = Project::in_git(repository, Some(&left.tree), None, self.engine.choices());
        let mut outcome = commits::merge(&commits::Request {
            base: base.map(|base| find(repository, base)).transpose()?,
            allow_unrelated: self.allow_unrelated_histories,
            strategy_options: &self.strategy_option,
            ..commits::Request::new(repository, &project, left.clone(), right)
        })?;
        project.ignored_values().for_each(files::warn);
        project.soundness()?;
        files::relay(&outcome.merge.remarks);
        telling::explain(&mut outcome);
        let reports = outcome.files.iter().filter_map(|(path, file)| Some((path, file.report.as_ref()?)));
        reports.filter(|_| self.explain).flat_map(|(path, report)| explain::lines(path, report)).for_each(files::tell);
        Ok(outcome)
    }
}
