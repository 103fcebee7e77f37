//! What the targets share.

use pleach::Merged;

const SEPARATOR: &[u8] = "§".as_bytes();

/// The parts of an input between its `§` signs. Missing ones are empty, and the last takes the rest.
pub fn parts<const N: usize>(mut rest: &[u8]) -> [&[u8]; N] {
    std::array::from_fn(|index| {
        let end = rest.windows(SEPARATOR.len()).position(|it| it == SEPARATOR).filter(|_| index + 1 < N);
        let part = &rest[..end.unwrap_or(rest.len())];
        rest = end.map_or(&[], |end| &rest[end + SEPARATOR.len()..]);
        part
    })
}

/// The engine turns its panics into warnings.
pub fn assert_no_panic(merged: &Merged) {
    assert!(merged.warnings.iter().all(|warning| !warning.contains("internal error")), "{:?}", merged.warnings);
}
