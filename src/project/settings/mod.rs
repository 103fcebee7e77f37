//! Project settings: `.pleach/config.toml`. [`file`] reads one, and [`choices`] is what it says of a path.

mod choices;
mod file;

pub use choices::Settings;
pub use file::{SettingsError, read};
