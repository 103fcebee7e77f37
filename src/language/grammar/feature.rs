//! A few bits for each rule, so that the engine can find rare annotations cheaply.

use super::names::{Mark, Sort, Visible};
use super::rule::Rule;

/// Something that only some rules have. Asking for it unpacks no other rule.
#[derive(Clone, Copy)]
pub enum Feature {
    Attributes,
    Defines,
    Dotted,
    Embedded,
    /// Columns, line breaks or an order that a formatter keeps.
    Formatted,
    Handler,
    KeepsAdditions,
    /// Members that may be meant after a value of unknown type.
    Loose,
    MustBeUsed,
    Separator,
    Structure,
    /// Parts that name the type that they belong to.
    TypedParts,
    UsesOrNeeds,
    Wildcard,
}

impl Feature {
    pub(super) fn bits_of(rule: &Rule) -> u16 {
        let has = |mark: Mark| rule.defines.iter().any(|it| it.marks.contains_key(&mark));
        let features = [
            (Feature::Formatted, rule.aligned || rule.line_breaking.is_some() || rule.is_sorted_by_tools()),
            (Feature::Attributes, rule.defines.iter().any(|it| it.sort == Sort::Attribute)),
            (Feature::Loose, has(Mark::Extension) || rule.defines.iter().any(|it| it.visible == Some(Visible::InFile))),
            (Feature::MustBeUsed, has(Mark::MustBeUsed)),
            (Feature::TypedParts, rule.defines.iter().any(|it| it.sort == Sort::Part && !it.typed.is_empty())),
            (Feature::Wildcard, has(Mark::Wildcard)),
            (Feature::Defines, !rule.defines.is_empty()),
            (Feature::Dotted, rule.dotted),
            (Feature::Embedded, rule.embedded.is_some()),
            (Feature::Handler, rule.handler.is_some()),
            (Feature::KeepsAdditions, rule.keeps_additions),
            (Feature::Separator, rule.separator.is_some()),
            (Feature::Structure, rule.structure.is_some()),
            (Feature::UsesOrNeeds, !rule.uses.is_empty() || !rule.needs.is_empty()),
        ];
        features.into_iter().filter(|(_, holds)| *holds).fold(0, |bits, (feature, _)| bits | feature.bit())
    }

    pub(super) fn bit(self) -> u16 {
        1 << self as u16
    }
}
