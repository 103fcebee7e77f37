//! One tree object of git.

use std::cmp::Ordering;
use std::ops::Range;

/// The hexadecimal name of an object.
pub type Id = String;

pub const FOLDER: u32 = 0o040_000;
pub const FILE: u32 = 0o100_644;

/// What a tree holds under a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeEntry {
    pub mode: u32,
    pub id: Id,
}

impl TreeEntry {
    /// From the two words in which git prints one.
    pub(super) fn parse(mode: &str, id: &str) -> Option<TreeEntry> {
        Some(TreeEntry { mode: u32::from_str_radix(mode, 8).ok()?, id: id.to_owned() })
    }

    /// Not a folder, a symbolic link or a submodule.
    pub fn is_file(&self) -> bool {
        self.mode & 0o170_000 == 0o100_000
    }

    pub fn is_executable(&self) -> bool {
        self.is_file() && self.mode & 0o100 != 0
    }

    pub fn is_submodule(&self) -> bool {
        self.mode == 0o160_000
    }

    pub fn is_folder(&self) -> bool {
        self.mode == FOLDER
    }
}

/// An entry as the tree stores it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stored<'a> {
    pub name: &'a [u8],
    pub mode: u32,
    hash: &'a [u8],
}

impl Stored<'_> {
    pub fn entry(&self) -> TreeEntry {
        let digits = self.hash.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        TreeEntry { mode: self.mode, id: digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect() }
    }

    pub fn order(&self, other: &Stored<'_>) -> Ordering {
        order((self.name, self.mode), (other.name, other.mode))
    }
}

/// A folder sorts as if its name ended in a slash.
fn order<'a>(a: (&'a [u8], u32), b: (&'a [u8], u32)) -> Ordering {
    let shared = a.0.len().min(b.0.len());
    let rest = |(name, mode): (&'a [u8], u32)| name[shared..].iter().chain((mode == FOLDER).then_some(&b'/'));
    a.0[..shared].cmp(&b.0[..shared]).then_with(|| rest(a).cmp(rest(b)))
}

#[derive(Default)]
pub struct TreeObject {
    bytes: Vec<u8>,
    /// Each entry's mode, and where its name is. The hash follows the name.
    places: Vec<(u32, Range<usize>)>,
    hash_length: usize,
}

impl TreeObject {
    /// `None` if the object `id` is damaged.
    pub fn parse(id: &str, bytes: Vec<u8>) -> Option<TreeObject> {
        let (mut places, mut at, hash_length) = (Vec::new(), 0, id.len() / 2);
        while at < bytes.len() {
            let space = at + bytes[at..].iter().position(|&byte| byte == b' ')?;
            let end = space + memchr::memchr(0, &bytes[space..])?;
            let digit = |mode: u32, &byte: &u8| Some(mode.checked_mul(8)? + char::from(byte).to_digit(8)?);
            places.push((bytes[at..space].iter().try_fold(0, digit)?, space + 1..end));
            at = end + 1 + hash_length;
        }
        (at == bytes.len()).then_some(TreeObject { bytes, places, hash_length })
    }

    fn stored(&self, (mode, name): &(u32, Range<usize>)) -> Stored<'_> {
        Stored { name: &self.bytes[name.clone()], mode: *mode, hash: &self.bytes[name.end + 1..][..self.hash_length] }
    }

    /// In git's order.
    pub fn iter(&self) -> impl Iterator<Item = Stored<'_>> {
        self.places.iter().map(|place| self.stored(place))
    }

    pub fn get(&self, name: &[u8]) -> Option<TreeEntry> {
        let search = |mode: u32| {
            self.places.binary_search_by(|(known, at)| order((&self.bytes[at.clone()], *known), (name, mode))).ok()
        };
        search(0).or_else(|| search(FOLDER)).map(|at| self.stored(&self.places[at]).entry())
    }

    /// The bytes of this tree with some names set or taken out. `edits` is sorted by name.
    pub fn edited(&self, edits: &[(&[u8], Option<TreeEntry>)]) -> Vec<u8> {
        let hash = |id: &str| -> Vec<u8> {
            (0..id.len()).step_by(2).filter_map(|at| u8::from_str_radix(id.get(at..at + 2)?, 16).ok()).collect()
        };
        let new = edits.iter().filter_map(|(name, entry)| entry.as_ref().map(|it| (*name, it.mode, hash(&it.id))));
        let new: Vec<_> = new.collect();
        let kept = self.iter().filter(|old| edits.binary_search_by_key(&old.name, |(name, _)| name).is_err());
        let mut entries: Vec<Stored<'_>> =
            kept.chain(new.iter().map(|(name, mode, hash)| Stored { name, mode: *mode, hash })).collect();
        entries.sort_by(Stored::order);
        let mut bytes = Vec::with_capacity(self.bytes.len());
        for Stored { name, mode, hash } in entries {
            [format!("{mode:o} ").as_bytes(), name, b"\0", hash].iter().for_each(|part| bytes.extend_from_slice(part));
        }
        bytes
    }
}
