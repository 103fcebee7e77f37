//! Where pleach has nothing to add, its strategy leaves what git's own does.

use crate::common::Sandbox;

const STATE: &str = "git ls-files --stage -t; git status --porcelain --branch; git rev-parse HEAD
    find . -name .git -prune -o -type l -exec readlink {} \\; -print -o -type f -exec cksum {} \\; | sort
    find . -name .git -prune -o -type f -perm -100 -print -o -type d -print | sort
    ls .git | grep -E '^(MERGE|CHERRY_PICK|REBASE)_HEAD$' || true";

/// Runs `script` with each strategy as `$S`, in copies of the repository, and gives the status that both leave.
#[track_caller]
fn same_under(repository: &Sandbox, script: &str) -> String {
    let [ort, pleach] = ["ort", "pleach"].map(|strategy| {
        repository.sh(&format!("rm -rf ../{strategy}; cp -pPR . ../{strategy}")).ok();
        let copy = repository.at(format!("../{strategy}")).with("S", strategy);
        let run = copy.sh(&format!("git update-index -q --refresh || true; {script}"));
        (run.code, copy.sh(STATE).ok().stdout, copy.status(), run)
    });
    assert_eq!((pleach.0, &pleach.1), (ort.0, &ort.1), "\n{script}\n{:?}\n{:?}", pleach.3, ort.3);
    if script.ends_with("merge -s $S topic") {
        let said = |text: &str| text.replace("pleach", "ort");
        assert_eq!((said(&pleach.3.stdout), said(&pleach.3.stderr)), (ort.3.stdout, ort.3.stderr));
    }
    pleach.2
}

const MERGE: &str = "git merge -s $S topic";

#[track_caller]
fn same_in_every_command(repository: &Sandbox) -> String {
    same_under(repository, "git cherry-pick --strategy=$S topic");
    same_under(repository, "git rebase -s $S main topic");
    same_under(repository, MERGE)
}

#[test]
fn edits_and_conflicts() {
    let base = "code A >A.java; code B >B.java; code C >C.java; seq 20 >notes";
    let left = "edit A.java aA1 2; edit B.java aB1 2; rm C.java; edit notes ^3$ l; echo l >new";
    let right = "edit A.java dA1 3; edit notes ^17$ r";
    assert_eq!(same_in_every_command(&Sandbox::scripted(base, left, right)), "");
    let right = "edit C.java aC1 3; edit notes ^3$ r; echo r >new; edit A.java dA1 3";
    let repository = Sandbox::scripted(base, left, right);
    assert_eq!(same_in_every_command(&repository), "M  A.java\nDU C.java\nAA new\nUU notes\n");
    repository.git(&["config", "merge.conflictStyle", "diff3"]).ok();
    same_in_every_command(&repository);
}

#[test]
fn conflicts_in_code_have_the_labels_and_the_markers_of_git() {
    let base = "code A >A.java; code B >B.java; echo 'B.java conflict-marker-size=9' >.gitattributes";
    let repository = Sandbox::scripted(
        base,
        "edit A.java aA1 2; edit B.java aB1 2; mv A.java Z.java",
        "edit A.java aA1 3; edit B.java aB1 3",
    );
    assert_eq!(same_under(&repository, "git merge -q -s $S topic"), "UU B.java\nUU Z.java\n");
    repository.git(&["config", "merge.conflictStyle", "zdiff3"]).ok();
    same_under(&repository, "git merge -q -s $S topic");
    same_under(&repository, "git cherry-pick --strategy=$S topic");
}

#[test]
fn renames() {
    let base = "mkdir old; for n in A B C D E; do code $n >old/$n.java; done; code F >F.java; code G >G.java";
    let cases = [
        ("mv old/A.java A.java", "edit old/A.java aA1 3", ""),
        ("mv old/A.java A.java; edit A.java dA1 2", "edit old/A.java aA1 3", ""),
        ("mv F.java L.java", "mv F.java R.java; edit R.java aF1 3", "DD F.java\nAU L.java\nUA R.java\n"),
        ("mv F.java L.java", "rm F.java", "UD L.java\n"),
        ("mv old new", "seq 9 >old/added", "UA new/added\n"),
    ];
    for (left, right, status) in cases {
        assert_eq!(same_in_every_command(&Sandbox::scripted(base, left, right)), status, "{left}");
    }
    // Two files meet at one path, and each was edited by the other side.
    let left = "mv F.java X.java; edit G.java aG1 2; edit X.java dF1 2";
    let repository = Sandbox::scripted(base, left, "mv G.java X.java; edit F.java aF1 3; edit X.java dG1 3");
    assert_eq!(same_under(&repository, MERGE), "D  G.java\nAA X.java\n");
}

#[test]
fn modes_links_and_folders_in_the_way() {
    let base =
        "code A >A.java; code B >B.java; ln -s A.java link; ln -s A.java other; echo f >kind; printf '\\0' >binary";
    let left = "chmod +x A.java; edit A.java aA1 2; ln -sf B.java link; echo l >place; rm kind; ln -s x kind; printf '\\0l' >binary";
    let right =
        "edit A.java dA1 3; chmod +x B.java; ln -sf C.java link; ln -sf B.java other; mkdir place; echo r >place/in
        echo g >kind; printf '\\0r' >binary";
    let status = same_in_every_command(&Sandbox::scripted(base, left, right));
    assert!(
        status.contains("UU link\n") && status.contains("AU place~HEAD\n") && status.contains("UU binary\n"),
        "{status}"
    );
    let added = Sandbox::scripted("echo >x", "code A >A.java", "code A >A.java; chmod +x A.java");
    assert_eq!(same_in_every_command(&added), "AA A.java\n");
}

#[test]
fn submodules() {
    let base = "git init -q -b main sub; cd sub; git commit -q --allow-empty -m 0; git tag zero";
    let step = |start: &str, name: &str| {
        format!("cd sub; git checkout -q {start}; git commit -q --allow-empty -m {name}; git tag {name}")
    };
    assert_eq!(same_under(&Sandbox::scripted(base, &step("r", "l"), &step("zero", "r")), MERGE), "");
    assert_eq!(
        same_under(&Sandbox::scripted(base, &step("zero", "l"), &step("zero", "r")), "git merge -q -s $S topic"),
        "UU sub\n"
    );
}

#[test]
fn criss_cross() {
    let base = "code A >A.java; seq 20 >notes";
    let repository =
        Sandbox::scripted(base, "edit A.java aA1 2; edit notes ^3$ l", "edit A.java dA1 3; edit notes ^3$ r");
    let cross = |branch: &str, other: &str, line: &str| {
        format!(
            "git switch -q {branch}; git merge -q -X ours {other}; sed s/{line}/9/ A.java >x; mv x A.java; git commit -qam More;"
        )
    };
    repository
        .sh(&[
            "git tag left main;",
            &cross("main", "topic", "bA1"),
            &cross("topic", "left", "cA1"),
            "git switch -q main",
        ]
        .concat())
        .ok();
    assert_eq!(repository.git(&["merge-base", "--all", "main", "topic"]).stdout.lines().count(), 2);
    repository.git(&["config", "merge.conflictStyle", "diff3"]).ok();
    assert_eq!(same_under(&repository, MERGE), "M  A.java\nUU notes\n");
}

#[test]
fn sparse_work_trees() {
    let base = "mkdir in out; code A >in/A.java; code B >out/B.java; seq 9 >out/notes; seq 5 >out/gone";
    let left = "edit in/A.java aA1 2; edit out/B.java aB1 2; edit out/notes 3 l; rm out/gone";
    let right = "edit in/A.java dA1 3; edit out/B.java dB1 3; edit out/notes 3 r; echo r >out/new; echo 6 >>out/gone";
    let repository = Sandbox::scripted(base, left, right);
    repository.git(&["config", "advice.sparseIndexExpanded", "false"]).ok();
    for index in ["--no-sparse-index", "--sparse-index"] {
        repository.git(&["sparse-checkout", "set", index, "in"]).ok();
        assert!(same_under(&repository, MERGE).contains("UU out/notes"));
    }
}

#[test]
fn dirty_work_trees() {
    let base = "code A >A.java; code B >B.java; code C >C.java; echo ignored >.gitignore";
    let right = "edit A.java dA1 3; edit B.java aB1 3; echo r >new; echo r >ignored; git add -f ignored";
    let repository = Sandbox::scripted(base, "edit A.java aA1 2", right);
    let cases = [
        ("echo mine >>C.java; echo mine >untracked", " M C.java\n?? untracked\n"),
        ("echo mine >>A.java; echo mine >>B.java", " M A.java\n M B.java\n"),
        ("echo mine >>C.java; git add C.java", "M  C.java\n"),
        ("echo mine >new", "?? new\n"),
        ("echo mine >ignored", ""),
        ("rm B.java", ""),
    ];
    for (mess, status) in cases {
        assert_eq!(same_under(&repository, &format!("{mess}; {MERGE}")), status, "{mess}");
    }
    same_under(&repository, "echo mine >>A.java; ! git cherry-pick --strategy=$S topic");
    same_under(&repository, "echo mine >>C.java; git add C.java; git cherry-pick -n --strategy=$S topic");
    same_under(&repository, "echo mine >>B.java; git merge -q --autostash -s $S topic");
}

#[test]
fn a_rebase_keeps_the_commit_that_a_file_was_in_the_way_of() {
    let repository = Sandbox::scripted("echo 0 >base", "echo l >left", "echo r >new");
    repository.sh("git switch -q topic; git rm -q new; echo r >later; git add later; git commit -qm Later").ok();
    let stopped = "echo mine >new; git rebase -q -s $S main && exit 9";
    assert_eq!(same_under(&repository, &format!("{stopped}; rm new; git rebase --continue")), "");
    assert_eq!(repository.at("../pleach").git(&["rev-list", "--count", "main..topic"]).stdout, "2\n");
}

#[test]
fn rerere_records_and_replays() {
    let repository = Sandbox::scripted("code A >A.java", "edit A.java aA1 2", "edit A.java aA1 3");
    repository.git(&["config", "rerere.enabled", "true"]).ok();
    let twice =
        "git merge -s $S topic || true; git checkout --ours A.java; echo '// mine' >>A.java; git commit -qam Merge
        git reset -q --hard HEAD^; git merge -s $S topic || grep -q mine A.java";
    assert_eq!(same_under(&repository, twice), "UU A.java\n");
    assert!(repository.read("../pleach/A.java").ends_with("}\n// mine\n"));
}

#[test]
fn other_ways_to_merge() {
    let base = "code A >A.java; seq 9 >log; echo 'log merge=union' >.gitattributes";
    let repository = Sandbox::scripted(base, "edit A.java aA1 2; echo l >>log", "edit A.java dA1 3; echo r >>log");
    for flags in ["--squash", "--no-commit", "-X patience", "-X no-renames"] {
        same_under(&repository, &format!("git merge -q -s $S {flags} topic"));
    }
    repository.sh("git switch -q --orphan apart; mkdir lib; echo 1 >lib/x; git add .; git commit -qm Apart; git switch -q main").ok();
    same_under(&repository, "git merge -q -s $S --allow-unrelated-histories apart");
    same_under(&repository, "git merge -q -s $S --allow-unrelated-histories -X subtree=lib apart");
    same_under(&repository, "git cherry-pick --strategy=$S apart");
}

#[test]
fn line_ends_and_filters() {
    let base = "code A | sed 's/$/\r/' >A.java";
    let left = "echo '*.java text' >.gitattributes; git add --renormalize .";
    let repository = Sandbox::scripted(base, left, "edit A.java dA1 3");
    assert_eq!(same_under(&repository, "git merge -q -s $S -X renormalize topic"), "");
    let repository =
        Sandbox::scripted("echo '* text eol=crlf' >.gitattributes; seq 9 >notes", "edit notes 3 l", "edit notes 3 r");
    assert_eq!(same_under(&repository, MERGE), "UU notes\n");
}
