//! `trace`.

use rodsmith::{Ending, Event, EventKind, Peak, Trace};
use serde_json::{Value, json};

use crate::arguments::TraceRequest;
use crate::output::{
    self, Failure, Outcome, heading, known, note, result_cells, stability, table, twisting,
};
use crate::progress;

/// So many results fit beside the events on a line.
const RESULTS_SHOWN: usize = 3;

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
    output::warn(&trace.points);
    if request.switch.is_some() && !trace.events.iter().any(|event| event.switched) {
        note("warning", "there was no such branch point to switch at");
    }
    let mut shown = if request.show.is_empty() {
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
    let ending = ending(&trace, request.events.is_some());
    if json {
        note("note", &ending);
        output::json(&object(&trace))?;
    } else {
        let case = trace.points[0].case();
        if request.show.is_empty() {
            shown.truncate(RESULTS_SHOWN);
        }
        let peaks: String = trace
            .peaks
            .iter()
            .map(|peak| peak_line(&trace, peak))
            .collect();
        output::print(&format!(
            "{}\n{}\n{peaks}{}In {} points {ending}.\n",
            heading(case),
            landmarks(&trace, &shown),
            twisting(case),
            trace.points.len()
        ))?;
    }
    match trace.ending {
        Ending::Stalled => Err(Failure::Check(ending)),
        Ending::Interrupted => Err(rodsmith::Error::Interrupted.into()),
        _ => Ok(()),
    }
}

fn peak_line(trace: &Trace, peak: &Peak) -> String {
    let value = known(
        Some(peak.value),
        peak.error.map(|error| error * peak.value.abs()),
    );
    // A peak is flat, so its place is known to about half the digits of its value.
    let at = trace.values()[peak.point];
    let place = known(Some(at), peak.error.map(|error| error.sqrt() * at.abs()));
    format!(
        "The peak of {} is {value}, at {} = {place}.\n",
        peak.result, trace.parameter
    )
}

fn ending(trace: &Trace, events_were_given: bool) -> String {
    let last = format!(
        "{} = {}",
        trace.parameter,
        parameter_cell(trace, trace.points.len() - 1)
    );
    let count = trace.events.len();
    match trace.ending {
        Ending::Reached => format!("the branch reached {last}"),
        Ending::LeftInterval => format!("the branch turned back, and left the interval at {last}"),
        Ending::Closed => format!("the branch closed on itself at {last}"),
        Ending::Unbounded => format!("the state keeps growing at nearly constant {last}"),
        Ending::Events if events_were_given => {
            format!("the branch reached event {count} at {last}")
        }
        Ending::Events => {
            format!("the branch reached event {count} at {last}; give --events to go further")
        }
        Ending::Interrupted => format!("the trace was interrupted at {last}"),
        _ => format!("the branch could not be followed beyond {last}"),
    }
}

fn object(trace: &Trace) -> Value {
    let point = |(point, value)| {
        let mut object = json!(point);
        object["value"] = json!(value);
        object
    };
    let event = |event: &Event| {
        json!({
            "kind": event.kind.name(),
            "value": event.value,
            "error": event.error,
            "modes": event.modes,
            "point": event.point,
            "switched": event.switched,
        })
    };
    json!({
        "parameter": trace.parameter,
        "ending": trace.ending.name(),
        "events": trace.events.iter().map(event).collect::<Value>(),
        "peaks": trace.peaks.iter().map(|peak| json!({ "result": peak.result, "value": peak.value, "error": peak.error, "point": peak.point })).collect::<Value>(),
        "points": trace.points.iter().zip(trace.values()).map(point).collect::<Value>(),
    })
}

/// The parameter at one point. The ends of the interval are exact.
fn parameter_cell(trace: &Trace, index: usize) -> String {
    let (value, point) = (trace.values()[index], &trace.points[index]);
    let is_end = index == 0
        || (index + 1 == trace.points.len()
            && matches!(trace.ending, Ending::Reached | Ending::LeftInterval));
    let error = if is_end {
        Some(0.0)
    } else {
        point.estimated_error().map(|error| error * value.abs())
    };
    known(Some(value), error)
}

/// The start, the critical points and the end, each with the stability that follows it.
fn landmarks(trace: &Trace, names: &[String]) -> String {
    let model = trace.points[0].case().model();
    let last = trace.points.len() - 1;
    let row = |what: String, index: usize, error: Option<f64>, after: usize| {
        let mut row = vec![
            what,
            parameter_cell(trace, index),
            error
                .map(|error| format!("{error:.0e}"))
                .unwrap_or_default(),
        ];
        let cells = result_cells(&trace.points[index]);
        row.extend(
            names
                .iter()
                .filter_map(|name| Some(cells[model.result_index(name).ok()?].clone())),
        );
        row.push(stability(&trace.points[after.min(last)]));
        row
    };
    let header = ["", trace.parameter, "error"]
        .into_iter()
        .chain(names.iter().map(String::as_str))
        .chain(["from here on"]);
    let mut rows = vec![
        header.map(str::to_owned).collect(),
        row("start".to_owned(), 0, None, 0),
    ];
    for event in &trace.events {
        let kind = if event.kind == EventKind::Branch {
            "branch point"
        } else {
            event.kind.name()
        };
        let modes = if event.modes > 1 {
            format!(" of {} modes", event.modes)
        } else {
            String::new()
        };
        let switched = if event.switched { ", switched" } else { "" };
        rows.push(row(
            format!("{kind}{modes}{switched}"),
            event.point,
            event.error,
            event.point + 1,
        ));
    }
    if trace.ending != Ending::Events {
        rows.push(row("end".to_owned(), last, None, last));
    }
    table(&rows)
}
