//! `modes`.

use super::arguments::{Derivatives, Job};
use super::output::{self, Outcome};

pub(super) fn modes(job: &Job, count: usize, derivatives: &Derivatives, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    let options = options.sensitivities(&derivatives.sensitivities);
    output::deliver(&case.modes(count, &options)?, job.out.as_deref(), json)
}
