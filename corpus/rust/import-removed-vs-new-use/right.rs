use std::collections::{HashMap, HashSet};

pub fn names() -> HashMap<u8, u8> {
    HashMap::new()
}

pub fn seen() -> usize {
    HashSet::<u8>::new().len()
}

pub fn last() -> HashSet<u8> {
    HashSet::new()
}
