//! Natural frequencies.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, known, missing_density, rig, stability, table, why_no_twisting};
use super::sensitivities;
use crate::analyses::modes::{Spectrum, Vibration};
use crate::results::sensitivity;
use crate::wording::Advice;

impl Spectrum {
    /// The warnings of the equilibrium, and more if twisting vibrations are left out or the mass is a mere default.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.solution.warnings();
        if !self.solution.case().can_twist() {
            warnings.push(format!(
                "twisting vibrations are left out: {}",
                why_no_twisting(self.solution.case())
            ));
        }
        warnings.extend(missing_density(self.solution.case(), "the frequencies are"));
        for (number, mode) in (1_usize..).zip(&self.modes) {
            warnings.extend(
                sensitivity::warnings(&mode.sensitivities)
                    .into_iter()
                    .map(|warning| format!("in mode {number}, {warning}")),
            );
        }
        warnings
    }
}

/// What `rodsmith modes` prints.
impl fmt::Display for Spectrum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

/// The object that `rodsmith modes --json` prints.
impl Serialize for Spectrum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn object(spectrum: &Spectrum) -> Value {
    let mode = |mode: &Vibration| {
        let mut object = json!({ "eigenvalue": mode.eigenvalue, "frequency": mode.frequency, "error": mode.error });
        sensitivities::add_keys(&mut object, &Vec::from_iter(&mode.sensitivities));
        object
    };
    let mut object = json!(spectrum.solution);
    object["modes"] = spectrum.modes.iter().map(mode).collect::<Value>();
    object
}

fn text<'a>(spectrum: &'a Spectrum) -> String {
    let solution = &spectrum.solution;
    let mut rows = vec![
        ["mode", "frequency", "eigenvalue", "mostly"]
            .map(str::to_owned)
            .to_vec(),
    ];
    for (number, mode) in (1_usize..).zip(&spectrum.modes) {
        let cell = |value: f64| known(Some(value), mode.error.map(|error| error * value.abs()));
        rows.push(vec![
            number.to_string(),
            mode.frequency.map_or_else(|| "unstable".to_owned(), cell),
            cell(mode.eigenvalue),
            mode.shape.main_field().to_owned(),
        ]);
    }
    let of_mode = |(number, mode): (usize, &'a Vibration)| {
        (
            format!("frequency {number}"),
            Vec::from_iter(&mode.sensitivities),
        )
    };
    let derivatives = sensitivities::text(&Vec::from_iter((1..).zip(&spectrum.modes).map(of_mode)));
    format!(
        "{}\n{}\n{derivatives}{}The state is {}. Frequencies are in cycles per time; raise {} to see the ansatz's error.\n",
        heading(solution.case()),
        table(&rows),
        rig(solution),
        stability(solution),
        Advice::Order
    )
}
