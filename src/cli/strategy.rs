//! `git-merge-pleach`: the strategy that git runs as `[--OPTION…] BASE… -- HEAD REMOTE…`.
//!
//! The whole result is made as a tree first. Only then are the index and the work tree moved to it, in one step.

use std::env;
use std::ffi::OsString;

use super::exit::{Exit, Failure};
use super::explain::{self, PAUSED};
use super::settings::EngineFlags;
use super::{commit_messages, files};
use crate::git::checkout::Checkout;
use crate::git::rebase::RescheduledStep;
use crate::git::revision::Revision;
use crate::git::{GitFeature, Repository};
use crate::project::commits::merge::{FileInputs, MergedCommits};
use crate::project::whole::Revised;
use crate::project::{Choices, Project, commits};

const USAGE: &str = "\
usage: git merge -s pleach [-X OPTION]... BRANCH
       git rebase -s pleach, git cherry-pick --strategy=pleach

This is pleach's merge strategy, which git runs. It needs git 2.40, and 2.43 for git's own -X options.
Beside those it takes -X [no-]strict, -X [no-]check, -X mode=MODE and -X lookahead=DEPTH.
`pleach install --strategy` makes it the default of `git merge`.";

const RESCHEDULED: &str = "this step of the rebase was not carried out; `git rebase --continue` tries it again";

/// What git asked for.
struct Call {
    /// git's own `-X` options.
    options: Vec<String>,
    chosen: Choices,
    bases: Vec<String>,
    /// `HEAD`, and one branch or more.
    heads: Vec<String>,
}

pub fn run(arguments: Vec<OsString>) -> Exit {
    let arguments: Vec<String> = arguments.iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let repository = Repository::current();
    let step = RescheduledStep::begin(&repository);
    let exit = match &arguments[..] {
        [flag] if flag == "-h" || flag == "--help" => files::print(format!("{USAGE}\n")).map(|()| Exit::Clean),
        [flag] if flag == "-V" || flag == "--version" => {
            files::print(concat!("git-merge-pleach ", env!("CARGO_PKG_VERSION"), "\n")).map(|()| Exit::Clean)
        }
        _ => Call::parse(&arguments).and_then(|call| call.run(&repository)),
    };
    let exit = exit.unwrap_or_else(|failure| {
        files::warn(repository.require(GitFeature::STRATEGY).map_or_else(Failure::from, |()| failure));
        Exit::Error
    });
    match step {
        Some(_) if exit == Exit::Error => files::warn(RESCHEDULED),
        Some(step) => step.finish().unwrap_or_else(|error| {
            files::warn(format_args!("cannot update the rebase's list, so it may repeat this step: {error}"))
        }),
        None => {}
    }
    exit
}

/// What `git-merge-pleach` does if it cannot start `pleach`.
pub fn give_up() -> Exit {
    if RescheduledStep::begin(&Repository::current()).is_some() {
        files::warn(RESCHEDULED);
    }
    Exit::Error
}

impl Call {
    fn parse(arguments: &[String]) -> Result<Call, Failure> {
        let parts = arguments.iter().position(|it| it == "--").map(|at| arguments.split_at(at));
        let Some((before, [_, heads @ ..])) = parts.filter(|(_, after)| after.len() > 2) else {
            return Err(Failure::Other(USAGE.to_owned()));
        };
        let chosen = EngineFlags::default().choices();
        let mut call = Call { options: Vec::new(), chosen, bases: Vec::new(), heads: heads.to_vec() };
        for word in before {
            let Some(option) = word.strip_prefix("--") else {
                call.bases.push(word.clone());
                continue;
            };
            let wrong = |cause: String| Failure::Other(format!("-X {option}: {cause}"));
            match option.split_once('=').unwrap_or((option, "")) {
                (name @ ("strict" | "no-strict"), "") => call.chosen.strict = Some(name == "strict"),
                (name @ ("check" | "no-check"), "") => call.chosen.check = Some(name == "check"),
                ("mode", modes) => {
                    call.chosen.modes = Some(modes.split(',').map(str::parse).collect::<Result<_, _>>().map_err(wrong)?)
                }
                ("lookahead", depth) => call.chosen.lookahead = Some(depth.parse().map_err(wrong)?),
                _ => call.options.push(option.to_owned()),
            }
        }
        Ok(call)
    }

    fn run(&self, repository: &Repository) -> Result<Exit, Failure> {
        // A rebase gives all its merges to the one strategy that it was told to use.
        let [head, remote] = &self.heads[..] else {
            return Ok(repository.merge_octopus(&self.bases, &self.heads)?.map_or(Exit::Error, Exit::clean_if));
        };
        let left = Revision { label: "HEAD".to_owned(), ..Revision::commit_or_tree(repository, head)? };
        if let Some(refusal) = repository.staged_obstacles(&left.tree)? {
            files::tell(refusal);
            return Ok(Exit::Error);
        }
        // Only `git merge` says what the other side is called.
        let branch = env::var_os(format!("GITHEAD_{remote}")).map(|name| name.to_string_lossy().into_owned());
        let (base, right) = self.base_and_right(repository, branch.clone())?;
        let mut project = Project::in_git(repository, None, None, self.chosen.clone());
        let mut outcome = commits::merge(&commits::MergeRequest {
            base,
            allow_unrelated: true,
            strategy_options: &self.options,
            ..commits::MergeRequest::new(repository, &project, left.clone(), right)
        })?;
        let has_filters = project.git_settings().is_some_and(|settings| settings.has_filters);
        project.ignored_values().for_each(files::warn);
        project.failure()?;
        if let Err(mistake) = project.mistake() {
            files::warn(format_args!("{mistake}; the files concerned are merged by lines"));
        }
        outcome.pause(&project);
        let checkout = Checkout {
            repository,
            from: &left.tree,
            to: &outcome.merge.tree,
            unmerged: &outcome.merge.unmerged,
            merge_head: branch.is_some().then_some(remote),
            has_filters,
        };
        if let Some(refusal) = checkout.run()? {
            files::tell(refusal);
            return Ok(Exit::Error);
        }
        files::relay(&outcome.merge.remarks);
        commit_messages::explain(&mut outcome);
        // The merge is made, and a failure to tell of it must not make git undo it.
        let _ = files::print(outcome.merge.messages.iter().flat_map(|it| it.text.clone()).collect::<Vec<u8>>());
        record(repository, &outcome);
        Ok(Exit::clean_if(outcome.merge.is_clean))
    }

    /// With the labels that git's own strategy would give them. `None` leaves the base to git.
    fn base_and_right(
        &self,
        repository: &Repository,
        branch: Option<String>,
    ) -> Result<(Option<Revision>, Revision), Failure> {
        let right = Revision::commit_or_tree(repository, &self.heads[1])?;
        Ok(match (branch, &self.bases[..]) {
            (Some(label), _) => (None, Revision { label, ..right }),
            (None, [base]) if right.commit.is_some() => {
                let (base, label) =
                    (Revision::commit_or_tree(repository, base)?, right.formatted(repository, "%h (%s)")?);
                (Some(Revision { label: format!("parent of {label}"), ..base }), Revision { label, ..right })
            }
            (None, [base]) => (Some(Revision::commit_or_tree(repository, base)?), right),
            (None, _) => (None, right),
        })
    }
}

/// Keeps each decision for `pleach review`, and says so. The merge is made, so nothing here may fail it.
fn record(repository: &Repository, outcome: &MergedCommits) {
    // All the picks of one rebase are one merge to review.
    #[cfg(unix)]
    let run = std::os::unix::process::parent_id();
    #[cfg(not(unix))]
    let run = std::process::id();
    for inputs @ FileInputs { path, .. } in &outcome.inputs {
        let file = &outcome.files[path];
        let is_paused = file.is_clean() && outcome.merge.unmerged.contains_key(path);
        if matches!(file.revised, Revised::Deleted) {
            let next = if is_paused { "; paused: `git rm` accepts that" } else { "" };
            explain::about(path, format_args!("deleted, since its edits followed the code that moved{next}"));
        } else if let Some(record) = outcome.record(repository, inputs) {
            let hint = if record.save(repository, run).is_ok() { "; see `pleach review`" } else { "" };
            // git's messages have told of a finding already.
            let is_told = file.report.iter().flat_map(|report| &report.conflicts).any(|conflict| conflict.is_finding);
            if (record.differs_from_git() && !is_told) || is_paused {
                explain::about(path, format_args!("{}{hint}{}", record.summary, if is_paused { PAUSED } else { "" }));
            }
        }
    }
}
