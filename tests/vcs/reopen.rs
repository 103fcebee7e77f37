//! Taking back what pleach decided.

use crate::common::Sandbox;
use crate::history::{FILE, Versions, both_add, both_change_and_add, stack, united};

/// The file and the index as git alone leaves them.
fn by_git(versions: Versions) -> (String, String) {
    state(&Sandbox::repository().diverge(FILE, versions).stopped())
}

fn state(repository: &Sandbox) -> (String, String) {
    let text = repository.read(FILE);
    // Older versions of git tell a driver no labels.
    let text = text.replace("<<<<<<< ours", "<<<<<<< HEAD").replace(">>>>>>> theirs", ">>>>>>> topic");
    (text, repository.git(&["ls-files", "--stage"]).stdout)
}

#[test]
fn restores_gits_conflict_after_the_driver_and_after_solve() {
    let expected = by_git(both_add());
    for flag in ["--no-commit", "--commit"] {
        let repository = Sandbox::installed().diverge(FILE, both_add());
        repository.git(&["merge", flag, "topic"]).ok();
        repository.at("below").pleach(&["solve", "--reopen", "../Stack.java"]).ok().says("git's 1 conflict");
        assert_eq!(state(&repository), expected);
    }
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    repository.pleach(&["solve"]).ok();
    repository.pleach(&["solve", "--reopen", FILE]).ok().says("git merge --continue");
    assert_eq!(state(&repository), expected);
    repository.pleach(&["solve"]).ok();
    assert_eq!(repository.read(FILE), united());
}

#[test]
fn restores_a_file_that_was_resolved_in_part() {
    let repository = Sandbox::installed().diverge(FILE, both_change_and_add()).stopped();
    repository.pleach(&["solve", "--reopen", FILE]).ok();
    assert_eq!(state(&repository), by_git(both_change_and_add()));
    repository.pleach(&["solve", "--mode=line", "--take=theirs", FILE]).ok().says("settled 2 conflicts");
    assert_eq!(repository.read(FILE), both_change_and_add()[2]);
}

#[test]
fn never_overwrites_an_edit_in_the_work_tree_or_the_index() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    repository.git(&["merge", "--no-commit", "topic"]).ok();
    let refuses = |repository: &Sandbox| {
        let before = state(repository);
        repository.pleach(&["solve", "--reopen", FILE]).exits(2).says("edited since");
        assert_eq!(state(repository), before);
    };
    repository.write(FILE, united().replace("popCount", "7"));
    refuses(&repository);
    repository.git(&["add", FILE]).ok();
    repository.write(FILE, united());
    refuses(&repository);

    let repository = Sandbox::installed().diverge(FILE, both_change_and_add()).stopped();
    repository.write(FILE, repository.read(FILE).replace("popCount", "7"));
    refuses(&repository);
}

#[test]
fn says_why_there_is_nothing_to_reopen() {
    let repository = Sandbox::repository();
    repository.commit(FILE, united());
    repository.pleach(&["solve", "--reopen", FILE]).exits(2).says("Stack.java: cannot reopen: pleach has no record");
    repository.pleach(&["solve", "--reopen", "missing"]).exits(2).says("git tracks no file");
    repository.pleach(&["solve", "--reopen"]).exits(2);
}

#[test]
fn a_stop_of_the_check_gives_way_to_gits_clean_result() {
    let base = stack(&["size", "top", "depth"]);
    let (rename, call) =
        (|it: &str| it.replace("int size", "int length"), |it: &str| it.replace("depthCount", "size()"));
    let repository = Sandbox::installed().diverge(FILE, [base.clone(), rename(&base), call(&base)]).stopped();
    repository.pleach(&["solve", "--reopen", FILE]).ok().says("without a conflict");
    assert_eq!((repository.read(FILE), repository.unmerged()), (call(&rename(&base)), String::new()));
}

#[test]
fn a_pause_resolves_and_stops_before_the_commit() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    repository.git(&["-c", "pleach.pause", "merge", "topic"]).exits(1).says("resolved 1 conflict").says("paused");
    assert_eq!((repository.read(FILE), repository.unmerged()), (united(), "Stack.java\n".to_owned()));
    repository.pleach(&["solve", "--reopen", FILE]).ok();
    assert_eq!(state(&repository), by_git(both_add()));
    repository.git(&["merge", "--abort"]).ok();

    repository.write(".pleach/config.toml", "format = 1\npause = true\n");
    repository.git(&["rebase", "main", "topic"]).exits(1).says("paused");
    repository.pleach(&["solve", "--take", "keep", FILE]).ok().says("git rebase --continue");
    repository.git(&["rebase", "--abort"]).ok();
    repository.switch("main");
    repository.git(&["-c", "pleach.pause=false", "merge", "topic"]).ok();
}

#[test]
fn a_pause_lets_through_what_git_would_have_merged() {
    let base = stack(&["size", "top", "depth"]);
    let versions = [base.clone(), base.replace("sizeCount", "1"), base.replace("depthCount", "2")];
    Sandbox::installed().diverge(FILE, versions).git(&["-c", "pleach.pause=true", "merge", "topic"]).ok();
}
