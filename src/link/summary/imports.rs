//! Reads the imports of a file.

use super::around::Around;
use super::data::Import;
use super::expression::{DefinitionId, Expression, Form, Role};
use super::locals::Local;
use super::notes::Notes;
use super::select::{self, nodes};
use crate::language::grammar::Path;
use crate::language::grammar::across::{self, Layout, Modules, Sort};
use crate::tree::Node;

/// In a function it binds a local. Anywhere else it goes into the summary.
pub fn add(notes: &mut Notes<'_>, node: Node<'_>, import: &across::Import<Path>, around: &Around) {
    let (target, is_public) = target(notes, node, import, around);
    let name = select::names(node, &import.alias).pop().or_else(|| Some(target.last_name()?.to_owned()));
    match name.filter(|_| !node.has_any(&import.all)) {
        Some(name) if around.is_local => notes.locals.bind(name, Local::Other(target)),
        name => {
            let is_module = |id: &DefinitionId| notes.summary.definitions[*id].sort == Sort::Module;
            let owner = notes.summary.outwards(around.owner).find(is_module);
            let (is_public, line) = (is_public.unwrap_or(false), notes.line(node));
            notes.summary.imports.push(Import { name, target, owner, is_public, line });
        }
    }
}

/// What an import points to, and whether it is public if it says so.
pub fn target(
    notes: &mut Notes<'_>,
    node: Node<'_>,
    import: &across::Import<Path>,
    around: &Around,
) -> (Expression, Option<bool>) {
    let (mut target, outer_public) = around.imports.clone().unwrap_or_default();
    let from = nodes(node, &import.from);
    if let Some(&place) = from.first() {
        let text = from.into_iter().map(select::name).collect::<Vec<_>>().join(".");
        target = notes.add_use(Form::Module(text), place, node, around);
    }
    let names = nodes(node, &import.names).into_iter().map(|place| (select::name(place), place));
    for (name, place) in names.chain(import.member.clone().map(|member| (member, node))) {
        let form = match target.is_known() {
            true if notes.modules.steps.as_ref().is_some_and(|(_, _, here)| *here == name) => continue,
            true => Form::Member(target, name, Role::Import),
            false if notes.modules.layout == Layout::Declared => {
                Form::Member(Expression::of(Form::Module(String::new())), name, Role::Import)
            }
            false => Form::Name(name, Role::Import, around.owner),
        };
        target = notes.add_use(form, place, place, around);
    }
    (target, import.public.as_ref().map(|paths| node.has_any(paths)).or(outer_public))
}

/// Whether an import brings in one of the `generators`, which give types members that they do not show.
pub fn is_generator(import: &Import, modules: &Modules) -> bool {
    let Some(first) = import.target.names().filter(|name| !name.is_empty()).last() else { return false };
    let is_covered = |rest: &str| rest.is_empty() || (import.name.is_none() && rest.starts_with('.'));
    let mut alike = modules.generators.iter().filter(|generator| generator.starts_with(first));
    alike.any(|generator| generator.strip_prefix(&import.target.to_string()).is_some_and(is_covered))
}
