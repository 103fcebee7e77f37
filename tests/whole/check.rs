//! `pleach check`.

use serde_json::{Value, json};

use crate::common::Sandbox;
use crate::history::{doubling, stack};

fn report(repository: &Sandbox, format: &str, code: i32) -> Value {
    serde_json::from_str(&repository.pleach(&["check", "--format", format, "main", "topic"]).exits(code).stdout)
        .unwrap()
}

#[test]
fn checks_a_merge_before_while_and_after_it_is_made() {
    for (repository, place) in
        [(Sandbox::stale_call(), "orders.py:"), (Sandbox::with_versions("Stack.java", doubling()), "Stack.java:")]
    {
        let [left, right] = ["main", "topic"].map(|name| repository.id(name)[..10].to_owned());
        let finds =
            |arguments: &[&str]| drop(repository.pleach(arguments).exits(1).says(place).says(&left).says(&right));
        finds(&["check", "main", "topic"]);
        repository.pleach(&["check"]).ok().says("is no merge");
        repository.git(&["merge", "--no-commit", "topic"]).ok();
        finds(&["check"]);
        repository.git(&["commit", "-qm", "Merge"]).ok();
        finds(&["check"]);
        repository.commit(&[("later", "x")]);
        finds(&["check", "HEAD^"]);
    }
}

#[test]
fn a_mend_in_the_merge_counts() {
    let repository = Sandbox::stale_call();
    repository.git(&["merge", "--no-commit", "topic"]).ok();
    repository.write("orders.py", repository.read("orders.py").replace("calc", "postage"));
    let index = repository.git(&["ls-files", "--stage"]).stdout;
    assert_eq!(repository.pleach(&["check"]).ok().stdout, "");
    repository.pleach(&["check", "--staged"]).exits(1);
    assert_eq!(repository.git(&["ls-files", "--stage"]).stdout, index);
    assert_eq!(repository.sh("git commit -qam Merge; pleach check").ok().stdout, "");
}

#[test]
fn names_the_files_that_conflict() {
    let repository = Sandbox::both_add();
    let run = repository.at("inner").pleach(&["check", "main", "topic"]).ok().says("no findings, 1 file unchecked");
    assert_eq!(run.stdout, "Stack.java: unchecked: it conflicts\n");
    assert_eq!(
        report(&repository, "json", 0)["unchecked"],
        json!([{ "path": "Stack.java", "reason": "it conflicts" }])
    );
}

#[test]
fn finds_markers_that_are_left() {
    let repository = Sandbox::with_versions(
        "notes",
        ["a\n<<<<<<< example\nb\n0\n", "a\n<<<<<<< example\nb\n1\n", "a\n<<<<<<< example\nb\n2\n"],
    );
    repository.git(&["merge", "topic"]).exits(1);
    assert_eq!(
        repository.pleach(&["check"]).exits(1).says("notes:4: error [markers]").stdout.matches("error").count(),
        1
    );
    repository.commit(&[("notes", "a\n<<<<<<< example\nb\n1\n2\n>>>>>>> topic\n")]);
    repository.pleach(&["check"]).exits(1).says("notes:6: error [markers]");
}

#[test]
fn warns_of_edits_that_a_resolution_dropped() {
    let repository = Sandbox::both_add();
    repository.git(&["cherry-pick", "topic"]).exits(1);
    repository.write("Stack.java", stack(&["size", "push"]));
    repository.pleach(&["check"]).ok().says("warning [dropped]").says("wrote `int pop() {`");
    repository.pleach(&["check", "--strict"]).exits(1);
    repository.write("Stack.java", stack(&["size", "pop", "push"]));
    assert_eq!(repository.pleach(&["check"]).ok().stdout, "");

    let repository = Sandbox::with_versions("calls", ["run(a, b)\nold\n", "run(x, b)\nold\n", "run(a, y)\n"]);
    repository.git(&["merge", "topic"]).exits(1);
    repository.write("calls", "run(x, y)\n");
    assert_eq!(repository.pleach(&["check"]).ok().stdout, "");

    let repository =
        Sandbox::diverged(&[("a", "1\n"), ("b", "old\nkept\n")], &[("a", "2\n")], &[("b", "kept\n"), ("c", "new\n")]);
    repository.git(&["merge", "-s", "ours", "topic"]).ok();
    repository.pleach(&["check"]).ok().says("deleted `old`, which the result still has").says("wrote `new`");
}

#[test]
fn what_a_person_chose_to_keep_only_warns() {
    let version = |value: &str, methods: &[&str]| stack(methods).replace("sizeCount", value);
    let moved = ["size", "a", "b", "c", "old"];
    let versions = [version("0", &["size", "old", "a", "b", "c"]), version("1", &moved[..4]), version("2", &moved)];
    let repository = Sandbox::with_versions("Stack.java", versions);
    repository.git(&["merge", "topic"]).exits(1);
    repository.write("Stack.java", version("1 + 2", &moved));
    repository.pleach(&["check"]).ok().says("warning in `Stack.old()` [content]");
}

#[test]
fn checks_each_pair_of_an_octopus() {
    let repository = Sandbox::stale_call();
    repository
        .sh("git switch -qc third main^; echo x >x; git add x; git commit -qm Third; git merge -q main topic")
        .ok();
    assert_eq!(repository.id("HEAD^3"), repository.id("topic"));
    repository.pleach(&["check"]).exits(1).says("orders.py:");
}

#[test]
fn writes_each_format() {
    let repository = Sandbox::stale_call();
    let finding = &report(&repository, "json", 1)["findings"][0];
    assert_eq!([&finding["path"], &finding["new_name"], &finding["severity"]], ["orders.py", "postage", "stop"]);
    assert_eq!(finding["other"]["path"], "shipping.py");
    assert_eq!(
        finding["commits"],
        json!({ "base": repository.id("main^"), "left": repository.id("main"), "right": repository.id("topic") })
    );
    let result = &report(&repository, "sarif", 1)["runs"][0]["results"][0];
    assert_eq!(result["relatedLocations"][0]["physicalLocation"]["artifactLocation"]["uri"], "shipping.py");

    let repository = Sandbox::with_versions("a,b: 100%/Stack.java", doubling());
    let run = repository.pleach(&["check", "--format=github", "main", "topic"]).exits(1);
    assert!(
        run.stdout.starts_with("::error file=a%2Cb%3A 100%25/Stack.java,line=2,title=pleach [duplicate]::`extra()`"),
        "{run:?}"
    );
    let log = report(&repository, "sarif", 1);
    assert_eq!([&log["version"], &log["runs"][0]["tool"]["driver"]["rules"][0]["id"]], ["2.1.0", "duplicate"]);
    let place = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(
        (&place["artifactLocation"]["uri"], &place["region"]["startLine"]),
        (&json!("a%2Cb%3A%20100%25/Stack.java"), &json!(2))
    );
}

#[test]
fn code_in_a_sarif_message_is_no_placeholder_and_no_link() {
    let file = |first: &str, last: &str| format!("{{\n{first}\"a\": 1,\n\"b\": 2,\n{last}\"c\": 3\n}}\n");
    let key = "\"{0} [a](1)\": 0,\n";
    let repository = Sandbox::with_versions("texts.json", [file("", ""), file(key, ""), file("", key)]);
    let message = report(&repository, "sarif", 1)["runs"][0]["results"][0]["message"]["text"].clone();
    assert!(message.as_str().unwrap().contains(r"{{0}} \[a\](1)"), "{message}");
}

#[test]
fn each_of_many_renames_is_traced_to_its_new_name() {
    let library = |name: &str| -> String {
        let function =
            |n| format!("export function {name}{n}(all) {{\n  return all.map((it) => it.cost{n} * it.count);\n}}\n");
        (0..120).map(function).collect()
    };
    let user: String = (0..120).map(|n| format!("import {{ old{n} }} from \"./lib\";\n")).collect();
    let repository =
        Sandbox::diverged(&[("lib.ts", &library("old"))], &[("lib.ts", &library("fresh"))], &[("use.ts", &user)]);
    let found = repository.pleach(&["check", "main", "topic"]).exits(1).stdout;
    assert!((0..120).all(|n| found.contains(&format!("renamed `old{n}` to `fresh{n}`"))), "{found}");
}

#[test]
fn a_branch_cannot_switch_its_own_check_off() {
    let switches = [
        (".pleach/config.toml", "format = 1\ncheck = false\n"),
        (".pleach/grammars/java.pest", "nonsense"),
        (".gitattributes", "*.java -merge pleach-language=json\n"),
    ];
    let repository = Sandbox::with_versions("Stack.java", doubling());
    repository.git(&["switch", "-q", "topic"]).ok();
    repository.commit(&switches);
    repository.pleach(&["check", "main", "topic"]).exits(1).says("Stack.java:2");
    repository.sh("git switch -q main; git merge -q topic; pleach check").exits(1).says("Stack.java:2");
    repository.git(&["reset", "-q", "--hard", "HEAD^"]).ok();
    repository.commit(&switches[1..2]);
    repository.pleach(&["check", "main", "topic"]).exits(2).says(".pleach/grammars/java.pest");
    repository.commit(&[switches[0], (switches[1].0, "")]);
    repository.pleach(&["check", "main", "topic"]).ok();
}

#[test]
fn a_shallow_clone_is_told_what_to_fetch() {
    let repository = Sandbox::with_versions("Stack.java", doubling());
    repository.sh("git switch -qc merged; git merge -q topic; git clone -q --depth 1 \"file://$PWD\" ../clone").ok();
    let clone = repository.at("../clone");
    clone.pleach(&["check"]).exits(2).says("lacks the parent").says("git fetch --unshallow");
    clone.pleach(&["check", &repository.id("main"), "HEAD"]).exits(2).says("git fetch --unshallow");
    clone.git(&["fetch", "-q", "--deepen=1"]).ok();
    clone.pleach(&["check"]).exits(2).says("lacks the merge base").says("fetch-depth: 0");
    clone.pleach(&["check", "HEAD^1", "HEAD^2"]).exits(2).says("lacks the merge base");
    clone.sh("git fetch -q --unshallow; pleach check").exits(1);
}

#[test]
fn bad_input_is_an_error() {
    let repository = Sandbox::both_add();
    repository.pleach(&["check", "main", "main:Stack.java"]).exits(2).says("`main:Stack.java` names no commit");
    repository.pleach(&["check", "a", "b", "c"]).exits(2);
    repository.at("../elsewhere").pleach(&["check"]).exits(2).says("not a git repository");
}

#[test]
fn a_file_that_the_check_across_files_cannot_read_is_unchecked() {
    let library = "def calc(weight):\n    rate = weight * 3\n    return rate + surcharge(weight)\n";
    let (renamed, caller) = (library.replace("calc", "postage"), "from shipping import calc\n\nprint(calc(1), 'open\n");
    let repository =
        Sandbox::diverged(&[("shipping.py", library)], &[("shipping.py", &renamed)], &[("orders.py", caller)]);
    let report = report(&repository, "json", 0);
    assert_eq!((&report["unchecked"][0]["path"], &report["findings"]), (&json!("orders.py"), &json!([])));
    repository
        .pleach(&["check", "--strict", "main", "topic"])
        .ok()
        .says("orders.py: unchecked: ")
        .says("1 file unchecked");
    repository.pleach(&["merge-tree", "--strict", "main", "topic"]).ok().says("orders.py: unchecked: ");
}
