//! Binds the names that a grammar's `declares` tells of. Nothing is known of them but that they hide outer ones.

use super::around::Around;
use super::data::Definition;
use super::expression::Expression;
use super::locals::Local;
use super::notes::Notes;
use super::select;
use crate::language::grammar::across::{Fact, Sort};
use crate::language::grammar::{Origin, Path, Visible};
use crate::names;
use crate::tree::Node;

/// Hides, for a whole scope, the outer names that it declares again and that code above may use.
pub fn bind_ahead(notes: &mut Notes<'_>, scope: Node<'_>, is_definition: bool, is_local: bool) {
    for declaration in names::declared_in(scope) {
        let sort = |fact: &Fact<Path>| if let Fact::Define(define) = fact { Some(define.sort) } else { None };
        let is_early = declaration.declares.visible != Visible::Below || is_definition;
        let hides = match declaration.node.rule().across.iter().find_map(sort) {
            _ if declaration.declares.origin != Origin::Here && !is_local => false,
            None => notes.modules.dynamic || is_early,
            Some(sort) => is_local && (notes.modules.dynamic || (is_early && sort != Sort::Value)),
        };
        if hides {
            notes.locals.bind(select::name(declaration.name), Local::Other(Expression::UNKNOWN));
        }
    }
}

/// Takes note of the names that only `declares` tells of. What they mean is unknown.
pub fn bind_declared(notes: &mut Notes<'_>, node: Node<'_>, around: &Around) {
    let declares = node.rule().declares.iter();
    for declares in declares.filter(|it| it.origin == Origin::Here && it.visible != Visible::Nowhere) {
        for name in node.select(&declares.name) {
            if around.is_local {
                notes.locals.bind(select::name(name), Local::Value(Expression::UNKNOWN));
            } else if notes.modules.dynamic {
                let (name, line) = (select::name(name), notes.line(name));
                notes.add_definition(Definition { name, span: node.span(), line, ..Definition::default() }, around);
            }
        }
    }
}
