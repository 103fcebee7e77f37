//! `pleach review` and its records.

use std::time::SystemTime;

use serde_json::{Value, json};

use crate::common::Sandbox;
use crate::history::{FILE, both_add, both_change_and_add, stack};

const FORMAT_1: &str = include_str!("records/format-1.json");

fn plant(repository: &Sandbox, hours_ago: u128, record: &str) {
    let started = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_millis() - hours_ago * 3_600_000;
    repository.write(format!(".git/pleach/merges/{started}-1/1.json"), record);
}

#[test]
fn shows_each_file_of_the_last_merge() {
    let repository = Sandbox::installed().diverge_all(&["a/A.java", "b/B.java"], both_add());
    plant(&repository, 1, FORMAT_1);
    repository.git(&["merge", "topic"]).ok();
    let run = repository.pleach(&["review"]).ok().says("--- git/a/A.java").says("+++ pleach/b/B.java");
    let shown = run.says("\n-=======\n").says(": resolved in `Stack").stdout;
    assert!(!shown.contains('\x1b') && !shown.contains("list.json"));
    assert!(!repository.at("a").pleach(&["review", "../b"]).ok().says("B.java").stdout.contains("A.java"));
    repository.pleach(&["review", "--color=always"]).ok().says("\x1b[31m-=======\x1b[0m");
    repository.pleach(&["review", "--merge=2"]).ok().says("list.json");
    repository.pleach(&["review", "--merge=3"]).exits(2);
}

#[test]
fn a_rebase_is_one_merge() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    repository.switch("topic");
    repository
        .commit(FILE, stack(&["size", "pop"]).replace("sizeCount;\n    }\n", "sizeCount;\n    }\n\n    int top;\n"));
    repository.git(&["rebase", "main"]).ok();
    assert_eq!(repository.pleach(&["review", "--list"]).ok().says("2 files").stdout.lines().count(), 1);
}

#[test]
fn merges_stay_apart_where_each_has_the_process_number_one() {
    let repository = Sandbox::installed().diverge_all(&["A.java", "B.java"], both_add());
    let driver = repository.git(&["config", "merge.pleach.driver"]).ok().stdout;
    repository.git(&["config", "merge.pleach.driver", &driver.trim().replace("$PPID", "1")]).ok();
    for _ in 0..2 {
        repository.git(&["merge", "topic"]).ok();
        repository.git(&["reset", "--hard", "HEAD^"]).ok();
    }
    assert_eq!(repository.pleach(&["review", "--list"]).ok().stdout.matches("2 files").count(), 2);
}

#[test]
fn opens_a_record_of_format_1() {
    let repository = Sandbox::repository();
    plant(&repository, 2, FORMAT_1);
    let expected = r#"src/list.json: resolved 1 conflict (HEAD with topic, 2 hours ago)
  src/list.json:2: resolved [union]: both sides added members
--- git/src/list.json
+++ pleach/src/list.json
@@ -1,7 +1,4 @@
 {
-<<<<<<< HEAD
-  "a": 1
-=======
+  "a": 1,
   "b": 2
->>>>>>> topic
 }
"#;
    assert_eq!(repository.pleach(&["review"]).ok().stdout, expected);
}

#[test]
fn names_a_record_that_it_cannot_read() {
    let repository = Sandbox::repository();
    plant(&repository, 2, r#"{"format": 2}"#);
    repository.pleach(&["review"]).exits(2).says("format 2; update pleach");
    plant(&repository, 1, "{");
    repository.pleach(&["review"]).exits(2).says("damaged");
}

#[test]
fn old_and_surplus_merges_are_pruned() {
    for (hours, kept) in [(1..=30, 20), (715..=725, 6)] {
        let repository = Sandbox::installed().diverge(FILE, both_add());
        hours.for_each(|hours| plant(&repository, hours, FORMAT_1));
        repository.git(&["merge", "topic"]).ok();
        assert_eq!(repository.pleach(&["review", "--list"]).ok().stdout.lines().count(), kept);
    }
}

fn merges(repository: &Sandbox, flags: &[&str]) -> Value {
    let printed = repository.pleach(&[&["review", "--json"], flags].concat()).ok().stdout;
    serde_json::from_str::<Value>(&printed).unwrap()["merges"].take()
}

fn aborted(repository: &Sandbox) -> Vec<bool> {
    merges(repository, &["--list"]).as_array().unwrap().iter().map(|merge| merge["aborted"] == true).collect()
}

#[test]
fn json_has_each_file_with_its_decisions_and_patch() {
    let repository = Sandbox::installed().diverge_all(&["a/A.java", "b/B.java"], both_add());
    assert_eq!(merges(&repository, &[]), json!([]));
    repository.git(&["merge", "topic"]).ok();
    let merge = merges(&repository, &["b"])[0].take();
    let [file] = &merge["files"].as_array().unwrap()[..] else { panic!("{merge}") };
    assert_eq!([&merge["number"], &merge["aborted"]], [&json!(1), &json!(false)]);
    assert_eq!([&file["path"], &file["summary"]], ["b/B.java", "resolved 1 conflict"]);
    assert!(file["decisions"][0].as_str().unwrap().contains("resolved in `Stack"));
    assert!(file["patch"].as_str().unwrap().contains("\n-=======\n"));
}

#[test]
fn an_aborted_merge_is_marked() {
    for command in ["merge", "rebase", "cherry-pick"] {
        let repository = Sandbox::installed().diverge(FILE, both_change_and_add());
        for _ in 0..2 {
            repository.git(&[command, "topic"]).exits(1);
            assert!(!repository.pleach(&["review"]).ok().stdout.contains("aborted"), "{command}");
            repository.git(&[command, "--abort"]).ok();
            repository.pleach(&["review"]).ok().says("just now, aborted)");
        }
        repository.git(&[command, "topic"]).exits(1);
        repository.write(FILE, "class Stack {}\n");
        repository.git(&["add", FILE]).ok();
        repository.git(&[command, "--continue"]).ok();
        repository.git(&["reset", "--hard"]).ok();
        assert_eq!(aborted(&repository), [false, true, true], "{command}");
        assert_eq!(repository.pleach(&["review", "--list"]).ok().stdout.matches(", aborted\n").count(), 2);
    }
}

#[test]
fn a_run_of_picks_is_aborted_as_a_whole() {
    let repository = Sandbox::installed();
    repository.commit("other", "base\n");
    let repository = repository.diverge(FILE, both_add());
    for branch in ["topic", "main"] {
        repository.switch(branch);
        repository.commit("other", branch);
    }
    repository.git(&["cherry-pick", "topic~", "topic"]).exits(1);
    assert_eq!(aborted(&repository), [false]);
    repository.git(&["cherry-pick", "--abort"]).ok();
    assert_eq!(aborted(&repository), [true]);
}
