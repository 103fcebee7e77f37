//! The setting that makes `git-merge-pleach` git's default strategy.

use std::env;

use super::request::{Goal, InstallRequest};
use super::step::{Action, Step};
use crate::cli::exit::Failure;
use crate::git::config::ConfigFile;
use crate::git::version;

/// Despite its name, it holds for `merge`, `rebase` and `cherry-pick`.
pub const KEY: &str = "pull.twohead";
pub const STRATEGY: &str = "pleach";

pub fn step(request: &InstallRequest, config: ConfigFile) -> Result<Option<Step>, Failure> {
    let current = config.get(KEY);
    match request.goal {
        Goal::Installed if !request.strategy => return Ok(None),
        Goal::Installed => check_usable()?,
        // Another strategy is the user's own choice.
        Goal::Uninstalled if current.as_deref() != Some(STRATEGY) => return Ok(None),
        Goal::Uninstalled => {}
    }
    let change = |value: Option<&str>| Action::Configure(config, KEY, value.map(str::to_owned));
    Ok(request.setting((KEY, STRATEGY), current.as_deref(), change))
}

/// A strategy has no path and no fallback. If git cannot run it, every merge fails.
pub fn check_usable() -> Result<(), Failure> {
    version::STRATEGY.check()?;
    let (name, folders) = (format!("git-merge-{STRATEGY}{}", env::consts::EXE_SUFFIX), env::var_os("PATH"));
    if folders.iter().flat_map(env::split_paths).any(|folder| folder.is_absolute() && folder.join(&name).is_file()) {
        return Ok(());
    }
    let beside = env::current_exe().map(|own| own.with_file_name(&name)).ok().filter(|it| it.is_file());
    let advice = match beside.as_deref().and_then(|program| program.parent()) {
        Some(folder) => format!("add {} to PATH", folder.display()),
        None => "the wheel and `cargo install` put it beside pleach".to_owned(),
    };
    Err(Failure::Other(format!("{name} is not on PATH, so git could not run the strategy; {advice}")))
}
