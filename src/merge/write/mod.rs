//! From a merged tree to a draft: the text, with white space and separators chosen by the same
//! three-way rule as code, and the words for each decision and conflict.

mod columns;
mod journal;
mod messages;
mod slots;
mod spacing;
mod writer;

pub use columns::realign;
pub use writer::write;
