//! What a summary holds, and how it is printed.

use std::fmt;
use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::expression::{DefinitionId, Expression};
use super::signature::{self, Parameter};
use crate::language::grammar::across::{Mark, Signatures, Sort, Visibility};
use crate::text::Span;

/// The segments of a declared module's name.
pub type ModuleName = Arc<[String]>;

/// What one version of one file defines, imports and uses. It owns its data.
#[derive(Debug, Default)]
pub struct Summary {
    /// The module that the file declares. A definition may lie in a deeper one.
    pub module: ModuleName,
    /// The file may define more than it shows, as one with a syntax error does.
    pub is_open: bool,
    /// The file is left out of some builds.
    pub is_conditional: bool,
    pub imports: Vec<Import>,
    /// An owner comes before its members.
    pub definitions: Vec<Definition>,
    /// The definitions without an owner.
    pub top: Vec<DefinitionId>,
    /// Only those in the places that were asked for.
    pub uses: Vec<Use>,
    /// Made at the first search.
    pub(super) by_name: OnceLock<HashMap<String, Vec<DefinitionId>>>,
}

#[derive(Debug)]
pub struct Import {
    /// `None` if it brings all members of its target.
    pub name: Option<String>,
    pub target: Expression,
    /// The module of this file that it stands in.
    pub owner: Option<DefinitionId>,
    pub is_public: bool,
    pub line: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Marks(u16);

impl Marks {
    pub fn has(self, mark: Mark) -> bool {
        self.0 & (1 << mark as u16) != 0
    }

    pub fn add(&mut self, mark: Mark) {
        self.0 |= 1 << mark as u16;
    }
}

#[derive(Clone, Debug, Default)]
pub struct Definition {
    /// Empty for a constructor, a part or an anonymous type.
    pub name: String,
    pub sort: Sort,
    pub module: ModuleName,
    pub owner: Option<DefinitionId>,
    pub members: Vec<DefinitionId>,
    pub visibility: Visibility,
    pub marks: Marks,
    /// It stands in a function, so nothing outside can name it.
    pub is_local: bool,
    pub is_conditional: bool,
    /// A value's type, a function's result, or the type that a part belongs to.
    pub typed: Expression,
    pub supertypes: Vec<Expression>,
    pub interfaces: Vec<Expression>,
    pub parameters: Option<Vec<Parameter>>,
    pub span: Span,
    pub line: usize,
}

impl Definition {
    pub fn has(&self, mark: Mark) -> bool {
        self.marks.has(mark)
    }

    pub fn all_supertypes(&self) -> impl Iterator<Item = &Expression> {
        self.supertypes.iter().chain(&self.interfaces)
    }

    /// Its name, or for a part that of its type.
    pub fn label(&self) -> &str {
        if self.sort == Sort::Part { self.typed.last_name().unwrap_or_default() } else { &self.name }
    }
}

/// An expression whose last step names or calls something.
#[derive(Debug)]
pub struct Use {
    pub expression: Expression,
    /// The type or module that it stands in.
    pub owner: Option<DefinitionId>,
    /// For a call, the number of names that its results are assigned to.
    pub results: Option<usize>,
    pub is_conditional: bool,
    pub line: usize,
}

impl Summary {
    /// A definition and its owners, from the inside out.
    pub fn outwards(&self, id: Option<DefinitionId>) -> impl Iterator<Item = DefinitionId> {
        std::iter::successors(id, |&id| self.definitions[id].owner)
    }

    /// The name with those of its owners, such as `Stack.pop`.
    pub fn full_name(&self, id: Option<DefinitionId>) -> String {
        let labels = self.outwards(id).map(|id| self.definitions[id].label());
        let mut labels: Vec<_> = labels.filter(|label| !label.is_empty()).collect();
        labels.reverse();
        labels.join(".")
    }

    /// The definitions of this name, whatever their owner, in order.
    pub fn named(&self, name: &str) -> &[DefinitionId] {
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name: HashMap<String, Vec<DefinitionId>> = HashMap::default();
            self.definitions
                .iter()
                .enumerate()
                .for_each(|(id, it)| by_name.entry(it.name.clone()).or_default().push(id));
            by_name
        });
        by_name.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn members(&self, owner: Option<DefinitionId>) -> &[DefinitionId] {
        owner.map_or(&self.top, |owner| &self.definitions[owner].members)
    }

    fn write_definition(&self, f: &mut fmt::Formatter<'_>, id: DefinitionId) -> fmt::Result {
        use Mark::*;
        let it = &self.definitions[id];
        let indent = 2 * (self.outwards(Some(id)).count() - 1);
        let mut words = vec![format!("{:?}", it.sort).to_lowercase()];
        let in_module = it.owner.is_none() && it.module != self.module;
        let module = if in_module { it.module.join(".") + "." } else { String::new() };
        let parameters = it.parameters.as_ref().map(|all| signature::describe(all, Signatures::Names));
        words.push(format!("{module}{}{}", it.name, parameters.unwrap_or_default()));
        words.extend(it.typed.is_known().then(|| format!("-> {}", it.typed)));
        words.extend(it.supertypes.iter().map(|supertype| format!("extends {supertype}")));
        words.extend(it.interfaces.iter().map(|interface| format!("implements {interface}")));
        let marks = [Static, Abstract, Interface, Final, Overrides, Open, Partial, Extension, Receiver, Optional];
        words.extend(marks.iter().filter(|mark| it.has(**mark)).map(|mark| format!("[{mark:?}]")));
        words.extend((it.visibility != Visibility::Everywhere).then(|| format!("[{:?}]", it.visibility)));
        words.retain(|word| !word.is_empty());
        writeln!(f, "{:indent$}{} @{}", "", words.join(" "), it.line)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.module.is_empty() {
            writeln!(f, "module {}", self.module.join("."))?;
        }
        for (holds, word) in [(self.is_open, "open"), (self.is_conditional, "conditional")] {
            if holds {
                writeln!(f, "{word}")?;
            }
        }
        for import in &self.imports {
            let public = if import.is_public { " [Public]" } else { "" };
            let name = import.name.as_deref().unwrap_or("*");
            writeln!(f, "import {name} = {}{public} @{}", import.target, import.line)?;
        }
        (0..self.definitions.len()).try_for_each(|id| self.write_definition(f, id))?;
        self.uses.iter().try_for_each(|used| writeln!(f, "use {} @{}", used.expression, used.line))
    }
}
