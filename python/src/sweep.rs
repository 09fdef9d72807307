//! A sweep on threads of its own, while the caller's thread watches for signals.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rodsmith::{Options, Sweep};

use crate::calls::{PAUSE, Watcher, guarded, released};
use crate::request::Request;

/// Gathers the rows, and ends the sweep once it is interrupted.
struct Rows<'a> {
    text: Vec<u8>,
    watcher: &'a Watcher,
}

impl Write for Rows<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.watcher.verdict().is_break() {
            return Err(io::Error::other("interrupted"));
        }
        self.text.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn threads() -> usize {
    let asked = std::env::var("RAYON_NUM_THREADS")
        .ok()
        .and_then(|text| text.parse().ok());
    asked
        .filter(|&count| count > 0)
        .unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from))
}

/// The rows as CSV.
pub(crate) fn run(
    py: Python<'_>,
    request: &Request,
    plan: impl FnOnce(&Options) -> rodsmith::Result<Sweep>,
) -> PyResult<String> {
    let watcher = Watcher::new(request.show.as_ref().map(|show| show.clone_ref(py)));
    let shared = Arc::clone(&watcher);
    let sweep = guarded(|| plan(&request.options.clone().watch(move |_| shared.verdict())))?;
    // Rayon's global pool would have no threads in a process that `multiprocessing` has forked.
    // One thread of this pool only gathers the rows.
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads() + 1)
        .build()
        .map_err(|cause| PyRuntimeError::new_err(cause.to_string()))?;
    let (mut rows, done) = (
        Rows {
            text: Vec::new(),
            watcher: &watcher,
        },
        AtomicUsize::new(0),
    );
    let outcome = released(py, || {
        let (running, ended) = channel::<()>();
        pool.in_place_scope(|scope| {
            scope.spawn(|_| {
                // The only error is the interruption, which the watcher raises.
                drop(sweep.write_csv(&mut rows, &mut |_| _ = done.fetch_add(1, Ordering::Relaxed)));
                drop(running);
            });
            while ended.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                watcher.look(&format_args!(
                    "{} of {} cases",
                    done.load(Ordering::Relaxed),
                    sweep.cases()
                ));
            }
        });
        Ok(())
    });
    watcher.finish(py).and(outcome)?;
    Ok(String::from_utf8_lossy(&rows.text).into_owned())
}
