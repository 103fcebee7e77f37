use std::cell::Cell;
use std::fmt::Error;
