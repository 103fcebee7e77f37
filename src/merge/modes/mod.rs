//! Runs the modes, cheapest first, and chooses among their results.

mod places;
mod tuner;

pub use tuner::{Outcome, Tuner};
