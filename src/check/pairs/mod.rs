//! The rules for what both sides put into one list. An annotation permits keeping two additions, and these rules look
//! for a sign that they depend on each other.
//!
//! Neither author saw the other's entry, so their order is pleach's own choice. Where the other order would do, the
//! finding has that as its fix.

mod added_twice;
mod consumed_value;
mod evaluation_order;
mod lists;
mod same_body;
mod shadowed_pattern;
mod shared_object;

use self::lists::{Evaluations, SharedList};
use super::context::CheckContext;
use super::survey::Survey;
use crate::document::Finding;

pub fn find<'t>(context: &CheckContext<'t, '_>, survey: &Survey<'_, 't>) -> Vec<Finding> {
    let sites = || survey.contested_lists().filter(|site| !site.changed.is_empty());
    let mut findings: Vec<Finding> = sites().flat_map(|site| same_body::find(context, site)).collect();
    // Where git is clean, each side has given its entries their place, unless only a blank line parts them.
    let git_stops = context.inputs.alignment.contested().next().is_some();
    let lists = sites().filter(|site| git_stops || site.changed.len() > 1).map(|site| SharedList::of(context, site));
    let lists: Vec<SharedList<'t>> = lists.filter(|list| git_stops || list.meetings().next().is_some()).collect();
    for list in &lists {
        findings.extend(added_twice::find(context, list));
        findings.extend(shadowed_pattern::find(list));
        findings.extend(consumed_value::find(context, list));
    }
    let to_order: Vec<_> = lists.iter().flat_map(|list| evaluation_order::candidates(context, list)).collect();
    let to_compare: Vec<_> = lists.iter().flat_map(shared_object::candidates).collect();
    let code: Vec<_> = to_order.iter().chain(&to_compare).flat_map(|it| it.code.iter().cloned()).collect();
    if !code.is_empty() {
        Evaluations::with(context, &code, |evaluations| {
            findings.extend(evaluation_order::find(evaluations, &to_order));
            findings.extend(shared_object::find(evaluations.merged, &to_compare));
        });
    }
    findings
}
