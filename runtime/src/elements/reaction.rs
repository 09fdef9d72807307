//! The reaction that is conjugate to a parameter p: the derivative of the equilibrium's energy.
//!
//! The energy Π is stationary, so the state may be held still while the parameter changes:
//!
//! ```text
//! dΠ/dp = ∂Π/∂p + Σ (force of a constraint) · (rate at which that constraint moves).
//! ```
//!
//! That is why a reaction is as accurate as the energy, and far more so than a stress at the support.

use super::mesh::state::State;
use super::problem::Problem;
use super::system::System;
use crate::model::rod::Rod;

/// The first increment of the central difference, as a share of the parameter or of one. Richardson
/// extrapolation leaves an error of its fourth power.
const STEP: f64 = 1e-3;
/// A step is short enough if halving it changes the derivative by this share of its terms.
const SETTLED: f64 = 1e-5;
/// Each try makes the increment a hundred times smaller, which a parameter in small units needs.
const MOST_TRIES: usize = 12;

/// The reactions of one state.
pub(crate) struct Reactions {
    rod: Rod,
    unknowns: Vec<f64>,
    system: System,
    /// The force of each constraint.
    forces: Vec<f64>,
}

impl Reactions {
    pub(crate) fn new(rod: &Rod, state: &State) -> Self {
        let mut system = System::new(&Problem::whole(rod), state.mesh.clone());
        system.assemble_residual(&state.unknowns);
        Self {
            rod: rod.clone(),
            unknowns: state.unknowns.clone(),
            forces: system.constraint_forces(),
            system,
        }
    }

    pub(crate) fn of(&mut self, parameter: usize) -> f64 {
        reaction(
            &self.rod,
            &self.unknowns,
            &mut self.system,
            &self.forces,
            parameter,
        )
    }
}

/// The reaction to a `parameter`, where the constraints of the `system` exert these `forces`. It leaves that at another problem.
pub(crate) fn reaction(
    rod: &Rod,
    unknowns: &[f64],
    system: &mut System,
    forces: &[f64],
    parameter: usize,
) -> f64 {
    let value = rod.p()[parameter];
    let is_driver = rod.theory().drivers.contains(&parameter);
    let mut terms = |shift: f64| -> Vec<f64> {
        let values = rod.values.changed(|p| p[parameter] += shift);
        let problem = Problem {
            rod: rod.with_values(values),
            ..system.problem().clone()
        };
        system.set_keeping_norm(&problem);
        let state = &system.state(unknowns.to_vec());
        let mut parts = if system.rod().has_same_strip(rod) {
            system.functional.work_at_stations(state)
        } else {
            system.energies(state)
        };
        parts
            .iter_mut()
            .zip(rod.theory().signs())
            .for_each(|(part, sign)| *part *= sign);
        parts.extend(
            forces
                .iter()
                .zip(system.gaps(&state.unknowns))
                .map(|(force, gap)| force * gap),
        );
        parts
    };
    let mut derivative = |step: f64| {
        let rates = terms(step)
            .into_iter()
            .zip(terms(-step))
            .map(|(after, before)| (after - before) / (2.0 * step));
        rates.fold([0.0; 2], |[sum, size], rate| {
            [sum + rate, size + rate.abs()]
        })
    };
    // A prescribed value may be tiny beside the shape that it is added to.
    let mut step = STEP
        * if is_driver || value == 0.0 {
            value.abs().max(1.0)
        } else {
            value.abs()
        };
    let mut best = f64::NAN;
    for _ in 0..MOST_TRIES {
        let ([long, _], [short, size]) = (derivative(step), derivative(0.5 * step));
        best = short + (short - long) / 3.0;
        if (short - long).abs() <= SETTLED * size || step < STEP * STEP * value.abs() {
            break;
        }
        step /= 100.0;
    }
    best
}

/// The typical size of the reaction in a state that stores `energy`.
pub(crate) fn natural_size(rod: &Rod, state: &State, parameter: usize, energy: f64) -> f64 {
    let value = rod.p()[parameter].abs();
    if value != 0.0 && !rod.theory().drivers.contains(&parameter) {
        return energy / value;
    }
    let deflects =
        |field: &usize| rod.theory().unknowns[rod.ansatz.basis[*field].unknown()].deflects;
    let nodes = (0..=state.mesh.elements()).map(|node| state.node(node));
    let values = nodes.flat_map(|node| {
        (0..rod.fields())
            .filter(deflects)
            .map(|field| node[2 * field].abs())
    });
    // Once the strip deflects by its width, an angle is of order one, and a displacement is of the order
    // of the width. Until then both are smaller in proportion.
    let share = match values.fold(0.0, f64::max) {
        0.0 => 1.0,
        deflection => f64::min(1.0, deflection / rod.width()),
    };
    energy / value.max(share * rod.width().max(1.0))
}
