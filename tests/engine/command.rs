//! `pleach merge` and `pleach parse` as people run them.

#[cfg(unix)]
use std::fs;

use crate::common::{PLEACH, Sandbox, class};

fn sandbox(extension: &str) -> (Sandbox, [String; 3]) {
    let sandbox = Sandbox::new();
    let names = ["base", "left", "right"].map(|stem| format!("{stem}.{extension}"));
    for (name, methods) in names.iter().zip([&["a"][..], &["a", "b"], &["a", "c"]]) {
        sandbox.write(name, class("A", methods));
    }
    (sandbox, names)
}

fn merge(extension: &str, flags: &[&str]) -> (Sandbox, crate::common::Run) {
    let (sandbox, [base, left, right]) = sandbox(extension);
    let run = sandbox.pleach(&[&["merge", &base, &left, &right], flags].concat());
    (sandbox, run)
}

#[test]
fn the_result_goes_to_standard_output_and_nothing_else_does() {
    for (extension, flags) in
        [("java", &[][..]), ("JAVA", &[]), ("tmp", &["--language", "java"]), ("tmp", &["--path", "A.java"])]
    {
        let run = merge(extension, flags).1.ok();
        assert_eq!((run.stdout, run.stderr), (class("A", &["a", "b", "c"]), String::new()));
    }
}

#[test]
fn an_unknown_language_gives_the_line_merge_and_one_line() {
    let run = merge("tmp", &["-L", "ours", "-L", "old", "-L", "theirs", "--zdiff3", "--marker-size", "9"]).1.exits(1);
    assert_eq!(run.stderr, "pleach: left.tmp: no language is known for this file; merged by lines\n");
    run.says("<<<<<<<<< ours\n").says("||||||||| old\n").says(">>>>>>>>> theirs\n");
}

#[test]
fn a_syntax_error_gives_the_line_merge_and_its_place() {
    let (sandbox, _) = sandbox("java");
    sandbox.write("right.java", class("A", &["a", "c"]) + "}\n");
    let run = sandbox.pleach(&["merge", "base.java", "left.java", "right.java"]).exits(1);
    assert_eq!(run.stderr, "pleach: left.java: right, line 10, column 1: syntax error at `}`; merged by lines\n");
}

#[test]
fn a_missing_or_binary_file_is_an_error_that_touches_nothing() {
    let (sandbox, _) = sandbox("java");
    sandbox.write("binary.java", b"\0\x01");
    for (file, cause) in [("missing.java", "No such file"), ("binary.java", "binary")] {
        sandbox.pleach(&["merge", "base.java", "left.java", file, "-o", "left.java"]).exits(2).says(file).says(cause);
        assert_eq!(sandbox.read("left.java"), class("A", &["a", "b"]));
    }
}

#[test]
fn explanations_go_to_standard_error() {
    merge("java", &["--explain"]).1.ok().says("left.java:6: resolved in `A` [union]");
    merge("java", &["--explain", "--mode", "line"]).1.exits(1).says("left.java:6: conflict [lines]");
    let report: serde_json::Value = serde_json::from_str(&merge("java", &["--json"]).1.ok().stderr).unwrap();
    assert_eq!((&report["clean"], &report["language"]), (&true.into(), &"java".into()));
    assert_eq!(report["resolutions"][0]["rule"], "union");
}

#[test]
fn an_import_that_is_left_out_is_told() {
    let sandbox = Sandbox::new();
    for (file, import) in [("base.java", "import a.Map;\n"), ("left.java", "import b.Map;\n"), ("right.java", "")] {
        sandbox.write(file, format!("package shop;\n{import}\nclass Shop {{}}\n"));
    }
    let run = sandbox.pleach(&["merge", "base.java", "left.java", "right.java", "--explain"]).ok();
    assert!(!run.stderr.contains("is kept"), "{}", run.stderr);
    run.says("left.java:2: resolved [import-goes]: right deleted the import that left made `import b.Map;`");
}

#[cfg(unix)]
#[test]
fn the_output_may_be_an_input_and_keeps_its_mode_and_its_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (sandbox, _) = sandbox("java");
    fs::set_permissions(sandbox.path("left.java"), fs::Permissions::from_mode(0o750)).unwrap();
    symlink("left.java", sandbox.path("link.java")).unwrap();
    sandbox.pleach(&["merge", "base.java", "left.java", "right.java", "-o", "link.java"]).ok();
    assert_eq!(sandbox.read("left.java"), class("A", &["a", "b", "c"]));
    assert_eq!(fs::metadata(sandbox.path("left.java")).unwrap().permissions().mode() & 0o777, 0o750);
    assert!(sandbox.path("link.java").is_symlink());
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_or_is_killed_leaves_the_old_file() {
    use std::os::unix::fs::PermissionsExt;

    let (sandbox, _) = sandbox("java");
    let command = format!("'{PLEACH}' merge base.java left.java right.java");
    // With no room for a byte, the write fails if the signal is ignored, and else the signal kills.
    sandbox
        .run("sh", &["-c", &format!("trap '' XFSZ; ulimit -f 0; {command} -o left.java")])
        .exits(2)
        .says("cannot write");
    assert_eq!(fs::read_dir(&sandbox.folder).unwrap().count(), 3);
    assert_ne!(sandbox.run("sh", &["-c", &format!("ulimit -f 0; exec {command} -o left.java")]).code, Some(0));
    if cfg!(target_os = "linux") {
        assert_eq!(fs::read_dir(&sandbox.folder).unwrap().count(), 3);
    }
    fs::set_permissions(sandbox.path("left.java"), fs::Permissions::from_mode(0o444)).unwrap();
    sandbox.run("sh", &["-c", &format!("{command} -o left.java")]).exits(2).says("read-only");
    assert_eq!(sandbox.read("left.java"), class("A", &["a", "b"]));
}

#[test]
fn a_closed_pipe_is_no_crash() {
    let (sandbox, [base, left, right]) = sandbox("java");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = sandbox.command(PLEACH).args(["merge", &base, &left, &right]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn parse_prints_the_tree_and_deep_finds_errors_in_bodies() {
    let sandbox = Sandbox::new();
    sandbox.write("A.java", "class A {\n  // why\n  int f(int x) { return x +; }\n}\n");
    sandbox.pleach(&["parse", "A.java"]).ok().says("comment @2 `// why`").says("method_declaration @3 key=f(int)");
    sandbox.pleach(&["parse", "--deep", "A.java"]).exits(1).says("A.java:3:28: syntax error at `; }");
    sandbox.write("B.java", "class B { int f() { return 1; } }");
    sandbox.pleach(&["parse", "--deep", "B.java"]).ok().says("return_statement");
}

#[test]
fn two_new_files_never_have_their_shared_code_twice() {
    let function = |name: &str| format!("def {name}(cart):\n    prices = cart.prices()\n    return sum(prices)\n");
    let sandbox = Sandbox::new();
    sandbox.write("left.py", function("total"));
    sandbox.write("right.py", function("subtotal"));
    let run = sandbox.pleach(&["merge", "left.py", "right.py"]).exits(1).says("would repeat code that they share");
    assert_eq!(run.stdout.matches("cart.prices()").count(), 1);
}

#[test]
fn a_configured_style_gives_what_its_flag_gives_even_where_the_style_decides_the_result() {
    let file = |note: &str, member: &str| {
        format!("interface A {{\n    // one\n    // two\n    // {note}\n    {member};\n}}\n")
    };
    let sandbox = Sandbox::new();
    sandbox.write("base.java", file("old note", "int size = 0"));
    sandbox.write("left.java", file("our note", "Type kind(Module module)"));
    sandbox.write("right.java", file("their note", "Type kind(Module module)"));
    let mode = |flags: &[&str]| {
        let run = sandbox.pleach(&[&["merge", "--json", "base.java", "left.java", "right.java"], flags].concat());
        serde_json::from_str::<serde_json::Value>(&run.stderr).unwrap()["mode"].clone()
    };
    assert_ne!(mode(&[]), mode(&["--diff3"]));
    let merge_file = |flags: &[&str]| {
        sandbox.pleach(&[&["merge-file", "-p", "left.java", "base.java", "right.java"], flags].concat()).stdout
    };
    let by_flag = merge_file(&["--diff3"]);
    sandbox.git(&["config", "--global", "merge.conflictStyle", "diff3"]).ok();
    assert_eq!(merge_file(&[]), by_flag);
}
