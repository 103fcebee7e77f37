//! When a result counts as the expected one.

use crate::common::Sandbox;
use crate::fixtures::*;

/// An extension, a result, the expected file, and the verdict.
const CASES: &[[&str; 4]] = &[
    ["java", "class A { int a; }", "class A { int a; }", "exact"],
    ["java", "class A { int a; }", "class A\r\n{\r\n\tint a;\r\n}\r\n", "equivalent"],
    ["java", "class A { int a; void b() {} }", "class A { void b() {} int a; }", "equivalent"],
    ["java", "class A { static final int a = 1; }", "class A { final static int a = 1; }", "equivalent"],
    ["java", "class A { /*x*/ int a; /*y*/ int b; }", "class A { /* y */ int b; /* x */ int a; }", "equivalent"],
    ["java", "class A { String a = \"\"\"\nx\"\"\"; }", "class A { String a = \"\"\"\r\nx\"\"\"; }", "equivalent"],
    ["java", "class A { {a();} int c; {b();} }", "class A { int c; {a();} {b();} }", "equivalent"],
    ["java", "class A { {a();} {b();} }", "class A { {b();} {a();} }", "differs"],
    ["java", "class A { void f() { a(); b(); } }", "class A { void f() { b(); a(); } }", "differs"],
    ["java", "class A { String a = \"x y\"; }", "class A { String a = \"x  y\"; }", "differs"],
    ["java", "class A { int a; int a; }", "class A { }", "differs"],
    ["java", "class A { int a; } class B { }", "class A { } class B { int a; }", "differs"],
    [
        "java",
        "class A {{ switch (a) { case 1: b(); break; case 2: c(); break; } }}",
        "class A {{ switch (a) { case 2: c(); break; case 1: b(); break; } }}",
        "equivalent",
    ],
    [
        "java",
        "class A {{ switch (a) { case 1: b(); case 2: c(); break; } }}",
        "class A {{ switch (a) { case 2: c(); break; case 1: b(); } }}",
        "differs",
    ],
    ["java", "/** a b c */ class A { }", "/**\n * a b\n * c\n */\nclass A { }", "equivalent"],
    ["java", "// a b c\nclass A { }", "// a\n// b c\nclass A { }", "equivalent"],
    ["java", "// a before b\nclass A { }", "// b before a\nclass A { }", "comments"],
    ["java", "// old\nclass A { }", "// new\nclass A { }", "comments"],
    ["java", "class A { void f() { /* old */ } }", "class A { void f() { } }", "comments"],
    ["java", "class A { }", "class A { } // last", "comments"],
    ["java", "class A { }", "<<<<<<< ours\nclass A { }", "differs"],
    ["json", r#"{"a": 1, "b": [2, 3]}"#, r#"{"b":[2,3,],"a":1}"#, "equivalent"],
    ["json", "[2, 3]", "[3, 2]", "differs"],
    ["py", "if a:\n    b()\n    c()\n", "if a:\n\tb()\n\tc()\n", "equivalent"],
    ["py", "if a:\n    b()\n    c()\n", "if a:\n    b()\nc()\n", "differs"],
    ["unknown", "a b", "a  b", "differs"],
];

#[test]
fn layout_and_free_order_are_told_from_comments_and_from_code() {
    let sandbox = Sandbox::new();
    for (number, [extension, result, expected, _]) in CASES.iter().enumerate() {
        scenario(&sandbox, &format!("all/{number:02}"), extension, [result, result, result, expected]);
    }
    let report = json(&sandbox, &["compare", "all"]);
    assert_eq!(verdicts(&report).len(), CASES.len());
    for (case, [_, by_lines, _]) in CASES.iter().zip(verdicts(&report)) {
        assert_eq!(by_lines, case[3], "{case:?}");
    }
}

#[test]
fn a_clean_result_that_does_not_parse_is_broken_unless_a_side_was() {
    let sandbox = Sandbox::new();
    scenario(&sandbox, "all/already", "json", ["[1]", "[1", "[1]", "[]"]);
    scenario(&sandbox, "all/by-merging", "json", ["[\n//\n]\n", "[\n1\n//\n]\n", "[\n//\n2\n]\n", "[]"]);
    let report = json(&sandbox, &["compare", "all"]);
    assert_eq!(verdicts(&report).iter().map(|file| file[1]).collect::<Vec<_>>(), ["differs", "broken"]);
}
