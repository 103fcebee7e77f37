//! pest's stack, which `PUSH` fills and `PEEK`, `POP` and `DROP` read, and the queue of `DEFER` and `RESUME`.

use crate::text;

/// More heredocs than this do not open on one line.
const LONGEST_QUEUE: u32 = 64;

/// Names one state: the numbers of the newest entries of the stack and of the queue, from 1, or 0 for none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Top {
    stack: u32,
    queue: u32,
}

#[derive(Clone, Copy)]
struct Entry<'a> {
    text: &'a [u8],
    below: u32,
    height: u32,
    /// The length of this text and all below it.
    bytes: usize,
}

/// Entries are never changed or removed, so backtracking only resets [`Stack::top`].
///
/// Each method that matches takes the input that is left, and gives the length that it matched.
#[derive(Default)]
pub struct Stack<'a> {
    entries: Vec<Entry<'a>>,
    pub top: Top,
}

impl<'a> Stack<'a> {
    pub fn push(&mut self, text: &'a [u8]) {
        self.top.stack = self.add(text, self.top.stack);
    }

    pub fn defer(&mut self) -> Option<()> {
        let entry = self.entry(self.top.stack).filter(|_| self.height(self.top.queue) < LONGEST_QUEUE)?;
        self.top = Top { stack: entry.below, queue: self.add(entry.text, self.top.queue) };
        Some(())
    }

    pub fn resume(&mut self) -> Option<()> {
        let (newest, oldest) = (self.entry(self.top.queue)?, self.downwards_from(self.top.queue).last()?);
        // The queue is as long as its newest entry says, so a lower copy of that leaves the oldest out.
        self.entries.push(Entry { height: newest.height - 1, ..newest });
        self.top.queue = if newest.height > 1 { self.entries.len() as u32 } else { 0 };
        self.push(oldest);
        Some(())
    }

    /// How many entries are stored, those that backtracking has left behind included.
    pub fn pushes(&self) -> usize {
        self.entries.len()
    }

    /// How far matching what is on the stack may read.
    pub fn bytes(&self) -> usize {
        self.entry(self.top.stack).map_or(0, |entry| entry.bytes)
    }

    pub fn peek(&self, input: &[u8]) -> Option<usize> {
        spell(self.downwards().take(1), input)
    }

    pub fn peek_all(&self, input: &[u8]) -> Option<usize> {
        spell(self.downwards(), input)
    }

    /// Matches from the bottom up. A negative index counts from the top.
    pub fn peek_slice(&self, from: i32, to: Option<i32>, input: &[u8]) -> Option<usize> {
        let mut texts: Vec<&[u8]> = self.downwards().collect();
        texts.reverse();
        let index = |index: i32| {
            let from_bottom = if index < 0 { texts.len() as i32 + index } else { index };
            usize::try_from(from_bottom).ok().filter(|&index| index <= texts.len())
        };
        let (from, to) = (index(from)?, to.map_or(Some(texts.len()), index)?);
        spell(texts[from.min(to)..to].iter().copied(), input)
    }

    pub fn pop(&mut self, input: &[u8]) -> Option<usize> {
        let length = self.peek(input)?;
        self.drop_top().map(|()| length)
    }

    pub fn pop_all(&mut self, input: &[u8]) -> Option<usize> {
        self.peek_all(input).inspect(|_| self.top.stack = 0)
    }

    pub fn drop_top(&mut self) -> Option<()> {
        self.top.stack = self.entry(self.top.stack)?.below;
        Some(())
    }

    pub fn has_shrunk_since(&self, earlier: Top) -> bool {
        self.height(self.top.stack) < self.height(earlier.stack)
    }

    /// A hash of what is on the stack, unless that is `limit` bytes or more, or the queue is in use.
    pub fn hash(&self, limit: usize) -> Option<u64> {
        let length = self.bytes() + self.height(self.top.stack) as usize;
        (length < limit && self.top.queue == 0).then(|| self.downwards().map(text::hash).fold(0, text::mix))
    }

    fn add(&mut self, text: &'a [u8], below: u32) -> u32 {
        let bytes = self.entry(below).map_or(0, |entry| entry.bytes) + text.len();
        self.entries.push(Entry { text, below, height: self.height(below) + 1, bytes });
        self.entries.len() as u32
    }

    fn entry(&self, top: u32) -> Option<Entry<'a>> {
        self.entries.get((top as usize).checked_sub(1)?).copied()
    }

    fn height(&self, top: u32) -> u32 {
        self.entry(top).map_or(0, |entry| entry.height)
    }

    fn downwards(&self) -> impl Iterator<Item = &'a [u8]> {
        self.downwards_from(self.top.stack)
    }

    fn downwards_from(&self, top: u32) -> impl Iterator<Item = &'a [u8]> {
        let entries = std::iter::successors(self.entry(top), |entry| self.entry(entry.below));
        entries.take(self.height(top) as usize).map(|entry| entry.text)
    }
}

fn spell<'a>(mut texts: impl Iterator<Item = &'a [u8]>, input: &[u8]) -> Option<usize> {
    texts.try_fold(0, |at, text| input[at..].starts_with(text).then_some(at + text.len()))
}
