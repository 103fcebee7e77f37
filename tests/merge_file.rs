//! `pleach merge-file`, held against `git merge-file`.

mod common;

use common::{PLEACH, Sandbox, class};

const FILES: [&str; 3] = ["ours", "base", "theirs"];

/// Three versions with `count` conflicts that are far apart.
fn with_conflicts(count: usize) -> Sandbox {
    let sandbox = Sandbox::new();
    for name in FILES {
        let shared = if name == "base" { "" } else { "shared\n" };
        let part = |n| format!("{shared}{name} {n}\nkeep {n} a\nkeep {n} b\nkeep {n} c\nkeep {n} d\n");
        sandbox.write(name, (0..count).map(part).collect::<String>());
    }
    sandbox
}

#[track_caller]
fn assert_like_git(sandbox: &Sandbox, flags: &[&str]) {
    let arguments = [&["merge-file"], flags, &FILES].concat();
    let (ours, gits) = (sandbox.pleach(&arguments), sandbox.git(&arguments));
    assert_eq!((ours.code, ours.stdout), (gits.code, gits.stdout), "{flags:?}");
}

#[test]
fn flags_give_gits_bytes_and_exit_code() {
    let sandbox = with_conflicts(3);
    for flags in [
        &["-p"][..],
        &["--stdout", "--quiet"],
        &["-pq", "--diff3"],
        &["-p", "--zdiff3"],
        &["-p", "--diff3", "--no-diff3"],
        &["-p", "--ours"],
        &["-p", "--theirs"],
        &["-p", "--union"],
        &["-p", "--ours", "--theirs", "-p"],
        &["-p", "--marker-size=3"],
        &["-p", "--marker-size=0"],
        &["-p", "--marker-size", "-2"],
        &["-p", "--marker-size=3", "--no-marker-size"],
        &["-p", "--ours", "--no-ours"],
        &["-p", "--ours", "--no-union"],
        &["-p", "--no-theirs", "--theirs"],
        &["-p", "--diff3", "--no-zdiff3"],
        &["--no-stdout", "-p", "-q", "--no-quiet", "--object-id", "--no-object-id"],
        &["--st", "--m=3", "--z", "--q"],
        &["--no-s", "--no-st", "-p"],
        &["--std", "--marker=9", "--th", "--no-t"],
        &["--s", "--diff-a=myers", "--u"],
        &["-p", "--diff3", "-L", "a"],
        &["-p", "--diff3", "-L", "a", "-L", "-b", "-Lc d"],
    ] {
        assert_like_git(&sandbox, flags);
    }
}

#[test]
fn blobs_are_merged_into_a_blob() {
    let sandbox = with_conflicts(2);
    let run =
        |program: &str, arguments: &[&str]| sandbox.run(program, &[&["merge-file", "--object-id"], arguments].concat());
    let empty = "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391";
    run(PLEACH, &[empty; 3]).exits(255).says("not a git repository");
    sandbox.git(&["init"]).ok();
    for (path, methods) in [("A.java", &["size", "push"][..]), ("O.java", &["size"]), ("B.java", &["size", "pop"])] {
        sandbox.write(path, class("A", methods));
    }
    sandbox.write("picture", "\0");
    sandbox.git(&["add", "."]).ok();
    let id = run(PLEACH, &[":A.java", ":O.java", ":B.java"]).ok().stdout;
    assert_eq!(sandbox.git(&["cat-file", "blob", id.trim()]).ok().stdout, class("A", &["size", "push", "pop"]));
    assert_eq!(sandbox.read("A.java"), class("A", &["size", "push"]));
    run(PLEACH, &[":ours", ":base", ":absent"]).exits(255).says(":absent");
    run(PLEACH, &[":ours", ":picture", ":theirs"]).exits(255).says("Cannot merge binary files: :picture");
    // git has the flag from 2.43 on.
    if run("git", &[":ours"; 3]).code == Some(0) {
        for arguments in
            [&[":ours", ":base", ":theirs"][..], &["-p", ":ours", ":base", ":theirs"], &[empty, empty, ":theirs"]]
        {
            let (ours, gits) = (run(PLEACH, arguments), run("git", arguments));
            assert_eq!((ours.code, ours.stdout), (gits.code, gits.stdout), "{arguments:?}");
        }
    }
}

#[test]
fn the_count_of_conflicts_stops_at_127() {
    assert_like_git(&with_conflicts(300), &["-p"]);
}

#[test]
fn the_configured_style_is_the_default() {
    let sandbox = with_conflicts(1);
    sandbox.git(&["init"]).ok();
    sandbox.git(&["config", "merge.conflictStyle", "diff3"]).ok();
    assert_like_git(&sandbox, &["-p"]);
    assert_like_git(&sandbox, &["-p", "--no-diff3"]);
}

#[test]
fn errors_have_gits_codes_and_change_nothing() {
    let sandbox = with_conflicts(1);
    let before = sandbox.read("ours");
    sandbox.pleach(&["merge-file", "--nonsense", "ours", "base", "theirs"]).exits(129);
    sandbox.pleach(&["merge-file", "--o", "ours", "base", "theirs"]).exits(129);
    sandbox.pleach(&["merge-file", "ours", "base"]).exits(129);
    sandbox.pleach(&["merge-file", "ours", "base", "missing"]).exits(255).says("missing");
    sandbox.write("theirs", "\0");
    assert_eq!(sandbox.pleach(&["merge-file", "-q", "ours", "base", "theirs"]).exits(255).stderr, "");
    assert_eq!(sandbox.read("ours"), before);
}

#[test]
fn takes_every_algorithm_and_the_flags_of_rcs() {
    let sandbox = with_conflicts(1);
    let run = |flag: &str| sandbox.pleach(&["merge-file", "-p", flag, "ours", "base", "theirs"]).exits(1).stdout;
    for algorithm in ["myers", "minimal", "patience", "histogram"] {
        assert_eq!(run(&format!("--diff-algorithm={algorithm}")), run("-E"));
    }
    assert_eq!(run("-A"), run("--diff3"));
}

#[test]
fn merges_by_structure_into_the_first_file() {
    let sandbox = Sandbox::new();
    sandbox.write("A.java", class("A", &["size", "push"]));
    sandbox.write("base", class("A", &["size"]));
    sandbox.write("theirs", class("A", &["size", "pop"]));
    sandbox.with("PLEACH", "0").pleach(&["merge-file", "-p", "A.java", "base", "theirs"]).exits(1);
    assert_eq!(sandbox.pleach(&["merge-file", "A.java", "base", "theirs"]).ok().stdout, "");
    assert_eq!(sandbox.read("A.java"), class("A", &["size", "push", "pop"]));
}

#[test]
fn merge_takes_two_files_without_a_base() {
    let sandbox = Sandbox::new();
    sandbox.write("A.java", class("A", &["size", "push"]));
    sandbox.write("B.java", class("A", &["size", "pop"]));
    assert_eq!(sandbox.pleach(&["merge", "A.java", "B.java"]).ok().stdout, class("A", &["size", "push", "pop"]));
    sandbox.write("B.java", class("A", &["size"]).replace("sizeCount", "0"));
    sandbox.pleach(&["merge", "-La", "-Lb", "A.java", "B.java"]).exits(1).says("<<<<<<< a\n").says(">>>>>>> b\n");
}
