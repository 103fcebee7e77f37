//! The HTML report in headless Chromium.

use serde_json::{Value, json};

use crate::common::{Sandbox, has_tool};
use crate::fixtures::*;

const MARKUP: &str = "</script><!--<script><img src=x><i>&amp;";

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --dump-dom";

/// What `probe.js` sees in the report.
fn probe(sandbox: &Sandbox, profile: &str, flags: &[&str]) -> Value {
    let report = sandbox.read("report.html");
    sandbox.write("probed.html", format!("{report}<script>{}</script>", include_str!("probe.js")));
    let is_root = sandbox.command("id").arg("-u").output().is_ok_and(|user| user.stdout == b"0\n");
    let mut chromium = sandbox.command("chromium");
    chromium.args(FLAGS.split_whitespace()).args(flags).args(is_root.then_some("--no-sandbox"));
    chromium.arg(format!("--user-data-dir={}", sandbox.path(profile).display()));
    let output = chromium.arg(format!("file://{}", sandbox.path("probed.html").display())).output().unwrap();
    let document = String::from_utf8(output.stdout).unwrap();
    let title = document.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>"));
    let (title, _) = title.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    serde_json::from_str(title).unwrap_or_else(|_| panic!("a script failed, and the title is still: {title}"))
}

#[test]
fn the_report_can_be_read_sorted_searched_and_opened() {
    let history = History::new();
    let sandbox = &history.sandbox;
    if !has_tool("chromium") {
        return;
    }
    let with_markup = BOTH_ADD.map(|text| text.replace("int size;", &format!("int size; // {MARKUP}")));
    history.merge("Merge far", "Far.java", FAR_APART);
    history.merge("Merge edit", "Edit.java", BOTH_EDIT);
    history.merge(&format!("Subject {MARKUP}"), "<i>Add.java", with_markup.each_ref().map(String::as_str));
    history.merge("Merge twin", "Twin.java", DUPLICATE);
    printed(sandbox, &["replay", "repo", "--html", "report.html"]);

    let seen = probe(sandbox, "desktop", &["--window-size=1280,900"]);
    assert_eq!(
        seen["headline"][0],
        "git stopped at 2 of 4 merges. pleach would have finished 1 of them, 1 as committed."
    );
    assert_eq!(seen["headline"][1], "pleach would have resolved 1 of 2 conflicting files; 1 as the committer did.");
    let merges = seen["merges"].as_str().unwrap();
    for part in ["The 2 merges that git stopped at", "Merge twinTwin.java:", "java111", &format!("Subject {MARKUP}")] {
        assert!(merges.contains(part), "no `{part}` in {merges}");
    }
    let charts = ["Conflicts", "Conflicting lines", "Time", "Files, beside what was committed", "Conflicts by kind"];
    assert_eq!(seen["charts"], json!(charts));
    assert_eq!(seen["listed"], json!(["Twin.java", "<i>Add.java", "Edit.java"]));
    assert_eq!(seen["sorted"], json!(["<i>Add.java", "Edit.java", "Twin.java"]));
    assert_eq!(seen["reversed"], json!(["Twin.java", "Edit.java", "<i>Add.java"]));
    assert_eq!(seen["caught"], json!(["Twin.java"]));
    assert_eq!(seen["found"], json!(["<i>Add.java"]));
    assert_eq!(seen["columns"], json!(["line", "semistructured, structured, auto", "committed"]));
    assert_eq!(seen["markers"], json!(["<<<<<<< left", "=======", ">>>>>>> right"]));
    let opened = seen["opened"].as_str().unwrap();
    assert!(opened.contains(&format!("Subject {MARKUP}")) && opened.contains(&format!("// {MARKUP}")), "{opened}");
    assert_eq!([&seen["foreignElements"], &seen["overflows"]], [&json!(0), &json!(false)]);

    let narrow_and_dark =
        probe(sandbox, "narrow", &["--window-size=500,900", "--blink-settings=preferredColorScheme=0"]);
    assert_eq!(narrow_and_dark["overflows"], false);
    assert_ne!(narrow_and_dark["background"], seen["background"]);
}
