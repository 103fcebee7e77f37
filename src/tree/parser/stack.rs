//! pest's stack, which `PUSH` fills and `PEEK`, `POP` and `DROP` read.

use crate::text;

/// Names one state of the stack: the number of its top entry, from 1, or 0 for the empty stack.
pub type Top = u32;

#[derive(Clone, Copy)]
struct Entry<'a> {
    text: &'a [u8],
    below: Top,
    height: u32,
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
        self.entries.push(Entry { text, below: self.top, height: self.height(self.top) + 1 });
        self.top = self.entries.len() as Top;
    }

    /// How many entries are stored, those that backtracking has left behind included.
    pub fn pushes(&self) -> usize {
        self.entries.len()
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
        self.peek_all(input).inspect(|_| self.top = 0)
    }

    pub fn drop_top(&mut self) -> Option<()> {
        self.top = self.entry(self.top)?.below;
        Some(())
    }

    pub fn has_shrunk_since(&self, earlier: Top) -> bool {
        self.height(self.top) < self.height(earlier)
    }

    /// A hash of what is on the stack, unless matching it all may read `limit` bytes or more.
    pub fn hash(&self, limit: usize) -> Option<u64> {
        let (hash, length) = self.downwards().try_fold((0, 0), |(hash, length), pushed| {
            (length < limit).then(|| (text::mix(hash, text::hash(pushed)), length + pushed.len() + 1))
        })?;
        (length < limit).then_some(hash)
    }

    fn entry(&self, top: Top) -> Option<Entry<'a>> {
        self.entries.get((top as usize).checked_sub(1)?).copied()
    }

    fn height(&self, top: Top) -> u32 {
        self.entry(top).map_or(0, |entry| entry.height)
    }

    fn downwards(&self) -> impl Iterator<Item = &'a [u8]> {
        std::iter::successors(self.entry(self.top), |entry| self.entry(entry.below)).map(|entry| entry.text)
    }
}

fn spell<'a>(mut texts: impl Iterator<Item = &'a [u8]>, input: &[u8]) -> Option<usize> {
    texts.try_fold(0, |at, text| input[at..].starts_with(text).then_some(at + text.len()))
}
