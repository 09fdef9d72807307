//! The softest mode of an equilibrium.

use nalgebra::DMatrix;

use super::case::Case;
use super::readings::field;
use super::solution::Solution;
use crate::elements::problem::Problem;
use crate::elements::state::State;
use crate::elements::system::System;
use crate::error::Result;
use crate::numerics::eigen::{count_below, lowest_mode, nearest_zero};
use crate::numerics::spectrum::elastic_pairs;

/// The lowest eigenpair of the Hessian, with the maximised fields eliminated.
#[derive(Clone, Debug)]
pub struct LowestMode {
    pub(super) eigenvalue: f64,
    pub(super) case: Case,
    pub(crate) shape: State,
}

impl Solution {
    /// Roughly; zero if the Hessian is singular.
    pub(super) fn eigenvalue_nearest_zero(&self) -> f64 {
        let state = self.coarse_state();
        let mut system = self.system_on(state);
        count_below(&mut system, &state.unknowns, 0.0)
            .map_or(0.0, |_| nearest_zero(&mut system).value)
    }

    /// Computes the softest mode; `None` if the Hessian is singular.
    pub fn lowest_mode(&self) -> Option<LowestMode> {
        let mut system = self.system_on(&self.state);
        system.vibrate_about(&self.state.unknowns);
        let pair = if self.free_motions().is_empty() {
            lowest_mode(&mut system, &self.state.unknowns)?
        } else {
            system.set(&Problem {
                is_anchored: false,
                ..system.problem().clone()
            });
            elastic_pairs(&mut system, &self.state.unknowns, 1, None)?.pop()?
        };
        Some(LowestMode {
            eigenvalue: pair.value,
            case: self.case().clone(),
            shape: system.state(pair.mode),
        })
    }
}

impl LowestMode {
    /// Relative to the theory's inertia. For a plate that is ∫ w² dΩ, and the eigenvalue is the
    /// mass per area times the square of the lowest angular frequency. Negative if unstable.
    pub fn eigenvalue(&self) -> f64 {
        self.eigenvalue
    }

    /// A field of the mode at each of `x`, scaled so that the mode's inertia is one.
    ///
    /// # Errors
    ///
    /// As for [`Solution::field`].
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        field(&self.case, &self.shape, name, x)
    }

    /// The field that carries most of the mode's inertia.
    pub fn main_field(&self) -> &'static str {
        let ansatz = &self.case.rod.ansatz;
        let (from_given, to_given) = (ansatz.fit_all(&ansatz.given), ansatz.to_given());
        let mut system = System::new(&Problem::whole(&self.case.rod), self.shape.mesh.clone());
        let share = |field: usize| {
            let alone: DMatrix<f64> = from_given.column(field) * to_given.row(field);
            system.inertial_norm(&self.shape.mixed(&alone).unknowns)
        };
        let shares = (0..ansatz.names.len()).map(share).zip(&ansatz.names);
        shares
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or("", |(_, name)| name)
    }
}
