//! Keller's pseudo-arclength steps, with the bordered system solved by two back-substitutions.
//!
//! States are measured against their own size, and so is the parameter. A step is therefore the
//! same in any units, and however far away the end of the interval is.

use super::accuracy::Assessment;
use super::eigen::nearest_zero;
use super::newton::{Judgement, Monitor, Solver};
use super::stability::{Found, Verdict};
use super::vectors::{dot, minus, plus_scaled, scaled};
use crate::elements::forms::Form;
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::elements::state::State;

const MOST_ITERATIONS: usize = 10;
/// The step in the parameter, relative to its size, for the derivative of the gradient. Its error
/// only slows convergence, and tilts the tangent by as little.
pub(super) const DIFFERENCE: f64 = 1e-6;
/// The last correction before a sharp tangent.
const SHARP: f64 = 1e-8;
/// The cosine of the largest turn in one step.
const STRAIGHTNESS: f64 = 0.97;
/// A step stays on its branch if it is corrected by less than this share of its length.
const MOST_CORRECTION: f64 = 0.3;
/// At a corner, as where a side branch rejoins, no step is short enough to be straight.
const CORNER: f64 = 1e-6;
/// A change of the parameter by this many times its size counts as one, unless the interval is shorter.
const SIZES: f64 = 10.0;
/// The state's scale stays above this share of the largest state, so that it can pass through zero.
const LAG: f64 = 0.05;

/// A state and a value of the parameter, or a change of both.
#[derive(Clone)]
pub(crate) struct Vector {
    pub q: Vec<f64>,
    pub p: f64,
}

impl Vector {
    pub(crate) fn plus(&self, weight: f64, other: &Self) -> Self {
        Self {
            q: plus_scaled(&self.q, weight, &other.q),
            p: self.p + weight * other.p,
        }
    }

    pub(crate) fn times(&self, factor: f64) -> Self {
        Self {
            q: scaled(factor, &self.q),
            p: factor * self.p,
        }
    }
}

/// An equilibrium on the branch.
#[derive(Clone)]
pub(crate) struct Point {
    pub at: Vector,
    /// It points onwards.
    pub tangent: Vector,
    pub verdict: Verdict,
    pub iterations: usize,
}

impl Point {
    pub(crate) fn is_rising(&self) -> bool {
        self.tangent.p > 0.0
    }

    /// The same point on another mesh, not yet corrected.
    pub(crate) fn moved(&self, from: &Mesh, to: &Mesh, length: f64) -> Self {
        let moved = |own: &Vector| Vector {
            q: State {
                mesh: from.clone(),
                unknowns: own.q.clone(),
            }
            .on(to, length),
            p: own.p,
        };
        Self {
            at: moved(&self.at),
            tangent: moved(&self.tangent),
            ..*self
        }
    }
}

/// The problem at each value of the parameter, if there is one.
pub(crate) type Family<'a> = &'a dyn Fn(f64) -> Option<Problem>;

pub(crate) struct Arc<'a> {
    pub solver: Solver,
    family: Family<'a>,
    /// The value that the system is at.
    value: f64,
    /// Where the parameter starts, and where it is to go.
    pub ends: [f64; 2],
    /// Whether the sign of a tiny rate of the parameter matters. A tangent comes from the Hessian
    /// before the last correction, which must then be tiny too.
    pub needs_sharp_tangents: bool,
    /// The size of the parameter where it is nearer zero than this.
    least_parameter: f64,
    /// The changes of parameter and of state that count as one.
    parameter_scale: f64,
    state_scale: f64,
    largest_state: f64,
}

impl<'a> Arc<'a> {
    /// Starts at `found`, and learns the scales by trying a first step of the given length.
    pub(crate) fn start(
        solver: Solver,
        family: Family<'a>,
        ends: [f64; 2],
        found: Found,
        step: f64,
    ) -> Option<(Self, Point)> {
        /// Each try divides the parameter's scale by eight, so this spans 45 decades.
        const MOST_TRIES: usize = 50;
        let [from, to] = ends;
        let size = solver.system.metric.norm(&found.q);
        let least_parameter = if from * to > 0.0 {
            from.abs().min(to.abs())
        } else {
            (to - from).abs() / SIZES
        };
        let mut arc = Self {
            solver,
            family,
            value: f64::NAN,
            ends,
            needs_sharp_tangents: false,
            least_parameter,
            parameter_scale: (to - from).abs(),
            state_scale: 1.0,
            largest_state: 0.0,
        };
        let onwards = Vector {
            q: arc.solver.system.zero(),
            p: to - from,
        };
        let guess = Vector {
            q: found.q,
            p: from,
        };
        for tries in 1..=MOST_TRIES {
            arc.parameter_scale = arc.parameter_scale_at(from);
            arc.state_scale = if size > 0.0 { size } else { 1.0 };
            let start = arc.correct(guess.clone(), &onwards, None, found.verdict)?;
            // A strip that starts flat takes its scale from where the tangent leads.
            let reach = arc.solver.system.metric.norm(&start.tangent.q) * arc.parameter_scale
                / start.tangent.p.abs();
            arc.largest_state = if size > 0.0 { size } else { 0.5 * reach / LAG };
            arc.accept(&start);
            let is_known = from.abs() >= arc.least_parameter
                || start.verdict.neutral > 0
                || tries == MOST_TRIES;
            if is_known
                || (size == 0.0 || reach < SIZES * SIZES * size)
                    && arc
                        .step(&start, step)
                        .is_some_and(|next| next.verdict == start.verdict)
            {
                return Some((arc, start));
            }
            arc.least_parameter /= 8.0;
        }
        None
    }

    /// What an error in the parameter's value `p` is relative to.
    pub(crate) fn size_of(&self, p: f64) -> f64 {
        /// A value below this share of the parameter's least size is zero.
        const NEAR_ZERO: f64 = 1e-9;
        p.abs().max(NEAR_ZERO * self.least_parameter)
    }

    fn parameter_scale_at(&self, p: f64) -> f64 {
        (SIZES * p.abs().max(self.least_parameter)).min((self.ends[1] - self.ends[0]).abs())
    }

    /// On each point's state. A tangent needs more digits than a loose tolerance would give it.
    pub(crate) fn tolerance(&self) -> f64 {
        self.solver.tolerance.min(1e-8)
    }

    pub(crate) fn state_scale(&self) -> f64 {
        self.state_scale
    }

    /// Takes the scales from `point`.
    pub(crate) fn accept(&mut self, point: &Point) {
        self.set(point.at.p);
        let size = self.solver.system.metric.norm(&point.at.q);
        self.largest_state = self.largest_state.max(size);
        if self.largest_state > 0.0 {
            self.state_scale = size.max(LAG * self.largest_state);
        }
        self.parameter_scale = self.parameter_scale_at(point.at.p);
    }

    /// A strip that has not moved from `q` so far takes its scale from how far `mode` can go.
    pub(super) fn scale_if_at_rest(&mut self, q: &[f64], mode: &[f64]) {
        if self.largest_state == 0.0 {
            self.state_scale =
                self.solver.amplitude(q, mode, 1.0) * self.solver.system.metric.norm(mode);
        }
    }

    /// Moves the system to the value `p`, and says whether it could.
    pub(crate) fn set(&mut self, p: f64) -> bool {
        if p != self.value {
            let Some(problem) = (self.family)(p) else {
                return false;
            };
            self.solver.system.set(&problem);
            self.value = p;
        }
        true
    }

    pub(crate) fn use_mesh(&mut self, mesh: Mesh) {
        self.solver
            .restart(&self.solver.system.problem().clone(), mesh);
    }

    pub(crate) fn dot(&self, a: &Vector, b: &Vector) -> f64 {
        self.solver.system.metric.dot(&a.q, &b.q) / self.state_scale.powi(2)
            + (a.p / self.parameter_scale) * (b.p / self.parameter_scale)
    }

    pub(crate) fn norm(&self, a: &Vector) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(crate) fn cosine(&self, a: &Vector, b: &Vector) -> f64 {
        self.dot(a, b) / (self.norm(a) * self.norm(b))
    }

    pub(crate) fn unit(&self, a: &Vector) -> Vector {
        a.times(1.0 / self.norm(a))
    }

    pub(crate) fn distance(&self, a: &Vector, b: &Vector) -> f64 {
        self.norm(&a.plus(-1.0, b))
    }

    /// The change of the state alone, as a share of its size. It is the same in both directions.
    pub(crate) fn state_change(&self, from: &Point, to: &Point) -> f64 {
        let metric = &self.solver.system.metric;
        let size = 0.5 * (metric.norm(&from.at.q) + metric.norm(&to.at.q));
        metric.distance(&from.at.q, &to.at.q) / size.max(LAG * self.state_scale)
    }

    /// The angle by which the state's direction of change turns.
    pub(crate) fn swerve(&self, from: &Point, to: &Point) -> f64 {
        let (metric, a, b) = (&self.solver.system.metric, &from.tangent.q, &to.tangent.q);
        let cosine = metric.dot(a, b) / (metric.norm(a) * metric.norm(b));
        if cosine < 1.0 {
            cosine.max(-1.0).acos()
        } else {
            0.0
        }
    }

    pub(crate) fn is_inside(&self, p: f64) -> bool {
        (self.ends[0].min(self.ends[1])..=self.ends[0].max(self.ends[1])).contains(&p)
    }

    /// Newton's method in the plane through `at` that is normal to `normal`. The new tangent points
    /// the same way as `normal`, and the Hessian is left factored unless the verdict has changed.
    pub(crate) fn correct(
        &mut self,
        at: Vector,
        normal: &Vector,
        prediction: Option<&[f64]>,
        before: Verdict,
    ) -> Option<Point> {
        self.correct_within(f64::INFINITY, at, normal, prediction, before)
    }

    /// The same, but it gives up if a third or later correction is still longer than `leash`.
    fn correct_within(
        &mut self,
        leash: f64,
        mut at: Vector,
        normal: &Vector,
        prediction: Option<&[f64]>,
        before: Verdict,
    ) -> Option<Point> {
        let mut monitor = Monitor::new(&self.solver.system, self.tolerance());
        let mut last_step = prediction.map(<[f64]>::to_vec);
        for iterations in 1..=MOST_ITERATIONS {
            self.solver.tick().ok()?;
            let (counted, mut newton, mut rate) = self.linearise(&at, last_step.as_deref())?;
            if before.neutral > 0 {
                self.hold_free_mode(normal, [&mut newton, &mut rate]);
            }
            let along = self.dot(normal, &rate);
            let step = newton.plus(-self.dot(normal, &newton) / along, &rate);
            let size = (self.solver.system.metric.norm(&at.q) / self.state_scale).max(1.0);
            let length = self.norm(&step);
            if iterations > 2 && length > leash {
                return None;
            }
            let judgement = monitor.judge(length, size);
            match judgement {
                Judgement::Diverged => return None,
                Judgement::Noise => {}
                _ => at = at.plus(1.0, &step),
            }
            self.solver.system.metric.flush(&mut at.q, self.state_scale);
            let is_rough =
                self.needs_sharp_tangents && length > SHARP * size && iterations < MOST_ITERATIONS;
            if judgement == Judgement::Noise || (judgement == Judgement::Converged && !is_rough) {
                let tangent = rate.times(along.signum() / self.norm(&rate));
                if Verdict::counted(counted) != before && !self.set(at.p) {
                    return None;
                }
                return Some(Point {
                    verdict: self.solver.verdict(&at.q, counted, before),
                    at,
                    tangent,
                    iterations,
                });
            }
            last_step = Some(step.q);
        }
        None
    }

    /// Takes out of `steps` a mode that costs no energy and is not the way onwards, such as the
    /// turning of a round column's buckle. What they have of it is round-off over round-off.
    fn hold_free_mode(&mut self, normal: &Vector, steps: [&mut Vector; 2]) {
        /// A force below this share of the state's own is round-off.
        const NO_FORCE: f64 = 1e-13;
        let mode = Vector {
            q: nearest_zero(&mut self.solver.system).mode,
            p: 0.0,
        };
        let force = dot(&mode.q, &self.solver.system.gradient).abs();
        let is_free =
            force <= NO_FORCE * self.state_scale * self.solver.system.metric.norm(&mode.q);
        if is_free && self.cosine(&mode, normal).abs() < 0.5 {
            let momentum = self.solver.system.multiply(Form::Inertia, &mode.q);
            for step in steps {
                *step = step.plus(-dot(&momentum, &step.q), &mode);
            }
        }
    }

    /// The step for a derivative at `p`. It goes towards the middle of the interval, since the valid
    /// range may stop at its ends.
    fn difference(&self, p: f64) -> f64 {
        let [from, to] = self.ends;
        let size = p
            .abs()
            .max(self.least_parameter)
            .min((to - from).abs())
            .max(DIFFERENCE * p.abs());
        (DIFFERENCE * size).copysign(0.5 * (from + to) - p)
    }

    /// The force conjugate to the parameter, at each of `points`. It keeps on rising or falling
    /// through a fold, but turns back with the parameter on the side branch of a pitchfork.
    pub(crate) fn conjugate_forces<const N: usize>(&mut self, points: [&Point; N]) -> [f64; N] {
        let inward = self.difference(points[0].at.p);
        points.map(|Point { at, .. }| {
            self.set(at.p);
            self.solver.system.find_gradient(&at.q);
            let forces = self.solver.system.constraint_forces();
            let [here, beside] = [at.p, at.p + inward].map(|p| {
                self.set(p);
                self.solver.system.energy(&at.q) + dot(&forces, &self.solver.system.gaps(&at.q))
            });
            (beside - here) / inward
        })
    }

    /// The count of unstable modes, Newton's step at a fixed parameter, and the rate of change of
    /// the equilibrium with the parameter.
    fn linearise(
        &mut self,
        at: &Vector,
        last_step: Option<&[f64]>,
    ) -> Option<(usize, Vector, Vector)> {
        let inward = self.difference(at.p);
        let (here, beside) = ((self.family)(at.p)?, (self.family)(at.p + inward)?);
        let system = &mut self.solver.system;
        system.set_for_gradient(&beside);
        // Nodes that moved with their values fixed would bend short elements, and spoil the difference.
        let drift = system.drift(&at.q, &here.rod);
        let moved = drift.as_ref().map(|drift| plus_scaled(&at.q, 1.0, drift));
        let q = moved.as_ref().unwrap_or(&at.q);
        system.find_gradient(q);
        let (beside, gaps_beside) = (system.gradient.clone(), system.gaps(q));
        system.set(&here);
        self.value = at.p;
        system.linearise(&at.q, last_step);
        let counted = system.factor().ok()?;
        let mut newton = system.zero();
        system.newton_step(&at.q, &mut newton);
        let mut rate = scaled(1.0 / inward, &minus(&system.gradient, &beside));
        system.solve_with_gaps(
            &mut rate,
            &scaled(1.0 / inward, &minus(&gaps_beside, &system.gaps(&at.q))),
        );
        if let Some(drift) = drift {
            rate = plus_scaled(&rate, 1.0 / inward, &drift);
        }
        Some((
            counted,
            Vector { q: newton, p: 0.0 },
            Vector { q: rate, p: 1.0 },
        ))
    }

    /// The point about `length` onwards from `here`, or backwards if that is negative, wherever
    /// the parameter then is.
    pub(crate) fn beside(&mut self, here: &Point, length: f64) -> Option<Point> {
        let tangent = self.unit(&here.tangent);
        let stride = tangent.times(length);
        let next = self.correct(
            here.at.plus(1.0, &stride),
            &tangent,
            Some(&stride.q),
            here.verdict,
        )?;
        (self.cosine(&tangent, &next.tangent) >= STRAIGHTNESS.powi(4)).then_some(next)
    }

    /// A step of the given arclength, or up to an end of the interval. `None` if it is too long.
    pub(crate) fn step(&mut self, here: &Point, length: f64) -> Option<Point> {
        let tangent = self.unit(&here.tangent);
        let aim = here.at.p + length * tangent.p;
        let p = aim.clamp(
            self.ends[0].min(self.ends[1]),
            self.ends[0].max(self.ends[1]),
        );
        let stride = tangent.times(if p == aim {
            length
        } else {
            (p - here.at.p) / tangent.p
        });
        let guess = Vector {
            p,
            ..here.at.plus(1.0, &stride)
        };
        let normal = if p == aim {
            tangent.clone()
        } else {
            Vector {
                q: self.solver.system.zero(),
                p: tangent.p,
            }
        };
        let leash = 0.5 * MOST_CORRECTION * length.max(100.0 * CORNER);
        let next =
            self.correct_within(leash, guess.clone(), &normal, Some(&stride.q), here.verdict)?;

        let is_straight = self.cosine(&tangent, &next.tangent) >= STRAIGHTNESS || length < CORNER;
        let is_near = self.distance(&next.at, &guess) <= MOST_CORRECTION * length;
        (self.is_inside(next.at.p) && is_near && is_straight).then_some(next)
    }

    /// How much longer the next step may be than the one from `here` to `next`. It aims well inside
    /// the largest turn, since a step that is refused costs as much as one that is taken.
    pub(crate) fn growth(&self, here: &Point, next: &Point) -> f64 {
        const AIM: f64 = 0.7;
        let turn = self.cosine(&here.tangent, &next.tangent).min(1.0).acos();
        let most = if next.iterations <= 4 { 1.6 } else { 1.0 };
        (AIM * STRAIGHTNESS.acos() / turn).clamp(AIM, most)
    }

    /// The recovered error of the point that was found last, as a share of its energy.
    pub(crate) fn mesh_error(&mut self, point: &Point) -> f64 {
        let state = self.solver.system.state(point.at.q.clone());
        Assessment::of_mesh(&mut self.solver.system, &state).recovered()
    }

    /// The same point on `mesh`. If there is none, the old mesh stays.
    pub(crate) fn remesh(&mut self, here: &Point, mesh: Mesh) -> Option<Point> {
        let old = self.solver.system.mesh().clone();
        let Point {
            at, mut tangent, ..
        } = here.moved(&old, &mesh, self.solver.system.rod().length());
        self.use_mesh(mesh);
        if self.ends.contains(&at.p) {
            tangent.q.fill(0.0);
        }
        let moved = self
            .correct(at, &tangent, None, here.verdict)
            .filter(|moved| self.is_inside(moved.at.p));
        if moved.is_none() {
            self.use_mesh(old);
        }
        moved
    }
}
