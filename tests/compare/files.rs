//! `pleach compare` on files, folders and scenarios.

use serde_json::json;

use crate::common::Sandbox;
use crate::fixtures::*;

const THREE_FILES: [&str; 4] = ["compare", "case/base.java", "case/left.java", "case/right.java"];

fn one_case(versions: Versions) -> Sandbox {
    let sandbox = Sandbox::new();
    scenario(&sandbox, "case", "java", versions);
    sandbox
}

fn words_of_line<'a>(text: &'a str, start: &str) -> Vec<&'a str> {
    let line = text.lines().find(|line| line.trim_start().starts_with(start));
    line.unwrap_or_else(|| panic!("no line starts with {start}:\n{text}")).split_whitespace().collect()
}

#[test]
fn the_table_has_a_row_for_each_mode_and_says_who_was_right() {
    let table = printed(&one_case(BOTH_ADD), &[&THREE_FILES[..], &["--expected", "case/expected.java"]].concat());
    assert!(table.starts_with("pleach resolves 1 of 1 conflicting file; 1 as expected.\n"), "{table}");
    assert_eq!(words_of_line(&table, "line")[..5], ["line", "1", "1", "2", "12"]);
    for mode in ["semistructured", "structured", "auto"] {
        assert_eq!(words_of_line(&table, mode)[..5], [mode, "0", "0", "0", "0"]);
    }
    assert_eq!(words_of_line(&table, "line 3")[3..], ["lines", "merged", "merged", "merged"]);
    assert_eq!(words_of_line(&table, "verdict"), ["verdict", "conflict", "exact", "exact", "exact"]);
}

#[test]
fn conflicts_of_different_modes_about_the_same_code_share_a_place() {
    let text = |limit: u32, added: &str| {
        format!(
            "class A {{\n{added}    int a;\n    int b;\n    int c;\n    int d;\n    int size() {{\n        return {limit};\n    }}\n}}\n"
        )
    };
    let sandbox = one_case([&text(1, ""), &text(2, "    void push() {}\n"), &text(3, "    void pop() {}\n"), ""]);
    let report = json(&sandbox, &THREE_FILES);
    let places = report["files"][0]["places"].as_array().unwrap().iter();
    let places: Vec<_> = places.map(|it| json!([it["line"], it["declaration"], it["merged_by"]])).collect();
    assert_eq!(places, [json!([2, "A.push()", ["semistructured", "structured", "auto"]]), json!([8, "A.size()", []])]);
}

#[test]
fn show_prints_how_two_results_differ() {
    let sandbox = one_case(BOTH_ADD);
    let shown = printed(&sandbox, &[&THREE_FILES[..], &["--show"]].concat());
    assert!(shown.contains("--- line\n+++ auto\n") && shown.contains("\n-=======\n"), "{shown}");
    assert!(!printed(&sandbox, &["compare", "case", "--show", "auto,expected"]).contains("+++"));
    assert!(complaint(&sandbox, &["compare", "case", "--show", "auto"]).contains("such as line,auto"));
}

#[test]
fn folders_follow_renames_and_count_only_what_both_sides_changed() {
    let sandbox = Sandbox::new();
    for (index, folder) in NAMES.iter().enumerate() {
        sandbox.write(format!("{folder}/src/Add.java"), BOTH_ADD[index]);
        sandbox.write(format!("{folder}/Edit.java"), BOTH_EDIT[index]);
        sandbox.write(format!("{folder}/{}/Far.java", ["old", "old", "new", "new"][index]), FAR_APART[index]);
        sandbox.write(format!("{folder}/left-only.txt"), if index == 1 { "new" } else { "old" });
        sandbox.write(format!("{folder}/picture"), format!("\0{index}"));
    }
    sandbox.write("base/gone.txt", "old");
    sandbox.write("left/gone.txt", "new");
    let report = json(&sandbox, &["compare", "base", "left", "right", "--expected", "expected"]);
    let wanted = [
        ["Edit.java", "conflict", "conflict"],
        ["new/Far.java", "exact", "exact"],
        ["src/Add.java", "conflict", "exact"],
    ];
    assert_eq!(verdicts(&report), wanted);
    assert_eq!(report["summary"]["skipped"], json!({"deleted": 1, "not_text": 1}));
    assert_eq!(report["summary"]["scenarios"], 1);
}

#[test]
fn scenarios_are_summed_and_only_chooses_among_them() {
    let sandbox = Sandbox::new();
    for (name, versions) in [("add", BOTH_ADD), ("edit", BOTH_EDIT), ("far", FAR_APART), ("twin", DUPLICATE)] {
        scenario(&sandbox, &format!("all/{name}"), "java", versions);
    }
    sandbox.write("all/twin/conflict", "");
    let report = json(&sandbox, &["compare", "all"]);
    assert_eq!(verdicts(&report)[3], ["twin", "missed", "stopped"]);
    let against_line = json!({"fewer": 1, "same": 1, "more": 1, "mean_reduction": 1.0});
    assert_eq!(report["summary"]["modes"][3]["against_line"], against_line);

    let choices: [(&str, &[&str]); 4] =
        [("resolved", &["add"]), ("caught", &["twin"]), ("conflicting", &["add", "edit", "twin"]), ("different", &[])];
    for (which, wanted) in choices {
        let report = json(&sandbox, &["compare", "all", "--only", which]);
        assert_eq!(verdicts(&report).iter().map(|file| file[0]).collect::<Vec<_>>(), wanted);
        assert_eq!(report["summary"]["files"], 4);
    }
    assert_eq!(json(&sandbox, &["compare", "all", "--no-check"])["summary"]["caught"], 0);
}

#[test]
fn mistakes_are_named() {
    let sandbox = one_case(BOTH_ADD);
    sandbox.write("binary.java", "\0");
    let mistakes: [(&[&str], &str); 6] = [
        (&["compare", "case/base.java"], "BASE LEFT RIGHT"),
        (&["compare", "case/base.java", "case/left.java"], "RIGHT"),
        (&["compare", "case/base.java", "case/left.java", "absent.java"], "absent.java"),
        (&["compare", "case/base.java", "case/left.java", "binary.java"], "binary.java"),
        (&["compare", "case", "case", "case/right.java"], "no folder"),
        (&["compare", "case", "--html", "absent/report.html"], "absent/report.html"),
    ];
    for (arguments, part) in mistakes {
        let message = complaint(&sandbox, arguments);
        assert!(message.contains(part), "{arguments:?}: {message}");
    }
}
