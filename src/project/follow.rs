//! Follows a file of the base through the renames of both sides.
//!
//! Who finds the renames depends on where the files are: git in a repository, and `renames` in
//! plain folders. What they mean for the merge is decided here for both.

use crate::text::sides::{Side, Sides};

/// Where the merge puts a file. `P` is a path.
pub enum Destination<P> {
    /// The sides do not disagree about its name.
    Agreed(P),
    /// One side gave it this name, and the other deleted it.
    RenamedAndDeleted {
        path: P,
        deleter: Side,
    },
    RenamedApart {
        left: P,
        right: P,
    },
}

impl<P: Clone + PartialEq> Destination<P> {
    /// `paths` has the file's path on each side that kept it. `refile` says where a side's renamed
    /// folders take a path that the other side chose.
    pub fn of(origin: &P, paths: &Sides<Option<P>>, refile: impl Fn(Side, &P) -> P) -> Destination<P> {
        let new_name = |side: Side| {
            let renamed = paths[side].as_ref().filter(|path| *path != origin)?;
            Some(if paths.left == paths.right { renamed.clone() } else { refile(side.other(), renamed) })
        };
        match (new_name(Side::Left), new_name(Side::Right)) {
            (None, None) => Destination::Agreed(origin.clone()),
            (Some(left), Some(right)) if left != right => Destination::RenamedApart { left, right },
            (Some(path), _) | (_, Some(path)) => match Side::BRANCHES.into_iter().find(|&side| paths[side].is_none()) {
                Some(deleter) => Destination::RenamedAndDeleted { path, deleter },
                None => Destination::Agreed(path),
            },
        }
    }
}
