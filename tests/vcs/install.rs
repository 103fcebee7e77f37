//! `pleach install` and `pleach uninstall` for git.

use crate::common::Sandbox;
use crate::history::{FILE, both_add, united};

const ATTRIBUTES: &str = ".git/info/attributes";

fn merge_attribute(repository: &Sandbox, path: &str) -> String {
    repository.git(&["check-attr", "-z", "merge", path]).ok().stdout.split('\0').nth(2).unwrap().to_owned()
}

#[test]
fn twice_changes_nothing_and_uninstall_restores_every_byte() {
    let repository = Sandbox::repository();
    repository.git(&["config", "merge.tool", "meld"]).ok();
    repository.write(ATTRIBUTES, "Mine.java merge=union");
    let state = || [".git/config", ATTRIBUTES].map(|file| repository.read(file));
    let before = state();
    repository.pleach(&["install", "--dry-run"]).ok().says("*.java merge=pleach");
    assert_eq!(state(), before);

    repository.pleach(&["install"]).ok();
    let installed = state();
    assert_eq!(merge_attribute(&repository, "a/B.java"), "pleach");
    assert_eq!(merge_attribute(&repository, "Mine.java"), "union");
    assert_eq!(repository.pleach(&["install"]).ok().stdout, "pleach is already installed.\n");
    repository.pleach(&["uninstall", "--dry-run"]).ok();
    assert_eq!(state(), installed);

    repository.pleach(&["uninstall"]).ok();
    assert_eq!(state(), before);
    repository.pleach(&["uninstall"]).ok().says("not installed");
}

#[test]
fn an_install_counts_the_patterns_that_a_dry_run_lists() {
    let repository = Sandbox::repository();
    let listed = repository.pleach(&["install", "--dry-run"]).ok().stdout.matches(" merge=pleach\n").count();
    let run = repository.pleach(&["install"]).ok().says(&format!("write {listed} lines to "));
    assert!(!run.stdout.contains(" merge=pleach"), "{}", run.stdout);
}

#[test]
fn uninstall_says_if_the_other_scope_still_has_pleach() {
    let repository = Sandbox::installed();
    repository.pleach(&["uninstall", "--global"]).ok().says("still installed in this repository");
    repository.pleach(&["install", "--global"]).ok();
    repository.pleach(&["uninstall"]).ok().says("still installed for all repositories");
    repository.pleach(&["uninstall", "--global"]).ok().says("pleach is uninstalled.");
}

#[test]
fn the_projects_own_merge_attributes_hold() {
    let repository = Sandbox::repository();
    repository.write(
        ".gitattributes",
        "lock.json -merge\n*.png binary\n\"a b.json\" merge=union\nlog/* binary\n*.txt merge\n",
    );
    repository.commit("my data/.gitattributes", "*.json binary\n/top.java merge=text\n");
    repository.pleach(&["install"]).ok();
    for (path, expected) in [
        ("x/lock.json", "unset"),
        ("a b.json", "union"),
        ("my data/deep/a.json", "unset"),
        ("my data/top.java", "text"),
        ("my data/deep/top.java", "pleach"),
        ("a.json", "pleach"),
        ("log/a.json", "unset"),
        ("log/a.txt", "set"),
        ("CHANGELOG.png", "unset"),
    ] {
        assert_eq!(merge_attribute(&repository, path), expected, "{path}");
    }
}

#[test]
fn macros_and_the_users_own_attributes_hold() {
    let repository = Sandbox::repository();
    let of_user = "[attr]mine merge=union\npackage-lock.json merge=npm-merge-driver\nboth.json merge=union\n";
    repository.write(repository.home().join(".config/git/attributes"), of_user);
    let of_project = "[attr]lockfile -merge\n[attr]deep lockfile\na.json lockfile\nb.json deep\nc.json mine\n\
        d.json lockfile merge=text\nboth.json -merge\ne.json -diff\n*.js[o]n eol=lf\n";
    repository.write(".gitattributes", of_project);
    repository.pleach(&["install"]).ok();
    for (path, expected) in [
        ("x/package-lock.json", "npm-merge-driver"),
        ("a.json", "unset"),
        ("b.json", "unset"),
        ("c.json", "union"),
        ("d.json", "text"),
        ("both.json", "unset"),
        ("e.json", "pleach"),
    ] {
        assert_eq!(merge_attribute(&repository, path), expected, "{path}");
    }
}

#[test]
fn a_tracked_file_keeps_a_driver_that_only_git_knows_of() {
    let repository = Sandbox::repository();
    let odd = "sub/a \"[\u{e9}]*.json";
    repository.write(odd, "{}");
    repository.commit("sub/.gitattributes", "*.json merge=union\n");
    // As in a sparse checkout, git finds it in the index.
    std::fs::remove_file(repository.path("sub/.gitattributes")).unwrap();
    repository.pleach(&["install"]).ok();
    assert_eq!(merge_attribute(&repository, odd), "union");
}

#[test]
fn global_needs_no_repository() {
    let sandbox = Sandbox::new();
    sandbox.pleach(&["install"]).exits(2).says("--global");
    sandbox.pleach(&["install", "--global"]).ok();
    let repository = sandbox.init().diverge(FILE, both_add());
    repository.git(&["merge", "topic"]).ok();
    repository.pleach(&["uninstall", "--global"]).ok();
    assert_eq!(repository.read(repository.home().join(".gitconfig")), "");
    assert!(!repository.home().join(".config/git/attributes").exists());
}

#[test]
fn global_writes_to_the_configured_attributes_file() {
    let repository = Sandbox::repository();
    repository.git(&["config", "--global", "core.attributesFile", "~/mine"]).ok();
    repository.pleach(&["install", "--global"]).ok();
    assert_eq!(merge_attribute(&repository, FILE), "pleach");
}

#[test]
fn in_a_linked_work_tree() {
    let repository = Sandbox::repository().diverge(FILE, both_add());
    repository.git(&["worktree", "add", "--detach", "../linked"]).ok();
    let linked = repository.at("../linked");
    linked.at("below").pleach(&["install"]).ok();
    linked.git(&["merge", "topic"]).ok();
    assert_eq!(linked.read(FILE), united());
    linked.pleach(&["review"]).ok().says("resolved 1 conflict");
    repository.pleach(&["review"]).ok().says("nothing to review");
}

#[test]
fn in_a_submodule() {
    let outer = Sandbox::repository();
    outer.at("../library").init().diverge(FILE, both_add());
    outer.git(&["-c", "protocol.file.allow=always", "submodule", "add", "../library"]).ok();
    let inner = outer.at("library");
    inner.pleach(&["install"]).ok();
    inner.git(&["merge", "origin/topic"]).ok();
    assert_eq!(inner.read(FILE), united());
    inner.pleach(&["review"]).ok().says("resolved 1 conflict");
    assert!(!outer.read(".git/config").contains("pleach"));
}

#[test]
fn a_projects_language_is_registered_but_writes_nothing_else() {
    let repository = Sandbox::repository();
    let header = r#"//! Language(format: 1, name: "toy", extensions: ["toy", "x\n* filter=y"], root: "file")"#;
    repository.write(".pleach/grammars/toy.pest", format!("{header}\nfile = {{ SOI ~ ANY* ~ EOI }}\n"));
    repository.pleach(&["install"]).ok();
    assert_eq!(merge_attribute(&repository, "a.toy"), "pleach");
    assert!(!repository.read(ATTRIBUTES).contains("filter"));
}

#[test]
fn a_block_without_its_end_is_not_guessed_at() {
    let repository = Sandbox::installed();
    let damaged = repository.read(ATTRIBUTES).replace("# END pleach", "mine -diff");
    repository.write(ATTRIBUTES, &damaged);
    repository.pleach(&["uninstall"]).exits(2).says("# END pleach");
    assert_eq!(repository.read(ATTRIBUTES), damaged);
}
