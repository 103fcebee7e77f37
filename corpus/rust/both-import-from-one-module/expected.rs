use std::fmt;
use std::io::Read;
use std::io::Write;
