//! Characters beyond ASCII, in text that need not be UTF-8.

use crate::text::encoding::UTF8_MARK;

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

/// How far back the start of a line is looked for, so that a long line costs no more than a short one.
const WIDEST: usize = 1024;

/// What stands before `at` on its line.
pub fn line_before(text: &[u8], at: usize) -> Option<&[u8]> {
    let from = at.saturating_sub(WIDEST);
    match memchr::memrchr2(b'\n', b'\r', &text[from..at]) {
        Some(end) => Some(&text[from + end + 1..at]),
        None => (from == 0).then(|| text[..at].strip_prefix(UTF8_MARK).unwrap_or(&text[..at])),
    }
}

/// A space for each character of `line`, which [`line_before`] gave.
pub fn spaces_as_wide_as(line: &[u8]) -> &'static [u8] {
    static SPACES: [u8; WIDEST] = [b' '; WIDEST];
    &SPACES[..line.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()]
}
