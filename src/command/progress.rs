//! A sign of life on standard error once a job has run for a second, and Ctrl-C for a trace.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::time::{Duration, Instant};

use rodsmith::Progress;
use signal_hook::consts::{SIGINT, SIGTERM};

/// The status of a process that Ctrl-C ended, by the shells' convention.
pub(super) const INTERRUPTED_STATUS: u8 = 130;
const QUIET: Duration = Duration::from_secs(1);
/// A terminal's line is rewritten, but a log gains a line each time.
const TERMINAL_PAUSE: Duration = Duration::from_millis(200);
const LOG_PAUSE: Duration = Duration::from_secs(5);
const ERASE_LINE: &str = "\r\x1b[K";

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static DISPLAY: LazyLock<Mutex<Display>> = LazyLock::new(|| {
    Mutex::new(Display {
        start: Instant::now(),
        due: QUIET,
        is_showing: false,
    })
});

struct Display {
    start: Instant,
    /// When the next line is due.
    due: Duration,
    is_showing: bool,
}

/// For [`rodsmith::Options::watch`].
pub(super) fn watch(progress: &Progress) -> ControlFlow<()> {
    show(progress)
}

/// Shows what is being done, if a line is due, and says whether to go on.
pub(super) fn show(progress: &dyn std::fmt::Display) -> ControlFlow<()> {
    let mut display = DISPLAY.lock().unwrap_or_else(PoisonError::into_inner);
    let elapsed = display.start.elapsed();
    if elapsed >= display.due {
        let line = format!("progress: {progress}, after {} s", elapsed.as_secs());
        display.is_showing = io::stderr().is_terminal();
        display.due = elapsed
            + if display.is_showing {
                TERMINAL_PAUSE
            } else {
                LOG_PAUSE
            };
        // If standard error is closed there is nobody to tell.
        drop(if display.is_showing {
            write!(io::stderr(), "{ERASE_LINE}{line}")
        } else {
            writeln!(io::stderr(), "{line}")
        });
    }
    if INTERRUPTED.load(Ordering::Relaxed) {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}

/// Takes the line off the terminal, before anything else is written there.
pub(super) fn clear() {
    let mut display = DISPLAY.lock().unwrap_or_else(PoisonError::into_inner);
    if std::mem::take(&mut display.is_showing) {
        drop(write!(io::stderr(), "{ERASE_LINE}"));
    }
}

/// From now on Ctrl-C stops the solver instead of the process. A second one stops the process.
pub(super) fn catch_interrupts() -> io::Result<()> {
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_conditional_shutdown(
            signal,
            INTERRUPTED_STATUS.into(),
            Arc::clone(&INTERRUPTED),
        )?;
        signal_hook::flag::register(signal, Arc::clone(&INTERRUPTED))?;
    }
    Ok(())
}
