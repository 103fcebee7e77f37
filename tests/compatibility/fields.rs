//! The fields of all JSON with the types of their values, and the columns of CSV.

use std::fs;

use serde_json::Value;

use crate::fixtures::{CLASH, CLEAN, folders, history, stopped_merge, words};
use crate::frozen::{Facts, assert_kept};

/// Adds the way to each value and its type. That a field is ever null depends on the merge, so it is no promise.
fn add_fields(path: &str, value: &Value, facts: &mut Facts) {
    let kind = match value {
        Value::Null => return,
        Value::Object(fields) => {
            return fields.iter().for_each(|(name, it)| add_fields(&format!("{path}.{name}"), it, facts));
        }
        Value::Array(items) => return items.iter().for_each(|item| add_fields(&format!("{path}[]"), item, facts)),
        Value::Bool(_) => "boolean",
        Value::Number(number) if number.is_f64() => "number",
        Value::Number(_) => "integer",
        Value::String(_) => "string",
    };
    facts.insert(format!("{path}: {kind}"));
}

#[test]
fn json_still_has_every_field() {
    let mut facts = Facts::new();
    let mut add = |name: &str, text: &str| {
        for value in serde_json::Deserializer::from_str(text).into_iter() {
            add_fields(&format!("{name} "), &value.unwrap(), &mut facts);
        }
    };
    let sandbox = folders();
    for files in [CLEAN, CLASH, "base/notes.unknown left/notes.unknown right/notes.unknown"] {
        add("merge", &sandbox.pleach(&words(&format!("merge --json {files}"))).stderr);
    }
    add("merge-folders", &sandbox.pleach(&words("merge --json base left right -o merged")).stderr);
    add("compare", &sandbox.pleach(&words("compare --json base left right --expected left")).stdout);
    add("compare", &sandbox.pleach(&words("compare --json scenarios")).stdout);
    add("replay", &history().pleach(&words("replay --json")).stdout);
    add("diff", &sandbox.pleach(&words("diff --json left/Clean.java right/Clean.java")).stdout);

    let repository = stopped_merge(true);
    for merge in fs::read_dir(repository.path(".git/pleach/merges")).unwrap() {
        for record in fs::read_dir(merge.unwrap().path()).unwrap() {
            add("record", &repository.read(record.unwrap().path()));
        }
    }
    assert_kept(include_str!("fields.txt"), &facts);
}

#[test]
fn csv_still_has_every_column_in_its_place() {
    let frozen = words("scenario date subject path language mode verdict conflicts lines tokens seconds");
    for run in [folders().pleach(&words("compare --csv base left right")), history().pleach(&words("replay --csv"))] {
        let csv = run.ok().stdout;
        let header: Vec<&str> = csv.split("\r\n").next().unwrap().split(',').collect();
        assert!(header.starts_with(&frozen), "{header:?}");
    }
}
