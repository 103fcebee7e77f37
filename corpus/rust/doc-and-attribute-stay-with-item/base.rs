/// The first.
#[inline]
pub fn first() {}
