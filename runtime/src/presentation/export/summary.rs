//! A solution's numbers, under the same names in JSON and in CSV.

use std::io::{self, Write};
use std::ops::ControlFlow;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::tables::{csv_number, csv_row, csv_text};
use crate::analyses::sweep::{Row, Sweep};
use crate::error::Error;
use crate::model::catalogue::Model;
use crate::results::sensitivity::Sensitivity;
use crate::results::solution::Solution;
use crate::setup::case::Case;

type Getter = fn(&Solution) -> Value;

/// The columns that follow the model's own results.
static COLUMNS: [(&str, Getter); 13] = [
    ("energy", |solution| solution.energy().into()),
    ("stable", |solution| solution.is_stable().into()),
    ("unstable_modes", |solution| {
        solution.unstable_modes().into()
    }),
    ("twisting_examined", |solution| {
        solution.case().can_twist().into()
    }),
    ("snapped", |solution| {
        solution.jumps().iter().any(|jump| jump.snapped).into()
    }),
    ("estimated_error", |solution| {
        solution.estimated_error().into()
    }),
    ("iterations", |solution| solution.iterations().into()),
    ("elements", |solution| solution.elements().into()),
    ("seconds", |solution| solution.seconds().into()),
    ("neutral_modes", |solution| solution.neutral_modes().into()),
    ("order", |solution| solution.case().order().into()),
    ("version", |_| env!("CARGO_PKG_VERSION").into()),
    ("model_hash", |solution| {
        solution.case().model().hash().into()
    }),
];

/// Those of the columns that a model has. If one of its own results has the same name as a column,
/// the result wins.
fn columns(model: &Model) -> impl Iterator<Item = &'static (&'static str, Getter)> + use<> {
    let model = *model;
    COLUMNS.iter().filter(move |(key, _)| !model.has_name(key))
}

fn with_columns(results: Vec<String>, model: &Model) -> Vec<String> {
    results
        .into_iter()
        .chain(columns(model).map(|(key, _)| (*key).to_owned()))
        .collect()
}

pub(super) fn keys(case: &Case) -> Vec<String> {
    with_columns(case.result_names(), case.model())
}

fn values(solution: &Solution) -> impl Iterator<Item = Value> {
    let leading = columns(solution.case().model()).map(|(_, get)| get(solution));
    solution
        .reported()
        .into_iter()
        .map(Value::from)
        .chain(leading)
}

pub(super) fn cells(solution: &Solution) -> impl Iterator<Item = String> {
    values(solution).map(|value| match value {
        Value::Null => String::new(),
        Value::String(text) => text,
        _ if value.is_f64() => csv_number(value.as_f64().unwrap_or(f64::NAN)),
        _ => value.to_string(),
    })
}

/// The object that `rodsmith solve --json` prints, without the lowest eigenvalue.
impl Serialize for Solution {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let model = self.case().model();
        let mut object = Map::from_iter([
            ("model".to_owned(), json!(self.case().name())),
            (
                "parameters".to_owned(),
                Value::from_iter([self.case().parameters(), self.case().angles()].concat()),
            ),
        ]);
        object.extend(keys(self.case()).into_iter().zip(values(self)));
        if let Some(greatest) = self.stress().filter(|_| !model.has_name("stress")) {
            object.insert("stress".to_owned(), json!(greatest));
        }
        for Sensitivity {
            of,
            parameter,
            value,
            error,
            ..
        } in self.sensitivities()
        {
            for (key, number) in [("sensitivities", value), ("sensitivity_errors", error)]
                .into_iter()
                .filter(|(key, _)| !model.has_name(key))
            {
                object.entry(key).or_insert(Value::Null)[parameter][of] = json!(number);
            }
        }
        object.insert("warnings".to_owned(), self.warnings().into());
        object.serialize(serializer)
    }
}

impl Row {
    /// `ok`; `invalid` for parameters outside their range; or `failed` if no solution was found.
    pub fn status(&self) -> &'static str {
        match self.outcome {
            Ok(_) => "ok",
            Err(Error::NoSolution(_)) => "failed",
            Err(_) => "invalid",
        }
    }
}

impl Sweep {
    /// Runs the sweep and streams it as CSV, showing each row to `watch` too. Each row is one
    /// write, so an interrupted run leaves whole rows.
    ///
    /// # Errors
    ///
    /// The first error of `out`, which also stops the sweep.
    pub fn write_csv(&self, out: &mut dyn Write, watch: &mut dyn FnMut(&Row)) -> io::Result<()> {
        let (parameters, keys) = (
            self.names().into_iter().map(str::to_owned),
            with_columns(self.result_names(), self.model()),
        );
        let mut write =
            |cells: Vec<String>| out.write_all(&csv_row(&cells)).and_then(|()| out.flush());
        write(
            parameters
                .chain(["status".to_owned()])
                .chain(keys.clone())
                .chain(["message".to_owned()])
                .collect(),
        )?;
        let stopped = self.run(|row| {
            watch(&row);
            let (results, message) = match &row.outcome {
                Ok(solution) => (cells(solution).collect(), solution.warnings().join("; ")),
                Err(error) => (vec![String::new(); keys.len()], error.to_string()),
            };
            let parameters = row.parameters.iter().copied().map(csv_number);
            let written = write(
                parameters
                    .chain([row.status().to_owned()])
                    .chain(results)
                    .chain([csv_text(&message)])
                    .collect(),
            );
            written.map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        stopped.break_value().map_or(Ok(()), Err)
    }
}
