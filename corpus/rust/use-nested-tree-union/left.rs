use std::{fmt, io::{Read, Seek, Write}};
