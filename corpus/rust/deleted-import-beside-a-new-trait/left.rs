use std::fmt;

fn a() { fmt::x(); }
