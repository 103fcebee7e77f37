//! The ways in which a grammar may be spelt.

use crate::common::Sandbox;
use crate::{BOTH_ADD, UNITED, grammar, merge};

#[track_caller]
fn assert_means_the_same(edits: &[(&str, &str)]) {
    let source = edits.iter().fold(grammar("kv", "Terminal"), |source, (from, to)| {
        assert!(source.contains(from), "no `{from}` in the grammar");
        source.replace(from, to)
    });
    let sandbox = Sandbox::new();
    sandbox.write("kv.pest", source);
    assert_eq!(merge(&sandbox, "a.kv", BOTH_ADD, &["--grammar", "kv.pest"]).ok().stdout, UNITED);
}

#[test]
fn tags_and_pushed_literals_are_read() {
    assert_means_the_same(&[("{ name ~", "{ #key = name ~"), ("setting*", "#all = setting*")]);
    assert_means_the_same(&[("~ value ~ \";\"", "~ PUSH_LITERAL(\"\\x3B\") ~ value ~ POP")]);
}

#[test]
fn a_silent_root_takes_an_annotation() {
    assert_means_the_same(&[("file = {", "file = _{")]);
}

#[test]
fn doc_comments_may_stand_anywhere() {
    assert_means_the_same(&[("~ value", "/// Terminal(nonsense)\n~ value")]);
    assert_means_the_same(&[("setting = {", "setting /// one\n= //! two\n{")]);
    assert_means_the_same(&[("WHITESPACE", "//! Late prose.\n//// A rule.\nWHITESPACE")]);
    assert_means_the_same(&[("ANY)* }\n", "ANY)* } /// The end.")]);
    assert_means_the_same(&[("file = {", "/* \" /* ( */ /// Terminal\n */ file = {")]);
}

#[test]
fn format_1_allows_more_than_pest() {
    assert_means_the_same(&[("\n", "\r\n"), (" ~ ", "\x0C~\r")]);
    assert_means_the_same(&[("\" \"", "\" \" | \"\\u{9}\" | '\\u{00000020}'..' '")]);
    assert_means_the_same(&[("SOI", "SOI ~ PEEK[-0..] ~ \"x\"{0}")]);
    assert_means_the_same(&[("value", "PUSHED"), ("setting", "_PUSHED"), ("file", "PUSH")]);
    assert_means_the_same(&[("value", "PUSH_LITERAL")]);
    assert_means_the_same(&[("ASCII_ALPHA+ }", "ASCII_ALPHA+ ~ (\"\" | \"never\") }\nfn = { \"x\" }")]);
    assert_means_the_same(&[("ASCII_ALPHA+", &format!("{}ASCII_ALPHA+{}", "(".repeat(64), ")".repeat(64)))]);
    assert_means_the_same(&[("\" \"", &format!("\" \" | \"{}\"", "\\t".repeat(20_000)))]);
}
