//! `.pleach/config.toml`: where it holds, what wins over it, and its mistakes.

use crate::common::{Run, Sandbox};
use crate::{BOTH_ADD, UNITED, grammar, merge};

const CONFIG: &str = ".pleach/config.toml";
/// Clean by lines, with one key twice.
const DOUBLED: [&str; 3] = ["a=1;\nb=2;\n", "x=1;\na=1;\nb=2;\n", "a=1;\nb=2;\nx=2;\n"];
/// Hides a line of the settings until pleach is installed.
const LATER: &str = "#later ";
const NAMED: &str = "[[path]]\nmatch = \"etc/*.own\"\nlanguage = \"kv\"";

fn project(settings: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/kv.pest", grammar("kv", ""));
    sandbox.write(CONFIG, format!("format = 1\n{settings}\n"));
    sandbox
}

fn unites(sandbox: &Sandbox, path: &str) -> bool {
    merge(sandbox, "file", BOTH_ADD, &["--path", path]).stdout == UNITED
}

/// Merges two branches that changed `path`, with pleach installed.
fn git_merge(sandbox: &Sandbox, path: &str, [base, left, right]: [&str; 3]) -> Run {
    let commit = |text| {
        sandbox.write(path, text);
        sandbox.git(&["add", "-A"]).ok();
        sandbox.git(&["commit", "-qm", "Edit"]).ok();
    };
    sandbox.git(&["init", "-qb", "main"]).ok();
    sandbox.pleach(&["install"]).ok();
    sandbox.write(CONFIG, sandbox.read(CONFIG).replace(LATER, ""));
    commit(base);
    sandbox.git(&["checkout", "-qb", "topic"]).ok();
    commit(right);
    sandbox.git(&["checkout", "-q", "main"]).ok();
    commit(left);
    sandbox.git(&["merge", "topic"])
}

#[test]
fn a_later_section_and_a_nearer_file_win() {
    let sandbox = project(
        "[[path]]\nmatch = [\"made\", \"/top.kv\", \"a/*.kv\"]\nmode = \"line\"\n\
         [[path]]\nmatch = \"made/**/own.kv\"\nmode = [\"line\", \"structured\"]",
    );
    sandbox.write("made/near/.pleach/config.toml", "\u{FEFF}format = 1\r\nmode = 'auto'\r\n");
    for path in ["x.kv", "sub/top.kv", "a/b/x.kv", "b/a/x.kv", "made/own.kv", "made/near/x.kv", "made/../x.kv"] {
        assert!(unites(&sandbox, path), "{path}");
    }
    for path in ["made/x.kv", "sub/made/deep/x.kv", "top.kv", "./a/x.kv", "made/near/../x.kv"] {
        assert!(!unites(&sandbox, path), "{path}");
    }
    assert!(!unites(&sandbox.at("a"), "x.kv"));
    assert!(unites(&sandbox.at("a"), "../x.kv"));
}

#[test]
fn settings_serve_a_loose_file_but_no_other_repository() {
    let sandbox = Sandbox::new();
    let inside = sandbox.at("project");
    inside.write(".pleach/grammars/kv.pest", grammar("kv", ""));
    inside.write(CONFIG, "format = 1\nmode = \"line\"\n");
    sandbox.write("other/.git", "");
    assert!(!unites(&inside, "../loose/x.kv"));
    assert!(unites(&inside, "../other/x.kv"));
}

#[test]
fn flags_win() {
    merge(&project("mode = \"line\""), "a.kv", BOTH_ADD, &["--mode", "auto"]).ok();
    merge(&project("language = \"json\""), "a.kv", BOTH_ADD, &[]).exits(1);
    merge(&project("language = \"json\""), "a.kv", BOTH_ADD, &["--language", "kv"]).ok();
    merge(&project("mode = \"structured\"").with("PLEACH", "0"), "a.kv", BOTH_ADD, &[]).exits(1);
    merge(&project("check = true"), "a.kv", DOUBLED, &[]).exits(1);
    merge(&project("check = true"), "a.kv", DOUBLED, &["--no-check"]).ok();
    merge(&project("check = false"), "a.kv", DOUBLED, &[]).ok();
    merge(&project("check = false"), "a.kv", DOUBLED, &["--check"]).exits(1);
    merge(&project("check = false"), "a.kv", DOUBLED, &["--check", "--no-check"]).ok();
    merge(&project("check = true"), "a.kv", DOUBLED, &["--no-check", "--check"]).exits(1);
}

#[test]
fn every_command_obeys_and_stops_at_a_mistake() {
    let sandbox = project(&NAMED.replace("etc/", ""));
    let files = ["base/a.own", "left/a.own", "right/a.own"];
    merge(&sandbox, "a.own", BOTH_ADD, &[]).ok();
    let commands: [(&[&str], &str, i32); 5] = [
        (&["merge", files[0], files[1], files[2]], UNITED, 2),
        (&["merge-file", "-p", files[1], files[0], files[2]], UNITED, 255),
        (&["compare", "--json", "base", "left", "right"], "\"kv\"", 2),
        (&["diff", "--json", files[0], files[0]], "\"kv\"", 2),
        (&["parse", files[0]], "setting", 2),
    ];
    for (arguments, output, _) in commands {
        sandbox.pleach(arguments).ok().says(output);
    }
    sandbox.pleach(&["merge", "base", "left", "right", "-o", "out"]).ok();
    assert_eq!(sandbox.read("out/a.own"), UNITED);
    sandbox.write(CONFIG, sandbox.read(CONFIG) + "mode = \"line\"\n");
    sandbox.pleach(&["merge", "base", "left", "right", "-o", "by-lines"]).exits(1);
    sandbox.write(CONFIG, "format = 1\nstrikt = true\n");
    sandbox.pleach(&["merge", "base", "left", "right", "-o", "never"]).exits(2).says("config.toml:2:");
    for (arguments, _, code) in commands {
        sandbox.pleach(arguments).exits(code).says("config.toml:2:");
    }
}

#[test]
fn the_driver_and_replay_obey_and_an_attribute_wins() {
    let sandbox = project(NAMED);
    git_merge(&sandbox, "etc/a.own", BOTH_ADD).ok();
    assert_eq!(sandbox.read("etc/a.own"), UNITED);
    sandbox.at("etc").pleach(&["replay", "--json", "--only", "all"]).ok().says("\"kv\"");

    let sandbox = project(NAMED);
    sandbox.write(".gitattributes", "*.own pleach-language=json\n");
    git_merge(&sandbox, "etc/a.own", BOTH_ADD).exits(1);
}

#[test]
fn the_driver_tells_of_a_mistake_and_merges_by_lines() {
    let sandbox = project(&format!("{LATER}mode = \"lines\""));
    git_merge(&sandbox, "a.kv", BOTH_ADD).exits(1).says("config.toml:2:").says("a.kv is merged by lines");
    sandbox.pleach(&["install"]).exits(2).says("config.toml:2:");
    assert!(sandbox.read("a.kv").contains("b=2;\n=======\nc=3;\n"));
    git_merge(
        &project(&format!("{LATER}mode = 3")),
        "a.kv",
        ["a=1;\nb=2;\n", "x=1;\na=1;\nb=2;\n", "a=1;\nb=2;\ny=2;\n"],
    )
    .ok();
}

#[test]
fn strict_stops_at_a_warning_unless_gits_setting_says_no() {
    let base = "import a.Response;\n\nclass A {\n    Response one;\n\n    int two;\n}\n";
    let (left, right) =
        (base.replace("import a.", "import b."), base.replace("int two;", "int two;\n    Response more;"));
    let sandbox = project("strict = true");
    git_merge(&sandbox, "A.java", [base, &left, &right]).exits(1);
    sandbox.git(&["merge", "--abort"]).ok();
    merge(&sandbox, "A.java", [base, &left, &right], &[]).exits(1);
    let merge_file = ["merge-file", "-p", "-E", "left/A.java", "base/A.java", "right/A.java"];
    sandbox.pleach(&merge_file).says("<<<<<<<");
    sandbox.git(&["config", "pleach.strict", "false"]).ok();
    sandbox.pleach(&merge_file).ok().says("warning");
    sandbox.git(&["merge", "topic"]).ok().says("warning");
}

#[test]
fn a_mistake_has_its_line_and_a_way_out() {
    let sandbox = project("");
    for (text, message) in [
        ("mode = \"line\"", "1: the format is missing; begin the file with `format = 1`"),
        ("\nformat = 2\nnew = 1", "2: the settings have format 2"),
        ("format = 1\n\nversion = \"ours\"", "3: there is no setting `version`; did you mean `versions`?"),
        (
            "format = 1\nmode = [\n\"line\",\n\"structure\"]",
            "4: there is no mode `structure`; did you mean `structured`?",
        ),
        (
            "format = 1\nversions = \"new\"",
            "2: there is no policy for versions `new`; use one of conflict, higher, ours",
        ),
        ("format = 1\nlanguage = \"pyton\"", "2: there is no language `pyton`; did you mean `python`?"),
        ("format = 1\ncheck = \"no\"", "2: `check` must be true or false"),
        ("format = 1\nmode = []", "2: `mode` must be a text, or a list of at least one"),
        ("format = 1\nmode = line", "2: this is not TOML"),
        ("format = 1\n[path]\nmatch = \"a\"", "2: `path` must be written `[[path]]`"),
        ("format = 1\n\n[[path]]\ncheck = false", "3: `[[path]]` does not say which files"),
        ("format = 1\n[[path]]\nmatch = \"*.{a,b}\"", "3: `*.{a,b}` is no glob"),
        ("format = 1\n<<<<<<< ours\ncheck = true\n=======\n>>>>>>> theirs", "2: the file has a conflict"),
    ] {
        sandbox.write(CONFIG, text);
        merge(&sandbox, "a.kv", BOTH_ADD, &[]).exits(2).says(&format!("config.toml:{message}"));
    }
    merge(&sandbox, "a.kv", BOTH_ADD, &["--mode", "line"]).exits(1);
}
