//! The merge strategy that `git merge -s pleach` runs.

fn main() -> std::process::ExitCode {
    pleach::cli::strategy_main()
}
