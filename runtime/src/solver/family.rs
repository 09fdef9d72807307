//! A family of problems: a parameter's value gives the problem, and differences give the sensitivity to it.

use super::Solver;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};
use crate::numerics::equations::Family;

/// The share by which the increment of a finite difference may stretch an element.
const MOST_STRETCH: f64 = 2e-6;

/// The problem at each value of a parameter, where there is one.
#[derive(Clone, Copy)]
pub(crate) struct Problems<'a>(pub &'a dyn Fn(f64) -> Option<Problem>);

impl Family<Solver> for Problems<'_> {
    fn set(&self, solver: &mut Solver, parameter: f64) -> bool {
        let problem = self.0(parameter);
        problem.map(|problem| solver.system.set(&problem)).is_some()
    }

    /// A forward difference gives ∂R/∂λ, and the rate at which the constraints move.
    fn sensitivity(
        &self,
        solver: &mut Solver,
        [u, correction]: [&[f64]; 2],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let system = &mut solver.system;
        let next = self.0(parameter + increment)?;
        let is_same_strip = system.has_strip_of(&next);
        let residual = if is_same_strip {
            system.residual_at_stations(u)
        } else {
            system.residual.clone()
        };
        let lengths = system.element_lengths();
        let gaps: Vec<f64> = system.gaps(u).collect();
        system.set_keeping_norm(&next);
        // Where two stations meet, the mesh cannot follow, and the branch has a corner anyway.
        if !system.has_stations() {
            return Some(system.zero());
        }
        let pairs = system.element_lengths().into_iter().zip(lengths);
        let stretch = pairs
            .map(|(new, old)| (new / old - 1.0).abs())
            .fold(0.0, f64::max);
        if stretch > 0.0 {
            let increment = increment * f64::min(1.0, MOST_STRETCH / stretch);
            return self.sensitivity_of_moving_nodes(
                system,
                &plus_scaled(u, 1.0, correction),
                parameter,
                increment,
            );
        }
        let mut change = if is_same_strip {
            minus(&residual, &system.residual_at_stations(u))
        } else {
            system.assemble_residual(u);
            minus(&residual, &system.residual)
        };
        let new_gaps: Vec<f64> = system.gaps(u).collect();
        system.solve(&mut change, &minus(&new_gaps, &gaps));
        Some(scaled(1.0 / increment, &change))
    }

    fn large_amplitude(&self, solver: &mut Solver, mode: &[f64]) -> f64 {
        solver.amplitude(&solver.system.zero(), mode, 1.0)
    }
}

impl Problems<'_> {
    /// The sensitivity to a parameter that moves the nodes.
    ///
    /// An element's forces are large and nearly cancel, and a change of its length upsets that balance.
    /// So `u` must be the corrected state, its nodal values must move with the nodes, and the
    /// difference must be of second order: f′ ≈ (4f(δ) − f(2δ) − 3f(0))/2δ.
    fn sensitivity_of_moving_nodes(
        &self,
        system: &mut System,
        u: &[f64],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        system.set_keeping_norm(&self.0(parameter)?);
        let (mesh, length) = (system.mesh().clone(), system.rod().length());
        let mut at = |steps: f64| {
            system.set_keeping_norm(&self.0(parameter + steps * increment)?);
            let convected = system.convected_change(u, &mesh, length);
            let moved = plus_scaled(u, 1.0, &convected);
            system.assemble_residual(&moved);
            Some([
                scaled(-1.0, &system.residual),
                system.gaps(&moved).collect(),
                convected,
            ])
        };
        let [here, near, far] = [at(0.0)?, at(1.0)?, at(2.0)?];
        let [mut rate, motions, convected] = [0, 1, 2].map(|part| {
            let [near, far] = [&near, &far].map(|sample| minus(&sample[part], &here[part]));
            plus_scaled(&scaled(2.0 / increment, &near), -0.5 / increment, &far)
        });
        system.solve(&mut rate, &motions);
        accumulate(&mut rate, 1.0, &convected);
        Some(rate)
    }
}
