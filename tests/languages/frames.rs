//! One side empties a list and the other adds to it, whatever the tokens around the entries are.

use crate::common::Sandbox;
use crate::merge;

/// Merges both ways round, by a grammar that has `list` as the expression of its list.
#[track_caller]
fn assert_merges(fields: &str, list: &str, [base, left, right]: [&str; 3], merged: &str) {
    let sandbox = Sandbox::new();
    let grammar = format!(
        r#"//! Language(format: 1, name: "list", extensions: ["list"], root: "file")
file = {{ SOI ~ list ~ EOI }}
/// NonTerminal(children: Unordered, {fields})
list = {{ {list} }}
/// Terminal(key: ["."])
entry = @{{ 'a'..'c' ~ !ASCII_ALPHA }}
number = @{{ ASCII_DIGIT+ }}
kw_end = @{{ ^"end" ~ !ASCII_ALPHA }}
entries = _{{ entry ~ entries? }}
tail = _{{ kw_end ~ "loop"? ~ ";" }}
WHITESPACE = _{{ " " | NEWLINE }}
"#
    );
    sandbox.write(".pleach/grammars/list.pest", grammar);
    for texts in [[base, left, right], [base, right, left]] {
        let run = merge(&sandbox, "a.list", texts, &[]).ok();
        assert_eq!(run.stdout.replace(' ', ""), merged.replace(' ', ""), "{list}");
    }
}

/// `…` in `text` stands for the entries.
#[track_caller]
fn assert_framed(fields: &str, list: &str, text: &str) {
    let [base, left, right, merged] = ["a", "", "a b", "b"].map(|entries| text.replace('…', entries) + "\n");
    assert_merges(fields, list, [&base, &left, &right], &merged);
}

#[test]
fn any_token_may_close_a_list() {
    assert_framed("", r#""{" ~ entry* ~ "}""#, "{ … }");
    assert_framed("", r#""do" ~ entry* ~ "end""#, "do … end");
    assert_framed("", r#""do" ~ entry* ~ kw_end"#, "do … END");
    assert_framed("", r#""do" ~ entries? ~ "end""#, "do … end");
    assert_framed("", r#""|" ~ entry* ~ "|""#, "| … |");
    assert_framed("", r#""do" ~ entry* ~ ("." | "!")"#, "do … !");
    assert_framed("", r#"entry* ~ "end""#, "… end");
}

#[test]
fn several_tokens_may_close_a_list() {
    assert_framed("", r#""do" ~ entry* ~ tail"#, "do … end loop;");
    assert_framed("", r#""do" ~ entry* ~ tail"#, "do … end;");
    assert_framed("", r#""[" ~ "[" ~ entry* ~ "]" ~ "]""#, "[[ … ]]");
    assert_framed("", r#""do" ~ ";"? ~ entry* ~ "end" ~ ";"*"#, "do; … end;;");
}

#[test]
fn a_list_needs_no_closer() {
    assert_framed("", r#""do" ~ ":" ~ entry*"#, "do: …");
    assert_framed("", r#""do" ~ ">" ~ entry*"#, "do> …");
    assert_framed("", r#""|" ~ entry* ~ "|"?"#, "| …");
    assert_framed("", r#""do" ~ entry* ~ "end" | "do" ~ ":" ~ entry*"#, "do: …");
}

#[test]
fn the_head_is_no_place_for_entries() {
    assert_framed(r#"head: ["number"]"#, r#""for" ~ number* ~ "do" ~ entry* ~ "end""#, "for 1 2 do … end");
    assert_framed(r#"head: ["number"]"#, r#""for" ~ number* ~ "do" ~ entry*"#, "for 1 do …");
}

#[test]
fn a_trailing_separator_is_no_closer() {
    let (fields, list) = (r#"separator: ",""#, r#""do" ~ (entry ~ ("," ~ entry)* ~ ","?)? ~ "end""#);
    assert_merges(fields, list, ["do a end\n", "do end\n", "do a, b end\n"], "do b end\n");
    assert_merges(fields, list, ["do a, end\n", "do end\n", "do a, b, end\n"], "do b, end\n");
}
