//! The `pleach` command.

/// glibc gives large blocks back to the system and then pays for their pages again, until it has seen a
/// larger one freed. An allocator with huge pages is faster in a loop of merges, but several times slower
/// for one merge in a virtual machine, where the host must first supply those pages.
fn keep_freed_memory() {
    const LARGEST_KEPT: usize = 2 << 20;
    drop(std::hint::black_box(Vec::<u8>::with_capacity(LARGEST_KEPT)));
}

fn main() -> std::process::ExitCode {
    keep_freed_memory();
    pleach::cli::main()
}
