//! A motion as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::cells::{heading, known, missing_density, table, twisting};
use crate::analyses::simulate::result::{Motion, Occurrence, TimeHistory};
use crate::analyses::trace::result::Ending;
use crate::number::Number;

impl Motion {
    /// What a reader should be told: where the strip leaves the theory's range, and for how long the tolerance is met.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.warnings.clone();
        warnings.extend(missing_density(&self.case, "the motion is"));
        match self.accuracy.good_until {
            None => warnings.push("the error of this motion is not known, for no second run came to an end".to_owned()),
            Some(time) if time < self.end() => warnings.push(format!(
                "the tolerance is met only up to t = {:.3}. Beyond that, shorter steps and finer meshes hardly lower the error, as in a chaotic motion or after a shock. Viscosity may help",
                Number(time)
            )),
            Some(_) => {}
        }
        warnings
    }

    /// Why and when it ended, as a clause.
    pub fn ending_in_words(&self) -> String {
        let verb = match self.ending {
            Ending::Stalled => "could not be followed to the next frame after",
            Ending::Interrupted => "was interrupted, and has its frames up to",
            _ => "reached",
        };
        format!("the motion {verb} t = {:.7}", Number(self.end()))
    }

    fn end(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// The histories that change by more than their error. The single energies and the parameters are left out.
    pub fn changing_results(&self) -> Vec<String> {
        let changes = |history: &&TimeHistory| {
            let is_parameter =
                self.case.value(&history.name).is_some() && history.first_zero.is_none();
            let range = history
                .extremes
                .map_or(0.0, |[least, greatest]| greatest.value - least.value);
            range > 0.0 && !is_parameter && !history.name.starts_with("energy")
        };
        self.histories
            .iter()
            .filter(changes)
            .map(|history| history.name.clone())
            .collect()
    }

    fn at_end(&self, name: &str) -> String {
        self.history(name).map_or_else(|_| String::new(), last_cell)
    }
}

fn last_cell(history: &TimeHistory) -> String {
    known(
        history
            .values
            .last()
            .copied()
            .filter(|value| value.is_finite()),
        history.error,
    )
}

fn time_cell(occurrence: &Occurrence) -> String {
    known(
        Some(occurrence.t),
        occurrence
            .t_error
            .map(|error| error.max(1e-4 * occurrence.t)),
    )
}

/// What `rodsmith simulate` prints.
impl fmt::Display for Motion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = vec![
            ["", "least", "at t", "greatest", "at t", "at the end"]
                .map(str::to_owned)
                .to_vec(),
        ];
        for history in &self.histories {
            let Some(extremes) = history
                .extremes
                .filter(|[least, greatest]| least.value != 0.0 || greatest.value != 0.0)
            else {
                continue;
            };
            let cells = extremes.iter().flat_map(|extreme| {
                [
                    known(Some(extreme.value), extreme.error),
                    time_cell(extreme),
                ]
            });
            rows.push(
                [history.name.clone()]
                    .into_iter()
                    .chain(cells)
                    .chain([last_cell(history)])
                    .collect(),
            );
        }
        write!(f, "{}\n{}\n", heading(&self.case), table(&rows))?;
        for history in &self.histories {
            if let Some(zero) = &history.first_zero {
                writeln!(
                    f,
                    "The released {} first passes zero at t = {}.",
                    history.name,
                    time_cell(zero)
                )?;
            }
        }
        let accuracy = &self.accuracy;
        writeln!(
            f,
            "By the end the energy {} has been supplied, and {} dissipated. The balance holds to {:.1e} of the motion's energy.",
            self.at_end("energy_supplied"),
            self.at_end("energy_dissipated"),
            accuracy.energy_error
        )?;
        let error = accuracy.estimated_error.map_or_else(
            || "an unknown error".to_owned(),
            |error| format!("relative error {error:.1e}"),
        );
        writeln!(
            f,
            "{}In {} steps {}: up to {} elements, {error}, {} iterations.",
            twisting(&self.case),
            accuracy.steps,
            self.ending_in_words(),
            accuracy.elements,
            accuracy.iterations
        )
    }
}

/// The object that `rodsmith simulate --json` prints.
impl Serialize for Motion {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let by_name = |value: &dyn Fn(&TimeHistory) -> Option<Value>| -> Map<String, Value> {
            self.histories
                .iter()
                .filter_map(|history| Some((history.name.clone(), value(history)?)))
                .collect()
        };
        let point = |(frame, time): (usize, &f64)| {
            let mut point = by_name(&|history| Some(json!(history.values[frame])));
            point.entry("t").or_insert(json!(time));
            point
        };
        let mut object = json!(self.accuracy);
        object["model"] = json!(self.case.name());
        object["parameters"] =
            Value::from_iter([self.case.parameters(), self.case.angles()].concat());
        object["ending"] = json!(self.ending.name());
        object["warnings"] = json!(self.warnings());
        object["times"] = json!(self.times);
        object["points"] = self.times.iter().enumerate().map(point).collect();
        object["errors"] = by_name(&|history| Some(json!(history.error))).into();
        object["extremes"] = by_name(&|history| {
            history
                .extremes
                .map(|[least, greatest]| json!({ "least": least, "greatest": greatest }))
        })
        .into();
        object["first_zeros"] =
            by_name(&|history| history.first_zero.map(|zero| json!(zero))).into();
        object.serialize(serializer)
    }
}
