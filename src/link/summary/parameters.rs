//! Reads the parameters of a function from its node.

use super::expression::Role;
use super::locals::Locals;
use super::select::{self, facts, nodes};
use super::signature::{ANY_TYPE, Parameter, Takes};
use crate::language::grammar::Path;
use crate::language::grammar::across::{Fact, Mark};
use crate::text::words::words;
use crate::tree::Node;

/// `locals` tell which names are type variables.
pub fn parameters(node: Node<'_>, paths: &[Path], locals: &Locals) -> Vec<Parameter> {
    let parameter = |node: Node<'_>| {
        let define = facts(node).find_map(|fact| if let Fact::Define(define) = fact { Some(define) } else { None })?;
        let marks = select::marks(node, define);
        let takes = match () {
            _ if marks.has(Mark::Keywords) => Takes::AnyNamed,
            _ if marks.has(Mark::Variadic) => Takes::Any,
            _ if marks.has(Mark::Optional) => Takes::OneOrNone,
            _ => Takes::One,
        };
        let mut shape = Vec::new();
        nodes(node, &define.typed).into_iter().take(1).for_each(|it| add_shape(it, locals, &mut shape));
        Some(Parameter { name: select::names(node, &define.name).pop().unwrap_or_default(), takes, shape })
    };
    nodes(node, paths).into_iter().filter_map(parameter).collect()
}

fn add_shape(node: Node<'_>, locals: &Locals, shape: &mut Vec<String>) {
    if node.is_leaf() && node.rule().across.is_empty() {
        return shape.extend(words(node.text()).map(|word| String::from_utf8_lossy(word).into_owned()));
    }
    let link = facts(node).find_map(|fact| if let Fact::Type(link) = fact { Some(link) } else { None });
    let names = link.map(|link| nodes(node, &link.at)).unwrap_or_default();
    if let Some(&last) = names.last() {
        let name = select::name(last);
        let is_variable = names.len() == 1 && locals.find(&name, Role::Type).is_some();
        shape.push(if is_variable { ANY_TYPE.to_owned() } else { name });
    }
    // What stands before the last name qualifies or annotates it.
    let start = names.last().map_or(0, |last| last.span().end);
    node.children().into_iter().filter(|it| it.span().start >= start).for_each(|it| add_shape(it, locals, shape));
}
