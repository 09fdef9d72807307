//! Sensitivities as a table and as JSON.

use serde_json::{Value, json};

use super::cells::{known, table};
use crate::results::sensitivity::Sensitivity;

/// Those of one quantity, with one for each parameter.
pub(super) fn of<'a>(sensitivities: &'a [Sensitivity], quantity: &str) -> Vec<&'a Sensitivity> {
    sensitivities
        .iter()
        .filter(|sensitivity| sensitivity.of == quantity)
        .collect()
}

/// A table with a column for each parameter, from `rows` that each have a label. It is empty if there are none.
pub(super) fn text(rows: &[(String, Vec<&Sensitivity>)]) -> String {
    let rows = Vec::from_iter(rows.iter().filter(|(_, row)| !row.is_empty()));
    let Some((_, first)) = rows.first() else {
        return String::new();
    };
    let header = ["derivative of".to_owned()].into_iter().chain(
        first
            .iter()
            .map(|sensitivity| format!("in {}", sensitivity.parameter)),
    );
    let cell = |sensitivity: &&Sensitivity| match sensitivity.obstacle {
        Some(_) => "none".to_owned(),
        None => known(sensitivity.value, sensitivity.error),
    };
    let body = rows.iter().map(|(label, row)| {
        [label.clone()]
            .into_iter()
            .chain(row.iter().map(cell))
            .collect()
    });
    table(&Vec::from_iter([header.collect()].into_iter().chain(body))) + "\n"
}

/// The same with a row for each quantity.
pub(super) fn of_each(sensitivities: &[Sensitivity]) -> String {
    let first = sensitivities
        .iter()
        .take_while(|sensitivity| sensitivity.parameter == sensitivities[0].parameter);
    text(&Vec::from_iter(first.map(|sensitivity| {
        (sensitivity.of.clone(), of(sensitivities, &sensitivity.of))
    })))
}

/// Adds the keys `sensitivities` and `sensitivity_errors` to the `object` of an event, a peak or a mode, by parameter.
pub(super) fn add_keys(object: &mut Value, sensitivities: &[&Sensitivity]) {
    for sensitivity in sensitivities {
        object["sensitivities"][&sensitivity.parameter] = json!(sensitivity.value);
        object["sensitivity_errors"][&sensitivity.parameter] = json!(sensitivity.error);
    }
}
