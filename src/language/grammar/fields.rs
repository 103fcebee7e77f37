//! The fields of one annotation, and which of them go together.

use super::annotation::{
    Delimiters, IdentityFields, OrderFields, Parse, Role, ShapeFields, Spacing, Spelled, TextFields,
};
use super::mistake::{Mistake, MistakeAt};
use super::names::RuleNames;
use super::rule::{Children, Rule};
use super::typed::Lookup;
use super::value::Value;

pub struct Fields {
    pub shape: ShapeFields,
    pub identity: IdentityFields,
    pub order: OrderFields,
    pub text: TextFields,
    pub names: RuleNames,
}

impl Fields {
    pub fn of(value: &Value, lookup: Lookup<'_>) -> Result<Fields, MistakeAt> {
        let lookup = Some(lookup);
        Ok(Fields {
            shape: value.part(lookup)?,
            identity: value.part(lookup)?,
            order: value.part(lookup)?,
            text: value.part(lookup)?,
            names: value.part(lookup)?,
        })
    }

    fn is_list(&self) -> bool {
        matches!(self.shape.children.children(), Children::Ordered | Children::Unordered)
    }

    /// Refuses those of the `own` fields that contradict others or would do nothing.
    pub fn check(&self, own: &Value, is_atomic: bool) -> Result<(), MistakeAt> {
        let Fields { shape, identity, order, text, .. } = self;
        let is_unordered = shape.children.children() == Children::Unordered;
        let atomic = (is_atomic, "an atomic rule (`@{ … }`)");
        let list = (self.is_list(), "a list, such as `children: Ordered`");
        let unordered = (is_unordered, "`children: Unordered` or `Members`");
        let key = (identity.key.is_some(), "a `key`");
        let can_unite = is_unordered || (key.0 && !list.0 && !is_atomic);
        let unites = (can_unite, "`children: Unordered` or `Members`, or a `key` on a node that holds such a list");
        let is_share = identity.similarity.is_none_or(|share| (0.0..=1.0).contains(&share));
        let first_quote = if let Some(Delimiters::Quotes(quotes)) = &shape.delimiters { quotes.first() } else { None };
        let is_broken_at_width = matches!(text.spacing, Some(Spacing::Wrapped(_) | Spacing::Filled(..)));
        // Each field, whether it is in use, and what it then needs.
        first_unmet(
            own,
            &[
                ("children", true, (!is_atomic, "a rule that is not atomic")),
                ("role", matches!(shape.role, Some(Role::Error | Role::Layout)), atomic),
                ("separator", true, list),
                ("separator", true, (shape.separator.as_deref() != Some(""), "a token that is not empty")),
                ("frame", !shape.frame.is_empty(), list),
                ("delimiters", shape.delimiters == Some(Delimiters::Optional), list),
                ("namespace", true, key),
                ("repeats", !identity.repeats.is_empty(), key),
                ("ignore_case", identity.ignore_case, key),
                ("spelled", matches!(identity.spelled, Some(Spelled::Unescaped | Spelled::Integer)), atomic),
                ("spelled", matches!(identity.spelled, Some(Spelled::Replacing(..))), key),
                ("similarity", true, (identity.lookahead.is_some(), "a `lookahead`")),
                ("similarity", true, (is_share, "a number between 0 and 1")),
                ("unite", identity.unite, unites),
                ("keeps_additions", identity.keeps_additions, key),
                ("keep_order", !order.keep_order.is_empty(), unordered),
                ("barriers", !order.barriers.is_empty(), unordered),
                ("sorted", true, key),
                ("spacing", text.spacing == Some(Spacing::Exact), (is_atomic || list.0, "an atomic rule or a list")),
                ("spacing", text.spacing == Some(Spacing::FollowsIndent), atomic),
                ("spacing", text.spacing == Some(Spacing::Aligned), list),
                ("spacing", is_broken_at_width, (shape.separator.is_some(), "a list with a `separator`")),
                ("delimiters", first_quote.is_some(), atomic),
                ("delimiters", first_quote.is_some_and(String::is_empty), (false, "a real quote before the empty one")),
                ("parse", !matches!(text.parse, Some(Parse::Memoized)), atomic),
            ],
        )
    }

    /// Places are found in the finished tree, so the `own` fields of one cannot change how `original` is parsed.
    pub fn check_place(&self, own: &Value, original: &Rule) -> Result<(), MistakeAt> {
        if own.get("at").is_none_or(|at| at.items.is_empty()) {
            return Err(own.blame(Mistake::Fields("a place needs a selector in `at`; a `Change` applies everywhere")));
        }
        let no_place = (false, "a rule's own annotation or a `Change`: a place cannot change the tree");
        let lists = (original.is_list() && self.is_list(), "a list in a place, which can only change its order");
        first_unmet(
            own,
            &[
                ("children", true, lists),
                ("role", matches!(self.shape.role, Some(Role::Error | Role::Layout)), no_place),
                ("separator", true, no_place),
                ("frame", true, no_place),
                ("delimiters", true, no_place),
                ("transparent", true, no_place),
                ("spacing", self.text.spacing == Some(Spacing::Exact), (self.is_list(), "a list in a place")),
                ("parse", matches!(self.text.parse, Some(Parse::Structure(_) | Parse::Memoized)), no_place),
            ],
        )
    }
}

fn first_unmet(own: &Value, needs: &[(&str, bool, (bool, &'static str))]) -> Result<(), MistakeAt> {
    for &(label, is_used, (is_met, what)) in needs {
        if let Some(field) = own.get(label).filter(|field| is_used && !is_met && field.word != "None") {
            return Err(field.blame(Mistake::Needs { field: field.to_string(), what }));
        }
    }
    Ok(())
}
