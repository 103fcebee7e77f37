//! Names across files: each folder in `tests/across` is a small project, with merges of it in `cases.txt`.
//!
//! ```text
//! case A call that is new, of a function that is renamed.
//! left lib.py                  the lines below change this file, or make it
//! - def old():                 this text, which must be there once, …
//! + def new():                 … becomes this. Without a `-`, it is appended.
//! left move a.py b.py
//! left delete c.py
//! right app.py
//! + lib.old()
//! finds stop renamed old new app.py:3
//! ```
//!
//! A case without `finds` is sound. Each is run a second time with the sides exchanged.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use super::files_below;
use crate::check::names::in_project;
use crate::names::{Files, FolderEntry, Request};
use crate::text::sides::Side;
use crate::{Finding, Language, Mode, Options, Severity, Sides};

#[derive(Clone, Default)]
struct Project {
    files: BTreeMap<PathBuf, String>,
    accesses: Arc<AtomicUsize>,
    /// Stands in for a bug in the check.
    panics: bool,
}

impl Files for Project {
    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        self.accesses.fetch_add(1, Ordering::Relaxed);
        assert!(!self.panics, "a bug");
        self.files.get(path).map(|text| text.clone().into_bytes())
    }

    fn list(&self, folder: &Path) -> Vec<FolderEntry> {
        self.accesses.fetch_add(1, Ordering::Relaxed);
        let inside = self.files.keys().filter_map(|path| path.strip_prefix(folder).ok());
        let entries = inside.filter_map(|rest| Some((rest.iter().next()?.to_owned(), rest.iter().count() > 1)));
        entries.collect::<BTreeSet<_>>().into_iter().map(|(name, is_folder)| FolderEntry { name, is_folder }).collect()
    }
}

impl Project {
    fn of(name: &str) -> Project {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/across").join(name).join("base");
        // Cargo would leave a folder with a manifest out of the package.
        let name = |path: &Path| path.strip_prefix(&root).unwrap().to_str().unwrap().trim_end_matches(".in").into();
        let files = files_below(&root).into_iter().map(|path| (name(&path), read(&path))).collect();
        Project { files, ..Project::default() }
    }

    fn replace(&mut self, path: &str, old: &str, new: &str) {
        let text = self.files.entry(path.into()).or_default();
        if old.is_empty() {
            return text.push_str(&format!("{new}\n"));
        }
        assert_eq!(text.matches(old).count(), 1, "`{old}` must be in {path} once");
        *text = text.replace(old, new);
    }

    fn changed_since(&self, base: &Project) -> Vec<PathBuf> {
        let paths: BTreeSet<_> = self.files.keys().chain(base.files.keys()).collect();
        paths.into_iter().filter(|path| self.files.get(*path) != base.files.get(*path)).cloned().collect()
    }
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

struct Case {
    title: String,
    versions: Sides<Project>,
    expected: Vec<String>,
}

fn cases(name: &str) -> Vec<Case> {
    let base = Project::of(name);
    let text = read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/across").join(name).join("cases.txt"));
    let (mut cases, mut lines) = (Vec::<Case>::new(), text.lines().filter(|line| !line.is_empty()).peekable());
    while let Some(line) = lines.next() {
        let (word, rest) = line.split_once(' ').unwrap();
        if word == "case" {
            let versions = Sides::new(base.clone(), base.clone(), base.clone());
            cases.push(Case { title: rest.to_owned(), versions, expected: Vec::new() });
            continue;
        }
        let case = cases.last_mut().unwrap();
        let side = match word {
            "left" => &mut case.versions.left,
            "right" => &mut case.versions.right,
            "finds" => {
                case.expected.push(rest.to_owned());
                continue;
            }
            _ => panic!("{name}: cannot read `{line}`"),
        };
        match rest.split(' ').collect::<Vec<_>>()[..] {
            ["delete", path] => drop(side.files.remove(Path::new(path)).unwrap()),
            ["move", from, to] => {
                let text = side.files.remove(Path::new(from)).unwrap();
                side.files.insert(to.into(), text);
            }
            _ => {
                while lines.peek().is_some_and(|line| line.starts_with(['-', '+'])) {
                    let mut run = |sign| {
                        let run = std::iter::from_fn(|| lines.next_if(|line| line.starts_with(sign)));
                        run.map(|line| line.get(2..).unwrap_or_default()).collect::<Vec<_>>().join("\n")
                    };
                    let (old, new) = (run('-'), run('+'));
                    side.replace(rest, &old, &new);
                }
            }
        }
    }
    cases
}

/// The merge by lines, which must be clean.
fn merge(versions: Sides<&Project>) -> Project {
    let mut merged = versions.left.clone();
    for path in versions.right.changed_since(versions.base) {
        let texts = versions.map(|it| it.files.get(&path).map(String::as_bytes));
        let text = match texts {
            Sides { base, left, right } if base == left => right.map(<[u8]>::to_vec),
            _ => {
                let options = Options { modes: vec![Mode::Line], ..Options::default() };
                let result = crate::merge(texts.map(Option::unwrap), None, &options).unwrap();
                assert!(result.is_clean(), "{} conflicts", path.display());
                Some(result.text)
            }
        };
        merged.files.remove(&path);
        merged.files.extend(text.map(|text| (path, String::from_utf8(text).unwrap())));
    }
    merged
}

fn check(versions: Sides<&Project>, merged: &Project, conflicted: &[PathBuf]) -> Vec<Finding> {
    static LANGUAGES: Mutex<BTreeMap<String, Option<Arc<Language>>>> = Mutex::new(BTreeMap::new());
    let language_of = |path: &Path| {
        let extension = path.extension()?.to_str()?.to_owned();
        LANGUAGES.lock().unwrap().entry(extension).or_insert_with(|| Language::for_path(path).map(Arc::new)).clone()
    };
    in_project(Request {
        versions: versions.map(|it| it as &dyn Files),
        merged,
        changed_by_left: &versions.left.changed_since(versions.base),
        changed_by_right: &versions.right.changed_since(versions.base),
        conflicted,
        language_of: &language_of,
    })
}

fn brief(finding: &Finding) -> String {
    let severity = if finding.severity == Severity::Stop { "stop" } else { "warn" };
    let across = finding.across.as_ref().unwrap();
    let names: Vec<_> = [&across.name].into_iter().chain(&across.new_name).map(String::as_str).collect();
    let file = finding.path.file_name().unwrap().to_str().unwrap();
    format!("{severity} {} {} {file}:{}", finding.kind.name(), names.join(" "), finding.line).replace('\\', "/")
}

fn run(name: &str) {
    let (cases, mut failures) = (cases(name), String::new());
    assert!(cases.iter().any(|case| case.expected.is_empty()) && cases.iter().any(|case| !case.expected.is_empty()));
    for Case { title, versions, expected } in &cases {
        let found = |versions| check(versions, &merge(versions), &[]).iter().map(brief).collect::<Vec<_>>();
        let (straight, exchanged) =
            (found(versions.as_ref()), found(Sides::new(&versions.base, &versions.right, &versions.left)));
        // A duplicate is placed in right's file.
        let is_symmetric = exchanged == straight || (exchanged.len() == 1 && exchanged[0].contains("duplicate"));
        if straight != *expected || !is_symmetric {
            failures += &format!("{title}\n  expected {expected:?}\n  found {straight:?}\n  exchanged {exchanged:?}\n");
        }
    }
    // With many more changes on one side, the check goes another way. What stops must be the same.
    for Case { title, mut versions, mut expected } in cases {
        let changed = versions.left.changed_since(&versions.base).remove(0);
        for number in 0..100 {
            let name = Path::new("more").join(format!("file{number}")).with_extension(changed.extension().unwrap());
            versions.left.files.insert(name, String::new());
        }
        let mut found: Vec<_> = check(versions.as_ref(), &merge(versions.as_ref()), &[]).iter().map(brief).collect();
        [&mut found, &mut expected].into_iter().for_each(|all| all.retain(|it| it.starts_with("stop")));
        if found != expected {
            failures += &format!("{title}\n  expected {expected:?}\n  among many changes {found:?}\n");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn java() {
    run("java");
}

#[test]
fn kotlin() {
    run("kotlin");
}

#[test]
fn csharp() {
    run("csharp");
}

#[test]
fn go() {
    run("go");
}

#[test]
fn python() {
    run("python");
}

#[test]
fn typescript() {
    run("typescript");
}

#[test]
fn javascript() {
    run("javascript");
}

#[test]
fn rust() {
    run("rust");
}

/// The first case of each project is a rename that stops.
fn first_case(name: &str) -> Sides<Project> {
    cases(name).swap_remove(0).versions
}

#[test]
fn a_finding_names_both_places_and_sides() {
    let versions = first_case("java");
    let [finding] = &check(versions.as_ref(), &merge(versions.as_ref()), &[])[..] else { panic!() };
    let across = finding.across.as_ref().unwrap();
    let session = Path::new("core/src/main/java/org/shop/core/Session.java");
    assert_eq!((across.other.side, &*across.other.path, across.other.line), (Side::Left, session, 9));
    assert_eq!((across.side, finding.line), (Side::Right, 9));
    let cause = format!("left renamed `Session.shutdown` to `Session.close` ({}:9)", session.display());
    assert_eq!(finding.cause, format!("{cause}, and right added a use of it"));
}

#[test]
fn what_a_conflicted_or_broken_file_defines_is_unknown() {
    let versions = first_case("java");
    let (mut merged, changed) = (merge(versions.as_ref()), versions.left.changed_since(&versions.base));
    assert_eq!(check(versions.as_ref(), &merged, &changed), []);
    merged.replace(changed[0].to_str().unwrap(), "", "}}");
    let [unread] = &check(versions.as_ref(), &merged, &[])[..] else { panic!() };
    assert_eq!((&unread.path, unread.kind.name(), unread.severity), (&changed[0], "unchecked", Severity::Warning));
}

#[test]
fn a_check_that_breaks_off_says_so() {
    let mut versions = first_case("java");
    versions.base.panics = true;
    let [finding] = &check(versions.as_ref(), &merge(versions.as_ref()), &[])[..] else { panic!() };
    assert_eq!((finding.severity, finding.kind.name()), (Severity::Warning, "unchecked"));
    assert_eq!(finding.cause, "the names across files are unchecked: internal error (a bug)");
}

#[test]
fn a_merge_that_was_mended_has_no_finding() {
    let versions = first_case("java");
    let mut merged = merge(versions.as_ref());
    merged.replace(versions.right.changed_since(&versions.base)[0].to_str().unwrap(), "shutdown", "close");
    assert_eq!(check(versions.as_ref(), &merged, &[]), []);
}

#[test]
fn the_files_that_are_opened_do_not_grow_with_the_repository() {
    for name in ["java", "kotlin", "csharp", "go", "python", "typescript", "javascript", "rust"] {
        let accesses = |others: usize| {
            let mut versions = first_case(name);
            let changed = versions.left.changed_since(&versions.base).remove(0);
            for number in 0..others {
                let path = changed.with_file_name(format!("other{number}")).join(changed.file_name().unwrap());
                for version in [&mut versions.base, &mut versions.left, &mut versions.right] {
                    version.files.insert(path.clone(), String::new());
                }
            }
            assert!(!check(versions.as_ref(), &merge(versions.as_ref()), &[]).is_empty());
            versions.base.accesses.load(Ordering::Relaxed)
        };
        assert_eq!(accesses(1), accesses(300), "{name}");
    }
}
