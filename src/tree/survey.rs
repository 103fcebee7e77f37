//! Tries a grammar on sample files, and sums up what its author should look at.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use foldhash::{HashSet, HashSetExt};

use super::{Failure as ParseFailure, Node, ParseError, Source};
use crate::language::Language;
use crate::language::grammar::{Children, Grammar, Rule};
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::text::{self, encoding, words};

/// A file is slow to parse at this many steps for each byte. The built-in grammars take two or three.
const SLOW_STEPS_PER_BYTE: u64 = 30;
const SLOW_CAUSES: &str = "alternatives that start alike, or nested terminals, read the same text again and again";
const GROUPS_SHOWN: usize = 12;
const EXAMPLES_SHOWN: usize = 3;

/// Something to report: the group that it counts in, and the instance.
type Remark = (String, String);

/// How a grammar fares on sample files. Surveys of single files collect into one, which prints as a report.
#[derive(Default)]
pub struct Survey {
    files: usize,
    bytes: usize,
    steps: u64,
    /// At most one for each file.
    failures: Vec<Remark>,
    collisions: Vec<Remark>,
    slow: Vec<Remark>,
}

impl Language {
    /// Parses one sample file in full. `path` is the name that the report gives.
    pub fn survey(&self, path: &Path, bytes: &[u8]) -> Survey {
        let failed = |cause: String| Survey::failed((cause, path.display().to_string()));
        let Some(text) = encoding::text_of(bytes) else { return failed("binary".to_owned()) };
        on_large_stack(Budget::UNLIMITED, || examine(&self.grammar, path, &text))
            .unwrap_or_else(|crash| failed(crash.to_string()))
    }
}

impl Survey {
    fn failed(remark: Remark) -> Survey {
        Survey { files: 1, failures: vec![remark], ..Survey::default() }
    }

    /// Whether every file parses and prints back.
    pub fn is_clean(&self) -> bool {
        self.failures.is_empty()
    }
}

impl FromIterator<Survey> for Survey {
    fn from_iter<I: IntoIterator<Item = Survey>>(surveys: I) -> Survey {
        surveys.into_iter().fold(Survey::default(), |mut all, one| {
            (all.files, all.bytes, all.steps) = (all.files + one.files, all.bytes + one.bytes, all.steps + one.steps);
            all.failures.extend(one.failures);
            all.collisions.extend(one.collisions);
            all.slow.extend(one.slow);
            all
        })
    }
}

impl fmt::Display for Survey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parsed = self.files - self.failures.len();
        let Some(share) = (10_000 * parsed).checked_div(self.files) else { return Ok(()) };
        write!(f, "{parsed} of {} files parse and print back ({}%)", self.files, share as f64 / 100.0)?;
        if self.bytes > 0 {
            write!(f, ", at {:.1} steps a byte", self.steps as f64 / self.bytes as f64)?;
        }
        writeln!(f)?;
        section(f, "Commonest places of failure", &self.failures)?;
        section(f, "Siblings whose keys collide", &self.collisions)?;
        section(f, "Files that parse slowly", &self.slow)
    }
}

fn section(f: &mut fmt::Formatter<'_>, title: &str, remarks: &[Remark]) -> fmt::Result {
    let mut groups: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    remarks.iter().for_each(|(group, instance)| groups.entry(group).or_default().push(instance));
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, instances)| std::cmp::Reverse(instances.len()));
    if !groups.is_empty() {
        writeln!(f, "\n{title}:")?;
    }
    for (group, instances) in groups.iter().take(GROUPS_SHOWN) {
        writeln!(f, "{:6}  {group}", instances.len())?;
        instances.iter().take(EXAMPLES_SHOWN).try_for_each(|instance| writeln!(f, "          {instance}"))?;
    }
    Ok(())
}

fn examine(grammar: &Grammar, path: &Path, text: &[u8]) -> Survey {
    let place = |at: usize| {
        let (line, column) = text::line_and_column(text, at);
        format!("{}:{line}:{column}: {}", path.display(), text::excerpt(&text[text::line_start(text, at)..]))
    };
    let remark = |error: ParseError| {
        let word = text[error.at..].iter().take_while(|&&byte| words::is_word_byte(byte)).count();
        let group = match error.failure {
            ParseFailure::Syntax if error.at < text.len() => {
                format!("at `{}`", text::excerpt(&text[error.at..error.at + word.max(1)]))
            }
            _ => error.cause(text, grammar),
        };
        (group, place(error.at))
    };
    let source = match Source::parse(text, grammar) {
        Ok(source) => source,
        Err(error) => {
            let is_slow = matches!(error.failure, ParseFailure::TooSlow(_));
            let slow = is_slow.then(|| (cause_of_slowness(grammar, text), path.display().to_string()));
            return Survey { slow: slow.into_iter().collect(), ..Survey::failed(remark(error)) };
        }
    };
    let mut sample = Survey { files: 1, bytes: text.len(), ..Survey::default() };
    sample.failures.extend(source.root().first_error(&|_| true).map(remark));
    let mut printed = Vec::with_capacity(text.len());
    print(source.root(), &mut printed);
    if printed != text {
        sample.failures = vec![("the tree does not print back".to_owned(), path.display().to_string())];
    }
    collisions(source.root(), &mut |node| sample.collisions.push((node.rule().name.clone(), place(node.span().start))));
    sample.steps = source.steps_taken();
    if sample.steps > SLOW_STEPS_PER_BYTE * (text.len() as u64 + 100) {
        let instance = format!("{}: {} steps a byte", path.display(), sample.steps / text.len().max(1) as u64);
        sample.slow.push((cause_of_slowness(grammar, text), instance));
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
        format!("rule `{name}` (line {line}) is parsed again at one place; factor it out of the alternatives, or give it `parse: Memoized`")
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
