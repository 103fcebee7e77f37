use std::{fmt, fs, io::{BufRead, Read, Write}};
