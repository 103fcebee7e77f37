//! Small merges, and ways to make scenarios and histories of them.

use serde_json::Value;

use crate::common::Sandbox;

/// Base, left, right and expected.
pub type Versions<'a> = [&'a str; 4];

/// Both sides add a method at one place, which only the line merge cannot settle.
pub const BOTH_ADD: Versions = [
    "class A {\n    int size;\n}\n",
    "class A {\n    int size;\n    void push() {}\n}\n",
    "class A {\n    int size;\n    void pop() {}\n}\n",
    "class A {\n    int size;\n    void push() {}\n    void pop() {}\n}\n",
];

/// Both sides change one number.
pub const BOTH_EDIT: Versions = [
    "class A {\n    int size() {\n        return 1;\n    }\n}\n",
    "class A {\n    int size() {\n        return 2;\n    }\n}\n",
    "class A {\n    int size() {\n        return 3;\n    }\n}\n",
    "class A {\n    int size() {\n        return 4;\n    }\n}\n",
];

/// Every mode merges this.
pub const FAR_APART: Versions = [
    "class A {\n    int a = 1;\n    int b;\n    int c;\n    int d;\n    int e = 1;\n}\n",
    "class A {\n    int a = 2;\n    int b;\n    int c;\n    int d;\n    int e = 1;\n}\n",
    "class A {\n    int a = 1;\n    int b;\n    int c;\n    int d;\n    int e = 2;\n}\n",
    "class A {\n    int a = 2;\n    int b;\n    int c;\n    int d;\n    int e = 2;\n}\n",
];

/// Both sides add one field, so far apart that the line merge has it twice.
pub const DUPLICATE: Versions = [
    "class A {\n    int a;\n    int b;\n    int c;\n}\n",
    "class A {\n    int twin = 1;\n    int a;\n    int b;\n    int c;\n}\n",
    "class A {\n    int a;\n    int b;\n    int c;\n    int twin = 2;\n}\n",
    "class A {\n    int twin = 1;\n    int a;\n    int b;\n    int c;\n    int twin = 2;\n}\n",
];

pub const NAMES: [&str; 4] = ["base", "left", "right", "expected"];

pub fn scenario(sandbox: &Sandbox, folder: &str, extension: &str, versions: Versions) {
    for (name, text) in NAMES.iter().zip(versions) {
        sandbox.write(format!("{folder}/{name}.{extension}"), text);
    }
}

/// The standard output of a pleach command that must succeed.
pub fn printed(sandbox: &Sandbox, arguments: &[&str]) -> String {
    let run = sandbox.pleach(arguments).ok();
    assert_eq!(run.stderr, "", "{arguments:?}");
    run.stdout
}

/// The message of a pleach command that must fail before it prints anything.
pub fn complaint(sandbox: &Sandbox, arguments: &[&str]) -> String {
    let run = sandbox.pleach(arguments).exits(2);
    assert_eq!(run.stdout, "", "{arguments:?}");
    run.stderr
}

pub fn json(sandbox: &Sandbox, arguments: &[&str]) -> Value {
    serde_json::from_str(&printed(sandbox, &[&arguments[..1], &["--json"], &arguments[1..]].concat())).unwrap()
}

/// The path of each file of a report, with the verdicts of the line merge and of auto.
pub fn verdicts(report: &Value) -> Vec<[&str; 3]> {
    let files = report["files"].as_array().unwrap().iter();
    let fields = files.map(|file| [&file["path"], &file["modes"][0]["verdict"], &file["modes"][3]["verdict"]]);
    fields.map(|fields| fields.map(|field| field.as_str().unwrap())).collect()
}

/// A repository in the folder `repo`.
pub struct History {
    pub sandbox: Sandbox,
}

/// Every file of one commit.
pub type Tree<'a> = &'a [(&'a str, &'a str)];

impl History {
    pub fn new() -> History {
        let history = History { sandbox: Sandbox::new() };
        history.git(&["init", "-q", "-b", "main"]);
        history
    }

    pub fn git(&self, arguments: &[&str]) -> String {
        self.sandbox.at("repo").git(arguments).ok().stdout.trim().to_owned()
    }

    /// Makes a commit of exactly these files, and moves `main` to it.
    pub fn commit(&self, subject: &str, parents: &[&str], tree: Tree) -> String {
        self.git(&["rm", "-rfq", "--ignore-unmatch", "."]);
        tree.iter().for_each(|(path, text)| self.sandbox.write(format!("repo/{path}"), text));
        self.git(&["add", "-A"]);
        let tree = self.git(&["write-tree"]);
        let mut arguments = vec!["commit-tree", &tree, "-m", subject];
        arguments.extend(parents.iter().flat_map(|parent| ["-p", parent]));
        let id = self.git(&arguments);
        self.git(&["update-ref", "refs/heads/main", &id]);
        id
    }

    /// Adds a base, two sides and their merge to `main`.
    pub fn merge_trees(&self, subject: &str, [base, left, right, merged]: [Tree; 4]) -> String {
        let tip = self.git(&["for-each-ref", "--format=%(objectname)", "refs/heads/main"]);
        let base = self.commit("base", &Vec::from_iter(tip.lines()), base);
        let (left, right) = (self.commit("left", &[&base], left), self.commit("right", &[&base], right));
        self.commit(subject, &[&left, &right], merged)
    }

    pub fn merge(&self, subject: &str, path: &str, versions: Versions) -> String {
        let trees = versions.map(|text| [(path, text)]);
        self.merge_trees(subject, trees.each_ref().map(|tree| tree.as_slice()))
    }
}
