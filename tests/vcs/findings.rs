//! What each command does with a finding of the check: one that warns, and one that stops.

use serde_json::Value;

use crate::common::{Run, Sandbox};
use crate::history::Versions;

const FILE: &str = "Api.java";
const FILES: [&str; 3] = ["base/Api.java", "left/Api.java", "right/Api.java"];
const FOLDERS: [&str; 5] = ["base", "left", "right", "-o", "out"];
const NEW_METHOD: &str = "\n    Response health() {\n        return answer(Response.ok());\n    }\n";

fn api(package: &str, method: &str, added: &str) -> String {
    let members = format!("    Response {method}(Object o) {{\n        return null;\n    }}\n\n    int x;\n{added}");
    format!("import {package}.ws.rs.core.Response;\n\nclass Api {{\n{members}}}\n")
}

/// Left moves an import to another package, and right adds a use. The line merge is [`warned`].
fn moved_import() -> Versions {
    [api("javax", "answer", ""), api("jakarta", "answer", ""), api("javax", "answer", NEW_METHOD)]
}

fn warned() -> String {
    api("jakarta", "answer", NEW_METHOD)
}

/// Left renames a method, and right adds a call of the old name.
fn stale_call() -> Versions {
    [api("javax", "answer", ""), api("javax", "reply", ""), api("javax", "answer", NEW_METHOD)]
}

fn with_files(versions: Versions) -> Sandbox {
    let sandbox = Sandbox::repository();
    FILES.iter().zip(versions).for_each(|(path, text)| sandbox.write(path, text));
    sandbox
}

fn merge_file(sandbox: &Sandbox, flags: &[&str]) -> Run {
    sandbox.pleach(&[&["merge-file", "-p", FILES[1], FILES[0], FILES[2]], flags].concat())
}

#[track_caller]
fn assert_one_warning(run: &Run) {
    let warnings: Vec<&str> = run.stderr.lines().filter(|line| line.starts_with("pleach: ")).collect();
    assert!(matches!(warnings[..], [line] if line.contains("Api.java: warning: line ")), "{}", run.stderr);
}

#[test]
fn a_warning_is_one_line_and_the_merge_goes_on() {
    let sandbox = with_files(moved_import());
    for run in [sandbox.pleach(&[&["merge"], &FILES[..]].concat()).ok(), merge_file(&sandbox, &[]).ok()] {
        assert_one_warning(&run);
        assert_eq!(run.stdout, warned());
    }
    assert_one_warning(&sandbox.pleach(&[&["merge"], &FOLDERS[..]].concat()).ok());
    assert_eq!(sandbox.read("out/Api.java"), warned());
}

#[test]
fn a_warning_is_an_entry_in_json() {
    let sandbox = with_files(moved_import());
    let report = |inputs: &[&str]| -> Value {
        serde_json::from_str(&sandbox.pleach(&[&["merge", "--json"], inputs].concat()).ok().stderr).unwrap()
    };
    for merge in [&report(&FILES), &report(&FOLDERS)["merge"]] {
        assert_eq!(merge["suspicions"][0]["severity"], "warning");
        let cause = merge["suspicions"][0]["cause"].as_str().unwrap();
        assert!(merge["warnings"][0].as_str().unwrap().contains(cause));
    }
}

#[test]
fn strict_makes_a_warning_stop() {
    let sandbox = with_files(moved_import());
    sandbox.pleach(&[&["merge", "--strict"], &FILES[..]].concat()).exits(1).says("<<<<<<<");
    sandbox.pleach(&[&["merge", "--strict"], &FOLDERS[..]].concat()).exits(1);
    assert_ne!(merge_file(&sandbox, &["--strict"]).says("<<<<<<<").code, Some(0));
    sandbox.git(&["config", "pleach.strict", "true"]).ok();
    assert_ne!(merge_file(&sandbox, &[]).says("<<<<<<<").code, Some(0));
}

#[test]
fn no_strict_outranks_the_project_and_gits_setting() {
    let repository = Sandbox::repository();
    repository.commit(".pleach/config.toml", "format = 1\nstrict = true\n");
    let repository = repository.diverge(FILE, moved_import());
    repository.git(&["config", "pleach.strict", "true"]).ok();
    FILES.iter().zip(moved_import()).for_each(|(path, text)| repository.write(path, text));
    let commands = [
        vec!["merge", FILES[0], FILES[1], FILES[2]],
        vec!["merge-file", "-p", FILES[1], FILES[0], FILES[2]],
        vec!["merge-tree", "main", "topic"],
        vec!["check", "main", "topic"],
    ];
    for command in commands {
        repository.pleach(&command).exits(1);
        repository.pleach(&[&command[..], &["--strict", "--no-strict"]].concat()).ok().says("warning");
    }
    repository.pleach(&[&["compare", "--json", "--no-strict"], &FILES[..]].concat()).says("\"caught\":0");
}

#[test]
fn compare_shows_a_warning_and_counts_it_as_caught_only_if_strict() {
    let sandbox = with_files(moved_import());
    sandbox.pleach(&[&["compare"], &FILES[..]].concat()).says("warning: line ");
    for (flags, caught) in [(&["compare", "--json"][..], 0), (&["compare", "--json", "--strict"], 1)] {
        let report: Value = serde_json::from_str(&sandbox.pleach(&[flags, &FILES].concat()).stdout).unwrap();
        assert_eq!(report["summary"]["caught"], caught);
    }
}

#[test]
fn the_driver_warns_and_keeps_a_record_though_the_result_is_gits() {
    let repository = Sandbox::installed().diverge(FILE, moved_import());
    assert_one_warning(&repository.git(&["merge", "topic"]).ok());
    assert_eq!(repository.read(FILE), warned());
    let review = repository.pleach(&["review"]).ok().says("with 1 warning").says(": warning").says("Response");
    assert!(!review.stdout.contains("--- git/"), "{}", review.stdout);
}

#[test]
fn the_strict_setting_stops_the_driver_and_solve() {
    let repository = Sandbox::installed().diverge(FILE, moved_import());
    for setting in ["pleach.strict", "pleach.strict=Yes", "pleach.strict=1"] {
        repository.git(&["-c", setting, "merge", "topic"]).exits(1);
        repository.git(&["merge", "--abort"]).ok();
    }
    repository.git(&["config", "pleach.strict", "true"]).ok();
    repository.git(&["merge", "topic"]).exits(1);
    repository.pleach(&["solve"]).exits(1);
    repository.git(&["config", "pleach.strict", "false"]).ok();
    repository.pleach(&["solve", "--strict"]).exits(1);
    assert_eq!(repository.unmerged(), "Api.java\n");
    repository.pleach(&["solve"]).ok().says("Api.java: warning: line ");
    assert_eq!(repository.read(FILE), warned());
}

#[test]
fn favor_does_not_settle_a_finding() {
    let repository = Sandbox::installed().diverge(FILE, stale_call());
    for favor in ["ours", "theirs", "union"] {
        repository.git(&["-c", &format!("pleach.favor={favor}"), "merge", "topic"]).exits(1);
        repository.pleach(&["solve"]).exits(1);
        assert_eq!(repository.unmerged(), "Api.java\n");
        assert!(repository.read(FILE).contains("Response health()"), "{favor}");
        repository.git(&["merge", "--abort"]).ok();
    }
}

#[test]
fn a_finding_beside_a_favored_conflict_is_not_said_to_stop_a_clean_line_merge() {
    let with_value = |(text, value): (String, u8)| format!("// {value}\npackage api;\n\n{text}");
    let [base, left, right] = stale_call();
    let repository = Sandbox::installed().diverge(FILE, [(base, 1), (left, 2), (right, 3)].map(with_value));
    let run = repository.git(&["-c", "pleach.favor=ours", "merge", "topic"]).exits(1).says("see `pleach review`");
    assert!(!run.stderr.contains("looks clean"), "{}", run.stderr);
}

#[test]
fn a_misspelt_setting_is_told() {
    let repository = Sandbox::installed().diverge(FILE, stale_call());
    let merge = |setting: &str| {
        let run = repository.git(&["-c", setting, "merge", "topic"]).exits(1);
        repository.git(&["merge", "--abort"]).ok();
        run
    };
    merge("pleach.favor=our").says("`pleach.favor` is `our`, which is ignored; set it to ours, theirs or union");
    merge("pleach.strict=ture").says("`pleach.strict` is `ture`, which is ignored; set it to true or false");
    for setting in ["pleach.favor=ours", "pleach.favor=", "pleach.pause=off", "pleach.strict"] {
        assert!(!merge(setting).stderr.contains("is ignored"), "{setting}");
    }
}

#[test]
fn merge_file_takes_no_side_in_a_finding() {
    let sandbox = with_files(stale_call());
    for flag in ["--ours", "--theirs", "--union"] {
        let run = merge_file(&sandbox, &[flag]).says("Response health()").says("<<<<<<<");
        assert_eq!(run.code, i32::try_from(run.stdout.matches("<<<<<<<").count()).ok());
    }
}
