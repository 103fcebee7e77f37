//! The safety check: small rules that look at a result, and blame the merge only for what neither
//! side had.

mod additions;
mod changed_supertypes;
mod counterparts;
mod exam;
mod finding;
mod flaws;
mod mark;
mod provenance;
mod replacement;
mod rules;
mod run;
mod settled;
mod stakes;
mod survey;

pub use exam::{Intent, Method};
pub(crate) use finding::{Evidence, Fault};
pub use mark::mark;
pub use provenance::Provenance;
pub use run::check;
pub use settled::check_settled;
