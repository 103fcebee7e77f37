//! git's options that ignore white space, as a change to the three texts before they are merged.
//!
//! A line that a side changed only in ignored space counts as unchanged, and is written as left has it.
//! So the base takes left's spelling of such lines, and right takes that of the base, or else of left.

use crate::text::diff::{diff, unchanged};
use crate::text::sides::Sides;
use crate::text::{lines, without_space};

/// Which white space is ignored. Each takes in the ones before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Blanks {
    CarriageReturn,
    AtLineEnd,
    Amount,
    All,
}

impl Blanks {
    pub fn of_option(option: &str) -> Option<Blanks> {
        match option {
            "ignore-cr-at-eol" => Some(Blanks::CarriageReturn),
            "ignore-space-at-eol" => Some(Blanks::AtLineEnd),
            "ignore-space-change" => Some(Blanks::Amount),
            "ignore-all-space" => Some(Blanks::All),
            _ => None,
        }
    }

    pub fn level(self, texts: Sides<&[u8]>) -> Sides<Vec<u8>> {
        let Sides { mut base, left, mut right } = texts.map(|text| lines(text).collect::<Vec<_>>());
        self.respell(&mut base, &left);
        self.respell(&mut right, &left);
        self.respell(&mut right, &base);
        Sides::new(base, left, right).map(|lines| lines.concat())
    }

    /// Gives each line that `model` has too the spelling that it has there.
    fn respell<'a>(self, lines: &mut [&'a [u8]], model: &[&'a [u8]]) {
        let hunks = diff(lines.iter().map(|line| self.essence(line)), model.iter().map(|line| self.essence(line)));
        for (own, other) in unchanged(&hunks, lines.len()) {
            // Only the last line can do without its end.
            if model[other].ends_with(b"\n") || own + 1 == lines.len() {
                lines[own] = model[other];
            }
        }
    }

    fn essence(self, line: &[u8]) -> Vec<u8> {
        match self {
            Blanks::CarriageReturn => line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line).to_vec(),
            Blanks::AtLineEnd => line.trim_ascii_end().to_vec(),
            Blanks::Amount => {
                let spaced =
                    line.trim_ascii_end().iter().map(|&byte| if byte.is_ascii_whitespace() { b' ' } else { byte });
                let mut essence: Vec<u8> = spaced.collect();
                essence.dedup_by(|a, b| (*a, *b) == (b' ', b' '));
                essence
            }
            Blanks::All => without_space(line).collect(),
        }
    }
}
