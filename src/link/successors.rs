//! Finds what a definition that one side took away has become, among those that the side added.

use foldhash::{HashMap, HashSet};

use super::unit::Item;
use crate::text::words::{Bag, words};

/// Where there are more candidates than this, only those that share a word that no more than this many have are
/// compared. Comparing all would be quadratic in the number of renames.
const MOST_COMPARED: usize = 50;

pub struct Candidates {
    items: Vec<(Item, Bag)>,
    /// The items that have each word, if there are too many to compare all.
    holders: HashMap<Vec<u8>, Vec<usize>>,
}

impl Candidates {
    pub fn new(items: Vec<Item>) -> Candidates {
        let mut holders: HashMap<Vec<u8>, Vec<usize>> = HashMap::default();
        for (index, item) in items.iter().enumerate().filter(|_| items.len() > MOST_COMPARED) {
            let distinct: HashSet<&[u8]> = words(item.text()).collect();
            distinct.into_iter().for_each(|word| holders.entry(word.to_vec()).or_default().push(index));
        }
        let items = items.into_iter().map(|item| (Bag::of(item.text()), item)).map(|(bag, item)| (item, bag));
        Candidates { items: items.collect(), holders }
    }

    /// The one accepted item that is more like `lost` than any other, and has at least this share of its words.
    pub fn most_like(&self, lost: &Item, least: f32, accepts: impl Fn(&Item) -> bool) -> Option<Item> {
        let mut compared: Vec<usize> = match self.items.len() {
            count @ ..=MOST_COMPARED => (0..count).collect(),
            _ => {
                let rare = words(lost.text()).filter_map(|word| self.holders.get(word));
                rare.filter(|holders| holders.len() <= MOST_COMPARED).flatten().copied().collect()
            }
        };
        compared.sort_unstable();
        compared.dedup();
        let alike =
            compared.into_iter().map(|index| &self.items[index]).filter(|(it, _)| it.sort == lost.sort && accepts(it));
        let own = Bag::of(lost.text());
        let mut scored: Vec<(f32, &Item)> = alike.map(|(item, words)| (own.similarity(words), item)).collect();
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        let is_clear = |best: f32| best >= least && scored.get(1).is_none_or(|second| second.0 < best);
        scored.first().filter(|(score, _)| is_clear(*score)).map(|(_, item)| (*item).clone())
    }
}
