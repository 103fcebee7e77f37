//! Each folder of `corpus/LANGUAGE` is a test. `PLEACH_BLESS=1` rewrites what is expected, but
//! never whether a case must conflict.

use std::path::{Path, PathBuf};
use std::{env, fs};

use pleach::{Language, Merged, Options, Sides};

use crate::common::Sandbox;

pub struct Case {
    pub folder: PathBuf,
    pub extension: String,
}

fn folders(folder: &Path) -> Vec<PathBuf> {
    let mut folders: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    folders.retain(|path| path.is_dir());
    folders.sort();
    folders
}

fn package(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn cases() -> Vec<Case> {
    let case = |folder: PathBuf| {
        let names = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let extension = names.into_iter().find_map(|name| name.strip_prefix("base.").map(str::to_owned));
        Case { extension: extension.unwrap_or_else(|| panic!("{} has no base", folder.display())), folder }
    };
    folders(&package("corpus")).iter().flat_map(|language| folders(language)).map(case).collect()
}

impl Case {
    pub fn path(&self, stem: &str) -> PathBuf {
        self.folder.join(format!("{stem}.{}", self.extension))
    }

    /// A file `path` gives it where it matters.
    pub fn real_name(&self) -> PathBuf {
        fs::read_to_string(self.folder.join("path")).map_or_else(|_| self.path("base"), |path| path.trim().into())
    }

    pub fn merge(&self, [left, right]: [&str; 2], options: &Options) -> Merged {
        let versions = Sides::new("base", left, right).map(|stem| fs::read(self.path(stem)).unwrap());
        let language = Language::for_path(&self.real_name()).unwrap();
        pleach::merge(versions.as_ref().map(Vec::as_slice), Some(&language), options).unwrap()
    }

    fn must_conflict(&self) -> bool {
        self.folder.join("conflict").exists()
    }

    /// `expected` holds the result, markers included, and `conflict` each conflict's kind and cause.
    /// There is no warning but those in a file `warning`, and never one about falling back to lines.
    fn fault(&self) -> Option<String> {
        let merged = self.merge(["left", "right"], &Options::default());
        let name = self.folder.display();
        if merged.is_clean() == self.must_conflict() || merged.warnings.len() != merged.suspicions.len() {
            return Some(format!("{name}: {:?} {:?}", merged.conflicts, merged.warnings));
        }
        let conflicts: String =
            merged.conflicts.iter().map(|it| format!("{}: {}\n", it.kind.name(), it.cause)).collect();
        let warnings: String = merged.warnings.iter().map(|warning| format!("{warning}\n")).collect();
        let files = [
            (self.path("expected"), merged.text),
            (self.folder.join("conflict"), conflicts.into_bytes()),
            (self.folder.join("warning"), warnings.into_bytes()),
        ];
        files.into_iter().find_map(|(path, found)| {
            if env::var_os("PLEACH_BLESS").is_some() && (path.exists() || !found.is_empty()) {
                fs::write(&path, &found).unwrap();
            }
            let expected = fs::read(&path).unwrap_or_default();
            let patch = diffy::create_patch_bytes(&expected, &found).to_bytes();
            (expected != found).then(|| format!("{}:\n{}", path.display(), String::from_utf8_lossy(&patch)))
        })
    }
}

#[test]
fn every_case_gives_what_it_should() {
    let cases = cases();
    assert!(cases.len() > 100);
    let faults: Vec<String> = cases.iter().filter_map(Case::fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_case_has_the_same_verdict_with_its_sides_swapped() {
    for case in cases() {
        let merged = case.merge(["right", "left"], &Options::default());
        assert_eq!(merged.is_clean(), !case.must_conflict(), "{}", case.folder.display());
        assert_eq!(!merged.warnings.is_empty(), case.folder.join("warning").exists(), "{}", case.folder.display());
    }
}

#[test]
fn every_case_reports_what_it_resolved() {
    let mut by_lines = Options::default();
    by_lines.modes = vec![pleach::Mode::Line];
    for case in cases().into_iter().filter(|case| !case.must_conflict()) {
        if !case.merge(["left", "right"], &by_lines).is_clean() {
            let merged = case.merge(["left", "right"], &Options::default());
            assert!(!merged.resolutions.is_empty(), "{}", case.folder.display());
        }
    }
}

#[test]
fn every_case_says_why() {
    for case in cases() {
        assert!(
            fs::read_to_string(case.folder.join("why")).is_ok_and(|why| why.len() > 20),
            "{}",
            case.folder.display()
        );
    }
}

#[test]
fn every_sample_parses_down_to_its_leaves() {
    for folder in folders(&package("tests/samples")) {
        let grammar = package("grammars").join(folder.file_name().unwrap()).with_extension("pest");
        let arguments = ["grammar", "check", grammar.to_str().unwrap(), folder.to_str().unwrap()];
        Sandbox::new().pleach(&arguments).ok().says("(100%)");
    }
}
