//! What `pleach replay` says of merges as a whole.

use serde_json::{Value, json};

use crate::fixtures::*;

const WORDS: Versions = ["base\n", "left\n", "right\n", "both\n"];

fn merge_all(history: &History, subject: &str, files: &[(&str, Versions)]) {
    let trees = [0, 1, 2, 3].map(|at| files.iter().map(|(path, versions)| (*path, versions[at])).collect::<Vec<_>>());
    history.merge_trees(subject, trees.each_ref().map(Vec::as_slice));
}

fn whole(history: &History) -> Value {
    json(&history.sandbox, &["replay", "repo"])["summary"]["whole_merges"].take()
}

#[test]
fn the_check_is_not_said_to_be_gits() {
    let history = History::new();
    merge_all(&history, "Clean", &[("A.java", FAR_APART)]);
    let run = history.sandbox.pleach(&["replay", "repo"]);
    run.ok().says("git stopped at none of 1 merge.\npleach's check finds no break");
}

#[test]
fn one_file_is_enough_to_block_a_merge() {
    let history = History::new();
    let [base, left, right, _] = BOTH_ADD;
    let reordered = "class A {\n    int size;\n    void pop() {}\n    void push() {}\n}\n";
    merge_all(&history, "Clean", &[("A.java", FAR_APART)]);
    merge_all(&history, "Reordered", &[("A.java", [base, left, right, reordered])]);
    merge_all(&history, "Edited too", &[("A.java", BOTH_ADD), ("extra", ["a\n", "a\n", "a\n", "b\n"])]);
    merge_all(&history, "Unknown", &[("A.java", BOTH_ADD), ("a.unknown", WORDS), ("b.unknown", WORDS)]);
    merge_all(&history, "Mixed", &[("A.java", BOTH_EDIT), ("a.unknown", WORDS)]);
    let tip = history.merge_trees("Deleted", [&[("a", "old\n")], &[], &[("a", "new\n")], &[]]);
    let ahead = history.commit("Ahead", &[&tip], &[("b", "")]);
    history.commit("No fast-forward", &[&tip, &ahead], &[("b", "")]);

    let whole = whole(&history);
    assert_eq!(
        whole["headline"],
        "git stopped at 5 of 7 merges. pleach would have finished 2 of them, 1 as committed."
    );
    let fates: Vec<&Value> = whole["notable"].as_array().unwrap().iter().map(|merge| &merge["fate"]).collect();
    assert_eq!(fates, ["blocked", "blocked", "blocked", "finished", "as_committed"]);
    assert_eq!(whole["notable"][3]["differences"], json!(["extra"]));
    let blockers = json!([
        {"file_type": "*.unknown (no grammar)", "merges": 2, "alone": 1, "files": 3},
        {"file_type": "deleted or renamed", "merges": 1, "alone": 1, "files": 1},
        {"file_type": "java", "merges": 1, "alone": 0, "files": 1},
    ]);
    assert_eq!(whole["blockers"], blockers);
    assert!(json(&history.sandbox, &["replay", "repo", "--", "*.java"])["summary"]["whole_merges"].is_null());
}

#[test]
fn a_break_counts_only_if_it_was_committed() {
    let history = History::new();
    let [old, new] =
        ["calc", "postage"].map(|name| format!("class Fees {{\n    static int {name}() {{ return 1; }}\n}}\n"));
    let user = |name: &str| format!("class Cart {{\n    int total() {{ return Fees.{name}(); }}\n}}\n");
    for (subject, called) in [("Broken", "calc"), ("Mended", "postage")] {
        let [right, merged] = [user("calc"), user(called)];
        history.merge_trees(
            subject,
            [
                &[("Fees.java", &old)],
                &[("Fees.java", &new)],
                &[("Fees.java", &old), ("Cart.java", &right)],
                &[("Fees.java", &new), ("Cart.java", &merged)],
            ],
        );
    }
    let whole = whole(&history);
    assert_eq!([&whole["stopped"], &whole["newly_stopped"], &whole["broken"]], [0, 2, 1]);
    let table = printed(&history.sandbox, &["replay", "repo"]);
    assert!(table.contains(" Broken\n  Cart.java:2: ") && !table.contains("Mended"), "{table}");
}

#[test]
fn attributes_of_the_time_count_and_no_driver_runs() {
    let history = History::new();
    let ran = history.sandbox.path("ran");
    for scope in ["--local", "--global"] {
        history.git(&["config", scope, "merge.own.driver", &format!("touch '{}'", ran.display())]);
    }
    merge_all(&history, "Union", &[(".gitattributes", ["news merge=union\n"; 4]), ("news", WORDS)]);
    merge_all(&history, "Own", &[(".gitattributes", ["A.java merge=own\n"; 4]), ("A.java", BOTH_ADD)]);
    let whole = whole(&history);
    assert_eq!([&whole["merges"], &whole["stopped"], &whole["finished"]], [2, 1, 0]);
    assert!(!ran.exists());
}
