//! Shows how the cost of `pleach merge-tree` grows with the repository and with the change. It needs GNU `time`.
//!
//!     cargo bench --bench commits

use std::fmt::Write as _;
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{fs, io};

const RUNS: usize = 15;
const FILES_PER_FOLDER: usize = 50;

fn path(index: usize) -> String {
    let folder = index / FILES_PER_FOLDER;
    format!("src/p{}/p{}/C{index}.java", folder / FILES_PER_FOLDER, folder % FILES_PER_FOLDER)
}

/// A class that calls its neighbour. Both sides add a method at its end, which git cannot merge, and left renames
/// one, which makes the check across files look for its uses.
fn class(index: usize, side: &str, size: usize) -> String {
    let folder = index / FILES_PER_FOLDER;
    let package = format!("p{}.p{}", folder / FILES_PER_FOLDER, folder % FILES_PER_FOLDER);
    let method = |name: &str| {
        format!("    static int {name}(int x) {{\n        return C{}.get1(x) + {index};\n    }}\n", index ^ 1)
    };
    let mut methods: Vec<String> = (1..size).map(|number| method(&format!("get{number}"))).collect();
    methods.insert(0, method(if side == "left" { "renamed" } else { "first" }));
    methods.extend((side != "base").then(|| method(side)));
    format!("package {package};\n\npublic class C{index} {{\n{}}}\n", methods.join("\n"))
}

/// A bare repository of `files` files, of which the branches `left` and `right` both change `changed`.
fn generate(folder: &Path, files: usize, changed: usize) -> io::Result<()> {
    let mut script = String::new();
    for side in ["base", "left", "right"] {
        let from = if side == "base" { "" } else { "from refs/heads/base\n" };
        let _ = write!(script, "commit refs/heads/{side}\ncommitter A <a@example.com> 0 +0000\ndata 0\n{from}");
        let step = files / changed;
        for index in (0..files).step_by(if side == "base" { 1 } else { step }) {
            let text = class(index, side, if index % step == 0 { 20 } else { 2 });
            let _ = write!(script, "M 100644 inline {}\ndata {}\n{text}\n", path(index), text.len());
        }
    }
    fs::write(folder.join("script"), script)?;
    let git = |arguments: &[&str]| {
        let script = fs::File::open(folder.join("script"))?;
        let status = Command::new("git").args(arguments).current_dir(folder).stdin(script).status()?;
        if status.success() { Ok(()) } else { Err(io::Error::other(format!("git {arguments:?}: {status}"))) }
    };
    git(&["init", "--quiet", "--bare", "--initial-branch=base"])?;
    git(&["fast-import", "--quiet"])
}

/// The fastest run in milliseconds, and the peak memory of its largest process in MB.
fn measure(folder: &Path, program: &str, exit_code: i32) -> io::Result<(f64, f64)> {
    let arguments = ["merge-tree", "--write-tree", "left", "right"];
    let mut fastest = f64::MAX;
    for _ in 0..RUNS {
        let started = Instant::now();
        let status = Command::new(program).args(arguments).current_dir(folder).output()?.status;
        fastest = fastest.min(started.elapsed().as_secs_f64() * 1000.0);
        if status.code() != Some(exit_code) {
            return Err(io::Error::other(format!("{program}: {status}")));
        }
    }
    let output = Command::new("time").args(["-f", "%M", program]).args(arguments).current_dir(folder).output()?;
    let report = String::from_utf8_lossy(&output.stderr);
    let peak: f64 = report.lines().last().and_then(|it| it.parse().ok()).ok_or_else(|| io::Error::other(&*report))?;
    Ok((fastest, peak * 1.024 / 1000.0))
}

fn main() -> io::Result<()> {
    println!("| files | changed by both | git ms | pleach ms | beyond git ms | peak MB |\n|---|---|---|---|---|---|");
    for (files, changed) in [(1000, 10), (100_000, 10), (10_000, 100), (10_000, 1000)] {
        let folder = tempfile::tempdir()?;
        generate(folder.path(), files, changed)?;
        let (git, _) = measure(folder.path(), "git", 1)?;
        let (pleach, peak) = measure(folder.path(), env!("CARGO_BIN_EXE_pleach"), 0)?;
        println!("| {files} | {changed} | {git:.1} | {pleach:.1} | {:.1} | {peak:.0} |", pleach - git);
    }
    Ok(())
}
