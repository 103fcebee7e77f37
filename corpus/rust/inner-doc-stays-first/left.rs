use std::fmt;

pub fn run() {}
