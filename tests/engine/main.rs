//! Tests of the merge through the library and the `merge` and `parse` commands.

#[path = "../common/mod.rs"]
mod common;

mod command;
mod conflicts;
mod corpus;
mod findings;
mod javac;
mod limits;
mod line_mode;
mod modes;
mod saved_files;

use pleach::{Language, Merged, Mode, Options, Sides};

fn options(mode: Mode) -> Options {
    let mut options = Options::default();
    options.modes = vec![mode];
    options
}

fn merge_with<T: AsRef<[u8]>>(language: &str, [base, left, right]: [T; 3], options: &Options) -> Merged {
    let versions = Sides::new(base.as_ref(), left.as_ref(), right.as_ref());
    pleach::merge(versions, Some(&Language::builtin(language).unwrap()), options).unwrap()
}

fn merge_java<T: AsRef<[u8]>>(versions: [T; 3]) -> Merged {
    merge_with("java", versions, &Options::default())
}

fn text(merged: &Merged) -> &str {
    std::str::from_utf8(&merged.text).unwrap()
}
