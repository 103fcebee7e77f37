//! How conflicts are cut, written and explained.

use pleach::{ConflictKind, ConflictStyle, Mode, Options};

use crate::{merge_java, merge_with, options, text};

fn fields(a: u8, b: u8) -> String {
    format!("class A {{\n    int a = {a};\n    int b = {b};\n}}\n")
}

#[test]
fn a_conflict_never_spans_two_members() {
    let merged = merge_java([fields(0, 0), fields(1, 1), fields(2, 2)]);
    let one = |name| format!("<<<<<<< left\n    int {name} = 1;\n=======\n    int {name} = 2;\n>>>>>>> right\n");
    assert_eq!(text(&merged), format!("class A {{\n{}{}}}\n", one("a"), one("b")));
    let places: Vec<_> = merged.conflicts.iter().map(|it| (it.line, it.declaration.as_str(), it.kind)).collect();
    assert_eq!(places, [(2, "A.a", ConflictKind::EditEdit), (7, "A.b", ConflictKind::EditEdit)]);
}

#[test]
fn neighbouring_conflicts_in_one_member_are_one() {
    let body = |n| format!("class A {{\n  void f() {{\n    a({n});\n    b({n});\n  }}\n}}\n");
    let merged = merge_java([body(0), body(1), body(2)]);
    assert!(
        text(&merged).contains("<<<<<<< left\n    a(1);\n    b(1);\n=======\n    a(2);\n    b(2);\n>>>>>>> right\n")
    );
}

#[test]
fn styles_labels_and_marker_size_apply() {
    let mut options = Options::default();
    (options.style, options.marker_size) = (ConflictStyle::Diff3, 3);
    options.labels.base = b"old".to_vec();
    let merged = merge_with("java", [fields(0, 0), fields(1, 0), fields(2, 3)], &options);
    let conflict = "<<< left\n    int a = 1;\n||| old\n    int a = 0;\n===\n    int a = 2;\n>>> right\n";
    assert_eq!(text(&merged), format!("class A {{\n{conflict}    int b = 3;\n}}\n"));
}

#[test]
fn a_deletion_against_an_edit_names_the_member() {
    let class = |pop| format!("class Stack {{\n    int size;\n{pop}}}\n");
    let merged =
        merge_java([class("    int pop() { return 0; }\n"), class(""), class("    int pop() { return 1; }\n")]);
    assert_eq!(merged.conflicts[0].cause, "left deleted `Stack.pop()`, right edited it");
    assert_eq!(merged.conflicts[0].kind, ConflictKind::DeleteEdit);
    assert_eq!(text(&merged), class("<<<<<<< left\n=======\n    int pop() { return 1; }\n>>>>>>> right\n"));
}

#[test]
fn a_header_in_conflict_leaves_the_members_merged() {
    let class = |parent, members| format!("class A extends {parent} {{\n{members}}}\n");
    let merged = merge_java([class("B", ""), class("C", "  int x;\n"), class("D", "  int y;\n")]);
    let header = "<<<<<<< left\nclass A extends C {\n=======\nclass A extends D {\n>>>>>>> right\n";
    assert_eq!(text(&merged), format!("{header}  int x;\n  int y;\n}}\n"));
}

#[test]
fn a_handler_that_refuses_says_why() {
    let class = |modifier| format!("class A {{\n  {modifier}int x;\n}}\n");
    let merged = merge_with("java", [class(""), class("public "), class("private ")], &options(Mode::Semistructured));
    assert_eq!(merged.conflicts[0].kind, ConflictKind::Handler);
    assert_eq!(merged.conflicts[0].cause, "left chose `public`, right chose `private`");
}

#[test]
fn a_finding_is_marked_where_each_side_wrote() {
    let class = |first: &str, last: &str| format!("class A {{\n{first}  void f() {{}}\n  void g() {{}}\n{last}}}\n");
    let versions = [class("", ""), class("  int x = 1;\n", ""), class("", "  int y, x;\n")];
    let merged = merge_java(versions.clone());
    let marked = |left, right| {
        format!("<<<<<<< left -- pleach: `x` would be declared twice\n{left}=======\n{right}>>>>>>> right\n")
    };
    assert_eq!(text(&merged), class(&marked("  int x = 1;\n", ""), &marked("", "  int y, x;\n")));
    assert_eq!(merged.conflicts[0].cause, "`x` would be declared twice");

    let mut unchecked = Options::default();
    unchecked.check = false;
    assert!(merge_with("java", versions, &unchecked).is_clean());
}

#[test]
fn a_flaw_that_one_side_had_is_not_the_fault_of_the_merge() {
    let class = |a, b| format!("class A {{\n  int x = {a};\n\n  int x = {b};\n}}\n");
    assert_eq!(text(&merge_java([class(0, 0), class(1, 0), class(0, 2)])), class(1, 2));
}

#[test]
fn a_base_with_conflict_markers_gives_a_sound_result() {
    let class = |members| format!("class A {{\n{members}  int z;\n}}\n");
    let base = class("<<<<<<<<< one\n  int x;\n=========\n  int y;\n>>>>>>>>> two\n");
    let merged = merge_java([base.clone(), class("  int x;\n"), class("  int y;\n")]);
    assert_eq!(text(&merged), class("<<<<<<< left\n  int x;\n=======\n  int y;\n>>>>>>> right\n"));
    let agreed = merge_java([base, class("  int x;\n"), class("  int x;\n") + "// end\n"]);
    assert_eq!(text(&agreed), class("  int x;\n") + "// end\n");
}

#[test]
fn a_resolution_inside_a_finding_is_reported_below_its_markers() {
    let file = |name: &str, added: &str| {
        format!(
            "class Shop {{\n    int a({name} c) {{\n        return 1;\n    }}\n\n{added}    int b({name} c) {{\n        return 0;\n    }}\n}}\n"
        )
    };
    let merged = merge_java([
        file("Cart", ""),
        file("Basket", ""),
        file("Cart", "    int q(Cart c) {\n        return 3;\n    }\n\n"),
    ]);
    let (conflict, resolution) = (&merged.conflicts[0], &merged.resolutions[0]);
    assert!(conflict.line + conflict.lines + 2 < resolution.line, "{merged:?}");
}
