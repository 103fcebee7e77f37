//! The set strategy: union that honours deletions.

use serde::Deserialize;

use crate::text::excerpt;
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Set {
    /// Groups of which a result may hold one member at most.
    exclusive: Vec<Vec<String>>,
    /// The customary order of members. Those not listed come first.
    order: Vec<String>,
    /// What stands between the members of a leaf. White space if not given.
    separator: Option<char>,
}

impl Set {
    pub fn rank(&self, member: &[u8]) -> Option<usize> {
        self.order.iter().position(|known| known.as_bytes() == member)
    }

    /// Why these versions of a set cannot be united, if they cannot.
    pub fn objection(&self, members: &Sides<Vec<&[u8]>>) -> Option<Reason> {
        self.exclusive.iter().find_map(|group| {
            let chosen = members.as_ref().map(|all| {
                group.iter().map(String::as_bytes).filter(|member| all.contains(member)).collect::<Vec<_>>()
            });
            let describe = |now: &[&[u8]]| match now.iter().find(|member| !chosen.base.contains(member)) {
                Some(added) => format!("chose `{}`", excerpt(added)),
                None => format!("dropped `{}`", excerpt(&chosen.base.join(&b' '))),
            };
            let objection =
                || reason!(Side::Left, " ", describe(&chosen.left), ", ", Side::Right, " ", describe(&chosen.right));
            chosen.winner().is_none().then(objection)
        })
    }

    /// Why one set cannot hold these members together, if it cannot.
    pub fn contradiction(&self, members: &[&[u8]]) -> Option<String> {
        let chosen = |group: &Vec<String>| {
            group.iter().filter(|it| members.contains(&it.as_bytes())).cloned().collect::<Vec<_>>()
        };
        let clashing = self.exclusive.iter().map(chosen).find(|chosen| chosen.len() > 1)?;
        Some(format!("`{}` exclude each other", clashing.join("` and `")))
    }

    fn is_separator(&self, c: char) -> bool {
        self.separator.map_or(c.is_whitespace(), |separator| c == separator)
    }
}

/// The one member that each side replaced by another of its own.
fn replaced_twice<'a>(members: &Sides<Vec<&'a [u8]>>) -> Option<&'a [u8]> {
    let only_in = |these: &[&'a [u8]], those: &[&[u8]]| {
        let mut extra = these.iter().copied().filter(|member| !those.contains(member));
        extra.next().filter(|_| extra.next().is_none())
    };
    let swap = |now: &[&'a [u8]]| only_in(&members.base, now).zip(only_in(now, &members.base));
    let (left, right) = swap(&members.left).zip(swap(&members.right))?;
    (left.0 == right.0 && left.1 != right.1).then_some(left.0)
}

impl Set {
    /// Merges the separated parts of a leaf.
    pub fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, Reason> {
        let texts = texts.map(std::str::from_utf8).transpose().map_err(|_| "the text is not UTF-8")?;
        let members = texts.map(|text| {
            let parts = text.split(|c| self.is_separator(c)).map(|part| part.trim().as_bytes());
            parts.filter(|part| !part.is_empty()).collect::<Vec<_>>()
        });
        if let Some(objection) = self.objection(&members) {
            return Err(objection);
        }
        let Sides { base, left, right } = &members;
        if let Some(old) = replaced_twice(&members) {
            return Err(format!("both sides replaced `{}`, differently", excerpt(old)).into());
        }
        let kept = left.iter().filter(|member| right.contains(member) || !base.contains(member));
        let added = right.iter().filter(|member| !left.contains(member) && !base.contains(member));
        let mut united: Vec<&[u8]> = kept.chain(added).copied().collect();
        if !self.order.is_empty() {
            united.sort_by_key(|member| self.rank(member));
        } else if members.iter().all(|all| all.is_sorted()) {
            united.sort_unstable();
        }
        let joint = match self.separator {
            Some(separator) if texts.iter().any(|text| text.contains(&format!("{separator} "))) => {
                format!("{separator} ")
            }
            Some(separator) => separator.to_string(),
            None => " ".to_owned(),
        };
        Ok(united.join(joint.as_bytes()))
    }
}
