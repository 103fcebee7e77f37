//! Each handler strategy, and handlers written in Rust.

use pleach::{Handler, Handlers, Language, Options, Sides};

use crate::common::{Run, Sandbox};
use crate::{grammar, handler, merge};

fn merge_by(source: &str, strategy: &str, values: [&str; 3]) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/kv.pest", source);
    sandbox.write(".pleach/handlers/mine.ron", handler(strategy));
    let texts = values.map(|value| format!("a={value};\n"));
    merge(&sandbox, "a.kv", texts.each_ref().map(String::as_str), &[])
}

fn leaf(strategy: &str, values: [&str; 3]) -> Run {
    merge_by(&grammar("kv", "Terminal(merge: \"mine\")"), strategy, values)
}

fn list(strategy: &str, values: [&str; 3]) -> Run {
    let source = grammar("kv", "NonTerminal(children: Unordered, separator: \",\", merge: \"mine\")");
    let rules = "{ word ~ (\",\" ~ word)* }\nword = @{ ASCII_ALPHA+ }";
    merge_by(&source.replace("@{ (!\";\" ~ ANY)+ }", rules), strategy, values)
}

#[track_caller]
fn assert_gives(run: Run, value: &str) {
    assert_eq!(run.ok().stdout, format!("a={value};\n"));
}

#[test]
fn a_set_on_a_leaf_unites_and_honours_deletions() {
    assert_gives(leaf("Set()", ["z y", "z y x", "y w"]), "y x w");
    assert_gives(leaf("Set(separator: ',')", ["a, m", "a, m, z", "a, b, m"]), "a, b, m, z");
    assert_gives(leaf("Set(separator: ':')", ["b", "b:c", "a:b:c"]), "a:b:c");
    assert_gives(leaf(r#"Set(order: ["r", "w", "x"])"#, ["r", "r x", "r w"]), "r w x");
}

#[test]
fn a_set_on_a_list_unites_and_honours_deletions() {
    assert_gives(list("Set()", ["z, y", "z, y, x", "y, w"]), "y, x, w");
    assert_gives(list(r#"Set(order: ["r", "w", "x"])"#, ["r", "r, x", "r, w"]), "r, w, x");
}

#[test]
fn a_set_refuses_two_choices_from_an_exclusive_group() {
    let strategy = r#"Set(exclusive: [["on", "off"]], separator: ',')"#;
    for merge in [leaf, list] {
        merge(strategy, ["log", "on, log", "log, off"]).exits(1).says("left chose `on`, right chose `off`");
        assert_gives(merge(strategy, ["on, log", "off, log", "on, log, tls"]), "off, log, tls");
    }
}

#[test]
fn words_merge_edits_within_a_line_and_lines_do_not() {
    let apart = ["one two three", "1 two three", "one two 3"];
    assert_gives(leaf("Words", apart), "1 two 3");
    leaf("Words", ["one two three", "one 2 three", "one II three"]).exits(1);
    leaf("Lines", apart).exits(1);
    assert_gives(leaf("Lines", ["one\ntwo\nthree", "1\ntwo\nthree", "one\ntwo\n3"]), "1\ntwo\n3");
}

#[test]
fn refuse_stops_two_edits_and_lets_one_pass() {
    let strategy = "Refuse(reason: \"run the generator again\")";
    leaf(strategy, ["one two three", "1 two three", "one two 3"]).exits(1).says("run the generator again");
    assert_gives(leaf(strategy, ["1", "2", "1"]), "2");
}

#[test]
fn higher_version_needs_no_setting() {
    higher_version(&["--no-check"]);
}

#[test]
fn a_program_adds_a_handler_in_rust() {
    let mut options = Options::default();
    options.check = false;
    counter(&options);
}

#[test]
fn the_safety_check_accepts_what_a_handler_made() {
    higher_version(&[]);
    counter(&Options::default());
}

fn higher_version(flags: &[&str]) {
    let sandbox = Sandbox::new();
    let versions = |numbers: [&str; 3]| {
        let texts = numbers.map(|number| format!("{{\"zod\": \"{number}\"}}\n"));
        merge(&sandbox, "versions.json", texts.each_ref().map(String::as_str), flags)
    };
    let raised = ["^1.2.0", "^1.9.0", "^1.10.0"];
    versions(raised).exits(1);
    let source = sandbox.pleach(&["grammar", "show", "json"]).ok().stdout;
    let source = source.replace("\nstring =", "\n/// Terminal(merge: \"higher-version\")\nstring =");
    sandbox.write(".pleach/grammars/json.pest", source);
    assert_eq!(versions(raised).ok().stdout, "{\"zod\": \"^1.10.0\"}\n");
    versions(["1.2.0", "1.1.0", "1.3.0"]).exits(1).says("lowered the version");
    versions(["^1.2.0", "~1.3.0", "^1.4.0"]).exits(1).says("more than the version number");
    versions(["10.0.0.1", "10.0.0.2", "10.0.0.3"]).exits(1).says("not a version number");
    versions(["db 10.0.0.1:80", "db 10.0.0.2:80", "db 10.0.1.1:80"]).exits(1).says("not a version number");
    versions(["stable", "next", "latest"]).exits(1).says("not a version number");
}

/// Adds up what both sides added to a number.
struct Counter;

impl Handler for Counter {
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
        let number = |text| String::from_utf8_lossy(text).parse::<i64>().map_err(|_| "this is no count".to_owned());
        Ok((number(texts.left)? + number(texts.right)? - number(texts.base)?).to_string().into_bytes())
    }
}

fn counter(options: &Options) {
    let source = grammar("kv", "Terminal(merge: \"counter\")");
    let mut handlers = Handlers::default();
    let error = Language::from_grammar(&source, "kv.pest", &handlers).err().unwrap();
    assert_eq!((error.file.as_str(), error.rule.as_deref()), ("kv.pest", Some("value")));

    handlers.insert("counter", Counter);
    let language = Language::from_grammar(&source, "kv.pest", &handlers).unwrap();
    let merge = |right| {
        let versions = Sides::new("a=10;", "a=12;", right).map(str::as_bytes);
        pleach::merge(versions, Some(&language), options).unwrap()
    };
    assert_eq!(merge("a=15;").text, b"a=17;");
    assert!(merge("a=many;").conflicts[0].cause.contains("this is no count"));
}
