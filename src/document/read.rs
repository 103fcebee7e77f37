//! Reads a file with conflict markers back into versions.

use super::marker_lines::{CommittedMarkers, Marker, USUAL_SIZE};
use crate::text::sides::{Side, Sides};
use crate::text::{Span, lines};

/// A file with at least one conflict.
pub struct Marked {
    /// The file with one side taken in every conflict.
    pub versions: Sides<Vec<u8>>,
    /// Whether every conflict shows its base. If not, `versions.base` means nothing.
    pub has_base: bool,
    /// The line of the first conflict in which one side is the base. Merging the versions would
    /// settle it unseen, though it was marked for a reason that they do not show.
    pub one_sided: Option<usize>,
    pub marker_size: usize,
    /// Those of the first conflict.
    pub labels: Sides<Option<Vec<u8>>>,
    pub blocks: Vec<Block>,
}

/// One conflict.
pub struct Block {
    /// Where it is in each of the versions.
    pub spans: Sides<Span>,
    pub has_base: bool,
    /// What follows the label of its opening marker.
    pub reason: Option<Vec<u8>>,
}

#[derive(Debug, thiserror::Error)]
#[error("the conflict markers are out of order at line {line}")]
pub struct Disorder {
    line: usize,
}

impl Marked {
    /// `None` if `text` has no conflict. Without a `size`, the first opening marker sets it.
    pub fn parse(text: &[u8], size: Option<usize>, committed: &CommittedMarkers) -> Result<Option<Marked>, Disorder> {
        let quoted = committed.positions_in(text);
        let marker = |number: usize, line| Marker::of(line).filter(|_| !quoted.contains(&(number - 1)));
        let opening = |(number, line)| marker(number, line).filter(|it| it.sign == b'<' && it.size >= USUAL_SIZE);
        let first = || (1..).zip(lines(text)).find_map(opening).map(|it| it.size);
        let Some(marker_size) = size.or_else(first) else { return Ok(None) };
        let mut marked = Marked {
            versions: Sides::default(),
            has_base: true,
            one_sided: None,
            marker_size,
            labels: Sides::default(),
            blocks: Vec::new(),
        };
        let (mut has_base, mut reason) = (false, None);
        let (mut inside, mut opened_at, mut starts) = (None, 0, Sides::default());
        for (number, line) in (1..).zip(lines(text)) {
            let mut found = marker(number, line).filter(|it| it.size == marker_size);
            let (labelled, next) = match (inside, found.as_ref().map(|it| it.sign)) {
                (None, Some(b'<')) => {
                    (opened_at, starts) = (number, marked.versions.as_ref().map(Vec::len));
                    reason = found.as_mut().and_then(Marker::take_reason);
                    (Some(Side::Left), Some(Side::Left))
                }
                (Some(Side::Left), Some(b'|')) => (Some(Side::Base), Some(Side::Base)),
                (Some(side @ (Side::Left | Side::Base)), Some(b'=')) => {
                    has_base = side == Side::Base;
                    marked.has_base &= has_base;
                    (None, Some(Side::Right))
                }
                (Some(Side::Right), Some(b'>')) => {
                    let texts = Sides::from_fn(|side| &marked.versions[side][starts[side]..]);
                    let is_one_sided = texts.left != texts.right && texts.winner().is_some();
                    marked.one_sided = marked.one_sided.or(is_one_sided.then_some(opened_at));
                    let spans = Sides::from_fn(|side| starts[side]..marked.versions[side].len());
                    marked.blocks.push(Block { spans, has_base, reason: reason.take() });
                    (Some(Side::Right), None)
                }
                (Some(_), Some(_)) | (None, Some(b'>')) => return Err(Disorder { line: number }),
                (Some(side), None) => {
                    marked.versions[side].extend_from_slice(line);
                    continue;
                }
                (None, _) => {
                    Side::ALL.into_iter().for_each(|side| marked.versions[side].extend_from_slice(line));
                    continue;
                }
            };
            if let (Some(side), Some(found)) = (labelled, found) {
                marked.labels[side].get_or_insert_with(|| found.label.to_vec());
            }
            inside = next;
        }
        match inside {
            Some(_) => Err(Disorder { line: opened_at }),
            None => Ok((opened_at > 0).then_some(marked)),
        }
    }

    pub fn is_marker(line: &[u8], size: usize) -> bool {
        Marker::of(line).is_some_and(|marker| marker.size == size)
    }

    /// Whether both offer the same choice, however their conflicts are cut, styled and labelled.
    pub fn offers_same_as(&self, other: &Marked) -> bool {
        Side::BRANCHES.into_iter().all(|side| self.versions[side] == other.versions[side])
    }
}
