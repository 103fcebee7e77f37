//! Help, completions and man pages.

use crate::common::Sandbox;

#[test]
fn help_leads_with_examples() {
    assert!(Sandbox::new().pleach(&["--help"]).ok().stdout.starts_with("Examples:\n  pleach install"));
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        Sandbox::new().pleach(&["completions", shell]).ok().says("merge-file").says("dry-run");
    }
}

#[test]
fn there_is_a_man_page_for_each_command() {
    let sandbox = Sandbox::new();
    sandbox.pleach(&["man"]).ok().says(".TH pleach 1").says("pleach solve");
    sandbox.pleach(&["man", "-o", "man1"]).ok();
    assert!(sandbox.read("man1/pleach-solve.1").contains("markers"));
}
