//! Work on threads of its own, while the caller's thread watches for signals.

use std::sync::Arc;
use std::sync::mpsc::{RecvTimeoutError, channel};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rodsmith::Options;

use crate::calls::{PAUSE, Watcher, released};

fn threads() -> usize {
    let asked = std::env::var("RAYON_NUM_THREADS")
        .ok()
        .and_then(|text| text.parse().ok());
    asked
        .filter(|&count| count > 0)
        .unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from))
}

/// `options` for work on other threads, which stops when the `watcher` does.
pub(crate) fn stopped_with(watcher: &Arc<Watcher>, options: &Options) -> Options {
    let watcher = Arc::clone(watcher);
    options.clone().watch(move |_| watcher.verdict())
}

/// Runs `work` in a new pool, and meanwhile shows its `activity`.
pub(crate) fn run(
    py: Python<'_>,
    watcher: &Watcher,
    activity: impl Fn() -> String + Send,
    work: impl FnOnce() -> rodsmith::Result<()> + Send,
) -> PyResult<()> {
    // Rayon's global pool would have no threads in a process that `multiprocessing` has forked.
    // One thread of this pool only gathers the results.
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads() + 1)
        .build()
        .map_err(|cause| PyRuntimeError::new_err(cause.to_string()))?;
    let outcome = released(py, move || {
        let ((running, ended), mut outcome) = (channel::<()>(), Ok(()));
        pool.in_place_scope(|scope| {
            scope.spawn(|_| {
                outcome = work();
                drop(running);
            });
            while ended.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                watcher.look(&activity());
            }
        });
        outcome
    });
    watcher.finish(py).and(outcome)
}
