//! Files as editors save them.

use std::fs;

use pleach::{Language, MergeError, Mode, Options, Sides};

use crate::common::class;
use crate::corpus::{Case, cases};
use crate::{merge_java, merge_with, options, text};

fn versions() -> [String; 4] {
    [&["a"][..], &["a", "b"], &["a", "c"], &["a", "b", "c"]].map(|methods| format!("// é\n{}", class("A", methods)))
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(bytes).collect()
}

const WAYS_TO_SAVE: [fn(&str) -> Vec<u8>; 9] = [
    |text| text.replace('\n', "\r").into(),
    |text| utf16(&text.replace('\n', "\r"), u16::to_le_bytes),
    |text| text.replace('\n', "\r\n").into(),
    |text| format!("\u{FEFF}{text}").into(),
    |text| text.replace("    ", "\t").into(),
    |text| text.trim_end().into(),
    |text| text.chars().map(|c| c as u8).collect(),
    |text| utf16(text, u16::to_le_bytes),
    |text| utf16(&text.replace('\n', "\r\n"), u16::to_be_bytes),
];

#[test]
fn the_result_is_saved_as_the_inputs_are() {
    for save in WAYS_TO_SAVE {
        let [base, left, right, expected] = versions().map(|text| save(&text));
        assert_eq!(merge_java([base, left, right]).text, expected);
    }
}

#[test]
fn a_side_that_saves_the_file_another_way_decides_for_all_of_it() {
    let [base, left, right, expected] = versions();
    for (index, save) in WAYS_TO_SAVE.into_iter().enumerate() {
        assert_eq!(
            merge_java([base.clone().into(), save(&left), right.clone().into()]).text,
            save(&expected),
            "{index}"
        );
        assert_eq!(merge_java([save(&base), save(&left), right.clone().into()]).text, expected.as_bytes(), "{index}");
    }
}

#[test]
fn mixed_line_ends_stay_as_they_are() {
    let [base, left, right, expected] = versions().map(|text| text.replacen('\n', "\r\n", 2));
    assert_eq!(text(&merge_java([base, left, right])), expected);
}

#[test]
fn markers_take_the_line_ends_of_the_file_and_start_their_lines() {
    let file = |n| format!("\u{FEFF}class A {{ int x = {n}; }}\r\n");
    let merged = merge_java([file(0), file(1), file(2)]);
    assert_eq!(text(&merged), format!("<<<<<<< left\r\n{}=======\r\n{}>>>>>>> right\r\n", file(1), file(2)));
}

#[test]
fn lines_that_end_in_cr_alone_merge_and_conflict_as_others_do() {
    let in_cr = |text: &str| text.replace('\n', "\r");
    let file = |a, b| format!("def f():\n    # one\n    a = {a}\n\n    b = {b}\n");
    for versions in [[file(0, 0), file(1, 0), file(0, 2)], [file(0, 0), file(1, 0), file(2, 2)]] {
        let usual = merge_with("python", versions.clone(), &Options::default());
        let merged = merge_with("python", versions.map(|text| in_cr(&text)), &Options::default());
        assert_eq!(text(&merged), in_cr(text(&usual)));
        assert_eq!((merged.conflicts, merged.warnings), (usual.conflicts, usual.warnings));
    }
}

#[test]
fn the_line_mode_takes_cr_alone_for_no_line_end_as_git_does() {
    let merged = merge_with("json", ["[0,\r0,\r0]\r", "[1,\r0,\r0]\r", "[0,\r0,\r2]\r"], &options(Mode::Line));
    assert_eq!(text(&merged), "<<<<<<< left\n[1,\r0,\r0]\r\n=======\n[0,\r0,\r2]\r\n>>>>>>> right\n");
}

#[test]
fn cr_alone_meets_other_line_ends() {
    for (versions, expected) in [
        (["[0,\r\n0,\r\n0]\r\n", "[1,\r0,\r0]\r", "[0,\r\n0,\r\n2]\r\n"], "[1,\r0,\r2]\r"),
        (["[0,\r0,\r0]\r", "[1,\r0,\r0]\r", "[0,\r\n0,\r\n2]\r\n"], "[1,\r\n0,\r\n2]\r\n"),
        (["[0,\r0,\r0,\r0]", "[1,\r0,\r0,\r0]", "[0,\r0,\r0,\r2]\n"], "[1,\r0,\r0,\r2]\n"),
        (["", "{\r\"a\": 1\r}\r", "{\r\"b\": 2\r}\r"], "{\r\"a\": 1,\r\"b\": 2\r}\r"),
    ] {
        assert_eq!(text(&merge_with("json", versions, &Options::default())), expected);
    }
}

/// `text` with `character` for each `§`.
fn spelled(text: &str, character: &[u8]) -> Vec<u8> {
    text.split('§').map(str::as_bytes).collect::<Vec<_>>().join(character)
}

fn assert_merged_by_lines_for_its_encoding(language: &str, versions: [Vec<u8>; 3]) {
    let merged = merge_with(language, versions.clone(), &Options::default());
    assert_eq!(merged.text, merge_with(language, versions, &options(Mode::Line)).text);
    assert!(matches!(&merged.warnings[..], [it] if it.contains("`working-tree-encoding`")), "{:?}", merged.warnings);
}

#[test]
fn a_second_byte_that_looks_like_a_backslash_gets_the_line_merge_and_a_message() {
    // 表 in Shift-JIS, alone and after a katakana of one byte; 許 in Big5; 診 in GBK.
    for character in [&b"\x95\\"[..], b"\xB1\x95\\", b"\xB3\\", b"\xD4\\"] {
        for (language, template) in [
            ("json", r#"{"§": "§", "a": [<a>, "§\n", <b>]}"#),
            ("java", r#"class A { String s = "§"; void f() { g(<a>, "§", '§', <b>); } }"#),
            ("java", r#"class A { void f() { g(<a>, "§", "}", "§", <b>); } }"#),
            ("python", "def f():\n    g(<a>, '§', <b>)  # §\n"),
            // These two parse if the byte is taken for a backslash, and the second is clean by lines.
            ("python", "x = f(<a>, <b>), \"§\" # \"\n"),
            ("python", "a = <a>\n\nx = \"§\" # \"\n\nb = <b>\n"),
        ] {
            let versions = [("0", "0"), ("1", "0"), ("0", "2")]
                .map(|(a, b)| spelled(&template.replace("<a>", a).replace("<b>", b), character));
            assert_merged_by_lines_for_its_encoding(language, versions);
        }
    }
}

#[test]
fn a_true_backslash_does_not_hide_one_that_is_half_of_a_character() {
    // あ and an escaped quote, then 表.
    let file = |a, b| {
        [&b"y = \"\x82\xA0\\\"\"\n"[..], &spelled(&format!("x = f({a}, {b}), \"§\" # \"\n"), b"\x95\\")].concat()
    };
    assert_merged_by_lines_for_its_encoding("python", [file(0, 0), file(1, 0), file(0, 2)]);
}

#[test]
fn a_backslash_after_a_latin_1_letter_is_one() {
    let file = |a, b| spelled(&format!(r#"[{a}, "caf§\"s", {b}]"#), b"\xE9");
    assert_eq!(merge_with("json", [file(0, 0), file(1, 0), file(0, 2)], &Options::default()).text, file(1, 2));
}

#[test]
fn a_file_that_is_not_utf_8_and_does_not_parse_is_merged_by_lines_with_advice() {
    let file = |a, b| spelled(&format!(r#"[{a}, "§" = (, {b}]"#), b"\xE9");
    assert_merged_by_lines_for_its_encoding("json", [file(0, 0), file(1, 0), file(0, 2)]);
}

#[test]
fn empty_files_merge() {
    assert_eq!(text(&merge_java(["", "class A {}\n", "class B {}\n"])), "class A {}\nclass B {}\n");
    assert!(!merge_java(["class A {}\n", "", "class A { int x; }\n"]).is_clean());
    assert_eq!(text(&merge_java(["", "", ""])), "");
}

#[test]
fn a_binary_version_is_refused() {
    let merged = pleach::merge(Sides::new(&b"a"[..], b"b", b"\0c"), None, &Options::default());
    assert_eq!(merged.unwrap_err(), MergeError::Binary { side: "right" });
}

#[test]
fn every_language_merges_alike_however_its_files_are_saved() {
    let is_plain = |case: &Case| {
        let texts = ["base", "left", "right", "expected"].map(|stem| fs::read(case.path(stem)).unwrap_or_default());
        !case.folder.join("conflict").exists()
            && texts.iter().all(|it| it.is_ascii() && !it.contains(&b'\r') && it.ends_with(b"\n"))
    };
    let cases: Vec<Case> = cases().into_iter().filter(is_plain).collect();
    let mut faults = Vec::new();
    for case in cases.chunk_by(|a, b| a.folder.parent() == b.folder.parent()).flat_map(|all| all.iter().take(3)) {
        let language = Language::for_path(&case.real_name()).unwrap();
        // CRLF, a byte order mark, no final newline, and UTF-16 both ways round.
        for way in [2, 3, 5, 7, 8] {
            let saved = |stem| WAYS_TO_SAVE[way](&fs::read_to_string(case.path(stem)).unwrap());
            let versions = Sides::new("base", "left", "right").map(saved);
            let merged = pleach::merge(versions.as_ref().map(Vec::as_slice), Some(&language), &Options::default());
            if merged.unwrap().text != saved("expected") {
                faults.push(format!("{} saved in way {way}", case.folder.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
