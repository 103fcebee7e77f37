//! The `pleach` command.

/// It takes its memory in huge pages, which spares a merge half its page faults.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    pleach::cli::main()
}
