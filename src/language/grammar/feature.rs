//! A few bits for each rule, so that the engine can find rare annotations cheaply.

use super::names::{Holder, Origin, Usage, Visible};
use super::rule::Rule;

/// Something that only some rules have. Asking for it unpacks no other rule.
#[derive(Clone, Copy)]
pub enum Feature {
    Aligned,
    Declares,
    DeclaresInFile,
    DeclaresOnObject,
    DeclaresWhatMustBeUsed,
    DeclaresWildcard,
    Dotted,
    Embedded,
    Handler,
    KeepsAdditions,
    Separator,
    Structure,
    UsesOrNeeds,
}

impl Feature {
    pub(super) fn bits_of(rule: &Rule) -> u16 {
        let features = [
            (Feature::Aligned, rule.aligned),
            (Feature::Declares, !rule.declares.is_empty()),
            (Feature::DeclaresInFile, rule.declares.iter().any(|it| it.visible == Visible::InFile)),
            (Feature::DeclaresOnObject, rule.declares.iter().any(|it| it.holder == Holder::Object)),
            (Feature::DeclaresWhatMustBeUsed, rule.declares.iter().any(|it| it.usage == Usage::Required)),
            (Feature::DeclaresWildcard, rule.declares.iter().any(|it| it.origin == Origin::Wildcard)),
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
