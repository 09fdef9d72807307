//! Newton's method on the saddle-point system. Its loop allocates nothing.

use crate::fem::{Form, Mesh, State, System};
use crate::solution::Jump;
use crate::{Case, Options};

/// The verdict may come from the last factorisation, so the step after it must be this small.
const LARGEST_LAST_STEP: f64 = 3e-5;

/// A step this many times the first ones is divergence.
const DIVERGENCE: f64 = 20.0;

/// A system, and the record of the work done on it.
pub(super) struct Solver {
    pub system: System,
    pub tolerance: f64,
    pub iterations: usize,
    pub jumps: Vec<Jump>,
    step: Vec<f64>,
}

/// How Newton's method is run.
#[derive(Clone, Copy)]
pub(super) struct Newton<'a> {
    pub most_iterations: usize,
    /// Gives up at an unstable iterate, or at a step longer than the one before.
    pub cautious: bool,
    /// Adds the energy weight/2 · |q − anchor|², in the norm of the fields' own stiffness.
    pub tether: Option<(f64, &'a [f64])>,
}

impl Newton<'_> {
    pub(super) fn up_to(most_iterations: usize) -> Self {
        Self {
            most_iterations,
            cautious: false,
            tether: None,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Converged {
    pub unstable_modes: usize,
    pub iterations: usize,
    /// The length of the first step, which from an equilibrium nearby is the tangent's prediction.
    pub first_step: f64,
    /// The length of all the other steps together.
    pub later_steps: f64,
}

impl Solver {
    pub(super) fn new(case: &Case, mesh: Mesh, load_factor: f64, options: &Options) -> Self {
        let system = System::new(case, mesh, load_factor);
        Self {
            step: system.zero(),
            system,
            tolerance: options.newton_tolerance(),
            iterations: 0,
            jumps: Vec::new(),
        }
    }

    /// Moves to another mesh, under the full load, and returns `state` on it.
    pub(super) fn remesh(&mut self, state: &State, mesh: Mesh) -> Vec<f64> {
        let unknowns = state.on(&mesh, self.system.case().length());
        self.restart(&self.system.case().clone(), mesh, 1.0);
        unknowns
    }

    /// Moves to another case and mesh.
    pub(super) fn restart(&mut self, case: &Case, mesh: Mesh, load_factor: f64) {
        self.system = System::new(case, mesh, load_factor);
        self.step = self.system.zero();
    }

    /// The norm that a change must be compared with to notice one confined to a width's length.
    pub(super) fn local_scale(&self, q: &[f64]) -> f64 {
        self.system.metric.norm(q) / self.system.case().slenderness().max(1.0).sqrt()
    }

    /// `None` unless it converges, and then `q` is of no use.
    pub(super) fn newton(&mut self, q: &mut [f64], settings: Newton<'_>) -> Option<Converged> {
        let Self { system, step, .. } = self;
        let start_size = system.metric.norm(q);
        let (mut first_step, mut later_steps, mut previous, mut longest) = (0.0, 0.0, 0.0, 0.0);
        for iteration in 1..=settings.most_iterations {
            self.iterations += 1;
            system.linearise(q);
            if let Some((weight, anchor)) = settings.tether {
                step.iter_mut()
                    .zip(q.iter().zip(anchor))
                    .for_each(|(offset, (q, anchor))| *offset = q - anchor);
                system.add(Form::Stiffness, weight, step);
            }
            let unstable_modes = system.factor()?;
            system.newton_step(step);
            q.iter_mut().zip(&*step).for_each(|(q, step)| *q += step);

            let (length, size) = (system.metric.norm(step), system.metric.norm(q));
            if !(length.is_finite() && size.is_finite()) {
                return None;
            }
            system.metric.flush(q, size);
            *(if iteration == 1 {
                &mut first_step
            } else {
                &mut later_steps
            }) += length;
            let contraction = if iteration == 1 {
                1.0
            } else {
                length / previous
            };
            // While steps shrink, what is left is at most the last step times their ratio.
            if length <= LARGEST_LAST_STEP * size
                && length * contraction.min(1.0) <= self.tolerance * size
            {
                let unstable_modes = if settings.tether.is_some() {
                    unstable_modes
                } else {
                    system.verdict(q, unstable_modes)?
                };
                return Some(Converged {
                    unstable_modes,
                    iterations: iteration,
                    first_step,
                    later_steps,
                });
            }
            // In displacements the second step can be long too, as it undoes the first one's stretching.
            if iteration <= 2 {
                longest = f64::max(longest, DIVERGENCE * length);
            }
            if length > longest || (settings.cautious && (unstable_modes > 0 || contraction > 1.0))
            {
                return None;
            }
            // No relative test can pass on the way to zero, so go there and let the next step judge.
            if size < 1e-14 * start_size {
                q.fill(0.0);
            }
            previous = length;
        }
        None
    }
}
