//! What a summary holds.

use std::sync::Arc;

use foldhash::HashMap;

use super::expression::{Arguments, Expression, Form, Name, Role};
use super::signature::Parameter;
use crate::language::grammar::modules::Visibility;
use crate::language::grammar::names::{Kind, Mark, ScopeKind, Sort, Visible};
use crate::limits::budget;
use crate::text::Span;

/// The position of a definition in its summary.
pub type DefinitionId = usize;
pub type ScopeId = usize;
/// The segments of a namespace's name.
pub type ModuleName = Arc<[String]>;

#[derive(Debug, Default)]
pub struct Summary {
    /// The namespace that the file declares. A definition may lie in a deeper one.
    pub module: ModuleName,
    /// The file may define more than it shows, as one with a syntax error does.
    pub is_open: bool,
    /// The file is left out of some builds.
    pub is_conditional: bool,
    /// Where the first syntax error is, in the code that was read.
    pub error: Option<usize>,
    /// An owner comes before its members. Local values are there only in the code that was asked for.
    pub definitions: Vec<Definition>,
    /// The definitions without an owner, but for imports and locals.
    pub top: Vec<DefinitionId>,
    /// The imports that are not local.
    pub imports: Vec<DefinitionId>,
    /// The first is the file's.
    pub scopes: Vec<Scope>,
    /// Only those in the places that were asked for, by their places.
    pub uses: Vec<Use>,
    pub(super) by_name: HashMap<String, Vec<DefinitionId>>,
}

/// A node that keeps names to itself, or whose code runs later.
#[derive(Debug, Default)]
pub struct Scope {
    pub kind: Option<ScopeKind>,
    pub is_deferred: bool,
    /// It is deferred code without a name, all of which may use all its locals.
    pub is_closure: bool,
    pub parent: Option<ScopeId>,
    /// The type or the module whose members it holds.
    pub owner: Option<DefinitionId>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Marks(u32);

impl Marks {
    pub fn add(&mut self, mark: Mark) {
        self.0 |= 1 << mark as u32;
    }

    pub fn with(self, other: Marks) -> Marks {
        Marks(self.0 | other.0)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Definition {
    /// Empty for a constructor, a part, an anonymous type or a wildcard.
    pub name: String,
    pub sort: Sort,
    pub kind: Option<Kind>,
    pub module: ModuleName,
    pub scope: ScopeId,
    pub owner: Option<DefinitionId>,
    pub members: Vec<DefinitionId>,
    pub visible: Visible,
    pub visibility: Visibility,
    pub marks: Marks,
    /// Only code in its scope can name it.
    pub is_local: bool,
    pub is_conditional: bool,
    /// A value's type, a function's result, the type that a part belongs to, or what an import points to.
    pub typed: Expression,
    pub supertypes: Vec<Expression>,
    pub interfaces: Vec<Expression>,
    pub parameters: Option<Vec<Parameter>>,
    /// How many things the first part of its contract lists.
    pub results: usize,
    /// The places of what uses may rely on, and of what they must allow for.
    pub contract: Vec<Span>,
    pub traits: Vec<Span>,
    /// The context that its uses must stand in.
    pub needs: Option<String>,
    /// For an import, where it comes from as it is spelled: the keys of its list and of itself.
    pub origin: Vec<u8>,
    pub package_length: usize,
    pub span: Span,
    /// The place of its name, or else of its start.
    pub name_span: Span,
    /// Where the code that gives it its value ends.
    pub value_end: usize,
    /// The place of its text without a body.
    pub signature: Span,
    pub line: usize,
}

impl Definition {
    pub fn has(&self, mark: Mark) -> bool {
        self.marks.0 & (1 << mark as u32) != 0
    }

    pub fn is_import(&self) -> bool {
        self.sort == Sort::Import
    }

    /// Whether it is a member or a type, and not an import or a local variable.
    pub fn is_item(&self) -> bool {
        !self.is_import() && (!self.is_local || self.sort.has_members())
    }

    pub fn is_abstract(&self) -> bool {
        self.has(Mark::Abstract) || self.has(Mark::Interface)
    }

    /// Whether a name that may refer to these kinds may refer to it.
    pub fn is_among(&self, kinds: &[Kind]) -> bool {
        kinds.is_empty() || self.kind.as_ref().is_none_or(|kind| kinds.contains(kind))
    }

    /// Whether `at` is in the code that gives this value its first contents.
    pub fn is_given_value_at(&self, at: usize) -> bool {
        self.sort == Sort::Value && self.typed.is_known() && (self.name_span.end..self.value_end).contains(&at)
    }

    pub fn is_typed_like(&self, other: &Definition) -> bool {
        std::ptr::eq(self, other) || self.typed.to_string() == other.typed.to_string()
    }

    pub fn all_supertypes(&self) -> impl Iterator<Item = &Expression> {
        self.supertypes.iter().chain(&self.interfaces)
    }

    /// Its name, or for a part that of its type.
    pub fn label(&self) -> &str {
        if self.sort == Sort::Part { self.typed.last_name().unwrap_or_default() } else { &self.name }
    }

    /// For an import, where it comes from, less the name itself.
    pub fn package(&self) -> &[u8] {
        &self.origin[..self.package_length]
    }
}

/// An expression whose last step names or calls something.
#[derive(Debug)]
pub struct Use {
    pub expression: Expression,
    /// The place of the name.
    pub span: Span,
    /// The place of the node that has the name, and for a call its arguments.
    pub extent: Span,
    pub line: usize,
    pub scope: ScopeId,
    /// The type or module that it stands in.
    pub owner: Option<DefinitionId>,
    /// For a call, the number of names that its results are assigned to.
    pub results: Option<usize>,
    pub is_conditional: bool,
    /// An operator beside it changes what it holds.
    pub is_write: bool,
    /// Its statement does nothing with its value.
    pub is_discarded: bool,
    /// The contexts that the code around it takes away, as a static method does with the object.
    pub lacks: Arc<[String]>,
}

impl Use {
    /// The name that it uses or calls. A call of the enclosing type or its supertype has none.
    pub fn name(&self) -> &str {
        self.expression.last_name().unwrap_or_default()
    }

    /// The step that names something, before any call.
    pub fn named(&self) -> Option<(&Form, &Name)> {
        self.expression.steps().find_map(|form| Some((form, form.name()?)))
    }

    pub fn arguments(&self) -> Option<&Arguments> {
        match self.expression.form()? {
            Form::Call(_, arguments) | Form::New(_, arguments) => Some(arguments),
            _ => None,
        }
    }

    /// Whether both use the same name in the same way.
    pub fn is_like(&self, other: &Use) -> bool {
        let way = |used: &Use| {
            let named = used.named().map(|(form, name)| (std::mem::discriminant(form), name.kinds.clone()));
            (used.expression.form().map(std::mem::discriminant), named, used.is_through_this())
        };
        self.name() == other.name() && way(self) == way(other)
    }

    /// Whether the kinds of its name allow a definition.
    pub fn may_mean(&self, definition: &Definition) -> bool {
        !self.is_import() && self.named().is_some_and(|(_, name)| definition.is_among(&name.kinds))
    }

    pub fn is_import(&self) -> bool {
        self.named().is_some_and(|(_, name)| name.role == Role::Import)
    }

    /// Whether its name stands alone, and is no member of something.
    pub fn is_plain(&self) -> bool {
        matches!(self.named(), Some((Form::Name(_), _)))
    }

    pub fn is_through_this(&self) -> bool {
        matches!(self.named(), Some((Form::Member(operand, _), _)) if matches!(operand.form(), Some(Form::This(_))))
    }
}

impl Summary {
    /// A definition and its owners, from the inside out.
    pub fn outwards(&self, id: Option<DefinitionId>) -> impl Iterator<Item = DefinitionId> {
        std::iter::successors(id, |&id| self.definitions[id].owner)
    }

    /// A scope and those around it, from the inside out.
    pub fn scopes_from(&self, id: ScopeId) -> impl Iterator<Item = (ScopeId, &Scope)> {
        std::iter::successors(Some(id), |&id| self.scopes[id].parent).map(|id| (id, &self.scopes[id]))
    }

    /// The place of the outermost code around a use that runs later, such as its method.
    pub fn function_around(&self, used: &Use) -> Option<Span> {
        self.scopes_from(used.scope).filter(|(_, it)| it.is_deferred).last().map(|(_, it)| it.span.clone())
    }

    /// The name with those of its owners, such as `Stack.pop`.
    pub fn full_name(&self, id: Option<DefinitionId>) -> String {
        let labels = self.outwards(id).map(|id| self.definitions[id].label());
        let mut labels: Vec<_> = labels.filter(|label| !label.is_empty()).collect();
        labels.reverse();
        labels.join(".")
    }

    /// The definitions of this name, wherever they stand, in order.
    pub fn named(&self, name: &str) -> &[DefinitionId] {
        let named = self.by_name.get(name).map_or(&[][..], Vec::as_slice);
        budget::spend(named.len());
        named
    }

    /// The namespace of the code at `at`, where that is in no type.
    pub fn module_at(&self, at: usize) -> ModuleName {
        let next = self.top.partition_point(|&id| self.definitions[id].span.end <= at);
        self.top.get(next).map_or(&self.module, |&id| &self.definitions[id].module).clone()
    }

    /// The uses whose names start in `span`.
    pub fn uses_in(&self, span: &Span) -> &[Use] {
        let rest = &self.uses[self.uses.partition_point(|it| it.span.start < span.start)..];
        &rest[..rest.partition_point(|it| it.span.start < span.end)]
    }

    /// Whether a definition has run by the time that code at `at` in `scope` does.
    pub fn is_ready(&self, definition: &Definition, scope: ScopeId, at: usize) -> bool {
        let runs_later = || {
            let mut between = self.scopes_from(scope).take_while(|(id, _)| *id != definition.scope);
            between.any(|(_, it)| it.is_deferred) || self.scopes[definition.scope].is_closure
        };
        definition.name_span.start <= at
            || match definition.visible {
                Visible::Further => false,
                Visible::Below => runs_later(),
                _ => true,
            }
    }
}
