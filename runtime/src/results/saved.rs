//! A solution to start from. It holds its own modes, so it serves whatever has become of its model.

use std::collections::BTreeMap;

use super::solution::Solution;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::section::legendre_expansion::{as_linear, fitted};
use crate::error::{Error, Result};
use crate::model::ansatz::Shape;
use crate::model::catalogue::Model;
use crate::model::rod::Rod;

/// A solution's state and parameters, to keep in a file and to start from.
#[derive(Clone, Debug)]
pub struct SavedSolution {
    pub(crate) model: String,
    /// The version of rodsmith and the model's hash; an early file has neither.
    pub(crate) origin: [Option<String>; 2],
    pub(crate) parameters: BTreeMap<String, f64>,
    pub(crate) unknowns: Vec<String>,
    /// Each of the user's fields, and its mode.
    pub(crate) fields: Vec<(String, Shape)>,
    pub(crate) state: State,
}

/// What stands between an unknown and the number of its panel.
const ON_PANEL: &str = " on panel ";

/// The name of each series of a rod's modes.
fn unknowns_of(rod: &Rod) -> Vec<String> {
    let names = || rod.theory().unknowns.iter().map(|unknown| unknown.name);
    if !rod.has_panels() {
        return names().map(str::to_owned).collect();
    }
    let on_panel = |number: usize| names().map(move |name| format!("{name}{ON_PANEL}{number}"));
    (1..=rod.panel_count()).flat_map(on_panel).collect()
}

impl From<&Solution> for SavedSolution {
    fn from(solution: &Solution) -> Self {
        let case = solution.case();
        let (state, ansatz) = as_linear(&case.rod, &solution.state);
        Self {
            model: case.name().to_owned(),
            origin: [env!("CARGO_PKG_VERSION"), case.model().hash()]
                .map(|text| Some(text.to_owned())),
            parameters: case
                .parameters()
                .into_iter()
                .map(|(name, value)| (name.to_owned(), value))
                .collect(),
            unknowns: unknowns_of(&case.rod),
            fields: ansatz
                .names
                .iter()
                .map(|&name| name.to_owned())
                .zip(ansatz.given.clone())
                .collect(),
            state: if case.rod.is_nonlinear() {
                state
            } else {
                state.mixed(&ansatz.to_given())
            },
        }
    }
}

impl SavedSolution {
    /// The name of the model that was solved.
    pub fn model(&self) -> &str {
        &self.model
    }

    /// The [hash](Model::hash) that the model had, if the file says.
    pub fn model_hash(&self) -> Option<&str> {
        self.origin[1].as_deref()
    }

    /// The value that a parameter had.
    pub fn parameter(&self, name: &str) -> Option<f64> {
        self.parameters.get(name).copied()
    }

    pub(crate) fn check_unknowns(&self, model: &Model) -> Result<()> {
        let first_panel = format!("{ON_PANEL}1");
        let of_theory: Vec<&str> = self
            .unknowns
            .iter()
            .map(|name| name.strip_suffix(&first_panel).unwrap_or(name))
            .filter(|name| !name.contains(ON_PANEL))
            .collect();
        if of_theory == model.unknowns() {
            return Ok(());
        }
        Err(Error::Input(format!(
            "the saved solution is of the model `{}`, with the unknowns {}; it cannot start `{}`, whose theory has {}",
            self.model,
            of_theory.join(", "),
            model.name(),
            model.unknowns().join(", ")
        )))
    }

    /// `rod`, with the saved value of each parameter that both have.
    pub(crate) fn rod_like(&self, rod: &Rod) -> Result<Rod> {
        if self.unknowns != unknowns_of(rod) {
            return Err(Error::Input(
                "the saved solution and this case do not have the same number of panels, so the one cannot start the other".to_owned(),
            ));
        }
        // The shapes of panels are not saved, so the present ones stay.
        let kept = rod
            .settings
            .as_ref()
            .map_or_else(Vec::new, |settings| settings.set_by_panels());
        let named = rod
            .values
            .named()
            .take(rod.theory().parameters.len())
            .enumerate();
        let values = named.map(|(index, (name, value))| {
            self.parameter(name)
                .filter(|_| !kept.contains(&index))
                .unwrap_or(value)
        });
        rod.with_parameters(values.collect())
            .map_err(|cause| Error::Input(format!("in the saved solution, {cause}")))
    }

    /// The saved surface in the fields of `rod`, on `mesh`.
    pub(crate) fn project(&self, rod: &Rod, mesh: &Mesh) -> Vec<f64> {
        let shapes: Vec<Shape> = self.fields.iter().map(|(_, shape)| shape.clone()).collect();
        fitted(rod, &self.state, &shapes, mesh)
    }
}
