//! The derivative of a result in a parameter.

use serde::{Deserialize, Serialize};

/// The derivative of one quantity in one parameter; see [`crate::Options::sensitivities`].
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sensitivity {
    /// The name of the quantity, such as `tip_slope` or `frequency`.
    pub of: String,
    /// The name of the parameter. Those that follow it change too.
    pub parameter: String,
    /// It is `None` if the quantity is undefined, or has no derivative there.
    pub value: Option<f64>,
    /// The absolute error of the value; `None` unless the mesh has been refined.
    pub error: Option<f64>,
    /// Why a quantity that is defined has no derivative, as a clause.
    pub(crate) obstacle: Option<String>,
}

/// A warning for each parameter and each cause of a missing derivative.
pub(crate) fn warnings(sensitivities: &[Sensitivity]) -> Vec<String> {
    let mut missing: Vec<&Sensitivity> = sensitivities
        .iter()
        .filter(|sensitivity| sensitivity.obstacle.is_some())
        .collect();
    missing.sort_by_key(|sensitivity| (&sensitivity.parameter, &sensitivity.obstacle));
    let warning = |group: &[&Sensitivity]| {
        let names = match group {
            [_, _, _, _, ..] => "the results".to_owned(),
            _ => Vec::from_iter(group.iter().map(|sensitivity| sensitivity.of.as_str())).join(", "),
        };
        format!(
            "there is no derivative of {names} in {}, for {}",
            group[0].parameter,
            group[0].obstacle.as_deref().unwrap_or_default()
        )
    };
    missing
        .chunk_by(|a, b| (&a.parameter, &a.obstacle) == (&b.parameter, &b.obstacle))
        .map(warning)
        .collect()
}
