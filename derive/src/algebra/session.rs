//! Keeps to Symbolica's terms without a key: one instance per machine, on one thread.

use std::fs::File;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::mpsc::{Sender, channel};

use rodsmith_input::error::{Error, Result};

use super::lock::{PATIENCE, wait_for_lock};

type Job = Box<dyn FnOnce() + Send>;

/// Holds the longest chain of the most deeply nested definitions that the limits allow.
const STACK_BYTES: usize = 512 << 20;

/// Runs `work` on the process's one algebra thread, once this process holds the machine's lock.
pub(crate) fn on_algebra_thread<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    // Never dropped: Symbolica's instance lives until the process exits, so the lock must too.
    static SESSION: OnceLock<Result<(File, Sender<Job>)>> = OnceLock::new();
    let (_, jobs) = SESSION.get_or_init(open).as_ref().map_err(Error::clone)?;
    let (reply, answer) = channel();
    let job = move || drop(reply.send(catch_unwind(AssertUnwindSafe(work))));
    jobs.send(Box::new(job))
        .expect("the algebra thread never stops");
    answer
        .recv()
        .expect("every job replies")
        .unwrap_or_else(|panic| resume_unwind(panic))
}

fn open() -> Result<(File, Sender<Job>)> {
    // TMPDIR differs between users and sandboxes, and the lock must not.
    let folder = if cfg!(unix) {
        PathBuf::from("/tmp")
    } else {
        std::env::temp_dir()
    };
    let path = folder.join("rodsmith-symbolica.lock");
    let failed = |cause: io::Error| {
        Error::file(
            &path,
            format!("cannot start Symbolica under this lock: {cause}"),
            "let the holder finish, or stop it; and check that every user may read the file",
        )
    };
    let lock = wait_for_lock(&path, PATIENCE).map_err(failed)?;
    let (jobs, queue) = channel::<Job>();
    let thread = std::thread::Builder::new()
        .name("symbolica".into())
        .stack_size(STACK_BYTES);
    thread
        .spawn(move || queue.into_iter().for_each(|job| job()))
        .map_err(failed)?;
    Ok((lock, jobs))
}
