//! The operations that grammars seldom run: pest's stack, and characters beyond ASCII.

use super::Parser;
use crate::grammar::Op;
use crate::text;
use crate::tree::reuse::LONGEST_LOOK;

/// An entry of pest's stack. Entries are never changed, so backtracking only resets the top.
#[derive(Clone, Copy)]
pub struct Frame {
    pub start: u32,
    pub end: u32,
    pub below: Top,
}

/// The number of the top frame, from 1, or 0 for the empty stack.
pub type Top = u32;

impl Parser<'_> {
    #[inline(never)]
    pub(super) fn rare(&mut self, op: Op, at: usize) -> Option<usize> {
        let stack = || std::iter::successors(self.frame(self.top), |frame| self.frame(frame.below));
        let spell = |at: usize, frame: Frame| {
            let pushed = &self.text[frame.start as usize..frame.end as usize];
            self.text[at..].starts_with(pushed).then_some(at + pushed.len())
        };
        match op {
            Op::Start => (at == self.start).then_some(at),
            Op::End => (at == self.text.len()).then_some(at),
            Op::Any => self.character(at).map(|(_, end)| end),
            Op::Range(from, to) => self.character(at).filter(|(c, _)| (from..=to).contains(c)).map(|(_, end)| end),
            Op::Property(index) => {
                let (c, end) = self.character(at)?;
                if self.properties.is_empty() {
                    self.properties =
                        self.program.properties.iter().filter_map(|n| pest::unicode::by_name(n)).collect();
                }
                self.properties.get(index as usize)?(c).then_some(end)
            }
            Op::Insensitive { start, length } => {
                let end = at + length as usize;
                self.text.get(at..end)?.eq_ignore_ascii_case(self.program.literal(start, length)).then_some(end)
            }
            Op::Peek => stack().take(1).try_fold(at, spell),
            Op::PeekAll => stack().try_fold(at, spell),
            Op::PeekSlice(from, to) => {
                let mut frames: Vec<Frame> = stack().collect();
                frames.reverse();
                let index = |i: i32| usize::try_from(if i < 0 { frames.len() as i32 + i } else { i }).ok();
                let (from, to) = (index(from)?, to.map_or(Some(frames.len()), index)?);
                frames.get(from.min(to)..to)?.iter().copied().try_fold(at, spell)
            }
            Op::Pop | Op::Drop => {
                let frame = self.frame(self.top)?;
                let end = if op == Op::Pop { spell(at, frame)? } else { at };
                self.top = frame.below;
                Some(end)
            }
            Op::PopAll => {
                let end = stack().try_fold(at, spell)?;
                self.top = 0;
                Some(end)
            }
            _ => None,
        }
    }

    /// A hash of what is on the stack. `None` if some entry is too long to know how far it may read.
    pub(super) fn stack_hash(&self) -> Option<u64> {
        let mut frames = std::iter::successors(self.frame(self.top), |frame| self.frame(frame.below));
        let (hash, length) = frames.try_fold((0, 0), |(hash, length), frame| {
            let pushed = &self.text[frame.start as usize..frame.end as usize];
            (length < LONGEST_LOOK).then(|| (text::mix(hash, text::hash(pushed)), length + pushed.len() + 1))
        })?;
        (length < LONGEST_LOOK).then_some(hash)
    }

    fn frame(&self, top: Top) -> Option<Frame> {
        self.frames.get((top as usize).checked_sub(1)?).copied()
    }

    /// The character at `at` and its end. A byte that is not UTF-8 is read as Latin-1.
    fn character(&self, at: usize) -> Option<(char, usize)> {
        let &byte = self.text.get(at)?;
        let bytes = &self.text[at..self.text.len().min(at + 4)];
        let decoded = if byte.is_ascii() { None } else { bytes.utf8_chunks().next()?.valid().chars().next() };
        Some(decoded.map_or((char::from(byte), at + 1), |c| (c, at + c.len_utf8())))
    }
}
