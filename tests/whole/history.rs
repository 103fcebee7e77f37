//! Small git histories. `main` is the left side and `topic` the right.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::{env, fs};

use crate::common::{PLEACH, Run, Sandbox, class};

/// Paths and their contents. An empty content deletes the file.
pub type Files<'a> = &'a [(&'a str, &'a str)];

pub fn stack(methods: &[&str]) -> String {
    class("Stack", methods)
}

/// A clean line merge of these declares `extra` twice.
pub fn doubling() -> [String; 3] {
    [
        stack(&["size", "top"]),
        stack(&["extra", "size", "top"]),
        stack(&["size", "top", "extra"]).replace("extraCount", "0"),
    ]
}

impl Sandbox {
    /// A repository in which git finds pleach's programs, and equal commits get equal ids.
    pub fn repository() -> Sandbox {
        let folders = env::split_paths(&env::var_os("PATH").unwrap()).collect::<Vec<_>>();
        let path = env::join_paths([Path::new(PLEACH).parent().unwrap().to_owned()].into_iter().chain(folders));
        let date = "2020-02-02T02:02:02Z";
        let sandbox = Sandbox::new().with("PATH", path.unwrap());
        let sandbox = sandbox.with("GIT_AUTHOR_DATE", date).with("GIT_COMMITTER_DATE", date).at("repository");
        sandbox.git(&["init", "-q", "-b", "main"]).ok();
        sandbox
    }

    pub fn sh(&self, script: &str) -> Run {
        self.run("sh", &["-ec", script])
    }

    pub fn change(&self, files: Files<'_>) {
        for (path, content) in files {
            if content.is_empty() { fs::remove_file(self.path(path)).unwrap() } else { self.write(path, content) }
        }
    }

    pub fn commit(&self, files: Files<'_>) {
        self.change(files);
        self.sh("git add -A; git commit -q --allow-empty -m Change").ok();
    }

    /// Each step changes the files for one commit. It ends on `main`.
    fn diverge_by(steps: impl Fn(&Sandbox, usize)) -> Sandbox {
        let repository = Sandbox::repository();
        for (step, then) in [(0, "git switch -qc topic"), (2, "git switch -q main"), (1, "")] {
            steps(&repository, step);
            repository.sh(&format!("git add -A; git commit -q --allow-empty -m 'Step {step}'; {then}")).ok();
        }
        repository
    }

    pub fn diverged(base: Files<'_>, left: Files<'_>, right: Files<'_>) -> Sandbox {
        Sandbox::diverge_by(|repository, step| repository.change([base, left, right][step]))
    }

    pub fn with_versions(path: &str, versions: [impl AsRef<str>; 3]) -> Sandbox {
        Sandbox::diverge_by(|repository, step| repository.write(path, versions[step].as_ref()))
    }

    /// The scripts may use `code NAME`, which prints a class, and `edit FILE OLD NEW`.
    pub fn scripted(base: &str, left: &str, right: &str) -> Sandbox {
        const TOOLS: &str = r#"
            code() { echo "class $1 {"; for m in a b c d; do printf '    int %s() {\n        return %s%s1;\n    }\n' $m $m $1; done; echo }; }
            edit() { sed "s/$2/$3/" "$1" >.edited; cat .edited >"$1"; rm .edited; }
        "#;
        Sandbox::diverge_by(|repository, step| drop(repository.sh(&[TOOLS, [base, left, right][step]].concat()).ok()))
    }

    /// `Stack.java` conflicts by lines, and merges by structure.
    pub fn both_add() -> Sandbox {
        Sandbox::with_versions("Stack.java", [&["size"][..], &["size", "push"], &["size", "pop"]].map(stack))
    }

    /// Left renames a function, and right calls it from a new file.
    pub fn stale_call() -> Sandbox {
        let library = "def calc(weight):\n    rate = weight * 3\n    return rate + surcharge(weight)\n";
        let caller = "from shipping import calc\n\n\ndef total(order):\n    return calc(order.weight)\n";
        let renamed = library.replace("calc", "postage");
        Sandbox::diverged(&[("shipping.py", library)], &[("shipping.py", &renamed)], &[("orders.py", caller)])
    }

    pub fn id(&self, name: &str) -> String {
        self.git(&["rev-parse", name]).ok().stdout.trim().to_owned()
    }

    pub fn status(&self) -> String {
        self.git(&["status", "--porcelain"]).ok().stdout
    }

    /// A file of the tree whose id a merge printed first.
    pub fn in_tree(&self, run: &Run, path: &str) -> String {
        self.git(&["show", &format!("{}:{path}", run.stdout.lines().next().unwrap())]).ok().stdout
    }

    pub fn script(&self, path: impl AsRef<Path>, body: &str) {
        self.write(&path, format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(self.path(path), PermissionsExt::from_mode(0o755)).unwrap();
    }

    /// The same sandbox, in which `git` runs `body` first.
    pub fn with_git_wrapper(&self, body: &str) -> Sandbox {
        let [git, path] = ["command -v git", "echo \"$PATH\""].map(|it| self.sh(it).ok().stdout.trim().to_owned());
        self.script(self.home().join("bin/git"), &format!("real={git}\n{body}\nexec $real \"$@\""));
        self.with("PATH", format!("{}:{path}", self.home().join("bin").display()))
    }
}
