//! Files as editors save them.

use pleach::{MergeError, Options, Sides};

use crate::common::class;
use crate::{merge_java, text};

fn versions() -> [String; 4] {
    [&["a"][..], &["a", "b"], &["a", "c"], &["a", "b", "c"]].map(|methods| format!("// é\n{}", class("A", methods)))
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(bytes).collect()
}

const WAYS_TO_SAVE: [fn(&str) -> Vec<u8>; 7] = [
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
