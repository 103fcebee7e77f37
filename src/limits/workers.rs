//! Spreads independent jobs over all cores.

use std::num::NonZero;
use std::sync::Mutex;
use std::thread;

/// Applies `job` to each item, and gives the results in the items' order.
pub fn map<T: Sync, U: Send>(items: &[T], job: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let queue = Mutex::new(items.iter().enumerate());
    let take = || queue.lock().ok()?.next();
    let work = || std::iter::from_fn(take).map(|(index, item)| (index, job(item))).collect::<Vec<_>>();
    let count = thread::available_parallelism().map_or(1, NonZero::get).min(items.len());
    let mut results = thread::scope(|scope| {
        let others: Vec<_> = (1..count).map(|_| scope.spawn(work)).collect();
        let mut results = work();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
