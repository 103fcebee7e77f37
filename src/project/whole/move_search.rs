//! Finds the file that a side moved a member to.
//!
//! As within a file, one new member of that key must be clearly the most like the old one, and two copies
//! must not have become one. Across files a likeness is more often chance, so a short member must also be
//! unchanged, and the only one of its key.

use std::path::{Path, PathBuf};

use foldhash::HashSet;

use super::members::{Member, MemberSketch};
use super::request::Whole;
use crate::language::Language;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::limits::workers;
use crate::merge::matching::Matcher;
use crate::names::syntax::header;
use crate::text::sides::Side;
use crate::text::similarity::best_match;
use crate::text::words::{Bag, words};
use crate::tree::Source;

/// A member with fewer words than this is short.
const ENOUGH_WORDS: usize = 16;
/// A side that changed more files of the language than this is not searched.
const MOST_FILES: usize = 2000;

/// A member of the base that one side no longer has in its file, and the other side changed.
pub struct Orphan {
    /// The file in the base.
    pub origin: PathBuf,
    pub sketch: MemberSketch,
    /// Such as `Stack.pop()`.
    pub declaration: String,
    name: Vec<u8>,
    least_similarity: f32,
    /// How like it the most similar new member of its own file is. It may have been renamed to that.
    likeness_at_home: f32,
}

impl Orphan {
    /// `None` for a member that says too little to be known again, such as a method with an empty body.
    /// `new_at_home` are the members that the mover added to its file.
    pub fn of(origin: &Path, member: &Member<'_>, new_at_home: &[&Member<'_>]) -> Option<Orphan> {
        let (node, sketch) = (member.node, member.sketch());
        let body = &node.source.text[header(node).end..node.span().end];
        let says_enough = if body.is_empty() { sketch.words.len() > 3 } else { words(body).count() > 1 };
        let labels: Vec<_> = member.address.iter().map(|key| crate::text::excerpt(&key.text)).collect();
        let alike = new_at_home.iter().filter(|new| new.node.rule_id() == node.rule_id());
        let likeness_at_home = alike.map(|new| sketch.words.similarity(&Bag::of(new.node.text()))).fold(0.0, f32::max);
        says_enough.then(|| Orphan {
            origin: origin.to_owned(),
            sketch,
            declaration: labels.join("."),
            name: member.name().to_vec(),
            least_similarity: member.least_similarity,
            likeness_at_home,
        })
    }

    fn likeness(&self, other: &MemberSketch) -> f32 {
        if self.sketch.has_key_of(other) { self.sketch.words.similarity(&other.words) } else { 0.0 }
    }
}

/// A member that is named like some orphan, in a file that the mover changed.
struct Sighting {
    file: PathBuf,
    sketch: MemberSketch,
    /// The other version of the file lacks it.
    is_alone: bool,
}

/// What one side added and took away, as far as it bears on some orphans.
pub struct MoveSearch {
    after: Vec<Sighting>,
    before: Vec<Sighting>,
}

impl MoveSearch {
    pub fn run(whole: Whole<'_>, mover: Side, language: &Language, matcher: Matcher, orphans: &[&Orphan]) -> Self {
        let is_of_language =
            |path: &&PathBuf| whole.policy.language(path, b"").is_some_and(|it| it.name() == language.name());
        let mut files: Vec<&PathBuf> = whole.changed[mover].iter().filter(is_of_language).collect();
        if files.len() > MOST_FILES {
            files.clear();
        }
        let names: HashSet<&[u8]> = orphans.iter().map(|orphan| &orphan.name[..]).collect();
        let sketches = |side: Side, path: &Path| {
            let text = whole.versions[side].read(path).filter(|text| words(text).any(|word| names.contains(word)))?;
            let sketch = || {
                let source = Source::parse(&text, &language.grammar).ok()?;
                let members = Member::all(matcher, source.root());
                Some(members.iter().filter(|it| names.contains(it.name())).map(Member::sketch).collect::<Vec<_>>())
            };
            on_enough_stack(Budget::for_texts([&text]), sketch).ok().flatten()
        };
        let in_each = |side: Side| workers::map(&files, |path| sketches(side, path).unwrap_or_default());
        let new = in_each(mover);
        // Most orphans were deleted and nothing else, which spares reading the base.
        let is_promising = |sketch: &MemberSketch| orphans.iter().any(|it| it.likeness(sketch) >= it.least_similarity);
        let old = if new.iter().flatten().any(is_promising) { in_each(Side::Base) } else { Vec::new() };
        let sightings = |own: &[Vec<MemberSketch>], others: &[Vec<MemberSketch>]| {
            let of_file = files.iter().zip(own.iter().zip(others)).flat_map(|(file, (own, others))| {
                own.iter().map(move |sketch| Sighting {
                    file: (*file).clone(),
                    sketch: sketch.clone(),
                    is_alone: others.iter().all(|other| other.address != sketch.address),
                })
            });
            of_file.collect()
        };
        MoveSearch { after: sightings(&new, &old), before: sightings(&old, &new) }
    }

    /// The file that `orphan` went to, and the member that it is there.
    pub fn destination(&self, orphan: &Orphan) -> Option<(&Path, &MemberSketch)> {
        let new = self.after.iter().filter(|it| it.is_alone).map(|it| (orphan.likeness(&it.sketch), it));
        let found = best_match(new, orphan.least_similarity)?;
        let (best, is_close) = (found.item, |other: f32| found.is_rivalled_by(other));
        let is_itself = |it: &&Sighting| it.file == orphan.origin && it.sketch.address == orphan.sketch.address;
        let mut namesakes =
            self.before.iter().filter(|it| !is_itself(it) && it.sketch.has_key_of(&best.sketch)).peekable();
        let is_short = orphan.sketch.words.len() < ENOUGH_WORDS;
        let may_be_chance = is_short && (best.sketch.code != orphan.sketch.code || namesakes.peek().is_some());
        let has_other_origin =
            namesakes.any(|it| it.is_alone && is_close(it.sketch.words.similarity(&best.sketch.words)));
        let has_rival = !found.is_clear() || is_close(orphan.likeness_at_home);
        (!may_be_chance && !has_other_origin && !has_rival).then_some((&best.file, &best.sketch))
    }
}
