//! Lock files get git's result, and a conflict names the command that writes them.

use crate::common::Sandbox;
use crate::merge;

/// Where `…` stands, the sides add packages.
const JSON: &str = "{\n  \"packages\": {\n…    \"zebra\": {}\n  }\n}\n";

#[test]
fn packages_that_the_trees_could_unite_stay_in_conflict() {
    let json = (JSON, "    \"NAME\": {},\n");
    let toml = ("version = 4\n\n…", "[NAME]\nversion = \"1\"\n");
    let yaml = ("packages:\n…  zebra: 1\n", "  NAME: 1\n");
    for (file, (text, entry), command) in [
        ("package-lock.json", json, "npm install"),
        ("composer.lock", json, "composer update"),
        ("packages.lock.json", json, "dotnet restore"),
        ("Pipfile.lock", json, "pipenv lock"),
        ("Cargo.lock", toml, "cargo update"),
        ("uv.lock", toml, "uv lock"),
        ("poetry.lock", toml, "poetry lock"),
        ("pnpm-lock.yaml", yaml, "pnpm install"),
        ("Podfile.lock", yaml, "pod install"),
        ("yarn.lock", yaml, "yarn install"),
        ("Gemfile.lock", yaml, "bundle lock"),
    ] {
        let base = text.replace('…', "");
        let [left, right] = ["frog", "newt"].map(|name| text.replace('…', &entry.replace("NAME", name)));
        let run = |flags: &[&str]| merge(&Sandbox::new(), file, [&base, &left, &right], flags).exits(1);
        assert_eq!(run(&[]).says(command).stdout, run(&["--mode", "line"]).stdout);
        run(&["--mode", "structured"]);
    }
}

#[test]
fn a_clean_line_merge_is_still_checked() {
    let with = |before: &str, after: &str| format!("{{\n{before}  \"a\": 1,\n  \"b\": 2,\n{after}  \"c\": 3\n}}\n");
    let [base, left] = [with("", ""), with("  \"frog\": 1,\n", "")];
    let run = |entry: &str| merge(&Sandbox::new(), "package-lock.json", [&base, &left, &with("", entry)], &[]);
    assert!(!run("  \"newt\": 2,\n").ok().stderr.contains("npm"));
    run("  \"frog\": 2,\n").exits(1).says("twice").says("npm install");
}
