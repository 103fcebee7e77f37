//! `pleach diff` as git's external diff and as its difftool.

use crate::common::{PLEACH, Sandbox};
use crate::history::stack;

/// Two commits, between which a file of each kind changed.
fn changed() -> Sandbox {
    let repository = Sandbox::installed();
    for (path, text) in
        [("-a.json", "[1]\n"), ("bad.json", "[1]\n"), ("gone.json", "[7]\n"), ("notes.unknown", "one\n")]
    {
        repository.write(path, text);
    }
    repository.write("picture", "\0a");
    repository.write("Before.java", stack(&["size", "top", "depth"]));
    repository.commit("src/Stack.java", stack(&["size"]));
    repository.git(&["rm", "-q", "gone.json", "Before.java"]).ok();
    for (path, text) in [("-a.json", "[1, 2]\n"), ("bad.json", "[?\n"), ("notes.unknown", "two\n"), ("picture", "\0b")]
    {
        repository.write(path, text);
    }
    repository.write("After.java", stack(&["size", "top", "depth", "peek"]));
    repository.commit("src/Stack.java", stack(&["size", "push"]));
    repository
}

#[track_caller]
fn assert_shows_each_file(repository: &Sandbox, arguments: &[&str]) -> String {
    let run = repository.git(arguments).ok();
    assert!(!run.stdout.contains("git-blob") && !run.stderr.contains("git-blob"), "{run:?}");
    let run = run.says("Stack.java:6: added method_declaration `push()`").says("-a.json:1: added number `2`");
    let run = run.says("+++ notes.unknown\n@@ -1 +1 @@\n-one\n+two\n").says("+++ picture\nthe binary files differ\n");
    let run = run.says("--- gone.json\n+++ /dev/null\n@@ -1 +0,0 @@\n-[7]\n");
    run.says("bad.json: line 1").says("-[1]\n+[?\n").stdout
}

#[test]
fn as_the_external_diff() {
    let repository = changed();
    repository.git(&["config", "diff.external", &format!("'{PLEACH}' diff")]).ok();
    let shown = assert_shows_each_file(&repository, &["diff", "-M", "HEAD~", "HEAD"]);
    assert!(
        shown.contains("--- Before.java\n+++ After.java\nAfter.java:14: added method_declaration `peek()`"),
        "{shown}"
    );
    assert!(shown.contains("\nsrc/Stack.java:6: "), "{shown}");
    repository.write("-a.json", "[1, 2, 3]\n");
    repository.git(&["diff"]).ok().says("-a.json:1: added number `3`");
    repository.git(&["update-index", "--chmod=+x", "notes.unknown"]).ok();
    repository.git(&["diff", "--cached"]).ok().says("+++ notes.unknown\nmode 100644 to 100755\n");
}

#[test]
fn as_the_external_diff_in_a_stopped_merge() {
    let repository = Sandbox::repository().diverge("a.json", ["[0]\n", "[1]\n", "[2]\n"]).stopped();
    let repository = repository.with("GIT_EXTERNAL_DIFF", format!("'{PLEACH}' diff"));
    repository.git(&["diff", "--cached"]).ok().says("* Unmerged path a.json");
}

#[test]
fn as_a_difftool() {
    let repository = changed();
    let command = format!("'{PLEACH}' diff");
    for tool in ["--tool=pleach", &format!("--extcmd={command}")] {
        let shown =
            assert_shows_each_file(&repository, &["difftool", "-y", "--trust-exit-code", tool, "HEAD~", "HEAD"]);
        assert!(shown.contains("\nsrc/Stack.java:6: "), "{shown}");
    }
    repository.git(&["config", "difftool.plain.cmd", &format!(r#"{command} "$LOCAL" "$REMOTE""#)]).ok();
    assert_shows_each_file(&repository, &["difftool", "-y", "--tool=plain", "HEAD~", "HEAD"]);
}
