//! `trace`.

use rodsmith::{Ending, EventKind, Number, Trace};
use serde_json::{Value, json};

use crate::arguments::Job;
use crate::output::{self, Failure, Outcome, note, number, stability, table, twisting};

pub(crate) fn trace(name: &str, to: &str, switch: Option<usize>, job: &Job, json: bool) -> Outcome {
    let (case, mut options) = job.prepare()?;
    if let Some(branch_point) = switch {
        options = options.switch_at(branch_point);
    }
    let trace = case.trace(name, Number::parse("--to", to)?, &options)?;
    output::warn(&trace.points);
    if switch.is_some() && !trace.events.iter().any(|event| event.switched) {
        note("warning", "there was no such branch point to switch at");
    }
    if let Some(folder) = &job.out {
        trace.export(folder)?;
    }
    let last = format!("{name} = {}", number(trace.values().last().copied()));
    let (key, ending) = match trace.ending {
        Ending::Reached => ("reached", format!("the branch reached {last}")),
        Ending::LeftInterval => (
            "left_interval",
            format!("the branch turned back, and left the interval at {last}"),
        ),
        Ending::Closed => ("closed", format!("the branch closed on itself at {last}")),
        Ending::Unbounded => (
            "unbounded",
            format!("the state keeps growing at nearly constant {last}"),
        ),
        _ => (
            "stalled",
            format!("the branch could not be followed beyond {last}"),
        ),
    };
    if json {
        note("note", &ending);
        output::json(&object(&trace, key))?;
    } else {
        output::print(&format!(
            "{}\n{}\n{}In {} points {ending}.\n",
            crate::solve::heading(&case),
            landmarks(&trace),
            twisting(case.model()),
            trace.points.len()
        ))?;
    }
    if key == "stalled" {
        Err(Failure::Check(ending))
    } else {
        Ok(())
    }
}

fn object(trace: &Trace, ending: &str) -> Value {
    let point = |(point, value)| {
        let mut object = json!(point);
        object["value"] = json!(value);
        object
    };
    let events = trace.events.iter().map(|event| {
        json!({ "kind": event.kind.name(), "value": event.value, "modes": event.modes, "point": event.point, "switched": event.switched })
    });
    let points: Value = trace.points.iter().zip(trace.values()).map(point).collect();
    json!({ "parameter": trace.parameter, "ending": ending, "events": events.collect::<Value>(), "points": points })
}

/// The start, the critical points and the end, each with the stability that follows it.
fn landmarks(trace: &Trace) -> String {
    let names = trace.points[0].case().model().result_names();
    let (values, last) = (trace.values(), trace.points.len() - 1);
    let row = |what: String, index: usize, after: usize| {
        let results = trace.points[index]
            .results()
            .into_iter()
            .take(2)
            .map(number);
        [what, number(Some(values[index]))]
            .into_iter()
            .chain(results)
            .chain([stability(&trace.points[after.min(last)])])
            .collect()
    };
    let header = ["", trace.parameter]
        .into_iter()
        .chain(names.iter().take(2).map(String::as_str))
        .chain(["from here on"]);
    let mut rows = vec![
        header.map(str::to_owned).collect(),
        row("start".to_owned(), 0, 0),
    ];
    rows.extend(trace.events.iter().map(|event| {
        let kind = if event.kind == EventKind::Fold {
            "fold"
        } else {
            "branch point"
        };
        let modes = if event.modes > 1 {
            format!(" of {} modes", event.modes)
        } else {
            String::new()
        };
        row(
            format!(
                "{kind}{modes}{}",
                if event.switched { ", switched" } else { "" }
            ),
            event.point,
            event.point + 1,
        )
    }));
    rows.push(row("end".to_owned(), last, last));
    table(&rows)
}
