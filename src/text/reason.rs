//! The words of a message, in which the sides stay values until it is printed.

use std::fmt;
use std::ops::Deref;

use super::sides::{Side, Sides};

/// Builds a [`Reason`] from format strings, sides and other reasons:
/// `reason!(side, " deleted `{name}`, ", side.other(), " edited it")`.
macro_rules! reason {
    (@add $whole:expr;) => { $whole };
    (@add $whole:expr; $text:literal $(, $($rest:tt)*)?) => {
        $crate::text::reason::reason!(@add $whole.and(format!($text)); $($($rest)*)?)
    };
    (@add $whole:expr; $part:expr $(, $($rest:tt)*)?) => {
        $crate::text::reason::reason!(@add $whole.and($part); $($($rest)*)?)
    };
    ($($parts:tt)+) => { $crate::text::reason::reason!(@add $crate::text::reason::Reason::default(); $($parts)+) };
}
pub(crate) use reason;

/// A message about a merge. It reads as a `str` that calls the sides `left` and `right`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reason {
    text: String,
    /// Where `text` mentions a side, in order.
    sides: Vec<(usize, Side)>,
}

impl Reason {
    /// The message with each branch called by its label, if the labels tell them apart.
    pub fn named(&self, labels: &Sides<Vec<u8>>) -> Reason {
        let names = labels.bytes().map(short_label);
        if names.left.is_empty() || names.right.is_empty() || names.left == names.right {
            return self.clone();
        }
        let mut text = self.text.clone();
        for &(at, side) in self.sides.iter().rev().filter(|(_, side)| *side != Side::Base) {
            text.replace_range(at..at + side.name().len(), &names[side]);
        }
        text.into()
    }

    pub fn and(mut self, next: impl Into<Reason>) -> Reason {
        let next = next.into();
        self.sides.extend(next.sides.iter().map(|&(at, side)| (self.text.len() + at, side)));
        self.text.push_str(&next.text);
        self
    }
}

/// A label as a message gives it. In a rebase, git adds the commit's subject in brackets.
pub fn short_label(label: &[u8]) -> String {
    let label = String::from_utf8_lossy(label);
    let name = label.split_once(" (").filter(|_| label.ends_with(')')).map_or(&*label, |(name, _)| name);
    name.chars().filter(|c| !c.is_control()).collect()
}

impl From<Side> for Reason {
    fn from(side: Side) -> Reason {
        Reason { text: side.name().to_owned(), sides: vec![(0, side)] }
    }
}

impl From<String> for Reason {
    fn from(text: String) -> Reason {
        Reason { text, sides: Vec::new() }
    }
}

impl From<&str> for Reason {
    fn from(text: &str) -> Reason {
        text.to_owned().into()
    }
}

impl Deref for Reason {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_sides_get_names() {
        let labels = Sides::new("", "right", "1a2b3c4 (Fix (all) of it)").map(Vec::from);
        let code = "left";
        let reason = reason!(Side::Left, " wrote `{code}`, ", reason!(Side::Right, "'s is left out"));
        assert_eq!(&*reason, "left wrote `left`, right's is left out");
        assert_eq!(&*reason.named(&labels), "right wrote `left`, 1a2b3c4's is left out");
    }
}
