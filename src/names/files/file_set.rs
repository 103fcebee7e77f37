//! Source files that are searched for one word after another.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::unit::SourceFile;
use crate::text;
use crate::text::words::{is_word_byte, words};

/// Building the index costs about as much as this many searches through all files.
const FEW_SEARCHES: usize = 30;

#[derive(Default)]
pub struct FileSet {
    files: Vec<Arc<SourceFile>>,
    searches: AtomicUsize,
    /// The files that have each word, by its hash.
    index: OnceLock<HashMap<u64, Vec<usize>>>,
}

impl FromIterator<Arc<SourceFile>> for FileSet {
    fn from_iter<I: IntoIterator<Item = Arc<SourceFile>>>(files: I) -> FileSet {
        FileSet { files: files.into_iter().collect(), ..FileSet::default() }
    }
}

impl FileSet {
    /// The files that hold `word`, in order.
    pub fn with_word(&self, word: &str) -> Vec<Arc<SourceFile>> {
        let is_plain = !word.is_empty() && word.bytes().all(is_word_byte);
        if !is_plain || self.searches.fetch_add(1, Ordering::Relaxed) < FEW_SEARCHES {
            return self.files.iter().filter(|file| file.has_word(word)).cloned().collect();
        }
        let holders = self.index.get_or_init(|| self.build_index()).get(&text::hash(word.as_bytes()));
        holders.into_iter().flatten().map(|&at| Arc::clone(&self.files[at])).collect()
    }

    fn build_index(&self) -> HashMap<u64, Vec<usize>> {
        let mut index: HashMap<u64, Vec<usize>> = HashMap::default();
        for (at, file) in self.files.iter().enumerate() {
            for word in words(&file.text) {
                let holders = index.entry(text::hash(word)).or_default();
                holders.extend((holders.last() != Some(&at)).then_some(at));
            }
        }
        index
    }
}
