use std::{fmt, io::{Read, Write}};
