//! The exit codes of every command.

use crate::common::Sandbox;
use crate::fixtures::{CLASH, CLEAN, folders, history, stopped_merge, words};

#[track_caller]
fn assert_codes(sandbox: &Sandbox, cases: &[(i32, &str)]) {
    for &(code, line) in cases {
        let run = sandbox.pleach(&words(line));
        assert_eq!(run.code, Some(code), "pleach {line}\n{}", run.stderr);
    }
}

#[test]
fn merging() {
    let cases = [
        (0, &*format!("merge {CLEAN}")),
        (1, &format!("merge {CLASH}")),
        (1, &format!("merge --mode line {CLEAN}")),
        (2, "merge base/picture.png left/picture.png right/picture.png"),
        (2, "merge no such files"),
        (2, "merge --no-such-flag"),
        (0, "merge base base right -o taken"),
        (1, "merge base left right -o merged"),
        (2, "merge base left right"),
        (0, &format!("driver {CLEAN} 7 Clean.java")),
        (1, &format!("driver {CLASH} 7 Clash.java")),
        (1, "driver base/picture.png left/picture.png right/picture.png 7 picture.png"),
        (2, "driver"),
    ];
    assert_codes(&folders(), &cases);
}

#[test]
fn merge_file_counts_conflicts_as_git_does() {
    let sandbox = folders();
    for side in ["base", "left", "right"] {
        sandbox.write(
            format!("{side}/many"),
            (0..130).map(|n| format!("{side}{n}\na{n}\nb{n}\nc{n}\nd{n}\n")).collect::<String>(),
        );
    }
    let cases = [
        (0, "merge-file -p left/Clean.java base/Clean.java right/Clean.java"),
        (2, "merge-file -p left/Clash.java base/Clash.java right/Clash.java"),
        (127, "merge-file -p left/many base/many right/many"),
        (129, "merge-file --no-such-flag"),
        (255, "merge-file no such files"),
    ];
    assert_codes(&sandbox, &cases);
}

#[test]
fn reading_files_and_grammars() {
    let sandbox = folders();
    sandbox.write("java.pest", sandbox.pleach(&words("grammar show java")).ok().stdout);
    let cases = [
        (0, &*format!("compare {CLASH}")),
        (2, "compare missing"),
        (0, "diff left/Clean.java left/Clean.java"),
        (1, "diff left/Clean.java right/Clean.java"),
        (2, "diff left/Clean.java missing"),
        (0, "parse left/Clean.java"),
        (1, "parse left/Broken.java"),
        (2, "parse left/notes.unknown"),
        (0, "languages"),
        (0, "grammar new toy"),
        (2, "grammar new a/b"),
        (2, "grammar show missing"),
        (0, "grammar check java.pest left/Clean.java"),
        (1, "grammar check java.pest left/Broken.java"),
        (2, "grammar check left/notes.unknown"),
        (0, "grammar test java.pest scenarios/passes"),
        (1, "grammar test java.pest scenarios/fails"),
        (2, "grammar test java.pest base"),
        (0, "completions bash"),
        (2, "completions missing"),
        (0, "man"),
        (0, "--version"),
        (2, "no-such-command"),
    ];
    assert_codes(&sandbox, &cases);
}

#[test]
fn in_and_outside_a_repository() {
    let inside = [
        (0, "solve Clean.java"),
        (1, "solve"),
        (0, "review"),
        (2, "review --merge 9"),
        (0, "install"),
        (0, "uninstall"),
    ];
    assert_codes(&stopped_merge(false), &inside);
    assert_codes(&history(), &[(0, "replay"), (2, "replay . no-such-branch")]);
    assert_codes(&Sandbox::new(), &["solve", "review", "replay", "install", "uninstall"].map(|line| (2, line)));
}
