//! Runs work so that neither deep input nor a bug can take the process down, and no input can hang it.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread;

use crate::limits;
use crate::limits::budget::{self, Budget, OverWorkLimit};

/// What the thread's stack is good for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum StackSize {
    /// No guarded work is running.
    Unguarded,
    /// The caller's own, which may be small.
    Small,
    /// The same, and the work has met input that is too deep for it.
    Outgrown,
    Large,
}

/// Why guarded work gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum Crash {
    #[error("cannot start a thread: {0}")]
    NoThread(#[source] std::io::Error),
    #[error("internal error ({0})")]
    Panic(String),
    #[error(transparent)]
    TooMuchWork(#[from] OverWorkLimit),
}

impl From<Box<dyn Any + Send>> for Crash {
    fn from(panic: Box<dyn Any + Send>) -> Crash {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Crash::Panic(text.unwrap_or("no message").to_owned())
    }
}

thread_local! {
    static STACK: Cell<StackSize> = const { Cell::new(StackSize::Unguarded) };
}

/// Whether a panic on this thread would be caught and reported as a message.
#[cfg(feature = "cli")]
pub fn is_guarded() -> bool {
    STACK.get() != StackSize::Unguarded
}

/// How many grammar rules may be open at once on this thread.
pub fn rule_depth() -> u16 {
    if STACK.get() == StackSize::Large { limits::RULE_DEPTH } else { limits::SHALLOW_RULE_DEPTH }
}

/// Notes that some input went past [`rule_depth`].
pub fn note_too_deep() {
    if STACK.get() == StackSize::Small {
        STACK.set(StackSize::Outgrown);
    }
}

/// Like [`on_large_stack`], but saves starting a thread unless the input needs it. `work` may run twice.
pub fn on_enough_stack<T: Send>(budget: Budget, work: impl Fn() -> T + Sync) -> Result<T, Crash> {
    let outer = STACK.replace(StackSize::Small);
    let outcome = catch_unwind(AssertUnwindSafe(|| budget::within(budget, &work)));
    match STACK.replace(outer) {
        StackSize::Outgrown => on_large_stack(budget, &work),
        _ => Ok(outcome??),
    }
}

/// Runs `work` on a stack that is large enough for any input within the limits.
pub fn on_large_stack<T: Send>(budget: Budget, work: impl FnOnce() -> T + Send) -> Result<T, Crash> {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(limits::STACK_BYTES).spawn_scoped(scope, || {
            STACK.set(StackSize::Large);
            budget::within(budget, work)
        });
        Ok(worker.map_err(Crash::NoThread)?.join()??)
    })
}
