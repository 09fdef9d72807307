//! Descent on the energy, to the stable state that a viscous strip would creep to.
//!
//! Each step is one of implicit Euler: a minimum of the energy plus a tether to the last state,
//! found with the maximised fields still among the unknowns. Eliminating them first would leave a
//! valley as narrow as the strip is thin, and steps as short.

use super::eigen::lowest_mode;
use super::newton::{Failure, Newton, Solver, Tether};
use super::stability::{Found, Verdict};
use super::vectors::{minus, plus_scaled, scaled};
use crate::elements::system::Defect;

/// A fold may have to travel the whole length, a small part of a width at a time.
const LEAST_STEPS: usize = 400;
const STEPS_PER_WIDTH: f64 = 100.0;
/// The most and the least that the tether slackens by from one step to the next.
const EASING: std::ops::RangeInclusive<f64> = 1.05..=3.0;
/// Of the tether, relative to the fields' own stiffness.
const FIRST_WEIGHT: f64 = 0.1;
/// A lighter tether is lost in round-off, and a state that needs a heavier one cannot move.
const WEIGHTS: std::ops::Range<f64> = 1e-18..1e9;
/// Each push leaves one saddle, and a strip with many symmetries may meet several.
const MOST_PUSHES: usize = 12;
/// The push off a saddle, relative to the state.
const PUSH: f64 = 1e-2;
/// A strip whose mean displacement has grown by this many lengths is not coming back.
const RUNAWAY: f64 = 1e3;
/// Energies that differ by this share of the state's own are equal.
const ROUND_OFF: f64 = 1e-12;

/// Why a descent found no stable state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoMinimum {
    /// The energy keeps falling as the state grows.
    Unbounded,
    /// The state comes to rest, but some motion from there costs no energy.
    Loose,
    /// No step converged, for this cause.
    Stuck(Failure),
    /// The steps ran out while the strip was still creeping.
    Creeping,
}

/// Where the descent is.
struct Creep {
    q: Vec<f64>,
    /// Infinite until a step has brought the maximised fields to their maximum.
    energy: f64,
    weight: f64,
    /// What the weight is divided by after a step.
    easing: f64,
    /// The last step times its weight, if the strip creeps steadily, as behind a moving fold.
    drift: Option<Vec<f64>>,
    /// The length of the last step, and the same times its weight.
    moved: f64,
    force: f64,
    just_failed: bool,
}

impl Creep {
    fn start_at(q: Vec<f64>) -> Self {
        Self {
            q,
            energy: f64::INFINITY,
            weight: FIRST_WEIGHT,
            easing: *EASING.end(),
            drift: None,
            moved: f64::INFINITY,
            force: f64::INFINITY,
            just_failed: false,
        }
    }

    /// After a step that failed.
    fn tighten(&mut self) {
        self.weight *= self.easing.max(2.0);
        // A second failure in a row shows that the drift is no guide.
        if self.just_failed {
            self.drift = None;
        }
        self.just_failed = true;
        self.easing = *EASING.start();
    }

    fn advance(&mut self, q: Vec<f64>, energy: f64, moved: f64, iterations: usize) {
        let force = moved * self.weight;
        let is_steady = (0.5..2.0).contains(&(force / self.force));
        self.drift = is_steady.then(|| scaled(self.weight, &minus(&q, &self.q)));
        // A step that is shorter than the last, though its tether was slacker, leaves room to spare.
        let easing = match iterations {
            _ if moved < 0.7 * self.moved && iterations <= 4 => self.easing * 1.5,
            0..=3 => self.easing * 1.1,
            4 => self.easing,
            _ => self.easing.sqrt(),
        };
        self.easing = easing.clamp(*EASING.start(), *EASING.end());
        self.weight /= self.easing;
        self.just_failed = false;
        (self.q, self.energy) = (q, energy);
        (self.moved, self.force) = (moved, force);
    }
}

impl Solver {
    /// The amplitude at which `mode`, of unit inertial norm, is the `fraction` of the state `q`.
    pub(crate) fn amplitude(&self, q: &[f64], mode: &[f64], fraction: f64) -> f64 {
        let (width, length) = (self.system.rod().width(), self.system.rod().length());
        match self.local_scale(q) {
            0.0 => 0.1 * fraction * width * (width * length).sqrt(),
            scale => fraction * scale / self.system.metric.norm(mode),
        }
    }

    /// The root mean square of a displacement, in lengths of the strip.
    pub(crate) fn deflection(&mut self, q: &[f64]) -> f64 {
        let (width, length) = (self.system.rod().width(), self.system.rod().length());
        self.system.inertial_norm(q) / (length * (length * width).sqrt())
    }

    /// A stable equilibrium downhill from `start`. With a mesh target, it may be on another mesh.
    pub(crate) fn descend(&mut self, start: &[f64]) -> Result<Found, NoMinimum> {
        let mut creep = Creep::start_at(start.to_vec());
        let (mut pushes, mut singular) = (0, false);
        let runaway = RUNAWAY * self.deflection(start).max(1.0);
        for _ in 0..LEAST_STEPS + (STEPS_PER_WIDTH * self.system.rod().slenderness()) as usize {
            let moved_before = creep.moved;
            if let Err(failure) = self.creep(&mut creep) {
                creep.tighten();
                if !WEIGHTS.contains(&creep.weight) || matches!(failure, Failure::Halted(_)) {
                    return Err(if singular {
                        NoMinimum::Loose
                    } else {
                        NoMinimum::Stuck(failure)
                    });
                }
                continue;
            }
            if self.deflection(&creep.q) > runaway {
                return Err(NoMinimum::Unbounded);
            }
            if !WEIGHTS.contains(&creep.weight) {
                return Err(NoMinimum::Loose);
            }
            if self.keep_up(&mut creep.q, creep.drift.as_mut()) {
                creep.energy = f64::INFINITY;
                continue;
            }
            // Only a strip that is slowing down is near rest.
            let scale = self.local_scale(&creep.q);
            if creep.moved > 0.8 * moved_before && creep.moved > 1e-6 * scale {
                continue;
            }

            let mut free = creep.q.clone();
            let outcome = self.newton(&mut free, Newton::up_to(5));
            singular = matches!(outcome, Err(Failure::Hessian(Defect::Singular)));
            let Ok(end) = outcome else { continue };
            let distance = end.first_step + end.later_steps;
            if distance > 2.0 * creep.moved + PUSH * scale {
                continue;
            }
            let verdict = self.verdict(&free, end.unstable_modes, Verdict::STABLE);
            if verdict.unstable == 0 && self.is_no_higher(&free, &creep).is_some() {
                return Ok(Found { q: free, verdict });
            }
            // Symmetry can hold the descent on a saddle for ever.
            if verdict.unstable > 0 && distance <= 0.1 * PUSH * scale {
                pushes += 1;
                let pair = lowest_mode(&mut self.system, &free).filter(|_| pushes <= MOST_PUSHES);
                let mode = pair.ok_or(NoMinimum::Stuck(Failure::Unstable))?.mode;
                let side = self.system.metric.dot(&mode, &minus(&creep.q, &free));
                creep = Creep::start_at(plus_scaled(
                    &free,
                    self.amplitude(&free, &mode, PUSH).copysign(side),
                    &mode,
                ));
            }
        }
        Err(NoMinimum::Creeping)
    }

    /// One step of implicit Euler.
    fn creep(&mut self, creep: &mut Creep) -> Result<(), Failure> {
        /// A step need not be accurate, since only the end of the descent is kept.
        const LOOSE_TOLERANCE: f64 = 1e-5;
        let stride = creep
            .drift
            .as_ref()
            .map(|drift| scaled(1.0 / creep.weight, drift));
        let mut next = stride.as_ref().map_or_else(
            || creep.q.clone(),
            |stride| plus_scaled(&creep.q, 1.0, stride),
        );
        // As in continuation, this predicts the stresses that the secant extrapolates.
        let prediction = stride.map(|stride| scaled(std::f64::consts::SQRT_2, &stride));
        self.tether = Some(Tether {
            weight: creep.weight,
            anchor: creep.q.clone(),
        });
        let tolerance = std::mem::replace(&mut self.tolerance, LOOSE_TOLERANCE);
        let outcome = self.newton(
            &mut next,
            Newton {
                prediction: prediction.as_deref(),
                ..Newton::up_to(8)
            },
        );
        self.tolerance = tolerance;
        self.tether = None;
        let step = outcome?;
        let energy = self
            .is_no_higher(&next, creep)
            .filter(|_| step.unstable_modes == 0)
            .ok_or(Failure::Unstable)?;
        let moved = self.system.metric.distance(&creep.q, &next);
        creep.advance(next, energy, moved, step.iterations);
        Ok(())
    }

    /// The energy at `q`, unless it is above the creep's.
    fn is_no_higher(&mut self, q: &[f64], creep: &Creep) -> Option<f64> {
        let slack = ROUND_OFF * self.system.energy_scale(&creep.q);
        Some(self.system.energy(q)).filter(|&energy| energy <= creep.energy + slack)
    }
}
