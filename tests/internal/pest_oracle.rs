//! pleach's interpreter must read each grammar as pest itself does: the built-in ones on their samples, in pest's
//! virtual machine, and small ones on every short text, in the parser that `pest_derive` makes.

use std::fs;

use pest_meta::ast;

use super::files_below;
use crate::language::grammar::{self, Atomicity, Grammar, RuleId};
use crate::language::{BUILTINS, Language, builtin_sources};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::limits::workers;
use crate::text::{self, Span};
use crate::tree::{Node, Source};

struct Pair {
    rule: String,
    span: Span,
    inner: Vec<Pair>,
}

/// What pest makes of a text by a rule, or `None` if it refuses the text.
type Oracle<'a> = &'a dyn Fn(&str, &str) -> Option<Vec<Pair>>;

fn owned<R: pest::RuleType>(pairs: pest::iterators::Pairs<R>) -> Vec<Pair> {
    let pair = |pair: pest::iterators::Pair<R>| Pair {
        rule: name(pair.as_rule()),
        span: pair.as_span().start()..pair.as_span().end(),
        inner: owned(pair.into_inner()),
    };
    pairs.map(pair).collect()
}

fn name(rule: impl pest::RuleType) -> String {
    format!("{rule:?}").trim_start_matches("r#").trim_matches('"').to_owned()
}

/// The operations that pleach adds to pest's.
const OWN_OPERATIONS: [&str; 5] = ["PUSH_COLUMN", "PUSH_INDENT", "LINE_START", "DEFER", "RESUME"];

/// pest cannot run these, nor the grammars that extend them.
const USE_OWN_OPERATIONS: [&str; 7] = ["authors", "changelog", "ini", "restructuredtext", "ruby", "toml", "yaml"];

/// The names and texts of a built-in grammar and of those that it extends, eldest first.
fn lineage(name: &str) -> Vec<(&'static str, &'static str)> {
    let own = builtin_sources().find(|(known, _)| *known == name).unwrap();
    let parents = grammar::read_header(own.1, name).unwrap().extends;
    parents.iter().flat_map(|parent| lineage(parent)).chain([own]).collect()
}

/// The rules as pest's own reader gives them, or `None` if they need an operation that pest lacks.
fn pest_rules(name: &str) -> Option<Vec<ast::Rule>> {
    let mut rules: Vec<ast::Rule> = Vec::new();
    for (_, source) in lineage(name) {
        // pest allows doc comments in fewer places.
        let code: Vec<&str> = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        let code = code.join("\n");
        if OWN_OPERATIONS.iter().any(|operation| code.contains(operation)) {
            return None;
        }
        let pairs = pest_meta::parser::parse(pest_meta::parser::Rule::grammar_rules, &code).unwrap();
        for mut rule in pest_meta::parser::consume_rules(pairs).unwrap_or_else(|errors| panic!("{}", errors[0])) {
            if let Some(old) = rules.iter().position(|old| old.name == rule.name).map(|at| rules.remove(at)) {
                let is_inherited = |part: &ast::Expr| matches!(part, ast::Expr::Ident(name) if name == "INHERITED");
                rule.expr = substituted(rule.expr, &|part| if is_inherited(&part) { old.expr.clone() } else { part });
            }
            rules.push(rule);
        }
    }
    Some(rules)
}

/// pest's own walk does not enter `a+`.
fn substituted(expression: ast::Expr, change: &dyn Fn(ast::Expr) -> ast::Expr) -> ast::Expr {
    expression.map_bottom_up(|part| match part {
        ast::Expr::RepOnce(inner) => ast::Expr::RepOnce(Box::new(substituted(*inner, change))),
        part => change(part),
    })
}

#[test]
fn each_built_in_grammar_is_read_as_pest_reads_it() {
    let names: Vec<&str> = BUILTINS.iter().map(|builtin| builtin.name).collect();
    let compare = |name: &&str| {
        let machine = pest_vm::Vm::new(pest_meta::optimizer::optimize(pest_rules(name)?));
        compare_samples(name, &|rule, text| machine.parse(rule, text).ok().map(owned));
        Some(())
    };
    let results = workers::map(&names, |name| (*name, on_large_stack(Budget::UNLIMITED, || compare(name))));
    let failures: Vec<_> =
        results.iter().filter_map(|(name, result)| Some(format!("{name}: {}", result.as_ref().err()?))).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    let left_out: Vec<&str> = results.iter().filter(|(_, result)| matches!(result, Ok(None))).map(|it| it.0).collect();
    let extending = |name: &&str| lineage(name).iter().any(|(name, _)| USE_OWN_OPERATIONS.contains(name));
    assert_eq!(left_out, names.into_iter().filter(extending).collect::<Vec<_>>());
    println!("pest agrees on {} grammars, and cannot run {}", results.len() - left_out.len(), left_out.len());
}

/// A grammar whose root is `file`, and the letters of the texts to try.
macro_rules! small {
    ($module:ident, $letters:literal, $rules:tt) => {
        mod $module {
            #[derive(pest_derive::Parser)]
            #[grammar_inline = $rules]
            struct Generated;

            fn oracle(rule: &str, text: &str) -> Option<Vec<super::Pair>> {
                let rule = Rule::all_rules().iter().find(|known| super::name(**known) == rule).unwrap();
                <Generated as pest::Parser<Rule>>::parse(*rule, text).ok().map(super::owned)
            }

            #[test]
            fn is_read_as_pest_reads_it() {
                super::compare_short_texts($rules, $letters, &oracle);
            }
        }
    };
}

small!(repeated_drop, "ab;", r#"file = { PUSH("b") ~ PUSH("a")* ~ ";" ~ DROP* ~ PEEK_ALL ~ "b" ~ EOI }"#);
small!(counted_drop, "a;", r#"file = { PUSH("a")* ~ ";" ~ DROP{2,} ~ PEEK_ALL ~ EOI }"#);
small!(
    shrinking_rounds,
    "ab;",
    r#"file = { PUSH("a" | "b")+ ~ ";" ~ (DROP ~ DROP ~ PUSH_LITERAL("b"))* ~ POP_ALL ~ EOI }"#
);
small!(slices, "ab;", r#"file = { PUSH("a" | "b")* ~ ";" ~ (PEEK[2..1] ~ "a" | PEEK[-2..] ~ ";" | PEEK[..1]) ~ EOI }"#);
small!(pushed_literals, "(a)", r#"file = { group* ~ EOI } group = { "(" ~ PUSH_LITERAL(")") ~ (group | "a")* ~ POP }"#);
small!(
    tags,
    "ab=",
    r#"file = { #all = pair* ~ EOI } pair = { #key = word ~ "=" ~ #value = word? } word = @{ 'a'..'b'+ }"#
);
small!(silent_root, "ab ", r#"file = _{ SOI ~ "a"? ~ word+ ~ EOI } word = @{ "b"+ } WHITESPACE = _{ " " }"#);
small!(reversed_count, "ab", r#"file = { "a"{3,2} ~ "b"{,2} ~ EOI }"#);
small!(
    space_after_a_count,
    "ab; ",
    r#"file = ${ (few | many) ~ ";" ~ EOI } few = !{ "a"{1,2} } many = !{ "b"{2,} } WHITESPACE = _{ " " }"#
);
small!(
    modifiers,
    "a(# ",
    r##"file = { item* ~ EOI } item = { tight | leaf } tight = ${ "(" ~ loose ~ "(" } loose = !{ leaf ~ leaf? }
        leaf = @{ ^"A" ~ "a"? } WHITESPACE = _{ " " } COMMENT = { "#" ~ "a"* }"##
);

fn compare_samples(name: &str, oracle: Oracle) {
    let language = Language::builtin(name).unwrap();
    let mut compared = 0;
    // A dialect is tried on the samples of the grammars that it extends too.
    let folders = |(name, _): (&str, &str)| [format!("corpus/{name}"), format!("tests/samples/{name}")];
    let mut paths: Vec<_> = lineage(name).into_iter().flat_map(folders).flat_map(files_below).collect();
    // A lock file that is only read as lines has no samples, and any text will do.
    if language.grammar.header.derived.is_some() {
        paths.extend(files_below("corpus/yaml"));
    }
    for path in paths {
        let Some(text) = fs::read_to_string(&path).ok().filter(|_| path.extension().is_some()) else { continue };
        // The first half of a file shows that both refuse the same texts.
        let whole = text.trim_start_matches('\u{FEFF}');
        let half = &whole[..whole.char_indices().nth(whole.chars().count() / 2).map_or(0, |(at, _)| at)];
        compared += [whole, half].map(|text| compare_text(&language.grammar, text, oracle)).iter().sum::<usize>();
    }
    assert!(compared > 100, "only {compared} nodes were compared");
}

fn compare_short_texts(rules: &str, letters: &str, oracle: Oracle) {
    let source = format!("//! Language(format: 3, name: \"small\", root: \"file\")\n{rules}");
    let grammar = grammar::compile(&source, "small.pest", &[]).unwrap();
    let longer = |texts: &Vec<String>| {
        Some(texts.iter().flat_map(|text| letters.chars().map(move |letter| format!("{text}{letter}"))).collect())
    };
    let texts = std::iter::successors(Some(vec![String::new()]), longer).take(7).flatten();
    assert!(texts.map(|text| compare_text(&grammar, &text, oracle)).sum::<usize>() > 1, "hardly a text was accepted");
}

/// Returns how many nodes were compared.
fn compare_text(grammar: &Grammar, text: &str, oracle: Oracle) -> usize {
    let ours = Source::parse(text.as_bytes(), grammar);
    assert_eq!(ours.is_ok(), oracle(&grammar.rule(grammar.root).name, text).is_some(), "accepting {text:?}");
    ours.map_or(0, |source| compare_tree(source.root(), text, oracle))
}

fn compare_tree(root: Node, file: &str, oracle: Oracle) -> usize {
    let text = &file[root.span()];
    let mut pairs = oracle(&root.rule().name, text).unwrap_or_else(|| panic!("pest refuses {text}"));
    if root.source.grammar.program.callees[root.rule_id().index()].atomicity != Atomicity::Silent {
        pairs = pairs.remove(0).inner;
    }
    let leaves: Vec<Node> = root.subtree().filter(|node| node.is_leaf() && *node != root).collect();
    let reading = Reading { root, leaves: &leaves };
    let inside = |leaf: &Node| if leaf.deep() == *leaf { 0 } else { compare_tree(leaf.deep(), file, oracle) };
    compare_children(root, &reading.nodes(&pairs)) + leaves.iter().map(inside).sum::<usize>()
}

fn compare_children(node: Node, expected: &[Expected]) -> usize {
    let children: Vec<Node> = node.children().into_iter().filter(|child| !child.is_token()).collect();
    let (source, text) = (node.source, String::from_utf8_lossy(node.text()));
    let ours = children.iter().map(|child| (&child.rule().name, child.span().start));
    let theirs = expected.iter().map(|child| (&source.grammar.rule(child.rule).name, child.span.start));
    assert_eq!(ours.collect::<Vec<_>>(), theirs.collect::<Vec<_>>(), "the children of\n{text}");
    let compare = |(child, expected): (&Node, &Expected)| {
        let mut end = expected.span.end;
        if owns_comments(*child) && end < child.span().end {
            for comment in source.comments_in(end..child.span().end) {
                assert!(text::is_blank(&source.text[end..comment.start]), "code after a block in\n{text}");
                end = comment.end;
            }
        }
        assert_eq!(child.span().end, end, "the end of `{}` in\n{text}", child.rule().name);
        compare_children(*child, &expected.children)
    };
    1 + children.iter().zip(expected).map(compare).sum::<usize>()
}

/// Whether the node ends in an indented block, which takes the comments after it.
fn owns_comments(node: Node) -> bool {
    node.source.grammar.program.callees[node.rule_id().index()].indented
        || node.children_backwards().next().is_some_and(owns_comments)
}

struct Expected {
    rule: RuleId,
    span: Span,
    /// How many leaves it holds, tokens included.
    leaves: usize,
    children: Vec<Expected>,
}

/// Turns pairs into nodes, by "From rules to trees" in `docs/grammars.md`. pest has no pairs for
/// tokens, so our leaves say where the white space at the ends of a pair stops.
struct Reading<'a> {
    root: Node<'a>,
    leaves: &'a [Node<'a>],
}

impl Reading<'_> {
    fn nodes(&self, pairs: &[Pair]) -> Vec<Expected> {
        pairs.iter().filter(|pair| pair.rule != "EOI").filter_map(|pair| self.node(pair)).collect()
    }

    fn node(&self, pair: &Pair) -> Option<Expected> {
        let (source, offset) = (self.root.source, self.root.span().start);
        let number = source.grammar.parsed_rules().filter(|(_, rule)| rule.name == pair.rule).last().unwrap().0.index();
        let callee = source.grammar.program.callees[number];
        let (rule, span) = (callee.makes, pair.span.start + offset..pair.span.end + offset);
        if callee.atomicity == Atomicity::Trivia || rule == RuleId::TOKEN {
            return None;
        } else if callee.atomicity == Atomicity::Atomic {
            let is_blank = text::is_blank(&source.text[span.clone()]);
            return (!is_blank || (callee.exact && !span.is_empty())).then_some(Expected {
                rule,
                span,
                leaves: 1,
                children: Vec::new(),
            });
        }
        let before = |at: usize| self.leaves.partition_point(|leaf| leaf.span().start < at);
        let (leaves, mut children) = (&self.leaves[before(span.start)..before(span.end)], self.nodes(&pair.inner));
        if callee.transparent && matches!(&children[..], [only] if only.leaves == leaves.len()) {
            return children.pop();
        }
        assert!(!leaves.is_empty() || children.is_empty(), "pest has more in `{}`", pair.rule);
        let span = leaves.first()?.span().start..leaves.last()?.span().end.min(span.end);
        Some(Expected { rule, span, leaves: leaves.len(), children })
    }
}
