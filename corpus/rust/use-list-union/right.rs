use std::io::{BufRead, Read, Write};
