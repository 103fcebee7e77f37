//! `pleach merge` on three folders.

#![cfg(unix)]

mod common;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use common::{Run, Sandbox, class};

type Files<'a> = &'a [(&'a str, &'a str)];

const POEM: &str = "one red\ntwo green\nthree blue\nfour black\nfive white\n";

fn folders(base: Files<'_>, left: Files<'_>, right: Files<'_>) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, files) in [("base", base), ("left", left), ("right", right)] {
        let folder = sandbox.at(name);
        files.iter().for_each(|(path, text)| folder.write(path, text));
    }
    sandbox
}

fn merge(sandbox: &Sandbox, flags: &[&str]) -> Run {
    sandbox.pleach(&[&["merge", "base", "left", "right", "-o", "out"], flags].concat())
}

#[track_caller]
fn assert_holds(sandbox: &Sandbox, folder: &str, expected: Files<'_>) {
    let folder = sandbox.at(folder);
    let listing = folder.run("find", &[".", "-type", "f"]).ok().stdout;
    let mut found: Vec<(&str, String)> = listing.lines().map(|path| (&path[2..], folder.read(path))).collect();
    found.sort();
    assert_eq!(found.iter().map(|(path, text)| (*path, text.as_str())).collect::<Vec<_>>(), expected);
}

#[test]
fn takes_what_each_side_added_deleted_and_changed() {
    let [base, left, right, united] = [&["a"][..], &["a", "b"], &["a", "c"], &["a", "b", "c"]].map(|it| class("A", it));
    let sandbox = folders(
        &[("A.java", &base), ("same", "s"), ("old/gone", "g"), ("edited", "e"), (".git/HEAD", "0")],
        &[("A.java", &left), ("same", "s"), ("edited", "e"), ("new/l", "l"), ("twice", "t"), (".git/HEAD", "1")],
        &[("A.java", &right), ("same", "s"), ("old/gone", "g"), ("edited", "\0E"), ("twice", "t")],
    );
    sandbox.at("right/empty");
    let run = merge(&sandbox, &[]).ok();
    assert_eq!(run.stderr, "6 files: 1 unchanged, 1 changed, 2 added, 1 deleted, 1 merged\n");
    assert_holds(
        &sandbox,
        "out",
        &[("A.java", &united), ("edited", "\0E"), ("new/l", "l"), ("same", "s"), ("twice", "t")],
    );
    assert!(sandbox.path("out/empty").is_dir() && !sandbox.path("out/old").exists());
}

#[test]
fn conflicts_lose_nothing() {
    let sandbox = folders(
        &[("text", "0\n"), ("binary", "\0"), ("dropped", "d")],
        &[("text", "1\n"), ("binary", "\0l"), ("both", "file")],
        &[("text", "2\n"), ("binary", "\0r"), ("dropped", "D"), ("both/inner", "i")],
    );
    let run = merge(&sandbox, &[]).exits(1).says("text:1: conflict").says("4 in conflict");
    run.says("dropped: conflict: left deleted it").says("binary: conflict").says("where a folder is");
    let text = "<<<<<<< left/text\n1\n=======\n2\n>>>>>>> right/text\n";
    let expected = [("binary", "\0l"), ("both/inner", "i"), ("both~left", "file"), ("dropped", "D"), ("text", text)];
    assert_holds(&sandbox, "out", &expected);
}

#[test]
fn a_file_may_become_a_folder_and_a_folder_a_file() {
    let base = [("a", "1"), ("b/c", "2")];
    let sandbox = folders(&base, &base, &[("a/d", "3"), ("b", "4")]);
    sandbox.pleach(&["merge", "base", "left", "right", "-o", "left"]).ok();
    assert_holds(&sandbox, "left", &[("a/d", "3"), ("b", "4")]);
}

#[test]
fn links_and_run_bits_merge_like_any_change() {
    let sandbox = folders(&[("run", "a")], &[("run", "a")], &[("run", "b")]);
    fs::set_permissions(sandbox.path("left/run"), PermissionsExt::from_mode(0o750)).unwrap();
    for (side, moved, disputed) in [("base", ".", "0"), ("left", ".", "1"), ("right", "nowhere", "2")] {
        symlink(moved, sandbox.path(side).join("moved")).unwrap();
        symlink(disputed, sandbox.path(side).join("disputed")).unwrap();
    }
    merge(&sandbox, &[]).exits(1).says("disputed: conflict").says("1 in conflict");
    assert_holds(&sandbox, "out", &[("run", "b")]);
    assert_eq!(sandbox.path("out/run").metadata().unwrap().permissions().mode() & 0o777, 0o750);
    assert_eq!(fs::read_link(sandbox.path("out/moved")).unwrap().to_str(), Some("nowhere"));
}

#[test]
fn a_renamed_class_takes_the_other_sides_edits() {
    let source = |name: &str, rest: &str| format!("class {name} {{\n    int[] items;\n\n    {name}() {{}}\n{rest}}}\n");
    let field = "\n    int size;\n";
    let sandbox = folders(
        &[("Stack.java", &source("Stack", ""))],
        &[("Pile.java", &source("Pile", "")), ("Other.java", &class("Other", &["size"]))],
        &[("Stack.java", &source("Stack", field))],
    );
    merge(&sandbox, &["--explain"]).ok().says("Pile.java: moved from Stack.java");
    assert_holds(&sandbox, "out", &[("Other.java", &class("Other", &["size"])), ("Pile.java", &source("Pile", field))]);
}

#[test]
fn a_files_own_name_does_not_hide_its_rename() {
    let source = |name: &str| format!("class {name} {{\n    {name}() {{}}\n}}\n");
    let base = [("Stack.java", &*source("Stack"))];
    merge(&folders(&base, &[("Pile.java", &source("Pile"))], &base), &[]).ok().says("1 file: 1 renamed");
}

#[test]
fn a_renamed_folder_takes_edits_and_new_files() {
    let (first, last) = (POEM.replace("one", "1"), POEM.replace("five", "5"));
    let sandbox = folders(
        &[("old/deep/poem", POEM)],
        &[("old/deep/poem", &last), ("old/added", "a"), ("old/more/added", "b")],
        &[("new/deep/poem", &first)],
    );
    merge(&sandbox, &[]).ok().says("new/added: moved from old/added");
    let poem = first.replace("five", "5");
    assert_holds(&sandbox, "out", &[("new/added", "a"), ("new/deep/poem", &poem), ("new/more/added", "b")]);
}

#[test]
fn an_unrelated_new_file_is_no_rename() {
    let edited = POEM.replace("one", "1");
    let sandbox =
        folders(&[("poem", POEM)], &[("prose", "one red\nand\nnothing else\nof the kind\n")], &[("poem", &edited)]);
    merge(&sandbox, &[]).exits(1).says("poem: conflict: left deleted it");
}

#[test]
fn renames_that_disagree_conflict() {
    let cases: [(Files<'_>, Files<'_>, &str); 3] = [
        (&[("c", POEM)], &[("b", POEM), ("c", POEM)], "left renamed a to b, and right to c"),
        (&[], &[("b", POEM)], "right deleted it"),
        (&[("a", POEM), ("b", "mine")], &[("b", POEM), ("b~right", "mine")], "where another file is"),
    ];
    for (right, expected, message) in cases {
        let sandbox = folders(&[("a", POEM)], &[("b", POEM)], right);
        merge(&sandbox, &[]).exits(1).says(message);
        assert_holds(&sandbox, "out", expected);
    }
}

#[test]
fn other_files_in_the_output_need_force_and_stay() {
    let sandbox = folders(&[("gone", "g")], &[("gone", "g")], &[("new/file", "n")]);
    sandbox.write("out/mine", "m");
    sandbox.write("out/gone", "g");
    merge(&sandbox, &[]).exits(2).says("--force");
    symlink("../left", sandbox.path("out/new")).unwrap();
    merge(&sandbox, &["--force"]).exits(2).says("in the way");
    assert_holds(&sandbox, "out", &[("gone", "g"), ("mine", "m")]);
    fs::remove_file(sandbox.path("out/new")).unwrap();
    merge(&sandbox, &["--force"]).ok();
    assert_holds(&sandbox, "out", &[("mine", "m"), ("new/file", "n")]);
}

#[test]
fn errors_write_nothing() {
    let sandbox = folders(&[("a", "1")], &[("a", "1")], &[("a", "2")]);
    sandbox.pleach(&["merge", "base", "left", "right"]).exits(2).says("-o OUT");
    sandbox.pleach(&["merge", "base", "left/a", "right", "-o", "out"]).exits(2).says("no folder");
    sandbox.pleach(&["merge", "base", "left", "right", "-o", "left/out"]).exits(2).says("inside");
    sandbox.pleach(&["merge", "left", "right", "-o", "out"]).exits(2).says("need a base");
    merge(&sandbox, &["-La", "-Lb", "-Lc", "-Ld"]).exits(2);
    assert_holds(&sandbox, ".", &[("base/a", "1"), ("left/a", "1"), ("right/a", "2")]);
    assert!(!sandbox.path("out").exists());
}

#[test]
fn json_has_a_line_for_each_file_that_changed() {
    let sandbox = folders(&[("a", "0\n"), ("b", "")], &[("a", "1\n"), ("b", "")], &[("a", "2\n"), ("b", "")]);
    let report: serde_json::Value = serde_json::from_str(&merge(&sandbox, &["--json"]).exits(1).stderr).unwrap();
    assert_eq!((&report["path"], &report["merge"]["conflicts"][0]["line"]), (&"a".into(), &1.into()));
}

#[test]
fn a_killed_run_leaves_nothing() {
    let sandbox = folders(&[("a", "0")], &[("a", "1")], &[("a", "0"), ("b", "2")]);
    for out in ["out", "left"] {
        // The first byte that is written raises a signal that kills.
        let command = format!("ulimit -f 0; exec '{}' merge base left right -o {out}", common::PLEACH);
        assert_eq!(sandbox.run("sh", &["-c", &command]).code, None);
        assert_eq!(sandbox.run("ls", &["-A", ".", "left"]).stdout, ".:\nbase\nleft\nright\n\nleft:\na\n");
        assert_eq!(sandbox.read("left/a"), "1");
    }
}

#[test]
fn what_a_killed_run_has_left_is_not_merged_and_the_next_run_removes_it() {
    let sandbox = folders(&[("a", "0")], &[("a", "1"), (".pleach-Ab12Cd.partial/0", "x")], &[("a", "0")]);
    sandbox.write("out/.pleach-Ab12Cd.partial/0", "x");
    merge(&sandbox, &[]).ok();
    assert_holds(&sandbox, "out", &[("a", "1")]);

    sandbox.write("out/.pleach-Ef34Gh.partial", "x");
    sandbox.write("out/.pleach-config", "mine");
    sandbox.pleach(&["merge", "base/a", "left/a", "right/a", "-o", "out/a"]).ok();
    assert_holds(&sandbox, "out", &[(".pleach-config", "mine"), ("a", "1")]);
}

#[test]
fn what_a_living_run_is_writing_stays() {
    let sandbox = folders(&[("a", "0")], &[("a", "1")], &[("a", "0")]);
    sandbox.write("out/.pleach-Ab12Cd.partial/0", "x");
    let in_use = fs::File::open(sandbox.path("out/.pleach-Ab12Cd.partial")).unwrap();
    rustix::fs::flock(&in_use, rustix::fs::FlockOperation::LockExclusive).unwrap();
    merge(&sandbox, &[]).ok();
    assert_holds(&sandbox, "out", &[(".pleach-Ab12Cd.partial/0", "x"), ("a", "1")]);
}
