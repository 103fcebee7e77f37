//! Runs work so that neither deep input nor a bug can take the process down.

use std::thread;

use crate::limits;

/// The name of the threads whose panics are caught.
pub const THREAD_NAME: &str = "pleach-engine";

/// Runs `work` on a stack that is large enough for any input within the limits. A panic
/// comes back as its message.
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, String> {
    thread::scope(|scope| {
        let builder = thread::Builder::new().name(THREAD_NAME.to_owned()).stack_size(limits::STACK_BYTES);
        let worker = builder.spawn_scoped(scope, work).map_err(|error| format!("cannot start a thread: {error}"))?;
        worker.join().map_err(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            format!("internal error ({})", text.unwrap_or("no message"))
        })
    })
}
