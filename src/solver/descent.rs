//! Descent on the energy, to the stable state that a viscous strip would creep to.
//!
//! Each step is one of implicit Euler: a minimum of the energy plus a tether to the last state,
//! found with the maximised fields still among the unknowns. Eliminating them first would leave a
//! valley as narrow as the strip is thin, and steps as short.

use super::eigen::lowest_mode;
use super::newton::{Newton, Solver};
use super::plus_scaled;

const LEAST_STEPS: usize = 300;
const STEPS_PER_ELEMENT: usize = 20;
/// Of the tether, relative to the fields' own stiffness.
const FIRST_WEIGHT: f64 = 0.1;
const WEIGHTS: std::ops::Range<f64> = 1e-18..1e9;
const MOST_PUSHES: usize = 12;
/// The push off a saddle, relative to the state.
const PUSH: f64 = 1e-2;

impl Solver {
    /// The amplitude at which `mode`, of unit inertial norm, is the `fraction` of the state `q`.
    pub(super) fn amplitude(&self, q: &[f64], mode: &[f64], fraction: f64) -> f64 {
        let case = self.system.case();
        match self.local_scale(q) {
            0.0 => 0.1 * fraction * case.width() * (case.width() * case.length()).sqrt(),
            scale => fraction * scale / self.system.metric.norm(mode),
        }
    }

    /// A stable equilibrium downhill from `start`.
    pub(super) fn descend(&mut self, start: &[f64]) -> Option<Vec<f64>> {
        let (mut q, mut weight) = (start.to_vec(), FIRST_WEIGHT);
        // Energies compare only once the maximised fields are at their maximum.
        let (mut energy, mut moved) = (f64::INFINITY, f64::INFINITY);
        let (mut just_failed, mut pushes) = (false, 0);
        let runaway = 1e8 * self.system.energy_scale(start).sqrt();

        // A fold may have to travel the whole length, a fraction of a width at a time.
        for _ in 0..LEAST_STEPS + STEPS_PER_ELEMENT * self.system.mesh().elements() {
            let slack = 1e-12 * self.system.energy_scale(&q);
            let mut next = q.clone();
            let tethered = self.newton(
                &mut next,
                Newton {
                    tether: Some((weight, &q)),
                    ..Newton::up_to(8)
                },
            );
            let lower = tethered
                .filter(|step| step.unstable_modes == 0)
                .map(|_| self.system.energy(&next));
            let (Some(step), Some(lower)) =
                (tethered, lower.filter(|&lower| lower <= energy + slack))
            else {
                (weight, just_failed) = (3.0 * weight, true);
                WEIGHTS.contains(&weight).then_some(())?;
                continue;
            };
            let moved_before =
                std::mem::replace(&mut moved, self.system.metric.distance(&q, &next));
            (q, energy) = (next, lower);
            if !std::mem::take(&mut just_failed) {
                weight /= if step.iterations <= 4 { 3.0 } else { 1.3 };
            }
            if !WEIGHTS.contains(&weight)
                || (runaway > 0.0 && self.system.metric.norm(&q) > runaway)
            {
                return None;
            }
            // Only a strip that is slowing down is near rest.
            if moved > moved_before && moved > 1e-6 * self.local_scale(&q) {
                continue;
            }

            let mut free = q.clone();
            let Some(end) = self.newton(&mut free, Newton::up_to(5)) else {
                continue;
            };
            let distance = end.first_step + end.later_steps;
            let near = distance <= 2.0 * moved + PUSH * self.local_scale(&q);
            if end.unstable_modes == 0 && near && self.system.energy(&free) <= energy + slack {
                return Some(free);
            }
            // Symmetry can hold the descent on a saddle for ever.
            if end.unstable_modes > 0 && distance <= 0.1 * PUSH * self.local_scale(&q) {
                pushes += 1;
                let (_, mode) =
                    lowest_mode(&mut self.system, &free).filter(|_| pushes <= MOST_PUSHES)?;
                let side = self.system.metric.dot(&mode, &plus_scaled(&q, -1.0, &free));
                q = plus_scaled(
                    &free,
                    self.amplitude(&free, &mode, PUSH).copysign(side),
                    &mode,
                );
                (energy, weight) = (f64::INFINITY, FIRST_WEIGHT);
            }
        }
        None
    }
}
