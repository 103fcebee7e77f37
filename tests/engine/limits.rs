//! Input far beyond real code gets an answer, and a message where it is past a limit.

use pleach::{Mode, Options};

use crate::{merge_java, merge_with, options, text};

/// Three versions that conflict by lines, with `code` in the method that both change.
fn around(code: &str) -> [String; 4] {
    [(0, 0), (1, 0), (0, 2), (1, 2)]
        .map(|(a, b)| format!("class A {{\n  void f() {{\n    a({a});\n    b({b});\n{code}\n  }}\n}}\n"))
}

#[test]
fn long_chains_merge_as_trees() {
    for code in
        [format!("x = 1{};", " + 1".repeat(100_000)), format!("if (a) b();{}", "\nelse if (a) b();".repeat(100_000))]
    {
        let [base, left, right, expected] = around(&code);
        let merged = merge_java([base, left, right]);
        assert!(text(&merged) == expected && merged.warnings.is_empty(), "{:?}", merged.warnings);
    }
}

#[test]
fn deep_nesting_falls_back_to_lines_and_names_the_limit() {
    for (open, close) in [("(", ")"), ("{", "}"), ("f(", ")"), ("a = ", ""), ("() -> ", ""), ("(T) ", "")] {
        let [base, left, right, _] = around(&format!("x = {}1{};", open.repeat(100_000), close.repeat(100_000)));
        let merged = merge_java([base, left, right]);
        assert!(text(&merged).contains("<<<<<<< left\n    a(1);\n    b(0);\n=======\n"));
        assert!(merged.warnings[0].contains("nesting limit"), "{:?}", merged.warnings);
    }
}

#[test]
fn nesting_just_below_the_limit_merges_at_its_bottom() {
    let nested = |a, b| format!("class A {{ int x = {}g({a}, {b}){}; }}\n", "f(".repeat(550), ")".repeat(550));
    assert_eq!(text(&merge_java([nested(0, 0), nested(1, 0), nested(0, 2)])), nested(1, 2));
}

#[test]
fn a_list_that_is_too_costly_to_match_goes_by_lines_and_the_rest_by_trees() {
    let file = |word: &str, member: &str| {
        let statements: String = (0..3000).map(|n| format!("    {word}{n}({word}, {n});\n")).collect();
        format!("class A {{\n  void f() {{\n{statements}  }}\n{member}}}\n")
    };
    let merged = merge_java([file("a", ""), file("b", "  int x;\n"), file("c", "  int y;\n")]);
    assert_eq!(merged.conflicts.len(), 1);
    assert!(merged.warnings[0].starts_with("base, line 2: the block is over the work limit"), "{:?}", merged.warnings);
    assert!(text(&merged).ends_with(">>>>>>> right\n  }\n  int x;\n  int y;\n}\n"));
}

#[test]
fn a_syntax_error_costs_only_its_member() {
    for broken in ["  void f() { a(; }\n", "  void f( { a(); }\n", "  int = 3;\n"] {
        let class = |members| format!("class A {{\n{broken}{members}}}\n");
        let merged = merge_java([class(""), class("  int x;\n"), class("  int y;\n")]);
        assert_eq!(text(&merged), class("  int x;\n  int y;\n"));
    }
}

/// Asserts that a JSON file with `value` in it merges by lines, and that one line says `cause`.
#[track_caller]
fn assert_falls_back(value: &str, cause: &str) {
    let file = |a, b| format!("[{a},\n0,\n{b},\n{value}]\n");
    let merged = merge_with("json", [file(0, 0), file(1, 0), file(0, 2)], &Options::default());
    assert!(text(&merged) == file(1, 2));
    assert!(matches!(&merged.warnings[..], [line] if line.contains(cause)), "{:?}", merged.warnings);
}

#[test]
fn too_many_nodes_give_the_line_merge_and_name_the_limit() {
    assert_falls_back(&"1,".repeat(6_000_000), "limit of 12 million nodes; merged by lines");
}

#[test]
fn too_many_lines_give_the_line_merge_and_name_the_limit() {
    assert_falls_back(&"\n".repeat(8_000_000), "limit of 8 million lines; merged by lines");
}

#[test]
fn the_nodes_in_a_body_count_too() {
    let [base, left, right, _] = around(&";".repeat(12_000_000));
    let merged = merge_java([base, left, right]);
    assert!(text(&merged).contains("<<<<<<< left\n    a(1);\n    b(0);\n=======\n"));
    assert!(merged.warnings[0].contains("limit of 12 million nodes"), "{:?}", merged.warnings);
}

#[test]
fn differences_past_the_millionth_are_one() {
    let base: String = (0..1_000_010).map(|n| format!("{n}\n")).collect();
    let (left, mut options) = (base.replace('\n', "\nx\n"), options(Mode::Line));
    options.algorithm = pleach::DiffAlgorithm::Myers;
    let merged = merge_with("json", [&base, &left, &base.replace("\n1000005\n", "\ny\n")], &options);
    assert_eq!(merged.conflicts.len(), 1);
    assert!(text(&merged).contains("\n1000001\nx\n") && text(&merged).contains("\n1000004\ny\n1000006\n"));
}

/// One line of blocks inside each other, as a compiler of schemas writes them.
fn minified(function: &str, flag: &str) -> String {
    let level = |n: usize| {
        format!(
            "if(t.k{n}!==void 0){{let r=t.k{n},{flag}=c;if(typeof r!='string'){{s.push(r);c++}}ok={flag}===c}}if(ok){{"
        )
    };
    format!(
        "function {function}(t){{let c=0,s=[],ok=!0;{}{}return {function}}}\n",
        (0..150).map(level).collect::<String>(),
        "}".repeat(150)
    )
}

#[test]
fn minified_code_is_over_the_work_limit_and_gets_the_line_merge() {
    let versions = [minified("f", "u"), minified("f", "v"), minified("g", "w")];
    let merged = merge_with("javascript", versions.clone(), &Options::default());
    assert!(merged.warnings[0].contains("over the work limit, as generated"), "{:?}", merged.warnings);
    assert_eq!(merged.text, merge_with("javascript", versions, &options(Mode::Line)).text);
}

#[test]
fn a_check_that_is_over_the_work_limit_says_so() {
    let line = |function: &str, flag: &str| minified(function, flag).trim_end().repeat(6);
    let file = |left: &str, right: &str| format!("{};\n\n{}\n", line("f", left), line("g", right));
    let wrapped = |text: String| format!("(function(){{\n{text}}})();\n");
    let versions = [file("u", "u"), file("v", "u"), file("u", "w")].map(wrapped);
    let merged = merge_with("javascript", versions, &Options::default());
    assert!(text(&merged) == wrapped(file("v", "w")));
    assert!(merged.warnings[0].ends_with("merged by lines, unchecked"), "{:?}", merged.warnings);
}
