//! pleach's interpreter must read each built-in grammar as pest itself does.

use std::collections::HashSet;
use std::fs;

use super::files_below;
use crate::Language;
use crate::tree::{Node, Source};

/// Where each rule starts, or `None` if pest refuses the text.
type Starts = Option<HashSet<(String, usize)>>;

macro_rules! oracle {
    ($name:ident, $grammar:literal) => {
        mod $name {
            use pest::Parser;

            #[derive(pest_derive::Parser)]
            #[grammar = $grammar]
            struct Generated;

            fn starts(rule: &str, text: &str) -> super::Starts {
                let rule = Rule::all_rules().iter().find(|known| format!("{known:?}").trim_start_matches("r#") == rule);
                let pairs = Generated::parse(*rule.unwrap(), text).ok()?.flatten();
                let name = |rule: Rule| format!("{rule:?}").trim_start_matches("r#").to_owned();
                Some(pairs.map(|pair| (name(pair.as_rule()), pair.as_span().start())).collect())
            }

            #[test]
            fn is_read_as_pest_reads_it() {
                super::compare_samples(stringify!($name), starts);
            }
        }
    };
}

oracle!(csharp, "../grammars/csharp.pest");
oracle!(go, "../grammars/go.pest");
oracle!(java, "../grammars/java.pest");
oracle!(json, "../grammars/json.pest");
oracle!(python, "../grammars/python.pest");

fn compare_samples(name: &str, starts: fn(&str, &str) -> Starts) {
    let language = Language::builtin(name).unwrap();
    let grammar = &language.grammar;
    let mut compared = 0;
    for path in [files_below(format!("corpus/{name}")), files_below(format!("tests/samples/{name}"))].concat() {
        let Some(text) = fs::read_to_string(&path).ok().filter(|_| path.extension().is_some()) else { continue };
        // The first half of a file shows that both refuse the same texts.
        let whole = text.trim_start_matches('\u{FEFF}');
        let half = &whole[..whole.char_indices().nth(whole.chars().count() / 2).map_or(0, |(at, _)| at)];
        for text in [whole, half] {
            let ours = Source::parse(text.as_bytes(), grammar);
            let theirs = starts(&grammar.rule(grammar.root).name, text);
            assert_eq!(ours.is_ok(), theirs.is_some(), "{}:\n{text}", path.display());
            if let Ok(source) = &ours {
                compared += compare(source.root(), text, starts);
            }
        }
    }
    assert!(compared > 100, "only {compared} leaves were compared");
}

/// Asserts that pest has each of our leaves, and returns how many there are.
fn compare(root: Node, text: &str, starts: fn(&str, &str) -> Starts) -> usize {
    let span = root.span();
    let theirs = starts(&root.rule().name, &text[span.clone()])
        .unwrap_or_else(|| panic!("pest refuses {}", &text[span.clone()]));
    let leaves = root.subtree().filter(|node| node.is_leaf() && !node.is_token() && *node != root);
    let count = |leaf: Node| {
        let start = (leaf.rule().name.clone(), leaf.span().start - span.start);
        assert!(theirs.contains(&start), "pest has no {start:?} in\n{}", &text[span.clone()]);
        if leaf.deep() == leaf { 1 } else { compare(leaf.deep(), text, starts) }
    };
    leaves.map(count).sum()
}
