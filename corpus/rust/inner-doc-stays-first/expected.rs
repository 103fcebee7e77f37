//! Runs things.

use std::fmt;

pub fn run() {}
