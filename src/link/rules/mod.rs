//! The rules of the check across files, one to a file.

pub mod broken_use;
pub mod duplicate;
pub mod inheritance;
pub mod vanished_word;
