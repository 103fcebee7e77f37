//! Bounds the work of each stage, whichever of its loops the input makes slow.
//!
//! The few functions through which all stages read text and trees [`spend`] from a budget. When that is used up, they
//! unwind to the enclosing [`within`], whose caller falls back. A counter in each loop was rejected: generated code
//! finds the loop that has none. The budget counts work and not seconds, so one input always gives one output.
//!
//! A unit is about the cost of scanning one byte for words.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use memchr::memchr_iter;

use crate::limits;

/// What it costs to visit a node of a tree.
pub const NODE: usize = 4;
/// What it costs to look an item up in a table, or to sort it in.
pub const ITEM: usize = 20;
/// How many bytes a vectorised search or comparison covers for one unit.
pub const FAST_BYTES: usize = 16;

/// A stage has used up its budget.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("the file is over the work limit, as generated and minified code can be")]
pub struct OverWorkLimit;

/// How much work one stage may do.
#[derive(Clone, Copy)]
pub struct Budget(i64);

impl Budget {
    /// For work that only parses, which the parser bounds, or whose parts have budgets of their own.
    pub const UNLIMITED: Budget = Budget(i64::MAX);

    pub fn for_bytes(bytes: usize) -> Budget {
        Budget(limits::stage_work(bytes))
    }

    /// For a stage that merges or checks these versions of a file.
    pub fn for_texts(texts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Budget {
        let is_generated = |text: &[u8]| text.len() / (memchr_iter(b'\n', text).count() + 1) > limits::USUAL_LINE_BYTES;
        let counted = texts.into_iter().map(|text| if is_generated(text.as_ref()) { 0 } else { text.as_ref().len() });
        Budget::for_bytes(counted.max().unwrap_or(0))
    }
}

thread_local! {
    static LEFT: Cell<i64> = const { Cell::new(i64::MAX) };
}

#[inline]
pub fn spend(units: usize) {
    let left = LEFT.get() - units as i64;
    LEFT.set(left);
    if left < 0 {
        give_up();
    }
}

/// A program that is built to abort on a panic cannot be unwound, so there the work goes on.
#[cold]
fn give_up() {
    LEFT.set(i64::MAX);
    if cfg!(panic = "unwind") && !std::thread::panicking() {
        resume_unwind(Box::new(OverWorkLimit));
    }
}

/// Runs `work`, unless it needs more than `budget`. A stage that runs inside another has a budget of its own.
pub fn within<T>(budget: Budget, work: impl FnOnce() -> T) -> Result<T, OverWorkLimit> {
    let outer = LEFT.replace(budget.0);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    LEFT.set(outer);
    outcome.or_else(|cause| if cause.is::<OverWorkLimit>() { Err(OverWorkLimit) } else { resume_unwind(cause) })
}
