use std::{fmt, fs, io::{BufRead, Read, Seek, Write}};
