//! What the rules of the check find, and the words for it.

use super::outcome::ConflictKind;
use crate::text::excerpt;
use crate::text::reason::{Reason, reason};
use crate::text::sides::Side;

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
    /// `author` added a use of `name`. `deed` is what the other side did to it, such as "forbade writing to".
    BrokenUse {
        author: Side,
        name: Vec<u8>,
        deed: &'static str,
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
    /// Code would run above the definition of `name`, and read it itself or `through` what it calls.
    ReadTooEarly {
        name: String,
        through: Option<String>,
    },
    /// Two additions at one place both act on it.
    SharedObject {
        name: String,
    },
    ShadowedPattern {
        upper: Vec<u8>,
        lower: Vec<u8>,
    },
    SameBody {
        names: [Vec<u8>; 2],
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
    /// Something that was found outside the rules, in its finder's words.
    Other(ConflictKind, Reason),
}

/// The deed of a [`Fault::BrokenUse`] whose definition is gone.
pub const REMOVED: &str = "renamed or removed";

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
            | Fault::SameBody { .. }
            | Fault::Redeclaration { .. } => ConflictKind::Duplicate,
            Fault::FallThrough { .. }
            | Fault::Strayed { .. }
            | Fault::ReadTooEarly { .. }
            | Fault::SharedObject { .. }
            | Fault::ShadowedPattern { .. } => ConflictKind::Order,
            Fault::BrokenUse { .. }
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
            Fault::Other(kind, _) => *kind,
        }
    }

    pub fn reason(&self) -> Reason {
        match self {
            Fault::Unparsable { cause } => reason!("the result would not parse: {cause}"),
            Fault::BrokenCode => reason!("this would not parse"),
            Fault::DuplicateKey { label } => reason!("`{label}` would be there twice"),
            Fault::DoubledMember { rule } => {
                format!("there would be two of the same {}", rule.replace('_', " ")).into()
            }
            Fault::Contradiction(reason) => reason.as_str().into(),
            Fault::Other(_, reason) => reason.clone(),
            Fault::Redeclaration { name } => format!("`{}` would be declared twice", excerpt(name)).into(),
            Fault::DoubledStatement { code } => format!("`{}` would be there twice", excerpt(code)).into(),
            Fault::FallThrough { from, into } => reason!("`{from}` would fall through into `{into}`"),
            Fault::BrokenUse { author, name, deed } => {
                let name = excerpt(name);
                reason!(author.other(), " {deed} `{name}`, ", *author, " added a use of it")
            }
            Fault::BroughtBack { deleter, label } => {
                reason!(*deleter, " deleted `{label}`, ", deleter.other(), " moved or renamed it")
            }
            Fault::ChangedContext { author, code, context, change } => {
                let (other, code) = (author.other(), excerpt(code));
                match change {
                    ContextChange::Gone => reason!(*author, " added `{code}`, ", other, " took its {context} away"),
                    ContextChange::Other => {
                        reason!(*author, " added `{code}`, ", other, " put it in another {context}")
                    }
                    ContextChange::Contract => reason!(*author, " added `{code}`, ", other, " changed its {context}"),
                }
            }
            Fault::ReplacedName { author, old, new } => {
                let (other, old, new) = (author.other(), excerpt(old), excerpt(new));
                reason!(other, " replaced every `{old}` with `{new}`, ", *author, " added a use of `{old}`")
            }
            Fault::LostWildcard { author, name, import } => {
                let (other, import, name) = (author.other(), excerpt(import), excerpt(name));
                reason!(other, " removed `{import}`, ", *author, " added a use of `{name}`, which may need it")
            }
            Fault::LostSupertype { author, owner, name } => {
                let (other, name) = (author.other(), excerpt(name));
                reason!(other, " took a supertype from `{owner}`, ", *author, " added a use of the inherited `{name}`")
            }
            Fault::Unused { name } => format!("`{}` would no longer be used, which is an error", excerpt(name)).into(),
            Fault::Unimplemented { owner, member } => reason!("`{owner}` would not implement `{member}`"),
            Fault::OverridesNothing { owner, member } => reason!("`{member}` in `{owner}` would override nothing"),
            Fault::MissedMigration { author, label, mark } => {
                let (other, mark) = (author.other(), excerpt(mark));
                reason!(
                    other,
                    " changed the supertypes and added `{mark}` to the members, but ",
                    *author,
                    "'s `{label}` lacks it"
                )
            }
            Fault::Strayed { author, code, meant, found } => {
                let place = |keys: &str| {
                    if keys.is_empty() { "at the top level".to_owned() } else { format!("under `{keys}`") }
                };
                let (code, meant, found) = (excerpt(code), place(meant), place(found));
                reason!(*author, " added `{code}` {meant}, but it would stand {found}")
            }
            Fault::ReadTooEarly { name, through: None } => reason!("`{name}` would be used before it is defined"),
            Fault::ReadTooEarly { name, through: Some(through) } => {
                reason!("`{through}` would need `{name}` before that is defined")
            }
            Fault::SharedObject { name } => {
                reason!("both sides added code here that acts on `{name}`, so the order may matter")
            }
            Fault::ShadowedPattern { upper, lower } => {
                let (upper, lower) = (excerpt(upper), excerpt(lower));
                reason!("the new entries `{upper}` and `{lower}` can match the same thing, so the order matters")
            }
            Fault::SameBody { names: [first, second] } => {
                let (first, second) = (excerpt(first), excerpt(second));
                reason!("the sides added the same function under two names, `{first}` and `{second}`")
            }
            Fault::UnevenRow { .. } => reason!("the rows would not all have the same number of entries"),
            Fault::SameValue { value, .. } => {
                format!("`{}` would stand twice where all values were distinct", excerpt(value)).into()
            }
            Fault::Miscounted { count, length } => {
                reason!("both sides raised a count to {count}, but together they have {length} entries")
            }
            Fault::Misread { code } => format!("`{}` would read as other code here", excerpt(code)).into(),
            Fault::LostWord(word) => {
                format!("the result would have `{}` less often than a side wrote it", excerpt(word)).into()
            }
            Fault::InventedWord(word) => {
                format!("the result would have `{}` more often than the sides' changes allow", excerpt(word)).into()
            }
        }
    }
}
