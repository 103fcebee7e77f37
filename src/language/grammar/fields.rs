//! Which fields of an annotation go together.

use super::annotation::{Children, Fields, PlaceFields};
use super::mistake::Mistake;
use super::program::Atomicity;
use super::rule::Rule;

const UNITE: &str = "`unite` needs `children: Unordered`, or a `key` on a node that holds such a list";

/// Refuses fields that contradict each other or would do nothing.
pub fn check_fields(fields: &Fields, terminal: bool, atomicity: Atomicity) -> Result<(), Mistake> {
    let atomic = atomicity == Atomicity::Atomic;
    let unordered = fields.children == Some(Children::Unordered);
    let list = unordered || fields.children == Some(Children::Ordered);
    let keyed = fields.key.is_some();
    let is_embedding = fields.language.is_some() || fields.language_at.is_some();
    let mistakes = [
        (matches!(atomicity, Atomicity::Silent | Atomicity::Trivia), "a silent rule makes no node to annotate"),
        (atomic && !terminal, "an atomic rule has no children: make it a `Terminal`"),
        (atomic && fields.children.is_some(), "an atomic rule has no `children`"),
        (fields.structure.is_some() && !atomic, "`structure` needs an atomic rule (`@{ … }`)"),
        (fields.layout && !atomic, "`layout` needs an atomic rule (`@{ … }`)"),
        (fields.error && !atomic, "`error` needs an atomic rule (`@{ … }`)"),
        (!fields.quotes.is_empty() && !atomic, "`quotes` needs an atomic rule (`@{ … }`)"),
        (fields.escapes && !atomic, "`escapes` needs an atomic rule (`@{ … }`)"),
        (fields.aligned && !list, "`aligned` needs `children: Ordered` or `Unordered`"),
        (fields.follows_indent && !atomic, "`follows_indent` needs an atomic rule (`@{ … }`)"),
        (is_embedding && !atomic, "`language` and `language_at` need an atomic rule (`@{ … }`)"),
        (fields.exact && !atomic && !list, "`exact` needs an atomic rule or a list"),
        (fields.quotes.first().is_some_and(String::is_empty), "an empty quote goes last, after a real one"),
        (!fields.tail.is_empty() && !list, "`tail` needs `children: Ordered` or `Unordered`"),
        (!fields.barriers.is_empty() && !unordered, "`barriers` needs `children: Unordered`"),
        (fields.elastic && !list, "`elastic` needs `children: Ordered` or `Unordered`"),
        ((fields.by_version || fields.downwards) && !fields.sorted, "`by_version` and `downwards` need `sorted`"),
        (fields.or_sorted_by.is_some() && !fields.sorted, "`or_sorted_by` needs `sorted`"),
        (!keyed && fields.ignore_case, "`ignore_case` needs a `key`"),
        (!keyed && fields.dotted, "`dotted` needs a `key`"),
        (!keyed && fields.keeps_additions, "`keeps_additions` needs a `key`"),
        (fields.separator.is_some() && !list, "`separator` needs `children: Ordered` or `Unordered`"),
        (fields.separator.as_deref() == Some(""), "`separator` cannot be empty"),
        (!fields.head.is_empty() && !list, "`head` needs `children: Ordered` or `Unordered`"),
        (!fields.keep_order.is_empty() && !unordered, "`keep_order` needs `children: Unordered`"),
        (fields.unite && !unordered && (list || atomic || !keyed), UNITE),
        (!keyed && !fields.key_omits.is_empty(), "`key_omits` needs a `key`"),
        (!keyed && fields.namespace.is_some(), "`namespace` needs a `key`"),
        (!keyed && !fields.repeats.is_empty(), "`repeats` needs a `key`"),
        (!keyed && fields.sorted, "`sorted` needs a `key`"),
        (
            fields.lookahead.is_some_and(|reach| !(0.0..=1.0).contains(&reach.similarity)),
            "`similarity` must lie between 0 and 1",
        ),
    ];
    first_of(&mistakes)
}

/// The same for a place, which makes `variant` of `original`.
pub fn check_place(fields: &PlaceFields, original: &Rule, variant: &Rule) -> Result<(), Mistake> {
    let keyed = variant.key.is_some();
    first_of(&[
        (fields.at.is_empty(), "a place needs a selector in `at`"),
        (
            fields.children.is_some() && !(original.is_list() && variant.is_list()),
            "a place can only change `children` between `Ordered` and `Unordered`",
        ),
        (
            fields.keep_order.is_some() && variant.children != Children::Unordered,
            "`keep_order` needs `children: Unordered`",
        ),
        (fields.unite == Some(true) && !variant.unite && !(variant.unites_parts && keyed), UNITE),
        (fields.exact.is_some() && !variant.is_list(), "in a place, `exact` needs a list"),
        (!keyed && variant.sorted, "`sorted` needs a `key`"),
        (!keyed && !variant.repeats.is_empty(), "`repeats` needs a `key`"),
        (!keyed && variant.keeps_additions, "`keeps_additions` needs a `key`"),
        (
            fields.lookahead.is_some_and(|reach| !(0.0..=1.0).contains(&reach.similarity)),
            "`similarity` must lie between 0 and 1",
        ),
    ])
}

fn first_of(mistakes: &[(bool, &'static str)]) -> Result<(), Mistake> {
    mistakes.iter().find(|(made, _)| *made).map_or(Ok(()), |(_, rule)| Err(Mistake::Fields(rule)))
}
