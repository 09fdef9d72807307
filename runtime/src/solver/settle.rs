//! The one way from a guess to a stable state: the state that a strip in a viscous fluid would creep to.
//!
//! Each step minimises the energy plus that of a spring to the last state uₙ, and so solves
//!
//! ```text
//! R(u) + S (u − uₙ)/Δτ = 0,
//! ```
//!
//! where S is the fields' own stiffness. That is a step of implicit Euler for the creep S du/dτ = −R(u), and also a
//! trust-region step whose multiplier is 1/Δτ. Whenever the strip may be near rest, as at the guess itself, Newton's method
//! looks for an equilibrium close by without the spring. If that is a saddle, the strip leaves it along its mode of negative
//! curvature. See Kelley and Keyes, *Convergence analysis of pseudo-transient continuation* (1998), and Conn, Gould and
//! Toint, *Trust-Region Methods*.
//!
//! While the motion is steady, as that of a sliding fold is, its direction is held by a
//! [phase condition](crate::numerics::phase_condition) at the distance that the last speed gives. The curvature of the energy
//! along the valley may then have any sign, so only the valley's own bends limit the step.
//!
//! The maximised fields stay among the unknowns. Eliminating them would leave a valley as narrow as
//! the strip is thin, and steps as short.

use std::ops::Range;

use super::Solver;
use super::accuracy::{self, Assessment};
use super::snap;
use crate::elements::problem::Spring;
use crate::math::vectors::{minus, plus_scaled, scaled};
use crate::numerics::equations::{Eigenproblem, Equations, Failure};
use crate::numerics::newton;
use crate::numerics::path::{self, Limits, Lost, Step, Stepper, Verdict};
use crate::numerics::phase_condition::{Held, PhaseCondition};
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
    /// So it gets this many more steps for each width.
    steps_per_width: f64,
    /// The strip is slowing down if a step is this share of the one before, or this share of the state.
    slowing: f64,
    at_rest: f64,
    /// The motion is steady while its speed changes by a factor in this range from one step to the next.
    steady: Range<f64>,
    /// A held step goes at most this many times as far as the one before.
    most_lengthening: f64,
    /// The mesh's error may be this share of the energy that the strip releases, in a step as long as a piece one width long
    /// is large. It then hinders a travelling fold far less than that drives it.
    share_of_release: f64,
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
    steady: 0.5..4.0,
    most_lengthening: 2.0,
    share_of_release: 5e-4,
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

/// The equilibria that are taken as they are, if Newton's method goes to one from the guess.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    pub may_be_unstable: bool,
    /// Their greatest [distance](snap) from the guess.
    pub within: f64,
}

impl Wanted {
    /// Whichever it is.
    pub(crate) const ANY: Self = Self {
        may_be_unstable: true,
        within: f64::INFINITY,
    };

    /// A stable one that is not distant, which is where the strip would creep to anyway.
    pub(crate) const STABLE: Self = Self {
        may_be_unstable: false,
        within: snap::SETTINGS.distant,
    };
}

/// The strip during a descent.
struct Motion {
    u: Vec<f64>,
    /// It is infinite until a step has brought the maximised fields to their maximum.
    energy: f64,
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
            distance: f64::INFINITY,
            speed: f64::INFINITY,
            velocity: None,
        }
    }
}

/// A descent in progress.
struct Descent<'a> {
    solver: &'a mut Solver,
    adapts_mesh: bool,
    /// Once a mesh has pinned the strip, none is coarsened below this many elements.
    fewest_elements: usize,
    /// The deflection beyond which the strip is not coming back.
    greatest_deflection: f64,
    /// Why each step since the last good one has failed.
    failures: Vec<Failure>,
    /// Whether the tangent stiffness was singular the last time that the spring was taken away.
    is_singular: bool,
    perturbations: usize,
}

impl Solver {
    /// The equilibrium that Newton's method finds from `guess` if that is `wanted`, and otherwise the stable one downhill
    /// from there. With `adapts_mesh`, that may be on another mesh.
    pub(crate) fn settle(
        &mut self,
        guess: &[f64],
        wanted: Wanted,
        adapts_mesh: bool,
    ) -> Result<Equilibrium, NoMinimum> {
        match self.equilibrium_from(guess, wanted) {
            Some(equilibrium) => Ok(equilibrium),
            None => self.descend(guess, adapts_mesh),
        }
    }

    /// The stable equilibrium downhill from `guess`.
    pub(crate) fn descend(
        &mut self,
        guess: &[f64],
        adapts_mesh: bool,
    ) -> Result<Equilibrium, NoMinimum> {
        let widths = self.system.rod().slenderness();
        let limits =
            Limits::steps(SETTINGS.least_steps + (SETTINGS.steps_per_width * widths) as usize);
        let mut descent = Descent {
            adapts_mesh,
            fewest_elements: 0,
            greatest_deflection: SETTINGS.unbounded * self.deflection(guess).max(1.0),
            failures: Vec::new(),
            is_singular: false,
            perturbations: 0,
            solver: self,
        };
        let (start, size) = (
            Motion::from_rest(guess.to_vec()),
            StepSize::new(SETTINGS.first_step, SETTINGS.step),
        );
        path::follow(&mut descent, start, size, limits, Descent::visit).unwrap_or_else(
            |(lost, _)| {
                Err(match (lost, descent.failures.pop()) {
                    (Lost::Stuck, _) if descent.is_singular => NoMinimum::Mechanism,
                    (Lost::Stuck, Some(failure)) => NoMinimum::Stuck(failure),
                    _ => NoMinimum::OutOfSteps,
                })
            },
        )
    }

    /// The equilibrium that Newton's method alone finds from `guess`, if that is `wanted`.
    pub(crate) fn equilibrium_from(
        &mut self,
        guess: &[f64],
        wanted: Wanted,
    ) -> Option<Equilibrium> {
        let settings = self.settings().from_guess;
        Some(
            self.newton_from(guess, Stability::STABLE, wanted, &settings)?
                .0,
        )
    }

    /// The same with other `settings`, and with what Newton's method found out. A stability that is not the `expected`
    /// one is checked.
    pub(super) fn newton_from(
        &mut self,
        guess: &[f64],
        expected: Stability,
        wanted: Wanted,
        settings: &newton::Settings,
    ) -> Option<(Equilibrium, newton::Converged)> {
        let mut u = guess.to_vec();
        let outcome = newton::solve(self, &mut u, None, settings).ok()?;
        if wanted.within.is_finite() && self.distance_from(guess, &u) > wanted.within {
            return None;
        }
        let stability = stability::judge(self, &u, outcome.unstable_modes, expected);
        (wanted.may_be_unstable || stability.unstable == 0)
            .then_some((Equilibrium { u, stability }, outcome))
    }
}

impl Stepper for Descent<'_> {
    type Point = Motion;

    fn try_step(&mut self, here: &Motion, size: &mut StepSize) -> Option<Step<Motion>> {
        match self.implicit_euler_step(here, size.length) {
            Ok(step) => {
                self.failures.clear();
                Some(step)
            }
            Err(failure) => {
                self.failures.push(failure);
                None
            }
        }
    }
}

impl Descent<'_> {
    /// Takes one step, which counts only if it ends at a minimum and does not raise the energy.
    fn implicit_euler_step(&mut self, here: &Motion, time: f64) -> Result<Step<Motion>, Failure> {
        let settings = newton::Settings {
            most_iterations: SETTINGS.most_iterations,
            tolerance: SETTINGS.step_tolerance,
            largest_last_correction: SETTINGS.step_tolerance.sqrt(),
            must_stay_stable: true,
            ..self.solver.settings().newton
        };
        self.solver.system.set_spring(Some(Spring {
            weight: 1.0 / time,
            towards: here.u.as_slice().into(),
        }));
        // Two failures in a row show that the velocity is no guide.
        let velocity = here.velocity.as_ref().filter(|_| self.failures.len() < 2);
        let mut u = here.u.clone();
        let outcome = match velocity {
            Some(velocity) => self.held_step(here, &mut u, velocity, time, &settings),
            None => {
                newton::solve(self.solver, &mut u, None, &settings).map(|outcome| (outcome, 1.0))
            }
        };
        self.solver.system.set_spring(None);
        let (outcome, acceleration) = outcome?;
        let energy = self
            .energy_if_lower(&u, here)
            .filter(|_| outcome.unstable_modes == 0);

        let moved = minus(&u, &here.u);
        let distance = self.solver.norm(&moved);
        let speed = acceleration * distance / time;
        let is_steady = SETTINGS.steady.contains(&(speed / here.speed));
        let ease = SETTINGS.aimed_iterations / outcome.iterations as f64;
        Ok(Step {
            to: Motion {
                u,
                energy: energy.ok_or(Failure::Unstable)?,
                distance,
                speed: speed.abs(),
                velocity: is_steady.then(|| scaled(acceleration / time, &moved)),
            },
            difficulty: ease.powi(-2),
            longest_next: if velocity.is_some() && is_steady {
                ease.powi(2).min(SETTINGS.most_lengthening) * distance / speed
            } else {
                f64::INFINITY
            },
        })
    }

    /// Moves `u` as far along the `velocity` as that takes it in the `time`, and relaxes it in all other directions. Also
    /// returns the ratio of the speed at the end to that at the start.
    fn held_step(
        &mut self,
        here: &Motion,
        u: &mut [f64],
        velocity: &[f64],
        time: f64,
        settings: &newton::Settings,
    ) -> Result<(newton::Converged, f64), Failure> {
        u.copy_from_slice(&plus_scaled(&here.u, time, velocity));
        // A step Δτ along the last secant, of Δτ₀, stretches the membrane as much as
        // one of √(Δτ (Δτ + Δτ₀)) along the tangent would.
        let predictor = scaled(
            (time * (time + here.distance / here.speed)).sqrt(),
            velocity,
        );
        // The border is the force of the spring, so the strip drives itself with that and with what is left unbalanced.
        let mut held = Held {
            condition: PhaseCondition::new(self.solver.stiffness_times(velocity)),
            system: self.solver,
            force: 0.0,
        };
        let outcome = newton::solve(&mut held, u, Some(&predictor), settings)?;
        Ok((outcome, 1.0 + held.force))
    }

    fn visit(
        &mut self,
        here: &Motion,
        mut next: Motion,
        size: &StepSize,
    ) -> Verdict<Motion, Result<Equilibrium, NoMinimum>> {
        if self.solver.deflection(&next.u) > self.greatest_deflection {
            return Verdict::Stop(Err(NoMinimum::Unbounded));
        } else if size.length == SETTINGS.step.longest {
            return Verdict::Stop(Err(NoMinimum::Mechanism));
        }
        let scale = self.solver.local_scale(&next.u);
        // A step that was not held has gone as far as the speed at its end says.
        let way = next.speed * size.length;
        let is_slowing = (way <= SETTINGS.slowing * here.distance && next.velocity.is_none())
            || way <= SETTINGS.at_rest * scale;
        let released = (here.energy - next.energy) * scale / next.distance;
        if self.adapt_mesh_to(&mut next, released) || !is_slowing {
            return Verdict::GoOn(next);
        }

        // The strip may be near rest, so look for an equilibrium close by without the spring.
        let mut u = next.u.clone();
        let settings = newton::Settings {
            most_iterations: SETTINGS.aimed_iterations as usize,
            longest_path: 2.0 * next.distance + SETTINGS.perturbation * scale,
            ..self.solver.settings().newton
        };
        let outcome = newton::solve(self.solver, &mut u, None, &settings);
        self.is_singular = matches!(outcome, Err(Failure::Singular));
        let Ok(outcome) = outcome else {
            return Verdict::GoOn(next);
        };
        let stability =
            stability::judge(self.solver, &u, outcome.unstable_modes, Stability::STABLE);
        if stability.unstable == 0 && self.energy_if_lower(&u, &next).is_some() {
            return match self.unpinned(&u) {
                Some(u) => Verdict::GoOn(Motion::from_rest(u)),
                None => Verdict::Stop(Ok(Equilibrium { u, stability })),
            };
        } else if stability.unstable == 0
            || outcome.path_length > 0.1 * SETTINGS.perturbation * scale
        {
            return Verdict::GoOn(next);
        }
        // Symmetry can hold the descent on a saddle for ever.
        self.perturbations += 1;
        match self.off_saddle(&u, &next.u) {
            Some(perturbed) if self.perturbations <= SETTINGS.most_perturbations => {
                Verdict::GoOnWithin(Motion::from_rest(perturbed), SETTINGS.first_step)
            }
            _ => Verdict::Stop(Err(NoMinimum::Stuck(Failure::Unstable))),
        }
    }

    /// The equilibrium `u` on a finer mesh, if it may be only the present one that holds the strip there.
    fn unpinned(&mut self, u: &[f64]) -> Option<Vec<f64>> {
        let solver = &mut *self.solver;
        let softest = self.adapts_mesh.then(|| solver.softest_mode(u))??;
        let (state, target) = (
            solver.system.state(u.to_vec()),
            solver.target_for_snapping(),
        );
        let of_mode = solver.errors_of_eigenvalue(
            &softest.mode,
            softest.value.abs() / solver.dot(&softest.mode, &softest.mode),
        );
        let errors = plus_scaled(
            &Assessment::of_mesh(&mut solver.system, &state).errors,
            target,
            &of_mode,
        );
        let mesh = solver.better_mesh(&state, &errors, target, usize::MAX)?;
        self.fewest_elements = mesh.elements();
        Some(solver.remesh(&state, mesh))
    }

    /// The energy at `u`, unless it is above that of the `motion`.
    fn energy_if_lower(&mut self, u: &[f64], motion: &Motion) -> Option<f64> {
        let system = &mut self.solver.system;
        let round_off = SETTINGS.energy_resolution * system.energy_scale(&motion.u);
        Some(system.energy(u)).filter(|&energy| energy <= motion.energy + round_off)
    }

    /// The `saddle`, perturbed along its lowest mode to the side that the state `near` is on.
    fn off_saddle(&mut self, saddle: &[f64], near: &[f64]) -> Option<Vec<f64>> {
        let mode = self.solver.lowest_modes(saddle, 1, None)?.pop()?.mode;
        let side = self.solver.dot(&mode, &minus(near, saddle));
        let amplitude = self.solver.amplitude(saddle, &mode, SETTINGS.perturbation);
        Some(plus_scaled(saddle, amplitude.copysign(side), &mode))
    }

    /// Moves the `motion` to a better mesh if it may, and needs one. Returns whether it did. The last step has
    /// `released` this energy for each distance of the size of one width, if that is known.
    fn adapt_mesh_to(&mut self, motion: &mut Motion, released: f64) -> bool {
        if !(self.adapts_mesh && released.is_finite()) {
            return false;
        }
        let solver = &mut *self.solver;
        let state = solver.system.state(motion.u.clone());
        let errors = Assessment::of_mesh(&mut solver.system, &state).errors;
        let allowed = SETTINGS.share_of_release * released
            / accuracy::reference_energy(&mut solver.system, &state, 0.0);
        let target = allowed
            .min(0.1 * accuracy::SETTINGS.coarsest)
            .max(solver.target_for_snapping());
        let Some(mesh) = solver.better_mesh(&state, &errors, target, self.fewest_elements) else {
            return false;
        };
        let velocity = motion.velocity.take().map(|rate| solver.system.state(rate));
        motion.u = solver.remesh(&state, mesh);
        motion.velocity =
            velocity.map(|rate| rate.on(solver.system.mesh(), solver.system.rod().length()));
        motion.energy = f64::INFINITY;
        true
    }
}
