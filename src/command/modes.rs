//! `modes`.

use super::arguments::Job;
use super::output::{self, Outcome};

pub(super) fn modes(job: &Job, count: usize, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    output::deliver(&case.modes(count, &options)?, job.out.as_deref(), json)
}
