//! The mesh's error in each result, and the size below which a result counts as zero.

use super::history::MeshKind;
use super::{NEGLIGIBLE, Solution};
use crate::elements::mesh::state::State;
use crate::elements::recovery::Recovered;
use crate::elements::system::most_elements;
use crate::elements::width_rule::ErrorAcross;
use crate::model::declared::Probe;
use crate::numerics::adaptivity::SHARE_OF_CHANGE;
use crate::results::outputs::OutputEvaluator;
use crate::solver::Solver;
use crate::solver::accuracy::{self, reference_energy, round_off_in_reactions};
use crate::solver::load_path::Policy;

impl Solution {
    /// The mesh's error in each of them.
    pub(crate) fn reported_errors(&self) -> Vec<Option<f64>> {
        let of_stresses = self
            .further_results()
            .map(|extreme| extreme.error.filter(|error| error.is_finite()));
        self.errors().into_iter().chain(of_stresses).collect()
    }

    /// The relative error that any result has at least, if the mesh has been refined.
    pub(crate) fn least_error(&self) -> Option<f64> {
        Some(self.estimated_error()? + self.case.rod.values.stations().error_of_slivers())
    }

    /// The mesh's error in each of [`Self::results`], in that result's own units; `None` where it
    /// is not known. On a fixed mesh this solves again on a finer one.
    pub fn errors(&self) -> Vec<Option<f64>> {
        // The state is compared with itself on another mesh. The error is a share of the change:
        // the first for a smooth probe, and the second for an extreme.
        let (other, shares) = match &self.history.mesh {
            MeshKind::Refined { coarse, .. } => (Some(coarse.clone()), [SHARE_OF_CHANGE, 0.5]),
            MeshKind::Fixed => (self.on_halved_mesh(), [1.0 + SHARE_OF_CHANGE, 1.5]),
            MeshKind::Adapted => (None, [0.0; 2]),
        };
        let Some(other) = other else {
            return vec![None; self.results.len()];
        };
        let (rod, other_fields) = (&self.case.rod, Recovered::new(&other, self.case.length()));
        let other_outputs = OutputEvaluator::new(rod, &other_fields);
        let mut errors: Vec<f64> = self.with_outputs(|outputs| {
            let error = |probe: &'static Probe| {
                shares[usize::from(!probe.is_smooth())] * outputs.difference(probe, &other_outputs)
                    + outputs.round_off(probe).unwrap_or(0.0)
            };
            rod.theory()
                .results
                .iter()
                .map(|result| outputs.propagate(result, error))
                .collect()
        });
        let across = ErrorAcross::of(&self.system_on(&self.state), &self.state, 1.0).energy;
        let energies = self.results[errors.len()..]
            .iter()
            .zip(self.system_on(&other).energies(&other));
        errors.extend(
            energies
                .map(|(energy, other)| shares[0] * (energy - other).abs() + across)
                .collect::<Vec<_>>(),
        );
        let floors = self.floors();
        let reactions: Vec<usize> = (0..errors.len())
            .filter(|&index| self.case.model().is_reaction(index))
            .collect();
        if !reactions.is_empty() {
            // The last floor is that of an energy.
            let reference = floors[floors.len() - 1] / accuracy::SETTINGS.small_result;
            let share =
                round_off_in_reactions(&self.system_on(&self.state), &self.state, reference);
            reactions.into_iter().for_each(|index| {
                errors[index] += share * floors[index] / accuracy::SETTINGS.small_result
            });
        }
        let least =
            self.estimated_error().unwrap_or(0.0) + rod.values.stations().error_of_slivers();
        let known = |((error, value), floor): ((f64, &f64), f64)| {
            (error.is_finite() && value.is_finite())
                .then(|| error.max(least * value.abs()).max(NEGLIGIBLE * floor))
        };
        errors
            .into_iter()
            .zip(&self.results)
            .zip(floors)
            .map(known)
            .collect()
    }

    /// The mesh's error in [`Self::energy`].
    pub(crate) fn energy_error(&self) -> f64 {
        let Some(relative) = self.estimated_error() else {
            let of_energies = self
                .errors()
                .split_off(self.case.rod.theory().results.len());
            // The work of the loads is twice the energy that they store, and so is its error.
            return 3.0 * of_energies.into_iter().flatten().sum::<f64>();
        };
        // The last floor is that of an energy.
        let least = NEGLIGIBLE * self.floors().pop().unwrap_or(0.0);
        least.max(relative * self.stored_energy().max(self.energy.abs()))
    }

    fn on_halved_mesh(&self) -> Option<State> {
        let (rod, mesh) = (&self.case.rod, &self.state.mesh);
        if 2 * mesh.elements() > most_elements(rod, mesh.degree()) {
            return None;
        }
        let mut solver = Solver::unwatched(self.system_on(&self.state));
        let found = solver
            .transfer(
                &self.state,
                self.stability,
                mesh.split(2),
                Policy::StayOnBranch,
            )
            .ok()?;
        Some(solver.system.state(found.u))
    }

    /// For each result, the size below which it counts as zero. That is a small share of what it
    /// would be if the whole reference energy were spent on it.
    pub(crate) fn floors(&self) -> Vec<f64> {
        self.floors.get_or_init(|| self.find_floors()).clone()
    }

    fn find_floors(&self) -> Vec<f64> {
        let (rod, mut system) = (&self.case.rod, self.system_on(&self.state));
        let softest = if rod.can_move_rigidly() {
            self.eigenvalue_nearest_zero()
        } else {
            0.0
        };
        let energy = reference_energy(&mut system, &self.state, softest);
        let typical = system.energy_norm.typical_jets(energy, rod.width());
        let floors = self.with_outputs(|outputs| {
            rod.theory()
                .results
                .iter()
                .map(|result| {
                    outputs.propagate(result, |probe| {
                        accuracy::SETTINGS.small_result
                            * outputs.natural_size(probe, energy, &typical)
                    })
                })
                .collect::<Vec<_>>()
        });
        floors
            .into_iter()
            .chain(
                rod.theory()
                    .energies
                    .iter()
                    .map(|_| accuracy::SETTINGS.small_result * energy),
            )
            .collect()
    }

    /// The mesh's relative error in the tip values and energies; `None` on a fixed mesh. For the
    /// ansatz's error, which is usually far larger, see [`Case::converge`](crate::Case::converge).
    pub fn estimated_error(&self) -> Option<f64> {
        match self.history.mesh {
            MeshKind::Refined { error, .. } => Some(error),
            MeshKind::Fixed | MeshKind::Adapted => None,
        }
    }
}
