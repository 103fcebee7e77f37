//! What must hold for any edits. `PLEACH_ROUNDS` runs more rounds for each file, and
//! `PLEACH_FILES` names another folder of files to edit.

use std::cell::RefCell;
use std::collections::HashMap;
use std::{env, fs};

use fastrand::Rng;

use super::edits::{apply, extent, mutate, mutate_lines, nodes, parses, reword};
use super::files_below;
use crate::document::Document;
use crate::language::grammar::Children;
use crate::merge::matching::{Entries, Entry};
use crate::text::diff::changed_bytes;
use crate::text::sides::Side;
use crate::text::words::{word_spans, words};
use crate::text::{leading_space, lines};
use crate::tree::{Node, Source};
use crate::{Favor, Language, Merged, Mode, Options, Sides};

const TREE_MODES: [Mode; 3] = [Mode::Semistructured, Mode::Structured, Mode::Auto];

struct Round<'a> {
    rng: Rng,
    language: &'a Language,
    base: &'a [u8],
    faults: &'a RefCell<Vec<String>>,
}

impl Round<'_> {
    fn expect(&self, holds: bool, fault: impl FnOnce() -> String) {
        let fault = (!holds).then(fault);
        self.faults.borrow_mut().extend(fault);
    }

    fn edited(&mut self) -> Vec<u8> {
        mutate(&mut self.rng, self.language, self.base)
    }

    /// Two edited texts. Half of the time they share some edits, as after a cherry-pick.
    fn branches(&mut self) -> (Vec<u8>, Vec<u8>) {
        let shared = if self.rng.bool() { self.edited() } else { self.base.to_vec() };
        let mut branch = || mutate(&mut self.rng, self.language, &shared);
        (branch(), branch())
    }

    fn merge(&self, left: &[u8], right: &[u8], options: &Options) -> Merged {
        let merged = crate::merge(Sides::new(self.base, left, right), Some(self.language), options).unwrap();
        // Random edits may trip the count of words, which leaves git's conflict. No other fall-back may happen.
        let expected =
            merged.suspicions.len() + merged.warnings.iter().filter(|it| it.contains("lose or double")).count();
        self.expect(merged.warnings.len() == expected, || {
            format!("{:?}{}", merged.warnings, self.show(left, right, &merged))
        });
        merged
    }

    fn show(&self, left: &[u8], right: &[u8], merged: &Merged) -> String {
        let patch = |text| {
            let patch = diffy::DiffOptions::new().set_context_len(1).create_patch_bytes(self.base, text).to_bytes();
            String::from_utf8_lossy(&patch).replace("--- original\n+++ modified", "")
        };
        let Merged { mode, conflicts, text, .. } = merged;
        format!(
            "\nLEFT {}RIGHT {}RESULT of {mode} {}{:?}",
            patch(left),
            patch(right),
            patch(text),
            conflicts.first().map(|it| &it.cause)
        )
    }
}

fn in_mode(mode: Mode) -> Options {
    Options { modes: vec![mode], ..Options::default() }
}

/// Runs `property` on each base file that parses. It returns how many cases it could try.
fn for_each_round(seed: u64, property: impl Fn(&mut Round) -> usize) {
    let rounds = env::var("PLEACH_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let (mut tried, faults) = (0, RefCell::new(Vec::new()));
    for path in files_below(env::var("PLEACH_FILES").unwrap_or("corpus".to_owned())) {
        let is_base = path.file_stem().is_some_and(|stem| stem == "base");
        let name = fs::read_to_string(path.with_file_name("path")).map_or(path.clone(), |name| name.trim().into());
        let Some(language) = is_base.then(|| Language::for_path(&name)).flatten() else { continue };
        let base = fs::read(&path).unwrap();
        for round in (0..rounds).filter(|_| parses(&language, &base)) {
            let rng = Rng::with_seed(seed + 1000 * round + 1_000_000 * base.len() as u64);
            let known = faults.borrow().len();
            tried += property(&mut Round { rng, language: &language, base: &base, faults: &faults });
            faults.borrow_mut().truncate(known + 1);
        }
    }
    let mut faults = faults.into_inner();
    faults.sort_by_key(String::len);
    assert!(
        faults.is_empty(),
        "{} faults in {tried} cases; the shortest:{}",
        faults.len(),
        faults[..faults.len().min(9)].join("\n")
    );
    assert!(tried > 100, "only {tried} cases were tried");
}

#[test]
fn a_change_on_one_side_or_the_same_on_both_comes_back_byte_for_byte() {
    for_each_round(1, |round| {
        let (edited, base) = (round.edited(), round.base);
        for mode in Mode::ALL {
            for (left, right) in [(&edited[..], base), (base, &edited), (&edited, &edited)] {
                assert_eq!(round.merge(left, right, &in_mode(mode)).text, edited);
            }
        }
        1
    });
}

#[test]
fn swapping_the_sides_keeps_the_verdict_and_the_words() {
    for_each_round(2, |round| {
        let (left, right) = round.branches();
        for mode in Mode::ALL {
            let [one, other] = [(&left, &right), (&right, &left)].map(|(a, b)| round.merge(a, b, &in_mode(mode)));
            let shown = || round.show(&left, &right, &one) + &round.show(&right, &left, &other);
            round.expect(one.is_clean() == other.is_clean(), shown);
            round.expect(
                !one.is_clean() || !other.is_clean() || sorted_words(&one.text) == sorted_words(&other.text),
                shown,
            );
        }
        1
    });
}

/// The second merge may stop, since it cannot know which of two neighbouring edits came first.
#[test]
fn merging_a_result_again_with_one_of_its_sides_adds_and_drops_no_word() {
    for_each_round(11, |round| {
        let [left, right] = [(); 2].map(|()| mutate_lines(&mut round.rng, round.language, round.base));
        let first = round.merge(&left, &right, &in_mode(Mode::Structured));
        if !first.is_clean() {
            return 0;
        }
        for side in [&left, &right] {
            let again = round.merge(&first.text, side, &in_mode(Mode::Structured));
            let is_stable = sorted_words(&again.text) == sorted_words(&first.text);
            round.expect(!again.is_clean() || is_stable, || round.show(&first.text, side, &again));
        }
        1
    });
}

#[test]
fn an_entry_that_both_sides_add_stands_once_when_one_deletes_its_neighbour() {
    for_each_round(12, |round| {
        let source = Source::parse(round.base, &round.language.grammar).unwrap();
        let lists = nodes(source.root()).into_iter().filter(|node| node.rule().is_list());
        // A copy of any other entry would run into it, or repeat a key.
        let copyable = |list| {
            let mut entries = Entries::of(list).body().to_vec();
            entries.retain(|it| it.indentation().is_some() && it.separated == list.rule().separator.is_some());
            let is_one_line = |entry: &Entry| entry.lead.is_empty() && !entry.text().contains(&b'\n');
            entries.into_iter().filter(move |entry| is_one_line(entry) && !entry.has_unique_key())
        };
        let entries: Vec<Entry> = lists.flat_map(copyable).collect();
        let Some(entry) = round.rng.choice(&entries) else { return 0 };
        let Some(edit) = entry.node.and_then(|node| reword(&mut round.rng, node)) else { return 0 };
        let (replaced, whole) = (apply(round.base, &edit), extent(entry));
        let end = whole.end + edit.text.len();
        let added = [&replaced[..end], &round.base[whole.start..]].concat();
        if !parses(round.language, &replaced) || !parses(round.language, &added) {
            return 0;
        }
        let count = |text: &[u8]| memchr::memmem::find_iter(text, &edit.text).count();
        for mode in [Mode::Structured, Mode::Auto] {
            let merged = round.merge(&replaced, &added, &in_mode(mode));
            let is_once = merged.mode == Mode::Line || count(&merged.text) <= count(&added);
            round.expect(!merged.is_clean() || is_once, || round.show(&replaced, &added, &merged));
        }
        1
    });
}

#[test]
fn a_clean_result_parses_and_so_does_either_side_of_the_conflicts() {
    for_each_round(3, |round| {
        let (left, right) = (round.edited(), round.edited());
        for mode in TREE_MODES {
            for favor in [Favor::Left, Favor::Right] {
                let chosen = round.merge(&left, &right, &Options { favor: Some(favor), ..in_mode(mode) });
                let marked = || round.merge(&left, &right, &in_mode(mode));
                // No favor settles a finding.
                let side = if favor == Favor::Left { Side::Left } else { Side::Right };
                let findings = Document::read(&chosen.text, None, &Default::default()).unwrap();
                round.expect(parses(round.language, &findings.map_or(chosen.text, |it| it.choose(side))), || {
                    format!("{favor:?}{}", round.show(&left, &right, &marked()))
                });
            }
        }
        1
    });
}

fn sorted_words(text: &[u8]) -> Vec<&[u8]> {
    let mut words: Vec<&[u8]> = words(text).collect();
    words.sort();
    words
}

fn choosing(favor: Favor) -> Options {
    choosing_in(Mode::Structured, favor)
}

fn choosing_in(mode: Mode, favor: Favor) -> Options {
    Options { favor: Some(favor), check: false, ..in_mode(mode) }
}

#[test]
fn choosing_a_side_keeps_every_word_that_it_added() {
    for_each_round(6, |round| {
        let (left, right) = (round.edited(), round.edited());
        let has = |text: &[u8], word: &[u8]| words(text).any(|found| found == word);
        for (favor, own) in [(Favor::Left, &left), (Favor::Right, &right)] {
            let chosen = round.merge(&left, &right, &choosing(favor));
            let keeps_all = words(own).all(|word| has(round.base, word) || has(&chosen.text, word));
            round.expect(keeps_all, || format!("{favor:?}{}", round.show(&left, &right, &chosen)));
        }
        1
    });
}

#[test]
fn choosing_a_side_never_doubles_a_member_that_one_renamed_and_the_other_edited() {
    for_each_round(7, |round| {
        let source = Source::parse(round.base, &round.language.grammar).unwrap();
        let lists = nodes(source.root()).into_iter().filter(|node| node.rule().is_list());
        let members: Vec<Node> = lists.flat_map(Node::children).filter(|child| child.unique_key().is_some()).collect();
        let Some(member) = round.rng.choice(members) else { return 0 };
        let key: Vec<Node> = member.rule().key.iter().flatten().flat_map(|path| member.select(path)).collect();
        let Some(rename) = key.first().and_then(|name| reword(&mut round.rng, *name)) else { return 0 };
        let key_end = key.iter().map(|part| part.span().end).max().unwrap();
        let Some(edit) = reword(&mut round.rng, member).filter(|edit| edit.span.start > key_end) else { return 0 };
        let (left, right) = (apply(round.base, &rename), apply(round.base, &edit));
        if !parses(round.language, &left) || !parses(round.language, &right) {
            return 0;
        }
        // The new word may have made another kind of thing of it, or renamed a node around it too.
        let renamed = Source::parse(&left, &round.language.grammar).unwrap();
        let kinds = |root: Node| nodes(root).iter().map(|node| std::ptr::from_ref(node.rule())).collect::<Vec<_>>();
        let pairs = nodes(renamed.root()).into_iter().zip(nodes(source.root()));
        if kinds(renamed.root()) != kinds(source.root()) || pairs.filter(|(a, b)| a.key() != b.key()).count() > 1 {
            return 0;
        }
        let both = apply(&right, &rename);
        for (favor, own) in [(Favor::Left, &left), (Favor::Right, &right)] {
            let chosen = round.merge(&left, &right, &choosing(favor));
            let is_one = [own, &both].iter().any(|text| sorted_words(text) == sorted_words(&chosen.text));
            round.expect(is_one, || format!("{favor:?}{}", round.show(&left, &right, &chosen)));
        }
        1
    });
}

/// May comment out each line `at` these positions at the margin, or put a comment or a similar line above it.
fn with_margin_comments(rng: &mut Rng, lines: &[&[u8]], at: &[usize], sign: &[u8]) -> Vec<u8> {
    let mut edit = |(index, &line): (usize, &&[u8])| {
        let number = rng.u16(10..).to_string().into_bytes();
        let first_word = word_spans(line).next().map_or(0, |word| word.end);
        match if at.contains(&index) { rng.u8(..8) } else { u8::MAX } {
            0 | 1 => [sign, line].concat(),
            2 => [sign, b" note ", &number, b"\n", line].concat(),
            3 => [leading_space(line), sign, b" note ", &number, b"\n", line].concat(),
            4 | 5 => [&line[..first_word], &number, &line[first_word..], line].concat(),
            _ => line.to_vec(),
        }
    };
    lines.iter().enumerate().flat_map(&mut edit).collect()
}

/// Each line of code that stands once, with its parent: the nearest line of code above it that is indented less.
fn parents<'a>(text: &'a [u8], sign: &[u8]) -> HashMap<&'a [u8], (&'a [u8], &'a [u8])> {
    let code: Vec<&[u8]> =
        lines(text).filter(|line| words(line).next().is_some() && !line.trim_ascii().starts_with(sign)).collect();
    let with_parent = |(at, line): (usize, &&'a [u8])| {
        let parent = code[..at].iter().rfind(|above| leading_space(above).len() < leading_space(line).len());
        (line.trim_ascii(), (leading_space(line), parent.map_or(&b""[..], |it| it.trim_ascii())))
    };
    let stands_once =
        |(_, line): &(usize, &&[u8])| code.iter().filter(|it| it.trim_ascii() == line.trim_ascii()).count() == 1;
    code.iter().enumerate().filter(stands_once).map(with_parent).collect()
}

#[test]
fn a_line_that_neither_side_changed_keeps_its_indentation_and_its_parent() {
    for_each_round(10, |round| {
        let (language, base) = (round.language, round.base);
        let is_comment = |sign: &&[u8]| {
            let text = [sign, &b" note\n"[..], base].concat();
            Source::parse(&text, &language.grammar).is_ok_and(|source| source.comments_in(0..sign.len() + 6).len() == 1)
        };
        let Some(sign) = [&b"//"[..], b"#"].into_iter().find(is_comment) else { return 0 };
        let all: Vec<&[u8]> = lines(base).collect();
        let indented = (0..all.len()).filter(|&at| !leading_space(all[at]).is_empty() && all[at].ends_with(b"\n"));
        let Some(at) = round.rng.choice(indented.collect::<Vec<_>>()) else { return 0 };
        let [left, right] = [(); 2].map(|()| with_margin_comments(&mut round.rng, &all, &[at, at + 1], sign));
        if !parses(language, &left) || !parses(language, &right) {
            return 0;
        }
        let [before, ours, theirs] = [base, &left, &right].map(|text| parents(text, sign));
        for mode in TREE_MODES {
            let merged = round.merge(&left, &right, &choosing_in(mode, Favor::Left));
            let after = parents(&merged.text, sign);
            let mut untouched =
                before.iter().filter(|(line, old)| [&ours, &theirs].iter().all(|it| it.get(*line) == Some(old)));
            // A side of a conflict may move as a whole, to the depth of what the other side has in its place.
            let is_chosen = merged.resolutions.iter().any(|it| it.rule == "favor");
            let is_same = |new: &(&[u8], &[u8]), old: &(&[u8], &[u8])| new.1 == old.1 && (is_chosen || new.0 == old.0);
            let is_kept = untouched.all(|(line, old)| after.get(line).is_none_or(|new| is_same(new, old)));
            round.expect(is_kept, || round.show(&left, &right, &merged));
        }
        1
    });
}

#[test]
fn a_parse_that_takes_over_members_gives_the_same_tree() {
    for_each_round(5, |round| {
        let (edited, grammar) = (round.edited(), &round.language.grammar);
        let base = Source::parse(round.base, grammar).unwrap();
        let outline =
            |source: &Source| nodes(source.root()).iter().map(|it| (it.rule_id(), it.span())).collect::<Vec<_>>();
        // Its bodies are taken over too, once they are parsed.
        outline(&base);
        let quick = Source::parse_like(&edited, grammar, &base, &changed_bytes(round.base, &edited)).unwrap();
        let same = outline(&quick) == outline(&Source::parse(&edited, grammar).unwrap());
        round.expect(same, || String::from_utf8_lossy(&edited).into_owned());
        1
    });
}

#[test]
fn taking_over_members_changes_nothing_whatever_follows_them() {
    for_each_round(8, |round| {
        let (text, grammar) = (round.base, &round.language.grammar);
        let outline =
            |source: &Source| nodes(source.root()).iter().map(|it| (it.rule_id(), it.span())).collect::<Vec<_>>();
        let base = Source::parse(text, grammar).unwrap();
        outline(&base);
        // A piece from elsewhere in the file, near the start of a line, may go on with the member before it.
        let starts = memchr::memchr_iter(b'\n', text).map(|newline| newline + 1).collect::<Vec<_>>();
        let Some(line) = round.rng.choice(starts) else { return 0 };
        let (at, from) = (text.len().min(line + round.rng.usize(..9)), round.rng.usize(..text.len()));
        let piece = &text[from..text.len().min(from + round.rng.usize(..6))];
        let edited = [&text[..at], piece, &text[text.len().min(at + round.rng.usize(..3))..]].concat();
        let quick = Source::parse_like(&edited, grammar, &base, &changed_bytes(text, &edited));
        let same = quick.ok().as_ref().map(outline) == Source::parse(&edited, grammar).ok().as_ref().map(outline);
        round.expect(same, || String::from_utf8_lossy(&edited).into_owned());
        1
    });
}

#[test]
fn code_that_differs_at_a_glance_has_another_hash() {
    for_each_round(9, |round| {
        let (text, grammar) = (round.base, &round.language.grammar);
        // Any word will do, also one in a comment.
        let Some(word) = round.rng.choice(word_spans(text).collect::<Vec<_>>()) else { return 0 };
        let edited =
            [&text[..word.end], *round.rng.choice(&[&b"x"[..], b" x", b" "]).unwrap(), &text[word.end..]].concat();
        let (Ok(old), Ok(new)) = (Source::parse(text, grammar), Source::parse(&edited, grammar)) else { return 0 };
        let (old, new) = (old.root(), new.root());
        let (is_same, is_alike) = (old.same_code(new), old.outline_hash() == new.outline_hash());
        let agrees = if old.code_hash() == new.code_hash() { is_same && is_alike } else { !is_same };
        round.expect(agrees, || String::from_utf8_lossy(&edited).into_owned());
        1
    });
}

#[test]
fn edits_to_different_members_always_merge() {
    for_each_round(4, |round| {
        let source = Source::parse(round.base, &round.language.grammar).unwrap();
        let members = |list: Node<'_>| list.children().iter().filter(|child| child.unique_key().is_some()).count();
        let is_body = |list: &Node| list.rule().children == Children::Unordered && list.rule().separator.is_none();
        let lists: Vec<Node> = source.root().subtree().filter(|list| is_body(list) && members(*list) > 1).collect();
        let Some(list) = round.rng.choice(lists) else { return 0 };
        let members =
            list.children().into_iter().filter(|child| child.unique_key().is_some() && nodes(*child).len() > 8);
        let mut chosen = round.rng.choose_multiple(members, 2);
        chosen.sort_by_key(|member| member.span().start);
        let edits: Vec<_> = chosen.into_iter().filter_map(|member| reword(&mut round.rng, member)).collect();
        let [first, second] = &edits[..] else { return 0 };
        let (left, right) = (apply(round.base, first), apply(round.base, second));
        if !parses(round.language, &left) || !parses(round.language, &right) {
            return 0;
        }
        for mode in TREE_MODES {
            // A random new name may well be one that the check must stop.
            let merged = round.merge(&left, &right, &Options { check: false, ..in_mode(mode) });
            round.expect(merged.text == apply(&right, first), || round.show(&left, &right, &merged));
        }
        1
    });
}
