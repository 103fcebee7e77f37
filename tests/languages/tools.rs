//! `pleach languages` and `pleach grammar`.

use std::fs;
use std::path::Path;

use crate::common::Sandbox;
use crate::{BOTH_ADD, UNITED, grammar, merge};

#[test]
fn languages_says_where_each_comes_from() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/json.pest", grammar("json", ""));
    sandbox.write(".pleach/grammars/bad.pest", grammar("bad", "Terminal(eror: true)"));
    sandbox.write(sandbox.home().join(".config/pleach/grammars/kv.pest"), grammar("kv", ""));
    let listing = sandbox.pleach(&["languages"]).ok().stdout.replace('\\', "/");
    let origins = [
        ("java", "built in"),
        ("json", ".pleach/grammars/json.pest"),
        ("kv", ".config/pleach/grammars/kv.pest"),
        ("bad", "bad.pest:7: in rule `value`"),
    ];
    for (name, origin) in origins {
        let rows: Vec<_> = listing.lines().filter(|row| row.starts_with(&format!("{name} "))).collect();
        assert!(matches!(rows[..], [row] if row.contains(origin) && row.contains(&format!("*.{name}"))), "{listing}");
    }
    assert!(listing.lines().any(|row| row.starts_with("java ") && row.len() <= 80), "{listing}");
}

#[test]
fn a_new_grammar_works_at_once() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/conf.pest", sandbox.pleach(&["grammar", "new", "conf"]).ok().stdout);
    assert_eq!(merge(&sandbox, "a.conf", BOTH_ADD, &[]).ok().stdout, UNITED);
    sandbox.pleach(&["grammar", "new", "a\"b"]).exits(2).says("cannot name a language");
}

#[test]
fn show_prints_each_built_in_and_the_copy_passes_its_corpus() {
    let (sandbox, package) = (Sandbox::new(), Path::new(env!("CARGO_MANIFEST_DIR")));
    let files = |folder| fs::read_dir(package.join(folder)).unwrap().map(|entry| entry.unwrap().path());
    for path in files("grammars").chain(files("grammars/parts")).filter(|path| path.is_file()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let source = sandbox.pleach(&["grammar", "show", name]).ok().stdout;
        assert_eq!(source, fs::read_to_string(&path).unwrap());
        // Lock files are never merged by trees, and `lock_files.rs` has their cases.
        if source.contains("derived:") || path.parent().unwrap().ends_with("parts") {
            continue;
        }
        sandbox.write("copy.pest", source);
        sandbox.pleach(&["grammar", "check", "copy.pest"]).ok().says("no mistake");
        sandbox.pleach(&["grammar", "test", "copy.pest", package.join("corpus").join(name).to_str().unwrap()]).ok();
    }
    sandbox.pleach(&["grammar", "show", "jsno"]).exits(2).says("did you mean `json`?");
}

#[test]
fn check_reports_failures_and_colliding_keys() {
    let sandbox = Sandbox::new();
    sandbox.write("kv.pest", grammar("kv", ""));
    sandbox.write("samples/good.kv", "\u{FEFF}a=1;\n");
    sandbox.write("samples/other.txt", "not of the language");
    sandbox.pleach(&["grammar", "check", "kv.pest"]).ok().says("6 rules, and no mistake");
    sandbox.pleach(&["grammar", "check", "kv.pest", "samples"]).ok().says("1 of 1 files");
    sandbox.write("samples/below/twice.kv", "a=1;\na=2;\n");
    sandbox.write("samples/colon.kv", "a=1;\nb: 2;\n");
    sandbox.write("samples/colon-too.kv", "c: 3;\n");
    let run = sandbox.pleach(&["grammar", "check", "kv.pest", "samples"]).exits(1).says("2 of 4 files").says("(50%)");
    run.says("2  at `:`").says("colon.kv:2:2: b: 2;").says("keys collide").says("twice.kv:2:1: a=2;");
    sandbox.write("none/a.txt", "");
    sandbox.pleach(&["grammar", "check", "kv.pest", "none"]).exits(2).says("holds no file of the language `kv`");
}

#[test]
fn check_reports_files_that_parse_slowly() {
    let sandbox = Sandbox::new();
    let slow = r#""(" ~ value ~ ")" ~ "!" | "(" ~ value ~ ")" | ASCII_DIGIT"#;
    sandbox.write("kv.pest", grammar("kv", "").replace("(!\";\" ~ ANY)+", slow));
    sandbox.write("deep.kv", format!("a={}1{};\n", "(".repeat(12), ")".repeat(12)));
    sandbox.pleach(&["grammar", "check", "kv.pest", "deep.kv"]).ok().says("parse slowly").says("deep.kv: ");
}

#[test]
fn test_shows_how_each_case_fails() {
    let sandbox = Sandbox::new();
    sandbox.write("kv.pest", grammar("kv", ""));
    let case = |name: &str, texts: [&str; 3], verdict: &str, content: &str| {
        for (side, text) in ["base.kv", "left.kv", "right.kv"].into_iter().zip(texts).chain([(verdict, content)]) {
            sandbox.write(format!("cases/{name}/{side}"), text);
        }
    };
    case("unites", BOTH_ADD, "expected.kv", UNITED);
    case("stops", ["a=1;", "a=2;", "a=3;"], "conflict", "");
    sandbox.pleach(&["grammar", "test", "kv.pest", "cases"]).ok().says("2 passed, 0 failed");
    case("differs", BOTH_ADD, "expected.kv", "a=1;\nb=2;\nc=4;\n");
    case("goes-on", BOTH_ADD, "conflict", "");
    case("undecided", BOTH_ADD, "why", "");
    let run = sandbox.pleach(&["grammar", "test", "kv.pest", "cases"]).exits(1).says("2 passed, 3 failed");
    run.says("-c=4;\n+c=3;").says("goes-on: merged, but must conflict").says("undecided: there is neither");
    sandbox.at("empty").pleach(&["grammar", "test", "../kv.pest", "."]).exits(2);
}

#[test]
fn resolve_shows_what_each_use_refers_to() {
    let sandbox = Sandbox::new();
    sandbox.write("org/shop/Session.java", "package org.shop;\n\nclass Session {}\n");
    let cluster = "package org.shop;\n\nclass Cluster {\n    private Session session;\n\n    void stop() {\n        \
                   session.shutdown();\n    }\n}\n";
    sandbox.write("org/shop/Cluster.java", cluster);
    let shown = sandbox.pleach(&["parse", "org/shop/Cluster.java", "--resolve"]).ok().stdout.replace('\\', "/");
    assert_eq!(shown.lines().count(), 4, "{shown}");
    assert!(include_str!("../../docs/name-annotations.md").replace("\r\n", "\n").contains(&shown), "{shown}");
}
