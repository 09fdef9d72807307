//! Natural frequencies.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, known, missing_density, rig, stability, table, why_no_twisting};
use crate::analyses::modes::{Spectrum, Vibration};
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
    let mode = |mode: &Vibration| json!({ "eigenvalue": mode.eigenvalue, "frequency": mode.frequency, "error": mode.error });
    let mut object = json!(spectrum.solution);
    object["modes"] = spectrum.modes.iter().map(mode).collect::<Value>();
    object
}

fn text(spectrum: &Spectrum) -> String {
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
    format!(
        "{}\n{}\n{}The state is {}. Frequencies are in cycles per time; raise {} to see the ansatz's error.\n",
        heading(solution.case()),
        table(&rows),
        rig(solution),
        stability(solution),
        Advice::Order
    )
}
