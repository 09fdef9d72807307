//! Calling the library: its errors and panics as exceptions, progress, and Ctrl-C.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use pyo3::exceptions::{PyKeyboardInterrupt, PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use rodsmith::{Error, Options};

/// Between two looks at the interpreter, each of which must wait for its lock.
pub(crate) const PAUSE: Duration = Duration::from_millis(100);
/// A shorter call shows no progress.
const QUIET: Duration = Duration::from_secs(1);

// The class is Python's, so that it is the same one for every module that is built for a model file.
pyo3::import_exception!(rodsmith._messages, SolveError);

/// Runs `work`, and turns its error or its panic into an exception.
pub(crate) fn guarded<T>(work: impl FnOnce() -> rodsmith::Result<T>) -> PyResult<T> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(value)) => Ok(value),
        Ok(Err(Error::NoSolution(message))) => Err(SolveError::new_err(message)),
        Ok(Err(Error::Interrupted)) => Err(PyKeyboardInterrupt::new_err(())),
        Ok(Err(Error::Build(message))) => Err(PyRuntimeError::new_err(message)),
        Ok(Err(error)) => Err(PyValueError::new_err(error.to_string())),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let cause = text
                .or(panic.downcast_ref::<&str>().copied())
                .unwrap_or("no cause is known");
            Err(PyRuntimeError::new_err(format!(
                "a fault in rodsmith itself; please report it: {cause}"
            )))
        }
    }
}

/// The same without the interpreter's lock.
pub(crate) fn released<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> rodsmith::Result<T> + Send,
) -> PyResult<T> {
    py.detach(|| guarded(work))
}

/// Lets the interpreter in now and then during a long call.
pub(crate) struct Watcher {
    start: Instant,
    /// It is called with a line of progress, and with `None` at the end if it has had one.
    show: Option<Py<PyAny>>,
    state: Mutex<State>,
    pub is_stopped: AtomicBool,
}

struct State {
    due: Duration,
    has_shown: bool,
    /// What a signal's handler or `show` raised.
    raised: Option<PyErr>,
}

impl Watcher {
    pub(crate) fn new(show: Option<Py<PyAny>>) -> Arc<Self> {
        Arc::new(Self {
            start: Instant::now(),
            show,
            state: Mutex::new(State {
                due: PAUSE,
                has_shown: false,
                raised: None,
            }),
            is_stopped: AtomicBool::new(false),
        })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn verdict(&self) -> ControlFlow<()> {
        if self.is_stopped.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    /// Handles signals and shows `activity`, if that is due. Only the caller's thread may do this.
    pub(crate) fn look(&self, activity: &dyn std::fmt::Display) {
        let (elapsed, mut state) = (self.start.elapsed(), self.state());
        if elapsed < state.due || state.raised.is_some() {
            return;
        }
        state.due = elapsed + PAUSE;
        let outcome = Python::attach(|py| {
            py.check_signals()?;
            if let Some(show) = self.show.as_ref().filter(|_| elapsed >= QUIET) {
                state.has_shown = true;
                show.call1(py, (format!("{activity}, after {} s", elapsed.as_secs()),))?;
            }
            Ok(())
        });
        state.raised = outcome.err();
        self.is_stopped
            .store(state.raised.is_some(), Ordering::Relaxed);
    }

    /// Runs some Python. If that raises an exception, the work stops.
    pub(crate) fn call(&self, python: impl FnOnce(Python<'_>) -> PyResult<()>) {
        if let Err(raised) = Python::attach(python) {
            self.state().raised = Some(raised);
            self.is_stopped.store(true, Ordering::Relaxed);
        }
    }

    /// `options`, for a call that runs on the caller's thread.
    pub(crate) fn watching(self: &Arc<Self>, options: &Options) -> Options {
        let watcher = Arc::clone(self);
        options.clone().watch(move |progress| {
            watcher.look(progress);
            watcher.verdict()
        })
    }

    /// Ends the line of progress, and raises what stopped the call.
    pub(crate) fn finish(&self, py: Python<'_>) -> PyResult<()> {
        let mut state = self.state();
        if let Some(show) = self.show.as_ref().filter(|_| state.has_shown) {
            show.call1(py, (py.None(),))?;
        }
        state.raised.take().map_or(Ok(()), Err)
    }
}
