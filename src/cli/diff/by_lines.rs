//! The line diff, for files that have no tree.

use crate::cli::color::{paint, patch_color};
use crate::text::encoding;

/// The hunks of a unified diff, which are none if the files are the same.
pub fn hunks(old: &[u8], new: &[u8], colored: bool) -> String {
    if old == new {
        return String::new();
    }
    let Some((old, new)) = encoding::text_of(old).zip(encoding::text_of(new)) else {
        return "the binary files differ\n".to_owned();
    };
    if old == new {
        return "only the encoding or the line ends differ\n".to_owned();
    }
    let patch = diffy::create_patch_bytes(&old, &new).to_bytes();
    let patch = String::from_utf8_lossy(&patch);
    let lines = patch.split_terminator('\n').skip_while(|line| !line.starts_with("@@"));
    lines.map(|line| paint(patch_color(line).filter(|_| colored), line) + "\n").collect()
}
