//! An edit means the same at the place that its code went to, or the merge stops. So does an import that is put back.

use pleach::{MergedSnapshot, Severity};

use crate::history::Files;
use crate::moves::{merge, text};

/// A member with an expression at `HOLE`, and two files that have room for it at `MEMBER`.
#[derive(Clone, Copy)]
struct Move<'a> {
    member: &'a str,
    from: (&'a str, &'a str),
    to: (&'a str, &'a str),
    others: Files<'a>,
}

impl Move<'_> {
    /// Whether the edit that puts `expression` in the member follows it. If not, the conflict must say where it went.
    fn follows(self, expression: &str) -> bool {
        let (plain, edited) = (self.member.replace("HOLE", "0"), self.member.replace("HOLE", expression));
        let ((old, from), (new, to)) = (self.from, self.to);
        let [full, empty, changed] = [&*plain, "", &edited].map(|it| from.replace("MEMBER", it));
        let [before, after, wanted] = ["", &*plain, &edited].map(|it| to.replace("MEMBER", it));
        let base = [&[(old, &*full), (new, &*before)], self.others].concat();
        let (mover, editor): (Files<'_>, Files<'_>) = (&[(old, &empty), (new, &after)], &[(old, &changed)]);
        let [merged, swapped] = [merge(&base, mover, editor), merge(&base, editor, mover)];
        assert_eq!(merged.is_clean(), swapped.is_clean(), "{expression}");
        assert_eq!(text(&merged, new), if merged.is_clean() { wanted } else { after }, "{expression}");
        assert!(merged.is_clean() || format!("{:?}", merged.reports).contains(&format!("to `{new}`")), "{merged:?}");
        merged.is_clean()
    }

    #[track_caller]
    fn assert(self, following: &[&str], staying: &[&str]) {
        let found: Vec<_> = following.iter().chain(staying).copied().filter(|it| self.follows(it)).collect();
        assert_eq!(found, following);
    }
}

const BRACES: &str =
    "{\n    total = HOLE;\n    for (i = 0; i < count; i++) {\n        total += i * 3;\n    }\n    return total;\n}\n";

#[test]
fn a_relative_import_in_python_stays_in_its_package() {
    let member = "def price(items):\n    HOLE\n    total = sum(it.cost * it.count for it in items)\n    return round(total, 2)\n";
    let others = &[
        ("eu/conf.py", "FEE = 1\n"),
        ("us/conf.py", "FEE = 1\n"),
        ("shared.py", "RATE = 2\n"),
        ("eu/fees.csv", "1\n"),
    ];
    let apart = Move { member, from: ("eu/a.py", "A = 1\nMEMBER"), to: ("us/b.py", "B = 1\nMEMBER"), others };
    let relative = ["from .conf import FEE", "from . import conf", "from .built import FEE", "open('fees.csv')"];
    let anywhere = ["len(items)", "import os", "from shared import RATE", "from eu.conf import FEE", "print('none')"];
    apart.assert(&anywhere, &[&relative[..], &["print(__file__)", "A"]].concat());
    Move { to: ("eu/b.py", apart.to.1), ..apart }.assert(&relative, &["print(__name__)"]);

    let (from, to) = ("from .conf import FEE\nMEMBER", "from eu.conf import FEE\nMEMBER");
    Move { from: ("eu/a.py", from), to: ("us/b.py", to), ..apart }.assert(&["FEE"], &[]);
    Move { from: ("eu/a.py", from), to: ("us/b.py", from), ..apart }.assert(&[], &["FEE"]);
    let (from, to) = ("from math import *\nA = sqrt(2)\nMEMBER", "from cmath import *\nB = sqrt(2)\nMEMBER");
    Move { from: ("eu/a.py", from), to: ("us/b.py", to), ..apart }.assert(&[], &["sqrt(4)"]);
}

#[test]
fn a_relative_path_in_javascript_stays_in_its_folder() {
    let member = &format!("function price(count, total, i) {BRACES}");
    let from = ("eu/a.js", "exports.rate = function () {};\nMEMBER");
    let apart = Move { member, from, to: ("us/b.js", "const b = 1;\nMEMBER"), others: &[("eu/fees.json", "{}\n")] };
    let relative = ["require('./fees.json').base", "import(`./${count}.js`)", "new URL('fees.json', import.meta.url)"];
    let anywhere = ["Math.abs(count)", "require('fs')", "require('../shared/fees')", "count.rate"];
    apart.assert(&anywhere, &[&relative[..], &["__dirname", "exports.rate()"]].concat());
    Move { to: ("eu/b.js", apart.to.1), ..apart }.assert(&relative, &[]);
    Move { to: ("us/west/b.js", apart.to.1), ..apart }.assert(&[], &["require('../shared/fees')"]);
}

#[test]
fn a_path_in_rust_starts_at_its_own_module() {
    let member = "pub fn price(items: &[u32]) -> u32 {\n    let mut total = HOLE;\n    for item in items {\n        total += item * 3;\n    }\n    total\n}\n";
    let others = &[
        ("Cargo.toml", "[package]\nname = \"shop\"\n"),
        ("src/lib.rs", "mod eu;\nmod us;\n"),
        ("src/eu/mod.rs", "mod a;\nmod b;\npub const FEE: u32 = 1;\n"),
        ("src/us/mod.rs", "mod b;\npub const FEE: u32 = 50;\n"),
        ("src/eu/fees.txt", "1\n"),
    ];
    let file = "const RATE: u32 = 1;\nMEMBER";
    let apart =
        Move { member, from: ("src/eu/a.rs", file), to: ("src/us/b.rs", "const RATE: u32 = 2;\nMEMBER"), others };
    let relative = ["super::FEE", "{ use super::FEE; FEE }", "include!(\"fees.txt\")"];
    let anywhere = ["crate::eu::FEE", "std::cmp::max(1, 2)", "items.len() as u32"];
    apart.assert(&anywhere, &[&relative[..], &["self::RATE"]].concat());
    Move { to: ("src/eu/b.rs", apart.to.1), ..apart }.assert(&relative, &["self::RATE", "RATE"]);
}

#[test]
fn a_plain_name_stays_in_its_namespace() {
    let member = &format!("static int price(int count, int total, int i) {BRACES}");
    let from = ("A.cs", "using System;\nnamespace Eu;\nclass A {\nint a;\nMEMBER}\n");
    let to = "using System;\nnamespace Us;\nclass B {\nint b = Fees.Base;\nMEMBER}\n";
    let fees = |namespace: &str| format!("namespace {namespace};\nclass Fees {{ public const int Base = 1; }}\n");
    let sharp = Move { member, from, to: ("B.cs", to), others: &[("E.cs", &fees("Eu")), ("U.cs", &fees("Us"))] };
    sharp.assert(&["Math.Abs(count)"], &["Fees.Base"]);
    Move { to: ("B.cs", &to.replace("Us", "Eu")), ..sharp }.assert(&["Fees.Base"], &[]);

    let fees = |package: &str| format!("package {package};\npublic class Fees {{ public static int base; }}\n");
    let (from, to) =
        ("package eu;\nclass A {\nint a;\nMEMBER}\n", "package us;\nclass B {\nint b = Fees.base;\nMEMBER}\n");
    let others = &[("eu/Fees.java", &*fees("eu")), ("us/Fees.java", &*fees("us"))];
    let java = Move { member, from: ("eu/A.java", from), to: ("us/B.java", to), others };
    java.assert(&["Math.abs(count)"], &["Fees.base", "Generated.base", "getClass().hashCode()"]);
    Move { to: ("us/B.java", &to.replace("us;", "us;\nimport eu.Fees;")), ..java }.assert(&["Fees.base"], &[]);
}

#[test]
fn without_modules_a_name_from_outside_needs_the_same_headers_and_owners() {
    let member = &format!("int price(int count, int total, int i) {BRACES}");
    let (eu, us) = ("#include \"eu.h\"\nint a;\nMEMBER", "#include \"us.h\"\nint b = FEE;\nMEMBER");
    let c = Move { member, from: ("a.c", eu), to: ("b.c", us), others: &[] };
    c.assert(&["count + 1"], &["FEE"]);
    Move { to: ("b.c", &us.replace("us.h", "eu.h")), ..c }.assert(&["FEE"], &[]);
    Move { to: ("us/b.c", &us.replace("us.h", "eu.h")), ..c }.assert(&[], &["FEE"]);
    let (eu, us) = ("namespace eu {\nint a;\nMEMBER}\n", "namespace us {\nint b;\nMEMBER}\n");
    Move { from: ("a.cpp", eu), to: ("b.cpp", us), ..c }.assert(&["count + 1"], &["fee()"]);
    let (eu, us) = ("using namespace eu;\nint a;\nMEMBER", "using namespace us;\nint b;\nMEMBER");
    Move { from: ("a.cpp", eu), to: ("b.cpp", us), ..c }.assert(&[], &["fee()"]);

    let member = "function price($items) {\n    $total = HOLE;\n    foreach ($items as $item) {\n        $total += $item->cost * $item->count;\n    }\n    return $total;\n}\n";
    for file in [
        "<?php\nnamespace Eu;\nMEMBER",
        "<?php\nnamespace Eu {\nMEMBER}\n",
        "<?php\nnamespace Eu;\nclass A {\nMEMBER}\n",
    ] {
        let php = Move { member, from: ("a.php", file), to: ("b.php", &file.replace("Eu", "Us")), others: &[] };
        php.assert(&["\\Eu\\Fees::base()"], &["Fees::base()", "new Tax\\Rate()", "fee()", "__NAMESPACE__"]);
    }

    let member = "def price(items)\n  total = HOLE\n  items.each { |item| total += item.cost * item.count }\n  total.round(2) * 100 / 100\nend\n";
    let (eu, us) = ("module Eu\nclass A\ndef rate; end\nMEMBERend\nend\n", "module Us\nclass A\nMEMBERend\nend\n");
    let ruby = Move { member, from: ("a.rb", eu), to: ("b.rb", us), others: &[] };
    ruby.assert(&["items.size"], &["Fees.base", "FEE", "self.rate", "@rate"]);
}

#[test]
fn a_setting_stays_in_its_file() {
    let values = ["host", "user", "name", "pool", "retries", "timeout", "schema", "port"];
    let lines = |form: &str| values.map(|key| form.replace("KEY", key)).concat();
    let yaml = format!("db:\n{}  ssl: HOLE\n", lines("  KEY: 5\n"));
    let python = format!("class Database:\n{}    ssl = HOLE\n", lines("    KEY = 5\n"));
    for (extension, member, file) in [("yml", &yaml, "a: 1\nMEMBER"), ("py", &python, "A = 1\nMEMBER")] {
        let [dev, prod] = ["dev", "prod"].map(|name| format!("{name}.{extension}"));
        Move { member, from: (&dev, file), to: (&prod, file), others: &[] }.assert(&[], &["1"]);
    }
    let to = ("pool.py", "MEMBERPOOL = connect(Database)\n");
    Move { member: &python, from: ("app.py", "A = 1\nMEMBER"), to, others: &[] }.assert(&["1"], &[]);
}

/// Left moves a file from `eu` to `us`, with the files `along`, and right puts `expression` at its `HOLE`.
fn stops_in_moved_file(file: (&str, &str), others: Files<'_>, along: Files<'_>, expression: &str) -> bool {
    let [plain, edited] = ["0", expression].map(|it| file.1.replace("HOLE", it));
    let (path, moved) = (file.0.replace("eu/", "us/"), plain.replace(" eu", " us"));
    let base = [&[(file.0, &*plain)], others].concat();
    let merged = merge(&base, &[&[(file.0, ""), (&path, &moved)], along].concat(), &[(file.0, &edited)]);
    assert!(text(&merged, &path).contains(expression), "{merged:?}");
    assert_eq!(merged.findings.iter().any(|it| it.severity == Severity::Stop), !merged.is_clean(), "{merged:?}");
    !merged.is_clean()
}

#[test]
fn an_edit_follows_a_whole_file_only_with_its_meaning() {
    let python = ("eu/a.py", "def price(items):\n    HOLE\n    total = sum(items)\n    return round(total, 2)\n");
    let (own, both) = (&[("eu/conf.py", "FEE = 1\n")], &[("eu/conf.py", "FEE = 1\n"), ("us/conf.py", "FEE = 50\n")]);
    for import in ["from .conf import FEE", "from . import conf"] {
        assert!(stops_in_moved_file(python, own, &[], import), "{import}");
        assert!(stops_in_moved_file(python, both, &[], import), "{import}");
        assert!(!stops_in_moved_file(python, own, &[("eu/conf.py", ""), ("us/conf.py", own[0].1)], import), "{import}");
        assert!(!stops_in_moved_file(python, own, &[("us/conf.py", own[0].1)], import), "{import}");
    }
    assert!(!stops_in_moved_file(python, both, &[], "from eu.conf import FEE"));

    let script = ("eu/a.ts", &*format!("HOLE;\nfunction price(count, total, i) {}", BRACES.replace("HOLE", "1")));
    let others = &[("eu/fee.ts", "export const fee = 1;\n"), ("us/fee.ts", "export const fee = 50;\n")];
    assert!(stops_in_moved_file(script, others, &[], "import { fee } from './fee'"));
    assert!(stops_in_moved_file(script, others, &[], "import * as all from './fee'"));
    assert!(!stops_in_moved_file(script, others, &[], "import { fee } from '../eu/fee'"));

    let rust = ("src/eu/a.rs", "pub fn price(items: &[u32]) -> u32 {\n    let fee = HOLE;\n    items.len() + fee\n}\n");
    let others = &[
        ("Cargo.toml", "[package]\nname = \"shop\"\n"),
        ("src/lib.rs", "mod eu;\nmod us;\npub const RATE: u32 = 1;\n"),
        ("src/eu/mod.rs", "pub const FEE: u32 = 1;\n"),
        ("src/us/mod.rs", "pub const FEE: u32 = 50;\n"),
    ];
    assert!(stops_in_moved_file(rust, others, &[], "super::FEE"));
    assert!(!stops_in_moved_file(rust, others, &[], "crate::eu::FEE + super::super::RATE"));

    let java =
        ("eu/A.java", &*format!("package eu;\n\nclass A {{\nint price(int count, int total, int i) {BRACES}}}\n"));
    let others = &[("eu/Fees.java", "package eu;\npublic class Fees { public static int base; }\n")];
    assert!(stops_in_moved_file(java, others, &[], "Fees.base"));
    assert!(!stops_in_moved_file(java, others, &[], "eu.Fees.base + Math.abs(count)"));

    let go =
        ("eu/a.go", "package eu\n\nfunc price(items []int) int {\n\ttotal := HOLE\n\treturn total * len(items)\n}\n");
    let others = &[("eu/fee.go", "package eu\n\nconst fee = 1\n"), ("us/fee.go", "package us\n\nconst fee = 50\n")];
    assert!(stops_in_moved_file(go, others, &[], "fee"));
    assert!(!stops_in_moved_file(go, others, &[], "cap(items)"));
}

/// Left drops `import`, the one use of it, and perhaps its `source`. Right adds another use.
fn restored(
    file: (&str, &str),
    import: &str,
    used: &str,
    source: (&str, &str),
    left_of_source: &str,
) -> MergedSnapshot {
    let version = |import: &str, uses: [&str; 2]| {
        file.1.replace("IMPORT", import).replace("FIRST", uses[0]).replace("SECOND", uses[1])
    };
    let [base, left, right] = [version(import, [used, "2"]), version("", ["1", "2"]), version(import, [used, used])];
    merge(&[(file.0, &base), source], &[(file.0, &left), (source.0, left_of_source)], &[(file.0, &right)])
}

#[test]
fn an_import_is_not_put_back_if_its_source_is_gone() {
    let python = ("app.py", "import os\nIMPORT\ndef a():\n    return FIRST\n\n\ndef b():\n    return SECOND\n");
    let script = (
        "src/app.ts",
        "import fs from 'fs';\nIMPORT\nfunction a() {\n  return FIRST;\n}\n\nfunction b() {\n  return SECOND;\n}\n",
    );
    let php = (
        "App.php",
        "<?php\nuse Lib\\Log;\nIMPORT\nfunction a() {\n  return FIRST;\n}\n\nfunction b() {\n  return SECOND;\n}\n",
    );
    let java = (
        "app/App.java",
        "package app;\nIMPORT\nclass App {\n  int a() {\n    return FIRST;\n  }\n\n  int b() {\n    return SECOND;\n  }\n}\n",
    );
    let class = "package tax;\npublic class Fees { public static int base; }\n";
    for (file, import, used, source, emptied) in [
        (python, "from fees import BASE\n", "BASE", ("fees.py", "BASE = 1\n"), "OTHER = 1\n"),
        (python, "import fees\n", "fees.BASE", ("fees/__init__.py", "BASE = 1\n"), ""),
        (
            script,
            "import { base } from '@/tax-fees';\n",
            "base",
            ("src/tax-fees.ts", "export const base = 1;\n"),
            "export {};\n",
        ),
        (script, "import logo from './logo.svg';\n", "logo", ("src/logo.svg", "<svg/>\n"), ""),
        (php, "use Tax\\Fees;\n", "Fees::BASE", ("Tax/Fees.php", "<?php\nnamespace Tax;\nclass Fees {}\n"), ""),
        (java, "import tax.Fees;\n", "Fees.base", ("tax/Fees.java", class), ""),
    ] {
        let kept = restored(file, import, used, source, &format!("{}\n", source.1));
        assert!(kept.is_clean() && text(&kept, file.0).contains(import), "{import}: {kept:?}");
        for left in ["", emptied] {
            let merged = restored(file, import, used, source, left);
            assert!(!merged.is_clean() && text(&merged, file.0).contains("<<<<<<<"), "{import}: {merged:?}");
        }
    }
}
