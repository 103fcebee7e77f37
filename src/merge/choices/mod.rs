//! What a person can do about the conflicts that a merge leaves.
//!
//! For each conflict of a [`Document`](crate::document::Document), a [`Chooser`] gives the text of every [`Choice`],
//! and what parsing and checking the file say of it. The file itself is the only state: the document is read from
//! it, and written back after each choice.

mod both;
mod offer;
mod words;

pub use offer::{Chooser, Offer, Proposal};

use std::str::FromStr;

use strum::IntoStaticStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Choice {
    Ours,
    Theirs,
    OursTheirs,
    TheirsOurs,
    /// Each side's changes to the base, where they touch no word of the other's.
    Words,
    Base,
    /// The new use of a stale name, with the name that took its place.
    Rename,
    /// A whole file, as it is in the work tree.
    Keep,
}

impl Choice {
    pub const ALL: [Choice; 8] = [
        Choice::Ours,
        Choice::Theirs,
        Choice::OursTheirs,
        Choice::TheirsOurs,
        Choice::Words,
        Choice::Base,
        Choice::Rename,
        Choice::Keep,
    ];

    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found = Choice::ALL.into_iter().find(|choice| choice.name() == text);
        found.or((text == "both").then_some(Choice::OursTheirs)).ok_or_else(|| {
            format!("`{text}` is no choice; expected one of {}", Choice::ALL.map(Choice::name).join(", "))
        })
    }
}
