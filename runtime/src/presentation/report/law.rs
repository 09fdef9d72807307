//! The section's law, as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, known, table};
use crate::analyses::law::result::{Law, UnloadedState};
use crate::wording::Advice;

/// The law has no mesh, so it is good to every digit that is printed.
fn cells<const N: usize>(values: [f64; N]) -> Vec<String> {
    values.map(|value| known(Some(value), Some(0.0))).to_vec()
}

fn titled(title: &str, header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let header = header.iter().map(|&name| name.to_owned()).collect();
    let rows: Vec<Vec<String>> = [header].into_iter().chain(rows).collect();
    if rows.len() == 1 {
        return format!("{title}: none.\n\n");
    }
    format!("{title}:\n{}\n", table(&rows))
}

fn state(state: &UnloadedState) -> Vec<String> {
    let verdict = match (state.stable, state.stable_in_bending) {
        (true, _) => "stable",
        (false, true) => "unstable: it twists",
        (false, false) => "unstable",
    };
    [
        cells([state.chi, state.energy, state.torque]),
        vec![verdict.to_owned()],
    ]
    .concat()
}

/// What `rodsmith law` prints.
impl fmt::Display for Law {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", heading(&self.case))?;
        if !self.is_whole_curve {
            let rows = self.points.iter().map(|point| {
                cells([
                    point.chi,
                    point.tau,
                    point.energy,
                    point.moment,
                    point.torque,
                ])
            });
            f.write_str(&titled(
                "The uniform state",
                &["chi", "tau", "energy", "moment", "torque"],
                rows,
            ))?;
        }
        let peaks = self.peaks.iter().map(|peak| cells([peak.moment, peak.chi]));
        let propagation = self
            .propagation
            .iter()
            .map(|line| cells([line.moment, line.chi, line.chi_outside]));
        f.write_str(&titled("Peaks, at zero twist", &["moment", "chi"], peaks))?;
        f.write_str(&titled(
            "Propagation moments",
            &["moment", "chi in the fold", "chi outside"],
            propagation,
        ))?;
        f.write_str(&titled(
            "States that need no moment",
            &["chi", "energy", "torque", ""],
            self.states.iter().map(state),
        ))?;
        writeln!(
            f,
            "These are exact for the ansatz, far from the ends. Raise {} to see the ansatz's own error.",
            Advice::Order
        )
    }
}

/// The object that `rodsmith law --json` prints.
impl Serialize for Law {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let object = json!({
            "model": self.case.name(),
            "parameters": Value::from_iter([self.case.parameters(), self.case.angles()].concat()),
            "order": self.case.order(),
            "points": self.points,
            "peaks": self.peaks,
            "propagation": self.propagation,
            "states": self.states,
            "warnings": self.warnings,
        });
        object.serialize(serializer)
    }
}
