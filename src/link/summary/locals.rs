//! The local names that are in scope at one point of a walk.

use foldhash::HashMap;

use super::expression::{Expression, Role};

#[derive(Clone)]
pub enum Local {
    /// A variable. It hides no type.
    Value(Expression),
    /// A type, an import or a function. If the expression is unknown, it may be anything, such as a type variable.
    Other(Expression),
}

#[derive(Default)]
pub struct Locals {
    by_name: HashMap<String, Vec<Local>>,
    /// The names in the order in which they were bound.
    bound: Vec<String>,
}

impl Locals {
    pub fn bind(&mut self, name: String, local: Local) {
        self.by_name.entry(name.clone()).or_default().push(local);
        self.bound.push(name);
    }

    /// Gives what [`Self::leave`] needs.
    pub fn enter(&self) -> usize {
        self.bound.len()
    }

    pub fn leave(&mut self, entered: usize) {
        for name in self.bound.drain(entered..) {
            self.by_name.get_mut(&name).and_then(Vec::pop);
        }
    }

    pub fn find(&self, name: &str, role: Role) -> Option<&Expression> {
        self.by_name.get(name)?.iter().rev().find_map(|local| match local {
            Local::Value(_) if role == Role::Type => None,
            Local::Value(expression) | Local::Other(expression) => Some(expression),
        })
    }
}
