//! The lines that pleach keeps in a file of the user's, between two comments.

use std::io::ErrorKind;
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::{Action, Goal, Step};
use crate::cli::exit::Failure;
use crate::text::lines;

const BEGIN: &str = "# BEGIN pleach: `pleach install` rewrites these lines";
const END: &str = "# END pleach";

/// Where a new block goes, so that the user's own lines win over it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Top,
    Bottom,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the line `{END}` is missing; put it back after pleach's lines")]
pub struct MissingEnd;

/// A file that is not there counts as empty.
pub fn read(file: &Path) -> Result<Vec<u8>, Failure> {
    match std::fs::read(file) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Vec::new()),
        read => read.map_err(|error| Failure::at(file, error)),
    }
}

/// The text `old` with `content` as its block, or with no block.
pub fn rewritten(goal: Goal, old: &[u8], position: Position, content: &[String]) -> Result<Vec<u8>, MissingEnd> {
    let block = format!("{BEGIN}\n{}\n{END}\n", content.join("\n")).into_bytes();
    Ok(match (goal, find(old)?) {
        (Goal::Installed, Some(span)) => [&old[..span.start], &block, &old[span.end..]].concat(),
        (Goal::Installed, None) if position == Position::Top || old.is_empty() => [&block, old].concat(),
        (Goal::Installed, None) => [old, b"\n", &block].concat(),
        (Goal::Uninstalled, None) => old.to_vec(),
        (Goal::Uninstalled, Some(span)) => {
            let (above, below) = (&old[..span.start], &old[span.end..]);
            let was_parted = position == Position::Bottom && (below.is_empty() || above.ends_with(b"\n\n"));
            [above.strip_suffix(b"\n").filter(|_| was_parted).unwrap_or(above), below].concat()
        }
    })
}

/// The step that makes `file` hold `content` as its block, or no block, if it is not so already.
pub fn step(goal: Goal, file: PathBuf, position: Position, content: &[String]) -> Result<Option<Step>, Failure> {
    let old = read(&file)?;
    let new = rewritten(goal, &old, position, content).map_err(|cause| Failure::at(&file, cause))?;
    if new == old {
        return Ok(None);
    }
    let description = match goal {
        Goal::Installed => {
            format!("write {} lines to {}\n    {}", content.len(), file.display(), content.join("\n    "))
        }
        Goal::Uninstalled => format!("remove pleach's lines from {}", file.display()),
    };
    let action = if new.is_empty() && !file.is_symlink() { Action::Remove(file) } else { Action::Write(file, new) };
    Ok(Some(Step { description, action }))
}

/// Where the block is.
pub fn find(text: &[u8]) -> Result<Option<Range<usize>>, MissingEnd> {
    let (mut start, mut at) = (None, 0);
    for line in lines(text) {
        match start {
            None if line.trim_ascii_end() == BEGIN.as_bytes() => start = Some(at),
            Some(start) if line.trim_ascii_end() == END.as_bytes() => return Ok(Some(start..at + line.len())),
            _ => {}
        }
        at += line.len();
    }
    start.map_or(Ok(None), |_| Err(MissingEnd))
}
