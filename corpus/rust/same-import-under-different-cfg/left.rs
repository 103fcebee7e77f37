use std::fmt;
#[cfg(unix)]
use std::os::unix::fs::MetadataExt;
