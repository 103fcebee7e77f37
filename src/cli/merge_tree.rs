//! `pleach merge-tree`: merges two commits into a tree, and touches neither the index nor the work tree.

use std::io::BufRead;
use std::path::Path;

use clap::Args;

use super::exit::{Exit, Failure};
use super::settings::{EngineFlags, switch};
use super::{commit_messages, explain, files};
use crate::git::revision::Revision;
use crate::git::{self, Repository, index};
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
            files::print(self.listing(repository, &outcome))?;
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
            files::print([status, &self.listing(repository, &outcome)[..], b"\0"].concat())?;
        }
        Ok(Exit::Clean)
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
        let mut outcome = commits::merge(&commits::MergeRequest {
            base: base.map(|base| find(repository, base)).transpose()?,
            allow_unrelated: self.allow_unrelated_histories,
            strategy_options: &self.strategy_option,
            ..commits::MergeRequest::new(repository, &project, left.clone(), right)
        })?;
        project.ignored_values().for_each(files::warn);
        project.soundness()?;
        files::relay(&outcome.merge.remarks);
        commit_messages::explain(&mut outcome);
        let reports = outcome.files.iter().filter_map(|(path, file)| Some((path, file.report.as_ref()?)));
        reports.filter(|_| self.explain).flat_map(|(path, report)| explain::lines(path, report)).for_each(files::tell);
        Ok(outcome)
    }

    /// A merge in the formats of `git merge-tree --write-tree`.
    fn listing(&self, repository: &Repository, MergedCommits { merge, prefix, .. }: &MergedCommits) -> Vec<u8> {
        let is_for_machines = self.zero || self.stdin;
        let end: &[u8] = if is_for_machines { b"\0" } else { b"\n" };
        let mut out = [merge.tree.as_bytes(), end].concat();
        let is_unusual = |path: &Path| !path.as_os_str().is_ascii();
        let quotes_all = !is_for_machines
            && merge.unmerged.keys().any(|it| is_unusual(it))
            && repository.switch("core.quotePath") != Some(false);
        let mut unmerged: Vec<_> = merge.unmerged.iter().collect();
        unmerged.sort_by_cached_key(|(path, _)| git::spelled(path));
        for (path, stages) in unmerged {
            let path = git::spelled(&prefix.to_here(path));
            let path = if is_for_machines { path } else { quoted(&path, quotes_all) };
            let headers = index::numbered(stages).map(|(stage, it)| format!("{:06o} {} {stage}\t", it.mode, it.id));
            for header in if self.name_only { vec![String::new()] } else { headers.collect() } {
                out.extend([header.as_bytes(), &path, end].concat());
            }
        }
        if switch(self.messages, self.no_messages).unwrap_or(!merge.is_clean) {
            out.extend(end);
            for message in &merge.messages {
                if is_for_machines {
                    let paths = message.paths.iter().map(|path| git::spelled(path));
                    let fields = [message.paths.len().to_string().into_bytes()].into_iter().chain(paths);
                    fields.chain([message.kind.clone().into_bytes()]).for_each(|it| out.extend([&it, end].concat()));
                }
                out.extend(&message.text);
                out.extend(is_for_machines.then_some(0));
            }
        }
        out
    }
}

/// A path in the quotes of C, if it has a byte that needs them. `quotes_all` takes in those beyond ASCII.
fn quoted(path: &[u8], quotes_all: bool) -> Vec<u8> {
    let escaped = |&byte: &u8| match byte {
        b'"' | b'\\' => vec![b'\\', byte],
        7..=13 => vec![b'\\', b"abtnvfr"[usize::from(byte - 7)]],
        _ if byte.is_ascii_control() || (quotes_all && !byte.is_ascii()) => format!("\\{byte:03o}").into_bytes(),
        _ => vec![byte],
    };
    let inside: Vec<u8> = path.iter().flat_map(escaped).collect();
    if inside == path { inside } else { [b"\"", &inside[..], b"\""].concat() }
}
