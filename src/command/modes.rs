//! `modes`.

use super::arguments::Job;
use super::output::{self, Outcome};

pub(super) fn modes(job: &Job, count: usize, json: bool) -> Outcome {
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
