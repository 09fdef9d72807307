//! Descent on the energy, to the stable state that a strip in a thick fluid would creep to.
//!
//! Each step is one of implicit Euler: a minimum of the energy plus a tether to the last state,
//! found with the maximised fields still among the unknowns. Eliminating them first would leave a
//! valley as narrow as the strip is thin, and steps as short.

use super::eigen::lowest_mode;
use super::newton::{Newton, Solver};
use super::plus_scaled;

const MOST_STEPS: usize = 1500;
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
        let mut q = start.to_vec();
        let mut weight = 4.0 * lowest_mode(&mut self.system, &q)?.0.abs();
        // Energies compare only once the maximised fields are at their maximum.
        let mut energy = f64::INFINITY;
        let runaway = 1e8 * self.system.energy_scale(start).sqrt();

        for _ in 0..MOST_STEPS {
            let slack = 1e-12 * self.system.energy_scale(&q);
            let mut next = q.clone();
            let tethered = self.newton(&mut next, Newton { tether: Some((weight, &q)), ..Newton::up_to(10) });
            let lower = tethered.as_ref().filter(|step| step.unstable_modes == 0).map(|_| self.system.energy(&next));
            let (Some(step), Some(lower)) = (tethered, lower.filter(|&lower| lower <= energy + slack)) else {
                weight *= 4.0;
                continue;
            };
            let moved = self.system.metric.distance(&q, &next);
            (q, energy) = (next, lower);
            weight /= if step.iterations <= 4 { 5.0 } else { 1.5 };
            if runaway > 0.0 && self.system.metric.norm(&q) > runaway {
                return None;
            }

            let mut free = q.clone();
            let Some(end) = self.newton(&mut free, Newton::up_to(5)) else { continue };
            let distance = end.first_step + end.later_steps;
            if end.unstable_modes == 0
                && distance <= 2.0 * moved + PUSH * self.local_scale(&q)
                && self.system.energy(&free) <= energy + slack
            {
                return Some(free);
            }
            // Symmetry can hold the descent on a saddle for ever.
            if end.unstable_modes > 0 && distance <= 0.1 * PUSH * self.local_scale(&q) {
                let (value, mode) = lowest_mode(&mut self.system, &free)?;
                let side = self.system.metric.dot(&mode, &plus_scaled(&q, -1.0, &free));
                q = plus_scaled(&free, self.amplitude(&free, &mode, PUSH).copysign(side), &mode);
                (energy, weight) = (f64::INFINITY, 2.0 * value.abs());
            }
        }
        None
    }
}
