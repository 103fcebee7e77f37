//! `pleach doctor`, alone and at the end of `pleach install`.

use std::fs;

use crate::common::{PLEACH, Run, Sandbox, has_tool};
use crate::history::FILE;

const ATTRIBUTES: &str = ".git/info/attributes";
const TOY: &str =
    "//! Language(format: 1, name: \"toy\", extensions: [\"toy\"], root: \"file\")\nfile = { SOI ~ ANY* ~ EOI }\n";

fn doctor(sandbox: &Sandbox) -> Run {
    sandbox.pleach(&["doctor"])
}

/// The doctor must name `cause` and advise `pleach` with `arguments`, which must then cure it.
#[track_caller]
fn assert_cured(sandbox: &Sandbox, cause: &str, arguments: &[&str]) {
    doctor(sandbox).exits(1).says(cause).says(&format!("  fix    `pleach {}`", arguments.join(" ")));
    sandbox.pleach(arguments).ok();
    doctor(sandbox).ok().says("pleach will run here.");
}

#[test]
fn says_how_to_install() {
    assert_cured(&Sandbox::repository(), "not installed", &["install"]);
    assert_cured(&Sandbox::new(), "no git repository", &["install", "--global"]);
    let bare = Sandbox::new();
    bare.git(&["init", "-q", "--bare"]).ok();
    assert_cured(&bare, "not installed", &["install"]);
}

#[test]
fn another_drivers_pattern_wins() {
    let repository = Sandbox::repository();
    repository.write(".gitattributes", "*.png binary\n* merge=mergiraf\n");
    let run = repository.pleach(&["install"]).exits(1).says("`* merge=mergiraf` at .gitattributes:2");
    assert!(!run.stdout.contains("Merge as usual"));
    doctor(&repository.at("below")).exits(1).says("the driver `mergiraf` wins");
    repository.write(".gitattributes", "");
    assert_cured(&repository, "the attributes have changed", &["install"]);

    let sandbox = Sandbox::new();
    sandbox.write(sandbox.home().join(".config/git/attributes"), "*.java merge=mergiraf\n");
    sandbox.pleach(&["install", "--global"]).exits(1).says("wins for *.java, by `*.java merge=mergiraf`");
}

#[test]
fn exceptions_are_no_problem_unless_they_take_everything() {
    let repository = Sandbox::repository();
    repository.write(".gitattributes", "package-lock.json merge=npm\n*.go merge=text\n");
    repository.commit("web/package-lock.json", "{}");
    repository.pleach(&["install"]).ok();
    doctor(&repository).ok().says("the driver `npm` keeps web/package-lock.json").says("git's own merge keeps *.go");
    repository.write(ATTRIBUTES, repository.read(ATTRIBUTES) + "* merge=text\n");
    doctor(&repository).exits(1).says("git's own merge wins");
}

#[test]
fn the_patterns_predate_a_language() {
    let repository = Sandbox::installed();
    repository.write(".pleach/grammars/toy.pest", TOY);
    assert_cured(&repository, "the files of toy (*.toy)", &["install"]);

    let repository = Sandbox::repository();
    repository.pleach(&["install", "--global"]).ok();
    let file = repository.home().join(".config/git/attributes");
    repository.write(&file, repository.read(&file).replace("*.go merge=pleach\n", ""));
    assert_cured(&repository, "the files of go", &["install", "--global"]);
}

#[test]
fn the_project_has_set_an_attribute_since() {
    let repository = Sandbox::installed();
    repository.write(".gitattributes", "lock.json -merge\n");
    repository.commit("lock.json", "{}");
    assert_cured(&repository, "overrides them for lock.json", &["install"]);
}

#[test]
fn the_program_has_moved() {
    let repository = Sandbox::installed();
    let (old, command) =
        (repository.path("it's 100%/pleach"), repository.git(&["config", "merge.pleach.driver"]).stdout);
    let quoted = format!("'{}'", old.display().to_string().replace('\'', r"'\''").replace('%', "%%"));
    let (_, rest) = command.trim().split_once(" driver ").unwrap();
    repository.git(&["config", "merge.pleach.driver", &format!("{quoted} driver {rest}")]).ok();
    repository.script(&old, &format!("exec '{PLEACH}' \"$@\""));
    doctor(&repository).ok().says(&format!("note     git runs {}, and this is", old.display()));
    fs::remove_file(&old).unwrap();
    assert_cured(&repository, "which is gone", &["install"]);
}

#[test]
fn a_grammar_or_a_setting_is_broken() {
    for (file, text, cause) in [
        (".pleach/grammars/java.pest", "nonsense", "pleach grammar check"),
        (".pleach/config.toml", "format = 1\nstrickt = true\n", "config.toml:2"),
        ("sub/.pleach/config.toml", "format = 1\nstrickt = true\n", "sub/.pleach/config.toml:2"),
        (".gitattributes", "*.java pleach-language=jaba\n", "there is no language `jaba`"),
    ] {
        let repository = Sandbox::installed();
        repository.write(FILE, "");
        repository.commit(file, text);
        doctor(&repository).exits(1).says(cause).says("1 problem found.");
    }
    let repository = Sandbox::installed();
    doctor(&repository.with("PLEACH", "0")).exits(1).says("unset PLEACH");
    for key in ["pleach.favor", "pleach.strict"] {
        repository.git(&["config", key, "thiers"]).ok();
        doctor(&repository).exits(1).says(&format!("`git config --unset-all {key}`"));
    }
}

#[test]
fn knows_jj_and_mercurial() {
    for (system, init) in [("jj", &["git", "init"][..]), ("hg", &["init"])] {
        if has_tool(system) {
            let repository = Sandbox::new();
            repository.run(system, init).ok();
            assert_cured(&repository, "not installed", &["install", &format!("--{system}")]);
        }
    }
}

#[test]
fn another_tool_of_mercurial_wins() {
    if !has_tool("hg") {
        return;
    }
    let repository = Sandbox::new();
    repository.run("hg", &["init"]).ok();
    repository.write(FILE, "");
    repository.run("hg", &["commit", "-A", "-m", "Add"]).ok();
    repository.write(".hg/hgrc", "[merge-patterns]\n** = :union\n");
    repository.pleach(&["install", "--hg"]).exits(1).says("another tool wins for Stack.java (:union)");
}
