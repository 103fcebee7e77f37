//! Any three texts merge without a panic, and with a result that can be trusted. The input is
//! `PATH§BASE§LEFT§RIGHT`, where the path tells the language.

#![no_main]

mod common;

use std::path::Path;

use pleach::{ConflictKind, Language, Merged, Mode, Options, Severity, Sides};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [path, base, left, right] = common::parts(input);
    let Some(language) = Language::for_path(Path::new(&*String::from_utf8_lossy(path))) else { return };
    let mut options = Options::default();
    options.modes = vec![[Mode::Auto, Mode::Structured, Mode::Semistructured][input.len() % 3]];
    let versions = Sides::new(base, left, right);
    let Ok(merged) = pleach::merge(versions, Some(&language), &options) else { return };
    common::assert_no_panic(&merged);
    if input.len() % 4 == 0 {
        let again = pleach::merge(versions, Some(&language), &options).expect("it merged before");
        assert_eq!(again.text, merged.text, "one input gave two results");
    }
    // Other encodings and line ends would need decoding here.
    let is_plain = |text: &&[u8]| text.iter().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~'));
    if [base, left, right].iter().all(is_plain) {
        assert_conflicts_are_marked(&merged);
        assert_new_words_stay(versions, &merged);
        assert_clean_trees_parse(versions, &merged, &language, &options);
    }
});

fn assert_conflicts_are_marked(merged: &Merged) {
    for conflict in &merged.conflicts {
        let line = merged.text.split(|&byte| byte == b'\n').nth(conflict.line - 1);
        assert!(line.is_some_and(|line| line.starts_with(b"<<<<<<< left")), "no marker for {conflict:?}");
    }
}

/// Only a handler may choose between what the sides wrote, and only an import may be left out.
fn assert_new_words_stay(versions: Sides<&[u8]>, merged: &Merged) {
    if merged.resolutions.iter().any(|it| matches!(it.rule, "handler" | "import-goes")) {
        return;
    }
    let [base, left, right, result] = [versions.base, versions.left, versions.right, &merged.text]
        .map(|text| String::from_utf8_lossy(text).to_ascii_lowercase());
    for word in [&left, &right].into_iter().flat_map(|text| text.split(|c: char| !c.is_ascii_alphabetic())) {
        assert!(base.contains(word) || result.contains(word), "`{word}` is lost");
    }
}

fn assert_clean_trees_parse(versions: Sides<&[u8]>, merged: &Merged, language: &Language, options: &Options) {
    if merged.is_clean() && merged.mode != Mode::Line && merged.warnings.is_empty() {
        let findings = pleach::check(versions, &merged.text, language, options).unwrap_or_default();
        let broken = findings.iter().find(|it| it.kind == ConflictKind::Syntax && it.severity == Severity::Stop);
        assert_eq!(broken, None);
    }
}
