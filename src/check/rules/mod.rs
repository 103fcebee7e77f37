//! One rule to a file. Each says what it finds, with an example.

mod broken_code;
mod brought_back;
mod changed_context;
mod changed_contract;
mod changed_meaning;
mod contradiction;
mod dotted_key;
mod doubled_member;
mod doubled_statement;
mod duplicate_key;
mod fall_through;
mod inheritance;
mod lost_supertype;
mod lost_wildcard;
mod miscounted;
mod misread;
mod missed_migration;
mod redeclaration;
mod replaced_name;
mod same_value;
mod strayed;
mod uneven_row;
mod unused;
mod word_count;

use super::exam::CheckContext;
use super::finding::Finding;
use super::flaws::FlawRule;

/// The rules that look at one file alone.
pub const FLAWS: &[FlawRule] = &[
    broken_code::find,
    duplicate_key::find,
    dotted_key::find,
    redeclaration::find,
    doubled_member::find,
    contradiction::find,
    fall_through::find,
    doubled_statement::find,
    same_value::find,
    uneven_row::find,
    inheritance::find,
];

/// The rules that compare the result with the versions.
pub const COMPARISONS: &[fn(&CheckContext<'_, '_>) -> Vec<Finding>] = &[
    misread::find,
    strayed::find,
    changed_meaning::find,
    changed_contract::find,
    changed_context::find,
    replaced_name::find,
    lost_wildcard::find,
    lost_supertype::find,
    missed_migration::find,
    unused::find,
    miscounted::find,
    brought_back::find,
    word_count::find,
];
