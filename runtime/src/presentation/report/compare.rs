//! One case or one trace in several models.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{known, result_cells, stability, table, twisting};
use crate::analyses::trace::result::Ending;
use crate::presentation::export::comparison::{Comparison, Deviation};
use crate::presentation::export::trace_comparison::TraceComparison;
use crate::results::solution::Solution;

/// What `rodsmith compare` prints.
impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

/// The object that `rodsmith compare --json` prints.
impl Serialize for Comparison {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn names(comparison: &Comparison) -> Vec<&'static str> {
    comparison
        .solutions()
        .iter()
        .map(|solution| solution.case().name())
        .collect()
}

fn object(comparison: &Comparison) -> Value {
    let names: Value = names(comparison).into();
    let deviations: Value = comparison
        .deviations()
        .into_iter()
        .map(|row| (row.name, json!(row.relative)))
        .collect();
    json!({ "models": names, "solutions": comparison.solutions(), "deviations": deviations })
}

fn text(comparison: &Comparison) -> String {
    let names = names(comparison);
    let mut rows = vec![
        [""].iter()
            .chain(&names)
            .map(ToString::to_string)
            .collect::<Vec<_>>(),
    ];
    let cells: Vec<Vec<String>> = comparison.solutions().iter().map(result_cells).collect();
    for row in comparison.deviations() {
        let cell = |index: usize| {
            let place = comparison.solutions()[index]
                .case()
                .result_index(&row.name)
                .ok();
            let value = place.map_or("undefined", |place| &cells[index][place]);
            with_deviation(value, &row, index)
        };
        rows.push(
            [row.name.clone()]
                .into_iter()
                .chain((0..names.len()).map(cell))
                .collect(),
        );
    }
    rows.push(
        [String::new()]
            .into_iter()
            .chain(comparison.solutions().iter().map(stability))
            .collect(),
    );
    let twisting: String = comparison
        .solutions()
        .iter()
        .map(|solution| twisting(solution.case()))
        .collect();
    format!(
        "Deviations are from `{}`.\n\n{}\n{twisting}",
        names[names.len() - 1],
        table(&rows)
    )
}

/// The `value` of the model with this `index`, and its deviation unless it is the reference.
fn with_deviation(value: &str, row: &Deviation, index: usize) -> String {
    match row.relative[index].filter(|_| index + 1 < row.values.len()) {
        Some(relative) => format!("{value} ({:+.2}%)", 100.0 * relative),
        None => value.to_owned(),
    }
}

impl TraceComparison {
    /// The table of peaks and events, with these `results` at the end of the traces.
    pub fn summary(&self, results: &[String]) -> String {
        let names: Vec<&str> = self.names().collect();
        let peaks = self
            .traces()
            .iter()
            .flat_map(|trace| &trace.peaks)
            .map(|peak| peak.error);
        let events = self
            .traces()
            .iter()
            .flat_map(|trace| &trace.events)
            .map(|event| event.error);
        // One error serves the whole table, so that no cell has a digit that is in doubt.
        let ends = self
            .traces()
            .iter()
            .filter_map(|trace| trace.points.last())
            .map(Solution::estimated_error);
        let error = peaks.chain(events).chain(ends).flatten().reduce(f64::max);
        let mut rows = vec![
            [""].iter()
                .chain(&names)
                .map(ToString::to_string)
                .collect::<Vec<_>>(),
        ];
        for row in self.deviations(results) {
            let cell = |index: usize| match row.values[index] {
                Some(value) => with_deviation(
                    &known(Some(value), error.map(|share| share * value.abs())),
                    &row,
                    index,
                ),
                None => "none".to_owned(),
            };
            rows.push(
                [row.name.clone()]
                    .into_iter()
                    .chain((0..names.len()).map(cell))
                    .collect(),
            );
        }
        let mut text = format!(
            "Deviations are from `{}`.\n\n{}\n",
            names[names.len() - 1],
            table(&rows)
        );
        for (name, trace) in names.iter().zip(self.traces()) {
            if trace.ending != Ending::Reached {
                text += &format!("`{name}`: {}\n", trace.ending_in_words());
            }
            text += &twisting(trace.points[0].case());
        }
        text
    }
}

/// What `rodsmith compare --to` prints.
impl fmt::Display for TraceComparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary(&self.shared_results()))
    }
}

/// The object that `rodsmith compare --to --json` prints.
impl Serialize for TraceComparison {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = self.deviations(&self.shared_results());
        let values: Value = rows
            .iter()
            .map(|row| (row.name.clone(), json!(row.values)))
            .collect();
        let deviations: Value = rows
            .into_iter()
            .map(|row| (row.name, json!(row.relative)))
            .collect();
        let models: Vec<&str> = self.names().collect();
        json!({ "models": models, "traces": self.traces(), "values": values, "deviations": deviations }).serialize(serializer)
    }
}
