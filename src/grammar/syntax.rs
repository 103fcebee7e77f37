//! Reads pest's syntax. Pest's own reader and validator take twenty times as long as a whole
//! merge, and a grammar given at run time is read for every file.

use super::error::GrammarError;
use super::program::Atomicity;

/// Deeper nesting in a rule is refused, since rules are read and run by recursion.
const DEEPEST: usize = 64;

pub enum Expression<'a> {
    Text(String),
    Insensitive(String),
    Range(char, char),
    Name(&'a str),
    PeekSlice(i32, Option<i32>),
    Sequence(Vec<Expression<'a>>),
    Choice(Vec<Expression<'a>>),
    Optional(Box<Expression<'a>>),
    Repeat(Box<Expression<'a>>, u16, Option<u16>),
    And(Box<Expression<'a>>),
    Not(Box<Expression<'a>>),
    Push(Box<Expression<'a>>),
}

/// Doc comment lines, each with its number.
pub type Docs<'a> = Vec<(usize, &'a str)>;

pub struct Definition<'a> {
    pub name: &'a str,
    pub line: usize,
    pub docs: Docs<'a>,
    pub atomicity: Atomicity,
    pub expression: Expression<'a>,
}

/// The rules of a grammar, and the doc comments that no rule follows.
pub fn read<'a>(source: &'a str, file: &str) -> Result<(Vec<Definition<'a>>, Docs<'a>), GrammarError> {
    let mut reader = Reader { rest: source, line: 1, docs: Docs::new(), rule: None };
    let mut definitions = Vec::new();
    loop {
        reader.skip();
        if reader.rest.is_empty() {
            return Ok((definitions, reader.docs));
        }
        definitions
            .push(reader.definition().map_err(|message| GrammarError::new(file, reader.line, reader.rule, message))?);
    }
}

type Read<T> = Result<T, String>;

struct Reader<'a> {
    rest: &'a str,
    line: usize,
    docs: Docs<'a>,
    rule: Option<&'a str>,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        self.take(self.rest.bytes().take_while(|&byte| test(byte)).count())
    }

    /// Passes white space and comments, and collects the doc comments.
    fn skip(&mut self) {
        loop {
            self.take_while(|byte| byte.is_ascii_whitespace());
            if self.rest.starts_with("//") {
                let comment = self.take_while(|byte| byte != b'\n');
                self.docs.extend(comment.strip_prefix("///").map(|text| (self.line, text)));
            } else if let Some(length) = block_comment_length(self.rest) {
                self.take(length);
            } else {
                return;
            }
        }
    }

    fn accept(&mut self, token: &str) -> bool {
        self.skip();
        self.rest.starts_with(token) && !self.take(token.len()).is_empty()
    }

    fn expected<T>(&self, what: &str) -> Read<T> {
        Err(match self.rest.chars().next() {
            Some(found) => format!("expected {what}, found `{}`", found.escape_debug()),
            None => format!("expected {what}, found the end of the file"),
        })
    }

    fn expect(&mut self, token: &str) -> Read<()> {
        if self.accept(token) { Ok(()) } else { self.expected(&format!("`{token}`")) }
    }

    fn name(&mut self) -> Option<&'a str> {
        self.skip();
        let starts = self.rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        starts.then(|| self.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_'))
    }

    fn number<T: std::str::FromStr>(&mut self) -> Read<Option<T>> {
        self.skip();
        let digits = self.take_while(|byte| byte.is_ascii_digit() || byte == b'-');
        let number =
            (!digits.is_empty()).then(|| digits.parse().map_err(|_| format!("the number {digits} is out of range")));
        number.transpose()
    }

    fn definition(&mut self) -> Read<Definition<'a>> {
        let (docs, line) = (std::mem::take(&mut self.docs), self.line);
        self.rule = self.name();
        let Some(name) = self.rule else { return self.expected("the name of a rule") };
        self.expect("=")?;
        let modifiers = [
            ("_", Atomicity::Silent),
            ("@", Atomicity::Atomic),
            ("$", Atomicity::Compound),
            ("!", Atomicity::NonAtomic),
        ];
        let atomicity =
            modifiers.into_iter().find(|(sign, _)| self.accept(sign)).map_or(Atomicity::Inherited, |(_, it)| it);
        self.expect("{")?;
        let expression = self.choice("}", 0)?;
        self.docs.clear();
        Ok(Definition { name, line, docs, atomicity, expression })
    }

    /// Alternatives up to the bracket `close`.
    fn choice(&mut self, close: &str, depth: usize) -> Read<Expression<'a>> {
        self.accept("|");
        let mut alternatives = Vec::new();
        loop {
            let mut parts = vec![self.term(depth)?];
            while self.accept("~") {
                parts.push(self.term(depth)?);
            }
            alternatives.push(if parts.len() == 1 { parts.remove(0) } else { Expression::Sequence(parts) });
            if self.accept(close) {
                return Ok(if alternatives.len() == 1 {
                    alternatives.remove(0)
                } else {
                    Expression::Choice(alternatives)
                });
            } else if !self.accept("|") {
                return self.expected(&format!("`~`, `|` or `{close}`"));
            }
        }
    }

    fn term(&mut self, depth: usize) -> Read<Expression<'a>> {
        let too_deep = || Err(format!("parentheses nest deeper than {DEEPEST}"));
        if depth > DEEPEST {
            return too_deep();
        } else if self.accept("&") {
            return Ok(Expression::And(Box::new(self.term(depth + 1)?)));
        } else if self.accept("!") {
            return Ok(Expression::Not(Box::new(self.term(depth + 1)?)));
        }
        let mut term = self.primary(depth)?;
        for _ in 0..4 {
            term = match () {
                _ if self.accept("?") => Expression::Optional(Box::new(term)),
                _ if self.accept("*") => Expression::Repeat(Box::new(term), 0, None),
                _ if self.accept("+") => Expression::Repeat(Box::new(term), 1, None),
                _ if self.accept("{") => {
                    let min = self.number()?;
                    let max = if self.accept(",") { self.number()? } else { min };
                    if min.or(max).is_none() {
                        return self.expected("a count");
                    }
                    self.expect("}")?;
                    Expression::Repeat(Box::new(term), min.unwrap_or(0), max)
                }
                _ => return Ok(term),
            };
        }
        Err("there are too many repetition signs in a row".to_owned())
    }

    fn primary(&mut self, depth: usize) -> Read<Expression<'a>> {
        Ok(match self.name() {
            Some("PUSH") => {
                self.expect("(")?;
                Expression::Push(Box::new(self.choice(")", depth + 1)?))
            }
            Some("PEEK") if self.accept("[") => {
                let from = self.number()?.unwrap_or(0);
                self.expect("..")?;
                let slice = Expression::PeekSlice(from, self.number()?);
                self.expect("]")?;
                slice
            }
            Some(name) => Expression::Name(name),
            None if self.accept("(") => self.choice(")", depth + 1)?,
            None if self.accept("^") => Expression::Insensitive(self.quoted('"')?),
            None if self.rest.starts_with('"') => Expression::Text(self.quoted('"')?),
            None if self.rest.starts_with('\'') => {
                let from = self.character()?;
                self.expect("..")?;
                Expression::Range(from, self.character()?)
            }
            None => return self.expected("a string, a range, a rule or `(`"),
        })
    }

    fn character(&mut self) -> Read<char> {
        self.quoted('\'')?.parse().map_err(|_| "expected one character between the quotes".to_owned())
    }

    fn quoted(&mut self, quote: char) -> Read<String> {
        self.expect(quote.encode_utf8(&mut [0; 4]))?;
        let mut text = String::new();
        loop {
            let mut rest = self.rest.chars();
            let c = match rest.next() {
                None => return self.expected(&format!("`{quote}`")),
                Some('\\') => escape(&mut rest).ok_or("expected an escape such as `\\n`, `\\x41` or `\\u{1F600}`")?,
                Some(c) if c == quote => {
                    self.take(1);
                    return Ok(text);
                }
                Some(c) => c,
            };
            self.take(self.rest.len() - rest.as_str().len());
            text.push(c);
        }
    }
}

/// The character that an escape stands for. `rest` starts after the backslash.
fn escape(rest: &mut std::str::Chars<'_>) -> Option<char> {
    let (digits, after) = match rest.next()? {
        'n' => return Some('\n'),
        'r' => return Some('\r'),
        't' => return Some('\t'),
        '0' => return Some('\0'),
        c @ ('"' | '\'' | '\\') => return Some(c),
        'x' => rest.as_str().split_at_checked(2)?,
        'u' => rest.as_str().strip_prefix('{')?.split_once('}')?,
        _ => return None,
    };
    *rest = after.chars();
    char::from_u32(u32::from_str_radix(digits, 16).ok()?)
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
