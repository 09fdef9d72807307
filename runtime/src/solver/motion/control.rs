//! The length of the time steps, and the mesh that follows a moving strip.
//!
//! A step is kept if its error in the displacement, and what it leaves over in the balance of energy, are each within a
//! *local tolerance*. Both go as the cube of the step. The mesh is adapted to a share of the same tolerance.

use super::strip::{Advance, MotionPoint, MovingStrip};
use crate::elements::mesh::shape_functions::Degree;
use crate::elements::mesh::state::State;
use crate::math::vectors::{accumulate, minus, scaled};
use crate::model::timeline::Timeline;
use crate::numerics::newton;
use crate::numerics::path::{self, Limits, Step, Stepper, Verdict};
use crate::numerics::stability::Stability;
use crate::numerics::step_size::{self, StepSize};
use crate::solver::Solver;
use crate::solver::accuracy::{reference_energy, reference_of_parts};
use crate::solver::load_path::Policy;
use crate::solver::refinement::RefinementFailure;

struct Settings {
    /// The shortest step is a share of the duration.
    step: step_size::Settings,
    /// No cell of the timeline counts as longer than this share of the duration.
    longest_cell: f64,
    /// Each of these two is times the cube root of the local tolerance. No step is longer than this share of its cell…
    share_of_cell: f64,
    /// …and the first after a break is this share of the longest one.
    first_step: f64,
    /// A step aims at this share of the length at which it would just be kept.
    safety: f64,
    /// The number of Newton iterations in one stage that the step aims at, if its error allows more.
    aimed_iterations: f64,
    /// The error that Newton's method may leave, as a share of the root of the local tolerance. That in the energy is its square.
    newton_share: f64,
    /// The error of a step in the balance of energy, and the recovered error of the mesh, as multiples of the local tolerance.
    energy_share: f64,
    mesh_share: f64,
    /// The mesh is looked at every so many steps, and must also suit the strip twice as far ahead.
    steps_between_looks: usize,
    /// A strip may hardly move. So the scale of its displacement is at least this share of its state…
    least_displacement: f64,
    /// …and that of its energy is at least this share of the [reference energy](reference_of_parts)…
    least_energy: f64,
    /// …and this share of the state's squared norm, for the round-off in a rigid motion.
    round_off_energy: f64,
    /// The motion is stuck if so many steps in a row do not add up to this share of the duration.
    patience: (usize, f64),
}

const SETTINGS: Settings = Settings {
    step: step_size::Settings {
        shortest: 1e-13,
        longest: 1.0,
        least_growth: 0.5,
        most_growth: 3.0,
        reduction: 0.5,
        recovery: 1.2,
        steepest_trend: 1.3,
    },
    longest_cell: 0.125,
    share_of_cell: 2.5,
    first_step: 0.03,
    safety: 0.8,
    aimed_iterations: 6.0,
    newton_share: 0.1,
    energy_share: 3.0,
    mesh_share: 0.1,
    steps_between_looks: 6,
    least_displacement: 1e-6,
    least_energy: 1e-3,
    round_off_energy: 1e-14,
    patience: (20_000, 1e-4),
};

/// The sizes of a motion, which its errors are relative to.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Scales {
    /// The greatest mass norm of the displacement from the start.
    pub displacement: f64,
    /// The greatest kinetic energy, or change in the elastic energy.
    pub energy: f64,
}

impl Scales {
    fn greater(self, other: Self) -> Self {
        Self {
            displacement: self.displacement.max(other.displacement),

            energy: self.energy.max(other.energy),
        }
    }
}

/// How accurately a motion is to be followed.
#[derive(Clone, Copy)]
pub(crate) struct Accuracy {
    pub local_tolerance: f64,
    /// The scales that an earlier run has found. Without them, only Newton's method limits the steps, and the run finds them.
    pub scales: Option<Scales>,
    pub adapts_mesh: bool,
}

impl Accuracy {
    fn target_of_mesh(&self) -> f64 {
        SETTINGS.mesh_share * self.local_tolerance
    }

    /// The unknowns of a strip that is at rest in this `state`, on a mesh that its motion can start on. The solver is left on that.
    ///
    /// A small vibration of a stressed strip has too little energy to show in the error. So that a comparison of two runs
    /// measures the mesh's error in that too, the mesh is everywhere finer for a smaller tolerance.
    pub(crate) fn at_rest(
        &self,
        solver: &mut Solver,
        state: &State,
        stability: Stability,
    ) -> Result<Vec<f64>, RefinementFailure> {
        let policy = if stability.unstable == 0 {
            Policy::SnapToStable
        } else {
            Policy::StayOnBranch
        };
        if !self.adapts_mesh {
            return Ok(solver
                .transfer(state, stability, state.mesh.clone(), policy)?
                .u);
        }
        let energy = self.scales.map_or_else(
            || reference_energy(&mut solver.system, state, 0.0),
            |scales| scales.energy,
        );
        let (target, quintic) = (
            self.target_of_mesh(),
            state.mesh.with_degree(Degree::Quintic).unmirrored(),
        );
        let errors = |solver: &mut Solver, state: &State| {
            scaled(1.0 / energy, &solver.errors_of_mode(&state.unknowns))
        };
        let mut state = State {
            unknowns: solver.remesh(state, quintic.clone()),
            mesh: quintic,
        };
        let first_errors = errors(solver, &state);
        let mut mesh = solver.mesh_for(&state, &first_errors, target);
        loop {
            let longest = vec![target.powf(1.0 / Degree::Quintic.rate()); mesh.elements()];
            let u = solver
                .transfer(&state, stability, mesh.limited(&longest), policy)?
                .u;
            state = solver.system.state(u);
            let errors = errors(solver, &state);
            match solver.better_mesh(&state, &errors, target, usize::MAX) {
                Some(finer) if finer.elements() > state.mesh.elements() => mesh = finer,
                _ => return Ok(state.unknowns),
            }
        }
    }
}

/// One run from the start to the end.
pub(crate) struct Run<'a> {
    pub strip: MovingStrip<'a>,
    timeline: &'a Timeline,
    accuracy: Accuracy,
    /// Those of the motion so far.
    pub scales: Scales,
    /// The strip at the start, on its own mesh and on the present one.
    start: MotionPoint,
    start_on_mesh: Vec<f64>,
    least_displacement: f64,
    /// The index of the piece of the timeline that the steps are on.
    piece: usize,
    steps_since_look: usize,
    /// Whether the last point has been interpolated from another mesh.
    has_new_mesh: bool,
}

impl Stepper for Run<'_> {
    type Point = MotionPoint;

    fn try_step(&mut self, here: &MotionPoint, size: &mut StepSize) -> Option<Step<MotionPoint>> {
        let [_, end_of_piece] = self.timeline.pieces[self.piece];
        let left = end_of_piece - here.time();
        // Two equal steps end a piece better than a long and a tiny one.
        size.length = size
            .length
            .min(self.longest_step(here.time()))
            .min(if left > size.length { 0.5 * left } else { left });
        let end = if size.length == left {
            end_of_piece
        } else {
            here.time() + size.length
        };

        let Advance {
            to,
            error,
            iterations,
        } = self.strip.advance(here, end).ok()?;
        let scales = self.expected_scales().greater(self.scales_at(&to));
        // The energy that interpolation has added is lost in the next step, however short that is.
        let imbalance = if self.has_new_mesh {
            0.0
        } else {
            to.energies.balance() - here.energies.balance()
        };
        let relative = f64::max(
            error / scales.displacement,
            imbalance.abs() / (SETTINGS.energy_share * scales.energy),
        );
        let excess = self
            .accuracy
            .scales
            .map_or(0.0, |_| relative / self.accuracy.local_tolerance);
        let difficulty = f64::max(
            excess.cbrt() / SETTINGS.safety,
            iterations as f64 / SETTINGS.aimed_iterations,
        );
        (excess <= 1.0).then_some(Step {
            to,
            difficulty,
            longest_next: f64::INFINITY,
        })
    }
}

impl<'a> Run<'a> {
    /// From the point `start`, which is at rest.
    pub(crate) fn new(
        strip: MovingStrip<'a>,
        start: MotionPoint,
        timeline: &'a Timeline,
        accuracy: Accuracy,
    ) -> Self {
        let start_on_mesh = start.unknowns().to_vec();
        let least_displacement = (SETTINGS.least_displacement
            * strip.solver.system.mass_norm(&start_on_mesh))
        .max(f64::MIN_POSITIVE);
        let mut run = Self {
            strip,
            timeline,
            accuracy,
            scales: Scales::default(),
            start,
            start_on_mesh,
            least_displacement,
            piece: 0,
            steps_since_look: 0,
            has_new_mesh: false,
        };
        run.set_local_tolerance(accuracy.local_tolerance);
        run.note_scales(&run.start.clone());
        run
    }

    pub(crate) fn set_local_tolerance(&mut self, local_tolerance: f64) {
        self.accuracy.local_tolerance = local_tolerance;
        self.strip.newton = newton::Settings {
            tolerance: SETTINGS.newton_share * local_tolerance.sqrt(),
            largest_last_correction: f64::INFINITY,
            largest_only_correction: f64::INFINITY,
            ..newton::Settings::DEFAULT
        };
    }

    fn duration(&self) -> f64 {
        self.timeline.cells[self.timeline.cells.len() - 1]
    }

    /// It goes as the cube root of the local tolerance, as the steps do that their error limits.
    fn longest_step(&self, time: f64) -> f64 {
        let span = self
            .timeline
            .cell_after(time)
            .min(SETTINGS.longest_cell * self.duration());
        SETTINGS.share_of_cell * self.accuracy.local_tolerance.cbrt() * span
    }

    fn first_step(&self, time: f64) -> f64 {
        SETTINGS.first_step * self.accuracy.local_tolerance.cbrt() * self.longest_step(time)
    }

    /// The greater of those so far and those of an earlier run.
    pub(crate) fn expected_scales(&self) -> Scales {
        self.scales
            .greater(self.accuracy.scales.unwrap_or_default())
    }

    /// The displacement from the start in a `position` on the present mesh.
    pub(crate) fn displacement(&self, position: &[f64]) -> Vec<f64> {
        minus(position, &self.start_on_mesh)
    }

    fn scales_at(&mut self, point: &MotionPoint) -> Scales {
        let (displacement, energies) = (self.displacement(point.unknowns()), &point.energies);
        let system = &mut self.strip.solver.system;
        let least = SETTINGS.round_off_energy
            * system.energy_norm.dot(point.unknowns(), point.unknowns())
            + SETTINGS.least_energy * reference_of_parts(system, &energies.parts);
        let change = energies.elastic() - self.start.energies.elastic();
        Scales {
            displacement: system.mass_norm(&displacement).max(self.least_displacement),
            energy: energies.kinetic.max(change.abs()).max(least),
        }
    }

    fn note_scales(&mut self, point: &MotionPoint) {
        self.scales = self.scales.greater(self.scales_at(point));
        self.strip.size = self.expected_scales().energy.sqrt();
    }

    /// Steps to the end, or until no step succeeds. `record` is given both ends of each step, and returns whether it could take what it needs from
    /// that step.
    pub(crate) fn follow(
        &mut self,
        mut record: impl FnMut(&mut Self, &MotionPoint, &MotionPoint) -> bool,
    ) {
        let (duration, (patience, least_progress)) = (self.duration(), SETTINGS.patience);
        let limits = Limits {
            most_steps: usize::MAX,
            patience,
            least_progress: least_progress * duration,
        };
        let settings = step_size::Settings {
            shortest: SETTINGS.step.shortest * duration,
            longest: duration,
            ..SETTINGS.step
        };
        let mut point = self.start.clone();
        for (piece, &[first, last]) in self.timeline.pieces.iter().enumerate() {
            self.piece = piece;
            let Ok(start) = self.strip.after_break(&point, first) else {
                return;
            };
            let size = StepSize::new(self.first_step(first), settings);
            let end = path::follow(self, start, size, limits, |run, here, next, size| {
                if !record(run, here, &next) {
                    return Verdict::Shorten;
                }
                run.note_scales(&next);
                run.strip
                    .solver
                    .counter
                    .announce("simulating", Some(next.time()));
                let next = run.on_better_mesh(next, size.length);
                if next.time() == last {
                    Verdict::Stop(next)
                } else {
                    Verdict::GoOn(next)
                }
            });
            let Ok(end) = end else { return };
            point = end;
        }
    }

    /// The `point`, on a better mesh if it is time to look and it needs one. The last step had this length.
    fn on_better_mesh(&mut self, point: MotionPoint, step: f64) -> MotionPoint {
        self.has_new_mesh = false;
        self.steps_since_look = (self.steps_since_look + 1) % SETTINGS.steps_between_looks;
        if !self.accuracy.adapts_mesh || self.steps_since_look > 0 {
            return point;
        }
        self.strip.set_to(&point);
        let (state, energy) = (point.state(), self.expected_scales().energy);
        let solver = &mut *self.strip.solver;
        let ahead = scaled(
            2.0 * SETTINGS.steps_between_looks as f64 * step,
            &point.instant.velocity[..state.unknowns.len()],
        );
        let mut errors = scaled(1.0 / energy, &solver.errors_of_mode(&state.unknowns));
        accumulate(&mut errors, 1.0 / energy, &solver.errors_of_mode(&ahead));
        let better = solver.better_mesh(
            &state,
            &errors,
            self.accuracy.target_of_mesh(),
            self.start.mesh.elements(),
        );
        let Some(mesh) = better.or_else(|| solver.better_width_rule(&state)) else {
            return point;
        };
        self.start_on_mesh = self.start.state().on(&mesh, point.rod.length());
        self.has_new_mesh = true;
        self.strip.moved(&point, mesh)
    }
}
