//! The merge strategy that `git merge -s pleach` runs. It hands over to `pleach`, so that the engine is
//! built and installed once.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let name = format!("pleach{}", env::consts::EXE_SUFFIX);
    let beside = env::current_exe().ok().map(|own| own.with_file_name(&name)).filter(|path| path.is_file());
    let program = beside.unwrap_or_else(|| name.into());
    let mut command = Command::new(&program);
    command.arg("merge-strategy").args(env::args_os().skip(1));
    let error = match hand_over(&mut command) {
        Ok(code) => return code,
        Err(error) => error,
    };
    eprintln!("git-merge-pleach: cannot run {}: {error}; install both programs in one folder", program.display());
    pleach::cli::give_up_strategy()
}

/// Becomes the other program, so that a signal from git reaches it.
#[cfg(unix)]
fn hand_over(command: &mut Command) -> std::io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn hand_over(command: &mut Command) -> std::io::Result<ExitCode> {
    let code = command.status()?.code().and_then(|code| u8::try_from(code).ok());
    Ok(ExitCode::from(code.unwrap_or(2)))
}
