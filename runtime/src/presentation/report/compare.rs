//! One case in several models.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{result_cells, stability, table, twisting};
use crate::model::catalogue::Model;
use crate::presentation::export::comparison::Comparison;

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

fn models(comparison: &Comparison) -> Vec<&Model> {
    comparison
        .solutions()
        .iter()
        .map(|solution| solution.case().model())
        .collect()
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
    let models = models(comparison);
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
            let place = models[index]
                .result_names()
                .iter()
                .position(|name| *name == row.name);
            let value = place.map_or("undefined", |place| &cells[index][place]);
            match row.relative[index].filter(|_| index + 1 < names.len()) {
                Some(relative) => format!("{value} ({:+.2}%)", 100.0 * relative),
                None => value.to_owned(),
            }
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
