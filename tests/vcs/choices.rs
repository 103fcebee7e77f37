//! `pleach solve --json` and `--take`.

use serde_json::Value;

use crate::common::Sandbox;
use crate::history::{FILE, Versions, both_add, both_change, both_change_and_add, stack, two_conflicts, united};

impl Sandbox {
    pub fn listing(&self) -> Value {
        serde_json::from_str(&self.pleach(&["solve", "--json"]).stdout).unwrap()
    }

    /// Those of the first file.
    pub fn conflicts(&self) -> Vec<Value> {
        self.listing()["files"][0]["conflicts"].as_array().unwrap().clone()
    }
}

fn choice<'a>(conflict: &'a Value, name: &str) -> &'a Value {
    let choices = conflict["choices"].as_array().unwrap();
    choices.iter().find(|it| it["choice"] == name).unwrap_or_else(|| panic!("no {name} in {conflict}"))
}

fn take(conflict: &Value, name: &str) -> String {
    format!("--take={}={name}", conflict["id"].as_str().unwrap())
}

/// What `name` makes of a file in which `«base|left|right»` is where the versions differ.
#[track_caller]
fn taken(path: &str, text: &str, name: &str) -> String {
    let (before, rest) = text.split_once('«').unwrap();
    let (parts, after) = rest.split_once('»').unwrap();
    let parts: Vec<&str> = parts.split('|').collect();
    let versions: Versions = std::array::from_fn(|index| format!("{before}{}{after}", parts[index]));
    let repository = Sandbox::repository().diverge(path, versions).stopped();
    let run = repository.pleach(&["solve", "--take", name, path]).ok();
    assert!(!run.stderr.contains("warning"), "{}{}", run.stderr, repository.read(path));
    repository.read(path)
}

#[test]
fn the_listing_tells_all_and_changes_nothing() {
    let repository = Sandbox::repository().diverge(FILE, both_change_and_add()).stopped();
    let by_git = repository.read(FILE);
    repository.pleach(&["solve", "--json"]).exits(1);
    let listing = repository.listing();
    assert_eq!(repository.read(FILE), by_git);
    assert_eq!(listing["continue"], "git merge --continue");
    assert!(listing["files"][0]["theirs"].as_str().unwrap().ends_with(" Change (Test)"));
    let [conflict] = &repository.conflicts()[..] else { panic!("{listing}") };
    assert_eq!((&conflict["line"], &conflict["declaration"]), (&3.into(), &"Stack.size()".into()));
    assert_eq!(conflict["cause"], "HEAD changed `0` to `1`, topic to `2`");
    for (name, value) in [("base", 0), ("ours", 1), ("theirs", 2)] {
        assert_eq!(choice(conflict, name)["text"], format!("        return {value};\n"));
    }
}

#[test]
fn the_last_choice_stages_the_file_and_an_old_id_is_refused() {
    for repository in [Sandbox::repository(), Sandbox::installed()] {
        let repository = repository.diverge(FILE, two_conflicts()).stopped();
        let old = repository.conflicts();
        repository.pleach(&["solve", &take(&old[0], "theirs")]).exits(1).says("settled 1 conflict, 1 left");
        let half = repository.read(FILE);
        repository.pleach(&["solve", &take(&old[1], "ours")]).exits(2).says("no conflict has the id");
        assert_eq!(repository.read(FILE), half);

        let new = repository.conflicts();
        assert_eq!(new[0]["declaration"], "Stack.depth()");
        repository.at("below").pleach(&["solve", &take(&new[0], "base")]).ok().says("`git merge --continue`");
        assert_eq!(repository.read(FILE), two_conflicts()[0].replace("return 0", "return 2"));
        assert_eq!(repository.unmerged(), "");
        repository.pleach(&["solve", "--json"]).ok().says(r#""files":[]"#);
    }
}

#[test]
fn one_bad_choice_stops_them_all() {
    let repository = Sandbox::repository().diverge_all(&["A.java", "B.java"], two_conflicts()).stopped();
    let (by_git, conflicts) = (repository.read("A.java"), repository.conflicts());
    let good = take(&conflicts[0], "ours");
    for (bad, message) in [
        (take(&conflicts[1], "words"), "has no choice `words`; it has ours, theirs"),
        (take(&conflicts[0], "theirs"), "two choices"),
        (take(&conflicts[0], "mine"), "`mine` is no choice"),
        (take(&conflicts[0], "ours").replace("-1=", "-3="), "no conflict has the id"),
        ("--take=ours".to_owned(), "needs a PATH"),
    ] {
        repository.pleach(&["solve", &good, &bad]).exits(2).says(message);
        assert_eq!(repository.read("A.java"), by_git);
    }
    let run = repository.pleach(&["solve", &good, "--take=theirs", "--json", "A.java"]).ok();
    run.says("1 other file still unmerged").says(r#""files":[]"#);
    assert_eq!(repository.read("A.java"), two_conflicts()[2].replace("return 2", "return 1"));
}

#[test]
fn edits_by_hand_are_kept_and_the_base_is_still_known() {
    let repository = Sandbox::installed().diverge(FILE, two_conflicts()).stopped();
    repository.write(FILE, repository.read(FILE).replace("topCount", "7"));
    repository.pleach(&["solve", "--take", "base", FILE]).ok();
    assert_eq!(repository.read(FILE), two_conflicts()[0].replace("topCount", "7"));

    let repository = Sandbox::installed().diverge(FILE, both_change()).stopped();
    repository.write(FILE, repository.read(FILE).replace("return 2", "return 9"));
    repository.pleach(&["solve", "--take", "base", FILE]).exits(2).says("no choice `base`");
    repository.pleach(&["solve", "--take", "theirs", FILE]).ok();
    assert!(repository.read(FILE).contains("return 9"));
}

#[test]
fn parts_that_the_markers_cut_apart_are_one_conflict() {
    let lines = |a: &str, b: &str| format!("title\n{a}\none\ntwo\nthree\nfour\n{b}\nend\n");
    let versions = ["title\nend\n".to_owned(), lines("a", "b"), lines("x", "y")];
    let repository = Sandbox::repository().diverge("notes.unknown", versions).stopped();
    assert_eq!(repository.read("notes.unknown").matches("<<<<<<<").count(), 2);
    repository.write("notes.unknown", repository.read("notes.unknown").replace("title", "Title"));
    assert_eq!(choice(&repository.conflicts()[0], "theirs")["text"], "x\none\ntwo\nthree\nfour\ny\n");
}

#[test]
fn both_get_the_separator_that_they_need() {
    let rows = "[\n  «1|2|3» \n]\n";
    assert_eq!(taken("a.json", rows, "ours-theirs"), "[\n  2, \n  3 \n]\n");
    assert_eq!(taken("a.json", "[\n  1«|,\n  2|,\n  3»\n]\n", "theirs-ours"), "[\n  1,\n  3,\n  2\n]\n");
    assert_eq!(taken("a.py", "f(«|\"a\"|\"b\"»)\n", "both"), "f(\"a\", \"b\")\n");
    assert_eq!(taken("a.py", "f(x«|, a|, b»)\n", "theirs-ours"), "f(x, b, a)\n");
    let commented = "f(\n    «0|1  # one|2  # two»\n)\n";
    assert_eq!(taken("a.py", commented, "both"), "f(\n    1,  # one\n    2  # two\n)\n");
    assert_eq!(taken("a.py", "def f():\n    g(«0|1|2»)\n", "both"), "def f():\n    g(1)\n    g(2)\n");
}

#[test]
fn both_keep_the_lines_that_each_statement_needs() {
    let text = "def f():\n    a()\n«|    if x:\n        b()\n        c()\n|    if y:\n        d()\n        c()\n»";
    let both = "def f():\n    a()\n    if x:\n        b()\n        c()\n    if y:\n        d()\n        c()\n";
    assert_eq!(taken("a.py", text, "both"), both);
}

#[test]
fn both_keep_sections_apart_and_items_together() {
    let both = |text| taken("a.unknown", text, "both");
    assert_eq!(both("«|# 2\n\n* a\n\n|# 3\n\n* b\n\n»# 1\n"), "# 2\n\n* a\n\n# 3\n\n* b\n\n# 1\n");
    assert_eq!(both("«|# 2\n* a\n\n|# 2\n* b\n\n»# 1\n"), "# 2\n* a\n* b\n\n# 1\n");
}

#[test]
fn words_join_edits_that_touch() {
    assert_eq!(taken("a.unknown", "«a red hat|a blue hat|a red cap»\n", "words"), "a blue cap\n");
}

#[test]
fn line_ends_and_their_absence_are_kept() {
    assert_eq!(taken("a.unknown", "x\n«a|b|c»", "theirs"), "x\nc");
    assert_eq!(taken("a.unknown", "x\n«a|b|c»", "both"), "x\nb\nc");
    assert_eq!(taken("a.unknown", "x\r\n«a|b|c»\r\n", "both"), "x\r\nb\r\nc\r\n");
}

#[test]
fn a_byte_order_mark_stays_single() {
    assert_eq!(taken("a.unknown", "\u{feff}«a|b|c»\nx\n", "both"), "\u{feff}b\nc\nx\n");
}

#[test]
fn a_line_that_looks_like_a_marker_is_text() {
    assert_eq!(taken("a.unknown", "«|Install\n=======\n|Use\n===\n»x\n", "both"), "Install\n=======\nUse\n===\nx\n");
}

#[test]
fn a_choice_that_breaks_the_code_says_so() {
    let versions = ["{\n}\n", "{\n  \"a\": 1\n}\n", "{\n  \"a\": 2\n}\n"];
    let repository = Sandbox::repository().diverge("a.json", versions).stopped();
    let conflict = &repository.conflicts()[0];
    assert_eq!(choice(conflict, "ours")["problems"], Value::Array(Vec::new()));
    assert_eq!(choice(conflict, "ours-theirs")["problems"][0]["kind"], "duplicate");
    let run = repository.pleach(&["solve", &take(conflict, "both"), "--force"]).ok();
    run.says("warning: line 2: `\"a\"` would be there twice");
}

#[test]
fn a_stale_name_is_explained_on_the_marker_and_the_new_one_is_offered() {
    let calling = |text: String| text.replace("depthCount", "size()");
    let base = stack(&["size", "top", "depth"]);
    let renamed = base.replace("int size", "int length");
    let repository = Sandbox::installed().diverge(FILE, [base.clone(), renamed.clone(), calling(base)]).stopped();
    assert!(repository.read(FILE).contains(" -- pleach: `size` is now `length`\n"), "{}", repository.read(FILE));
    assert_eq!(choice(&repository.conflicts()[0], "theirs")["problems"][0]["kind"], "name");
    repository.pleach(&["solve", "--take", "rename", FILE]).ok();
    assert_eq!(repository.read(FILE), renamed.replace("depthCount", "length()"));
}

#[test]
fn a_file_that_one_side_deleted_is_kept_or_deleted() {
    let stopped = || Sandbox::repository().diverge(FILE, both_change()).deleted_on_main(FILE).stopped();
    let repository = stopped();
    let conflict = &repository.conflicts()[0];
    assert_eq!((&conflict["kind"], &choice(conflict, "ours")["deletes"]), (&"delete-edit".into(), &true.into()));
    repository.pleach(&["solve", &take(conflict, "ours")]).ok();
    assert_eq!(repository.git(&["status", "--short"]).stdout, "");

    let repository = stopped();
    repository.pleach(&["solve", "--take", "theirs", FILE]).ok();
    assert_eq!(repository.git(&["status", "--short"]).stdout, "A  Stack.java\n");

    let repository = stopped();
    repository.write(FILE, "class Edited {}\n");
    repository.pleach(&["solve", "--take", "ours", FILE]).exits(2).says("it has keep");
    repository.pleach(&["solve", "--take", "keep", FILE]).ok();
    assert_eq!(repository.git(&["show", ":Stack.java"]).stdout, "class Edited {}\n");
}

#[test]
fn a_binary_file_takes_one_side() {
    let repository = Sandbox::repository().diverge("logo.bin", ["\0a", "\0b", "\0c"]).stopped();
    assert_eq!(choice(&repository.conflicts()[0], "theirs")["text"], Value::Null);
    repository.pleach(&["solve", "--take", "theirs", "."]).ok();
    assert_eq!(repository.read("logo.bin"), "\0c");
    assert_eq!(repository.git(&["status", "--short"]).stdout, "M  logo.bin\n");
}

#[test]
fn a_file_that_needs_no_choice_is_listed_as_solvable() {
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    assert_eq!(repository.listing()["files"][0]["solvable"], true);
}

#[test]
fn markers_outside_git_have_choices_too() {
    let sandbox = Sandbox::new();
    sandbox.write("a.json", "[\n<<<<<<< mine\n1\n=======\n2\n>>>>>>> yours\n]\n");
    sandbox.pleach(&["solve", "--take", "both", "a.json"]).ok();
    assert_eq!(sandbox.read("a.json"), "[\n1,\n2\n]\n");
}

#[test]
fn a_conflict_whose_cause_is_in_another_file_stays_and_offers_the_new_name() {
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    let call = "        return calc();\n";
    let conflict = format!("<<<<<<< HEAD -- pleach: `calc` is now `postage`\n=======\n{call}>>>>>>> topic\n");
    repository.write(FILE, united().replace("        return popCount;\n", &conflict));
    // git then says that it left the file so.
    let index = repository.with("GIT_INDEX_FILE", repository.home().join("index"));
    index.git(&["add", FILE]).ok();
    repository.git(&["update-ref", "AUTO_MERGE", index.git(&["write-tree"]).stdout.trim()]).ok();
    repository.pleach(&["solve"]).exits(1).says("a cause outside the file");
    let problems = |name| choice(&repository.conflicts()[0], name)["problems"].clone();
    assert_eq!(problems("theirs")[0]["cause"], "`calc` is now `postage`");
    assert_eq!(problems("rename"), Value::Array(Vec::new()));
    repository.pleach(&["solve", "--take", "rename", FILE]).ok();
    assert_eq!(repository.read(FILE), united().replace("popCount", "postage()"));
}

#[test]
fn a_link_takes_one_side() {
    let repository = Sandbox::repository();
    let link = |to: &str| {
        repository.run("ln", &["-sfn", to, "link"]).ok();
        repository.commit("other", "");
    };
    link("a");
    repository.git(&["switch", "-q", "-c", "topic"]).ok();
    link("c");
    repository.switch("main");
    link("b");
    let repository = repository.stopped();
    repository.pleach(&["solve", "--take", "theirs", "link"]).ok();
    assert_eq!(std::fs::read_link(repository.path("link")).unwrap().to_str(), Some("c"));
    assert_eq!(repository.git(&["status", "--short"]).stdout, "M  link\n");
}
