//! Whole merges of folders, and of snapshots in the library.

use pleach::{Options, Severity, Sides, Snapshot, check_snapshots, merge_snapshots};

use crate::common::Sandbox;
use crate::history::doubling;

/// The folders `base`, `left` and `right` of a repository's commits.
fn folders(repository: &Sandbox) -> (Sandbox, Sides<Snapshot>) {
    repository
        .sh("git worktree add -q ../base main^; git worktree add -qd ../left main; git worktree add -qd ../right topic")
        .ok();
    let read = |name: &str| Snapshot::read(&repository.path("..").join(name)).unwrap();
    (repository.at(".."), Sides::new("base", "left", "right").map(read))
}

#[test]
fn a_stale_name_stops_a_merge_of_folders() {
    let (sandbox, _) = folders(&Sandbox::stale_call());
    let merge =
        |flags: &[&str]| sandbox.pleach(&[&["merge", "base", "left", "right", "--force", "-o", "out"], flags].concat());
    merge(&[]).exits(1).says("orders.py:3: conflict: ").says("postage").says("1 in conflict");
    assert!(sandbox.read("out/orders.py").contains("<<<<<<< left/orders.py"));
    merge(&["--json"]).exits(1).says(r#""new_name":"postage""#);
    merge(&["--no-check"]).ok();
    assert_eq!(sandbox.read("out/orders.py"), sandbox.read("right/orders.py"));
}

#[test]
fn the_library_merges_and_checks_across_files() {
    let (_, versions) = folders(&Sandbox::stale_call());
    let merged = merge_snapshots(versions.as_ref(), &Options::default());
    assert!(!merged.is_clean() && merged.files.get("orders.py").unwrap().starts_with(b"<<<<<<< left"));
    let by_lines: Snapshot = versions.right.iter().chain(versions.left.iter()).collect();
    let findings = check_snapshots(versions.as_ref(), &by_lines, &Options::default());
    assert_eq!((&findings[0].cause, findings[0].line, merged.findings[0].line), (&merged.findings[0].cause, 1, 3));
    assert_eq!((findings[0].severity, findings[0].new_name.as_deref()), (Severity::Stop, Some("postage")));
    assert_eq!(findings[0].other, Some(("shipping.py".into(), 1)));
}

#[test]
fn the_library_checks_each_file_and_tells_of_disputes() {
    let [base, left, right] = doubling();
    let result =
        Snapshot::from_iter([("Stack.java", right.replace("class Stack {\n", "class Stack {\n    int extra() {}\n"))]);
    let base = Snapshot::from_iter([("Stack.java", &*base), ("gone", "0")]);
    let (left, right) =
        (Snapshot::from_iter([("Stack.java", left)]), Snapshot::from_iter([("Stack.java", &*right), ("gone", "1")]));
    let versions = Sides::new(&base, &left, &right);
    assert_eq!(check_snapshots(versions, &result, &Options::default())[0].kind, "duplicate");
    let merged = merge_snapshots(versions, &Options::default());
    assert_eq!(merged.disputes, [("gone".into(), "left deleted it, and right changed it; it is kept".to_owned())]);
    assert!(Snapshot::read("no such folder".as_ref()).unwrap_err().to_string().contains("no such folder"));
}

#[test]
fn the_library_says_that_broken_settings_left_a_file_to_the_line_merge() {
    let version =
        |text| Snapshot::from_iter([(".pleach/config.toml", "format = 1\nstrikt = true\n"), ("a.json", text)]);
    let versions = Sides::new(r#"{"a": 0}"#, r#"{"a": 0, "b": 1}"#, r#"{"a": 0, "c": 2}"#).map(version);
    let merged = merge_snapshots(versions.as_ref(), &Options::default());
    let [warning] = &merged.reports[std::path::Path::new("a.json")].warnings[..] else { panic!("{merged:?}") };
    assert!(warning.contains("config.toml:2") && warning.ends_with("merged by lines"), "{warning}");
}

#[test]
fn a_file_name_in_a_folder_does_not_steer_the_terminal() {
    let (sandbox, _) = folders(&Sandbox::with_versions("\x1b[2Jnotes", ["0\n", "1\n", "2\n"]));
    let run = sandbox.pleach(&["merge", "base", "left", "right", "-o", "out"]).exits(1).says("␛[2Jnotes:1: conflict");
    assert!(!run.stderr.contains('\x1b'));
}
