//! `pleach solve`, with nothing installed.

use crate::common::Sandbox;
use crate::history::{FILE, both_add, both_change, both_change_and_add, stack, united};

#[test]
fn solves_and_stages_a_merge_from_any_folder() {
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    repository.at("below").pleach(&["solve"]).ok().says("../Stack.java: resolved 1 conflict");
    assert_eq!(repository.read(FILE), united());
    repository.git(&["merge", "--continue"]).ok();
    repository.pleach(&["review"]).ok().says("Stack.java: resolved 1 conflict (HEAD with topic");
}

#[test]
fn solves_a_rebase_and_a_cherry_pick() {
    for command in
        [&["rebase", "main", "topic"][..], &["rebase", "--apply", "main", "topic"], &["cherry-pick", "topic"]]
    {
        let repository = Sandbox::repository().diverge(FILE, both_add());
        repository.git(command).exits(1);
        repository.pleach(&["solve"]).ok();
        repository.git(&[command[0], "--continue"]).ok();
        assert_eq!(repository.read(FILE), united());
    }
}

#[test]
fn solves_only_the_named_paths() {
    let repository = Sandbox::repository().diverge_all(&["a/A.java", "b/B.java", "b/*.java"], both_add()).stopped();
    repository.pleach(&["solve", "a", "b/*.java"]).ok();
    assert_eq!(repository.unmerged(), "b/B.java\n");
    repository.pleach(&["solve", "--no-add"]).ok();
    assert_eq!((repository.unmerged(), repository.read("b/B.java")), ("b/B.java\n".to_owned(), united()));
    repository.pleach(&["solve", "missing"]).exits(2);
}

#[test]
fn what_cannot_be_solved_keeps_its_markers() {
    let repository = Sandbox::repository().diverge(FILE, both_change_and_add()).stopped();
    repository.pleach(&["solve"]).exits(1).says("resolved 1 of 2 conflicts");
    let text = repository.read(FILE);
    assert_eq!((text.matches("<<<<<<< HEAD\n").count(), repository.unmerged()), (1, "Stack.java\n".to_owned()));
    repository.pleach(&["solve"]).exits(1).says("need a person");
    assert_eq!(repository.read(FILE), text);
}

#[test]
fn never_overwrites_work_done_by_hand() {
    let repository = Sandbox::repository().diverge(FILE, both_change_and_add()).stopped();
    let by_git = repository.read(FILE);
    let first_conflict = "<<<<<<< HEAD\n        return 1;\n=======\n        return 2;\n>>>>>>> topic\n";
    for edited in [
        by_git.replace("topCount", "7"),
        by_git.replace("popCount", "7"),
        by_git.replace(first_conflict, "        return 1;\n"),
        by_git.replacen("=======\n", "", 1),
        both_change_and_add()[1].clone(),
    ] {
        assert_ne!(edited, by_git);
        repository.write(FILE, &edited);
        repository.pleach(&["solve"]).exits(1).says("left as it is");
        assert_eq!(repository.read(FILE), edited);
    }
}

#[test]
fn markers_carry_edits_into_the_result() {
    let repository = Sandbox::repository().diverge(FILE, both_add());
    repository.git(&["-c", "merge.conflictStyle=diff3", "merge", "topic"]).exits(1);
    repository.write(FILE, repository.read(FILE).replace("sizeCount", "7"));
    repository.pleach(&["solve"]).exits(1).says("--from-markers");
    repository.pleach(&["solve", "--from-markers"]).ok();
    assert_eq!(repository.read(FILE), united().replace("sizeCount", "7"));
}

#[test]
fn keeps_the_line_ends_of_the_work_tree() {
    let repository = Sandbox::repository();
    repository.write(".gitattributes", "/a/*.java text eol=crlf conflict-marker-size=5\n");
    let repository = repository.diverge("a/Stack.java", both_add()).stopped();
    repository.at("a").pleach(&["solve"]).ok();
    assert_eq!(repository.read("a/Stack.java"), united().replace('\n', "\r\n"));
    assert_eq!(repository.git(&["show", ":a/Stack.java"]).stdout, united());
}

#[test]
fn leaves_a_deletion_against_an_edit() {
    let repository = Sandbox::repository().diverge(FILE, both_change());
    repository.git(&["rm", FILE]).ok();
    repository.commit("other", "");
    repository.stopped().pleach(&["solve"]).exits(1).says("one side deleted");
}

#[test]
fn outside_git_it_reads_diff3_markers() {
    let sandbox = Sandbox::new();
    let [base, left, right] = both_add();
    sandbox.write("base", base);
    sandbox.write("right", right);
    let mark = |style: &str| {
        sandbox.write(FILE, &left);
        sandbox.git(&["merge-file", style, "--marker-size=9", FILE, "base", "right"]).exits(1);
    };
    mark("--diff3");
    sandbox.pleach(&["solve", FILE]).ok();
    assert_eq!(sandbox.read(FILE), united());

    mark("--no-diff3");
    sandbox.pleach(&["solve", FILE]).exits(1).says("diff3");
    sandbox.write(FILE, stack(&[]));
    sandbox.pleach(&["solve", FILE]).ok().says("no conflict");
    sandbox.pleach(&["solve"]).exits(2).says("name the files");
}

#[test]
fn markers_are_found_where_lines_end_in_cr_alone() {
    let in_cr = |text: String| text.replace('\n', "\r");
    let repository = Sandbox::repository().diverge(FILE, both_add().map(in_cr)).stopped();
    repository.pleach(&["solve"]).ok();
    assert_eq!(repository.read(FILE), in_cr(united()));

    let repository = Sandbox::installed().diverge(FILE, both_change().map(in_cr)).stopped();
    assert!(!repository.read(FILE).contains('\n'));
    repository.pleach(&["solve"]).exits(1).says("its conflicts need a person");
}

#[test]
fn markers_in_which_one_side_is_the_base_are_left_to_a_person() {
    let sandbox = Sandbox::new();
    let marked = |ours: &str, theirs: &str| {
        format!("class A {{\n<<<<<<< ours\n{ours}||||||| base\n=======\n{theirs}>>>>>>> theirs\n}}\n")
    };
    let (mine, yours) = ("    int mine;\n", "    int yours;\n");
    for text in [marked("", yours), marked(mine, "")] {
        sandbox.write(FILE, &text);
        sandbox.pleach(&["solve", FILE]).exits(1).says("the markers at line 2 do not show why they conflict");
        assert_eq!(sandbox.read(FILE), text);
    }
    sandbox.write(FILE, marked(mine, yours));
    sandbox.pleach(&["solve", FILE]).ok();
    assert_eq!(sandbox.read(FILE), format!("class A {{\n{mine}{yours}}}\n"));
}

#[test]
fn a_run_bit_that_only_one_side_gave_a_new_file_needs_a_person() {
    let ([_, left, right], repository) = (both_add(), Sandbox::repository());
    repository.commit("other", "");
    repository.git(&["switch", "-q", "-c", "topic"]).ok();
    repository.write(FILE, &right);
    repository.run("chmod", &["+x", FILE]).ok();
    repository.commit(FILE, &right);
    repository.switch("main");
    repository.commit(FILE, left);
    for arguments in [&["solve"][..], &["solve", "--take", "ours", FILE]] {
        repository.clone().stopped().pleach(arguments).exits(1);
        assert_eq!((repository.read(FILE), repository.unmerged()), (united(), "Stack.java\n".to_owned()));
        repository.pleach(&["solve", "--json"]).exits(1).says("only one side made it executable");
        repository.git(&["merge", "--abort"]).ok();
    }
    repository.clone().stopped().pleach(&["solve"]).exits(1).says("choose its mode");
    repository.run("chmod", &["+x", FILE]).ok();
    repository.pleach(&["solve", "--take", "keep", FILE]).ok();
    repository.git(&["ls-files", "--stage", FILE]).says("100755 ");
}

#[test]
fn the_run_bit_stays_where_the_disk_has_none() {
    for arguments in [&["solve"][..], &["solve", "--take", "ours", FILE]] {
        let repository = Sandbox::repository().diverge(FILE, both_add());
        repository.git(&["config", "core.fileMode", "false"]).ok();
        repository.switch("topic");
        repository.git(&["update-index", "--chmod=+x", FILE]).ok();
        repository.commit("other", "");
        repository.switch("main");
        repository.clone().stopped().pleach(arguments).ok();
        repository.git(&["ls-files", "--stage", FILE]).says("100755 ").says(" 0\t");
    }
}
