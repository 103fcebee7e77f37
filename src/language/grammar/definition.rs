//! A grammar's rules as they were read, before any name is looked up.

use super::program::Atomicity;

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
    PushLiteral(String),
}

impl<'a> Expression<'a> {
    /// Puts `meaning` in place of the first mention of `name`. Only one, so that rules cannot grow without bound.
    pub fn substitute(&mut self, name: &str, meaning: &mut Option<Expression<'a>>) {
        match self {
            Expression::Name(found) if *found == name => *self = meaning.take().unwrap_or(Expression::Name(found)),
            Expression::Sequence(parts) | Expression::Choice(parts) => {
                parts.iter_mut().for_each(|part| part.substitute(name, meaning));
            }
            Expression::Optional(inner)
            | Expression::Repeat(inner, ..)
            | Expression::And(inner)
            | Expression::Not(inner)
            | Expression::Push(inner) => inner.substitute(name, meaning),
            _ => {}
        }
    }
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
