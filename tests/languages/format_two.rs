//! What format 2 of grammars added, through the frozen files in `tests/formats/2`.

use crate::common::{Run, Sandbox};
use crate::merge;

fn project() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/notes.pest", include_str!("../formats/2/notes.pest"));
    sandbox.write(".pleach/grammars/records.pest", include_str!("../formats/2/records.pest"));
    sandbox
}

fn notes(texts: [&str; 3]) -> Run {
    merge(&project(), "a.notes", texts, &[])
}

fn check(grammar: &str, sample: &str) -> Run {
    let sandbox = project();
    sandbox.write("x.pest", grammar);
    sandbox.write("sample.x", sample);
    sandbox.pleach(&["grammar", "check", "x.pest", "sample.x"])
}

#[track_caller]
fn assert_stops(run: &Run, reason: &str) {
    assert!(run.code == Some(1) && run.stderr.contains(reason), "{}\n{}", run.stdout, run.stderr);
}

#[test]
fn an_extension_keys_an_array_of_records() {
    let users = |records: &str| format!("{{\"users\": [{{\"id\": 1, \"pet\": undefined}}{records}], \"on\": true}}");
    let [none, ann, bob] = ["", r#", {"id": 2}"#, r#", {"id": 3}"#].map(users);
    let united = merge(&project(), "records.a.json", [&none, &ann, &bob], &[]).ok();
    assert_eq!(united.stdout, users(r#", {"id": 2}, {"id": 3}"#));
    let twice = merge(&project(), "records.a.json", [&none, &ann, &users(r#", {"id": 2, "pet": null}"#)], &[]);
    assert_stops(&twice, "both");
    let elsewhere = [&none, &ann, &bob].map(|text| text.replace("users", "steps"));
    assert_eq!(merge(&project(), "records.a.json", elsewhere.each_ref().map(String::as_str), &[]).code, Some(1));
}

#[test]
fn a_grammar_may_extend_the_one_that_it_replaces() {
    let sandbox = Sandbox::new();
    let grammar = "//! Language(format: 2, name: \"json\", extends: \"json\", extensions: [\"json\"])
/// NonTerminal(children: Unordered, separator: \",\")
array = { INHERITED }";
    sandbox.write(".pleach/grammars/json.pest", grammar);
    assert_eq!(merge(&sandbox, "a.json", ["[1, 2]", "[1, 2, 3]", "[1, 2, 4]"], &[]).ok().stdout, "[1, 2, 3, 4]");
}

#[test]
fn mistakes_in_extensions_and_places_name_their_line() {
    let header = "//! Language(format: 2, name: \"x\", extends: \"notes\")\n";
    for (grammar, message) in [
        (header.replace("notes", "jsno"), "x.pest:1: there is no language `jsno`; did you mean `json`?"),
        (header.replace("notes", "x"), "x.pest:1: the grammars extend each other in a circle"),
        (header.replace('2', "1"), "x.pest:1: `extends` needs `format: 2`"),
        (format!("{header}fresh = {{ INHERITED }}"), "x.pest:2: in rule `fresh`: `INHERITED` may stand once"),
        (format!("{header}//! Place(at: [\"a\"], rule: \"grup\")"), "x.pest:2: there is no rule `grup`; did you"),
        (format!("{header}//! Place(at: [\"a//b\"], rule: \"group\")"), "x.pest:2: the selector `a//b` has an empty"),
        (
            format!("{header}//! Place(at: [\"a\"], rule: \"value\", children: Ordered)"),
            "x.pest:2: `children: Ordered` needs a list",
        ),
        (format!("{header}word = _{{ \"a\" }}"), "notes.pest:"),
    ] {
        let run = check(&grammar, "");
        assert!(run.code == Some(2) && run.stderr.contains(message), "{grammar}: {}", run.stderr);
    }
}

#[test]
fn one_key_that_both_sides_add_holds_the_entries_of_both() {
    let run = notes(["a = 1\n", "a = 1\nenv = { x = 1 }\n", "a = 1\nenv = { y = 2 }\n"]);
    assert_eq!(run.ok().stdout, "a = 1\nenv = { x = 1 y = 2 }\n");
    assert_stops(&notes(["a = 1\n", "a = 1\nenv = { x = 1 }\n", "a = 1\nenv = 2\n"]), "`env`");
    assert_stops(&notes(["a = 1\n", "a = 1\nenv = { x = 1 }\n", "a = 1\nenv = { X = 2 }\n"]), "`env.x`");
    assert_stops(&notes(["[queue]\n", "[queue]\nenv = { x = 1 }\n", "[queue]\nenv = { y = 2 }\n"]), "`queue.env`");
}

#[test]
fn a_tail_belongs_to_the_frame() {
    let run = notes(["take (a) from 'm'\n", "take () from 'm'\n", "take (a, b) from 'm'\n"]);
    assert_eq!(run.ok().stdout, "take (b) from 'm'\n");
    let run = notes(["x = 1\n", "take (a) from 'm'\nx = 1\n", "take (b) from 'm'\nx = 1\n"]);
    assert_eq!(run.ok().stdout, "take (a, b) from 'm'\nx = 1\n");
}

#[test]
fn a_frame_follows_its_entries() {
    let [base, emptied, grown] = ["<a>\n <b/>\n</a>\n", "<a/>\n", "<a>\n <b/>\n <c/>\n</a>\n"];
    assert_eq!(notes([base, emptied, grown]).ok().stdout, "<a>\n <c/>\n</a>\n");
    assert_eq!(notes([base, grown, emptied]).ok().stdout, "<a>\n <c/>\n</a>\n");
    assert_eq!(notes([emptied, base, "<a>\n <c/>\n</a>\n"]).ok().stdout, "<a>\n <b/>\n <c/>\n</a>\n");
}

#[test]
fn an_addition_keeps_its_parent() {
    let base = "[s]\na = 1\nb = 2\nc = 3\n";
    let run = notes([base, "[s]\na = 1\n[t]\nb = 2\nc = 3\n", "[s]\na = 1\nb = 2\nc = 3\nd = 4\n"]);
    assert_eq!(run.ok().stdout, "[s]\na = 1\nd = 4\n[t]\nb = 2\nc = 3\n");
    let renamed = notes([base, "[t]\na = 1\nb = 2\nc = 3\n", "[s]\na = 1\nb = 2\nc = 3\nd = 4\n"]);
    assert_eq!(renamed.code, Some(1), "{}", renamed.stdout);
}

#[test]
fn dotted_keys_collide_across_sections() {
    let base = "a = 1\nb = 2\n[s]\nc = 3\n";
    assert_stops(&notes([base, &format!("t.x = 1\n{base}"), &format!("{base}[t]\ny = 2\n")]), "`t`");
    assert_stops(&notes([base, &format!("t = 1\n{base}"), &format!("{base}[t.u]\n")]), "`t`");
    notes([base, &format!("t.x = 1\n{base}"), &format!("{base}t.x = 2\n")]).ok();
}

#[test]
fn versions_sort_by_value_and_downwards() {
    let [base, left, right, both] =
        ["", "9 = a\n", "10 = b\n", "10 = b\n9 = a\n"].map(|new| format!("[releases]\n{new}8 = c\n7 = d\n"));
    assert_eq!(notes([&base, &left, &right]).ok().stdout, both);
}

#[test]
fn optional_tokens_and_quotes_are_layout() {
    assert_eq!(notes(["a = x;\nb = 1\n", "a = \"x\"\nb = 1\n", "b = 1\n"]).ok().stdout, "b = 1\n");
}

#[test]
fn a_leaf_follows_a_new_indentation() {
    let run = notes(["g = {\n a = 1\n}\n", "g = {\n    a = 1\n}\n", "g = {\n a = 1\n b = |\n  x\n   y\n}\n"]);
    assert_eq!(run.ok().stdout, "g = {\n    a = 1\n    b = |\n     x\n      y\n}\n");
}

#[test]
fn a_leaf_merges_in_the_language_of_its_tag() {
    let texts = ["[1, 2]", "[0, 1, 2]", "[1, 2, 3]", "[0, 1, 2, 3]"].map(|code| format!("a = `json {code}`\n"));
    assert_eq!(notes([&texts[0], &texts[1], &texts[2]]).ok().stdout, texts[3]);
    let unknown = texts.map(|text| text.replace("json", "other"));
    assert_eq!(notes([&unknown[0], &unknown[1], &unknown[2]]).code, Some(1));
}

#[test]
fn several_heredocs_end_in_the_order_that_they_opened() {
    let grammar = include_str!("../formats/2/notes.pest");
    assert_eq!(check(grammar, "%ONE %TWO\nTWO\nONE\nONE\nTWO\n").code, Some(0));
    assert_eq!(check(grammar, "%ONE %TWO\nTWO\nONE\n").code, Some(1));
}

#[test]
fn a_template_falls_back_in_silence() {
    let run = |mark: &str| {
        let texts = ["1", "2", "3"].map(|value| format!("{mark}\na = {value}\n"));
        notes(texts.each_ref().map(String::as_str)).stderr
    };
    assert!(run("?").contains("syntax error") && !run("{{ x }}").contains("syntax error"));
}

#[test]
fn the_check_of_a_grammar_reports_what_does_nothing() {
    let grammar = r#"//! Language(format: 1, name: "x", root: "list")
/// NonTerminal(children: Ordered, separator: ";")
list = { pair ~ ("," ~ pair)* }
/// NonTerminal(key: ["*/name"])
pair = { name ~ "=" ~ name }
// Terminal(merge: "lines")
name = @{ ASCII_ALPHA+ }"#;
    let report = check(grammar, "a=b").ok().stdout;
    for doubt in ["x.pest:3: in rule `list`: the rule has no token `;`", "`*/name` can never", "x.pest:6: this"] {
        assert!(report.contains(doubt), "{report}");
    }
}

#[test]
fn the_rule_that_backtracks_is_named_and_a_memo_mends_it() {
    let grammar = r#"//! Language(format: 2, name: "x", root: "sum")
sum = { term ~ "+" ~ sum | term ~ "-" ~ sum | term }
/// NonTerminal(memo: false)
term = { "(" ~ sum ~ ")" | digit }
digit = @{ ASCII_DIGIT }"#;
    let sample = format!("{}1{}", "(".repeat(30), ")".repeat(30));
    let slow = check(grammar, &sample);
    assert!(slow.code == Some(1) && slow.stdout.contains("rule `term` (line 4) is parsed again"), "{}", slow.stdout);
    check(&grammar.replace("false", "true"), &sample).ok();
}

#[test]
fn nothing_passes_a_barrier() {
    let run = |left: &str, right: &str| notes(["g = { a = 1 }\n", left, right]);
    assert_eq!(run("g = { a = 1 *more }\n", "g = { a = 1 b = 2 }\n").code, Some(1));
    assert_eq!(run("g = { a = 1 *more }\n", "g = { b = 2 a = 1 }\n").ok().stdout, "g = { b = 2 a = 1 *more }\n");
}

#[test]
fn code_may_spell_a_project_with_other_punctuation() {
    let merge = |in_code: &str| {
        let sandbox = Sandbox::new();
        let call = format!("fn main() {{\n    {in_code}::total();\n}}\n");
        for (side, parameters, main) in [("base", "", ""), ("left", "rate: u32", ""), ("right", "", &call)] {
            sandbox.write(format!("{side}/core/Cargo.toml"), "[package]\nname = \"shop-core\"\n");
            sandbox.write(format!("{side}/core/src/lib.rs"), format!("pub fn total({parameters}) {{}}\n"));
            sandbox.write(format!("{side}/app/Cargo.toml"), "[package]\nname = \"app\"\n");
            sandbox.write(format!("{side}/app/src/main.rs"), main);
        }
        sandbox.pleach(&["merge", "base", "left", "right", "-o", "out"])
    };
    merge("shop_core").exits(1).says("`total`");
    merge("shopcore").exits(1).says("`total`");
    merge("shop").ok();
}
