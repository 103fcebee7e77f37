//! Merges that between them give a value to every field of every report.

use crate::common::{Sandbox, class};

pub const CLEAN: &str = "base/Clean.java left/Clean.java right/Clean.java";
pub const CLASH: &str = "base/Clash.java left/Clash.java right/Clash.java";

pub fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

/// One version of a project. `Clean.java` conflicts only by lines, and `Clash.java` twice in every mode.
fn write_project(sandbox: &Sandbox, side: &str) {
    let methods = if side == "base" { vec!["size"] } else { vec!["size", side] };
    sandbox.write("Clean.java", class("Clean", &methods));
    let clash = class("Clash", &["a", "b", "c", "d"]);
    sandbox.write("Clash.java", clash.replace("aCount", side).replace("dCount", side));
    sandbox.write("Broken.java", format!("class {{ {side}\n"));
    sandbox.write("notes.unknown", format!("{side}\n"));
    sandbox.write("picture.png", format!("\0{side}"));
}

/// The folders `base`, `left` and `right`, and a folder `scenarios` with one that passes and one that fails.
pub fn folders() -> Sandbox {
    let sandbox = Sandbox::new();
    for side in ["base", "left", "right"] {
        write_project(&sandbox.at(side), side);
        sandbox.write(format!("{side}/{}.txt", if side == "left" { "new" } else { "old" }), "renamed\n");
        for (scenario, file) in [("passes", "Clash"), ("fails", "Clean")] {
            sandbox.write(format!("scenarios/{scenario}/{side}.java"), sandbox.read(format!("{side}/{file}.java")));
            sandbox.write(format!("scenarios/{scenario}/conflict"), "");
        }
    }
    sandbox
}

/// A repository whose merge has stopped at conflicts. With `install`, pleach made that merge.
pub fn stopped_merge(install: bool) -> Sandbox {
    let sandbox = Sandbox::new();
    for (side, start) in [("base", "init -b left"), ("right", "switch -c right"), ("left", "switch left")] {
        sandbox.git(&words(start)).ok();
        write_project(&sandbox, side);
        sandbox.git(&["add", "."]).ok();
        sandbox.git(&["commit", "-m", side]).ok();
    }
    if install {
        sandbox.pleach(&["install"]).ok();
    }
    sandbox.git(&["merge", "right"]).exits(1);
    sandbox
}

/// A repository with one merge commit.
pub fn history() -> Sandbox {
    let sandbox = stopped_merge(false);
    sandbox.git(&["checkout", "--ours", "."]).ok();
    sandbox.git(&["commit", "-a", "-m", "Merge"]).ok();
    sandbox
}
