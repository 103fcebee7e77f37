//! What the check finds, and its words for it.

use std::fmt;

use crate::outcome::ConflictKind;
use crate::sides::Side;
use crate::text::{Span, excerpt};

/// Something that the merge broke.
#[derive(Clone, Debug)]
pub struct Finding {
    pub fault: Fault,
    /// Where in the result.
    pub spans: Vec<Span>,
    pub declaration: String,
    /// A declaration of one side that would mend it by staying.
    pub restore: Option<(Side, Span)>,
}

impl Finding {
    pub(super) fn new(fault: Fault, spans: Vec<Span>) -> Finding {
        Finding { fault, spans, declaration: String::new(), restore: None }
    }
}

/// What is wrong. It holds no position, so the same fault in another version is equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fault {
    /// The file as a whole does not parse.
    Unparsable {
        cause: String,
    },
    /// One member or body does not.
    BrokenCode,
    DuplicateKey {
        label: String,
    },
    DoubledMember {
        rule: String,
    },
    /// In a handler's own words.
    Contradiction(String),
    Redeclaration {
        name: Vec<u8>,
    },
    DoubledStatement {
        code: Vec<u8>,
    },
    FallThrough {
        from: String,
        into: String,
    },
    /// The other side made `name` drift, and `author` added a use of it.
    ChangedMeaning {
        author: Side,
        name: Vec<u8>,
        drift: Drift,
    },
    BroughtBack {
        deleter: Side,
        label: String,
    },
    LostWord(Vec<u8>),
    InventedWord(Vec<u8>),
}

/// How the meaning of a use differs in the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Drift {
    Gone,
    Arity,
    TooEarly,
    Unguarded,
    Swapped,
    Rebound,
}

impl Fault {
    pub fn kind(&self) -> ConflictKind {
        match self {
            Fault::Unparsable { .. } | Fault::BrokenCode => ConflictKind::Syntax,
            Fault::DuplicateKey { .. }
            | Fault::DoubledMember { .. }
            | Fault::Contradiction(_)
            | Fault::Redeclaration { .. } => ConflictKind::Duplicate,
            Fault::FallThrough { .. } => ConflictKind::Order,
            Fault::ChangedMeaning { .. } => ConflictKind::Name,
            Fault::DoubledStatement { .. }
            | Fault::BroughtBack { .. }
            | Fault::LostWord(_)
            | Fault::InventedWord(_) => ConflictKind::Content,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Fault::Unparsable { cause } => write!(f, "the result would not parse: {cause}"),
            Fault::BrokenCode => write!(f, "this would not parse"),
            Fault::DuplicateKey { label } => write!(f, "`{label}` would be there twice"),
            Fault::DoubledMember { rule } => write!(f, "there would be two of the same {}", rule.replace('_', " ")),
            Fault::Contradiction(reason) => f.write_str(reason),
            Fault::Redeclaration { name } => write!(f, "`{}` would be declared twice", excerpt(name)),
            Fault::DoubledStatement { code } => write!(f, "`{}` would be there twice", excerpt(code)),
            Fault::FallThrough { from, into } => write!(f, "`{from}` would fall through into `{into}`"),
            Fault::ChangedMeaning { author, name, drift } => {
                let deed = match drift {
                    Drift::Gone => "renamed or removed",
                    Drift::Arity => "changed the parameters of",
                    Drift::TooEarly => "moved down the declaration of",
                    Drift::Unguarded => "put a condition on",
                    Drift::Swapped => "imported another",
                    Drift::Rebound => "changed what is meant by",
                };
                write!(f, "{} {deed} `{}`, {author} added a use of it", author.other(), excerpt(name))
            }
            Fault::BroughtBack { deleter, label } => {
                write!(f, "{deleter} deleted `{label}`, {} moved it", deleter.other())
            }
            Fault::LostWord(word) => {
                write!(f, "the result would have `{}` less often than a side wrote it", excerpt(word))
            }
            Fault::InventedWord(word) => {
                write!(f, "the result would have `{}` more often than the sides' changes allow", excerpt(word))
            }
        }
    }
}
