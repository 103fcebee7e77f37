//! Files of each released format must open in every later version. Add to `tests/formats`, and
//! never edit what is there.

use crate::common::Sandbox;

#[test]
fn a_grammar_and_handlers_of_format_1_still_work() {
    let sandbox = Sandbox::new().at(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/1"));
    sandbox.pleach(&["grammar", "check", "every-field.pest", "cases"]).ok();
    sandbox.pleach(&["grammar", "test", "every-field.pest", "cases"]).ok().says("2 passed");
}

#[test]
fn contracts_contexts_spellings_and_columns_of_format_1_still_work() {
    let sandbox = Sandbox::new().at(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/1"));
    sandbox.pleach(&["grammar", "check", "contracts.pest", "contract-cases/columns"]).ok();
    sandbox.pleach(&["grammar", "test", "contracts.pest", "contract-cases"]).ok().says("2 passed");
}

#[test]
fn settings_of_format_1_still_work() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/config.toml", include_str!("../formats/1/config.toml"));
    sandbox.write(".pleach/grammars/kv.pest", crate::grammar("kv", "Terminal(merge: \"semver\")"));
    let merge = |path, texts| crate::merge(&sandbox, "file", texts, &["--path", path]);
    let raised = ["a=1.0;\n", "a=1.1;\n", "a=1.2;\n"];
    assert_eq!(merge("a.kv", raised).ok().stdout, raised[2]);
    assert_eq!(merge("release/a.kv", raised).ok().stdout, raised[1]);
    merge("generated/a.kv", raised).exits(1);
    assert_eq!(merge("etc/app/rc", ["[1, 2, 3]", "[0, 2, 3]", "[1, 2, 4]"]).ok().stdout, "[0, 2, 4]");
}
