//! `pleach merge-tree`.

use crate::common::Sandbox;
use crate::history::{doubling, stack};

#[test]
fn prints_what_git_prints_where_it_has_nothing_to_add() {
    let base = "mkdir d; code A >A.java; seq 9 | tee d/notes d.x 'd/a \"b\"' é >gone";
    let left = "edit A.java aA1 2; for f in d/* d.x é; do edit \"$f\" 3 l; done; rm gone; echo l >place";
    let right = "edit A.java dA1 3; for f in d/* d.x é gone; do edit \"$f\" 3 r; done; mkdir place; echo r >place/in";
    let repository = Sandbox::scripted(base, left, right);
    let commands = [
        "$P merge-tree --write-tree main topic",
        "$P merge-tree -z main topic",
        "$P merge-tree --name-only --no-messages main topic",
        "$P merge-tree -z --name-only $(git rev-parse main topic)",
        "$P merge-tree -X theirs main topic",
        "$P merge-tree --messages main main^",
        "$P merge-tree main main^",
        "$P merge-tree --merge-base=topic^ main topic",
        "$P merge-tree --merge-base 'topic^^{tree}' 'main^{tree}' 'topic^{tree}'",
        "printf 'main topic\\nmain^ -- main main^\\n' | $P merge-tree --stdin",
        "cd d; $P merge-tree main topic",
        "git config core.quotePath false; $P merge-tree main topic",
        "git tag -fam Tag v1 topic >/dev/null; cd .git; $P merge-tree main v1",
    ];
    for command in commands {
        let [git, pleach] = ["git", "pleach"].map(|program| repository.with("P", program).sh(command));
        assert_eq!((pleach.code, pleach.stdout, pleach.stderr), (git.code, git.stdout, git.stderr), "{command}");
    }
}

#[test]
fn resolves_in_a_bare_repository_of_either_hash() {
    let repository = Sandbox::both_add();
    let copy = "git init -q --bare --object-format=$F ../$F; git fast-export --all | git -C ../$F fast-import --quiet";
    for format in ["sha1", "sha256"] {
        repository.with("F", format).sh(copy).ok();
        let bare = repository.at(format!("../{format}"));
        let run = bare.pleach(&["merge-tree", "main", "topic"]).ok();
        assert_eq!((run.stdout.lines().count(), &*run.stderr), (1, ""));
        assert_eq!(bare.in_tree(&run, "Stack.java"), stack(&["size", "push", "pop"]));
        bare.git(&["fsck", "--strict", run.stdout.trim()]).ok();
    }
}

#[test]
fn lists_only_the_conflicts_that_remain() {
    let [base, left, right] = [&["size"][..], &["size", "push"], &["size", "pop"]].map(stack);
    let files = |text, note| [("a/b/Stack.java", text), ("a/notes", note)];
    let repository = Sandbox::diverged(&files(&*base, "0\n"), &files(&*left, "1\n"), &files(&*right, "2\n"));
    let run = repository.pleach(&["merge-tree", "--name-only", "main", "topic"]).exits(1);
    let told =
        "a/notes\n\nAuto-merging a/b/Stack.java\nAuto-merging a/notes\nCONFLICT (content): Merge conflict in a/notes\n";
    assert_eq!(run.stdout.split_once('\n').unwrap().1, told);
    assert_eq!(repository.status(), "");
}

#[test]
fn a_finding_that_stops_is_a_conflict() {
    let repository = Sandbox::stale_call();
    let run = repository.pleach(&["merge-tree", "main", "topic"]).exits(1).says(" 3\torders.py\n").says("postage");
    assert!(repository.in_tree(&run, "orders.py").contains("<<<<<<< main"));
}

#[test]
fn checks_a_file_that_git_renamed_and_merged_cleanly() {
    let [base, left, right] = doubling();
    let repository = Sandbox::diverged(
        &[("Stack.java", &base)],
        &[("Stack.java", ""), ("b/Stack.java", &left)],
        &[("Stack.java", &right)],
    );
    repository.git(&["merge-tree", "main", "topic"]).ok();
    let run = repository.pleach(&["merge-tree", "main", "topic"]).exits(1).says(" 1\tb/Stack.java\n");
    assert!(repository.in_tree(&run, "b/Stack.java").contains(">>>>>>> topic:Stack.java\n"));
    repository.pleach(&["check", "main", "topic"]).exits(1).says("b/Stack.java:");
}

#[test]
fn does_not_run_the_installed_driver() {
    let repository = Sandbox::both_add();
    repository.sh("pleach install; git config merge.pleach.driver 'touch ran; false'").ok();
    repository.pleach(&["merge-tree", "main", "topic"]).ok();
    repository.pleach(&["check", "main", "topic"]).ok().says("Stack.java: unchecked");
    assert_eq!(repository.status(), "");
}

#[test]
fn settings_come_from_the_left_side() {
    let repository = Sandbox::both_add();
    repository.commit(&[(".pleach/config.toml", "format = 1\nmode = 'line'\n")]);
    repository.pleach(&["merge-tree", "main", "topic"]).exits(1);
    repository.pleach(&["merge-tree", "topic", "main"]).ok();
    repository.commit(&[(".pleach/config.toml", "format = 1\nmode = 'lime'\n")]);
    repository.pleach(&["merge-tree", "main", "topic"]).exits(128).says(".pleach/config.toml:2");
}

#[test]
fn fails_with_the_exit_codes_of_git() {
    let repository = Sandbox::both_add();
    repository.pleach(&["merge-tree", "main", "nowhere"]).exits(128).says("`nowhere` names no commit");
    repository.pleach(&["merge-tree", "main"]).exits(129);
    repository.at("../elsewhere").pleach(&["merge-tree", "a", "b"]).exits(128).says("not a git repository");
    repository.sh("git switch -q --orphan apart; git commit -q --allow-empty -m Apart").ok();
    repository.pleach(&["merge-tree", "main", "apart"]).exits(128).says("refusing to merge unrelated histories");
    repository.pleach(&["merge-tree", "--allow-unrelated-histories", "main", "apart"]).ok();
}

#[test]
fn names_the_git_that_it_needs() {
    let old = Sandbox::both_add()
        .with_git_wrapper(r#"case "$*" in *version) echo git version 2.34.1; exit;; *merge-tree*) exit 129;; esac"#);
    old.pleach(&["merge-tree", "main", "topic"]).exits(128).says("needs git 2.38 or newer, and this is git 2.34.1");
    old.pleach(&["merge-tree", "-Xours", "main", "topic"]).exits(128).says("needs git 2.43");
    old.pleach(&["check", "main", "topic"]).exits(2).says("needs git 2.38");
}

#[test]
fn neither_processes_nor_reading_grow_with_the_repository() {
    let add = |name: &str| format!("for f in src/*.java; do edit $f '^}}' '    int {name};}}'; done");
    let base = "mkdir src far; for n in $(seq 30); do code A$n >src/A$n.java; done; code Far >far/Far.java";
    let repository = Sandbox::scripted(base, &add("l"), &add("r"));
    // Whatever read this folder would fail.
    let far = repository.id("main:far");
    std::fs::remove_file(repository.path(format!(".git/objects/{}/{}", &far[..2], &far[2..]))).unwrap();
    repository.with_git_wrapper("echo >>\"$HOME/runs\"").pleach(&["merge-tree", "main", "topic"]).ok();
    assert!(repository.read(repository.home().join("runs")).len() <= 7);
}

#[test]
fn renormalizing_gives_the_same_tree_from_any_folder() {
    let base = "git config filter.turn.clean 'tr a-mn-z n-za-m'; git config filter.turn.smudge 'tr a-mn-z n-za-m'
        mkdir sub; echo '/sub/a.json filter=turn' >.gitattributes; echo '{\"k\": 0}' >sub/a.json";
    let repository = Sandbox::scripted(base, r#"edit sub/a.json 0 '0, "l": 1'"#, r#"edit sub/a.json 0 '0, "r": 2'"#);
    repository.git(&["config", "merge.renormalize", "true"]).ok();
    for folder in [".", "sub"] {
        let run = repository.at(folder).pleach(&["merge-tree", "main", "topic"]).ok();
        assert_eq!(repository.in_tree(&run, "sub/a.json"), "{\"x\": 0, \"y\": 1, \"e\": 2}\n");
    }
}
