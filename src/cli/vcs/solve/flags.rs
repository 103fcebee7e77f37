//! The flags of `pleach solve`.

use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;

use crate::cli::settings::EngineFlags;
use crate::merge::choices::Choice;

#[derive(Args)]
pub struct Arguments {
    /// The files and folders to solve [default: all that git lists as unmerged]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Then go through the conflicts that remain, on the terminal
    #[arg(short, long, conflicts_with_all = ["json", "take", "reopen"])]
    pub interactive: bool,
    /// List the conflicts that remain, with their ids and choices; alone, this changes no file
    #[arg(long)]
    pub json: bool,
    /// Settle one conflict, or all in each PATH: ours, theirs, ours-theirs, theirs-ours, words, base, rename or keep
    #[arg(long, value_name = "[ID=]CHOICE")]
    pub take: Vec<Take>,
    /// Take back pleach's decisions in each PATH, and restore git's own conflict
    #[arg(long, requires = "paths", conflicts_with_all = ["json", "take", "from_markers", "no_add", "force"])]
    pub reopen: bool,
    /// Read the versions from diff3 markers, not from the index; this keeps edits made by hand
    #[arg(long)]
    pub from_markers: bool,
    /// Do not mark solved files as resolved in the index
    #[arg(long)]
    pub no_add: bool,
    /// Stage a result even if it has markers, does not parse, or fails the safety check
    #[arg(long)]
    pub force: bool,
    /// List each conflict and resolution on standard error
    #[arg(long)]
    pub explain: bool,
    #[command(flatten)]
    pub engine: EngineFlags,
    /// A number that all files of one merge share, for `pleach review`. Only `git mergetool` gives it.
    #[arg(long, hide = true)]
    pub run: Option<u32>,
}

#[derive(Clone)]
pub struct Take {
    /// `None` for every conflict.
    pub id: Option<String>,
    pub choice: Choice,
}

impl FromStr for Take {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (id, choice) = text.split_once('=').map_or((None, text), |(id, choice)| (Some(id.to_owned()), choice));
        Ok(Take { id, choice: choice.parse()? })
    }
}
