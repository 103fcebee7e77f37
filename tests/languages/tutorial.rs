//! Follows `docs/tutorial.md` as a reader would.
//!
//! A `console` block is run, and must show the real output. Any other block belongs to the file
//! that the prose above it names last: a `diff` edits it, and the rest are its content.

use std::env;
use std::path::Path;

use crate::common::{PLEACH, Sandbox};

const TUTORIAL: &str = include_str!("../../docs/tutorial.md");

fn transcript(sandbox: &Sandbox, block: &str) -> String {
    let run = |command| format!("$ {command}\n{}", sandbox.run("sh", &["-c", &format!("{command} 2>&1")]).stdout);
    block.lines().filter_map(|line| line.strip_prefix("$ ")).map(run).collect()
}

fn patched(text: &str, diff: &str) -> String {
    let without = |mark: char| -> String {
        let lines = diff.lines().filter(|line| !line.starts_with(mark));
        lines.map(|line| format!("{}\n", line.get(1..).unwrap_or_default())).collect()
    };
    assert!(text.contains(&without('+')), "this does not apply:\n{diff}");
    text.replace(&without('+'), &without('-'))
}

#[test]
fn the_tutorial_works_as_printed() {
    let folders = env::split_paths(&env::var_os("PATH").unwrap()).collect::<Vec<_>>();
    let path = env::join_paths([Path::new(PLEACH).parent().unwrap().to_owned()].into_iter().chain(folders));
    let sandbox = Sandbox::new().with("PATH", path.unwrap());
    let parts: Vec<&str> = TUTORIAL.split("```").collect();
    for pair in parts.chunks_exact(2) {
        let (kind, block) = pair[1].split_once('\n').unwrap();
        let file = || pair[0].rsplit('`').nth(1).unwrap();
        match kind {
            "console" => assert_eq!(transcript(&sandbox, block), block),
            "diff" => sandbox.write(file(), patched(&sandbox.read(file()), block)),
            _ => sandbox.write(file(), block),
        }
    }
    sandbox.pleach(&["grammar", "test", ".pleach/grammars/toy.pest", "cases"]).ok().says("2 passed");
}
