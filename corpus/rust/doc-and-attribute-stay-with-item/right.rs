/// The first.
#[inline]
pub fn first() {}

/// The third.
#[inline]
pub fn third() {}
