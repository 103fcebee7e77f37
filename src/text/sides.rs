//! The three versions that every merge is about.

use std::fmt;
use std::ops::{Index, IndexMut};

/// One of the three versions of a merge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Base,
    Left,
    Right,
}

impl Side {
    pub const ALL: [Side; 3] = [Side::Base, Side::Left, Side::Right];
    /// The two versions that hold changes.
    pub const BRANCHES: [Side; 2] = [Side::Left, Side::Right];

    /// The opposite branch. The base is its own opposite.
    pub fn other(self) -> Side {
        match self {
            Side::Base => Side::Base,
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Side::Base => "base",
            Side::Left => "left",
            Side::Right => "right",
        }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A value for each version of a merge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sides<T> {
    /// The common ancestor.
    pub base: T,
    /// Our version.
    pub left: T,
    /// Their version.
    pub right: T,
}

impl<T> Sides<T> {
    /// Takes the values in the order base, left, right.
    pub fn new(base: T, left: T, right: T) -> Self {
        Sides { base, left, right }
    }

    /// Applies `f` to base, left and right, in that order.
    pub fn map<U>(self, mut f: impl FnMut(T) -> U) -> Sides<U> {
        Sides::new(f(self.base), f(self.left), f(self.right))
    }

    /// Borrows each value.
    pub fn as_ref(&self) -> Sides<&T> {
        Sides::new(&self.base, &self.left, &self.right)
    }

    pub(crate) fn from_fn(f: impl FnMut(Side) -> T) -> Self {
        Sides::new(Side::Base, Side::Left, Side::Right).map(f)
    }

    /// A value for `side` alone.
    pub(crate) fn only(side: Side, value: T) -> Sides<Option<T>> {
        let mut values = Sides::new(None, None, None);
        values[side] = Some(value);
        values
    }

    pub(crate) fn into_array(self) -> [T; 3] {
        [self.base, self.left, self.right]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &T> + Clone {
        [&self.base, &self.left, &self.right].into_iter()
    }

    /// The three-way rule: the same change twice is one change, and a change beats none.
    /// `None` means that the branches made different changes.
    pub(crate) fn winner_by(&self, same: impl Fn(&T, &T) -> bool) -> Option<Side> {
        if same(&self.base, &self.right) || same(&self.left, &self.right) {
            Some(Side::Left)
        } else if same(&self.base, &self.left) {
            Some(Side::Right)
        } else {
            None
        }
    }

    pub(crate) fn winner(&self) -> Option<Side>
    where
        T: PartialEq,
    {
        self.winner_by(T::eq)
    }
}

impl<T> Sides<Option<T>> {
    /// The three-way rule for layout, among the versions that have an opinion. It never conflicts.
    pub(crate) fn pick(self) -> Option<T>
    where
        T: PartialEq,
    {
        match self {
            Sides { base: Some(base), left: Some(left), right: Some(right) } if base == left => Some(right),
            Sides { base, left, right } => left.or(right).or(base),
        }
    }

    /// All three values, if none is missing.
    pub(crate) fn all(self) -> Option<Sides<T>> {
        Some(Sides::new(self.base?, self.left?, self.right?))
    }
}

impl<T, E> Sides<Result<T, E>> {
    /// All three values, or the first error.
    pub(crate) fn transpose(self) -> Result<Sides<T>, E> {
        Ok(Sides::new(self.base?, self.left?, self.right?))
    }
}

impl<T: AsRef<[u8]>> Sides<T> {
    pub(crate) fn bytes(&self) -> Sides<&[u8]> {
        self.as_ref().map(AsRef::as_ref)
    }
}

impl<T> Index<Side> for Sides<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Base => &self.base,
            Side::Left => &self.left,
            Side::Right => &self.right,
        }
    }
}

impl<T> IndexMut<Side> for Sides<T> {
    fn index_mut(&mut self, side: Side) -> &mut T {
        match side {
            Side::Base => &mut self.base,
            Side::Left => &mut self.left,
            Side::Right => &mut self.right,
        }
    }
}
