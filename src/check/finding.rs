//! What the check finds, and its words for it.

use std::fmt;

use crate::document::Cause;
use crate::document::outcome::ConflictKind;
use crate::options::Options;
use crate::text::sides::Side;
use crate::text::{Span, excerpt};

/// Something that the merge broke, or may have broken.
#[derive(Clone, Debug)]
pub struct Finding {
    pub fault: Fault,
    pub evidence: Evidence,
    /// Where in the result. An empty span is the place of something that is gone.
    pub spans: Vec<Span>,
    /// The statements or members that hold the spans.
    pub statements: Vec<Span>,
    pub declaration: String,
    pub mend: Option<Mend>,
}

impl Finding {
    pub(super) fn new(fault: Fault, spans: Vec<Span>) -> Finding {
        let (statements, declaration) = Default::default();
        Finding { fault, evidence: Evidence::Proof, spans, statements, declaration, mend: None }
    }

    pub(super) fn at(fault: Fault, span: Span) -> Finding {
        Finding::new(fault, Vec::from([span]))
    }

    pub(super) fn on(self, evidence: Evidence) -> Finding {
        Finding { evidence, ..self }
    }

    pub fn cause(&self) -> Cause {
        let (kind, declaration) = (self.fault.kind(), self.declaration.clone());
        Cause { kind, declaration, reason: self.fault.to_string(), is_finding: true }
    }

    pub fn start(&self) -> usize {
        self.spans.first().map_or(0, |span| span.start)
    }
}

/// How sure a finding is, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// Enough to stop a merge that git would make.
    Proof,
    /// Too little for that, but enough not to go on where git would stop.
    Suspicion,
    /// Mostly harmless.
    Hint,
}

impl Evidence {
    /// The burden of proof. `is_only_obstacle` says that git would stop, and that nothing else stops this result.
    pub fn stops(self, options: &Options, is_only_obstacle: bool) -> bool {
        options.strict || self == Evidence::Proof || (self == Evidence::Suspicion && is_only_obstacle)
    }

    pub fn proof_if(is_proved: bool) -> Evidence {
        if is_proved { Evidence::Proof } else { Evidence::Suspicion }
    }
}

/// What to do with a declaration of one side, so that the finding goes away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mend {
    Keep(Side, Span),
    Drop(Side, Span),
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
    /// The other side changed the terms of `name`, and `author` added a use of it.
    ChangedContract {
        author: Side,
        name: Vec<u8>,
        breach: Breach,
    },
    BroughtBack {
        deleter: Side,
        label: String,
    },
    /// The other side took `context` from around code that `author` added, or changed it.
    ChangedContext {
        author: Side,
        code: Vec<u8>,
        context: String,
        change: ContextChange,
    },
    /// The other side wrote `new` wherever `old` stood, and `author` added a use of `old`.
    ReplacedName {
        author: Side,
        old: Vec<u8>,
        new: Vec<u8>,
    },
    /// The other side removed an import of any name, which `author`'s new use may rest on.
    LostWildcard {
        author: Side,
        name: Vec<u8>,
        import: Vec<u8>,
    },
    /// The other side took a supertype from `owner`, which `author`'s new use may rest on.
    LostSupertype {
        author: Side,
        owner: String,
        name: Vec<u8>,
    },
    Unused {
        name: Vec<u8>,
    },
    Unimplemented {
        owner: String,
        member: String,
    },
    OverridesNothing {
        owner: String,
        member: String,
    },
    /// The other side added `mark` to the members like the one that `author` added.
    MissedMigration {
        author: Side,
        label: String,
        mark: Vec<u8>,
    },
    /// What `author` added below the keys `meant` would stand below `found`.
    Strayed {
        author: Side,
        code: Vec<u8>,
        meant: String,
        found: String,
    },
    /// A row of a table is not as wide as the others. `table` tells tables apart.
    UnevenRow {
        table: u64,
    },
    /// Two siblings have one value. `place` tells where in them.
    SameValue {
        place: u64,
        value: Vec<u8>,
    },
    /// Both sides raised a number to the length of a list that is longer still.
    Miscounted {
        count: usize,
        length: usize,
    },
    /// A node that was copied from a side reads as something else in the result.
    Misread {
        code: Vec<u8>,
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

/// How a use breaks the new terms of its declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Breach {
    Reordered,
    ReadOnly,
    /// Its type changed, or whatever else the grammar says that uses rely on.
    Contract,
    /// It no longer stands in the context that the declaration needs.
    OutOfReach,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ContextChange {
    Gone,
    /// Another of its kind is now the nearest.
    Other,
    Contract,
}

impl Fault {
    pub fn kind(&self) -> ConflictKind {
        match self {
            Fault::Unparsable { .. } | Fault::BrokenCode | Fault::Misread { .. } => ConflictKind::Syntax,
            Fault::DuplicateKey { .. }
            | Fault::DoubledMember { .. }
            | Fault::Contradiction(_)
            | Fault::SameValue { .. }
            | Fault::Redeclaration { .. } => ConflictKind::Duplicate,
            Fault::FallThrough { .. } | Fault::Strayed { .. } => ConflictKind::Order,
            Fault::ChangedMeaning { .. }
            | Fault::ChangedContract { .. }
            | Fault::ChangedContext { .. }
            | Fault::ReplacedName { .. }
            | Fault::LostWildcard { .. }
            | Fault::LostSupertype { .. }
            | Fault::Unused { .. }
            | Fault::Unimplemented { .. }
            | Fault::OverridesNothing { .. } => ConflictKind::Name,
            Fault::DoubledStatement { .. }
            | Fault::BroughtBack { .. }
            | Fault::MissedMigration { .. }
            | Fault::UnevenRow { .. }
            | Fault::Miscounted { .. }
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
            Fault::ChangedContract { author, name, breach } => {
                let deed = match breach {
                    Breach::Reordered => "reordered the parameters or fields of",
                    Breach::ReadOnly => "forbade writing to",
                    Breach::Contract => "changed the declaration of",
                    Breach::OutOfReach => "changed where code may use",
                };
                write!(f, "{} {deed} `{}`, {author} added a use of it", author.other(), excerpt(name))
            }
            Fault::BroughtBack { deleter, label } => {
                write!(f, "{deleter} deleted `{label}`, {} moved or renamed it", deleter.other())
            }
            Fault::ChangedContext { author, code, context, change } => {
                let (other, code) = (author.other(), excerpt(code));
                match change {
                    ContextChange::Gone => write!(f, "{author} added `{code}`, {other} took its {context} away"),
                    ContextChange::Other => write!(f, "{author} added `{code}`, {other} put it in another {context}"),
                    ContextChange::Contract => write!(f, "{author} added `{code}`, {other} changed its {context}"),
                }
            }
            Fault::ReplacedName { author, old, new } => {
                let (other, old, new) = (author.other(), excerpt(old), excerpt(new));
                write!(f, "{other} replaced every `{old}` with `{new}`, {author} added a use of `{old}`")
            }
            Fault::LostWildcard { author, name, import } => {
                let (other, import, name) = (author.other(), excerpt(import), excerpt(name));
                write!(f, "{other} removed `{import}`, {author} added a use of `{name}`, which may need it")
            }
            Fault::LostSupertype { author, owner, name } => {
                let (other, name) = (author.other(), excerpt(name));
                write!(f, "{other} took a supertype from `{owner}`, {author} added a use of the inherited `{name}`")
            }
            Fault::Unused { name } => write!(f, "`{}` would no longer be used, which is an error", excerpt(name)),
            Fault::Unimplemented { owner, member } => write!(f, "`{owner}` would not implement `{member}`"),
            Fault::OverridesNothing { owner, member } => write!(f, "`{member}` in `{owner}` would override nothing"),
            Fault::MissedMigration { author, label, mark } => {
                let (other, mark) = (author.other(), excerpt(mark));
                write!(
                    f,
                    "{other} changed the supertypes and added `{mark}` to the members, but {author}'s `{label}` lacks it"
                )
            }
            Fault::Strayed { author, code, meant, found } => {
                let place = |keys: &str| {
                    if keys.is_empty() { "at the top level".to_owned() } else { format!("under `{keys}`") }
                };
                write!(f, "{author} added `{}` {}, but it would stand {}", excerpt(code), place(meant), place(found))
            }
            Fault::UnevenRow { .. } => write!(f, "the rows would not all have the same number of entries"),
            Fault::SameValue { value, .. } => {
                write!(f, "`{}` would stand twice where all values were distinct", excerpt(value))
            }
            Fault::Miscounted { count, length } => {
                write!(f, "both sides raised a count to {count}, but together they have {length} entries")
            }
            Fault::Misread { code } => write!(f, "`{}` would read as other code here", excerpt(code)),
            Fault::LostWord(word) => {
                write!(f, "the result would have `{}` less often than a side wrote it", excerpt(word))
            }
            Fault::InventedWord(word) => {
                write!(f, "the result would have `{}` more often than the sides' changes allow", excerpt(word))
            }
        }
    }
}
