//! Where grammars and handlers are found, and which one a file gets.

use crate::common::Sandbox;
use crate::{BOTH_ADD, UNITED, grammar, handler, merge};

const BOTH_EDIT: [&str; 3] = ["a=1;\n", "a=2;\n", "a=3;\n"];

fn user(sandbox: &Sandbox) -> Sandbox {
    sandbox.at(sandbox.home().join(".config/pleach"))
}

/// A handler that shows in the conflict that it was the one used.
fn signed(name: &str) -> String {
    handler(&format!("Refuse(reason: \"signed by {name}\")"))
}

#[test]
fn a_flag_names_a_grammar_whatever_the_file_is_called() {
    let sandbox = Sandbox::new();
    sandbox.write("kv.pest", grammar("kv", ""));
    merge(&sandbox, "a.kv", BOTH_ADD, &[]).exits(1).says("no language is known");
    assert_eq!(merge(&sandbox, "a.json", BOTH_ADD, &["--grammar", "kv.pest"]).ok().stdout, UNITED);
    merge(&sandbox, "a.kv", BOTH_ADD, &["--grammar", "none.pest"]).exits(2).says("none.pest");
}

#[test]
fn a_project_grammar_is_found_from_below_and_from_outside() {
    let sandbox = Sandbox::new();
    sandbox.write("project/.pleach/grammars/any-name.pest", grammar("kv", ""));
    assert_eq!(merge(&sandbox.at("project/deep/down"), "a.kv", BOTH_ADD, &[]).ok().stdout, UNITED);
    assert_eq!(merge(&sandbox, "a.tmp", BOTH_ADD, &["--path", "project/a.kv"]).ok().stdout, UNITED);
}

#[test]
fn the_search_stops_at_the_top_of_the_repository() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/kv.pest", grammar("kv", ""));
    sandbox.write("inner/.git", "");
    merge(&sandbox.at("inner"), "a.kv", BOTH_ADD, &[]).exits(1).says("no language is known");
}

#[test]
fn the_users_grammars_serve_everywhere() {
    let sandbox = Sandbox::new();
    user(&sandbox).write("grammars/kv.pest", grammar("kv", ""));
    merge(&sandbox, "a.kv", BOTH_ADD, &[]).ok();
    merge(&sandbox.with("XDG_CONFIG_HOME", ""), "a.kv", BOTH_ADD, &[]).ok();
    merge(&sandbox.with("XDG_CONFIG_HOME", sandbox.path("elsewhere")), "a.kv", BOTH_ADD, &[]).exits(1);
}

#[test]
fn the_nearest_grammar_wins_and_replaces_a_built_in() {
    let sandbox = Sandbox::new();
    let inner = sandbox.at("inner");
    merge(&inner, "a.json", BOTH_EDIT, &[]).exits(1).says("syntax error");
    let homes = [("user", user(&sandbox)), ("outer", sandbox.at(".pleach")), ("inner", inner.at(".pleach"))];
    for (name, home) in homes {
        home.write("grammars/json.pest", grammar("json", &format!("Terminal(merge: \"{name}\")")));
        home.write(format!("handlers/{name}.ron"), signed(name));
        merge(&inner, "a.json", BOTH_EDIT, &[]).exits(1).says(&format!("signed by {name}"));
    }
    sandbox.write("kit/flag.pest", grammar("json", "Terminal(merge: \"flag\")"));
    sandbox.write("kit/handlers/flag.ron", signed("flag"));
    merge(&inner, "a.json", BOTH_EDIT, &["--grammar", "../kit/flag.pest"]).exits(1).says("signed by flag");
}

#[test]
fn the_nearest_handler_wins_wherever_the_grammar_lies() {
    let sandbox = Sandbox::new();
    user(&sandbox).write("grammars/kv.pest", grammar("kv", "Terminal(merge: \"mine\")"));
    user(&sandbox).write("handlers/mine.ron", signed("user"));
    merge(&sandbox, "a.kv", BOTH_EDIT, &[]).says("signed by user");
    sandbox.write(".pleach/handlers/mine.ron", signed("project"));
    merge(&sandbox, "a.kv", BOTH_EDIT, &[]).says("signed by project");
    user(&sandbox).write("handlers/mine.ron", "broken");
    merge(&sandbox, "a.kv", BOTH_EDIT, &[]).says("signed by project");
}

#[test]
fn a_handler_replaces_one_that_a_built_in_grammar_names() {
    let sandbox = Sandbox::new();
    let texts = ["// one, so; and two\n1\n", "// 1, so; and two\n1\n", "// one, so; and 2\n1\n"];
    assert_eq!(merge(&sandbox, "a.json", texts, &[]).ok().stdout, "// 1, so; and 2\n1\n");
    sandbox.write(".pleach/handlers/comment.ron", handler("Lines"));
    merge(&sandbox, "a.json", texts, &[]).exits(1);
}

#[test]
fn a_handler_replaces_one_that_a_dialect_inherits() {
    let sandbox = Sandbox::new();
    let dialect = "//! Language(format: 2, name: \"own\", extends: \"typescript\", extensions: [\"own\"])\n";
    sandbox.write(".pleach/grammars/own.pest", dialect);
    let texts = ["public", "public static", "public readonly"].map(|it| format!("class A {{\n  {it} a = 1;\n}}\n"));
    let merge = |file: &str| merge(&sandbox, file, texts.each_ref().map(String::as_str), &[]);
    let files = ["a.ts", "a.tsx", "a.own"];
    for file in files {
        assert!(merge(file).ok().stdout.contains("public static readonly a"));
    }
    sandbox.write(".pleach/handlers/typescript-modifiers.ron", signed("project"));
    for file in files {
        merge(file).exits(1).says("signed by project");
    }
}

#[test]
fn only_what_is_needed_is_loaded() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/kv.pest", grammar("kv", ""));
    sandbox.write(".pleach/grammars/other.pest", grammar("other", "Terminal(nonsense)"));
    sandbox.write(".pleach/grammars/junk.pest", [0xFF, 0, 1]);
    sandbox.write(".pleach/handlers/unused.ron", "nonsense");
    assert!(!merge(&sandbox, "a.kv", BOTH_ADD, &[]).ok().stderr.contains("pleach:"));
}

#[test]
fn the_language_comes_from_the_flag_then_the_name_the_extension_and_the_shebang() {
    let sandbox = Sandbox::new();
    let claims =
        [("flag", ""), ("name", "file_names: [\"rc.ext\"],"), ("ext", ""), ("bang", "interpreters: [\"kvsh\"],")];
    for (name, claim) in claims {
        let source = grammar(name, "").replace("root:", &format!("{claim} root:"));
        sandbox.write(format!(".pleach/grammars/{name}.pest"), source);
    }
    let chosen = |file: &str, first_line: &str, flags: &[&str]| {
        let texts = BOTH_ADD.map(|text| format!("{first_line}\n{text}"));
        let run = merge(&sandbox, file, texts.each_ref().map(String::as_str), &[flags, &["--json"]].concat());
        serde_json::from_str::<serde_json::Value>(&run.stderr).unwrap()["language"].clone()
    };
    assert_eq!(chosen("rc.ext", "#!/bin/kvsh", &["--language", "flag"]), "flag");
    assert_eq!(chosen("rc.ext", "#!/bin/kvsh", &[]), "name");
    assert_eq!(chosen("a.EXT", "#!/bin/kvsh", &[]), "ext");
    assert_eq!(chosen("script", "#!/bin/kvsh", &[]), "bang");
    assert_eq!(chosen("script", "#!/usr/bin/env -S A=1 kvsh2.1 -x", &[]), "bang");
    assert!(chosen("script", "#!/bin/kvshell", &[]).is_null());
    merge(&sandbox, "a", BOTH_ADD, &["--language", "flog"]).exits(2).says("did you mean `flag`?");
}
