//! `simulate`.

use super::arguments::SimulateRequest;
use super::output::{self, Outcome};
use super::progress;
use super::trace::status;

pub(super) fn simulate(request: &SimulateRequest, json: bool) -> Outcome {
    let (case, mut options) = request.job.prepare()?;
    let settings = case.settings();
    options = options
        .damping(settings.evaluate("--damping", &request.damping)?)
        .viscosity(settings.evaluate("--viscosity", &request.viscosity)?);
    if let Some(count) = request.frames {
        options = options.frames(count);
    }
    for parameter in &request.release {
        options = options.release(parameter);
    }
    let until = settings.evaluate("--until", &request.until)?;
    progress::catch_interrupts()?;
    let motion = case.simulate(until, &options)?;
    output::deliver(&motion, request.job.out.as_deref(), json)?;
    status(motion.ending, motion.ending_in_words())
}
