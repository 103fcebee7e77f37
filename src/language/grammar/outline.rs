//! Prepares a grammar file for pest's reader, by setting its comments aside.
//!
//! Format 1 allows a little more than pest does: doc comments anywhere, form feeds, names that
//! start with `PUSH`, `\u{9}` and `-0`. These are respelt here. pest's reader also recurses at each
//! `(` and backtracks at each `/*` that is never closed, so it is shown neither without a bound.

use super::escape::escape;

/// Deeper nesting in a rule is refused, since rules are read and run by recursion.
pub const DEEPEST: usize = 64;

/// A `///` line.
pub struct DocLine<'a> {
    /// Where it stood in [`Outline::code`].
    pub at: usize,
    pub text: &'a str,
}

#[derive(Default)]
pub struct Outline<'a> {
    /// The rules, each token on the line that it has in the file.
    pub code: String,
    pub docs: Vec<DocLine<'a>>,
    /// Whether the code stops short, at a parenthesis that nests deeper than [`DEEPEST`].
    pub is_too_deep: bool,
    /// Where each line of the code ends.
    line_ends: Vec<usize>,
}

impl<'a> Outline<'a> {
    pub fn of(source: &'a str) -> Self {
        let mut outline = Outline { code: String::with_capacity(source.len()), ..Outline::default() };
        let (mut rest, mut depth) = (source, 0_usize);
        while let Some(c) = rest.chars().next() {
            match c {
                '(' if depth == DEEPEST => {
                    outline.is_too_deep = true;
                    break;
                }
                '(' => depth += 1,
                ')' => depth = depth.saturating_sub(1),
                _ => {}
            }
            rest = match c {
                '"' | '\'' => outline.quoted(c, &rest[1..]),
                '/' => outline.comment(rest),
                '-' if is_zero(&rest[1..]) => &rest[1..],
                '_' | 'a'..='z' | 'A'..='Z' => outline.word(rest),
                _ if c.is_ascii_whitespace() => outline.blank(rest, rest.len() - rest.trim_ascii_start().len()),
                _ => {
                    outline.code.push(c);
                    &rest[c.len_utf8()..]
                }
            };
        }
        outline.line_ends = outline.code.match_indices('\n').map(|(at, _)| at).collect();
        outline
    }

    /// The line, from 1, of a place in the code.
    pub fn line(&self, at: usize) -> usize {
        self.line_ends.partition_point(|&end| end < at) + 1
    }

    /// Passes `length` bytes, and keeps only their line breaks or else one space.
    fn blank(&mut self, rest: &'a str, length: usize) -> &'a str {
        let (blank, rest) = rest.split_at(length);
        match blank.bytes().filter(|&byte| byte == b'\n').count() {
            0 => self.code.push(' '),
            lines => self.code.extend(std::iter::repeat_n('\n', lines)),
        }
        rest
    }

    fn comment(&mut self, rest: &'a str) -> &'a str {
        if rest.starts_with("//") {
            let (comment, rest) = rest.split_at(rest.find('\n').unwrap_or(rest.len()));
            self.docs.extend(comment.strip_prefix("///").map(|text| DocLine { at: self.code.len(), text }));
            return rest;
        }
        match block_comment_length(rest) {
            Some(length) => self.blank(rest, length),
            // No rule holds a slash, so pest stops here and need not see more.
            None => {
                self.code.push('/');
                ""
            }
        }
    }

    fn word(&mut self, rest: &'a str) -> &'a str {
        let length = rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        let (word, rest) = rest.split_at(length);
        let is_operator = match word {
            "PUSH" => !after_blanks(rest).starts_with('='),
            "PUSH_LITERAL" => after_blanks(rest).starts_with('('),
            _ => false,
        };
        if !is_operator && is_reserved(word) {
            self.code.push('_');
        }
        self.code.push_str(word);
        rest
    }

    /// `rest` starts after the opening quote.
    fn quoted(&mut self, quote: char, mut rest: &'a str) -> &'a str {
        self.code.push(quote);
        while let Some(stop) = rest.find([quote, '\\']) {
            let (text, after) = rest.split_at(stop + 1);
            self.code.push_str(text);
            if text.ends_with(quote) {
                return after;
            }
            // pest refuses a bad escape too, and need not see more.
            let Some((c, next)) = escape(after) else { return "" };
            match after.len() - next.len() {
                1 => self.code.push_str(&after[..1]),
                _ => self.code.push_str(&format!("u{{{:02X}}}", u32::from(c))),
            }
            rest = next;
        }
        self.code.push_str(rest);
        ""
    }
}

/// The name that the file has for an identifier in [`Outline::code`].
pub fn written_name(identifier: &str) -> &str {
    identifier.strip_prefix('_').filter(|name| is_reserved(name)).unwrap_or(identifier)
}

/// pest refuses a name that starts with `PUSH`, so it gets a `_` in front. So does each name
/// that it could then be taken for.
fn is_reserved(name: &str) -> bool {
    name.trim_start_matches('_').starts_with("PUSH")
}

fn is_zero(text: &str) -> bool {
    text.starts_with('0') && !text.trim_start_matches('0').starts_with(|c: char| c.is_ascii_digit())
}

/// What follows the white space and comments that `text` starts with.
pub fn after_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_ascii_start();
        match block_comment_length(text) {
            Some(length) => text = &text[length..],
            None if text.starts_with("//") => text = text.trim_start_matches(|c| c != '\n'),
            None => return text,
        }
    }
}

/// The length of the `/* … */` that `text` starts with. They nest.
fn block_comment_length(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0usize, 0);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"/*" => (depth, at) = (depth + 1, at + 2),
            _ if depth == 0 => return None,
            b"*/" if depth == 1 => return Some(at + 2),
            b"*/" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
}
