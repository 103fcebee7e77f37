//! Runs things.

pub fn run() {}
