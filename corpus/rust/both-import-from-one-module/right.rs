use std::fmt;
use std::io::Write;
