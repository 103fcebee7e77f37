use std::io::Read;
use std::fmt;

fn a() { fmt::x(); }
