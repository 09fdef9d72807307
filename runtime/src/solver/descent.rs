//! Descent on the energy, to the stable state that a strip in a viscous fluid would creep to.
//!
//! The motion S du/dτ = −R(u) is integrated by implicit Euler, where S is the fields' own
//! stiffness. So each step solves
//!
//! ```text
//! R(u) + S (u − uₙ)/Δτ = 0,
//! ```
//!
//! which is the strip held by a spring to its last state. As the strip comes to rest Δτ grows, and
//! the steps turn into Newton's. This is pseudo-transient continuation; see Kelley and Keyes,
//! *Convergence analysis of pseudo-transient continuation* (1998).
//!
//! The maximised fields stay among the unknowns. Eliminating them would leave a valley as narrow as
//! the strip is thin, and steps as short.

use super::Solver;
use crate::elements::problem::Spring;
use crate::math::vectors::{minus, plus_scaled, scaled};
use crate::numerics::equations::{Equations, Failure};
use crate::numerics::newton;
use crate::numerics::stability::{self, Equilibrium, Stability};
use crate::numerics::step_size::{self, StepSize};

struct Settings {
    /// The first Δτ, and how later ones follow. Beyond the longest, the spring is lost in round-off.
    first_step: f64,
    step: step_size::Settings,
    /// The number of Newton iterations in one step that its size aims at, and the most it may take.
    aimed_iterations: f64,
    most_iterations: usize,
    /// A step need not be accurate, because only the end of the descent is kept.
    step_tolerance: f64,
    /// A localized fold may have to travel the whole length, a small part of a width at a time.
    least_steps: usize,
    steps_per_width: f64,
    /// The strip is slowing down if a step is this share of the one before, or this share of the state.
    slowing: f64,
    at_rest: f64,
    /// The size of a perturbation that takes the strip off a saddle, relative to the state.
    perturbation: f64,
    /// A strip with many symmetries may meet several saddles.
    most_perturbations: usize,
    /// A strip whose mean displacement has grown by this many lengths is not coming back.
    unbounded: f64,
    /// Energies that differ by this share of their terms are equal.
    energy_resolution: f64,
}

const SETTINGS: Settings = Settings {
    first_step: 10.0,
    step: step_size::Settings {
        shortest: 1e-9,
        longest: 1e18,
        least_growth: 0.8,
        most_growth: 5.0,
        reduction: 0.5,
        recovery: 1.1,
        steepest_trend: 1.0,
    },
    aimed_iterations: 5.5,
    most_iterations: 8,
    step_tolerance: 1e-5,
    least_steps: 400,
    steps_per_width: 100.0,
    slowing: 0.8,
    at_rest: 1e-6,
    perturbation: 1e-2,
    most_perturbations: 12,
    unbounded: 1e3,
    energy_resolution: 1e-12,
};

/// Why a descent found no stable state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoMinimum {
    /// The energy keeps falling as the state grows.
    Unbounded,
    /// The state comes to rest, but some motion from there costs no energy.
    Mechanism,
    /// Even the shortest step failed, for this cause.
    Stuck(Failure),
    /// The steps ran out while the strip was still moving.
    OutOfSteps,
}

/// The strip during a descent.
struct Motion {
    u: Vec<f64>,
    /// It is infinite until a step has brought the maximised fields to their maximum.
    energy: f64,
    step: StepSize,
    /// The distance that the last step went, and the same over its Δτ.
    distance: f64,
    speed: f64,
    /// The last du/dτ if the motion is steady, as that of a travelling fold is. It is the predictor.
    velocity: Option<Vec<f64>>,
}

impl Motion {
    fn from_rest(u: Vec<f64>) -> Self {
        Self {
            u,
            energy: f64::INFINITY,
            step: StepSize::new(SETTINGS.first_step, SETTINGS.step),
            distance: f64::INFINITY,
            speed: f64::INFINITY,
            velocity: None,
        }
    }
}

impl Solver {
    /// A stable equilibrium downhill from `start`. With a mesh target, it may be on another mesh.
    pub(crate) fn descend(&mut self, start: &[f64]) -> Result<Equilibrium, NoMinimum> {
        let mut motion = Motion::from_rest(start.to_vec());
        let (mut perturbations, mut is_singular, mut has_just_failed) = (0, false, false);
        let unbounded = SETTINGS.unbounded * self.deflection(start).max(1.0);
        let widths = self.system.rod().slenderness();
        for _ in 0..SETTINGS.least_steps + (SETTINGS.steps_per_width * widths) as usize {
            let distance_before = motion.distance;
            if let Err(failure) = self.implicit_euler_step(&mut motion) {
                if failure == Failure::Stopped || !motion.step.reject() {
                    let stuck = NoMinimum::Stuck(failure);
                    return Err(if is_singular {
                        NoMinimum::Mechanism
                    } else {
                        stuck
                    });
                }
                // Two failures in a row show that the predictor is no guide.
                if std::mem::replace(&mut has_just_failed, true) {
                    motion.velocity = None;
                }
                continue;
            }
            has_just_failed = false;
            if self.deflection(&motion.u) > unbounded {
                return Err(NoMinimum::Unbounded);
            }
            if motion.step.length == SETTINGS.step.longest {
                return Err(NoMinimum::Mechanism);
            }
            let scale = self.local_scale(&motion.u);
            let is_slowing = motion.distance <= SETTINGS.slowing * distance_before
                || motion.distance <= SETTINGS.at_rest * scale;
            if self.adapt_mesh_to(&mut motion) || !is_slowing {
                continue;
            }

            // The strip may be near rest, so look for an equilibrium close by without the spring.
            let mut u = motion.u.clone();
            let settings = newton::Settings {
                longest_path: 2.0 * motion.distance + SETTINGS.perturbation * scale,
                ..self.newton_settings(SETTINGS.aimed_iterations as usize)
            };
            let outcome = newton::solve(self, &mut u, None, &settings);
            is_singular = matches!(outcome, Err(Failure::Singular));
            let Ok(outcome) = outcome else { continue };
            let stability = stability::judge(self, &u, outcome.unstable_modes, Stability::STABLE);
            if stability.unstable == 0 && self.energy_if_lower(&u, &motion).is_some() {
                return Ok(Equilibrium { u, stability });
            }
            // Symmetry can hold the descent on a saddle for ever.
            if stability.unstable > 0 && outcome.path_length <= 0.1 * SETTINGS.perturbation * scale
            {
                perturbations += 1;
                let perturbed = self.off_saddle(&u, &motion.u);
                let perturbed = perturbed.filter(|_| perturbations <= SETTINGS.most_perturbations);
                motion = Motion::from_rest(perturbed.ok_or(NoMinimum::Stuck(Failure::Unstable))?);
            }
        }
        Err(NoMinimum::OutOfSteps)
    }

    /// Takes one step, which counts only if it ends at a minimum and does not raise the energy.
    fn implicit_euler_step(&mut self, motion: &mut Motion) -> Result<(), Failure> {
        let time = motion.step.length;
        let (mut u, predictor) = match &motion.velocity {
            Some(velocity) => {
                // A step Δτ along the last secant, of Δτ₀, stretches the membrane as much as
                // one of √(Δτ (Δτ + Δτ₀)) along the tangent would.
                let along_tangent = (time * (time + motion.distance / motion.speed)).sqrt();
                (
                    plus_scaled(&motion.u, time, velocity),
                    Some(scaled(along_tangent, velocity)),
                )
            }
            None => (motion.u.clone(), None),
        };
        let settings = newton::Settings {
            tolerance: SETTINGS.step_tolerance,
            must_stay_stable: true,
            ..self.newton_settings(SETTINGS.most_iterations)
        };
        self.system.set_spring(Some(Spring {
            weight: 1.0 / time,
            towards: motion.u.as_slice().into(),
        }));
        let outcome = newton::solve(self, &mut u, predictor.as_deref(), &settings);
        self.system.set_spring(None);
        let outcome = outcome?;
        let energy = self.energy_if_lower(&u, motion);
        motion.energy = energy
            .filter(|_| outcome.unstable_modes == 0)
            .ok_or(Failure::Unstable)?;

        let velocity = scaled(1.0 / time, &minus(&u, &motion.u));
        let speed = self.norm(&velocity);
        let is_steady = (0.5..2.0).contains(&(speed / motion.speed));
        motion.velocity = is_steady.then_some(velocity);
        (motion.u, motion.speed, motion.distance) = (u, speed, speed * time);
        motion
            .step
            .accept((outcome.iterations as f64 / SETTINGS.aimed_iterations).powi(2));
        Ok(())
    }

    /// The energy at `u`, unless it is above that of the `motion`.
    fn energy_if_lower(&mut self, u: &[f64], motion: &Motion) -> Option<f64> {
        let round_off = SETTINGS.energy_resolution * self.system.energy_scale(&motion.u);
        Some(self.system.energy(u)).filter(|&energy| energy <= motion.energy + round_off)
    }

    /// The `saddle`, perturbed along its lowest mode to the side that the state `near` is on.
    fn off_saddle(&mut self, saddle: &[f64], near: &[f64]) -> Option<Vec<f64>> {
        let mode = self.lowest_modes(saddle, 1, None)?.pop()?.mode;
        let side = self.dot(&mode, &minus(near, saddle));
        let amplitude = self.amplitude(saddle, &mode, SETTINGS.perturbation);
        Some(plus_scaled(saddle, amplitude.copysign(side), &mode))
    }

    /// Moves the `motion` to a better mesh if there is a mesh target and it needs one. Returns
    /// whether it did.
    fn adapt_mesh_to(&mut self, motion: &mut Motion) -> bool {
        let target = self.mesh_target;
        let Some(mesh) = target.and_then(|target| self.better_mesh(&motion.u, target)) else {
            return false;
        };
        let velocity = motion.velocity.take().map(|rate| self.system.state(rate));
        motion.u = self.remesh(&self.system.state(motion.u.clone()), mesh);
        motion.velocity =
            velocity.map(|rate| rate.on(self.system.mesh(), self.system.rod().length()));
        motion.energy = f64::INFINITY;
        true
    }
}
