//! `Mode::Line` is git's line merge.

use fastrand::Rng;
use pleach::{ConflictStyle, Mode, Sides};

use crate::common::Sandbox;
use crate::options;

/// Few different lines, so that there are many ways to align them.
fn edited(rng: &mut Rng, lines: &[&'static str]) -> Vec<&'static str> {
    const LINES: [&str; 9] = ["a\n", "b\n", "c\n", "d\n", "e\n", "}\n", "\n", "\n", "f\r\n"];
    let mut lines = lines.to_vec();
    for _ in 0..rng.usize(1..5) {
        let at = rng.usize(..=lines.len());
        let gone = rng.usize(..3).min(lines.len() - at);
        lines.splice(at..at + gone, (0..rng.usize(..6)).map(|_| LINES[rng.usize(..LINES.len())]).collect::<Vec<_>>());
    }
    lines
}

#[test]
fn random_files_give_the_bytes_of_git_merge_file() {
    let sandbox = Sandbox::new();
    // Before version 2.44, git has no flag for the algorithm.
    if !sandbox.git(&["merge-file", "-h"]).stdout.contains("diff-algorithm") {
        return assert!(!crate::common::has_tool("git-2.44-or-later"));
    }
    let mut rng = Rng::with_seed(7);
    let styles =
        [("--no-diff3", ConflictStyle::Merge), ("--diff3", ConflictStyle::Diff3), ("--zdiff3", ConflictStyle::Zdiff3)];
    for round in 0..600 {
        let base = (0..4).fold(Vec::new(), |lines, _| edited(&mut rng, &lines));
        let versions = Sides::new(base.clone(), edited(&mut rng, &base), edited(&mut rng, &base))
            .map(|lines| lines.concat() + if rng.u8(..8) == 0 { "last" } else { "" });
        sandbox.write("base", &versions.base);
        sandbox.write("left", &versions.left);
        sandbox.write("right", &versions.right);
        let (flag, style) = styles[round % 3];
        let by_git = sandbox.git(&["merge-file", "-p", "--diff-algorithm=histogram", flag, "left", "base", "right"]);
        let mut options = options(Mode::Line);
        options.style = style;
        let merged = pleach::merge(versions.as_ref().map(|text| text.as_bytes()), None, &options).unwrap();
        assert_eq!(crate::text(&merged), by_git.stdout, "{flag} {versions:?}");
        assert_eq!(Some(merged.conflicts.len() as i32), by_git.code);
    }
}
