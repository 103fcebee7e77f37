//! pleach inside git, jj and Mercurial. Each is reached through its command line only.

pub mod driver;
pub mod solve;
