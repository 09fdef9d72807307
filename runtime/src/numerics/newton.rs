//! Newton's method on the saddle-point system. Without a tether, its loop allocates nothing.

use super::progress::{Halt, Meter};
use super::vectors::minus;
use crate::elements::forms::Form;
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::elements::state::State;
use crate::elements::system::{Defect, System};

/// The count of unstable modes comes from the last factorisation, so the step after it must be this small.
const LARGEST_LAST_STEP: f64 = 3e-5;
/// The same for a first step, where that factorisation has the stresses of a mere guess. In a
/// slender strip, a tiny stretch is a stress beyond the buckling load.
const LARGEST_ONLY_STEP: f64 = 1e-12;
/// After a step this small the state is at round-off, and a longer one is noise along a mode that
/// costs no energy.
const NOISE: f64 = 1e-6;
/// A step this many times the first ones is divergence.
const DIVERGENCE: f64 = 20.0;
/// A state that has shrunk by this factor is on its way to zero.
const VANISHED: f64 = 1e-14;

/// What one step leaves is taken to be this many times what the last run suggests.
const SAFETY: f64 = 100.0;
/// After a step this small, and shrinking, a waypoint is known far better than the next is guessed.
const LARGEST_WAYPOINT_STEP: f64 = 1e-3;

/// Why Newton's method did not converge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Hessian(Defect),
    /// The steps grew, or left the range of floating point.
    Diverged,
    /// The iterations ran out.
    TooSlow,
    /// A cautious run met an unstable iterate.
    Unstable,
    Halted(Halt),
}

impl From<Defect> for Failure {
    fn from(defect: Defect) -> Self {
        Self::Hessian(defect)
    }
}

/// A spring that adds the energy weight/2 · |q − anchor|², in the norm of the fields' own stiffness.
pub(crate) struct Tether {
    pub weight: f64,
    pub anchor: Vec<f64>,
}

/// A system, and the record of the work done on it.
pub(crate) struct Solver {
    pub system: System,
    /// On a state's relative error.
    pub tolerance: f64,
    pub meter: Meter,
    pub tether: Option<Tether>,
    /// If set, continuation and descent keep the recovered error near this, by adapting the mesh.
    pub mesh_target: Option<f64>,
    /// The second step of the last run over the square of its first, as shares of the state.
    nonlinearity: f64,
    step: Vec<f64>,
}

/// What a run must reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The tolerance, as its own steps show.
    Tolerance,
    /// The same for the state of the last run on another mesh, which shows what one step leaves.
    Again,
    /// Only a stable state to take the next step of a path from.
    Waypoint,
}

/// How Newton's method is run.
#[derive(Clone, Copy)]
pub(crate) struct Newton<'a> {
    pub most_iterations: usize,
    /// Gives up at an unstable iterate, or at a step longer than the one before.
    pub cautious: bool,
    pub goal: Goal,
    /// The step that predicted the guess, from which the first iteration takes its stresses.
    pub prediction: Option<&'a [f64]>,
    /// Gives up once the steps so far have gone further than this allows.
    pub leash: Option<&'a dyn Fn(&Converged) -> bool>,
}

impl Newton<'_> {
    pub(crate) fn up_to(most_iterations: usize) -> Self {
        Self {
            most_iterations,
            cautious: false,
            goal: Goal::Tolerance,
            prediction: None,
            leash: None,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Converged {
    pub unstable_modes: usize,
    pub iterations: usize,
    /// The length of the first step, which from an equilibrium nearby is the tangent's prediction.
    pub first_step: f64,
    /// The length of all the other steps together.
    pub later_steps: f64,
}

/// Judges a run of steps by their lengths.
pub(crate) struct Monitor {
    tolerance: f64,
    /// Whether the first iteration's Hessian is good enough for a verdict.
    trusts_first: bool,
    iterations: usize,
    previous: f64,
    longest: f64,
}

#[derive(PartialEq, Eq)]
pub(crate) enum Judgement {
    Converged,
    /// The state before this step had already converged.
    Noise,
    Shrinking,
    Growing,
    Diverged,
}

impl Monitor {
    pub(crate) fn new(system: &System, tolerance: f64) -> Self {
        Self {
            tolerance,
            trusts_first: !system.rod().theory().kernel.carries_stresses,
            iterations: 0,
            previous: 0.0,
            longest: 0.0,
        }
    }

    /// Judges a step of the given length that leads to a state of the given size.
    pub(crate) fn judge(&mut self, length: f64, size: f64) -> Judgement {
        self.iterations += 1;
        let is_first = self.iterations == 1;
        let previous = std::mem::replace(&mut self.previous, length);
        let contraction = if is_first { 1.0 } else { length / previous };
        let largest = if is_first && !self.trusts_first {
            LARGEST_ONLY_STEP
        } else {
            LARGEST_LAST_STEP
        };
        // In displacements the second step can be long too, as it undoes the first one's stretching.
        if self.iterations <= 2 {
            self.longest = self.longest.max(DIVERGENCE * length);
        }
        if !(length.is_finite() && size.is_finite()) {
            Judgement::Diverged
        } else if length <= largest * size && length * contraction.min(1.0) <= self.tolerance * size
        {
            // While steps shrink, what is left is at most the last step times their ratio.
            Judgement::Converged
        } else if contraction > 1.0 && previous <= NOISE * size {
            Judgement::Noise
        } else if length > self.longest {
            Judgement::Diverged
        } else if contraction > 1.0 {
            Judgement::Growing
        } else {
            Judgement::Shrinking
        }
    }
}

impl Solver {
    pub(crate) fn new(problem: &Problem, mesh: Mesh, tolerance: f64, meter: Meter) -> Self {
        let system = System::new(problem, mesh);
        Self {
            step: system.zero(),
            system,
            tolerance,
            meter,
            tether: None,
            mesh_target: None,
            nonlinearity: f64::INFINITY,
        }
    }

    /// Moves to another mesh, and returns `state` on it.
    pub(crate) fn remesh(&mut self, state: &State, mesh: Mesh) -> Vec<f64> {
        self.restart(&self.system.problem().clone(), mesh);
        state.on(self.system.mesh(), self.system.rod().length())
    }

    /// Moves to another problem and mesh.
    pub(crate) fn restart(&mut self, problem: &Problem, mesh: Mesh) {
        self.system.restart(problem, mesh);
        self.step = self.system.zero();
    }

    /// The norm that a change must be compared with to notice one confined to a width's length.
    pub(crate) fn local_scale(&self, q: &[f64]) -> f64 {
        self.system.metric.norm(q) / self.system.rod().slenderness().max(1.0).sqrt()
    }

    /// Counts an iteration.
    pub(crate) fn tick(&mut self) -> Result<(), Failure> {
        self.meter
            .tick(self.system.rod().fields(), self.system.mesh().elements())
            .map_err(Failure::Halted)
    }

    /// Unless it converges, `q` is then of no use. If it does, the Hessian is left factored.
    pub(crate) fn newton(
        &mut self,
        q: &mut [f64],
        settings: Newton<'_>,
    ) -> Result<Converged, Failure> {
        let start_size = self.system.metric.norm(q);
        let mut monitor = Monitor::new(&self.system, self.tolerance);
        let mut record = Converged::default();
        for iteration in 1..=settings.most_iterations {
            self.tick()?;
            let Self {
                system,
                step,
                tether,
                ..
            } = self;
            system.linearise(
                q,
                if iteration == 1 {
                    settings.prediction
                } else {
                    Some(step)
                },
            );
            if let Some(Tether { weight, anchor }) = tether {
                let pull = system.multiply(Form::Stiffness, &minus(q, anchor));
                system
                    .gradient
                    .iter_mut()
                    .zip(pull)
                    .for_each(|(force, pull)| *force += *weight * pull);
                system.add(Form::Stiffness, *weight);
            }
            record.unstable_modes = system.factor()?;
            record.iterations = iteration;
            system.newton_step(q, step);
            q.iter_mut().zip(&*step).for_each(|(q, step)| *q += step);

            let (length, size) = (system.metric.norm(step), system.metric.norm(q));
            let judgement = monitor.judge(length, size);
            if judgement == Judgement::Noise {
                q.iter_mut().zip(&*step).for_each(|(q, step)| *q -= step);
                return Ok(record);
            }
            system.metric.flush(q, size);
            if iteration == 1 {
                record.first_step = length;
            } else {
                record.later_steps += length;
            }
            if iteration == 2 {
                self.nonlinearity = (length * size / record.first_step.powi(2)).max(1.0);
            }
            let share = length / size;
            let is_enough = match settings.goal {
                Goal::Tolerance => false,
                Goal::Again => {
                    iteration == 1
                        && monitor.trusts_first
                        && share <= LARGEST_LAST_STEP
                        && SAFETY * self.nonlinearity * share * share <= self.tolerance
                }
                Goal::Waypoint => {
                    iteration > 1
                        && record.unstable_modes == 0
                        && share <= LARGEST_WAYPOINT_STEP
                        && length <= 0.1 * record.first_step
                }
            };
            if settings.leash.is_some_and(|allows| !allows(&record)) {
                return Err(Failure::Diverged);
            }
            match judgement {
                Judgement::Converged => return Ok(record),
                Judgement::Diverged => return Err(Failure::Diverged),
                Judgement::Shrinking if is_enough => return Ok(record),
                Judgement::Growing if settings.cautious => return Err(Failure::Diverged),
                _ if settings.cautious && record.unstable_modes > 0 => {
                    return Err(Failure::Unstable);
                }
                _ => {}
            }
            // No relative test can pass on the way to zero, so go there and let the next step judge.
            if size < VANISHED * start_size {
                q.fill(0.0);
                step.fill(0.0);
            }
        }
        Err(Failure::TooSlow)
    }
}
