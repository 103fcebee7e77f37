//! What `git merge -s pleach` adds to git's own strategy.

use crate::common::Sandbox;
use crate::history::{doubling, stack};

fn united() -> String {
    stack(&["size", "push", "pop"])
}

#[test]
fn resolves_in_merge_rebase_and_cherry_pick() {
    for command in ["merge -s pleach topic", "rebase -s pleach main topic", "cherry-pick --strategy=pleach topic"] {
        let repository = Sandbox::both_add();
        let run = repository.sh(&format!("git {command}")).ok().says("Stack.java: resolved 1 conflict");
        assert!(!run.stdout.contains("CONFLICT"), "{}", run.stdout);
        assert_eq!((repository.read("Stack.java"), repository.status()), (united(), String::new()));
        repository.pleach(&["review"]).ok().says("Stack.java");
    }
}

#[test]
fn a_stale_name_stops_the_merge_at_its_use() {
    let repository = Sandbox::stale_call();
    let run = repository.sh("git merge -s pleach topic").exits(1).says("orders.py:").says("shipping.py:1");
    run.says("postage").says(&repository.id("main")[..10]).says(&repository.id("topic")[..10]);
    assert_eq!(repository.status(), "UA orders.py\n");
    let marked = repository.read("orders.py");
    assert!(marked.contains("<<<<<<< HEAD -- pleach: `calc` is now `postage`\n"), "{marked}");
    repository.pleach(&["solve"]).exits(1);
    assert_eq!(repository.read("orders.py"), marked);
    repository.sh("git merge --abort; git merge -s pleach -X no-check topic").ok();
}

#[test]
fn a_finding_in_one_file_stops_a_merge_that_git_would_make() {
    let repository = Sandbox::with_versions("Stack.java", doubling());
    repository
        .sh("git merge -s pleach -X theirs topic")
        .exits(1)
        .says("CONFLICT (content): Merge conflict in Stack.java");
    assert_eq!(repository.status(), "UU Stack.java\n");
    repository.sh("git merge --abort; PLEACH=0 git merge -s pleach topic").ok();
}

#[test]
fn a_favoured_side_wins_only_what_pleach_cannot_merge() {
    let version = |value: &str, added: &[&str]| stack(&[&["size", "top"], added].concat()).replace("sizeCount", value);
    for (option, value) in [("ours", "1"), ("theirs", "2")] {
        for setup in ["true", "pleach install"] {
            let versions = [version("0", &[]), version("1", &["push"]), version("2", &["pop"])];
            let [base, left, right] =
                [0, 1, 2].map(|at| [("Stack.java", &*versions[at]), ("blob.java", ["\0", "\x001", "\x002"][at])]);
            let repository = Sandbox::diverged(&base, &left, &right);
            repository.sh(&format!("{setup}; git merge -s pleach -X {option} topic")).ok();
            assert_eq!(repository.read("Stack.java"), version(value, &["push", "pop"]));
            assert_eq!(repository.read("blob.java"), format!("\0{value}"));
        }
    }
}

#[test]
fn ignored_white_space_yields_even_inside_a_string() {
    let version = |text: &str, added: &[&str]| stack(&[&["size", "top"], added].concat()).replace("sizeCount", text);
    let cases = [("ignore-space-change", "\"a   b\""), ("ignore-all-space", "\"ab\"")];
    for ((option, spaced), setup) in cases.into_iter().zip(["true", "pleach install"]) {
        let versions = [version("\"a b\"", &[]), version(spaced, &["push"]), version("\"a c\"", &["pop"])];
        let repository = Sandbox::with_versions("Stack.java", versions);
        repository.sh(&format!("{setup}; git merge -s pleach -X ignore-space-at-eol topic")).exits(1);
        repository.sh(&format!("git merge --abort; git merge -s pleach -X {option} topic")).ok();
        assert_eq!(repository.read("Stack.java"), version("\"a c\"", &["push", "pop"]));
    }
}

#[test]
fn merges_the_bases_of_a_criss_cross_by_structure() {
    let repository = Sandbox::both_add();
    repository.sh("git tag left main; git merge -s pleach topic; git switch -q topic; git merge -s pleach left").ok();
    repository.commit(&[("Stack.java", &repository.read("Stack.java").replace("popCount", "2"))]);
    repository.git(&["switch", "-q", "main"]).ok();
    repository.commit(&[("Stack.java", &united().replace("pushCount", "1"))]);
    repository.sh("git merge -s pleach topic").ok();
    let merged = repository.read("Stack.java");
    assert!(
        merged.contains("return 1;") && merged.contains("return 2;") && merged.matches("int ").count() == 3,
        "{merged}"
    );
}

#[test]
fn follows_a_rename_and_keeps_the_mode() {
    let [base, left, right] = [&["a", "b", "c"][..], &["a", "b", "c", "push"], &["a", "b", "c", "pop"]].map(stack);
    let repository = Sandbox::diverged(
        &[("Stack.java", &base)],
        &[("Stack.java", ""), ("lib/Stack.java", &left)],
        &[("Stack.java", &right)],
    );
    repository
        .sh("chmod +x lib/Stack.java; git commit -qam Run; git merge -s pleach topic; test -x lib/Stack.java")
        .ok();
    assert_eq!(repository.read("lib/Stack.java"), stack(&["a", "b", "c", "push", "pop"]));
}

#[test]
fn respects_attributes_and_settings() {
    for attribute in ["-merge", "merge=text", "merge=binary"] {
        let repository = Sandbox::both_add();
        repository.write(".git/info/attributes", format!("*.java {attribute}\n"));
        repository.sh("git merge -s pleach topic").exits(1);
    }
    let repository =
        Sandbox::with_versions("stack.txt", [&["size"][..], &["size", "push"], &["size", "pop"]].map(stack));
    repository.write(".git/info/attributes", "*.txt pleach-language=java\n");
    repository.write(".pleach/config.toml", "format = 1\nmoda = 'auto'\n");
    repository.sh("git merge -s pleach topic").exits(1).says("config.toml:2");
    repository.write(".pleach/config.toml", "format = 1\npause = true\n");
    repository.sh("git merge --abort; git merge -s pleach topic").exits(1).says("paused");
    assert_eq!(
        (repository.read("stack.txt"), repository.status()),
        (united(), "UU stack.txt\n?? .pleach/\n".to_owned())
    );
}

#[test]
fn a_killed_merge_can_be_aborted() {
    // git puts its own folder first on the path of a strategy, so it is given another.
    let killer = r#"case "$*" in *read-tree\ -m*) $real "$@"; kill -9 $(cat "$HOME/merge") $PPID; exit 1;; *merge\ -s*) echo $$ >"$HOME/merge";; esac"#;
    let repository =
        Sandbox::scripted("code A >A.java; echo 0 >mine", "edit A.java aA1 2", "edit A.java aA1 3; echo r >new");
    repository.write("mine", "edited\n");
    let before = repository.read("A.java");
    let wrapped = repository.with_git_wrapper(killer).with("GIT_EXEC_PATH", repository.home().join("bin"));
    assert_eq!(wrapped.git(&["merge", "-s", "pleach", "topic"]).code, None);
    assert_eq!(repository.read("new"), "r\n");
    repository.git(&["merge", "--abort"]).ok();
    assert_eq!((repository.read("A.java"), repository.status()), (before, " M mine\n".to_owned()));
}

#[test]
fn refuses_what_it_cannot_do_and_changes_nothing() {
    let repository = Sandbox::both_add();
    repository.sh("git merge -s pleach -X nonsense topic").exits(2).says("nonsense");
    repository.sh("git-merge-pleach").exits(2).says("git merge -s pleach");
    assert_eq!(repository.status(), "");
}

#[test]
fn install_makes_it_the_default_and_uninstall_takes_that_back() {
    let repository = Sandbox::both_add();
    let before = repository.read(".git/config");
    repository.pleach(&["install", "--strategy"]).ok().says("set pull.twohead = pleach");
    repository.pleach(&["install"]).ok().says("already installed");
    repository.pleach(&["install", "--strategy"]).ok().says("already installed");
    repository.git(&["merge", "topic"]).ok().says("Merge made by the 'pleach' strategy");
    assert_eq!(repository.read("Stack.java"), united());
    repository.pleach(&["uninstall"]).ok();
    assert_eq!(repository.read(".git/config"), before);
    repository
        .sh("git config pull.twohead resolve; pleach install; pleach uninstall; git config pull.twohead")
        .ok()
        .says("resolve");
}

#[test]
fn install_refuses_a_strategy_that_git_could_not_run() {
    let repository = Sandbox::repository();
    let only_git = repository.with_git_wrapper("").with("PATH", repository.home().join("bin"));
    only_git.pleach(&["install", "--strategy"]).exits(2).says("git-merge-pleach is not on PATH");
    let old = repository.with_git_wrapper("case \"$*\" in *version) echo git version 2.39.5; exit;; esac");
    old.pleach(&["install", "--strategy"]).exits(2).says("needs git 2.40 or newer, and this is git 2.39.5");
    assert!(!repository.read(".git/config").contains("pleach"));
}

#[test]
fn a_file_name_does_not_steer_the_terminal() {
    let versions = [&["size"][..], &["size", "push"], &["size", "pop"]].map(crate::history::stack);
    let repository = Sandbox::with_versions("\x1b[2JStack.java", versions);
    let merge = repository.git(&["merge", "-s", "pleach", "topic"]).ok();
    for said in [merge.stderr, repository.pleach(&["review"]).ok().stdout] {
        assert!(said.contains("␛[2JStack.java: resolved 1 conflict") && !said.contains('\x1b'), "{said:?}");
    }
}

#[test]
fn a_stopped_file_that_one_side_only_renamed_has_all_its_stages() {
    let library = "def calc(weight):\n    rate = weight * 3\n    return rate + surcharge(weight)\n";
    let app = "import shipping\n\n\ndef start():\n    return 0\n";
    let caller = format!("{app}\n\ndef total():\n    return shipping.calc(1)\n");
    let renames = [("shipping.py", &*library.replace("calc", "postage")), ("app.py", ""), ("main.py", app)];
    let repository = Sandbox::diverged(&[("shipping.py", library), ("app.py", app)], &renames, &[("app.py", &caller)]);
    repository.git(&["merge", "-s", "pleach", "topic"]).exits(1).says("CONFLICT (renamed): main.py");
    let stages = [":1:main.py", ":2:main.py", ":3:main.py"].map(|name| repository.git(&["show", name]).ok().stdout);
    assert_eq!(stages, [app, app, &caller]);
    repository.pleach(&["solve"]).exits(1);
    repository.pleach(&["solve", "--take", "rename", "main.py"]).ok();
    assert_eq!(repository.read("main.py"), caller.replace("calc", "postage"));
}
