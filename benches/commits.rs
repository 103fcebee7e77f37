//! Shows how the cost of `pleach merge-tree` grows with the repository and with the change, and that of `pleach check`
//! with the number of renames. It needs GNU `time`.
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

/// The paths and texts that one version writes, of `files` files of which both sides change `changed`.
fn classes(side: &str, files: usize, changed: usize) -> Vec<(String, String)> {
    let step = files / changed;
    let written = (0..files).step_by(if side == "base" { 1 } else { step });
    written.map(|index| (path(index), class(index, side, if index % step == 0 { 20 } else { 2 }))).collect()
}

/// The same where left renames `count` functions of one file, and right adds a file that uses each.
fn renames(side: &str, count: usize) -> Vec<(String, String)> {
    let name = if side == "left" { "g" } else { "f" };
    let function =
        |n| format!("export function {name}{n}(all) {{\n  return all.map((it) => it.cost{n} * it.count);\n}}\n");
    match side {
        "right" => (0..count)
            .map(|n| (format!("use{n}.ts"), format!("import {{ f{n} }} from \"./lib\";\nf{n}([]);\n")))
            .collect(),
        _ => vec![("lib.ts".to_owned(), (0..count).map(function).collect())],
    }
}

/// A bare repository with the branches `base`, `left` and `right`.
fn generate(folder: &Path, written_by: impl Fn(&str) -> Vec<(String, String)>) -> io::Result<()> {
    let mut script = String::new();
    for side in ["base", "left", "right"] {
        let from = if side == "base" { "" } else { "from refs/heads/base\n" };
        let _ = write!(script, "commit refs/heads/{side}\ncommitter A <a@example.com> 0 +0000\ndata 0\n{from}");
        for (path, text) in written_by(side) {
            let _ = write!(script, "M 100644 inline {path}\ndata {}\n{text}\n", text.len());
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
fn measure(folder: &Path, program: &str, arguments: &[&str], exit_code: i32) -> io::Result<(f64, f64)> {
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
        generate(folder.path(), |side| classes(side, files, changed))?;
        let merge = ["merge-tree", "--write-tree", "left", "right"];
        let (git, _) = measure(folder.path(), "git", &merge, 1)?;
        let (pleach, peak) = measure(folder.path(), env!("CARGO_BIN_EXE_pleach"), &merge, 0)?;
        println!("| {files} | {changed} | {git:.1} | {pleach:.1} | {:.1} | {peak:.0} |", pleach - git);
    }
    println!("\n| renames | check ms | peak MB |\n|---|---|---|");
    for count in [125, 500, 2000, 8000] {
        let folder = tempfile::tempdir()?;
        generate(folder.path(), |side| renames(side, count))?;
        let (check, peak) = measure(folder.path(), env!("CARGO_BIN_EXE_pleach"), &["check", "left", "right"], 1)?;
        println!("| {count} | {check:.1} | {peak:.0} |");
    }
    Ok(())
}
