use std::fmt;
#[cfg(windows)]
use std::os::windows::fs::MetadataExt;
