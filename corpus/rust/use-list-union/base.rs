use std::io::{BufRead, Write};
