//! `trace`.

use rodsmith::{Case, Ending, Error, Options};

use super::arguments::{Derivatives, TraceArguments, TraceRequest};
use super::output::{self, Failure, Outcome, note};
use super::progress;

/// The case, the options and the targets that a request asks for. It varies the given `parameters`.
pub(super) fn prepare(
    request: &TraceRequest,
    parameters: &[&str],
) -> Result<(Case, Options, Vec<f64>), Failure> {
    let (case, options) = request.job.prepare()?;
    let (options, targets) = for_tracing(&case, options, &request.how, &request.to, parameters)?;
    Ok((case, options, targets))
}

/// The options and the targets for a trace of this `case` to the values in the list `to`.
pub(super) fn for_tracing(
    case: &Case,
    mut options: Options,
    request: &TraceArguments,
    to: &str,
    parameters: &[&str],
) -> Result<(Options, Vec<f64>), Failure> {
    if let Some(branch_point) = request.switch {
        options = options.switch_at(branch_point);
    }
    if let Some(count) = request.events {
        options = options.events(count);
    }
    if let Some(count) = request.peaks {
        options = options.peaks(count);
    }
    if request.snap {
        options = options.snap();
    }
    if let Some(text) = &request.within {
        let Some((low, high)) = text.split_once(':') else {
            return Err(
                Error::Input(format!("--within: `{text}` is not of the form LOW:HIGH")).into(),
            );
        };
        let bound = |text| case.settings().evaluate("--within", text);
        options = options.within(bound(low)?, bound(high)?);
    }
    let targets = items(to).map(|text| case.settings().evaluate("--to", text));
    let targets = targets.collect::<Result<Vec<f64>, Error>>()?;
    let solved = case.with_options(&options)?;
    request
        .show
        .iter()
        .try_for_each(|name| solved.result_index(name).map(drop))?;
    for axis in request.x.iter().chain(&request.y) {
        if !parameters.iter().any(|name| {
            case.settings()
                .spelling(name)
                .is_ok_and(|spelt| spelt == axis)
        }) {
            solved.result_index(axis)?;
        }
    }
    progress::catch_interrupts()?;
    Ok((options, targets))
}

pub(super) fn trace(request: &TraceRequest, derivatives: &Derivatives, json: bool) -> Outcome {
    let (case, options, targets) = prepare(request, &[&request.name])?;
    let options = options.sensitivities(&derivatives.sensitivities);
    let trace = case.trace_through(&request.name, &targets, &options)?;
    output::warn_of(&trace);
    if request.how.switch.is_some() && !trace.events.iter().any(|event| event.switched) {
        note(
            "warning",
            "there was no such bifurcation point to switch at",
        );
    }
    let shown = if request.how.show.is_empty() {
        trace.changing_results()
    } else {
        request.how.show.clone()
    };
    if let Some(folder) = &request.job.out {
        let (x, drawn) = axes(&request.how, trace.parameter, &shown);
        trace.export_against(x, &drawn, folder)?;
        if request.how.save_events {
            trace
                .export_events(folder)
                .inspect_err(|_| note_mixed_files())?;
        }
    }
    let ending = trace.ending_in_words();
    if json {
        note("note", &ending);
        output::json(&trace)?;
    } else if request.how.show.is_empty() {
        output::print(&trace.to_string())?;
    } else {
        output::print(&trace.summary(&shown))?;
    }
    if trace.ending == Ending::Events && request.how.events.is_none() {
        note("note", "give --events to go further");
    }
    if trace.ending == Ending::LeftInterval {
        note(
            "note",
            "give wider bounds with --within LOW:HIGH to go further",
        );
    }
    status(trace.ending, ending)
}

/// The events are an export of their own, which can fail after the curve's files have been replaced.
pub(super) fn note_mixed_files() {
    note(
        "note",
        "the files of the curve are new, so any folders of events beside them belong to an earlier run",
    );
}

/// What to plot on the horizontal axis, and what on the vertical ones.
pub(super) fn axes<'a>(
    request: &'a TraceArguments,
    parameter: &'a str,
    shown: &[String],
) -> (&'a str, Vec<String>) {
    let x = request.x.as_deref().unwrap_or(parameter);
    match &request.y {
        Some(name) => (x, vec![name.clone()]),
        None if x != parameter => (x, vec![parameter.to_owned()]),
        None => (x, shown.to_vec()),
    }
}

/// A curve that was lost or interrupted is a failure, though its points have been printed.
pub(super) fn status(ending: Ending, in_words: String) -> Outcome {
    match ending {
        Ending::Stalled => Err(Failure::Check(in_words)),
        Ending::Interrupted => Err(Error::Interrupted.into()),
        _ => Ok(()),
    }
}

/// The items of a list. A comma inside brackets, as in `min(a, b)`, separates none.
fn items(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    list.split(move |letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    })
}
