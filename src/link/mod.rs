//! Names across files.

mod finding;
mod request;

pub use finding::{Finding, Kind, Place};
pub use request::{Entry, Files, Request};

/// What the merge broke between files, sorted by place. No grammar says yet how its files refer to each other.
pub fn check(_request: Request<'_>) -> Vec<Finding> {
    Vec::new()
}
