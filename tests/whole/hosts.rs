//! The commands of the GitHub Action and of the pre-commit hook, read from their definitions.

use crate::common::{Run, Sandbox};
use crate::history::{doubling, stack};

const ACTION: &str = include_str!("../../action.yml");
const HOOKS: &str = include_str!("../../.pre-commit-hooks.yaml");

/// Runs the script of one of the action's steps, as a runner does.
fn step(sandbox: &Sandbox, number: usize, variables: &[(&str, &str)]) -> Run {
    let script =
        ACTION.split("      run: |\n").nth(number).unwrap().lines().map_while(|it| it.strip_prefix("        "));
    let sandbox = variables.iter().fold(sandbox.clone(), |sandbox, (name, value)| sandbox.with(name, value));
    sandbox.run("bash", &["--noprofile", "--norc", "-eo", "pipefail", "-c", &script.collect::<Vec<_>>().join("\n")])
}

#[test]
fn the_action_checks_a_pull_request_and_a_push() {
    let repository = Sandbox::with_versions("Stack.java", doubling());
    let [left, right] = ["main", "topic"].map(|name| repository.id(name));
    let pull_request = [("LEFT", &*left), ("RIGHT", &*right), ("STRICT", "true"), ("SARIF", "../found.sarif")];
    step(&repository, 2, &pull_request).exits(1).says("::error file=Stack.java,line=2");
    assert!(repository.read("../found.sarif").contains("\"ruleId\": \"duplicate\""));
    step(&repository, 2, &[]).ok();
    repository.git(&["merge", "topic"]).ok();
    step(&repository, 2, &[]).exits(1).says("::error file=Stack.java");
}

#[test]
fn the_action_builds_pleach_only_if_it_is_missing() {
    let sandbox = Sandbox::repository();
    let bash = sandbox.sh("command -v bash").ok().stdout;
    sandbox.script("tools/cargo", "echo \"$@\" >asked");
    std::os::unix::fs::symlink(bash.trim(), sandbox.path("tools/bash")).unwrap();
    let (temp, path) = (sandbox.at("../temp").folder.display().to_string(), sandbox.path("path").display().to_string());
    let runner = [("GITHUB_ACTION_PATH", "/action"), ("RUNNER_TEMP", &*temp), ("GITHUB_PATH", &*path)];
    step(&sandbox, 1, &runner).ok();
    assert!(!sandbox.path("path").exists());
    step(&sandbox.with("PATH", sandbox.path("tools")), 1, &runner).ok();
    // cargo ran outside the project, where that project's toolchain file does not apply.
    let asked = format!("install --quiet --locked --bin pleach --path /action --root {temp}/pleach\n");
    assert_eq!((sandbox.read("../temp/asked"), sandbox.read("path")), (asked, format!("{temp}/pleach/bin\n")));
}

#[test]
fn the_action_checks_the_pull_request_in_a_queue_that_squashes_or_rebases() {
    for method in ["git merge -q --squash topic; git commit -qm Squash", "git cherry-pick topic"] {
        let origin = Sandbox::with_versions("Stack.java", doubling());
        let queue =
            format!("git update-ref refs/pull/7/head topic; git switch -qc queue; {method}; git branch -qD topic");
        origin.sh(&format!("{queue}; git clone -q --no-local . ../runner")).ok();
        let (runner, base) = (origin.at("../runner"), origin.id("main"));
        let name = |number: u8| format!("refs/heads/gh-readonly-queue/main/pr-{number}-{base}");
        step(&runner, 2, &[("QUEUE_REF", &name(7)), ("QUEUE_BASE", &base)]).exits(1).says("::error file=Stack.java");
        step(&runner, 2, &[("GITHUB_REF", &name(7))]).exits(1).says("::error file=Stack.java");
        step(&runner, 2, &[("QUEUE_REF", &name(8))]).exits(2).says("cannot fetch the pull request");
    }
}

#[test]
fn the_hook_stops_a_broken_merge_and_no_other_commit() {
    let field = |name: &str| HOOKS.lines().find_map(|line| line.trim().strip_prefix(name)).unwrap();
    let repository = Sandbox::with_versions("Stack.java", doubling());
    for stage in field("stages: ").trim_matches(['[', ']']).split(", ") {
        repository.script(format!(".git/hooks/{stage}"), field("entry: "));
    }
    repository.git(&["merge", "topic"]).exits(1).says("Stack.java:2: error");
    repository.write("Stack.java", stack(&["extra", "size", "top"]));
    repository.git(&["commit", "-m", "Merge"]).exits(1).says("Stack.java:2: error");
    repository.sh("git commit -qam Merge; git reset -q --hard HEAD^; git merge -q --no-verify topic").ok();
    repository.write("Stack.java", stack(&["extra", "size", "top"]));
    assert_eq!(repository.git(&["commit", "-qam", "Mend"]).ok().stderr, "");
}
