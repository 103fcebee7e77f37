use std::fmt;
use std::io::Read;
