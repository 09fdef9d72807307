//! `boundary`.

use rodsmith::Error;

use super::arguments::TraceRequest;
use super::output::{self, Outcome, note};
use super::trace::{note_mixed_files, prepare, status};

pub(super) fn boundary(request: &TraceRequest, along: &str, json: bool) -> Outcome {
    let Some((other, to)) = along.split_once('=') else {
        return Err(Error::Input(format!(
            "--along: `{along}` is not of the form OTHER=TO, such as h=0.05"
        ))
        .into());
    };
    let (case, options, targets) = prepare(request, &[&request.name, other.trim()])?;
    let along = (other.trim(), case.settings().evaluate("--along", to)?);
    let boundary = case.boundary(&request.name, &targets, along, &options)?;
    output::warn_of(&boundary);
    if let Some(folder) = &request.job.out {
        let [x, y] = [&request.how.x, &request.how.y].map(Option::as_deref);
        boundary.export_against(
            x.unwrap_or(boundary.along),
            y.unwrap_or(boundary.parameter),
            folder,
        )?;
        if request.how.save_events {
            boundary
                .export_events(folder)
                .inspect_err(|_| note_mixed_files())?;
        }
    }
    if json {
        note("note", &boundary.ending_in_words());
        output::json(&boundary)?;
    } else {
        output::print(&boundary.summary(&request.how.show))?;
    }
    status(boundary.ending, boundary.ending_in_words())
}
