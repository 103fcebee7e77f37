//! Bounds the work that one question may take, since types and imports may go in circles.

use std::cell::Cell;

#[derive(Default)]
pub struct Budget {
    depth: Cell<usize>,
    steps: Cell<usize>,
}

impl Budget {
    /// Runs `work` unless the question that it serves has gone too deep or taken too long.
    pub fn bounded<T>(&self, otherwise: T, work: impl FnOnce() -> T) -> T {
        const DEEPEST: usize = 200;
        const MOST_STEPS: usize = 20_000;
        let depth = self.depth.get();
        self.steps.set(if depth == 0 { 0 } else { self.steps.get() + 1 });
        if depth > DEEPEST || self.steps.get() > MOST_STEPS {
            return otherwise;
        }
        self.depth.set(depth + 1);
        let result = work();
        self.depth.set(depth);
        result
    }
}
