//! A pair of edits gets the same verdict whether the definition and its new use stand in one file or in two.

use std::path::PathBuf;

use pleach::{Language, Options, Sides, Snapshot, merge, merge_snapshots};

#[derive(Debug, PartialEq)]
enum Verdict {
    Clean,
    Warns,
    Stops,
}
use Verdict::*;

/// A library, and a user of it whose `HERE` is where right adds code. `link` joins the two when they are apart.
struct Program {
    paths: [&'static str; 2],
    library: &'static str,
    link: &'static str,
    user: &'static str,
}

const JAVA: Program = Program {
    paths: ["Lib.java", "User.java"],
    library: "class Lib extends Base {\n    static int count = 0;\n    int size;\n    Lib(int size) {}\n    \
              void close() {}\n    static void send(String to, int n) {}\n    Part part() { return null; }\n}\n\
              class Part {\n    void use() {}\n}\n\ninterface Task {\n    void run();\n}\n\
              class Base {\n    void ping() {}\n}\n",
    link: "",
    user: "\nclass User {\n    int unrelated;\n\n    void work(Lib lib) {\n        HERE\n    }\n}\n",
};

const PYTHON: Program = Program {
    paths: ["lib.py", "user.py"],
    library: "class Lib:\n    def close(self, force):\n        pass\n\n\ndef fetch(url):\n    pass\n",
    link: "from lib import *\n",
    user: "\n\nUNRELATED = 1\n\n\ndef work():\n    lib = Lib()\n    HERE\n    return lib\n",
};

const GO: Program = Program {
    paths: ["lib.go", "user.go"],
    library: "package app\n\nfunc load() int {\n\tpanic(0)\n}\n",
    link: "package app\n",
    user: "\nvar unrelated int\n\nfunc work() {\n\tHERE\n}\n",
};

const CSHARP: Program = Program {
    paths: ["Lib.cs", "User.cs"],
    library: "class Lib\n{\n    public void Trace() {}\n    public void Close() {}\n}\n",
    link: "",
    user: "\nclass User\n{\n    void Work(Lib lib)\n    {\n        HERE\n    }\n}\n",
};

impl Program {
    /// In one file, and in two. Left replaces `old` by `new` in the library, and right adds `code`.
    fn verdicts(&self, (old, new): (&str, &str), code: &str) -> [Verdict; 2] {
        assert!(self.library.contains(old), "{old}");
        let libraries = Sides::new(self.library.to_owned(), self.library.replace(old, new), self.library.to_owned());
        let users = Sides::new("", "", code).map(|code| self.user.replace("HERE", code));
        let verdict = |is_clean: bool, warns: bool| {
            [Stops, Warns, Clean].into_iter().nth(usize::from(is_clean) + usize::from(is_clean && !warns))
        };
        let files = |library: &String, user: &String| [library.clone(), user.clone()];
        let all = Sides::new(
            files(&libraries.base, &users.base),
            files(&libraries.left, &users.left),
            files(&libraries.right, &users.right),
        );

        let (joined, language) = (all.as_ref().map(|files| files.concat()), Language::for_path(self.paths[0].as_ref()));
        let one = merge(joined.as_ref().map(String::as_bytes), language.as_ref(), &Options::default()).unwrap();
        let apart: Sides<Snapshot> = all.map(|[library, user]| {
            let texts = [library, format!("{}{user}", self.link)].map(String::into_bytes);
            self.paths.map(PathBuf::from).into_iter().zip(texts).collect()
        });
        let two = merge_snapshots(apart.as_ref(), &Options::default());
        [verdict(one.is_clean(), !one.warnings.is_empty()), verdict(two.is_clean(), !two.findings.is_empty())]
            .map(Option::unwrap)
    }
}

#[test]
fn every_kind_of_finding_has_the_same_verdict_in_one_file_as_in_two() {
    let cases = [
        ("removed", &JAVA, ("    void close() {}\n", ""), "lib.close();", Stops),
        ("renamed", &JAVA, ("close", "shut"), "lib.close();", Stops),
        ("renamed type", &JAVA, ("Part", "Piece"), "Part part;", Stops),
        (
            "moved",
            &JAVA,
            ("    void use() {}\n}\n", "}\nclass Other {\n    void use() {}\n}\n"),
            "lib.part().use();",
            Stops,
        ),
        ("lost supertype", &JAVA, (" extends Base", ""), "lib.ping();", Stops),
        ("hidden", &JAVA, ("void close", "private void close"), "lib.close();", Stops),
        ("arguments", &JAVA, ("close()", "close(int code)"), "lib.close();", Stops),
        ("constructor", &JAVA, ("Lib(int size)", "Lib(int size, int more)"), "new Lib(1);", Stops),
        ("reordered", &JAVA, ("String to, int n", "int n, String to"), "Lib.send(\"a\", 1);", Stops),
        ("read-only", &JAVA, ("static int count", "static final int count"), "Lib.count = 2;", Stops),
        ("needs an object", &JAVA, ("static void send", "void send"), "Lib.send(\"a\", 1);", Stops),
        ("result type", &JAVA, ("Part part()", "Base part()"), "lib.part().use();", Stops),
        ("contract", &JAVA, ("int size;", "long size;"), "print(lib.size);", Warns),
        (
            "unimplemented",
            &JAVA,
            ("void run();", "void run();\n    void stop();"),
            "new Task() { public void run() {} };",
            Stops,
        ),
        ("override", &JAVA, ("ping", "pong"), "new Base() { @Override void ping() {} };", Stops),
        (
            "a read of what became read-only",
            &JAVA,
            ("static int count", "static final int count"),
            "print(Lib.count);",
            Clean,
        ),
        (
            "an overload",
            &JAVA,
            ("void close() {}", "void close() {}\n    void close(int code) {}"),
            "lib.close();",
            Clean,
        ),
        ("keyword", &PYTHON, ("force", "hard"), "lib.close(force=True)", Stops),
        ("traits", &PYTHON, ("def fetch", "async def fetch"), "fetch(1)", Stops),
        ("interpolated", &PYTHON, ("fetch(url)", "fetch(url, timeout)"), "print(f\"{fetch(1)}\")", Stops),
        ("a default", &PYTHON, ("fetch(url)", "fetch(url, timeout=1)"), "fetch(1)", Clean),
        ("results", &GO, ("() int", "() (int, error)"), "n := load()\n\tprintln(n)", Stops),
        (
            "condition",
            &CSHARP,
            ("    public void Trace() {}\n", "#if DEBUG\n    public void Trace() {}\n#endif\n"),
            "lib.Trace();",
            Stops,
        ),
    ];
    let wrong = cases.into_iter().filter_map(|(kind, program, edit, code, expected)| {
        let found = program.verdicts(edit, code);
        found.iter().any(|it| *it != expected).then(|| format!("{kind}: {found:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_name_that_both_sides_add_stops_in_one_file_and_in_two() {
    let added = "\nfunc twice() {}\n";
    let program = Program { user: "\nvar unrelated int\n\nvar other int\nHERE", ..GO };
    assert_eq!(
        program.verdicts(("package app\n", &format!("package app\n{added}")), "\nfunc twice(n int) { println(n) }\n"),
        [Stops, Stops]
    );
}
