//! Sets a frozen list of facts, one to a line, beside those that hold now.

use std::collections::BTreeSet;

pub type Facts = BTreeSet<String>;

fn lost<'a>(frozen: &'a str, current: &Facts) -> Vec<&'a str> {
    frozen.lines().filter(|fact| !current.contains(*fact)).collect()
}

#[track_caller]
pub fn assert_kept(frozen: &str, current: &Facts) {
    assert!(!frozen.is_empty());
    let lost = lost(frozen, current);
    assert!(lost.is_empty(), "the release had these, and they are gone:\n{}", lost.join("\n"));
}

#[test]
fn a_lost_fact_counts_and_a_new_one_does_not() {
    assert_eq!(lost("kept\nlost\n", &["kept", "lost too", "new"].map(String::from).into()), ["lost"]);
}
