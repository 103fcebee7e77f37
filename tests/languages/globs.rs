//! Globs in `file_names`: which language gets a file, and what `install` makes of them.

use crate::common::{Sandbox, has_tool};
use crate::{BOTH_ADD, grammar, merge};

fn claiming(name: &str, format: u32, file_names: &[&str]) -> String {
    grammar(name, "").replace("format: 1,", &format!("format: {format}, file_names: {file_names:?},"))
}

fn project() -> Sandbox {
    let sandbox = Sandbox::new();
    let claims: [(&str, &[&str]); 4] = [
        ("diary", &["DIARY*", "DIARY*.kv"]),
        ("flow", &[".ci/flows/*.kv", "**/res/values*/*.kv", "deep/**/v[0-9]?.lst"]),
        ("kv", &[]),
        ("named", &["a.kv", "conf.*.kv"]),
    ];
    for (name, file_names) in claims {
        sandbox.write(format!(".pleach/grammars/{name}.pest"), claiming(name, 2, file_names));
    }
    sandbox
}

fn chosen(sandbox: &Sandbox, path: &str) -> String {
    let run = merge(sandbox, "file", BOTH_ADD, &["--json", "--path", path]);
    serde_json::from_str::<serde_json::Value>(&run.stderr).unwrap()["language"].as_str().unwrap_or("none").to_owned()
}

#[test]
fn the_most_specific_claim_wins() {
    let sandbox = project();
    for (path, language) in [
        ("b.kv", "kv"),
        ("conf.dev.kv", "named"),
        ("conf.kv", "kv"),
        (".ci/flows/b.kv", "flow"),
        ("sub/.ci/flows/b.kv", "flow"),
        (".ci/flows/sub/b.kv", "kv"),
        (".ci/flows/../b.kv", "kv"),
        (".ci/flows/a.kv", "named"),
        ("app/res/values-de/b.kv", "flow"),
        ("deep/v1é.lst", "flow"),
        ("deep/er/still/v1x.lst", "flow"),
        ("deep/vxx.lst", "none"),
        ("DIARY", "diary"),
        ("Diary-2.old", "diary"),
        ("diary.kv", "diary"),
        ("diary.py", "python"),
        ("Diary.java", "java"),
    ] {
        assert_eq!(chosen(&sandbox, path), language, "{path}");
    }
    assert_eq!(chosen(&sandbox.at(".ci/flows"), "b.kv"), "flow");
    let script = BOTH_ADD.map(|text| format!("#!/usr/bin/python3\n{text}"));
    merge(&sandbox, "diary-tool", script.each_ref().map(String::as_str), &["--json"]).says("\"python\"");
}

#[test]
fn the_nearer_grammar_wins_a_tie() {
    let sandbox = project();
    sandbox.write("inner/.pleach/grammars/near.pest", claiming("near", 2, &["conf.*.kv", "*.json"]));
    assert_eq!(chosen(&sandbox, "inner/conf.dev.kv"), "near");
    assert_eq!(chosen(&sandbox, "inner/b.json"), "near");
}

#[test]
fn a_name_of_format_1_is_literal() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/old.pest", claiming("old", 1, &["odd*", "[id]"]));
    assert_eq!(["odd*", "oddity", "[id]", "i"].map(|path| chosen(&sandbox, path)), ["old", "none", "old", "none"]);
}

#[test]
fn git_sends_what_the_globs_match_and_keeps_the_projects_choice() {
    let sandbox = project();
    sandbox.git(&["init", "-q"]).ok();
    sandbox.write(".gitattributes", "*.bin merge=theirs\nspecial.bin merge=text\n");
    sandbox.pleach(&["install"]).ok();
    for (path, driver) in [
        ("sub/Diary-2", "pleach"),
        ("sub/deep/er/v1x.lst", "pleach"),
        ("v1x.lst", "unspecified"),
        ("diary.bin", "theirs"),
        ("special.bin", "text"),
    ] {
        sandbox.git(&["check-attr", "merge", path]).says(&format!("merge: {driver}"));
    }
    sandbox.pleach(&["languages"]).ok().says("DIARY* DIARY*.kv");
}

#[test]
fn mercurial_sends_what_the_globs_match() {
    if !has_tool("hg") {
        return;
    }
    let sandbox = project();
    sandbox.run("hg", &["init"]).ok();
    ["Diary-2", "sub/deep/er/v1x.lst", "v1x.lst"].iter().for_each(|path| sandbox.write(path, ""));
    sandbox.run("hg", &["commit", "-Aqm", "Start"]).ok();
    sandbox.pleach(&["install", "--hg"]).ok();
    let run = sandbox.run("hg", &["debugpickmergetool"]).says("Diary-2 = pleach").says("er/v1x.lst = pleach");
    assert!(!run.stdout.contains("\nv1x.lst = pleach"));
}
