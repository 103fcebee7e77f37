use std::cell::Cell;
use std::io::Error;
