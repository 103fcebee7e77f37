//! `pleach solve` on files that git converts on their way to the work tree.

use std::fs;

use crate::common::Sandbox;
use crate::history::{FILE, Versions, both_add, two_conflicts, united};

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn with_attributes(attributes: &str) -> Sandbox {
    let repository = Sandbox::repository();
    repository.write(".gitattributes", format!("*.java {attributes}\n"));
    repository
}

/// The index holds `stored`, and the work tree just what git would check out.
#[track_caller]
fn assert_solved(repository: &Sandbox, stored: &str) {
    assert_eq!(repository.git(&["show", ":Stack.java"]).stdout, stored);
    let written = fs::read(repository.path(FILE)).unwrap();
    fs::remove_file(repository.path(FILE)).unwrap();
    repository.git(&["checkout", "--", FILE]).ok();
    assert_eq!(written, fs::read(repository.path(FILE)).unwrap());
}

/// Solves, reopens and chooses, in files that `saved` makes of what git stores.
fn assert_all_work(repository: impl Fn() -> Sandbox, stored: fn(&str) -> String, saved: fn(&str) -> Vec<u8>) {
    let stopped = |versions: Versions| repository().diverge(FILE, versions.map(|it| saved(&stored(&it)))).stopped();
    let repository = stopped(both_add());
    let by_git = fs::read(repository.path(FILE)).unwrap();
    repository.pleach(&["solve"]).ok();
    assert_solved(&repository, &stored(&united()));
    repository.pleach(&["solve", "--reopen", FILE]).ok();
    assert_eq!(fs::read(repository.path(FILE)).unwrap(), by_git);

    let repository = stopped(two_conflicts());
    repository.pleach(&["solve", "--take", "theirs", FILE]).ok().says("settled 2 conflicts");
    assert_solved(&repository, &stored(&two_conflicts()[2]));
}

#[test]
fn a_working_tree_encoding() {
    assert_all_work(|| with_attributes("working-tree-encoding=UTF-16LE"), str::to_owned, utf16);
    let marked = |text: &str| utf16(&format!("\u{feff}{text}"));
    assert_all_work(|| with_attributes("working-tree-encoding=UTF-16"), str::to_owned, marked);
}

#[test]
fn an_expanded_id_is_no_conflict() {
    assert_all_work(|| with_attributes("ident"), |text| format!("// $Id$\n{text}"), |text| text.into());
}

#[test]
fn a_filter() {
    let repository = || {
        let repository = with_attributes("filter=case");
        for (key, command) in [("filter.case.clean", "tr A-Za-z a-zA-Z"), ("filter.case.smudge", "tr A-Za-z a-zA-Z")] {
            repository.git(&["config", key, command]).ok();
        }
        repository
    };
    let swapped = |text: &str| text.bytes().map(|it| if it.is_ascii_alphabetic() { it ^ 0x20 } else { it }).collect();
    assert_all_work(repository, str::to_owned, swapped);
}

#[test]
fn line_ends() {
    assert_all_work(|| with_attributes("text eol=crlf"), str::to_owned, |text| text.replace('\n', "\r\n").into());
    assert_all_work(|| with_attributes("-text"), |text| text.replace('\n', "\r\n"), |text| text.into());
}
