//! Globs, matched as they are written: compiling hundreds of them would cost more than a merge.
//!
//! In one part of a path, `*` is any text, `?` any character, `[a-c]` and `[!a-c]` one of a class, and
//! `\` takes the next character as it stands. `**` as a whole part is any number of parts.

use crate::language::grammar::wildcard_match;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Exact,
    Ignored,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'a> {
    Literal(char),
    /// What stands between the brackets.
    Class(&'a str),
    AnyCharacter,
    AnyText,
}

pub fn tokens(mut glob: &str) -> impl Iterator<Item = Token<'_>> + Clone {
    std::iter::from_fn(move || {
        let mut characters = glob.chars();
        let token = match characters.next()? {
            '*' => Token::AnyText,
            '?' => Token::AnyCharacter,
            '\\' => Token::Literal(characters.next().unwrap_or('\\')),
            '[' => match characters.as_str().split_once(']') {
                Some((class, rest)) => {
                    characters = rest.chars();
                    Token::Class(class)
                }
                None => Token::Literal('['),
            },
            other => Token::Literal(other),
        };
        glob = characters.as_str();
        Some(token)
    })
}

impl Token<'_> {
    pub fn is_literal(self) -> bool {
        matches!(self, Token::Literal(_))
    }

    fn accepts(self, found: char, case: Case) -> bool {
        let spellings = match case {
            Case::Exact => [found; 2],
            Case::Ignored => [found.to_ascii_lowercase(), found.to_ascii_uppercase()],
        };
        match self {
            Token::Literal(wanted) => spellings.contains(&wanted),
            Token::Class(class) => {
                let excluded = class.strip_prefix(['!', '^']);
                spellings.iter().any(|&found| is_in_class(excluded.unwrap_or(class), found)) == excluded.is_none()
            }
            Token::AnyCharacter | Token::AnyText => true,
        }
    }
}

fn is_in_class(class: &str, found: char) -> bool {
    let class: Vec<char> = class.chars().collect();
    let mut rest = &class[..];
    while let [low, '-', high, later @ ..] | [low @ high, later @ ..] = rest {
        if (*low..=*high).contains(&found) {
            return true;
        }
        rest = later;
    }
    false
}

pub fn has_wildcard(glob: &str) -> bool {
    !tokens(glob).all(Token::is_literal)
}

/// The last part of a glob, which is for the file's name.
pub fn name_part(glob: &str) -> &str {
    glob.rsplit('/').next().unwrap_or(glob)
}

/// The extension that all matches have, if the glob spells one out.
pub fn extension(glob: &str) -> Option<&str> {
    name_part(glob).rsplit_once('.').map(|(_, extension)| extension).filter(|extension| !has_wildcard(extension))
}

pub fn matches_name(glob: &str, name: &str, case: Case) -> bool {
    wildcard_match(
        tokens(glob),
        name.chars(),
        |token| *token == Token::AnyText,
        |token, found| token.accepts(found, case),
    )
}

pub fn matches_parts<'a>(glob: impl Iterator<Item = &'a str> + Clone, parts: &[impl AsRef<str>], case: Case) -> bool {
    wildcard_match(glob, parts.iter(), |part| *part == "**", |part, found| matches_name(part, found.as_ref(), case))
}
