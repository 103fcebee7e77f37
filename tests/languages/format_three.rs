//! Format 3 of grammars, through the frozen files in `tests/formats/3`, and the command that upgrades to it.

use crate::common::{Run, Sandbox};
use crate::merge;

const DIALECT: &str = "//! Language(format: 3, name: \"dialect\", extends: \"plan\", files: [\"*.x\"])\n";

fn project(dialect: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/words.pest", include_str!("../formats/3/words.pest"));
    sandbox.write(".pleach/grammars/plan.pest", include_str!("../formats/3/plan.pest"));
    sandbox.write(".pleach/grammars/dialect.pest", format!("{DIALECT}{dialect}"));
    sandbox
}

/// Both sides add an entry where `…` stands.
fn both_add(dialect: &str, text: &str, left: &str, right: &str) -> Run {
    let [base, left, right] = ["", left, right].map(|new| text.replace('…', new));
    merge(&project(dialect), "a.x", [&base, &left, &right], &[])
}

#[test]
fn a_grammar_of_format_3_still_works() {
    let unites = |text: &str, left, right, both| {
        assert_eq!(both_add("", text, left, right).ok().stdout, text.replace('…', both))
    };
    unites("a = 1\nb = 2\n…z = 3\n", "y = 1\n", "c = 1\n", "c = 1\ny = 1\n");
    unites("…a = 1\n", "take (a, b) from 'm'\n", "take (a, c) from 'm'\n", "take (a, b, c) from 'm'\n");
    unites("a = 1\n…", "s { x = 1 }\n", "s { y = 2 }\n", "s { x = 1 y = 2 }\n");
    unites("releases {\n…v8 = 'b'\nv7 = 'a'\n}\n", "v9 = 'c'\n", "v10 = 'd'\n", "v10 = 'd'\nv9 = 'c'\n");
    for (left, right) in [("b = 1\n", "B = 2\n"), ("*more\n", "b = 1\n"), ("task a []\n", "task b []\n")] {
        both_add("", "a = 1\n…", left, right).exits(1);
    }
    let texts = ["[1, 2]", "[0, 1, 2]", "[1, 2, 3]"].map(|list| format!("a = `{list}`\n"));
    let run = merge(&project(""), "PLAN", texts.each_ref().map(String::as_str), &[]);
    assert_eq!(run.ok().stdout, "a = `[0, 1, 2, 3]`\n");
}

#[test]
fn a_change_replaces_one_field_and_keeps_the_others() {
    let run = |dialect, left, right| both_add(dialect, "a = 1\nb = 2\n…z = 3\n", left, right);
    let unsorted = r#"//! Change(rule: "setting", sorted: None)"#;
    assert!(run(unsorted, "y = 1\n", "c = 1\n").ok().stdout.contains("y = 1\nc = 1\n"));
    run(unsorted, "c = 1\n", "C = 2\n").exits(1);
    let [tasks, settings] = [["task a []\n", "task b []\n"], ["y = 1\n", "c = 1\n"]];
    let replaced = r#"//! Change(rule: "file", keep_order: ["setting"])"#;
    run(replaced, tasks[0], tasks[1]).ok();
    run(replaced, settings[0], settings[1]).exits(1);
    let added = r#"//! Change(rule: "file", keep_order: [INHERITED, "setting"])"#;
    run(added, tasks[0], tasks[1]).exits(1);
    run(added, settings[0], settings[1]).exits(1);
}

#[test]
fn an_extension_may_use_and_replace_inherited_presets() {
    let run = |dialect: &str| both_add(dialect, "s {\na = 1\n…}\n", "*more\n", "b = 1\n");
    run("").exits(1);
    run(r#"//! Preset(name: "list", children: Members)"#).ok();
    let own = "/// NonTerminal(presets: [\"group\"], frame: [\"name\"]…)\nsection = { INHERITED }";
    run(&own.replace('…', "")).exits(1);
    run(&own.replace('…', ", barriers: []")).ok();
}

#[test]
fn mistakes_name_their_file_and_line() {
    for (dialect, message) in [
        (
            "/// NonTerminal(presets: [\"nmed\"])\nx = { word }",
            "2: in rule `x`: there is no preset `nmed`; did you mean",
        ),
        ("//! Preset(name: \"p\",\n//! sortd: ByKey)", "3: `sortd` is not known here; did you mean `sorted`?"),
        ("//! Preset(key: [])", "2: missing field `name`"),
        ("//! Chnage(rule: \"file\")", "2: `Chnage` is not known here; did you mean `Change`?"),
        ("//! Change(rule: \"fil\")", "2: there is no rule `fil`; did you mean `file`?"),
        ("//! Change(rule: \"setting\", key: None)", "2: in rule `setting`: `namespace: \"entry\"` needs a `key`"),
        (
            "//! Change(rule: \"setting\",\n//! sorted: true)",
            "3: in rule `setting`: `true` is not known here; write one of",
        ),
        ("//! Change(rule: \"file\", unite: true, unite: false)", "2: `unite` is given twice"),
        ("//! Change(rule: \"file\" unite: true)", "2: expected `,` or a closing bracket, found `u`"),
        ("//! Place(rule: \"file\", unite: true)", "2: a place needs a selector in `at`"),
        ("//! Place(at: [\"a\"], unite: true)", "2: the field `rule` is missing"),
        ("//! Place(at: [\"a\"], rule: \"import\", separator: \";\")", "2: `separator: \";\"` needs a rule's own"),
        ("/// NonTerminal(head: [\"word\"])\nx = { word }", "2: in rule `x`: `head` is not known here"),
        (&format!("//! Change(rule: \"file\", key: {})", "[".repeat(10_000)), "2: parentheses nest deeper than 64"),
    ] {
        let run = project(dialect).pleach(&["grammar", "check", ".pleach/grammars/dialect.pest"]);
        run.exits(2).says(&format!("dialect.pest:{message}"));
    }
    project("").pleach(&["grammar", "check", ".pleach/grammars/words.pest"]).exits(2).says("`root` is missing");
}

#[test]
fn presets_that_name_each_other_end() {
    let circle = r#"//! Preset(name: "named", presets: ["other"], key: ["name"])
//! Preset(name: "other", presets: ["named"])"#;
    both_add(circle, "a = 1\n…", "b = 1\n", "c = 1\n").ok();
}

#[test]
fn upgrade_rewrites_annotations_and_keeps_all_else() {
    let old = r#"//! Prose stays.
//! Language(format: 1, name: "kv", extensions: ["kv"], file_names: ["[kv]"], interpreters: ["kv"], root: "file")
//! Example(this only looks like an annotation)

/// So does this.
/// NonTerminal(
///     children: Unordered, // and this
///     head: ["name"],
/// )
file = { SOI ~ name ~ pair* ~ EOI } // and this
/// NonTerminal(key: ["name"], sorted: true, by_version: true, lookahead: (depth: 2, similarity: 0.5))
pair = { name ~ "=" ~ name } /// Terminal(quotes: Some(["'"]), escapes: true)
name = @{ ASCII_ALPHA+ }
/// Terminal( merge: "lines" )
other = @{ ANY }
"#;
    let new = r##"//! Prose stays.
//! Language(format: 3, name: "kv", files: ["*.kv", "\\[kv]", "#!kv"], root: "file")
// Example(this only looks like an annotation)

/// So does this.
/// // and this
/// NonTerminal(children: Members, frame: ["name"])
file = { SOI ~ name ~ pair* ~ EOI } // and this
/// NonTerminal(key: ["name"], lookahead: 2, sorted: ByVersion)
pair = { name ~ "=" ~ name } /// Terminal(spelled: Unescaped, delimiters: Quotes(["'"]))
name = @{ ASCII_ALPHA+ }
/// Terminal( merge: "lines" )
other = @{ ANY }
"##;
    for line_end in ["\n", "\r\n"] {
        let sandbox = Sandbox::new();
        sandbox.write("kv.pest", old.replace('\n', line_end));
        for _ in 0..2 {
            sandbox.pleach(&["grammar", "upgrade", "kv.pest"]).ok();
            assert_eq!(sandbox.read("kv.pest"), new.replace('\n', line_end));
        }
    }
}

#[test]
fn upgrade_leaves_a_broken_grammar_as_it_is() {
    let (sandbox, source) = (Sandbox::new(), crate::grammar("kv", "Terminal(\n/// exact: \"yes\")"));
    sandbox.write("kv.pest", &source);
    sandbox.pleach(&["grammar", "upgrade", "kv.pest"]).exits(2).says("kv.pest:8: in rule `value`: invalid type");
    assert_eq!(sandbox.read("kv.pest"), source);
}
