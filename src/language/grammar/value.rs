//! An annotation as a tree of RON values, before it has a type.
//!
//! Presets, extensions and the translation of old formats work on this tree, so they serve any field.
//! `ron::Value` would not do: it forgets the names of variants, the order of fields and their lines.

use std::fmt;

use super::mistake::{Mistake, MistakeAt};
use super::outline::{DEEPEST, after_blanks};

/// In a list, a map or a struct: all that the replaced one held. In a rule: the replaced expression.
pub const INHERITED: &str = "INHERITED";

/// `label: word(items)`, where any part may be missing.
#[derive(Clone, Debug, Default)]
pub struct Value {
    pub line: usize,
    /// The field or the map's key that it stands under, as it is written.
    pub label: String,
    /// A name, a number or a string with its quotes.
    pub word: String,
    /// `()`, `[]`, `{}` or none.
    pub brackets: &'static str,
    pub items: Vec<Value>,
}

impl Value {
    /// Reads text that starts on `line`, and gives the comments in it too.
    pub fn read(text: &str, line: usize) -> Result<(Value, Vec<&str>), MistakeAt> {
        let mut reader = ValueReader { rest: text, line, comments: Vec::new() };
        let value = reader.item(0)?;
        if reader.rest.is_empty() { Ok((value, reader.comments)) } else { Err(reader.expected("the end")) }
    }

    pub fn new(word: &str, brackets: &'static str, items: Vec<Value>) -> Value {
        Value { word: word.to_owned(), brackets, items, ..Value::default() }
    }

    pub fn without_items(&self) -> Value {
        Value { label: self.label.clone(), word: self.word.clone(), items: Vec::new(), ..*self }
    }

    pub fn get(&self, label: &str) -> Option<&Value> {
        self.items.iter().find(|item| item.label == label)
    }

    pub fn take(&mut self, label: &str) -> Option<Value> {
        Some(self.items.remove(self.items.iter().position(|item| item.label == label)?))
    }

    /// Puts `item` in place of the one with its label, or else at the end.
    pub fn set(&mut self, item: Value) {
        match self.items.iter_mut().take_while(|_| !item.label.is_empty()).find(|old| old.label == item.label) {
            Some(old) => *old = item,
            None => self.items.push(item),
        }
    }

    pub fn blame(&self, mistake: Mistake) -> MistakeAt {
        MistakeAt { line: self.line, mistake }
    }

    /// Replaces fields by those of `newer`, in which `INHERITED` stands for what they held.
    pub fn change(&mut self, newer: Value) {
        for mut field in newer.items {
            let mut old = self.take(&field.label).unwrap_or_default().items;
            for item in std::mem::take(&mut field.items) {
                match item.word == INHERITED {
                    true => field.items.append(&mut old),
                    false => field.set(item),
                }
            }
            self.items.push(field);
        }
    }

    /// Like [`Value::change`], but a map, a struct or a list of structs adds to the old one by itself.
    pub fn combine(&mut self, mut newer: Value) {
        for field in &mut newer.items {
            let is_fact = |item: &Value| item.brackets == "()" || !item.label.is_empty();
            let is_alike = self.get(&field.label).is_some_and(|old| old.word == field.word);
            if is_alike && field.items.iter().any(is_fact) && field.items.iter().all(|item| item.word != INHERITED) {
                field.items.insert(0, Value::new(INHERITED, "", Vec::new()));
            }
        }
        self.change(newer);
    }

    /// All that stands before the items.
    pub fn opening(&self) -> String {
        let colon = if self.label.is_empty() { "" } else { ": " };
        [&self.label, colon, &self.word, self.brackets.get(..1).unwrap_or_default()].concat()
    }

    pub fn closing(&self) -> &str {
        self.brackets.get(1..).unwrap_or_default()
    }
}

/// RON on one line, with the label.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items: Vec<String> = self.items.iter().map(Value::to_string).collect();
        write!(f, "{}{}{}", self.opening(), items.join(", "), self.closing())
    }
}

struct ValueReader<'a> {
    rest: &'a str,
    line: usize,
    comments: Vec<&'a str>,
}

impl<'a> ValueReader<'a> {
    fn item(&mut self, depth: usize) -> Result<Value, MistakeAt> {
        self.pass(0);
        let mut value = Value { line: self.line, word: self.word()?, ..Value::default() };
        if self.eat(":") {
            value.label = std::mem::replace(&mut value.word, self.word()?);
        }
        value.brackets = ["()", "[]", "{}"].into_iter().find(|pair| self.eat(&pair[..1])).unwrap_or_default();
        if value.word.is_empty() && value.brackets.is_empty() {
            return Err(self.expected("a value"));
        } else if depth > DEEPEST {
            return Err(value.blame(Mistake::TooDeep { limit: DEEPEST }));
        }
        while !self.eat(value.closing()) {
            let item = self.item(depth + 1)?;
            if !item.label.is_empty() && value.get(&item.label).is_some() {
                return Err(item.blame(Mistake::GivenTwice(item.label.clone())));
            }
            value.items.push(item);
            if !self.eat(",") && !self.rest.starts_with(value.closing()) {
                return Err(self.expected("`,` or a closing bracket"));
            }
        }
        Ok(match value.items.pop_if(|_| value.word == "Some") {
            Some(inner) => Value { label: value.label, ..inner },
            None => value,
        })
    }

    fn word(&mut self) -> Result<String, MistakeAt> {
        let rest = self.rest;
        let length = match rest.trim_start_matches(['r', '#']).starts_with(['"', '\'']) {
            true => quoted_length(rest).ok_or_else(|| self.expected("a string that is closed"))?,
            false => {
                rest.bytes().take_while(|b| b.is_ascii_alphanumeric() || matches!(b, b'_' | b'.' | b'+' | b'-')).count()
            }
        };
        self.pass(length);
        Ok(rest[..length].to_owned())
    }

    fn eat(&mut self, token: &str) -> bool {
        let is_there = self.rest.starts_with(token);
        if is_there {
            self.pass(token.len());
        }
        is_there
    }

    /// Passes `length` bytes, and the white space and comments after them.
    fn pass(&mut self, length: usize) {
        let mut rest = self.rest[length..].trim_ascii_start();
        if rest.starts_with('/') {
            let comments = rest;
            rest = after_blanks(comments);
            self.comments.extend(comments[..comments.len() - rest.len()].trim().lines().map(str::trim));
        }
        let passed = &self.rest[..self.rest.len() - rest.len()];
        (self.rest, self.line) = (rest, self.line + passed.bytes().filter(|&byte| byte == b'\n').count());
    }

    fn expected(&self, what: &'static str) -> MistakeAt {
        MistakeAt {
            line: self.line,
            mistake: Mistake::Expected { any_of: vec![what], found: self.rest.chars().next() },
        }
    }
}

/// The length of the string, raw string or character that `text` starts with.
fn quoted_length(text: &str) -> Option<usize> {
    let quote = text.find(['"', '\''])?;
    let (mark, hashes) = (text.as_bytes()[quote], text[..quote].trim_start_matches('r'));
    let mut at = quote + 1;
    while *text.as_bytes().get(at)? != mark || !text[at + 1..].starts_with(hashes) {
        at += if quote == 0 && text.as_bytes()[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1 + hashes.len())
}
