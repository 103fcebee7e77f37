//! The commands with which git does a merge over: `--remerge-diff` and `checkout --conflict`.

use crate::common::Sandbox;
use crate::history::{FILE, both_add, both_change_and_add};

fn count_records(repository: &Sandbox) -> usize {
    repository.pleach(&["review", "--list"]).ok().stdout.lines().count()
}

#[test]
fn remerge_diff_leaves_no_record_says_nothing_and_does_not_pause() {
    let repository = Sandbox::installed().diverge(FILE, both_add());
    if !repository.git_is_at_least(36) {
        return;
    }
    repository.git(&["merge", "topic"]).ok();
    repository.git(&["config", "pleach.pause", "true"]).ok();
    for command in ["show", "log"] {
        let run = repository.git(&[command, "--remerge-diff", "--format=", "-1"]).ok();
        assert_eq!([run.stdout, run.stderr], ["", ""]);
    }
    repository.with("PLEACH", "0").git(&["show", "--remerge-diff"]).ok().says("\n-=======\n");
    assert_eq!(count_records(&repository), 1);
}

#[test]
fn checkout_gets_the_style_that_it_asks_for_and_leaves_no_record() {
    let repository = Sandbox::installed().diverge(FILE, both_change_and_add()).stopped();
    repository.git(&["config", "alias.again", "checkout --conflict=diff3"]).ok();
    for (command, has_base) in [
        ("checkout --conflict=diff3", true),
        ("checkout -m", false),
        ("-C . restore --conf zdiff3", true),
        ("again", true),
        ("-c merge.conflictStyle=diff3 checkout --conflict=merge", false),
        ("-c merge.conflictStyle=diff3 checkout -m", true),
    ] {
        let run = repository.git(&command.split(' ').chain([FILE]).collect::<Vec<_>>()).ok();
        assert!(!run.stderr.contains("pleach"), "{run:?}");
        let text = repository.read(FILE);
        assert_eq!((text.matches("<<<<<<<").count(), text.contains("|||||||")), (1, has_base), "{command}");
    }
    assert_eq!(count_records(&repository), 1);
}

#[test]
fn carrying_local_changes_to_a_branch_is_a_merge_of_its_own() {
    let [base, left, right] = both_change_and_add();
    let repository = Sandbox::installed().diverge(FILE, [&base, &left, &right]);
    repository.git(&["reset", "-q", "HEAD~"]).ok();
    repository.git(&["switch", "--conflict=diff3", "topic"]).ok();
    assert!(repository.read(FILE).contains("|||||||"));
    assert_eq!(count_records(&repository), usize::from(repository.git_is_at_least(44)));
}
