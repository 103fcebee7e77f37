//! What each mode and each lookahead setting merges.

use pleach::{Lookahead, Mode, Options};

use crate::common::class;
use crate::{merge_java, merge_with, options, text};

fn call(a: u8, b: u8) -> String {
    format!("class A {{\n  void f() {{\n    g({a}, {b});\n  }}\n}}\n")
}

#[test]
fn each_mode_goes_as_deep_as_its_name_says() {
    let members = [class("A", &["a"]), class("A", &["a", "b"]), class("A", &["a", "c"])];
    let arguments = [call(0, 0), call(1, 0), call(0, 2)];
    let clean = |versions: &[String; 3]| {
        [Mode::Line, Mode::Semistructured, Mode::Structured, Mode::Auto]
            .map(|mode| merge_with("java", versions.clone(), &options(mode)).is_clean())
    };
    assert_eq!(clean(&members), [false, true, true, true]);
    assert_eq!(clean(&arguments), [false, false, true, true]);
    assert_eq!(merge_java(members).mode, Mode::Semistructured);
    assert_eq!(merge_java(arguments).mode, Mode::Structured);
}

#[test]
fn a_list_of_modes_stops_at_the_first_clean_one() {
    let mut options = Options::default();
    options.modes = vec![Mode::Line, Mode::Structured];
    assert_eq!(merge_with("java", [call(0, 0), call(1, 0), call(0, 2)], &options).mode, Mode::Structured);
    assert_eq!(merge_with("java", [call(0, 0), call(1, 0), call(0, 0) + "// end\n"], &options).mode, Mode::Line);
}

#[test]
fn lookahead_sets_how_deep_shifted_code_is_found() {
    let method = |depth: usize, argument: u8| {
        let (open, close) = ("if (ready) {\n".repeat(depth), "}\n".repeat(depth));
        format!("class A {{\nvoid f() {{\n{open}  send(message, to, {argument});\n{close}}}\n}}\n")
    };
    let merges = |depth, lookahead| {
        let mut options = options(Mode::Structured);
        options.lookahead = lookahead;
        text(&merge_with("java", [method(0, 0), method(depth, 0), method(0, 1)], &options)) == method(depth, 1)
    };
    assert!(merges(2, Lookahead::Grammar) && merges(2, Lookahead::Depth(2)) && merges(9, Lookahead::Full));
    assert!(!merges(9, Lookahead::Grammar) && !merges(2, Lookahead::Depth(1)) && !merges(1, Lookahead::Off));
}

#[test]
fn a_rename_is_followed_unless_lookahead_is_off() {
    let method = |name, step| format!("class A {{\n  int {name}(int x) {{ return x + x * {step}; }}\n}}\n");
    let versions = [method("old", 1), method("fresh", 1), method("old", 2)];
    let merged = merge_java(versions.clone());
    assert_eq!(text(&merged), method("fresh", 2));
    assert_eq!(merged.resolutions[0].rule, "rename");
    let mut options = Options::default();
    options.lookahead = Lookahead::Off;
    assert!(!merge_with("java", versions, &options).is_clean());
}

#[test]
fn only_what_the_line_merge_cannot_do_is_a_resolution() {
    let file = |members: &[&str], last| class("A", members) + "\n" + &call(last, 0).replace('A', "B");
    let merged = merge_java([file(&["a"], 0), file(&["a", "b"], 1), file(&["a", "c"], 0)]);
    let told: Vec<_> = merged.resolutions.iter().map(|it| (it.line, it.declaration.as_str(), it.rule)).collect();
    assert_eq!(told, [(6, "A", "union")]);
}
