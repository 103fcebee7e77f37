//! Parameters: whether a call fits them, and whether two functions have the same.

use super::expression::{Arguments, More};
use crate::language::grammar::modules::Signatures;

/// In a [`Parameter::shape`], any type. It stands for a type variable.
pub const ANY_TYPE: &str = "_";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Parameter {
    pub name: String,
    pub takes: Takes,
    /// The words of its type, without qualifiers.
    pub shape: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Takes {
    One,
    OneOrNone,
    Any,
    AnyNamed,
}

/// Whether the arguments can be given to the parameters. It errs towards yes, and knows nothing of their types.
pub fn fits(arguments: &Arguments, parameters: &[Parameter]) -> bool {
    let is_single = |it: &&Parameter| matches!(it.takes, Takes::One | Takes::OneOrNone);
    let has = |takes: Takes| parameters.iter().any(|it| it.takes == takes);
    let is_known = |keyword: &String| parameters.iter().any(|it| it.name == *keyword);
    let open = || parameters.iter().filter(is_single).filter(|it| !arguments.keywords.contains(&it.name));
    let (given, required) = (arguments.positional, open().filter(|it| it.takes == Takes::One).count());
    let is_within = has(Takes::Any) || given <= open().count();
    (has(Takes::AnyNamed) || arguments.keywords.iter().all(is_known))
        && match arguments.more {
            More::Nothing => given >= required && is_within,
            More::Spread => is_within,
            More::Rest => given == required && has(Takes::Any),
        }
}

/// Whether a function with the parameters `own` takes the place of one with `inherited`. It errs towards yes.
pub fn overrides(own: &[Parameter], inherited: &[Parameter], by: Signatures) -> bool {
    match by {
        Signatures::Names => true,
        Signatures::Counts => own.len() == inherited.len(),
        Signatures::Types => {
            own.len() == inherited.len() && own.iter().zip(inherited).all(|(a, b)| same_type(&a.shape, &b.shape))
        }
    }
}

fn same_type(own: &[String], inherited: &[String]) -> bool {
    // A generic type may be given without its arguments, and a type variable may be erased to its bound.
    let is_raw = own.len() == 1 && (own.first() == inherited.first() || own[0] == ANY_TYPE);
    is_raw || own.is_empty() || inherited.is_empty() || fills(own, inherited)
}

/// Whether `words` are `pattern` with some words in place of each [`ANY_TYPE`].
fn fills(words: &[String], pattern: &[String]) -> bool {
    // For each number of words, whether they fill the pattern so far.
    let mut filled: Vec<bool> = (0..=words.len()).map(|count| count == 0).collect();
    for wanted in pattern {
        let first = filled.iter().position(|&it| it).unwrap_or(words.len());
        let fills = |count: usize| match wanted.as_str() {
            ANY_TYPE => count > first,
            _ => count > 0 && filled[count - 1] && words[count - 1] == *wanted,
        };
        filled = (0..=words.len()).map(fills).collect();
    }
    filled[words.len()]
}

/// The parameters as a message gives them, such as `(key, value?, rest…)`.
pub fn describe(parameters: &[Parameter], by: Signatures) -> String {
    let describe = |parameter: &Parameter| {
        let is_typed = by == Signatures::Types || parameter.name.is_empty();
        let name = if is_typed { parameter.shape.join(" ") } else { parameter.name.clone() };
        let name = if name.is_empty() { "_".to_owned() } else { name };
        match parameter.takes {
            Takes::One => name,
            Takes::OneOrNone => name + "?",
            Takes::Any | Takes::AnyNamed => name + "…",
        }
    };
    format!("({})", parameters.iter().map(describe).collect::<Vec<_>>().join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_variable_stands_for_at_least_one_word() {
        let words = |text: &str| text.split(' ').map(str::to_owned).collect::<Vec<_>>();
        let same = |own, inherited| same_type(&words(own), &words(inherited));
        assert!(same("Map String List Item", "Map String _"));
        assert!(same("Map", "Map String _"));
        assert!(same("Map A B", "Map _ _"));
        assert!(!same("Map A", "Map _ _"));
        assert!(!same("Iterable _", "Iterable extends _"));
        assert!(!same("String", "Location"));
    }
}
