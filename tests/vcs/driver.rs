//! The driver's side of git's contract.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::common::{PLEACH, Sandbox};
use crate::history::{FILE, Versions, both_add, both_change, stack, united};

fn with_files([base, left, right]: Versions) -> Sandbox {
    let repository = Sandbox::repository();
    [("O", base), ("A", left), ("B", right)].iter().for_each(|(name, text)| repository.write(name, text));
    repository
}

#[test]
fn labels_that_an_old_git_did_not_fill_in_get_defaults() {
    let repository = with_files(both_change());
    repository.pleach(&["driver", "--", "O", "A", "B", "7", FILE, "%S", "%X", "%Y"]).exits(1);
    let text = repository.read("A");
    assert!(text.contains("<<<<<<< ours\n") && text.contains(">>>>>>> theirs\n"), "{text}");
}

#[test]
fn empty_labels_stay_empty() {
    let repository = with_files(both_change());
    repository.pleach(&["driver", "--", "O", "A", "B", "7", FILE, "", "", ""]).exits(1);
    assert!(repository.read("A").contains("\n<<<<<<< \n"));
}

#[test]
fn a_version_that_cannot_be_read_leaves_markers() {
    let repository = with_files(both_add());
    repository.pleach(&["driver", "missing", "A", "B", "3", FILE]).exits(1).says("missing");
    let [_, left, right] = both_add();
    assert_eq!(repository.read("A"), format!("<<< ours\n{left}===\n{right}>>> theirs\n"));
}

#[test]
fn a_clean_line_merge_starts_no_process() {
    let base = stack(&["size", "top", "depth"]);
    let repository = with_files([base.clone(), base.replace("sizeCount", "1"), base.replace("depthCount", "2")]);
    repository.script("bin/git", ": > git-was-run");
    let run = repository.with("PATH", repository.path("bin")).pleach(&["driver", "O", "A", "B", "7", FILE]).ok();
    assert_eq!(run.stderr, "");
    assert_eq!(repository.read("A"), base.replace("sizeCount", "1").replace("depthCount", "2"));
    assert!(!repository.path("git-was-run").exists() && !repository.path(".git/pleach").exists());
}

#[test]
fn pleach_0_gives_what_git_gives() {
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    let by_git = repository.read(FILE);
    repository.git(&["merge", "--abort"]).ok();
    repository.pleach(&["install"]).ok();
    repository.with("PLEACH", "0").stopped();
    assert_eq!(repository.read(FILE).replace(" ours", " HEAD").replace(" theirs", " topic"), by_git);
}

#[test]
fn conflict_style_and_marker_size_are_honoured() {
    for style in ["diff3", "zdiff3"] {
        let repository = Sandbox::installed();
        repository.write(".gitattributes", "*.java conflict-marker-size=10\n");
        repository.git(&["config", "--global", "merge.conflictStyle", style]).ok();
        let text = repository.diverge(FILE, both_change()).stopped().read(FILE);
        assert!(text.contains("\n|||||||||| ") && text.contains("return 0;\n==========\n"), "{text}");
    }
}

#[test]
fn a_setting_favours_one_side() {
    let repository = Sandbox::installed().diverge(FILE, both_change());
    repository.git(&["-c", "pleach.favor=theirs", "merge", "topic"]).ok();
    assert_eq!(repository.read(FILE), both_change()[2]);
}

#[test]
fn an_attribute_names_the_language() {
    for attributes in ["src/.gitattributes", ".git/info/attributes", "../elsewhere"] {
        let repository = Sandbox::repository();
        repository.git(&["config", "core.attributesFile", repository.path("../elsewhere").to_str().unwrap()]).ok();
        repository.write(attributes, "*.json pleach-language=java\n");
        repository.pleach(&["install"]).ok();
        let repository = repository.diverge("src/stack.json", both_add());
        repository.git(&["merge", "topic"]).ok();
        assert_eq!(repository.read("src/stack.json"), united());
    }
}

#[test]
fn an_unknown_language_gives_the_line_merge() {
    let repository = Sandbox::installed();
    repository.write(".gitattributes", "*.java pleach-language=jaba\n");
    let repository = repository.diverge(FILE, both_add());
    repository.git(&["merge", "topic"]).exits(1).says("there is no language `jaba`");
    assert!(repository.read(FILE).contains("\n=======\n"));
}

#[test]
fn a_syntax_error_gives_the_line_merge() {
    let repository = Sandbox::installed().diverge(FILE, ["class {{ a\n", "class {{ b\n", "class {{ c\n"]).stopped();
    assert!(repository.read(FILE).contains("\n=======\n"));
}

#[test]
fn a_binary_conflicts_and_stays_ours() {
    let repository = Sandbox::installed().diverge(FILE, ["\0base", "\0left", "\0right"]);
    repository.git(&["merge", "topic"]).exits(1).says("binary");
    assert_eq!(repository.read(FILE), "\0left");
}

#[test]
fn an_inner_merge_of_binaries_gives_the_base() {
    let repository = with_files(["\0base", "\0left", "\0right"].map(String::from));
    repository.pleach(&["driver", "--inner", "O", "A", "B", "9", FILE]).ok();
    assert_eq!(repository.read("A"), "\0base");
}

#[test]
fn odd_paths_stay_paths() {
    let mut names: Vec<&[u8]> = vec![b"a b/c d.java", b"it's \"so\".java", b"--help.java", b"$HOME;%A.java"];
    if cfg!(target_os = "linux") {
        names.push(b"caf\xe9.java");
    }
    let paths: Vec<&OsStr> = names.into_iter().map(OsStr::from_bytes).collect();
    for installed in [true, false] {
        let repository = if installed { Sandbox::installed() } else { Sandbox::repository() };
        let repository = repository.diverge_all(&paths, both_add());
        repository.git(&["merge", "topic"]).exits(i32::from(!installed));
        repository.pleach(&["solve"]).ok();
        paths.iter().for_each(|path| assert_eq!(repository.read(path), united()));
        assert_eq!(repository.unmerged(), "");
    }
}

#[test]
fn markers_are_left_even_if_pleach_is_gone_or_killed() {
    let repository = Sandbox::repository().diverge(FILE, both_add());
    let program = repository.home().join("it's 100%A/pleach");
    std::fs::create_dir(program.parent().unwrap()).unwrap();
    // A copy made by this process could still be open in another test's child, and refuse to run.
    repository.run("cp", &[PLEACH, program.to_str().unwrap()]).ok();
    repository.run(&program, &["install"]).ok();
    repository.git(&["merge", "--no-commit", "topic"]).ok();
    std::fs::remove_file(&program).unwrap();
    for is_killed in [false, true] {
        if is_killed {
            repository.script(&program, "kill -9 $$");
        }
        repository.git(&["merge", "--abort"]).ok();
        repository.git(&["merge", "topic"]).exits(1);
        assert!(repository.read(FILE).contains("<<<<<<< ours\n"));
    }
}

#[test]
fn a_favoured_side_settles_a_binary_file_as_in_git() {
    for (favor, code, text) in [("theirs", 0, "\0right"), ("ours", 0, "\0left"), ("union", 1, "\0left")] {
        let repository = Sandbox::installed().diverge("a.json", ["\0base", "\0left", "\0right"]);
        repository.git(&["-c", &format!("pleach.favor={favor}"), "merge", "topic"]).exits(code);
        assert_eq!(repository.read("a.json"), text);
    }
}
