//! Links an optimised build for Linux statically, since loading shared libraries takes a sixth of a usual merge.
//!
//! `-C target-feature=+crt-static` is the plain way, but it stops procedural macros from building unless the
//! user also passes `--target`. Naming that feature in `RUSTFLAGS`, with `+` or `-`, switches this off.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

/// rustc asks for shared libraries. The linker finds these scripts first, and they name the archives.
const STAND_INS: [(&str, &str); 3] = [
    ("libgcc_s.a", "INPUT(-l:libgcc_eh.a -l:libgcc.a)"),
    ("libc.so", "GROUP(-l:libc.a -l:libgcc_eh.a -l:libgcc.a)"),
    ("libm.so", "INPUT(-l:libm.a)"),
];

/// Does what pleach needs of the C library, and exits with 0 if that works.
const PROBE: &str = "fn main() {
    let unwinds = std::thread::spawn(|| std::panic::resume_unwind(Box::new(()))).join().is_err();
    let root = std::hint::black_box(4f64).powf(0.5);
    std::process::exit(i32::from(!unwinds || root != 2.0));
}";

/// Leaves the build as it is where the system has no static C library.
pub fn request(out: &Path) -> io::Result<()> {
    let variable = |name: &str| env::var(name).unwrap_or_default();
    let flags = variable("CARGO_ENCODED_RUSTFLAGS");
    let is_native = variable("TARGET") == variable("HOST") && variable("TARGET").ends_with("-linux-gnu");
    if !is_native || variable("PROFILE") != "release" || flags.contains("crt-static") {
        return Ok(());
    }
    let folder = out.join("static");
    fs::create_dir_all(&folder)?;
    STAND_INS.iter().try_for_each(|(name, script)| fs::write(folder.join(name), script))?;
    let arguments = ["-static".to_owned(), "-no-pie".to_owned(), format!("-L{}", folder.display())];

    fs::write(folder.join("probe.rs"), PROBE)?;
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| OsString::from("rustc")));
    rustc.current_dir(&folder).arg("probe.rs").args(flags.split('\x1f').filter(|flag| !flag.is_empty()));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|output| output.status.success());
    if succeeds(&mut rustc) && succeeds(&mut Command::new(folder.join("probe"))) {
        arguments.iter().for_each(|argument| println!("cargo::rustc-link-arg-bins={argument}"));
    }
    Ok(())
}
