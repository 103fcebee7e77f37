//! The safety check: small rules that look at a result, and blame the merge only for what neither
//! side had.

mod additions;
mod context;
mod counterparts;
mod flaws;
mod mark;
pub mod names;
mod pairs;
mod provenance;
mod rules;
mod run;
mod settled;
mod survey;

pub use context::{Intent, Method};
pub use mark::mark;
pub use provenance::Provenance;
pub use run::check;
pub use settled::check_settled;
