//! `pleach grammar check`: tries a grammar on sample files.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use foldhash::{HashSet, HashSetExt};

use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::language::Language;
use crate::language::detect::{has_extension, has_file_name};
use crate::language::grammar::{Children, Grammar, Rule};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::limits::workers;
use crate::project::disk;
use crate::text::{self, encoding, words};
use crate::tree::{Failure as ParseFailure, Node, ParseError, Source};

/// A file is slow to parse at this many steps for each byte. The built-in grammars take two or three.
const SLOW_STEPS_PER_BYTE: u64 = 30;
const SLOW_CAUSES: &str = "alternatives that start alike, or nested terminals, read the same text again and again";
const GROUPS_SHOWN: usize = 12;
const EXAMPLES_SHOWN: usize = 3;

/// Something to report: the group that it counts in, and the instance.
type Remark = (String, String);

#[derive(Default)]
struct Examination {
    bytes: usize,
    steps: u64,
    failure: Option<Remark>,
    collisions: Vec<Remark>,
    slow: Option<Remark>,
}

pub fn run(language: &Language, doubts: &[String], samples: &[PathBuf]) -> Result<Exit, Failure> {
    let grammar = &language.grammar;
    let verdict = if doubts.is_empty() { "and no mistake in them" } else { "with the doubts below" };
    let mut report = format!("{}: {} rules, {verdict}\n", grammar.file, grammar.parsed_rule_count() - 1);
    let paths = sample_files(language, samples)?;
    let examine = |path: &PathBuf| {
        let bytes = disk::read(path)?;
        on_large_stack(Budget::UNLIMITED, || examine(language, path, &bytes))
            .map_err(|message| Failure::at(path, message))
    };
    let all = workers::map(&paths, examine).into_iter().collect::<Result<Vec<Examination>, Failure>>()?;
    let parsed = all.iter().filter(|sample| sample.failure.is_none()).count();
    if !all.is_empty() {
        let share = (10_000 * parsed / all.len()) as f64 / 100.0;
        let (steps, bytes) = all.iter().fold((0, 0), |sum, sample| (sum.0 + sample.steps, sum.1 + sample.bytes));
        let pace = match bytes {
            0 => String::new(),
            _ => format!(", at {:.1} steps a byte", steps as f64 / bytes as f64),
        };
        let _ = writeln!(report, "{parsed} of {} files parse and print back ({share}%){pace}", all.len());
    }
    report.extend(doubts.iter().map(|doubt| format!("{doubt}\n")));
    section(&mut report, "Commonest places of failure", all.iter().flat_map(|sample| &sample.failure));
    section(&mut report, "Siblings whose keys collide", all.iter().flat_map(|sample| &sample.collisions));
    section(&mut report, "Files that parse slowly", all.iter().flat_map(|sample| &sample.slow));
    files::print(report)?;
    Ok(Exit::clean_if(parsed == all.len()))
}

fn sample_files(language: &Language, samples: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let header = &language.grammar.header;
    let mut paths = Vec::new();
    for sample in samples {
        if !sample.is_dir() {
            paths.push(sample.clone());
            continue;
        }
        let (before, mut pending) = (paths.len(), vec![sample.clone()]);
        while let Some(folder) = pending.pop() {
            for path in disk::list(&folder)? {
                if path.is_dir() && !path.is_symlink() {
                    pending.push(path);
                } else if path.is_file()
                    && (has_extension(&path, &header.extensions) || has_file_name(&path, &header.file_names))
                {
                    paths.push(path);
                }
            }
        }
        if paths.len() == before {
            return Err(Failure::at(sample, format_args!("holds no file of the language `{}`", header.name)));
        }
    }
    Ok(paths)
}

fn section<'a>(report: &mut String, title: &str, remarks: impl Iterator<Item = &'a Remark>) {
    let mut groups: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    remarks.for_each(|(group, instance)| groups.entry(group).or_default().push(instance));
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, instances)| std::cmp::Reverse(instances.len()));
    if !groups.is_empty() {
        let _ = writeln!(report, "\n{title}:");
    }
    for (group, instances) in groups.iter().take(GROUPS_SHOWN) {
        let _ = writeln!(report, "{:6}  {group}", instances.len());
        report.extend(instances.iter().take(EXAMPLES_SHOWN).map(|instance| format!("          {instance}\n")));
    }
}

fn examine(language: &Language, path: &Path, bytes: &[u8]) -> Examination {
    let Some((encoding, text)) = encoding::decode(bytes) else {
        return Examination {
            failure: Some(("binary".to_owned(), path.display().to_string())),
            ..Examination::default()
        };
    };
    let place = |at: usize| {
        let (line, column) = text::line_and_column(&text, at);
        format!("{}:{line}:{column}: {}", path.display(), text::excerpt(&text[text::line_start(&text, at)..]))
    };
    let remark = |error: ParseError| {
        let word = text[error.at..].iter().take_while(|&&byte| words::is_word_byte(byte)).count();
        let group = match error.failure {
            ParseFailure::Syntax if error.at < text.len() => {
                format!("at `{}`", text::excerpt(&text[error.at..error.at + word.max(1)]))
            }
            _ => error.cause(&text, &language.grammar),
        };
        (group, place(error.at))
    };
    let source = match Source::parse(&text, &language.grammar) {
        Ok(source) => source,
        Err(error) => {
            let is_slow = matches!(error.failure, ParseFailure::TooSlow(_));
            let slow = is_slow.then(|| (cause_of_slowness(&language.grammar, &text), path.display().to_string()));
            return Examination { failure: Some(remark(error)), slow, ..Examination::default() };
        }
    };
    let mut sample = Examination { bytes: text.len(), ..Examination::default() };
    sample.failure = source.root().first_error(&|_| true).map(remark);
    let mut printed = Vec::with_capacity(text.len());
    print(source.root(), &mut printed);
    if encoding.encode(printed) != bytes {
        sample.failure = Some(("the tree does not print back".to_owned(), path.display().to_string()));
    }
    collisions(source.root(), &mut |node| sample.collisions.push((node.rule().name.clone(), place(node.span().start))));
    sample.steps = source.steps_taken();
    if sample.steps > SLOW_STEPS_PER_BYTE * (text.len() as u64 + 100) {
        let instance = format!("{}: {} steps a byte", path.display(), sample.steps / text.len().max(1) as u64);
        sample.slow = Some((cause_of_slowness(&language.grammar, &text), instance));
    }
    sample
}

/// The rule in which the work runs out is seldom the one at fault. That one shows when every rule gets a memo.
fn cause_of_slowness(grammar: &Grammar, text: &[u8]) -> String {
    let remembering = grammar.remembering_all();
    let culprit = Source::parse(text, &remembering).ok().and_then(|source| {
        source.root().first_error(&|_| true);
        source.best_remembered()
    });
    culprit.map_or(SLOW_CAUSES.to_owned(), |rule| {
        let Rule { name, line, .. } = grammar.rule(rule);
        format!("rule `{name}` (line {line}) is parsed again at one place; factor it out of the alternatives, or give it `memo: true`")
    })
}

/// Writes a node from its leaves and the gaps between them.
fn print(node: Node<'_>, printed: &mut Vec<u8>) {
    let node = node.deep();
    let mut done = node.span().start;
    for child in node.children() {
        printed.extend_from_slice(node.source.text.get(done..child.span().start).unwrap_or_default());
        print(child, printed);
        done = child.span().end;
    }
    printed.extend_from_slice(node.source.text.get(done..node.span().end).unwrap_or_default());
}

fn collisions<'t>(node: Node<'t>, found: &mut impl FnMut(Node<'t>)) {
    let mut keys = HashSet::new();
    for child in node.deep().children().into_iter().filter(|child| !child.is_token()) {
        if child.unique_key().is_some_and(|key| !keys.insert(key)) && node.deep().rule().children == Children::Unordered
        {
            found(child);
        }
        collisions(child, found);
    }
}
