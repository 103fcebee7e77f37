//! Puts an addition above the other side's where the check found that it must come first.

use super::slot::Slot;
use super::versions::Versions;
use crate::text::sides::{Side, Sides};

/// `orders` holds pairs of code hashes, the upper entry first. Each side's additions keep their own order, and none
/// passes an entry that both sides have.
pub fn apply_orders(versions: &Versions<'_, '_>, orders: &[[u64; 2]], slots: &mut [Slot]) {
    let addition = |slot: &Slot| match *slot {
        Slot::Entry(Sides { base: None, left: Some(at), right: None }) => Some((Side::Left, at)),
        Slot::Entry(Sides { base: None, left: None, right: Some(at) }) => Some((Side::Right, at)),
        _ => None,
    };
    let author = |slot: &Slot| addition(slot).map(|(side, _)| side);
    if orders.is_empty() {
        return;
    }
    for run in slots.chunk_by_mut(|a, b| author(a).is_some() && author(b).is_some()).filter(|run| run.len() > 1) {
        for [upper, lower] in orders {
            let is = |slot: &Slot, code: &u64| {
                addition(slot).is_some_and(|(side, at)| versions.entries[side][at].code_hash() == *code)
            };
            let places = run.iter().position(|it| is(it, lower)).zip(run.iter().position(|it| is(it, upper)));
            if let Some((from, to)) = places.filter(|(from, to)| from < to) {
                let first = author(&run[to]);
                // What its side added right below it may complete it, as a block that fills a map does.
                let end = to + run[to..].iter().take_while(|slot| author(slot) == first).count();
                run[from..end].sort_by_key(|slot| author(slot) != first);
            }
        }
    }
}
