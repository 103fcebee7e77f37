//! What a faulty grammar or handler is told, and what becomes of the merge.

use crate::common::Sandbox;
use crate::{BOTH_ADD, grammar, handler, merge};

const FILE: &str = ".pleach/grammars/kv.pest";

fn edited(from: &str, to: &str) -> Sandbox {
    let (sandbox, source) = (Sandbox::new(), grammar("kv", "Terminal"));
    assert!(source.contains(from), "no `{from}` in the grammar");
    sandbox.write(FILE, source.replacen(from, to, 1));
    sandbox
}

/// Named, a broken grammar is an error. Only found, it leaves the merge to lines.
#[track_caller]
fn assert_refused(sandbox: &Sandbox, message: &str) {
    sandbox.pleach(&["grammar", "check", FILE]).exits(2).says(message);
    for flags in [["--grammar", FILE], ["--language", "kv"]] {
        assert_eq!(merge(sandbox, "a.kv", BOTH_ADD, &flags).exits(2).says(message).stdout, "");
    }
    merge(sandbox, "a.kv", BOTH_ADD, &[]).exits(1).says(message).says("merged by lines").says("<<<<<<<");
}

#[test]
fn broken_rules_are_named_with_their_line() {
    assert_refused(&edited("\"=\" ~", "\"=\" ~ ~"), "kv.pest:5: in rule `setting`: expected");
    assert_refused(
        &edited("~ value", "~ valeu"),
        "kv.pest:5: in rule `setting`: there is no rule `valeu`; did you mean",
    );
    assert_refused(&edited("name = @", "setting = @"), "kv.pest:6: in rule `setting`: the rule is defined twice");
    assert_refused(&edited("ASCII_ALPHA+", "(ASCII_ALPHA*)*"), "kv.pest:6: in rule `name`: ");
    assert_refused(&edited("//! Language", "// Language"), "kv.pest:1: the file must start with");
}

#[test]
fn a_syntax_error_says_what_was_expected() {
    let mistakes = [
        ("~ value", "value", "5: in rule `setting`: expected `}`, `~` or `|`, found `v`"),
        ("~ value", "/* a\n */ ~\n~", "7: in rule `setting`: expected a string, a range, a rule or `(`, found `~`"),
        ("name = @", "name @", "6: in rule `name`: expected `=`, found `@`"),
        ("name = @", "= @", "6: expected the name of a rule, found `=`"),
        ("\"=\"", "\"\\q\"", "5: in rule `setting`: expected an escape such as"),
        ("\"=\"", "\"\\u{D800}\"", "5: in rule `setting`: expected an escape such as"),
        ("ALPHA+", "ALPHA{70000}", "6: in rule `name`: the number 70000 is out of range"),
        ("ALPHA+", "ALPHA ~ PUSH_LITERAL(\"a\")*", "6: in rule `name`: what is repeated can match nothing"),
        ("[\"name\"]", "[\"name//*\"]", "4: in rule `setting`: the path `name//*` goes wrong at character 6"),
    ];
    for (from, to, message) in mistakes {
        edited(from, to).pleach(&["grammar", "check", FILE]).exits(2).says(&format!("kv.pest:{message}"));
    }
}

#[test]
fn endless_nesting_is_refused() {
    let mistakes = [
        ("(", "parentheses nest deeper than 64"),
        ("PUSH(", "parentheses nest deeper than 64"),
        ("!", "parentheses nest deeper than 64"),
        ("/*", "expected a string"),
    ];
    for (opening, message) in mistakes {
        let sandbox = edited("ASCII_ALPHA+", &format!("{} ASCII_ALPHA", opening.repeat(40_000)));
        assert_refused(&sandbox, &format!("kv.pest:6: in rule `name`: {message}"));
    }
    assert_refused(&edited("ALPHA+", &format!("ALPHA{}", "?".repeat(40_000))), "too many repetition signs");
}

#[test]
fn left_recursion_is_refused() {
    assert_refused(
        &edited("ASCII_ALPHA+", "name ~ ASCII_ALPHA"),
        "kv.pest:6: in rule `name`: rule name is left-recursive",
    );
    assert_refused(&edited("ASCII_ALPHA+", "setting | ASCII_ALPHA"), "is left-recursive");
}

#[test]
fn left_recursion_behind_an_optional_part_is_refused() {
    assert_refused(&edited("ASCII_ALPHA+", "\"-\"? ~ name ~ ASCII_ALPHA"), "kv.pest:6: in rule `name`: ");
    assert_refused(&edited("ASCII_ALPHA+", "ASCII_ALPHA+ | !\"-\" ~ name ~ \"-\""), "kv.pest:6: in rule `name`: ");
}

#[test]
fn an_exponential_grammar_is_stopped_and_its_rule_named() {
    let sandbox = edited("(!\";\" ~ ANY)+", r#""(" ~ value ~ ")" ~ "!" | "(" ~ value ~ ")" | ASCII_DIGIT"#);
    let nested = format!("z={}1{};\n", "(".repeat(60), ")".repeat(60));
    let texts = BOTH_ADD.map(|text| format!("{nested}{text}"));
    for flags in [&[][..], &["--grammar", FILE]] {
        let run = merge(&sandbox, "a.kv", texts.each_ref().map(String::as_str), flags);
        run.exits(1).says("over the work limit, in rule `value`").says("kv.pest:8").says("<<<<<<<");
    }
    sandbox.pleach(&["grammar", "check", FILE, "base"]).exits(1).says("in rule `value`");
}

#[test]
fn a_misspelt_word_gets_a_suggestion() {
    let key = "key: [\"name\"]";
    let declares = |fields: &str| format!("declares: [(name: \"name\", kind: \"setting\", {fields})]");
    let mistakes = [
        ("extensions", "extension", 1, "extensions"),
        ("root: \"file\"", "root: \"fil\"", 1, "file"),
        ("root:", "comments: \"coment\", root:", 1, "comment"),
        ("NonTerminal", "Nonterminal", 2, "NonTerminal"),
        ("children", "childern", 2, "children"),
        ("Unordered", "Unorderd", 2, "Unordered"),
        ("Unordered", "Unordered, keep_order: [\"settings\"]", 2, "setting"),
        ("Unordered", "Unordered, head: [\"settings\"]", 2, "setting"),
        (key, "key: [\"nmae\"]", 4, "name"),
        (key, "key: [\"name\"],\n/// sortd: true", 5, "sorted"),
        (key, "key: [\".\"], key_omits: [\"values\"]", 4, "value"),
        (key, "scope: Blok", 4, "Block"),
        (key, "lookahead: (dept: 1, similarity: 0.5)", 4, "depth"),
        (key, &declares("hoist: true"), 4, "hoisted"),
        (key, &declares("clashes: [\"seting\"]"), 4, "setting"),
        (key, &(declares("") + ", uses: [(name: \"value\", kinds: [\"seting\"])]"), 4, "setting"),
        ("/// Terminal", "/// Terminal(structure: \"seting\")", 7, "setting"),
        ("/// Terminal", "/// Terminal(merge: \"line\")", 8, "lines"),
        ("/// Terminal", "/// Terminal(merge: \"comas\")", 8, "commas"),
    ];
    for (from, to, line, meant) in mistakes {
        let sandbox = edited(from, to);
        sandbox.write(".pleach/handlers/commas.ron", handler("Set(separator: ',')"));
        let run = sandbox.pleach(&["grammar", "check", FILE]).exits(2);
        run.says(&format!("kv.pest:{line}: ")).says(&format!("did you mean `{meant}`?"));
    }
}

#[test]
fn fields_that_cannot_work_are_refused() {
    let (key, leaf) = ("key: [\"name\"]", "/// Terminal");
    let mistakes = [
        (key, "key: [\"file\"]", "`file` is never a child of `setting`"),
        (key, "key: [\"WHITESPACE\"]", "`WHITESPACE` is silent"),
        (key, "key: \"name\"", "in rule `setting`: invalid type: string \"name\", expected a sequence"),
        (key, "separator: \",\"", "`separator: \",\"` needs a list"),
        (key, "children: Ordered, separator: \"\"", "needs a token that is not empty"),
        (key, "head: [\"name\"]", "`frame: [\"name\"]` needs a list"),
        (key, "children: Ordered, keep_order: [\"name\"]", "`keep_order: [\"name\"]` needs `children: Unordered`"),
        (key, "unite: true", "`unite: true` needs `children: Unordered`"),
        (key, "key_omits: [\"name\"]", "`key_omits` and `dotted` need a `key`"),
        (key, "namespace: \"n\"", "`namespace: \"n\"` needs a `key`"),
        (key, "repeats: [\".\"]", "`repeats: [\".\"]` needs a `key`"),
        (key, "sorted: true", "`sorted: ByKey` needs a `key`"),
        (key, "lookahead: (depth: 1, similarity: 60.0)", "between 0 and 1"),
        (key, "structure: \"file\"", "`parse: Structure(\"file\")` needs an atomic rule"),
        (key, "layout: true", "`role: Layout` needs an atomic rule"),
        (key, "escapes: true", "`spelled: Unescaped` needs an atomic rule"),
        (key, "aligned: true", "`spacing: Aligned` needs a list"),
        (key, "error: true", "`role: Error` needs an atomic rule"),
        (key, "quotes: [\"'\"]", "`delimiters: Quotes([\"'\"])` needs an atomic rule"),
        (leaf, "/// Terminal(quotes: [\"\"])", "needs a real quote before the empty one"),
        (leaf, "/// NonTerminal", "make it a `Terminal`"),
        (leaf, "/// Terminal(children: Ordered)", "needs a rule that is not atomic"),
        (leaf, "/// Terminal(structure: \"name\")", "`name` is atomic"),
        ("setting = {", "setting = _{", "a silent rule makes no node to annotate"),
        ("ANY)* }\n", "ANY)* }\n/// Terminal\n", "kv.pest:11: no rule follows this annotation"),
    ];
    for (from, to, message) in mistakes {
        edited(from, to).pleach(&["grammar", "check", FILE]).exits(2).says(message);
    }
}

#[test]
fn a_context_that_nothing_provides_cannot_be_needed() {
    let mistakes = [
        (r#"needs: [(context: "loop")]"#, "no rule provides a `loop`"),
        (
            r#"provides: [(context: "loop")], needs: [(context: "lop")]"#,
            "no rule provides a `lop`; did you mean `loop`?",
        ),
        (
            r#"provides: [(context: "loop")], needs: [(context: "loop", offers: ["name"])]"#,
            "`contract` and `offers` belong in `provides`",
        ),
    ];
    for (fields, message) in mistakes {
        assert_refused(&edited("key: [\"name\"]", fields), &format!("kv.pest:4: in rule `setting`: {message}"));
    }
}

#[test]
fn a_newer_format_is_not_blamed_for_its_new_fields() {
    let sandbox = edited("format: 1", "format: 4, dialects: [\"new\"]");
    assert_refused(&sandbox, "kv.pest:1: the grammar has format 4, and this version of pleach reads formats 1 to 3");
    let sandbox = edited("/// Terminal", "/// Terminal(merge: \"mine\")");
    sandbox.write(".pleach/handlers/mine.ron", "Handler(format: 2, strategy: Clever, effort: 9)");
    assert_refused(&sandbox, "mine.ron:1: the handler has format 2");
}

#[test]
fn a_broken_handler_is_named_with_its_line() {
    let sandbox = edited("/// Terminal", "/// Terminal(merge: \"mine\")");
    sandbox.write(".pleach/handlers/mine.ron", format!("// Prose.\n{}", handler("Wrods")));
    assert_refused(&sandbox, "mine.ron:2: `Wrods` is not known here; did you mean `Words`?");
    sandbox.write(".pleach/handlers/mine.ron", handler("Set(seperator: ',')"));
    assert_refused(&sandbox, "did you mean `separator`?");
}
