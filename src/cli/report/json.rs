//! A part of the report as JSON.

use serde::Serialize;

use crate::cli::exit::Failure;

pub fn json(value: &impl Serialize) -> Result<String, Failure> {
    serde_json::to_string(value).map_err(|error| Failure::Other(format!("cannot write JSON: {error}")))
}
