//! `modes`.

use crate::arguments::Job;
use crate::output::{self, Outcome};

pub(crate) fn modes(job: &Job, count: usize, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    let spectrum = case.modes(count, &options)?;
    spectrum
        .warnings()
        .iter()
        .for_each(|text| output::note("warning", text));
    if let Some(folder) = &job.out {
        spectrum.export(folder)?;
    }
    output::show(&spectrum, json)
}
