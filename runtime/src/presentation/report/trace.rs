//! A trace as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{
    distinct_warnings, heading, known, result_cells, stability, table, twisting, verdict,
};
use super::sensitivities;
use crate::analyses::trace::result::{Ending, Event, EventKind, Peak, Trace, energy_resolution};
use crate::numerics::stability::Stability;
use crate::results::sensitivity::Sensitivity;

/// So many results fit beside the events on a line.
const RESULTS_SHOWN: usize = 3;

impl Trace {
    /// A table of the start, the events and the end, with the given results at each.
    pub fn summary(&self, results: &[String]) -> String {
        let Some(case) = self.points.first().map(|first| first.case()) else {
            return String::new();
        };
        let peaks: String = self
            .peaks
            .iter()
            .map(|peak| peak_line(self, peak))
            .collect();
        format!(
            "{}\n{}\n{}{peaks}{}{}In {} points {}.\n",
            heading(case),
            event_table(self, results),
            sensitivity_table(self, results),
            snap_lines(self),
            twisting(case),
            self.points.len(),
            ending(self)
        )
    }

    /// The warnings of its points, each once, and one for each event that is only roughly known.
    pub fn warnings(&self) -> Vec<String> {
        const ROUGH: f64 = 1e-3;
        let mut warnings = distinct_warnings(&self.points);
        for event in &self.events {
            let Some(error) = event.error.filter(|&error| error > ROUGH) else {
                continue;
            };
            let advice = if event.kind == EventKind::BIFURCATION_POINT {
                "If a smaller tolerance does not help, two branches pass close by there without meeting, \
                 as where a symmetry is slightly broken"
            } else {
                "Try a smaller tolerance"
            };
            warnings.push(format!(
                "the {} at {} = {} is only roughly known. {advice}",
                event.kind.in_words(),
                self.parameter,
                known(Some(event.value), Some(error * event.value.abs())),
            ));
        }
        warnings
    }

    /// Why and where it stopped, as a clause.
    pub fn ending_in_words(&self) -> String {
        if self.points.is_empty() {
            self.ending.name().to_owned()
        } else {
            ending(self)
        }
    }
}

/// What `rodsmith trace` prints.
impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = self.changing_results();
        shown.truncate(RESULTS_SHOWN);
        f.write_str(&self.summary(&shown))
    }
}

/// The object that `rodsmith trace --json` prints.
impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn of_point<'a>(trace: &'a Trace, point: usize, quantity: &str) -> Vec<&'a Sensitivity> {
    sensitivities::of(trace.points[point].sensitivities(), quantity)
}

/// The derivatives of each event's value, of each peak, and of the `results` at each target.
fn sensitivity_table(trace: &Trace, results: &[String]) -> String {
    let mut rows = Vec::new();
    for event in &trace.events {
        rows.push((
            format!("{} at the {}", trace.parameter, event.kind.in_words()),
            of_point(trace, event.point, trace.parameter),
        ));
    }
    for peak in &trace.peaks {
        rows.push((
            format!("the peak of {}", peak.result),
            of_point(trace, peak.point, peak.result),
        ));
    }
    for &point in &trace.arrivals {
        let place = format!("{} = {}", trace.parameter, parameter_cell(trace, point));
        rows.extend(
            results
                .iter()
                .map(|name| (format!("{name} at {place}"), of_point(trace, point, name))),
        );
    }
    sensitivities::text(&rows)
}

fn peak_line(trace: &Trace, peak: &Peak) -> String {
    let value = known(
        Some(peak.value),
        peak.error.map(|error| error * peak.value.abs()),
    );
    // A peak is flat, so its place is known to about half the digits of its value.
    let at = trace.values()[peak.point];
    let place = known(Some(at), peak.error.map(|error| error.sqrt() * at.abs()));
    let there = &trace.points[peak.point];
    let caveat = if there.is_stable() {
        String::new()
    } else {
        format!(
            " The state there is {}, so a real strip does not reach it.",
            stability(there)
        )
    };
    format!(
        "The peak of {} is {value}, at {} = {place}.{caveat}\n",
        peak.result, trace.parameter
    )
}

/// The energy that each snap releases, and that a closed cycle loses.
fn snap_lines(trace: &Trace) -> String {
    let (mut lines, mut errors) = (String::new(), 0.0);
    for event in &trace.events {
        let Some(released) = event.released else {
            continue;
        };
        let error =
            energy_resolution([event.point, event.point + 1].map(|index| &trace.points[index]));
        errors += error;
        lines += &format!(
            "The snap at {} = {} releases the energy {}.\n",
            trace.parameter,
            parameter_cell(trace, event.point),
            known(Some(released), Some(error))
        );
    }
    if let Some(lost) = trace.energy_lost().filter(|_| !lines.is_empty()) {
        lines += &format!(
            "The energy lost in a cycle is {}.\n",
            known(Some(lost), Some(errors))
        );
    }
    lines
}

fn ending(trace: &Trace) -> String {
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
        Ending::Events => format!("the branch reached event {count} at {last}"),
        Ending::Peaks => format!(
            "the branch passed peak {}, and stopped at {last}",
            trace.peaks.len()
        ),
        Ending::Interrupted => format!("the trace was interrupted at {last}"),
        Ending::Stalled => format!("the branch could not be followed beyond {last}"),
    }
}

fn object(trace: &Trace) -> Value {
    let point = |(point, value)| {
        let mut object = json!(point);
        object["value"] = json!(value);
        object
    };
    let event = |event: &Event| {
        let mut object = json!({
            "kind": event.kind.name(),
            "value": event.value,
            "error": event.error,
            "modes": event.modes,
            "point": event.point,
            "switched": event.switched,
        });
        if let Some(released) = event.released {
            object["released"] = json!(released);
        }
        sensitivities::add_keys(&mut object, &of_point(trace, event.point, trace.parameter));
        object
    };
    let peak = |peak: &Peak| {
        let stable = trace.points[peak.point].is_stable();
        let mut object = json!({ "result": peak.result, "value": peak.value, "error": peak.error, "point": peak.point, "stable": stable });
        sensitivities::add_keys(&mut object, &of_point(trace, peak.point, peak.result));
        object
    };
    json!({
        "parameter": trace.parameter,
        "ending": trace.ending.name(),
        "arrivals": trace.arrivals,
        "energy_lost": trace.energy_lost(),
        "events": trace.events.iter().map(event).collect::<Value>(),
        "peaks": trace.peaks.iter().map(peak).collect::<Value>(),
        "points": trace.points.iter().zip(trace.values()).map(point).collect::<Value>(),
    })
}

/// The parameter at one point. The start, the targets and the bounds are exact.
fn parameter_cell(trace: &Trace, index: usize) -> String {
    let (value, point) = (trace.values()[index], &trace.points[index]);
    let is_end = index == 0
        || trace.arrivals.contains(&index)
        || (index + 1 == trace.points.len()
            && matches!(trace.ending, Ending::Reached | Ending::LeftInterval));
    let error = if is_end {
        Some(0.0)
    } else {
        point.estimated_error().map(|error| error * value.abs())
    };
    known(Some(value), error)
}

/// The start, the events, the targets and the end, each with the stability that follows it.
fn event_table(trace: &Trace, names: &[String]) -> String {
    let case = trace.points[0].case();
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
                .filter_map(|name| Some(cells[case.result_index(name).ok()?].clone())),
        );
        let of_point = trace.points[after.min(last)].stability;
        let Stability { unstable, neutral } = trace
            .after_last_event
            .filter(|_| after > last)
            .unwrap_or(of_point);
        row.push(verdict(unstable, neutral));
        row
    };
    let header = ["", trace.parameter, "relative error"]
        .into_iter()
        .chain(names.iter().map(String::as_str))
        .chain(["from here on"]);
    let mut rows = vec![(0, row("start".to_owned(), 0, None, 0))];
    for event in &trace.events {
        let kind = event.kind.in_words();
        let modes = if event.modes > 1 {
            format!(" of {} modes", event.modes)
        } else {
            String::new()
        };
        let switched = if event.switched { ", switched" } else { "" };
        let what = format!("{kind}{modes}{switched}");
        let (index, after) = (event.point, event.point + 1);
        rows.push((index, row(what, index, event.error, after)));
        if event.kind == EventKind::Snap {
            rows.push((after, row("  lands".to_owned(), after, None, after)));
        }
    }
    for &index in trace.arrivals.iter().filter(|&&index| index != last) {
        rows.push((index, row("target".to_owned(), index, None, index)));
    }
    if trace.ending != Ending::Events {
        rows.push((last, row("end".to_owned(), last, None, last)));
    }
    rows.sort_by_key(|(index, _)| *index);
    let body = rows.into_iter().map(|(_, row)| row);
    table(
        &[header.map(str::to_owned).collect()]
            .into_iter()
            .chain(body)
            .collect::<Vec<_>>(),
    )
}
