//! What the safety check finds, and what a finding does to a merge.

use pleach::{CheckError, ConflictKind, Favor, Finding, Language, Merged, Mode, Options, Severity, Sides};

use crate::{merge_java, merge_with, options, text};

/// Base, left and right from one text, in which `«base|left|right»` is where they differ.
fn versions(template: &str) -> [String; 3] {
    [0, 1, 2].map(|side| {
        let parts = template.split(['«', '»']).enumerate();
        parts.map(|(index, part)| if index % 2 == 0 { part } else { part.split('|').nth(side).unwrap() }).collect()
    })
}

fn favoring(favor: Favor) -> Options {
    let mut options = Options::default();
    options.favor = Some(favor);
    options
}

fn strict() -> Options {
    let mut options = Options::default();
    options.strict = true;
    options
}

fn git_is_clean(versions: [String; 3]) -> bool {
    merge_with("java", versions, &options(Mode::Line)).is_clean()
}

fn kinds(merged: &Merged) -> Vec<ConflictKind> {
    merged.conflicts.iter().map(|conflict| conflict.kind).collect()
}

/// Left renames a method, and right adds one that calls it by its old name.
const STALE_CALL: &str = "class A {
    int «calc|postage|calc»(int grams) {
        return grams / 1000;
    }

    int z;
«||
    void ship() {
        pack();
        pay(calc(2));
        send();
    }
»}
";

const STALE_CALL_MARKED: &str = "class A {
    int postage(int grams) {
        return grams / 1000;
    }

    int z;

    void ship() {
        pack();
<<<<<<< left -- pleach: `calc` is now `postage`
=======
        pay(calc(2));
>>>>>>> right
        send();
    }
}
";

/// Left replaces the only use of a name from another file, which is too little to prove a rename.
const SUSPICION: &str = "class A {
    void run() {
        «Engine|Motor|Engine».start();
    }

    int z;
«||
    void stop() {
        Engine.stop();
    }
»}
";

/// Puts a true conflict at the top of the class.
fn with_conflict(template: &str) -> String {
    template.replace("class A {\n", "class A {\n    int limit = «0|1|2»;\n\n    int y;\n\n")
}

/// Gives left a new member where right has one, which git cannot merge and the trees can.
fn with_neighbour(template: &str) -> String {
    template.replace("«||\n", "«|\n    int idle;\n|\n")
}

/// The language, a part of the finding's cause, and the versions.
const RULES: &[(&str, &str, &str)] = &[
    ("python", "would not parse", "def f():\n«    one()\n||    one()\n»    # Then.\n«    two()\n|    two()\n|»"),
    (
        "java",
        "this would not parse",
        "class A {\n    void f() {\n        try { run(); }\n«        catch (E e) { log(e); }\n\
         ||        catch (E e) { log(e); }\n»        // Always.\n«        finally { stop(); }\n\
         |        finally { stop(); }\n|»    }\n}\n",
    ),
    (
        "java",
        "would read as other code",
        "class A {\n    void f() {\n        if (a)\n            «run();|if (b) run();|run();»\n\
         «||        else\n            stop();\n»    }\n}\n",
    ),
    ("json", "would be there twice", "{\n«|\"port\": 1,\n|»\"a\": 0,\n\"b\": 0,\n«||\"port\": 2,\n»\"c\": 0\n}\n"),
    (
        "java",
        "would stand twice where all values were distinct",
        "enum E {\n«|    PING(4),\n|»    A(1),\n    B(2),\n«||    STOP(4),\n»    C(3);\n}\n",
    ),
    (
        "java",
        "forbade writing to `n`",
        "class A {\n    private «|final |»int n = 1;\n\n    void f() {\n«||        n = 2;\n»    }\n}\n",
    ),
    (
        "java",
        "reordered the parameters or fields of `copy`",
        "class A {\n    void copy(«File from, File to|File to, File from|File from, File to») {}\n\
         \n    void f() {\n«||        copy(a, b);\n»    }\n}\n",
    ),
    (
        "python",
        "took its async function away",
        "«async ||async »def f():\n    one()\n    two()\n«||    await three()\n»",
    ),
    (
        "java",
        "replaced every `Cart` with `Basket`",
        "class A {\n    «Cart|Basket|Cart» first;\n    «Cart|Basket|Cart» second;\n\n    int z;\n\
         «||    Cart third;\n»}\n",
    ),
    (
        "java",
        "added a use of `Map`, which may need it",
        "import java.util.«*|List|*»;\n\nclass A {\n    List<String> names;\n\
         «||    Map<String, String> ages;\n»}\n",
    ),
    (
        "java",
        "added a use of the inherited `verify`",
        "class A «extends Base ||extends Base »{\n    void f() {\n        int n = 1;\n\
         «||        verify(n);\n»    }\n}\n",
    ),
    (
        "java",
        "`testTwo()` lacks it",
        "class A «extends TestCase ||extends TestCase »{\n«|    @Test\n\
         |»    void testOne() {\n        int n = 1;\n    }\n«||\n    void testTwo() {}\n»}\n",
    ),
    (
        "java",
        "`B` would not implement",
        "interface I {\n    void put(int a«|, int b|»);\n}\n\nclass A {}\n«||\n\
         class B implements I {\n    public void put(int a) {}\n}\n»",
    ),
    (
        "go",
        "`fmt` would no longer be used",
        "package p\n\nimport \"fmt\"\n\nfunc f() {\n«\tfmt.Println(1)\n||\tfmt.Println(1)\n»}\n\n\
         func g() {\n«\tfmt.Println(2)\n|\tfmt.Println(2)\n|»}\n",
    ),
    (
        "go",
        "both sides raised a count to 3",
        "package p\n\nvar a = [«2|3|3»]string{\n\t\"a\",\n«|\t\"left\",\n|»\t\"b\",\n«||\t\"right\",\n»}\n",
    ),
    (
        "go",
        "the same number of entries",
        "package p\n\nvar rows = []row{\n\t{\"a\", 1«|, true|»},\n\t{\"b\", 2«|, false|»},\n\t// More.\n\
         «||\t{\"c\", 3},\n»}\n",
    ),
    (
        "java",
        "right deleted `f()`",
        "class A {\n«    void f() { one(); }\n||»    int a;\n    int b;\n«|    void f() { one(); two(); }\n\
         |»}\n",
    ),
    (
        "java",
        "two of the same",
        "class A {\n«|    static { limit = load(\"limit\", 1); }\n|»    int a;\n    int b;\n\
         «||    static { limit = load(\"limit\", 2); }\n»}\n",
    ),
    ("java", "abstract", "«|final\n|»public\n«||abstract\n»class A {}\n"),
    (
        "java",
        "`count += step(1);` would be there twice",
        "class A {\n    void f() {\n«|        count += step(1);\n|»        one();\n        two();\n\
         «||        count += step(1);\n»    }\n}\n",
    ),
];

#[test]
fn each_rule_stops_a_merge_that_is_clean_without_the_check() {
    // With a favor, no conflict but a finding's is left.
    let checked = favoring(Favor::Left);
    let mut unchecked = Options::default();
    unchecked.check = false;
    for &(language, cause, template) in RULES {
        assert!(merge_with(language, versions(template), &unchecked).is_clean(), "{cause}");
        let conflicts = merge_with(language, versions(template), &checked).conflicts;
        assert!(conflicts.iter().any(|conflict| conflict.cause.contains(cause)), "{cause}: {conflicts:?}");
    }
}

#[test]
fn a_findings_sides_keep_the_edits_around_it() {
    let other = "    void a() {\n        one();\n        two();\n        three();\n    }\n";
    let method = |body: &str| format!("    void f() {{\n{body}    }}\n");
    let class = |first: &str, second: &str| format!("class A {{\n{first}\n{second}\n    int z;\n}}\n");
    let merged = merge_java([
        class(&method("        int n = 1;\n        use(n);\n"), other),
        class(&method("        int size = 1;\n        use(size);\n        fix();\n"), other),
        class(other, &method("        int n = 1;\n        log(n);\n        use(n);\n")),
    ]);
    let conflict = "<<<<<<< left -- pleach: `n` is now `size`\n=======\n        log(n);\n>>>>>>> right\n";
    let body = format!("        int size = 1;\n{conflict}        use(size);\n        fix();\n");
    assert_eq!(text(&merged), class(other, &method(&body)));
    assert_eq!(kinds(&merged), [ConflictKind::Name]);
}

#[test]
fn a_finding_in_a_new_method_takes_only_its_statement() {
    assert!(git_is_clean(versions(STALE_CALL)));
    assert_eq!(text(&merge_java(versions(STALE_CALL))), STALE_CALL_MARKED);
}

#[test]
fn no_favor_settles_a_finding() {
    for favor in [Favor::Left, Favor::Right, Favor::Union] {
        let merged = merge_with("java", versions(STALE_CALL), &favoring(favor));
        assert_eq!(text(&merged), STALE_CALL_MARKED, "{favor:?}");
        assert_eq!(kinds(&merged), [ConflictKind::Name], "{favor:?}");
    }
}

#[test]
fn no_favor_settles_a_finding_that_the_trees_see_as_a_conflict() {
    let twice = "class A {\n«|    int port = 1;\n|»    int y;\n    int z;\n«||    int port = 2;\n»}\n";
    assert!(git_is_clean(versions(twice)));
    assert_eq!(kinds(&merge_java(versions(twice))), [ConflictKind::AddAdd]);
    for favor in [Favor::Left, Favor::Right, Favor::Union] {
        let merged = merge_with("java", versions(twice), &favoring(favor));
        assert_eq!(kinds(&merged), [ConflictKind::Duplicate; 2], "{favor:?}");
        assert!(text(&merged).contains("port = 1") && text(&merged).contains("port = 2"), "{}", text(&merged));
    }
}

#[test]
fn a_stale_call_is_marked_beside_an_unrelated_conflict() {
    let template = with_conflict(STALE_CALL);
    let merged = merge_java(versions(&template));
    assert_eq!(kinds(&merged), [ConflictKind::EditEdit, ConflictKind::Name]);
    assert_eq!(merged.conflicts[1].declaration, "A.ship()");

    let merged = merge_with("java", versions(&template), &favoring(Favor::Left));
    assert_eq!(kinds(&merged), [ConflictKind::Name]);
    assert!(text(&merged).starts_with("class A {\n    int limit = 1;\n\n"), "{}", text(&merged));
}

#[test]
fn an_import_stays_beside_an_unrelated_conflict() {
    let import = "import java.util.List;\n\n";
    let class = with_conflict("class A {\n    int z;\n«||    List<String> names;\n»}\n");
    let merged = merge_java(versions(&format!("«{import}||{import}»{class}")));
    assert_eq!(kinds(&merged), [ConflictKind::EditEdit]);
    assert!(text(&merged).starts_with(import), "{}", text(&merged));
}

#[test]
fn a_deleted_import_does_not_return_under_a_new_path() {
    let merged = merge_java(versions(
        "import «old|fresh|old».Client;\n«import old.Failure;\n|import fresh.Failure;\n|»\n\
         class A {\n    void f() {\n        use(Client.of(«Failure.NONE|Failure.NONE|»));\n    }\n}\n",
    ));
    assert_eq!(
        text(&merged),
        "import fresh.Client;\n\nclass A {\n    void f() {\n        use(Client.of());\n    }\n}\n"
    );
}

#[test]
fn a_suspicion_warns_where_git_is_clean() {
    let merged = merge_java(versions(SUSPICION));
    assert!(merged.is_clean());
    assert_eq!(text(&merged), text(&merge_with("java", versions(SUSPICION), &options(Mode::Line))));
    let told: Vec<_> = merged.suspicions.iter().map(|it| (it.line, it.declaration.as_str(), it.severity)).collect();
    assert_eq!(told, [(9, "A.stop()", Severity::Warning)]);
    assert_eq!(merged.warnings, ["line 9: left replaced every `Engine` with `Motor`, right added a use of `Engine`"]);
}

#[test]
fn a_suspicion_stops_where_git_stops() {
    let template = with_neighbour(SUSPICION);
    assert!(!git_is_clean(versions(&template)));
    assert!(merge_java(versions(&template.replace("Motor", "Engine"))).is_clean());
    let merged = merge_java(versions(&template));
    assert_eq!(kinds(&merged), [ConflictKind::Name]);
    assert!(merged.suspicions.is_empty());
}

#[test]
fn a_suspicion_only_warns_in_a_file_that_stops_anyway() {
    let merged = merge_java(versions(&with_conflict(SUSPICION)));
    assert_eq!(kinds(&merged), [ConflictKind::EditEdit]);
    assert_eq!(merged.suspicions.len(), 1);
}

#[test]
fn a_suspicion_stops_with_strict() {
    let merged = merge_with("java", versions(SUSPICION), &strict());
    assert_eq!(kinds(&merged), [ConflictKind::Name]);
    assert!(merged.suspicions.is_empty());
}

#[test]
fn a_hint_warns_even_where_git_stops() {
    let template = with_neighbour(
        "import «javax|jakarta|javax».Response;\n\n\
         class A {\n    Response first;\n\n    int z;\n«||\n    Response second;\n»}\n",
    );
    assert!(!git_is_clean(versions(&template)));
    let merged = merge_java(versions(&template));
    assert!(merged.is_clean());
    assert_eq!(merged.suspicions.len(), 1);
    assert_eq!(kinds(&merge_with("java", versions(&template), &strict())), [ConflictKind::Name]);
}

#[test]
fn auto_chooses_between_trees_and_lines_for_each_place() {
    let template = "class A {
    int sum() {
        return «one|left|right»
            + two
            «+|-|+» three
            + four
            + «five|five|last»;
    }

    int z;
«|
    int mine;
|
    int yours;
»}
";
    let expected = "class A {
    int sum() {
<<<<<<< left
        return left
=======
        return right
>>>>>>> right
            + two
            - three
            + four
            + last;
    }

    int z;

    int mine;

    int yours;
}
";
    assert_eq!(text(&merge_java(versions(template))), expected);
    assert_eq!(merge_with("java", versions(template), &options(Mode::Line)).conflicts.len(), 2);
    assert_eq!(merge_with("java", versions(template), &options(Mode::Structured)).conflict_lines(), 10);
}

fn check(template: &str, result: &str, options: &Options) -> Result<Vec<Finding>, CheckError> {
    let [base, left, right] = versions(template);
    let versions = Sides::new(base.as_bytes(), left.as_bytes(), right.as_bytes());
    pleach::check(versions, result.as_bytes(), &Language::builtin("java").unwrap(), options)
}

fn check_stale_call(result: &str) -> Vec<(usize, ConflictKind, Severity)> {
    let findings = check(STALE_CALL, result, &Options::default()).unwrap();
    findings.iter().map(|finding| (finding.line, finding.kind, finding.severity)).collect()
}

#[test]
fn check_judges_a_result_that_was_made_by_hand() {
    let [_, left, right] = versions(STALE_CALL);
    let stale = right.replace("int calc", "int postage");
    assert_eq!(check_stale_call(&stale), [(10, ConflictKind::Name, Severity::Stop)]);
    assert!(check_stale_call(&right.replace("calc", "postage")).is_empty());
    // Whoever settles a conflict may mean to leave an edit out.
    assert!(check_stale_call(&left).is_empty());
}

#[test]
fn check_calls_a_suspicion_a_warning_unless_it_is_strict() {
    let [_, _, right] = versions(SUSPICION);
    let result = right.replace("Engine.start", "Motor.start");
    for (options, severity) in [(Options::default(), Severity::Warning), (strict(), Severity::Stop)] {
        let findings = check(SUSPICION, &result, &options).unwrap();
        assert_eq!(findings.iter().map(|finding| finding.severity).collect::<Vec<_>>(), [severity]);
    }
}

#[test]
fn check_refuses_a_binary_result() {
    assert_eq!(check(STALE_CALL, "class A {\0}\n", &Options::default()), Err(CheckError::BinaryResult));
}

#[test]
fn check_blames_a_syntax_error_on_the_result_unless_a_side_has_one() {
    let [_, left, _] = versions(STALE_CALL);
    let unclosed = left.strip_suffix("}\n").unwrap();
    let findings = check_stale_call(unclosed);
    assert!(matches!(findings[..], [(_, ConflictKind::Syntax, Severity::Stop)]), "{findings:?}");

    let outcome = check("class A {\n«}||}»\n", "class A {\n", &Options::default());
    assert!(matches!(&outcome, Err(CheckError::Unchecked { cause }) if cause.contains("left")), "{outcome:?}");
}

#[test]
fn a_use_that_cannot_be_checked_for_a_broken_side_is_told() {
    let file = |parameters: &str, end: &str, added: &str| {
        format!("class A {{\n  void a({parameters}) {{}}\n\n  int b;\n{added}\n  int c;\n{end}")
    };
    let texts = Sides::new(file("", "", ""), file("int n", "}\n", ""), file("", "", "  void f() { a(); }\n"));
    let java = Language::builtin("java");
    let merged = pleach::merge(texts.as_ref().map(String::as_bytes), java.as_ref(), &Options::default()).unwrap();
    assert_eq!(merged.text, file("int n", "}\n", "  void f() { a(); }\n").as_bytes());
    assert!(
        matches!(&merged.warnings[..], [it] if it.ends_with("merged by lines, unchecked")),
        "{:?}",
        merged.warnings
    );
}

#[test]
fn new_entries_do_not_stay_under_keys_that_the_other_side_changed() {
    let texts = versions(
        "export {\n  Cart,\n«|  Basket,\n|»} from './shop«||/index.js»';\n\n\
         export {\n  Till,\n«|  Receipt,\n|»} from './till«||/index.js»';\n",
    );
    let [base, left, right] = texts.each_ref().map(String::as_bytes);
    let typescript = Language::builtin("typescript");
    assert!(
        !pleach::merge(Sides::new(base, left, right), typescript.as_ref(), &Options::default()).unwrap().is_clean()
    );
}
