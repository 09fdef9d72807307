//! The mode of an equilibrium that has the lowest eigenvalue.

use super::fields::field;
use super::solution::Solution;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::error::Result;
use crate::setup::case::Case;
use crate::solver::Solver;

/// The lowest eigenpair of the tangent stiffness, with the maximised fields eliminated.
#[derive(Clone, Debug)]
pub struct LowestMode {
    pub(crate) eigenvalue: f64,
    pub(crate) case: Case,
    pub(crate) shape: State,
}

impl Solution {
    /// Computes the mode with the lowest eigenvalue; `None` if the eigensolver fails.
    pub fn lowest_mode(&self) -> Option<LowestMode> {
        let problem = Problem {
            is_anchored: false,
            ..Problem::whole(&self.case().rod)
        };
        let mut solver = Solver::unwatched(System::new(&problem, self.state.mesh.clone()));
        solver.system.vibrate_about(&self.state.unknowns);
        let expected = self
            .is_stable()
            .then(|| self.eigenvalue_nearest_zero().abs());
        let pair = solver
            .lowest_modes(
                &self.state.unknowns,
                1,
                expected.filter(|value| value.is_normal()),
            )?
            .pop()?;
        Some(LowestMode {
            eigenvalue: pair.value,
            case: self.case().clone(),
            shape: solver.system.state(pair.mode),
        })
    }
}

impl LowestMode {
    /// The eigenvalue, which is negative if the state is unstable. It is relative to the theory's
    /// `inertia`. For a plate that is ∫ w² dΩ, and the eigenvalue is then the mass per area times
    /// the square of the angular frequency.
    pub fn eigenvalue(&self) -> f64 {
        self.eigenvalue
    }

    /// A field of the mode at each of `x`, scaled so that the mode's inertia is one.
    ///
    /// # Errors
    ///
    /// As for [`Solution::field`].
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        field(&self.case, &self.shape, (name, 0), x)
    }

    /// The field that carries most of the mode's inertia.
    pub fn main_field(&self) -> &'static str {
        let ansatz = &self.case.rod.ansatz;
        let (from_given, to_given) = (ansatz.fit_all(&ansatz.given), ansatz.to_given());
        let mut system = System::new(&Problem::whole(&self.case.rod), self.shape.mesh.clone());
        let masses = system.field_masses();
        let share = |field: usize| {
            // The many fields of panels are the solver's own, so their values at the nodes tell.
            if self.case.rod.has_panels() {
                let nodes = 0..=self.shape.mesh.elements();
                return masses[field]
                    * nodes
                        .map(|node| self.shape.node(node)[2 * field].powi(2))
                        .sum::<f64>();
            }
            let alone = self.shape.mixed(&to_given.rows(field, 1).into());
            system.mass_norm(&alone.mixed(&from_given.columns(field, 1).into()).unknowns)
        };
        let shares = (0..ansatz.names.len()).map(share).zip(&ansatz.names);
        shares
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or("", |(_, name)| name)
    }
}
