//! Small git histories. `main` is the left side and `topic` the right.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::common::{Sandbox, class};

pub const FILE: &str = "Stack.java";

/// Base, left and right.
pub type Versions = [String; 3];

pub fn stack(methods: &[&str]) -> String {
    class("Stack", methods)
}

/// Conflicts by lines, and merges to [`united`] by structure.
pub fn both_add() -> Versions {
    [stack(&["size"]), stack(&["size", "push"]), stack(&["size", "pop"])]
}

pub fn united() -> String {
    stack(&["size", "push", "pop"])
}

/// Conflicts in every mode.
pub fn both_change() -> Versions {
    ["0", "1", "2"].map(|value| stack(&["size"]).replace("sizeCount", value))
}

/// One conflict of [`both_change`] and, further down, one of [`both_add`].
pub fn both_change_and_add() -> Versions {
    let version =
        |value, added: &[&str]| stack(&[&["size", "top", "depth"], added].concat()).replace("sizeCount", value);
    [version("0", &[]), version("1", &["push"]), version("2", &["pop"])]
}

/// Two conflicts like that of [`both_change`], in `size` and in `depth`.
pub fn two_conflicts() -> Versions {
    let version = |(a, b)| stack(&["size", "top", "depth"]).replace("sizeCount", a).replace("depthCount", b);
    [("0", "10"), ("1", "11"), ("2", "12")].map(version)
}

impl Sandbox {
    pub fn repository() -> Sandbox {
        Sandbox::new().init()
    }

    /// A repository with pleach installed.
    pub fn installed() -> Sandbox {
        let repository = Sandbox::repository();
        repository.pleach(&["install"]).ok();
        repository
    }

    pub fn init(self) -> Sandbox {
        self.git(&["init", "-q", "-b", "main"]).ok();
        self
    }

    pub fn commit(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        self.write(path, content);
        self.git(&["add", "-A"]).ok();
        self.git(&["commit", "-q", "-m", "Change"]).ok();
    }

    pub fn switch(&self, branch: &str) {
        self.git(&["switch", "-q", branch]).ok();
    }

    pub fn diverge(self, path: impl AsRef<Path>, versions: [impl AsRef<[u8]>; 3]) -> Sandbox {
        self.diverge_all(&[path], versions)
    }

    /// Gives all `paths` the same three versions, and ends on `main`.
    pub fn diverge_all(self, paths: &[impl AsRef<Path>], [base, left, right]: [impl AsRef<[u8]>; 3]) -> Sandbox {
        let commit = |content: &[u8]| {
            paths.iter().for_each(|path| self.write(path, content));
            self.commit(&paths[0], content);
        };
        commit(base.as_ref());
        self.git(&["switch", "-q", "-c", "topic"]).ok();
        commit(right.as_ref());
        self.switch("main");
        commit(left.as_ref());
        self
    }

    pub fn deleted_on_main(self, path: &str) -> Sandbox {
        self.git(&["rm", "-q", path]).ok();
        self.commit("other", "");
        self
    }

    /// Merges `topic`, which must stop.
    pub fn stopped(self) -> Sandbox {
        self.git(&["merge", "topic"]).exits(1);
        self
    }

    pub fn unmerged(&self) -> String {
        self.git(&["diff", "--name-only", "--diff-filter=U"]).ok().stdout
    }

    pub fn script(&self, path: impl AsRef<Path>, body: &str) {
        self.write(&path, format!("#!/bin/sh\n{body}\n"));
        std::fs::set_permissions(self.path(path), PermissionsExt::from_mode(0o755)).unwrap();
    }

    pub fn git_is_at_least(&self, minor: u32) -> bool {
        let version = self.git(&["--version"]).stdout;
        version.split('.').nth(1).is_some_and(|found| found.parse::<u32>().unwrap() >= minor)
    }
}
