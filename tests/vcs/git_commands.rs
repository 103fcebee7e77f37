//! Each git command that merges, with the driver installed.

use crate::common::Sandbox;
use crate::history::{FILE, both_add, both_change, stack, united};

#[test]
fn merge_resolves_and_says_so_in_one_line() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    let run = repository.git(&["merge", "topic"]).ok();
    assert_eq!(run.stderr, "pleach: Stack.java: resolved 1 conflict; see `pleach review`\n");
    assert_eq!(repository.read(FILE), united());
    assert_eq!(repository.git(&["status", "--porcelain"]).stdout, "");
}

#[test]
fn merge_stops_at_a_true_conflict() {
    let repository = Sandbox::installed().diverge(FILE, both_change()).stopped();
    let (left, right) = if repository.git_is_at_least(44) { ("HEAD", "topic") } else { ("ours", "theirs") };
    let conflict = format!("<<<<<<< {left}\n        return 1;\n=======\n        return 2;\n>>>>>>> {right}\n");
    assert!(repository.read(FILE).contains(&conflict));
    assert_eq!(repository.unmerged(), "Stack.java\n");
}

#[test]
fn rebase() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    repository.git(&["rebase", "main", "topic"]).ok();
    assert_eq!(repository.read(FILE), united());
}

#[test]
fn cherry_pick() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    repository.git(&["cherry-pick", "topic"]).ok();
    assert_eq!(repository.read(FILE), united());
}

#[test]
fn stash_pop() {
    let (repository, [base, left, right]) = (Sandbox::installed(), both_add());
    repository.commit(FILE, base);
    repository.write(FILE, right);
    repository.git(&["stash"]).ok();
    repository.commit(FILE, left);
    repository.git(&["stash", "pop"]).ok();
    assert_eq!(repository.read(FILE), united());
}

/// Merges each branch into the other, with the given results.
fn cross(repository: &Sandbox, on_main: &str, on_topic: &str) {
    for (branch, other, result) in [("main", "topic", on_main), ("topic", "main~", on_topic)] {
        repository.switch(branch);
        repository.git(&["merge", "--no-commit", "-s", "ours", other]).ok();
        repository.commit(FILE, result);
    }
    repository.switch("main");
}

#[test]
fn criss_cross_reports_only_the_outer_merge() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    cross(&repository, &stack(&["size", "push", "pop", "clear"]), &stack(&["size", "push", "pop", "peek"]));
    let run = repository.git(&["merge", "topic"]).ok();
    assert_eq!(repository.read(FILE), stack(&["size", "push", "pop", "clear", "peek"]));
    assert_eq!(run.stderr.lines().count(), 1, "{}", run.stderr);
    assert_eq!(repository.pleach(&["review", "--list"]).ok().says("1 file ").stdout.lines().count(), 1);
}

#[test]
fn criss_cross_has_longer_markers_in_its_base() {
    let repository = Sandbox::installed().diverge(FILE, both_change());
    let [_, left, right] = both_change();
    cross(&repository, &left, &right);
    repository.git(&["-c", "merge.conflictStyle=diff3", "merge", "topic"]).exits(1);
    let text = repository.read(FILE);
    assert!(text.contains("\n<<<<<<< ") && text.contains("\n<<<<<<<<< "), "{text}");
}

#[test]
fn favor_does_not_reach_the_inner_merge_of_a_criss_cross() {
    let [_, one, two] = both_change();
    // Which of the two ancestors an inner merge would favour depends on their order, so both are tried.
    for (ours, theirs) in [(&one, &two), (&two, &one)] {
        for (favor, expected) in [("ours", ours), ("theirs", theirs)] {
            let repository = Sandbox::installed().diverge(FILE, both_change());
            cross(&repository, ours, theirs);
            repository.git(&["-c", &format!("pleach.favor={favor}"), "merge", "topic"]).ok();
            assert_eq!(&repository.read(FILE), expected, "{favor}");
        }
    }
}

#[test]
fn union_keeps_both_sides_of_a_criss_cross() {
    let repository = Sandbox::installed().diverge(FILE, both_change());
    let [_, left, right] = both_change();
    cross(&repository, &left, &right);
    repository.git(&["-c", "pleach.favor=union", "merge", "topic"]).ok();
    assert_eq!(repository.read(FILE), left.replace("return 1;", "return 1;\n        return 2;"));
}

#[test]
fn add_add() {
    let repository = Sandbox::installed();
    repository.commit("other", "");
    repository.git(&["branch", "topic"]).ok();
    repository.commit(FILE, stack(&["size", "push"]));
    repository.switch("topic");
    repository.commit(FILE, stack(&["size", "pop"]));
    repository.switch("main");
    repository.git(&["merge", "topic"]).ok();
    assert_eq!(repository.read(FILE), united());
}

#[test]
fn rerere_replays_a_resolution_into_a_file_that_has_changed() {
    let versions = ["0", "1", "2"].map(|value| stack(&["size", "top", "depth"]).replace("sizeCount", value));
    let resolved = versions[0].replace("return 0", "return 3");
    let repository = Sandbox::installed().diverge(FILE, versions.clone());
    repository.git(&["config", "rerere.enabled", "true"]).ok();
    repository.git(&["merge", "topic"]).exits(1).says("Recorded preimage");
    repository.commit(FILE, &resolved);
    repository.git(&["reset", "--hard", "HEAD~"]).ok();
    repository.commit(FILE, versions[1].replace("depthCount", "9"));
    repository.git(&["merge", "topic"]).exits(1).says("using previous resolution");
    assert_eq!(repository.read(FILE), resolved.replace("depthCount", "9"));
}

#[test]
fn mergetool() {
    let repository = Sandbox::repository().diverge("-a b/Stack.java", both_add()).stopped();
    repository.pleach(&["install"]).ok();
    repository.git(&["mergetool", "--tool=pleach", "--no-prompt"]).ok();
    assert_eq!(repository.read("-a b/Stack.java"), united());
    assert_eq!(repository.unmerged(), "");
}

#[test]
fn mergetool_leaves_a_true_conflict_unmerged() {
    let repository = Sandbox::installed().diverge(FILE, both_change()).stopped();
    repository.git(&["mergetool", "--tool=pleach", "--no-prompt"]).exits(1);
    assert_eq!(repository.unmerged(), "Stack.java\n");
}

#[test]
fn merge_tree_in_a_bare_repository() {
    let repository = Sandbox::repository().diverge(FILE, both_add());
    repository.git(&["clone", "-q", "--bare", ".", "../bare"]).ok();
    let bare = repository.at("../bare");
    bare.git(&["merge-tree", "--write-tree", "main", "topic"]).exits(1);
    bare.pleach(&["install"]).ok();
    let tree = bare.git(&["merge-tree", "--write-tree", "main", "topic"]).ok().stdout;
    assert_eq!(bare.git(&["show", &format!("{}:{FILE}", tree.trim())]).ok().stdout, united());
    bare.pleach(&["review"]).ok().says("Stack.java: resolved 1 conflict");
}
