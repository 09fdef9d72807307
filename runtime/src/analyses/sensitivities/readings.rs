//! The quantities that are differentiated.

use crate::elements::recovery::Recovered;
use crate::elements::system::System;
use crate::model::declared::Probe;
use crate::results::outputs::OutputEvaluator;
use crate::results::solution::{Solution, stress_results};

/// A state on a straight line through an equilibrium.
#[derive(Clone, Copy)]
pub(super) struct OnLine<'a> {
    pub u: &'a [f64],
    /// From the equilibrium. A stiffness must have the stresses that this predicts, and not the far greater ones of `u`.
    pub change: &'a [f64],
}

pub(super) trait Readings {
    /// Each quantity in a `state` of the problem that the `system` is set to.
    fn read(&self, system: &mut System, state: OnLine<'_>) -> Option<Vec<f64>>;

    /// The size of each quantity, and whether it is smooth enough to choose a step by.
    fn sizes(&self) -> &[(f64, bool)];
}

/// The results of a case, its stresses if they are reported, and its energy.
pub(super) struct Results {
    pub names: Vec<String>,
    pub sizes: Vec<(f64, bool)>,
}

impl Results {
    pub(super) fn of(solution: &Solution) -> Self {
        let (case, floors) = (solution.case(), solution.floors());
        let (declared, of_energy) = (case.rod.theory().results, floors[floors.len() - 1]);
        let size = |(index, value): (usize, Option<f64>)| {
            let is_smooth = declared.get(index).map_or(index < floors.len(), |result| {
                result.probes.iter().all(Probe::is_smooth)
            });
            (
                value
                    .unwrap_or(0.0)
                    .abs()
                    .max(floors.get(index).copied().unwrap_or(0.0)),
                is_smooth && value.is_some(),
            )
        };
        let mut sizes: Vec<_> = solution
            .reported()
            .into_iter()
            .enumerate()
            .map(size)
            .collect();
        sizes.push((
            solution
                .stored_energy()
                .max(solution.energy().abs())
                .max(of_energy),
            true,
        ));
        let mut names = case.result_names();
        // A result of the user's own may have this name.
        names.push(
            if names.iter().any(|name| name == "energy") {
                "energy_"
            } else {
                "energy"
            }
            .to_owned(),
        );
        Self { names, sizes }
    }
}

impl Readings for Results {
    fn read(&self, system: &mut System, state: OnLine<'_>) -> Option<Vec<f64>> {
        let (rod, state) = (system.rod().clone(), system.state(state.u.to_vec()));
        let (parts, fields) = (
            system.energies(&state),
            Recovered::new(&state, rod.length()),
        );
        let outputs = OutputEvaluator::new(&rod, &fields);
        let mut values: Vec<f64> = rod
            .theory()
            .results
            .iter()
            .map(|result| outputs.output(result))
            .collect();
        values.extend(&parts[..rod.theory().energies.len()]);
        values.extend(stress_results(&rod.clone().into(), outputs));
        values.push(system.functional.combine(&parts));
        Some(values)
    }

    fn sizes(&self) -> &[(f64, bool)] {
        &self.sizes
    }
}
