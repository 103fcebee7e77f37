//! Finds the files and folders that one side renamed.
//!
//! A file that is gone is paired with one that is new: first equal files, then similar files of the
//! same name, then any similar files. A file's own name counts as the same word in every file, so
//! `Stack.x` that declares `Stack` is as good as equal to `Pile.x` that declares `Pile`.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;
use std::path::{Path, PathBuf};

use foldhash::HashMap;

use super::inventory::Inventory;
use crate::limits::workers;
use crate::project::Failure;
use crate::text::similarity::{SIMILAR, greedy_pairs};
use crate::text::words::{Bag, words};
use crate::text::{self, encoding};

/// The most pairs of files that one round compares.
const MOST_PAIRS: usize = 1_000_000;

/// The search for renames in one folder was cut short.
#[derive(Debug, thiserror::Error)]
#[error("{}: too many files differ to find those that were both renamed and edited", root.display())]
pub struct TooManyFiles {
    root: PathBuf,
}

/// From paths in the base to paths on one side.
#[derive(Default)]
pub struct Renames {
    pub files: BTreeMap<PathBuf, PathBuf>,
    folders: BTreeMap<PathBuf, PathBuf>,
}

impl Renames {
    pub fn find(base: &Inventory<'_>, side: &Inventory<'_>, warn: impl Fn(TooManyFiles)) -> Result<Renames, Failure> {
        let gone: Vec<&PathBuf> = base.files.difference(&side.files).collect();
        let new: Vec<&PathBuf> = side.files.difference(&base.files).collect();
        if gone.is_empty() || new.is_empty() {
            return Ok(Renames::default());
        }
        let mut finder = RenameFinder { gone: sketch(base, &gone)?, new: sketch(side, &new)?, pairs: BTreeMap::new() };
        finder.round(|file| (file.hash, file.path.file_name()));
        finder.round(|file| file.hash);
        finder.round(|file| file.path.file_name());
        if !finder.round(|_| ()) {
            warn(TooManyFiles { root: side.root.clone() });
        }
        Ok(Renames { folders: renamed_folders(&finder.pairs, side), files: finder.pairs })
    }

    /// Where a file belongs that the other side put at `path`.
    pub fn refile(&self, path: &Path) -> PathBuf {
        let moved = |folder: &Path| Some(self.folders.get(folder)?.join(path.strip_prefix(folder).ok()?));
        path.ancestors().skip(1).find_map(moved).unwrap_or_else(|| path.to_owned())
    }
}

/// Enough of a file to compare it.
struct Sketch<'a> {
    path: &'a Path,
    hash: u64,
    words: Bag,
    lines: Bag,
}

/// Empty files are left out: they are all alike, and none is the other renamed.
fn sketch<'a>(inventory: &Inventory<'_>, paths: &[&'a PathBuf]) -> Result<Vec<Sketch<'a>>, Failure> {
    let sketches = workers::map(paths, |&path| {
        let entry = (inventory.read)(path)?;
        Ok((!entry.content().is_empty()).then(|| Sketch::of(path, entry.content())))
    });
    sketches.into_iter().filter_map(Result::transpose).collect()
}

impl<'a> Sketch<'a> {
    fn of(path: &'a Path, content: &[u8]) -> Sketch<'a> {
        let own_name = path.file_stem().unwrap_or_default().as_encoded_bytes();
        let text = encoding::text_of(content).unwrap_or_default();
        let (mut apart, mut joined_by_line) = (Vec::new(), Vec::new());
        for line in text::lines(&text) {
            for word in words(line).map(|word| if word == own_name { b"_" } else { word }) {
                apart.extend(word.iter().chain(b" "));
                joined_by_line.extend(word.iter().chain(b"_"));
            }
            joined_by_line.push(b' ');
        }
        Sketch { path, hash: text::hash(content), words: Bag::of(&apart), lines: Bag::of(&joined_by_line) }
    }

    /// Words alone make any two files of one language look alike, and lines alone fail on short files.
    fn similarity(&self, other: &Sketch<'_>) -> f32 {
        let (fewer, more) = (self.words.len().min(other.words.len()), self.words.len().max(other.words.len()));
        if self.hash == other.hash {
            1.0
        } else if fewer == 0 || more > 3 * fewer {
            0.0
        } else {
            (self.words.similarity(&other.words) + self.lines.similarity(&other.lines)) / 2.0
        }
    }
}

struct RenameFinder<'a> {
    gone: Vec<Sketch<'a>>,
    new: Vec<Sketch<'a>>,
    pairs: BTreeMap<PathBuf, PathBuf>,
}

impl<'a> RenameFinder<'a> {
    /// Pairs files that have the same `key`, the most similar first. False if they are too many.
    fn round<K: Hash + Eq + Sync>(&mut self, key: impl Fn(&Sketch<'a>) -> K + Sync) -> bool {
        let mut groups: HashMap<K, Vec<&Sketch<'a>>> = HashMap::default();
        self.new.iter().for_each(|file| groups.entry(key(file)).or_default().push(file));
        let rivals = |file: &Sketch<'a>| groups.get(&key(file)).map_or(&[][..], Vec::as_slice);
        if self.gone.iter().map(|file| rivals(file).len()).sum::<usize>() > MOST_PAIRS {
            return false;
        }
        let scored = workers::map(&self.gone, |old| {
            let scores = rivals(old).iter().map(|new| (old.similarity(new), old.path, new.path));
            scores.filter(|(score, ..)| *score >= SIMILAR).collect::<Vec<_>>()
        });
        let mut candidates = scored.concat();
        let shared_ending = |a: &Path, b: &Path| a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
        candidates
            .sort_by(|a, b| b.0.total_cmp(&a.0).then_with(|| shared_ending(b.1, b.2).cmp(&shared_ending(a.1, a.2))));
        let pairs = greedy_pairs(candidates.into_iter().map(|(_, old, new)| (old, new)));
        let taken: BTreeSet<&Path> = pairs.iter().map(|(_, new)| *new).collect();
        self.pairs.extend(pairs.into_iter().map(|(old, new)| (old.to_owned(), new.to_owned())));
        self.gone.retain(|file| !self.pairs.contains_key(file.path));
        self.new.retain(|file| !taken.contains(file.path));
        true
    }
}

/// A folder is renamed if it is gone, and most of its renamed files went to one place.
fn renamed_folders(files: &BTreeMap<PathBuf, PathBuf>, side: &Inventory<'_>) -> BTreeMap<PathBuf, PathBuf> {
    let mut votes: BTreeMap<&Path, BTreeMap<&Path, usize>> = BTreeMap::new();
    for (old, new) in files {
        for (from, to) in old.ancestors().zip(new.ancestors()).skip(1) {
            if side.folders.contains(from) {
                break;
            }
            *votes.entry(from).or_default().entry(to).or_default() += 1;
            if from.file_name() != to.file_name() {
                break;
            }
        }
    }
    let elect = |(from, places): (&Path, BTreeMap<&Path, usize>)| {
        let total: usize = places.values().sum();
        places.into_iter().find(|(_, count)| 2 * count > total).map(|(to, _)| (from.to_owned(), to.to_owned()))
    };
    votes.into_iter().filter_map(elect).collect()
}
