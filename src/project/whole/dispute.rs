//! Conflicts over a whole file, which markers cannot show.

use std::fmt;
use std::path::PathBuf;

use crate::document::outcome::MergeError;
use crate::text::reason::Reason;
use crate::text::sides::Side;

#[derive(Clone)]
pub enum Dispute {
    RenamedApart {
        from: PathBuf,
        left: PathBuf,
        right: PathBuf,
    },
    RenamedAndDeleted {
        from: PathBuf,
        deleter: Side,
    },
    PathOfFolder {
        side: Side,
        path: PathBuf,
    },
    PathOfOtherFile {
        side: Side,
        path: PathBuf,
    },
    /// Each of `moves` says where some of its code went.
    ChangedAndDeleted {
        deleter: Side,
        moves: Vec<Reason>,
    },
    LinkTargets,
    LinkAndFile,
    RunBit,
    /// The check across files stops it, and no markers could show that.
    Finding,
    Unmergeable(MergeError),
    /// git stopped at it, and its own messages say why.
    ByGit,
}

impl fmt::Display for Dispute {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Dispute::RenamedApart { from, left, right } => {
                let (from, left, right) = (from.display(), left.display(), right.display());
                write!(f, "left renamed {from} to {left}, and right to {right}; both are kept")
            }
            Dispute::RenamedAndDeleted { from, deleter } => {
                let renamer = deleter.other().name();
                write!(f, "{renamer} renamed it from {}, and {} deleted it", from.display(), deleter.name())
            }
            Dispute::PathOfFolder { side, path } => {
                write!(f, "{} has this file at {}, where a folder is", side.name(), path.display())
            }
            Dispute::PathOfOtherFile { side, path } => {
                write!(f, "{} has this file at {}, where another file is", side.name(), path.display())
            }
            Dispute::ChangedAndDeleted { deleter, moves } => {
                write!(f, "{} deleted it, and {} changed it; it is kept", deleter.name(), deleter.other().name())?;
                moves.iter().try_for_each(|moved| write!(f, "; {moved}"))
            }
            Dispute::Finding => f.write_str("it does not fit a change to another file"),
            Dispute::LinkTargets => f.write_str("the sides point the link at different targets; left's is kept"),
            Dispute::LinkAndFile => f.write_str("one side has a link, the other a file; left's is kept"),
            Dispute::ByGit => f.write_str("git stopped at it"),
            Dispute::RunBit => f.write_str("both sides added it, only one as executable; left's bit is kept"),
            Dispute::Unmergeable(error) => write!(f, "both sides changed it, and {error}; left's is kept"),
        }
    }
}
