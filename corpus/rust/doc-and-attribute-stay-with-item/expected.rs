/// The first.
#[inline]
pub fn first() {}

/// The second.
#[inline]
pub fn second() {}

/// The third.
#[inline]
pub fn third() {}
