//! Shows how time and memory grow with the size of generated files. It needs `sh` and GNU `time`.
//!
//!     cargo bench --bench scale

use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{fs, io};

const RUNS: usize = 5;
/// Every run has this much address space, in KiB.
const ADDRESS_SPACE: usize = 2 << 20;

/// Writes a file of `count` parts. `side` is 0 for the base, and 1 or 2 for a branch.
type Generator = fn(count: usize, side: usize) -> String;

/// What a side makes of part `index`: each edits one part in fifty, next to the other's.
fn value(index: usize, side: usize) -> usize {
    if side > 0 && index % 50 == 20 + side { index + 1_000_000 } else { index }
}

fn members(count: usize, side: usize) -> String {
    let member = |index| format!("    int get{index}(int x) {{ return scale(x, {}) + offset; }}\n", value(index, side));
    format!("class Generated {{\n{}}}\n", (0..count).map(member).collect::<String>())
}

fn array(count: usize, side: usize) -> String {
    let elements: String = (0..count).map(|index| format!("        {},\n", value(index, side))).collect();
    format!("class Generated {{\n    int[] table = {{\n{elements}    }};\n}}\n")
}

fn statements(count: usize, side: usize) -> String {
    let statement = |index| format!("        table.put(\"key{index}\", Integer.valueOf({}));\n", value(index, side));
    format!("class Generated {{\n    void fill() {{\n{}    }}\n}}\n", (0..count).map(statement).collect::<String>())
}

fn packages(count: usize, side: usize) -> String {
    let package = |index: usize| {
        // Both sides' edits of a version lie on neighbouring lines, where git conflicts.
        let (version, file) = (value(index, side & 1), value(index + 1, side & 2) - 1);
        format!(
            "    \"node_modules/p{index}\": {{\n      \"version\": \"1.0.{version}\",\n      \
             \"resolved\": \"https://example.com/p{index}/-/p{index}-1.0.{file}.tgz\",\n      \
             \"integrity\": \"sha512-{index:040x}\",\n      \"dependencies\": {{\n        \"p{index}\": \"^1.0.0\"\n      }}\n    }}"
        )
    };
    format!("{{\n  \"packages\": {{\n{}\n  }}\n}}\n", (0..count).map(package).collect::<Vec<_>>().join(",\n"))
}

/// One line, in which each side has given every function's parameter another name, as a minifier does.
fn minified(count: usize, side: usize) -> String {
    let name = ["a", "x", "y"][side];
    let function = |n| {
        format!(
            "function f{n}({name},b){{var c={name}+{n};if(c>b){{return g({name},\"k{n}\")}}for(;b<7;)b++;return c}}"
        )
    };
    (0..count).map(function).chain(["\n".to_owned()]).collect()
}

/// The fastest run in milliseconds, its peak memory in MB, and whether the merge was clean.
fn measure(folder: &Path, path: &str, mode: &str) -> io::Result<(f64, f64, bool)> {
    let arguments = ["merge", "base", "left", "right", "--path", path, "--mode", mode];
    let mut fastest = f64::MAX;
    for _ in 0..RUNS {
        let started = Instant::now();
        Command::new(env!("CARGO_BIN_EXE_pleach")).args(arguments).current_dir(folder).output()?;
        fastest = fastest.min(started.elapsed().as_secs_f64() * 1000.0);
    }
    let script = format!("ulimit -v {ADDRESS_SPACE}; exec env time -f %M \"$@\"");
    let mut limited = Command::new("sh");
    let output = limited
        .args(["-c", &script, "sh", env!("CARGO_BIN_EXE_pleach")])
        .args(arguments)
        .current_dir(folder)
        .output()?;
    let report = String::from_utf8_lossy(&output.stderr);
    let peak: f64 =
        report.lines().last().and_then(|line| line.parse().ok()).ok_or_else(|| io::Error::other(&*report))?;
    Ok((fastest, peak * 1.024 / 1000.0, output.status.success()))
}

fn main() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    println!("| file | inputs MB | line ms | auto ms | ratio | peak MB | clean |\n|---|---|---|---|---|---|---|");
    let shapes: [(&str, &str, Generator, &[usize]); 6] = [
        ("members", "Generated.java", members, &[200, 2000, 5000, 20_000, 170_000]),
        ("array elements", "Generated.java", array, &[2000, 20_000, 200_000]),
        ("statements", "Generated.java", statements, &[200, 2000, 20_000]),
        ("minified functions", "bundle.js", minified, &[24_000]),
        ("packages in a lock file", "package-lock.json", packages, &[226_000]),
        ("packages in other JSON", "data.json", packages, &[226_000]),
    ];
    for (name, path, generate, counts) in shapes {
        for &count in counts {
            let mut bytes = 0;
            for (side, file) in ["base", "left", "right"].into_iter().enumerate() {
                let text = generate(count, side);
                bytes += text.len();
                fs::write(folder.path().join(file), text)?;
            }
            let ((line, ..), (auto, peak, clean)) =
                (measure(folder.path(), path, "line")?, measure(folder.path(), path, "auto")?);
            let (size, ratio) = (bytes as f64 / 1e6, auto / line);
            println!("| {count} {name} | {size:.2} | {line:.1} | {auto:.1} | {ratio:.1} | {peak:.0} | {clean} |");
        }
    }
    Ok(())
}
