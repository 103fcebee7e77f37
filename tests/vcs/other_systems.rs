//! jj and Mercurial.

use crate::common::{Run, Sandbox, has_tool};
use crate::history::{Versions, both_add, both_change_and_add, united};

const FILE: &str = "-a b/Stack.java";

impl Sandbox {
    fn jj(&self, arguments: &[&str]) -> Run {
        self.run("jj", arguments)
    }

    fn hg(&self, arguments: &[&str]) -> Run {
        self.run("hg", arguments)
    }
}

/// A repository whose working copy is the merge of the two sides.
fn jj_merge([base, left, right]: Versions) -> Sandbox {
    let repository = Sandbox::new();
    repository.jj(&["git", "init"]).ok();
    for (name, parent, text) in [("base", "root()", base), ("left", "base", left), ("right", "base", right)] {
        repository.jj(&["new", parent]).ok();
        repository.write(FILE, text);
        repository.jj(&["bookmark", "create", "-r@", name]).ok();
    }
    repository.jj(&["new", "left", "right"]).ok();
    repository
}

/// A repository on the left of two heads.
fn hg_heads([base, left, right]: Versions) -> Sandbox {
    let repository = Sandbox::new();
    repository.hg(&["init"]).ok();
    for (parent, text) in [("null", base), ("0", right), ("0", left)] {
        repository.hg(&["update", parent]).ok();
        repository.write(FILE, text);
        repository.hg(&["commit", "-A", "-m", "Change"]).ok();
    }
    repository
}

#[test]
fn jj_resolves() {
    if !has_tool("jj") {
        return;
    }
    let repository = jj_merge(both_add());
    repository.pleach(&["install", "--jj"]).ok();
    repository.pleach(&["install", "--jj"]).ok().says("already installed");
    repository.jj(&["resolve", "--tool", "pleach"]).ok();
    assert_eq!(repository.read(FILE), united());
    repository.pleach(&["uninstall", "--jj"]).ok();
    assert_eq!(repository.jj(&["config", "list", "merge-tools.pleach"]).stdout, "");
}

#[test]
fn jj_keeps_what_remains_as_a_conflict() {
    if !has_tool("jj") {
        return;
    }
    let repository = jj_merge(both_change_and_add());
    repository.jj(&["config", "set", "--user", "ui.editor", "ed"]).ok();
    let file = repository.jj(&["config", "path", "--user"]).ok().stdout;
    let before = repository.read(file.trim());
    repository.pleach(&["install", "--jj", "--global"]).ok();
    repository.jj(&["resolve", "--tool", "pleach"]).ok();
    repository.jj(&["resolve", "--list"]).ok().says("2-sided conflict");
    assert_eq!(repository.read(FILE).matches("<<<<<<<").count(), 1);
    repository.pleach(&["uninstall", "--jj", "--global"]).ok();
    assert_eq!(repository.read(file.trim()), before);
}

#[test]
fn jj_keeps_each_sides_final_newline_or_its_lack() {
    if !has_tool("jj") {
        return;
    }
    for ends in [["", "", ""], ["", "", "\n"], ["\n", "", "\n"], ["", "\r\n", ""], ["\n", "\n", "\n"]] {
        let versions = [0, 1, 2].map(|side| format!("class A {{ int a = {side}; }}{}", ends[side]));
        let repository = jj_merge(versions.clone());
        repository.pleach(&["install", "--jj"]).ok();
        repository.jj(&["resolve", "--tool", "pleach"]).ok();
        for (tool, side) in [(":ours", 1), (":theirs", 2)] {
            repository.jj(&["resolve", "--tool", tool]).ok();
            assert_eq!(repository.read(FILE), versions[side], "{ends:?}");
            repository.jj(&["undo"]).ok();
        }
    }
    let repository = jj_merge(both_add().map(|text| text.trim_end().to_owned()));
    repository.pleach(&["install", "--jj"]).ok();
    repository.jj(&["resolve", "--tool", "pleach"]).ok();
    assert_eq!(repository.read(FILE), united().trim_end());
}

#[test]
fn hg_merges() {
    if !has_tool("hg") {
        return;
    }
    let repository = hg_heads(both_add());
    repository.write(".hg/hgrc", "[ui]\nverbose = False");
    repository.pleach(&["install", "--hg"]).ok();
    repository.pleach(&["install", "--hg"]).ok().says("already installed");
    repository.hg(&["merge"]).ok();
    assert_eq!(repository.read(FILE), united());
    repository.pleach(&["uninstall", "--hg"]).ok();
    assert_eq!(repository.read(".hg/hgrc"), "[ui]\nverbose = False");
}

#[test]
fn hg_keeps_what_remains_unresolved() {
    if !has_tool("hg") {
        return;
    }
    let repository = hg_heads(both_change_and_add());
    repository.pleach(&["install", "--hg", "--global"]).ok();
    repository.hg(&["merge"]).exits(1);
    repository.hg(&["resolve", "--list"]).ok().says("U -a b/Stack.java");
    assert_eq!(repository.read(FILE).matches("<<<<<<<").count(), 1);
}

#[test]
fn hg_chooses_pleach_only_for_its_languages() {
    if !has_tool("hg") {
        return;
    }
    let repository = Sandbox::new();
    repository.hg(&["init"]).ok();
    ["Top.java", "notes.unknown"].iter().for_each(|file| repository.write(file, ""));
    repository.hg(&["commit", "-A", "-m", "Add"]).ok();
    repository.pleach(&["install", "--hg"]).ok();
    let picks = repository.hg(&["debugpickmergetool"]).ok().says("Top.java = pleach").stdout;
    assert!(!picks.contains("notes.unknown = pleach"), "{picks}");
}
