//! The settings that the release's `pleach install` wrote stay as they are when the program is replaced.

use std::os::unix::fs::symlink;

use crate::common::{PLEACH, Sandbox, class, has_tool};
use crate::fixtures::words;

/// Each has `PROGRAM` where the release wrote its own path.
const GIT_CONFIG: &str = include_str!("installation/git-config");
/// What `install --strategy` adds to that, and what it added while the strategy also served rebases.
const STRATEGY_CONFIG: &str = include_str!("installation/git-strategy-config");
const FIRST_STRATEGY_CONFIG: &str = "[pull]\n\ttwohead = pleach\n";
const JJ_CONFIG: &str = include_str!("installation/jj-config");
const HG_CONFIG: &str = include_str!("installation/hgrc");
const ATTRIBUTES: &str = include_str!("installation/attributes");

const FILE: &str = "Stack.java";

fn stack(methods: &[&str]) -> String {
    class("Stack", methods)
}

/// Writes the user's settings, with today's program where the release's was.
fn upgrade(sandbox: &Sandbox, file: &str, settings: &str) {
    let program = sandbox.home().join("pleach");
    if !program.exists() {
        symlink(PLEACH, &program).unwrap();
    }
    sandbox.write(sandbox.home().join(file), settings.replace("PROGRAM", program.to_str().unwrap()));
}

fn git(sandbox: &Sandbox, line: &str) {
    sandbox.git(&words(line)).ok();
}

fn commit(sandbox: &Sandbox, methods: &[&str]) {
    sandbox.write(FILE, stack(methods));
    git(sandbox, "add .");
    git(sandbox, "commit -m Change");
}

/// A repository on `left`, which conflicts with `right` by lines alone.
fn git_repository() -> Sandbox {
    let sandbox = Sandbox::new();
    upgrade(&sandbox, ".gitconfig", GIT_CONFIG);
    sandbox.write(sandbox.home().join(".config/git/attributes"), ATTRIBUTES);
    git(&sandbox, "init -b left");
    commit(&sandbox, &["size"]);
    git(&sandbox, "switch -c right");
    commit(&sandbox, &["size", "pop"]);
    git(&sandbox, "switch left");
    commit(&sandbox, &["size", "push"]);
    sandbox
}

#[test]
fn the_driver_merges() {
    let repository = git_repository();
    git(&repository, "merge right");
    assert_eq!(repository.read(FILE), stack(&["size", "push", "pop"]));
    repository.pleach(&["review"]).ok().says("resolved 1 conflict");
}

#[test]
fn the_strategy_merges_and_is_uninstalled() {
    let folders = std::env::split_paths(&std::env::var_os("PATH").unwrap()).collect::<Vec<_>>();
    let path = std::env::join_paths([std::path::Path::new(PLEACH).with_file_name("")].into_iter().chain(folders));
    for strategy in [FIRST_STRATEGY_CONFIG, STRATEGY_CONFIG] {
        let repository = git_repository().with("PATH", path.as_ref().unwrap());
        upgrade(&repository, ".gitconfig", &[GIT_CONFIG, strategy].concat());
        repository.git(&["merge", "right"]).ok().says("'pleach' strategy");
        assert_eq!(repository.read(FILE), stack(&["size", "push", "pop"]));
        repository.pleach(&["uninstall", "--global"]).ok();
        assert_eq!(repository.read(repository.home().join(".gitconfig")), "");
    }
}

#[test]
fn the_inner_driver_merges_the_ancestors_of_a_criss_cross() {
    let repository = git_repository();
    git(&repository, "tag first");
    for (branch, other, methods) in
        [("left", "right", ["size", "push", "pop", "top"]), ("right", "first", ["clear", "size", "push", "pop"])]
    {
        git(&repository, &format!("switch {branch}"));
        git(&repository, &format!("merge {other}"));
        commit(&repository, &methods);
    }
    let run = repository.with("GIT_TRACE", "1").git(&["merge", "left"]).ok().says("driver --inner");
    assert!(!run.stderr.contains("built-in: git merge-file"), "{}", run.stderr);
    assert_eq!(repository.read(FILE), stack(&["clear", "size", "push", "pop", "top"]));
}

#[test]
fn the_mergetool_solves() {
    let repository = git_repository();
    repository.with("PLEACH", "0").git(&["merge", "right"]).exits(1);
    git(&repository, "mergetool --no-prompt --tool=pleach");
    assert_eq!(repository.read(FILE), stack(&["size", "push", "pop"]));
    assert_eq!(repository.git(&["ls-files", "--unmerged"]).ok().stdout, "");
}

#[test]
fn installing_again_adds_the_new_languages_in_the_old_place() {
    let repository = git_repository();
    repository.pleach(&["install", "--global"]).ok();
    let attributes = repository.read(repository.home().join(".config/git/attributes"));
    for line in ATTRIBUTES.lines().chain(["*.rs merge=pleach"]) {
        assert_eq!(attributes.lines().filter(|it| *it == line).count(), 1, "{line}");
    }
    assert_eq!(repository.git(&["config", "--get-all", "merge.pleach.driver"]).ok().stdout.lines().count(), 1);
    git(&repository, "merge right");
}

#[test]
fn uninstalling_removes_all_that_the_release_wrote() {
    let repository = git_repository();
    repository.pleach(&["uninstall", "--global"]).ok();
    assert_eq!(repository.read(repository.home().join(".gitconfig")), "");
    assert!(!repository.home().join(".config/git/attributes").exists());
}

#[test]
fn jj_resolves() {
    if !has_tool("jj") {
        return;
    }
    let repository = git_repository();
    upgrade(&repository, ".config/jj/config.toml", JJ_CONFIG);
    for line in ["git init --colocate", "new left right", "resolve --tool pleach"] {
        repository.run("jj", &words(line)).ok();
    }
    assert_eq!(repository.read(FILE), stack(&["size", "push", "pop"]));
}

#[test]
fn hg_merges() {
    if !has_tool("hg") {
        return;
    }
    let repository = Sandbox::new();
    upgrade(&repository, ".hgrc", HG_CONFIG);
    repository.run("hg", &["init"]).ok();
    for (parent, methods) in [("null", &["size"][..]), ("0", &["size", "pop"]), ("0", &["size", "push"])] {
        repository.run("hg", &["update", parent]).ok();
        repository.write(FILE, stack(methods));
        repository.run("hg", &words("commit -A -m Change")).ok();
    }
    repository.run("hg", &["merge"]).ok();
    assert_eq!(repository.read(FILE), stack(&["size", "push", "pop"]));
    repository.pleach(&["uninstall", "--hg", "--global"]).ok();
    assert!(!repository.home().join(".hgrc").exists());
}
