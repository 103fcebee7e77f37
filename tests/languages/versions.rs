//! The policy for versions, and each ecosystem's order.

use pleach::{Handlers, Language, Options, Sides};

use crate::common::{Run, Sandbox};
use crate::{grammar, merge};

fn project(handler: &str, policy: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(".pleach/grammars/kv.pest", grammar("kv", &format!("Terminal(merge: \"{handler}\")")));
    sandbox.write(".pleach/config.toml", format!("format = 1\nversions = \"{policy}\"\n"));
    sandbox
}

fn leaf(sandbox: &Sandbox, values: [&str; 3]) -> Run {
    merge(sandbox, "a.kv", values.map(|value| format!("a={value};\n")).each_ref().map(String::as_str), &[])
}

#[track_caller]
fn assert_rising(handler: &str, versions: &str) {
    let sandbox = project(handler, "higher");
    for pair in versions.split(" < ").collect::<Vec<_>>().windows(2) {
        for values in [["none", pair[0], pair[1]], ["none", pair[1], pair[0]]] {
            assert_eq!(leaf(&sandbox, values).ok().stdout, format!("a={};\n", pair[1]));
        }
    }
}

#[test]
fn each_ecosystem_has_its_order() {
    assert_rising("semver", "1 < 1.9.0 < 1.10.0-1 < 1.10.0-a < 1.10.0-a.2 < 1.10.0-a.10 < 1.10.0-a.b < 1.10.0+7 < 2");
    assert_rising(
        "go-version",
        "v0.0.0-20230101120000-fe12 < v0.0.0-20240101120000-ab34 < v0.1.0 < v2.0.0+incompatible",
    );
    assert_rising("nuget-version", "1.0.0-alpha < 1.0.0-Beta < 1.0.0 < 1.0.0.1");
    assert_rising(
        "maven-version",
        "1.0-beta-2 < 1.0-M1 < 1.0-RC2 < 1.0-rc10 < 1.0-SNAPSHOT < 1.0.Final < 1.0-sp1 < 1.0-1",
    );
    assert_rising("maven-version", "5-SNAPSHOT < 5 < 5.0.0.1");
    assert_rising("maven-version", "31.1-jre < 32.0.0-jre");
    assert_rising(
        "gradle-version",
        "1.0-dev < 1.0-M1 < 1.0-beta1 < 1.0-rc1 < 1.0-SNAPSHOT < 1.0.Final < 1.0-sp1 < 1.0",
    );
    assert_rising("gradle-version", "1.0 < 1.0.0-rc1 < 1.0.0 < 1.0.1 < 1.0-5");
    assert_rising("composer-version", "2.0-dev < 2.0-beta2 < 2.0-beta10 < 2.0-RC1 < 2.0 < 2.0-p9 < 2.0-p10 < 2.0.0.1");
    assert_rising("pep440", "1.0+cpu < 1.1+cpu");
    assert_rising("gem-version", "1.0.RC1 < 1.0.beta1 < 1.0-rc.2 < 1.0.rc1");
    assert_rising("pep440", "1.0.dev1 < 1.0a1.dev1 < 1.0a1 < 1.0b1 < 1.0rc1 < 1.0 < 1.0-1 < 1.0.post2 < 1.0.1");
    assert_rising("gem-version", "1.0.beta2 < 1.0.beta10 < 1.0-1 < 1.0.rc1 < 1.0 < 1.0.0.1");
}

#[test]
fn each_manifest_has_the_order_of_its_ecosystem() {
    let sandbox = project("semver", "higher");
    for (path, form, lower, higher) in [
        ("composer.json", "{\"require\": {\"a/b\": \"#\"}}\n", "2.0.0", "2.0.0-p1"),
        ("build.gradle", "dependencies {\n    implementation 'g:a:#'\n}\n", "2.0-sp1", "2.0"),
        ("build.gradle.kts", "dependencies {\n    implementation(\"g:a:#\")\n}\n", "2.0-M1", "2.0-beta1"),
        ("libs.versions.toml", "[versions]\na = \"#\"\n", "2.0-sp1", "2.0"),
        ("gradle.properties", "a.version=#\n", "2.0-sp1", "2.0"),
        ("pom.xml", "<project><version>#</version></project>\n", "2.0", "2.0-sp1"),
        ("Gemfile", "gem \"a\", \"#\"\n", "2.0.0-rc.2", "2.0.0.rc1"),
    ] {
        let texts = ["1.0.0", lower, higher].map(|version| form.replace('#', version));
        assert_eq!(merge(&sandbox, path, texts.each_ref().map(String::as_str), &[]).ok().stdout, texts[2]);
    }
}

#[test]
fn the_text_around_a_version_is_kept() {
    let sandbox = project("maven-version", "higher");
    for form in ["\"^1.#.3\"", "'g:log4j-1.2-api:1.#'", ">=1.#,<3", "~> 1.#", "1.#.x", "1.#.*", "tool@v#", "é-1.#.zip"]
    {
        let values = ["2", "10", "9"].map(|number| form.replace('#', number));
        let run = leaf(&sandbox, values.each_ref().map(String::as_str)).ok();
        assert_eq!(run.stdout, format!("a={};\n", values[1]));
        assert!(run.stderr.contains("the setting `versions` took left"), "{}", run.stderr);
    }
}

#[test]
fn no_policy_settles_what_is_not_one_version() {
    for policy in ["conflict", "higher", "ours"] {
        let sandbox = project("pep440", policy);
        for values in [
            ["^1.0", "~1.1", "^1.2"],
            ["g:a:1.0", "g:b:1.0", "g:a:1.2"],
            [">=1.0,<2", ">=1.1,<2", ">=1.0,<3"],
            ["!=1.0", "!=1.1", "!=1.2"],
            ["repo#0a1b2c", "repo#1a2b3c", "repo#4a5b6c"],
            ["${v1}", "${v2}", "${v3}"],
            ["python3.1", "python3.2", "python3.3"],
            ["git://10.0.0.1/a", "git://10.0.0.2/a", "git://10.0.0.3/a"],
            ["git://host:1/a", "git://host:2/a", "git://host:3/a"],
            ["1.0", "latest", "1.2"],
        ] {
            assert!(!leaf(&sandbox, values).exits(1).stderr.contains("config.toml"), "{values:?}");
            leaf(&sandbox, values).says("left changed");
        }
        assert_eq!(leaf(&sandbox, ["x\ny\nz", "1\ny\nz", "x\ny\n3"]).ok().stdout, "a=1\ny\n3;\n");
    }
    leaf(&project("semver", "higher"), ["10.0.0.1", "10.0.0.2", "10.0.0.3"]).exits(1);
}

#[test]
fn higher_stops_at_a_step_back_and_where_there_is_no_order() {
    let sandbox = project("maven-version", "higher");
    leaf(&sandbox, ["1.2", "1.1", "1.3"]).exits(1).says("left lowered the version from 1.2 to 1.1");
    leaf(&sandbox, ["31-jre", "31-android", "32-jre"]).exits(1).says("neither of the versions");
    leaf(&sandbox, ["1", "2.0", "2.0a"]).exits(1).says("neither of the versions");
    leaf(&project("pep440", "higher"), ["1", "2.0+2", "2.0.post1"]).exits(1).says("neither of the versions");
    leaf(&sandbox, ["1", "2.0", "2.0.0"]).exits(1).says("neither of the versions");
    assert_eq!(leaf(&sandbox, ["1.0-SNAPSHOT", "1.0-rc1", "1.0"]).ok().stdout, "a=1.0;\n");
}

#[test]
fn ours_takes_left_but_not_over_the_only_change() {
    let sandbox = project("semver", "ours");
    assert_eq!(leaf(&sandbox, ["1.2", "1.1", "1.3"]).ok().stdout, "a=1.1;\n");
    assert_eq!(leaf(&sandbox, ["1.2", "1.2", "1.3"]).ok().stdout, "a=1.3;\n");
}

#[test]
fn by_default_two_versions_conflict_and_the_setting_is_named() {
    let source = grammar("kv", "Terminal(merge: \"semver\")");
    let language = Language::from_grammar(&source, "kv.pest", &Handlers::default()).unwrap();
    let versions = Sides::new("a=1.0;\n", "a=1.1;\n", "a=1.2;\n").map(str::as_bytes);
    let merged = pleach::merge(versions, Some(&language), &Options::default()).unwrap();
    assert!(merged.conflicts[0].cause.contains("versions = \"higher\""), "{}", merged.conflicts[0].cause);
}
