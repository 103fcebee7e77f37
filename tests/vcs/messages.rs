//! What pleach says of its decisions, and where.

use serde_json::Value;

use crate::common::Sandbox;
use crate::history::{FILE, both_add, both_change, stack};

fn report(extension: &str, versions: [&str; 3], flags: &[&str]) -> Value {
    let (sandbox, names) = (Sandbox::new(), ["base", "left", "right"].map(|stem| format!("{stem}.{extension}")));
    names.iter().zip(versions).for_each(|(name, text)| sandbox.write(name, text));
    let arguments = [&["merge", "--json"], &names.each_ref().map(String::as_str)[..], flags].concat();
    serde_json::from_str(&sandbox.pleach(&arguments).stderr).unwrap()
}

fn rules(report: &Value) -> Vec<&str> {
    report["resolutions"].as_array().unwrap().iter().map(|it| it["rule"].as_str().unwrap()).collect()
}

#[test]
fn only_a_conflict_that_git_would_not_show_has_a_reason_on_its_marker() {
    let with_field = |text: &str, value: &str, at: &str| text.replace(at, &format!("    int n = {value};\n\n{at}"));
    let base = stack(&["size", "top", "depth", "peek"]);
    let left = with_field(&base.replace("peekCount", "1"), "1", "    int size");
    let right = with_field(&base.replace("peekCount", "2"), "2", "    int depth");
    let adding = |text: String, field: &str| format!("{text}\nclass {field} {{}}\n");
    let repository = Sandbox::installed().diverge(FILE, [base, adding(left, "A"), adding(right, "B")]).stopped();
    let (ours, theirs) = if repository.git_is_at_least(44) { ("HEAD", "topic") } else { ("ours", "theirs") };
    let text = repository.read(FILE);
    let openings: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("<<<<<<< ")).collect();
    let reason = format!("both sides added `Stack.n`, differently: {ours} has `int n = 1;`, {theirs} `int n = 2;`");
    assert_eq!(openings, [&format!("{ours} -- pleach: {reason}"), ours]);
    repository.pleach(&["review"]).ok().says(&format!("{ours} changed `peekCount` to `1`, {theirs} to `2`"));
}

#[test]
fn both_values_are_shown_from_where_they_part() {
    let long = |end: &str| format!("[\"{} {end}\"]", "word ".repeat(20));
    let report = report("json", [&long("a"), &long("b"), &long("c")], &["-Lmain", "-Lold", "-Ltopic"]);
    let cause = report["conflicts"][0]["cause"].as_str().unwrap();
    assert!(
        cause.starts_with("main changed `…") && cause.contains("b\"`, topic to") && cause.ends_with("c\"`"),
        "{cause}"
    );
}

#[test]
fn a_deletion_is_no_union() {
    let class = |fields: &str| {
        format!("class A {{\n{}}}\n", String::from_iter(fields.chars().map(|it| format!("  int {it};\n"))))
    };
    let rules_of =
        |versions: [&str; 3]| rules(&report("java", versions.map(class).each_ref().map(String::as_str), &[])).join(" ");
    assert_eq!(rules_of(["abcd", "acd", "abd"]), "deletion");
    assert_eq!(rules_of(["ab", "abc", "abd"]), "union");
}

#[test]
fn whatever_settles_a_conflict_of_gits_is_reported() {
    assert_eq!(rules(&report("json", ["", "{\"a\": 1}", "{\"b\": 2}"], &[])), ["union"]);
    assert_eq!(rules(&report("unknown", ["a\nb\n", "a\r\nb\r\n", "a\nc\n"], &[])), ["line-ends"]);
    assert_eq!(rules(&report("json", ["[1,\n2]\n", "[1,  \n2]\n", "[1,\n   2]\n"], &[])).len(), 1);
}

#[test]
fn solve_ends_with_one_line_that_says_what_comes_next() {
    let last = |repository: &Sandbox| repository.pleach(&["solve"]).stderr.lines().last().unwrap().to_owned();
    let repository = Sandbox::repository().diverge(FILE, both_change()).stopped();
    assert_eq!(last(&repository), "pleach: solved 0 of 1 file; `pleach solve -i` goes through the rest");
    let repository = Sandbox::repository().diverge_all(&["A.java", "B.java"], both_add());
    repository.git(&["cherry-pick", "topic"]).exits(1);
    assert_eq!(last(&repository), "pleach: solved 2 files; go on with `git cherry-pick --continue`");
}
