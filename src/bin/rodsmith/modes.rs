//! `modes`.

use rodsmith::Vibration;
use serde_json::{Value, json};

use crate::arguments::Job;
use crate::output::{self, Outcome, heading, known, rig, stability, table};

pub(crate) fn modes(job: &Job, count: usize, json: bool) -> Outcome {
    let (case, options) = job.prepare()?;
    let spectrum = case.modes(count, &options)?;
    let solution = &spectrum.solution;
    output::warn([solution]);
    if !solution.case().can_twist() {
        output::note(
            "warning",
            "the modes across the width cannot twist, so no twisting vibration is among these: add --order N --odd",
        );
    }
    if let Some(folder) = &job.out {
        spectrum.export(folder)?;
    }
    if json {
        let mode = |mode: &Vibration| json!({ "eigenvalue": mode.eigenvalue, "frequency": mode.frequency, "error": mode.error });
        let mut object = json!(solution);
        object["modes"] = spectrum.modes.iter().map(mode).collect::<Value>();
        return output::json(&object);
    }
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
    output::print(&format!(
        "{}\n{}\n{}The state is {}. Frequencies are in cycles per time; raise --order to see the ansatz's error.\n",
        heading(solution.case()),
        table(&rows),
        rig(solution),
        stability(solution)
    ))
}
