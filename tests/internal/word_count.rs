//! The count of words guards against a bug in the merge of trees, so only a result that was tampered with shows it.

use crate::check::{self, Intent, Method, Provenance};
use crate::document::Fault;
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::text::line_merge::Alignment;
use crate::tree::inputs::Inputs;
use crate::{Language, Options, Sides};

/// A list with one word to a line.
fn list(words: &str) -> Vec<u8> {
    let entries: Vec<String> = words.split(' ').map(|word| format!("  \"{word}\"")).collect();
    format!("[\n{}\n]\n", entries.join(",\n")).into_bytes()
}

/// What the count says of `result` as a merge of base, left and right.
fn faults([base, left, right]: [&str; 3], result: &str, method: Method<'_>) -> Vec<String> {
    let (versions, result) = (Sides::new(base, left, right).map(list), list(result));
    let language = Language::for_path("list.json".as_ref()).unwrap();
    let alignment = Alignment::of_lines(versions.bytes(), Options::default().algorithm);
    let work = || {
        let result = Provenance::by_comparison(&result, versions.bytes());
        let findings = check::check(&Inputs::new(&language, &alignment), &result, method).ok().unwrap();
        let told = findings.into_iter().filter_map(|finding| match finding.fault {
            Fault::LostWord(word) => Some(format!("lost {}", word.escape_ascii())),
            Fault::InventedWord(word) => Some(format!("invented {}", word.escape_ascii())),
            _ => None,
        });
        told.collect()
    };
    on_large_stack(Budget::UNLIMITED, work).unwrap()
}

fn by_trees(versions: [&str; 3], result: &str) -> Vec<String> {
    faults(versions, result, Method::Trees(Intent::default()))
}

const BOTH_ADD: [&str; 3] = ["a b c z", "a left b c z", "a b c right z"];

#[test]
fn an_addition_must_be_there_once() {
    assert_eq!(by_trees(BOTH_ADD, "a left b c right z"), [""; 0]);
    assert_eq!(by_trees(BOTH_ADD, "a left b c z"), ["lost right"]);
    assert_eq!(by_trees(BOTH_ADD, "a b c right z"), ["lost left"]);
    assert_eq!(by_trees(BOTH_ADD, "a left b c right right z"), ["invented right"]);
}

#[test]
fn what_no_side_touched_must_stay_and_what_one_deleted_must_go() {
    assert_eq!(by_trees(BOTH_ADD, "a left c right z"), ["lost b"]);
    assert_eq!(by_trees(["a b c z", "a left b c z", "a b z"], "a left b c z"), ["invented c"]);
}

#[test]
fn what_both_sides_added_may_count_once_or_twice() {
    let versions = ["a b c z", "a new b c z", "a b c new z"];
    assert_eq!(by_trees(versions, "a new b c z"), [""; 0]);
    assert_eq!(by_trees(versions, "a new b c new z"), [""; 0]);
    assert_eq!(by_trees(versions, "a b c z"), ["lost new"]);
}

#[test]
fn a_handler_or_a_choice_may_drop_a_word() {
    let handled = Intent { handled: b"right", ..Intent::default() };
    for method in [Method::Trees(handled), Method::Choice(Intent::default())] {
        assert_eq!(faults(BOTH_ADD, "a left b c z", method), [""; 0]);
    }
}
