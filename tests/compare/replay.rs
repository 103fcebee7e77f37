//! `pleach replay` on real repositories.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::fixtures::*;

fn four_merges() -> History {
    let history = History::new();
    history.merge("Merge far", "src/Far.java", FAR_APART);
    history.merge("Merge twin", "src/Twin.java", DUPLICATE);
    history.merge("Merge edit", "lib/Edit.java", BOTH_EDIT);
    history.merge("Merge add", "src/Add.java", BOTH_ADD);
    history
}

const FOUR_VERDICTS: [[&str; 3]; 4] = [
    ["src/Add.java", "conflict", "exact"],
    ["lib/Edit.java", "conflict", "conflict"],
    ["src/Twin.java", "exact", "conflict"],
    ["src/Far.java", "exact", "exact"],
];

fn contents(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let read =
        |path: PathBuf| if path.is_dir() { contents(&path) } else { vec![(path.clone(), fs::read(path).unwrap())] };
    paths.into_iter().flat_map(read).collect()
}

#[test]
fn it_opens_with_the_answer_lists_what_the_check_stops_and_only_reads() {
    let History { sandbox } = four_merges();
    let before = contents(&sandbox.path("repo"));
    let table = printed(&sandbox, &["replay", "repo"]);
    let answer = "git stopped at 2 of 4 merges. pleach would have finished 1 of them, 1 as committed.\n";
    let for_files = "pleach would have resolved 1 of 2 conflicting files; 1 as the committer did.\n";
    assert!(table.starts_with(answer) && table.contains(for_files), "{table}");
    assert!(printed(&sandbox, &["replay", "repo", "--files-only"]).starts_with(for_files));
    let (_, caught) = table.split_once("1 file that git merges in silence and the check stops:").unwrap();
    assert!(caught.contains("Merge twin\nsrc/Twin.java\n") && !caught.contains("Add.java"), "{table}");
    assert_eq!(verdicts(&json(&sandbox, &["replay", "repo"])), FOUR_VERDICTS);
    assert!(before == contents(&sandbox.path("repo")));
}

#[test]
fn revisions_limit_date_and_paths_narrow_it() {
    let History { sandbox } = four_merges();
    let choices: [(&[&str], &[[&str; 3]]); 7] = [
        (&["--limit", "1"], &FOUR_VERDICTS[..1]),
        (&["main~6..main"], &FOUR_VERDICTS[..2]),
        (&["--all"], &FOUR_VERDICTS),
        (&["--since", "1999-01-01"], &FOUR_VERDICTS),
        (&["--since", "2090-01-01"], &[]),
        (&["--", "lib"], &FOUR_VERDICTS[1..2]),
        (&["main~3", "--", "*.java", ":!lib"], &FOUR_VERDICTS[2..]),
    ];
    for (arguments, wanted) in choices {
        assert_eq!(verdicts(&json(&sandbox, &[&["replay", "repo"], arguments].concat())), wanted, "{arguments:?}");
    }
    assert_eq!(verdicts(&json(&sandbox.at("repo/src"), &["replay", "main~3.."])), FOUR_VERDICTS[..1]);
}

#[test]
fn renames_are_followed_on_either_side_and_in_the_merge() {
    let [base, left, right, merged] = FAR_APART;
    let history = History::new();
    let renames = [["a", "b", "a", "b"], ["c", "c", "d", "d"], ["e", "f", "f", "f"], ["g", "g", "g", "h"]];
    for names in renames {
        let [a, b, c, d] = names.map(|name| format!("{name}/A.java"));
        history.merge_trees("Merge", [&[(&a, base)], &[(&b, left)], &[(&c, right)], &[(&d, merged)]]);
    }
    let wanted = ["g/A.java", "f/A.java", "d/A.java", "b/A.java"].map(|path| [path, "exact", "exact"]);
    assert_eq!(verdicts(&json(&history.sandbox, &["replay", "repo"])), wanted);
    assert_eq!(verdicts(&json(&history.sandbox, &["replay", "repo", "--", "d"])), wanted[2..3]);
}

#[test]
fn what_no_mode_can_merge_is_counted_and_left_out() {
    let history = History::new();
    let [base, left, right, _] = FAR_APART;
    let moved = BOTH_EDIT[0];
    let tip = history.merge_trees(
        "Merge",
        [
            &[("gone", "old\n"), ("picture", "\0a"), ("moved", moved), ("Dropped.java", base)],
            &[("picture", "\0b"), ("here", moved), ("added", "left\n"), ("Dropped.java", left)],
            &[("gone", "new\n"), ("picture", "\0c"), ("there", moved), ("added", "right\n"), ("Dropped.java", right)],
            &[("added", "left\n")],
        ],
    );
    let strangers = ["one", "two", "three"].map(|name| history.commit(name, &[], &[(name, name)]));
    let tip = history.commit("Unrelated", &[&tip, &strangers[0]], &[]);
    history.commit("Octopus", &[&tip, &strangers[1], &strangers[2]], &[]);

    let report = json(&history.sandbox, &["replay", "repo"]);
    assert_eq!(verdicts(&report), [["Dropped.java", "differs", "differs"], ["added", "conflict", "conflict"]]);
    assert_eq!(report["summary"]["skipped"], json!({"deleted": 1, "renamed_apart": 1, "not_text": 1}));
    let merges = json!({"replayed": 1, "several_bases": 0, "no_base": 1, "octopus": 1, "unreadable": 0});
    assert_eq!(report["summary"]["history"], merges);
}

#[test]
fn bare_shallow_and_partial_clones_work() {
    let history = four_merges();
    let sandbox = &history.sandbox;
    history.git(&["config", "uploadpack.allowFilter", "true"]);
    let clone = |name: &str, flag: &str| {
        history.git(&["clone", "-q", "--bare", "--no-local", flag, ".", &format!("../{name}")]);
        let before = contents(&sandbox.path(name));
        let report = json(sandbox, &["replay", name]);
        assert!(before == contents(&sandbox.path(name)), "{name} was written to");
        report
    };
    assert_eq!(verdicts(&clone("bare", "--no-tags")), FOUR_VERDICTS);
    let shallow = clone("shallow", "--depth=5");
    assert_eq!(verdicts(&shallow), FOUR_VERDICTS[..1]);
    assert_eq!(shallow["summary"]["history"]["no_base"], 1);
    assert_eq!(shallow["summary"]["whole_merges"]["as_committed"], 1);
    let partial = &clone("partial", "--filter=blob:none")["summary"];
    assert_eq!([&partial["skipped"], &partial["whole_merges"]["failed"]], [&json!({"missing": 4}), &json!(4)]);
}

#[test]
fn exported_scenarios_get_the_same_verdicts() {
    let History { sandbox } = four_merges();
    printed(&sandbox, &["replay", "repo", "--export", "out", "--only", "conflicting"]);
    let report = json(&sandbox, &["compare", "out/java"]);
    let mut exported = verdicts(&report);
    exported.sort_by_key(|[folder, ..]| folder.split('-').nth(1));
    let exported: Vec<_> = exported.iter().map(|file| &file[1..]).collect();
    assert_eq!(exported, FOUR_VERDICTS[..3].iter().map(|file| &file[1..]).collect::<Vec<_>>());
}

#[test]
fn an_exported_file_keeps_the_language_that_its_name_gave_it() {
    let history = History::new();
    history.merge("Merge", "sub/.gitignore", ["a\n", "a\nb\n", "a\nc\n", "a\nb\nc\n"]);
    printed(&history.sandbox, &["replay", "repo", "--export", "out"]);
    let report = json(&history.sandbox, &["compare", "out"]);
    assert_eq!(report["files"][0]["language"], "ignore");
    assert_eq!(report["summary"]["resolved_right"], 1);
}

#[test]
fn a_history_longer_than_one_batch_is_replayed_whole() {
    let history = History::new();
    let first = history.merge("Merge", "A.java", BOTH_ADD);
    let mut script = String::new();
    for number in 0..450 {
        let parents = format!("from {first}^1\nmerge {first}^2\n");
        script += &format!("commit refs/heads/b{number}\ncommitter a <a@b> {number} +0000\ndata 0\n{parents}\n");
    }
    history.sandbox.write("script", script);
    let script = fs::File::open(history.sandbox.path("script")).unwrap();
    let mut import = history.sandbox.command("git");
    assert!(import.args(["-C", "repo", "fast-import", "--quiet"]).stdin(script).status().unwrap().success());
    let summary = &json(&history.sandbox, &["replay", "repo", "--all", "--files-only"])["summary"];
    assert_eq!([&summary["scenarios"], &summary["resolved"], &summary["resolved_right"]], [451, 451, 1]);
    let whole = &json(&history.sandbox, &["replay", "repo", "--all", "--limit=55"])["summary"]["whole_merges"];
    assert_eq!([&whole["merges"], &whole["finished"]], [55, 55]);
}

#[test]
fn mistakes_are_named() {
    let History { sandbox } = four_merges();
    assert!(complaint(&sandbox, &["replay"]).contains("not a git repository"));
    assert!(complaint(&sandbox, &["replay", "absent"]).contains("absent"));
    assert!(complaint(&sandbox, &["replay", "repo", "nowhere", "--json"]).contains("nowhere"));
    assert!(complaint(&sandbox, &["replay", "repo", "--", ":(nonsense)a"]).contains("nonsense"));
    assert!(complaint(&sandbox, &["replay", "repo", "--export", "repo/src/Add.java"]).contains("cannot create"));
}
