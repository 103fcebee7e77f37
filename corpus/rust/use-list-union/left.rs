use std::io::{BufRead, Seek, Write};
