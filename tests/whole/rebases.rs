//! A rebase loses no commit, however the strategy fails.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use crate::common::{PLEACH, Sandbox};

const ADD: &str = "add() { echo $1 >$1; git add $1; git commit -qm $1; }";

/// `topic` is checked out. It has the commits `one` and `two`, and then merges a branch with the commit `side`.
fn with_merge() -> Sandbox {
    let repository = Sandbox::repository();
    let history = "add base; git branch topic; add upstream; git switch -q topic; add one; git switch -qc branch
        add side; git switch -q topic; add two; git merge -q --no-ff branch -m merge";
    repository.sh(&format!("{ADD}; {history}")).ok();
    repository
}

fn subjects(repository: &Sandbox) -> String {
    repository.sh("git log --format=%s main..topic | sort | xargs").ok().stdout
}

/// The same sandbox, with only git and the system's tools on `PATH`, as an editor may have.
fn without_pleach(repository: &Sandbox) -> Sandbox {
    let git = repository.sh("command -v git").ok().stdout;
    repository.with("PATH", format!("{}:/usr/bin:/bin", Path::new(git.trim()).parent().unwrap().display()))
}

#[test]
fn a_refused_merge_is_tried_again() {
    let repository = with_merge();
    let obstruct = r#"test "$(git log -1 --format=%s)" != two || echo mine >side"#;
    repository.git(&["rebase", "-r", "-s", "pleach", "--exec", obstruct, "main"]).exits(1).says("tries it again");
    repository.git(&["rebase", "--continue"]).exits(1).says("tries it again");
    repository.sh("rm side; git rebase --continue").ok();
    assert_eq!(subjects(&repository), "merge one side two\n");
}

#[test]
fn an_octopus_goes_to_the_strategy_of_git() {
    let repository = Sandbox::repository();
    let history = "add base; for b in a b topic; do git switch -qc $b main; add $b.txt; done
        git merge -q -s pleach -X strict a b -m octopus; git switch -q main; add upstream";
    repository.sh(&format!("{ADD}; {history}; git rebase -r -s pleach main topic")).ok();
    assert_eq!(subjects(&repository), "a.txt b.txt octopus topic.txt\n");
}

#[test]
fn the_installed_default_needs_nothing_on_the_path_in_a_rebase() {
    let repository = with_merge();
    repository.pleach(&["install", "--strategy"]).ok();
    without_pleach(&repository).git(&["rebase", "-r", "main"]).ok();
    assert_eq!(subjects(&repository), "merge one side two\n");
}

#[test]
fn a_rebase_that_names_the_strategy_goes_on_with_another_path() {
    let repository = with_merge();
    repository.pleach(&["install"]).ok();
    repository.git(&["rebase", "-s", "pleach", "--exec", "test -e two", "main"]).exits(1);
    without_pleach(&repository).sh("git rebase --continue || git rebase --continue").ok();
    assert_eq!(subjects(&repository), "one side two\n");
}

#[test]
fn doctor_reports_the_strategy_as_the_default_of_rebases_and_install_mends_that() {
    for flag in ["", "--global"] {
        let repository = with_merge();
        repository.sh(&format!("pleach install {flag}; git config {flag} pull.twohead pleach")).ok();
        let fix = format!("pleach install {flag}");
        repository.pleach(&["doctor"]).exits(1).says("drops commits").says(&format!("`{}`", fix.trim()));
        repository.sh(&format!("{fix}; pleach doctor")).ok().says("default strategy of `git merge`");
        without_pleach(&repository).git(&["rebase", "-r", "main"]).ok();
        assert_eq!(subjects(&repository), "merge one side two\n");
    }
}

#[test]
fn a_step_whose_strategy_was_killed_is_tried_again() {
    let repository = with_merge();
    // git puts its own folder first on the path of a strategy, so it is given another.
    let killer = r#"case "$*" in *merge-tree*) kill -9 $PPID; exit 1;; esac"#;
    let wrapped = repository.with_git_wrapper(killer).with("GIT_EXEC_PATH", repository.home().join("bin"));
    assert_ne!(wrapped.git(&["rebase", "-r", "-s", "pleach", "main"]).code, Some(0));
    repository.git(&["rebase", "--continue"]).ok();
    assert_eq!(subjects(&repository), "merge one side two\n");
}

#[test]
fn a_step_is_tried_again_if_only_the_strategy_is_installed() {
    let repository = with_merge();
    let (folder, git) = (repository.home().join("alone"), repository.sh("command -v git").ok().stdout);
    fs::create_dir(&folder).unwrap();
    // A copy by another process, since one that this process has just written may be busy when it is run.
    let strategy = Path::new(PLEACH).with_file_name("git-merge-pleach");
    repository.run("cp", &[strategy.to_str().unwrap(), folder.to_str().unwrap()]).ok();
    symlink(git.trim(), folder.join("git")).unwrap();
    repository.with("PATH", &folder).git(&["rebase", "-r", "-s", "pleach", "main"]).says("cannot run pleach");
    repository.git(&["rebase", "--continue"]).ok();
    assert_eq!(subjects(&repository), "merge one side two\n");
}

#[test]
fn markers_are_not_left_staged_if_the_conflicts_cannot_be_recorded() {
    let repository = Sandbox::scripted("echo 0 >file", "echo 1 >file", "echo 2 >file");
    let locked = r#"case "$*" in *--index-info*) echo 'fatal: index.lock exists' >&2; exit 128;; esac"#;
    let wrapped = repository.with_git_wrapper(locked).with("GIT_EXEC_PATH", repository.home().join("bin"));
    wrapped.git(&["rebase", "-s", "pleach", "main", "topic"]).says("index.lock");
    assert_eq!(repository.status(), "");
    repository.git(&["rebase", "--continue"]).exits(1);
    assert_eq!(repository.status(), "UU file\n");
}

#[test]
fn a_merge_of_the_user_during_a_stop_is_no_step() {
    let repository = Sandbox::scripted("echo 0 >file", "echo 1 >file", "echo 2 >file");
    repository.git(&["rebase", "-s", "pleach", "main", "topic"]).exits(1);
    repository.sh("git reset -q --hard; git merge -s pleach -X nonsense topic").exits(2);
    assert_eq!(repository.read(".git/rebase-merge/git-rebase-todo"), "");
}

/// A script that makes `topic` from commits, fixups, merges and octopus merges, and the files that it adds.
/// Commits that write `shared` conflict with `main`.
fn random_history(random: &mut fastrand::Rng) -> (String, Vec<String>) {
    let mut script = format!("{ADD}; add shared; git branch topic; echo main >shared; git commit -qam upstream\n");
    script += "git switch -q topic; add first\n";
    let mut files = vec!["first".to_owned()];
    for step in 0..random.usize(3..6) {
        let [own, a, b] = ["own", "a", "b"].map(|name| format!("{name}{step}"));
        let branch = |file: &str| format!("git switch -qc with-{file} topic; add {file}; git switch -q topic");
        script += &match random.u8(..6) {
            0 => format!("echo {own} >shared; git add shared; add {own}\n"),
            1 => format!("add {own}; echo {a} >{a}; git add {a}; git commit -q --fixup HEAD\n"),
            2 | 3 => format!("{}; add {own}; git merge -q with-{a} -m merge{step}\n", branch(&a)),
            4 => {
                format!("{}; {}; add {own}; git merge -q with-{a} with-{b} -m octopus{step}\n", branch(&a), branch(&b))
            }
            _ => format!("add {own}\n"),
        };
        // git's own octopus loses its merge if a file is in the way, so there would be nothing to compare with.
        if !script.contains(&format!("octopus{step}")) {
            files.extend([own, a]);
        }
    }
    (script, files)
}

#[test]
fn random_rebases_keep_the_commits_that_they_keep_under_ort() {
    // After each step, this puts an untracked file in the way of a later one. Each trap works twice.
    const OBSTRUCT: &str = r#"for f in $TRAPS; do test -e $f || test -e .git/$f.2 || echo mine >$f; done"#;
    const CONTINUE: &str = r#"for round in $(seq 60); do
            test -d .git/rebase-merge || break
            echo stop >>.git/stops
            for f in $(git ls-files -o); do rm $f; if test -e .git/$f.1; then touch .git/$f.2; fi; touch .git/$f.1; done
            if test -n "$(git ls-files -u)"; then git checkout -q --theirs shared; git add shared; fi
            git rebase --continue || true
        done; ! test -d .git/rebase-merge"#;
    const OUTCOME: &str =
        "git log --format=%s topic | sort; git rev-parse 'topic^{tree}'; git rev-list --count --merges topic";
    let mut stops = 0;
    for seed in 0..10 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (history, mut files) = random_history(&mut random);
        files.retain(|_| random.bool());
        let flags = if seed % 4 == 3 { "" } else { "--rebase-merges" };
        let [ort, pleach] = ["ort", "pleach"].map(|strategy| {
            let repository = Sandbox::repository().with("TRAPS", files.join(" ")).with("OBSTRUCT", OBSTRUCT);
            repository.sh(&history).ok();
            let start = format!("git rebase -i --autosquash {flags} -s {strategy} --exec \"$OBSTRUCT\" main || true");
            repository.sh(&format!("touch .git/stops; {start}; {CONTINUE}")).ok();
            stops += repository.read(".git/stops").lines().count();
            repository.sh(OUTCOME).ok().stdout
        });
        assert_eq!(pleach, ort, "seed {seed}:\n{history}");
    }
    assert!(stops > 40, "only {stops} stops, so the obstacles have no effect");
}
