//! One rule to a file. Each says what it finds, with an example.

mod broken_code;
mod brought_back;
mod changed_context;
mod contradiction;
mod dotted_key;
mod doubled_member;
mod doubled_statement;
mod duplicate_key;
mod fall_through;
mod miscounted;
mod misread;
mod missed_migration;
mod qualified_key;
mod redeclaration;
mod same_value;
mod strayed;
mod uneven_row;
mod word_count;

use super::context::CheckContext;
use super::flaws::FlawRule;
use crate::document::Finding;

/// The rules that look at one file alone.
pub const FLAWS: &[FlawRule] = &[
    broken_code::find,
    duplicate_key::find,
    dotted_key::find,
    qualified_key::find,
    redeclaration::find,
    doubled_member::find,
    contradiction::find,
    fall_through::find,
    doubled_statement::find,
    same_value::find,
    uneven_row::find,
];

/// The rules that compare the result with the versions.
pub const COMPARISONS: &[fn(&CheckContext<'_, '_>) -> Vec<Finding>] = &[
    misread::find,
    strayed::find,
    super::names::in_file,
    changed_context::find,
    missed_migration::find,
    miscounted::find,
    brought_back::find,
    word_count::find,
];
