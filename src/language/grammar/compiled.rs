//! A compiled grammar file, and the questions that the engine asks of it as a whole.

use serde::{Deserialize, Serialize};

use super::code::Code;
use super::feature::Feature;
use super::header::Header;
use super::packed::Packed;
use super::program::{Program, RuleId};
use super::rule::{Path, Place, Rule};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Grammar {
    /// The name of the file, for messages.
    pub file: String,
    pub header: Header,
    pub root: RuleId,
    /// By their numbers. After those that the parser knows come the variants of `places`.
    pub(super) rules: Vec<Packed<Rule>>,
    /// The bits of each rule's features.
    pub(super) features: Vec<u16>,
    pub places: Vec<Place>,
    /// For the tools that study a grammar. The parser runs `code`.
    pub program: Packed<Program>,
    /// For the lints: each path in the annotation of a rule, also as it is written.
    pub paths: Packed<Vec<(RuleId, String, Path)>>,
    pub code: Code,
}

impl Grammar {
    /// The same grammar, with a memo on every rule.
    pub fn remembering_all(&self) -> Grammar {
        let mut program = (*self.program).clone();
        (1..program.callees.len() as u16).for_each(|rule| program.remember(RuleId(rule)));
        Grammar { code: Code::of(&program), program: program.into(), ..self.clone() }
    }

    #[inline]
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    /// The rules that the parser knows, without the variants.
    pub fn parsed_rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        (0..).map(RuleId).zip(self.rules[..self.parsed_rule_count()].iter().map(|rule| &**rule))
    }

    pub fn parsed_rule_count(&self) -> usize {
        self.rules.len() - self.places.len()
    }

    #[inline]
    pub fn rule_has(&self, id: RuleId, feature: Feature) -> bool {
        self.features[id.index()] & feature.bit() != 0
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.features.iter().any(|bits| bits & feature.bit() != 0)
    }

    pub fn rules_with(&self, feature: Feature) -> impl Iterator<Item = &Rule> {
        self.rules
            .iter()
            .zip(&self.features)
            .filter(move |(_, bits)| *bits & feature.bit() != 0)
            .map(|(rule, _)| &**rule)
    }

    /// Each mention of a handler, and the rule that holds it unless the header does.
    pub fn handler_names(&self) -> impl Iterator<Item = (&String, Option<&Rule>)> {
        let in_rules = self.rules_with(Feature::Handler).filter_map(|rule| Some((rule.handler.as_ref()?, Some(rule))));
        self.header.comments.iter().map(|name| (name, None)).chain(in_rules)
    }
}
