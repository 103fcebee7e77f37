//! What looking up a name or evaluating an expression gives.

use super::modules::{Located, Module};
use super::unit::Item;

/// What is known of the value of an expression.
#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Unknown,
    Module(Module),
    /// A type, or a module inside a file.
    Type(Item),
    Instance(Item),
    /// An object as its type's supertypes see it.
    Super(Item),
    Functions(Vec<Item>, Through),
    /// An object of a well-known type, with its members.
    Library(Vec<String>),
    Many(Box<Value>),
    Tuple(Vec<Value>),
}

/// How a member was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Through {
    Name,
    Type,
    Object,
}

#[derive(Clone)]
pub enum Answer {
    /// Never empty.
    Items(Vec<Item>, Through),
    Module(Module),
    /// It is defined, but may not be used from here.
    Hidden(Item),
    Missing(Gap),
    /// It comes from outside the repository, or from code that cannot be read.
    Unknown,
}

/// Where a name was sought in vain.
#[derive(Clone, Default)]
pub struct Gap {
    /// The types that were searched.
    pub types: Vec<Item>,
    /// The supertypes that could not be searched, since they are not in the repository.
    pub foreign_types: Vec<Foreign>,
    /// The same for imports of all names.
    pub foreign_modules: Vec<String>,
    /// The declared module that the name would be, if it is one.
    pub module: Option<Module>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Foreign {
    pub name: String,
    /// It may implement members, and not only demand them.
    pub is_class: bool,
}

impl From<Located> for Answer {
    fn from(located: Located) -> Answer {
        match located {
            Located::At(module) => Answer::Module(module),
            Located::Missing => Answer::Missing(Gap::default()),
            Located::Unknown => Answer::Unknown,
        }
    }
}

impl Answer {
    pub fn missing() -> Answer {
        Answer::Missing(Gap::default())
    }

    pub fn of(items: Vec<Item>, through: Through) -> Answer {
        if items.is_empty() { Answer::missing() } else { Answer::Items(items, through) }
    }

    /// This answer if it settles the matter, or else the next, with what both have searched.
    pub fn or(self, next: impl FnOnce() -> Answer) -> Answer {
        match self {
            Answer::Missing(mut gap) => match next() {
                Answer::Missing(more) => {
                    gap.types.extend(more.types);
                    gap.foreign_types.extend(more.foreign_types);
                    gap.foreign_modules.extend(more.foreign_modules);
                    Answer::Missing(Gap { module: gap.module.or(more.module), ..gap })
                }
                next => next,
            },
            Answer::Hidden(item) => match next() {
                Answer::Missing(_) => Answer::Hidden(item),
                next => next,
            },
            settled => settled,
        }
    }
}

/// A type with all its supertypes.
#[derive(Default)]
pub struct Ancestry {
    /// The type itself and its parts come first, and then the nearest.
    pub types: Vec<Item>,
    /// How many of them are the type itself.
    pub own: usize,
    pub foreign: Vec<Foreign>,
    /// The members of the well-known supertypes.
    pub library: Vec<String>,
    /// One of them may have members that it does not show.
    pub is_open: bool,
}
