//! pleach inside git, jj and Mercurial. Each is reached through its command line only.

pub mod driver;
pub mod install;
pub mod records;
pub mod review;
pub mod solve;

use super::settings::EngineFlags;
use crate::options::{Mode, Options};

/// The options that `flags` ask for. `PLEACH=0` makes the line merge the default, because the
/// user cannot add a flag to a command that version control runs.
pub fn options(flags: &EngineFlags) -> Options {
    let mut options = flags.options();
    if flags.mode.is_empty() && std::env::var_os("PLEACH").is_some_and(|value| value == "0") {
        options.modes = vec![Mode::Line];
    }
    options
}
