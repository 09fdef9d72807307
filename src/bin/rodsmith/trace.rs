//! `trace`.

use rodsmith::Ending;

use crate::arguments::TraceRequest;
use crate::output::{self, Failure, Outcome, note};
use crate::progress;

pub(crate) fn trace(request: &TraceRequest, json: bool) -> Outcome {
    let (case, mut options) = request.job.prepare()?;
    if let Some(branch_point) = request.switch {
        options = options.switch_at(branch_point);
    }
    if let Some(count) = request.events {
        options = options.events(count);
    }
    let to = case.settings().evaluate("--to", &request.to)?;
    request
        .show
        .iter()
        .try_for_each(|name| case.model().result_index(name).map(drop))?;
    progress::catch_interrupts()?;
    let trace = case.trace(&request.name, to, &options)?;
    for text in trace.warnings() {
        note("warning", &text);
    }
    if request.switch.is_some() && !trace.events.iter().any(|event| event.switched) {
        note(
            "warning",
            "there was no such bifurcation point to switch at",
        );
    }
    let shown = if request.show.is_empty() {
        trace.changing_results()
    } else {
        request.show.clone()
    };
    if let Some(folder) = &request.job.out {
        trace.export_showing(&shown, folder)?;
        if request.save_events {
            trace.export_events(folder)?;
        }
    }
    let ending = trace.ending_in_words();
    if json {
        note("note", &ending);
        output::json(&trace)?;
    } else if request.show.is_empty() {
        output::print(&trace.to_string())?;
    } else {
        output::print(&trace.summary(&shown))?;
    }
    if trace.ending == Ending::Events && request.events.is_none() {
        note("note", "give --events to go further");
    }
    match trace.ending {
        Ending::Stalled => Err(Failure::Check(ending)),
        Ending::Interrupted => Err(rodsmith::Error::Interrupted.into()),
        _ => Ok(()),
    }
}
