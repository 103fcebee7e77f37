use std::io::Write;
use std::fmt;

fn a() { fmt::x(); }
