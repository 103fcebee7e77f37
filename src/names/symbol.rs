//! A declared name as a value that outlives its tree.

use crate::language::grammar::Kind;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Symbol {
    /// For an import, where it comes from: the keys of its list and of itself.
    pub module: Option<Vec<u8>>,
    /// The keys of the declarations around it, outermost first.
    pub owner: Vec<Vec<u8>>,
    pub name: Vec<u8>,
    pub kind: Kind,
    /// `None` if the grammar does not say that it has any.
    pub parameters: Option<Vec<Parameter>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parameter {
    /// What a named argument calls it.
    pub key: Option<Vec<u8>>,
    pub takes: Takes,
}

/// How many arguments a parameter takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Takes {
    One,
    OneOrNone,
    Any,
}

/// What a call gives.
pub struct Arguments<'t> {
    pub count: usize,
    /// The names of the named ones.
    pub keywords: Vec<&'t [u8]>,
}

impl Arguments<'_> {
    pub fn fit(&self, parameters: &[Parameter]) -> bool {
        let taking = |takes: Takes| parameters.iter().filter(|parameter| parameter.takes == takes).count();
        let is_known = |keyword: &&[u8]| parameters.iter().any(|it| it.key.as_deref() == Some(*keyword));
        self.count >= taking(Takes::One)
            && (taking(Takes::Any) > 0 || (self.count <= parameters.len() && self.keywords.iter().all(is_known)))
    }
}

impl Symbol {
    /// For an import, where it comes from, less the name itself.
    pub fn package(&self) -> Option<&[u8]> {
        let module = self.module.as_deref()?;
        Some(module.strip_suffix(self.name.as_slice()).unwrap_or(module))
    }
}
