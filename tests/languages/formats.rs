//! Files of each released format must open in every later version. Add to `tests/formats`, and
//! never edit what is there.

use std::fs;
use std::path::Path;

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

#[test]
fn names_and_modules_of_format_3_still_work() {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/toy.pest", include_str!("../formats/3/toy.pest"));
    let frozen = |path: &str| format!("{}/tests/formats/3/{path}", env!("CARGO_MANIFEST_DIR"));
    sandbox.pleach(&["grammar", "test", ".pleach/grammars/toy.pest", &frozen("toy-cases")]).ok().says("1 passed");
    let [base, left, right] = ["toy-project/base", "toy-project/left", "toy-project/right"].map(frozen);
    sandbox.pleach(&["merge", &base, &left, &right, "-o", "merged"]).exits(1).says("renamed `tax` to `vat`");
}

/// `tests/formats/2/release` holds some of the grammars of release 0.2.0, and some of its cases for each.
#[test]
fn the_grammars_of_release_2_merge_its_corpus_before_and_after_an_upgrade() {
    let (sandbox, release) = (Sandbox::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats/2/release"));
    let mut names = Vec::new();
    for path in fs::read_dir(release.join("grammars")).unwrap().map(|entry| entry.unwrap().path()) {
        sandbox.write(path.file_name().unwrap(), fs::read(&path).unwrap());
        names.push(path.file_stem().unwrap().to_str().unwrap().to_owned());
    }
    for name in names {
        let (file, corpus) = (format!("{name}.pest"), release.join("corpus").join(&name));
        let test = || sandbox.pleach(&["grammar", "test", &file, corpus.to_str().unwrap()]).ok().says(" 0 failed");
        let old = sandbox.read(&file);
        test();
        sandbox.pleach(&["grammar", "upgrade", &file]).ok();
        test();
        let new = sandbox.read(&file);
        let is_annotation = |line: &&str| line.starts_with("///") || line.starts_with("//!");
        assert!(new.contains("format: 3"), "{new}");
        assert!(new.lines().filter(|it| !is_annotation(it)).eq(old.lines().filter(|it| !is_annotation(it))));
        assert_eq!(new.lines().find(|line| line.len() > 120 && !old.contains(line)), None);
    }
}
