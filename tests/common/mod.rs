//! A folder to run pleach and other programs in, apart from the user's settings.

// Each test binary uses its own part of this module.
#![allow(dead_code)]

use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::rc::Rc;
use std::{env, fs};

use tempfile::TempDir;

pub const PLEACH: &str = env!("CARGO_BIN_EXE_pleach");

/// A class with a method for each name. Two sides that each add one at the end conflict by lines.
pub fn class(name: &str, methods: &[&str]) -> String {
    let method = |name: &&str| format!("    int {name}() {{\n        return {name}Count;\n    }}\n");
    format!("class {name} {{\n{}}}\n", methods.iter().map(method).collect::<Vec<_>>().join("\n"))
}

/// The programs that a test needs and `PATH` may lack. A missing one is a skip that shows, or a
/// failure where `PLEACH_TEST_ALL_TOOLS` is set.
pub fn has_tool(name: &str) -> bool {
    let is_found = Command::new(name).arg("--version").output().is_ok();
    if !is_found {
        assert!(env::var_os("PLEACH_TEST_ALL_TOOLS").is_none(), "{name} is not on PATH");
        // Unlike `eprintln!`, this gets past the capture of a passing test's output.
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        std::io::stderr().write_all(format!("SKIPPED {test}: {name} is not on PATH\n").as_bytes()).unwrap();
    }
    is_found
}

#[derive(Clone)]
pub struct Sandbox {
    root: Rc<TempDir>,
    /// Where commands run, and relative paths start.
    pub folder: PathBuf,
    variables: Vec<(OsString, OsString)>,
}

impl Sandbox {
    pub fn new() -> Sandbox {
        let root = Rc::new(TempDir::new().unwrap());
        let sandbox = Sandbox { folder: root.path().join("work"), root, variables: Vec::new() };
        fs::create_dir(&sandbox.folder).unwrap();
        fs::create_dir(sandbox.home()).unwrap();
        sandbox
    }

    pub fn home(&self) -> PathBuf {
        self.root.path().join("home")
    }

    pub fn path(&self, path: impl AsRef<Path>) -> PathBuf {
        self.folder.join(path)
    }

    /// The same sandbox, seen from another folder.
    pub fn at(&self, folder: impl AsRef<Path>) -> Sandbox {
        fs::create_dir_all(self.path(&folder)).unwrap();
        Sandbox { folder: self.path(folder), ..self.clone() }
    }

    /// The same sandbox, with one more variable in the environment.
    pub fn with(&self, name: &str, value: impl AsRef<OsStr>) -> Sandbox {
        let mut sandbox = self.clone();
        sandbox.variables.push((name.into(), value.as_ref().to_owned()));
        sandbox
    }

    pub fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    #[track_caller]
    pub fn read(&self, path: impl AsRef<Path>) -> String {
        String::from_utf8_lossy(&fs::read(self.path(path)).unwrap()).into_owned()
    }

    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder).stdin(Stdio::null()).env_clear();
        // Programs on Windows need the last four.
        for name in ["PATH", "LLVM_PROFILE_FILE", "PATHEXT", "SYSTEMROOT", "TEMP", "TMP"] {
            command.envs(env::var_os(name).map(|value| (name, value)));
        }
        command.env("HOME", self.home()).env("XDG_CONFIG_HOME", self.home().join(".config"));
        command.env("GIT_CONFIG_NOSYSTEM", "1").env("GIT_ATTR_NOSYSTEM", "1").env("GIT_EDITOR", "true");
        command.env("GIT_CEILING_DIRECTORIES", self.root.path());
        for name in ["GIT_AUTHOR_NAME", "GIT_COMMITTER_NAME", "JJ_USER", "HGUSER"] {
            command.env(name, "Test");
        }
        for name in ["GIT_AUTHOR_EMAIL", "GIT_COMMITTER_EMAIL", "JJ_EMAIL"] {
            command.env(name, "test@example.com");
        }
        command.envs(self.variables.iter().cloned());
        command
    }

    pub fn run(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Run {
        Run::of(self.command(program).args(arguments))
    }

    pub fn pleach(&self, arguments: &[&str]) -> Run {
        self.run(PLEACH, arguments)
    }

    pub fn git(&self, arguments: &[&str]) -> Run {
        self.run("git", arguments)
    }
}

/// How a command ended.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, Some(code), "\n{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn ok(self) -> Run {
        self.exits(0)
    }

    /// Asserts that standard output or standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Run {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no `{text}` in\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }
}
