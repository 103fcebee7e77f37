//! The safety check: small rules that look at a result, and blame the merge only for what neither
//! side had.

mod exam;
mod finding;
mod flaws;
mod mark;
mod provenance;
mod rules;
mod run;
mod survey;

pub use exam::Method;
pub use finding::Finding;
pub use mark::mark;
pub use provenance::Provenance;
pub use run::check;
