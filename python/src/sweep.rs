//! A sweep on all cores.

use std::io::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering};

use pyo3::prelude::*;
use rodsmith::{Options, Sweep};

use crate::calls::{Watcher, guarded};
use crate::request::Request;
use crate::threads;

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

/// The rows as CSV.
pub(crate) fn run(
    py: Python<'_>,
    request: &Request,
    plan: impl FnOnce(&Options) -> rodsmith::Result<Sweep>,
) -> PyResult<String> {
    let watcher = Watcher::new(request.show.as_ref().map(|show| show.clone_ref(py)));
    let sweep = guarded(|| plan(&threads::stopped_with(&watcher, &request.options)))?;
    let (mut rows, done) = (
        Rows {
            text: Vec::new(),
            watcher: &watcher,
        },
        AtomicUsize::new(0),
    );
    let activity = || {
        format!(
            "{} of {} cases",
            done.load(Ordering::Relaxed),
            sweep.cases()
        )
    };
    threads::run(py, &watcher, activity, || {
        // The only error is the interruption, which the watcher raises.
        drop(sweep.write_csv(&mut rows, &mut |_| _ = done.fetch_add(1, Ordering::Relaxed)));
        Ok(())
    })?;
    Ok(String::from_utf8_lossy(&rows.text).into_owned())
}
