#[inline]
#[must_use]
pub fn size() -> usize {
    1
}
