//! Languages and handlers that are added without a rebuild, and the tools for their authors.

#[path = "../common/mod.rs"]
mod common;
mod format_three;
mod format_two;
mod formats;
mod frames;
mod globs;
mod handlers;
mod loading;
mod lock_files;
mod mistakes;
mod settings;
mod syntax;
mod tools;
#[cfg(unix)]
mod tutorial;
mod versions;

use common::{Run, Sandbox};

/// Settings such as `a=1;`. The annotation of `value` is what tests vary.
fn grammar(name: &str, value_annotation: &str) -> String {
    format!(
        r##"//! Language(format: 1, name: "{name}", extensions: ["{name}"], root: "file")
/// NonTerminal(children: Unordered)
file = {{ SOI ~ setting* ~ EOI }}
/// NonTerminal(key: ["name"])
setting = {{ name ~ "=" ~ value ~ ";" }}
name = @{{ ASCII_ALPHA+ }}
/// {value_annotation}
value = @{{ (!";" ~ ANY)+ }}
WHITESPACE = _{{ " " | NEWLINE }}
COMMENT = _{{ "#" ~ (!NEWLINE ~ ANY)* }}
"##
    )
}

fn handler(strategy: &str) -> String {
    format!("Handler(format: 1, strategy: {strategy})")
}

/// Versions that conflict by lines, and merge by [`grammar`].
const BOTH_ADD: [&str; 3] = ["a=1;\n", "a=1;\nb=2;\n", "a=1;\nc=3;\n"];
const UNITED: &str = "a=1;\nb=2;\nc=3;\n";

/// Merges three texts as versions of the file `name`, which lie in the folders base, left and right.
fn merge(sandbox: &Sandbox, name: &str, texts: [&str; 3], flags: &[&str]) -> Run {
    let paths = ["base", "left", "right"].map(|side| format!("{side}/{name}"));
    paths.iter().zip(texts).for_each(|(path, text)| sandbox.write(path, text));
    sandbox.pleach(&[&["merge", &paths[0], &paths[1], &paths[2], "--explain"], flags].concat())
}
