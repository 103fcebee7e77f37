//! Which of the definitions of a name a use may mean, by its role and by where it stands.

use super::meaning::{Answer, Through};
use super::summary::Role;
use super::unit::{Item, Unit};
use crate::language::grammar::across::{Layout, Mark, Sort, Visibility};

/// A name that nothing has. Seeking it shows where another would be sought.
pub const NO_NAME: &str = "\0";

/// A name that is sought, and the file that wants it.
#[derive(Clone, Copy)]
pub struct Query<'q> {
    pub from: &'q Unit,
    pub name: &'q str,
    pub role: Role,
}

pub fn suits(item: &Item, query: Query<'_>) -> bool {
    let modules = query.from.modules();
    match query.role {
        Role::Import => true,
        Role::Type => modules.layout != Layout::Declared || matches!(item.sort, Sort::Type | Sort::Module),
        Role::Function => !modules.calls_apart || item.sort == Sort::Function,
        Role::Value => !modules.calls_apart || item.sort != Sort::Function,
    }
}

/// Whether code in `from` may use a definition.
pub fn is_visible(item: &Item, from: &Unit) -> bool {
    let is_shared = || item.parent().is_some_and(|parent| parent.has(Mark::Partial));
    match (item.visibility, item.unit.modules().layout) {
        (Visibility::Everywhere, _) => true,
        _ if item.path() == from.file.path => true,
        (Visibility::File, _) => is_shared(),
        (Visibility::Module, Layout::Declared) => item.module == from.summary.module,
        (Visibility::Module, _) => from.file.path.starts_with(item.unit.folder()),
    }
}

pub fn visible(mut items: Vec<Item>, query: Query<'_>, through: Through) -> Answer {
    items.retain(|item| suits(item, query));
    let (seen, hidden): (Vec<_>, Vec<_>) = items.into_iter().partition(|item| is_visible(item, query.from));
    match hidden.into_iter().next() {
        Some(hidden) if seen.is_empty() => Answer::Hidden(hidden),
        _ => Answer::of(seen, through),
    }
}
