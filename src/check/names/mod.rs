//! The check of names: does each use that a side wrote mean in the result what it meant to that side?
//!
//! Left renames `Session.shutdown` to `close`. Right adds `session.shutdown()`, in the same file or in another.
//!
//! 1. `shutdown` is among the names that left's changes have [`affected`].
//! 2. Right's new lines mention it, so they are summarised with their uses.
//! 3. The resolver finds that `session` is a `Session`, which has no `shutdown` in the result.
//! 4. In right's own version the use means `Session.shutdown`. So the merge is at fault, and [`evidence`] says whether
//!    that is proved.
//!
//! Then the sides change places. [`in_file`] does this for a lone file, and [`in_project`] for many. They differ in how
//! they find the affected names and in the words of their findings. The rules are the same.

mod affected;
mod captured;
mod cause;
mod changed_binding;
mod changed_contract;
mod changed_place;
mod comparison;
mod duplicate;
mod evidence;
mod in_file;
mod in_project;
mod inheritance;
mod lost_definition;
mod lost_source;
mod replaced_name;
mod scene;
mod unused;
mod vanished_word;

pub use affected::AffectedNames;
pub use in_file::in_file;
pub use in_project::in_project;
