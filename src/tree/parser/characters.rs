//! Characters beyond ASCII, in text that need not be UTF-8.

use std::cell::OnceCell;

/// The character at `at` and its end. A byte that is not UTF-8 is read as Latin-1.
pub fn character(text: &[u8], at: usize) -> Option<(char, usize)> {
    let &byte = text.get(at)?;
    let bytes = &text[at..text.len().min(at + 4)];
    let decoded = if byte.is_ascii() { None } else { bytes.utf8_chunks().next()?.valid().chars().next() };
    Some(decoded.map_or((char::from(byte), at + 1), |c| (c, at + c.len_utf8())))
}

type Test = Box<dyn Fn(char) -> bool>;

/// The Unicode properties that a grammar names. Most parses need none, so they are looked up on first use.
pub struct Properties<'a> {
    names: &'a [String],
    tests: OnceCell<Vec<Test>>,
}

impl<'a> Properties<'a> {
    pub fn new(names: &'a [String]) -> Self {
        Properties { names, tests: OnceCell::new() }
    }

    pub fn holds(&self, index: u32, c: char) -> bool {
        let tests = self.tests.get_or_init(|| self.names.iter().filter_map(|it| pest::unicode::by_name(it)).collect());
        tests.get(index as usize).is_some_and(|test| test(c))
    }
}
