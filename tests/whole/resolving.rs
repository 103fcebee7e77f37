//! `pleach solve` after a merge whose files depend on each other.

use crate::common::Sandbox;

/// Left renames `calc` in `library`, and right adds the file `user`.
fn renamed(library: (&str, &str), user: (&str, &str)) -> Sandbox {
    let repository = Sandbox::diverged(&[library], &[(library.0, &library.1.replace("calc", "postage"))], &[user]);
    repository.git(&["merge", "-s", "pleach", "topic"]).exits(1);
    repository
}

const PYTHON: (&str, &str) = ("lib.py", "def calc(grams):\n    return grams * 2\n");

#[test]
fn the_new_name_goes_to_every_use_and_to_nothing_else() {
    let java = ("Lib.java", "class Lib {\n    int calc(int grams) {\n        return grams * 2;\n    }\n}\n");
    let typescript = ("lib.ts", "export function calc(grams: number) {\n  return grams * 2;\n}\n");
    let cases = [
        (
            PYTHON,
            "use.py",
            "from lib import NAME\n\n\ndef a(x):\n    x.calc('calc')\n    return NAME(NAME(2))\n\n\ndef b():\n    return NAME(3)\n",
        ),
        (
            java,
            "Use.java",
            "class Use {\n    void a(Lib lib) {\n        lib.NAME(1);\n        say(\"calc\");\n        lib.NAME(2);\n    }\n}\n",
        ),
        (
            typescript,
            "use.ts",
            "import { NAME } from \"./lib\";\n\n// calc\nexport const a = NAME(1);\nexport const b = [1].map(NAME);\n",
        ),
    ];
    for (library, path, user) in cases {
        let repository = renamed(library, (path, &user.replace("NAME", "calc")));
        repository.at("below").pleach(&["solve", "--take", "rename", ".."]).ok();
        assert_eq!(repository.git(&["show", &format!(":{path}")]).stdout, user.replace("NAME", "postage"));
    }
}

#[test]
fn a_file_that_still_has_the_old_name_is_not_staged() {
    for (choice, call) in [("theirs", "calc(2)"), ("ours", "calc(2)"), ("rename", "calc('calc')")] {
        let repository =
            renamed(PYTHON, ("use.py", &format!("from lib import calc\n\n\ndef run():\n    return {call}\n")));
        repository.pleach(&["solve", "--take", choice, "use.py"]).exits(1).says("not staged").says("`calc`");
        let again = if choice == "theirs" { choice } else { "keep" };
        repository.pleach(&["solve", "--take", again, "use.py"]).exits(1).says("not staged");
        assert!(repository.read("use.py").contains(call));
    }
}

#[test]
fn the_new_name_reaches_code_in_a_string() {
    let user = "from lib import calc\n\n\ndef run():\n    return f'{calc(2)}'\n";
    let repository = renamed(PYTHON, ("use.py", user));
    repository.pleach(&["solve", "--take", "rename", "use.py"]).ok();
    assert_eq!(repository.read("use.py"), user.replace("calc", "postage"));
}

#[test]
fn the_new_name_is_still_on_offer_after_another_choice() {
    let user = "from lib import calc\n\n\ndef run():\n    return calc(2)\n";
    let repository = renamed(PYTHON, ("use.py", user));
    repository.pleach(&["solve", "--take", "theirs", "use.py"]).exits(1);
    repository.pleach(&["solve", "--take", "rename", "use.py"]).ok();
    assert_eq!(repository.git(&["show", ":use.py"]).stdout, user.replace("calc", "postage"));
}

const PRICE: &str = "export function price(items) {\n  let total = 0;\n  for (const item of items) {\n    \
    total += item.cost * item.count;\n  }\n  return Math.round(total * 100) / 100;\n}\n";

/// Left moves `price` from `a.js` to `b.js`, where `rest` stays behind. Right edits it. Each side gives `Y` a value.
fn moved(rest: &str, values: [u8; 2]) -> Sandbox {
    let (old, [left, right]) = (format!("{rest}{PRICE}"), values.map(|value| format!("export const Y = {value};\n")));
    Sandbox::diverged(
        &[("a.js", &old), ("b.js", "export const Y = 1;\n")],
        &[("a.js", rest), ("b.js", &format!("{left}\n{PRICE}"))],
        &[("a.js", &old.replace("total = 0", "total = 777")), ("b.js", &right)],
    )
}

#[test]
fn reopening_the_file_that_an_edit_followed_to_reopens_the_one_that_it_came_from() {
    let repository = moved("export const X = 1;\n", [1, 1]);
    repository.sh("git merge -s pleach --no-commit topic; grep -q 777 b.js").ok();
    repository.at("below").pleach(&["solve", "--reopen", "../b.js"]).ok().says("../a.js: reopened");
    assert_eq!(repository.status(), "UU a.js\n");
    assert!(repository.read("a.js").contains("777") && !repository.read("b.js").contains("777"));
}

#[test]
fn it_is_refused_if_that_one_cannot_be_reopened() {
    for (rest, then) in [("", "true"), ("export const X = 1;\n", "echo >>a.js")] {
        let repository = moved(rest, [1, 1]);
        repository.sh(&format!("git merge -s pleach --no-commit topic; {then}")).ok();
        repository.pleach(&["solve", "--reopen", "b.js"]).exits(2).says("followed its code from a.js");
        assert!(repository.read("b.js").contains("777"));
    }
}

#[test]
fn merging_the_stages_again_keeps_an_edit_that_followed_its_code() {
    for again in
        ["pleach solve", "pleach solve --take theirs b.js", "pleach solve --reopen b.js", "git checkout -m b.js"]
    {
        let repository = moved("export const X = 1;\n", [2, 3]);
        repository.git(&["merge", "-s", "pleach", "topic"]).exits(1);
        assert_eq!(repository.status(), "UU b.js\n");
        assert!(repository.sh(again).code < Some(2));
        assert!(repository.read("b.js").contains("777"), "{again}");
    }
}
