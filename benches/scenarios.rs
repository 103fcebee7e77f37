//! Times the merges in a folder of corpus-style scenarios: each stage in each mode, and the
//! whole process beside git and Mergiraf.
//!
//!     cargo bench --bench scenarios -- [FOLDER]

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, io};

use pleach::{Language, Mode, Options, Sides};

/// The fastest of this many runs counts, which leaves out what other programs cost.
const RUNS: usize = 3;

fn find_scenarios(folder: &Path, found: &mut Vec<Sides<PathBuf>>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            find_scenarios(&path, found)?;
        } else if let Some(extension) = path.extension().filter(|_| path.file_stem() == Some("base".as_ref())) {
            found.push(Sides::new("base", "left", "right").map(|stem| folder.join(stem).with_extension(extension)));
        }
    }
    Ok(())
}

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}

fn time_stages(scenarios: &[Sides<PathBuf>]) -> io::Result<()> {
    println!("| total ms | lines | parse | match | merge | check | all |\n|---|---|---|---|---|---|---|");
    for mode in [Mode::Line, Mode::Semistructured, Mode::Structured, Mode::Auto] {
        let mut options = Options::default();
        options.modes = vec![mode];
        let mut totals = [Duration::ZERO; 6];
        for paths in scenarios {
            let versions = Sides::new(fs::read(&paths.base)?, fs::read(&paths.left)?, fs::read(&paths.right)?);
            let language = Language::for_path(&paths.base);
            let started = Instant::now();
            let merged = pleach::merge(versions.as_ref().map(Vec::as_slice), language.as_ref(), &options);
            totals[5] += started.elapsed();
            let stages = merged.map_err(io::Error::other)?.stage_times();
            totals.iter_mut().zip(stages).for_each(|(total, (_, time))| *total += time);
        }
        println!("| {mode} | {} |", totals.map(|total| format!("{:.0}", milliseconds(total))).join(" | "));
    }
    Ok(())
}

fn command(tool: &str, paths: &Sides<PathBuf>) -> Command {
    let Sides { base, left, right } = paths.as_ref().map(|path| path.as_os_str());
    let (program, flags, files): (&str, &[&str], [&OsStr; 3]) = match tool {
        "git" => (tool, &["merge-file", "-p", "--diff-algorithm=histogram"], [left, base, right]),
        "pleach" => (env!("CARGO_BIN_EXE_pleach"), &["merge"], [base, left, right]),
        _ => (tool, &["merge"], [base, left, right]),
    };
    let mut command = Command::new(program);
    command.args(flags).args(files);
    command
}

fn time_processes(scenarios: &[Sides<PathBuf>]) {
    let is_installed = |tool: &&str| *tool == "pleach" || Command::new(tool).arg("--version").output().is_ok();
    let tools: Vec<&str> = ["git", "pleach", "mergiraf"].into_iter().filter(is_installed).collect();
    let mut times = vec![Vec::new(); tools.len()];
    // Tools take turns, so that a busy machine slows them alike.
    for paths in scenarios {
        for (tool, times) in tools.iter().zip(&mut times) {
            let run = |_| {
                let started = Instant::now();
                command(tool, paths).output().ok().map(|_| started.elapsed())
            };
            times.extend((0..RUNS).filter_map(run).min());
        }
    }
    println!("\n| whole process | median ms | total ms |\n|---|---|---|");
    for (tool, mut times) in tools.into_iter().zip(times) {
        times.sort_unstable();
        let median = times.get(times.len() / 2).copied().unwrap_or_default();
        println!("| {tool} | {:.2} | {:.0} |", milliseconds(median), milliseconds(times.iter().sum()));
    }
}

fn main() -> io::Result<()> {
    let folder =
        env::args().skip(1).find(|argument| !argument.starts_with("--")).unwrap_or_else(|| "corpus".to_owned());
    let mut scenarios = Vec::new();
    find_scenarios(folder.as_ref(), &mut scenarios)?;
    println!("{} scenarios in {folder}\n", scenarios.len());
    time_stages(&scenarios)?;
    time_processes(&scenarios);
    Ok(())
}
