//! What is asked in a lookup, and what looking up a name or evaluating an expression gives.

use std::sync::Arc;

use crate::language::grammar::modules::Visibility;
use crate::language::grammar::names::{Kind, Mark, Sort};
use crate::names::files::modules::{Located, Module};
use crate::names::files::{Item, Unit};
use crate::names::summary::{Name, Role};

/// A name that is sought, and the place that wants it.
#[derive(Clone, Copy)]
pub struct Query<'q> {
    pub from: &'q Unit,
    pub at: usize,
    pub name: &'q str,
    pub role: Role,
    pub kinds: &'q [Kind],
}

impl<'q> Query<'q> {
    pub fn of(from: &'q Unit, name: &'q Name) -> Self {
        Query { from, at: name.at, name: &name.text, role: name.role, kinds: &name.kinds }
    }

    /// For a name that is not spelled out, at the place of a definition.
    pub fn at(item: &'q Item, name: &'q str, role: Role) -> Self {
        Query { from: &item.unit, at: item.span.start, name, role, kinds: &[] }
    }

    /// An import gives a name a kind of its own, so kinds do not count for what the modules of other files define.
    pub fn suits(self, item: &Item) -> bool {
        let is_member = item.parent().is_some_and(|it| it.sort != Sort::Module) && !item.unit.is_foreign_to(self.from);
        let must_be_type = self.role == Role::Type && self.from.modules().has_namespaces();
        match (is_member || item.is_in(self.from)) && !self.kinds.is_empty() && item.kind.is_some() {
            true => item.is_among(self.kinds),
            false => !must_be_type || matches!(item.sort, Sort::Type | Sort::Module),
        }
    }

    /// Whether the asking code may use a definition.
    pub fn sees(self, item: &Item) -> bool {
        let (from, is_here) = (self.from, Arc::ptr_eq(&item.unit.file, &self.from.file));
        match item.visibility {
            Visibility::Everywhere => true,
            Visibility::File => {
                let owners = item.unit.summary.outwards(item.owner).map(|id| &item.unit.summary.definitions[id]);
                let outermost = owners.filter(|it| it.sort != Sort::Module).last();
                (is_here && outermost.is_none_or(|it| it.span.contains(&self.at)))
                    || item.parent().is_some_and(|parent| parent.has(Mark::Partial))
            }
            Visibility::Module if item.unit.modules().has_namespaces() => is_here || item.module == from.summary.module,
            Visibility::Module => from.file.path.starts_with(item.unit.folder()),
        }
    }

    /// The answer that these definitions of the name give.
    pub fn among(self, items: impl IntoIterator<Item = Item>, through: Through) -> Answer {
        let (seen, hidden): (Vec<_>, Vec<_>) =
            items.into_iter().filter(|it| self.suits(it)).partition(|it| self.sees(it));
        match hidden.into_iter().next() {
            Some(hidden) if seen.is_empty() => Answer::Hidden(hidden),
            _ => Answer::of(seen, through),
        }
    }
}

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
    /// By its name alone, after a value whose type does not show it.
    Guess,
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
    pub foreign_modules: Vec<Item>,
    /// The namespace that the name would be, if it is one.
    pub module: Option<Module>,
    /// Something that was searched may define more than it shows.
    pub is_open: bool,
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

    /// Itself if `is_wanted`, and otherwise unknown.
    pub fn filter(self, is_wanted: bool) -> Answer {
        if is_wanted { self } else { Answer::Unknown }
    }

    /// Missing, from something that may define more than it shows.
    pub fn open() -> Answer {
        Answer::Missing(Gap { is_open: true, ..Gap::default() })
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
                    Answer::Missing(Gap {
                        module: gap.module.or(more.module),
                        is_open: gap.is_open || more.is_open,
                        ..gap
                    })
                }
                next => next,
            },
            Answer::Hidden(item) => match next() {
                Answer::Missing(gap) if gap.is_open => Answer::Unknown,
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
