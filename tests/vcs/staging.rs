//! `pleach solve` stages no broken result, and takes no text for a conflict.

use crate::common::Sandbox;
use crate::history::{FILE, both_change, stack};

/// Stops a merge of what the scripts make of `base`.
fn stopped(base: &str, left: &str, right: &str) -> Sandbox {
    let repository = Sandbox::repository();
    let commit = "git add -A; git commit -qm Change";
    let edit = r#"edit() { sed "s/$2/$3/" $1 >.edited; mv .edited $1; }"#;
    let history = format!(
        "{edit}; {base}; {commit}; git switch -qc topic; {right}; {commit}; git switch -q main; {left}; {commit}"
    );
    repository.run("sh", &["-ec", &history]).ok();
    repository.stopped()
}

fn take(repository: &Sandbox, arguments: &str) -> crate::common::Run {
    repository.pleach(&[&["solve", "--take"], &arguments.split(' ').collect::<Vec<_>>()[..]].concat())
}

#[test]
fn markers_from_the_merge_of_a_rename_are_not_staged() {
    let renamed = "git mv a.txt b.txt; edit b.txt ^3$ L";
    let repository = stopped("seq 30 >a.txt", renamed, "edit a.txt ^3$ R; seq 100 120 >b.txt");
    take(&repository, "ours .").exits(1).says("b.txt: written, but not staged: line 3: a conflict marker");
    assert_eq!(repository.unmerged(), "b.txt\n");
    take(&repository, "theirs .").ok();
    assert!(repository.git(&["show", ":b.txt"]).stdout.starts_with("1\n2\nR\n4\n"));

    let repository = stopped("seq 30 >a.txt", renamed, "git mv a.txt c.txt; edit c.txt ^3$ R");
    take(&repository, "ours .").exits(1).says("not staged");
    assert_eq!(repository.unmerged(), "b.txt\n");
}

#[test]
fn what_is_left_of_a_conflict_after_an_edit_is_not_staged() {
    for removed in ["<", ">", "<>", "<="] {
        let repository = stopped("echo base >notes", "echo left >notes", "echo right >notes");
        let text = repository.read("notes");
        let kept = text.split_inclusive('\n').filter(|line| !line.starts_with(|sign| removed.contains(sign)));
        repository.write("notes", kept.collect::<String>());
        assert_ne!(take(&repository, "keep notes").code, Some(0), "{removed}");
        assert_eq!(repository.unmerged(), "notes\n");
    }
    let repository = stopped("echo base >notes", "echo left >notes", "echo right >notes");
    repository.write("notes", "Install\n=======\n");
    take(&repository, "keep notes").ok();
}

#[test]
fn a_file_that_git_moved_out_of_the_way_is_not_staged_under_that_name() {
    let repository = stopped("echo z >z", "echo file >d", "mkdir d; echo x >d/x");
    take(&repository, "ours .").exits(1).says("d~HEAD: written, but not staged").says("`d` is in its way");
    take(&repository, "theirs .").ok();
    assert_eq!(repository.git(&["ls-files"]).stdout, "d/x\nz\n");

    let repository = stopped("echo 0 >d; echo 1 >d~old", "echo 2 >d~old", "rm d~old");
    take(&repository, "ours .").ok();
}

fn lock(more: &str) -> String {
    format!("{{\n  \"packages\": {{\n    \"a\": {{\n      \"version\": \"1\"\n{more}    }}\n  }}\n}}\n")
}

#[test]
fn both_new_packages_of_a_lock_file_make_valid_json() {
    let package =
        |name: &str, rest: &str| format!("    }},\n    \"{name}\": {{\n      \"version\": \"{name}\",\n{rest}");
    let (left, right) =
        (package("b", "      \"dev\": true\n"), package("c", "      \"os\": [\n        \"x\"\n      ]\n"));
    let repository = Sandbox::repository().diverge("package-lock.json", ["", &left, &right].map(lock)).stopped();
    let merged = lock(&format!("{left}{right}"));
    repository.write("package-lock.json", merged.replace("true", "true,"));
    take(&repository, "keep .").exits(1).says("would not parse");
    repository.git(&["checkout", "--merge", "package-lock.json"]).ok();
    take(&repository, "both .").ok();
    assert_eq!(repository.read("package-lock.json"), merged);
}

#[test]
fn a_result_that_does_not_parse_is_written_and_staged_only_by_force() {
    let versions = ["a", "b", "c"].map(|name| format!("{{ \"{name}\": 1 }}\n"));
    for second in ["--take both --force .", "--take keep --force .", "--force"] {
        let repository = Sandbox::repository().diverge("package-lock.json", versions.clone()).stopped();
        for _ in 0..2 {
            take(&repository, "both .").exits(1).says("not staged: line ");
            assert_eq!(repository.unmerged(), "package-lock.json\n");
        }
        let written = repository.read("package-lock.json");
        assert!(written.contains("\"b\"") && written.contains("\"c\"") && !written.contains("<<<"), "{written}");
        take(&repository, "keep --no-add .").exits(1);
        repository.pleach(&[&["solve"], &second.split(' ').collect::<Vec<_>>()[..]].concat()).ok();
        assert_eq!(repository.git(&["show", ":package-lock.json"]).stdout, written);
    }
}

#[test]
fn an_edit_by_hand_that_breaks_the_file_is_not_staged() {
    let doubled = stack(&["size", "size"]).replace("sizeCount", "3");
    for (text, cause) in [(doubled.as_str(), "twice"), ("class Stack {\n", "would not parse")] {
        let repository = Sandbox::repository().diverge(FILE, both_change()).stopped();
        repository.write(FILE, text);
        take(&repository, "keep .").exits(1).says(cause);
        take(&repository, "both --force .").exits(2).says("it has keep");
        assert_eq!(repository.unmerged(), "Stack.java\n");
    }
}

#[test]
fn force_takes_no_side_of_a_binary_file() {
    let repository = Sandbox::repository().diverge("logo.bin", ["\0a", "\0b", "\0c"]).stopped();
    repository.pleach(&["solve", "--force"]).exits(1);
    assert_eq!(repository.unmerged(), "logo.bin\n");
}

const EXAMPLE: &str = "```\n<<<<<<< HEAD\nmine\n=======\nyours\n>>>>>>> topic\n```\n";

#[test]
fn a_committed_example_of_markers_is_text() {
    let page = |example: &str, version: &str| format!("intro\n\n{example}\nmiddle\n\n{version}\n");
    let crlf = |text: String| text.replace('\n', "\r\n");
    let lone = "The last marker is\n>>>>>>> topic\n";
    for (examples, saved) in
        [([EXAMPLE; 3], crlf as fn(String) -> String), (["", "", EXAMPLE], |it| it), ([lone; 3], |it| it)]
    {
        for repository in [Sandbox::repository(), Sandbox::installed()] {
            let versions = [0, 1, 2].map(|at| saved(page(examples[at], &format!("v{at}"))));
            let repository = repository.diverge("guide.md", versions).stopped();
            repository.write("guide.md", repository.read("guide.md").replace("intro", "Intro"));
            assert_eq!(repository.conflicts().len(), 1);
            // The second time, the file is no longer unmerged.
            for _ in 0..1 + usize::from(!examples[1].is_empty()) {
                take(&repository, "ours guide.md").ok();
                assert_eq!(repository.read("guide.md"), saved(page(examples[2], "v1").replace("intro", "Intro")));
            }
        }
    }
}

#[test]
fn a_resolved_file_with_an_example_can_be_kept() {
    let repository =
        Sandbox::repository().diverge("guide.md", [0, 1, 2].map(|at| format!("{EXAMPLE}\nv{at}\n"))).stopped();
    repository.write("guide.md", format!("{EXAMPLE}\nv3\n"));
    repository.pleach(&["solve", "--from-markers"]).exits(1).says("no conflict markers");
    take(&repository, "keep .").ok();
    assert_eq!(repository.git(&["show", ":guide.md"]).stdout, format!("{EXAMPLE}\nv3\n"));
}

#[test]
fn the_first_choice_deletes_nothing() {
    let method = |body: &str| format!("printf 'class A {{\\n  int a;\\n{body}}}\\n' >A.java");
    let cases = [
        ("mkdir old; seq 9 >old/a".to_owned(), "git mv old new".to_owned(), "echo kept >old/b".to_owned()),
        ("seq 9 >a; seq 3 >b".to_owned(), "rm a".to_owned(), "echo kept >>a".to_owned()),
        (method("  int f() { return 1; }\\n"), method(""), method("  int f() { return kept; }\\n")),
    ];
    for (base, left, right) in cases {
        let repository = stopped(&base, &left, &right);
        let conflict = &repository.conflicts()[0];
        let [id, first] = [&conflict["id"], &conflict["choices"][0]["choice"]].map(|it| it.as_str().unwrap());
        take(&repository, &format!("{id}={first}")).ok();
        repository.git(&["grep", "--cached", "kept"]).ok();
    }
}
