//! `pleach diff`: two files in, changes and an exit code out.

mod common;

use std::fs;
use std::path::Path;

use common::{Run, Sandbox};
use serde_json::{Value, json};

fn diff(extension: &str, old: &str, new: &str, flags: &[&str]) -> Run {
    let sandbox = Sandbox::new();
    let names = ["old", "new"].map(|name| format!("{name}.{extension}"));
    sandbox.write(&names[0], old);
    sandbox.write(&names[1], new);
    sandbox.pleach(&[&["diff", &names[0], &names[1]], flags].concat())
}

/// Asserts the changes, without their files and lines.
#[track_caller]
fn assert_changes(extension: &str, old: &str, new: &str, expected: &[&str]) {
    let run = diff(extension, old, new, &[]).exits(i32::from(!expected.is_empty()));
    let changes: Vec<&str> = run.stdout.lines().filter_map(|line| Some(line.split_once(": ")?.1)).collect();
    assert_eq!(changes, expected);
}

#[track_caller]
fn assert_body_changes(old: &str, new: &str, expected: &[&str]) {
    let [old, new] = [old, new].map(|body| format!("class A {{ void f() {{ {body} }} }}"));
    assert_changes("java", &old, &new, expected);
}

#[test]
fn the_example_in_the_manual_is_real() {
    let blocks: Vec<&str> = include_str!("../docs/diff.md").split("```").skip(1).step_by(2).collect();
    let [old, new, shown] = [0, 1, 2].map(|index| blocks[index].split_once('\n').unwrap().1);
    assert_eq!(format!("$ pleach diff old.java new.java\n{}", diff("java", old, new, &[]).exits(1).stdout), shown);
}

#[test]
fn layout_is_no_change() {
    let run = diff("json", "{\"a\":[1,2]}", "{\r\n  \"a\": [1, 2,],\r\n}\r\n", &[]).ok();
    assert_eq!(run.stdout, "no change; 100% of nodes matched\n");
    assert_changes("py", "if a:\n  f('x')\n", "if a:\n\n    f(\n        \"x\",\n    )\n", &[]);
    assert_changes("java", "// c\nclass A {}", "//   c\n\nclass A {\n}\n", &[]);
    assert_changes("json", "", "\n", &[]);
}

#[test]
fn space_that_is_meaning_is_a_change() {
    assert_changes("json", r#"["a b"]"#, r#"["a  b"]"#, &[r#"changed string `"a b"` to `"a  b"`"#]);
    let (old, new) = ("if a:\n  f()\nsend(a, b)\n", "if a:\n  f()\n  send(a, b)\n");
    assert_changes("py", old, new, &["moved expression_stmt `send(a, b)`, from line 3"]);
}

#[test]
fn members_are_added_deleted_and_changed() {
    assert_changes(
        "json",
        r#"{"a": {"b": 1, "c": 2}, "d": 3}"#,
        r#"{"a": {"b": [5]}, "d": 3, "e": 4}"#,
        &[r#"changed array `1` to `[5]` in `"a"."b"`"#, r#"deleted member `"c"` in `"a"`"#, r#"added member `"e"`"#],
    );
}

#[test]
fn a_rename_is_one_change_and_a_new_parameter_is_none() {
    let class = |head: &str| format!("class A {{ int {head} {{ return count + offset * scale; }} }}");
    assert_changes(
        "java",
        &class("size()"),
        &class("len()"),
        &["renamed method_declaration `size()` to `len()` in `A`"],
    );
    assert_changes("java", &class("size()"), &class("size(int n)"), &["added formal_parameter `n` in `A.size(int)`"]);
}

#[test]
fn a_node_moves_among_its_siblings_or_to_another_list_with_its_edits() {
    assert_body_changes(
        "a(); b(); c();",
        "b(); c(); a();",
        &["moved expression_statement `a();` in `A.f()`, from line 1"],
    );
    assert_changes(
        "java",
        "class A { int f() { return x + y + 1; } } class B { int z; }",
        "class A { } class B { int z; int f() { return x + y + 2; } }",
        &["moved method_declaration `f()` in `B`, from line 1 in `A`", "changed number_literal `1` to `2` in `B.f()`"],
    );
}

#[test]
fn wrapping_and_unwrapping_shift() {
    let (bare, wrapped) = ("go(); end();", "if (ok) { go(); } end();");
    let shifted = "shifted expression_statement `go();` in `A.f()`, from line 1";
    assert_body_changes(bare, wrapped, &["added if_statement `if (ok) { go(); }` in `A.f()`", shifted]);
    assert_body_changes(wrapped, bare, &["deleted if_statement `if (ok) { go(); }` in `A.f()`", shifted]);
}

#[test]
fn a_node_wrapped_in_its_own_kind_is_shifted_too() {
    let inner = "if (a) { send(one, two, three, four); }";
    let outer = format!("if (b) {{ {inner} }}");
    let shifted = format!("shifted if_statement `{inner}` in `A.f()`, from line 1");
    assert_body_changes(inner, &outer, &[&format!("added if_statement `{outer}` in `A.f()`"), &shifted]);
    assert_body_changes(&outer, inner, &[&format!("deleted if_statement `{outer}` in `A.f()`"), &shifted]);
}

#[test]
fn comments_change_too_unless_they_come_with_their_node() {
    assert_changes("json", "// a\n[1]", "// b\n[1]", &["changed comment `// a` to `// b`"]);
    assert_changes("json", "[1, 2]", "[1, /* c */ 2] // d", &["added comment `/* c */`", "added comment `// d`"]);
    assert_changes("json", "// a", "", &["deleted comment `// a`"]);
    assert_changes("json", "[\n1\n]", "[\n1,\n// two\n2\n]", &["added number `2`"]);
    assert_changes("json", "[\n// head\n1\n]", "[\n// head\n0,\n1\n]", &["added number `0`"]);
}

#[test]
fn json_has_both_places_and_the_counts() {
    let run = diff("json", "{\"a\": 1}", "{\n\"a\": 2}", &["--json"]).exits(1);
    let place = |line, text| json!({"line": line, "last_line": line, "within": "\"a\"", "key": null, "text": text});
    let expected = json!({
        "format": 1, "old": "old.json", "new": "new.json", "language": "json",
        "share_matched": 0.8, "nodes": {"old": 5, "new": 5, "matched": 4},
        "changes": [{"kind": "changed", "rule": "number", "old": place(1, "1"), "new": place(2, "2")}],
    });
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap(), expected);
}

#[test]
fn colour_is_for_terminals_or_on_request() {
    assert!(!diff("json", "[]", "[1]", &[]).stdout.contains('\x1b'));
    diff("json", "[]", "[1]", &["--color", "always"]).says("\x1b[32madded number `1`\x1b[0m");
}

#[test]
fn what_cannot_be_compared_is_an_error() {
    diff("txt", "[1]", "[2]", &[]).exits(2).says("no language is known");
    diff("txt", "[1]", "[2]", &["--language", "json"]).exits(1);
    diff("txt", "[1]", "[2]", &["--path", "a.json"]).exits(1);
    diff("json", "[1]", "[1,\n?]", &[]).exits(2).says("new.json: line 2, column 1: syntax error");
    diff("json", "\0", "[1]", &[]).exits(2).says("old.json: the file is binary");
    diff("json", "[1]", &"[".repeat(100_000), &[]).exits(2).says("nesting limit");
}

#[test]
fn a_broken_body_is_compared_as_text() {
    let run = diff("java", "class A { void f() { a(); } }", "class A { void f() { a(; } }", &[]);
    run.exits(1).says("compared as text").says("`{ a(); }` to `{ a(; }`");
}

#[test]
fn long_and_deep_files_get_an_answer() {
    let list = |word: &str| (0..5000).map(|n| format!("[\"{word}{n}\", 0],")).collect::<String>();
    diff("json", &format!("[{}]", list("a")), &format!("[{} 1]", list("b")), &[]).exits(1).says("5001 added");
    let nest = |core: &str| format!("{}{core}{}", "[".repeat(500), "]".repeat(500));
    diff("json", &nest("1"), &nest("2"), &[]).exits(1).says("1 changed");
}

#[test]
fn across_the_corpus_a_change_is_found_in_both_directions_or_in_neither() {
    let folders = |path: &Path| fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
    let sandbox = Sandbox::new();
    for case in folders(&Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus")).flat_map(|language| folders(&language)) {
        let [old, new] =
            ["base", "left"].map(|stem| folders(&case).find(|path| path.file_stem().unwrap() == stem).unwrap());
        let language = case.parent().unwrap().file_name().unwrap();
        let run = |pair| Run::of(sandbox.command(common::PLEACH).args(["diff", "--language"]).arg(language).args(pair));
        let [there, back] = [[&old, &new], [&new, &old]].map(run);
        // A case that warns may be about a version that does not parse.
        let is_answered =
            there.code != Some(2) || (case.join("warning").exists() && there.stderr.contains("syntax error"));
        assert!(there.code == back.code && is_answered, "{}: {there:?} {back:?}", case.display());
    }
}

#[test]
fn a_line_diff_stands_in_if_asked() {
    let flags = ["--or-lines"];
    assert_eq!(
        diff("unknown", "a\n", "b\n", &flags).exits(1).stdout,
        "--- old.unknown\n+++ new.unknown\n@@ -1 +1 @@\n-a\n+b\n"
    );
    assert_eq!(diff("unknown", "a\n", "a\n", &flags).ok().stdout, "");
    diff("json", "[1]", "[2]", &flags).exits(1).says("changed number");
    let report: Value =
        serde_json::from_str(&diff("json", "[1]\n", "?\n", &["--or-lines", "--json"]).exits(1).stdout).unwrap();
    assert_eq!([&report["language"], &report["patch"]], [&Value::Null, &json!("@@ -1 +1 @@\n-[1]\n+?\n")]);
    diff("json", "[1]", "[2]", &["--jsno"]).exits(2).says("there is no flag `--jsno`");
}
