//! Keller's pseudo-arclength steps, with the bordered system solved by two back-substitutions.
//!
//! The parameter is t, from 0 at the start to 1 at the target. States are measured against their own size.

use crate::Case;
use crate::fem::State;
use crate::solver::eigen::critical_mode;
use crate::solver::newton::Solver;
use crate::solver::options::most_elements;
use crate::solver::{between, plus_scaled};

const MOST_ITERATIONS: usize = 10;
/// The step in t for the derivative of the gradient. Its error only slows convergence.
const DIFFERENCE: f64 = 1e-6;
/// The cosine of the largest turn in one step.
const STRAIGHTNESS: f64 = 0.97;

#[derive(Clone)]
pub(super) struct Point {
    pub q: Vec<f64>,
    pub t: f64,
    pub tangent_q: Vec<f64>,
    pub tangent_t: f64,
    pub unstable_modes: usize,
}

/// A change of state and of parameter.
type Direction<'a> = (&'a [f64], f64);

pub(super) struct Arc<'a> {
    solver: Solver,
    from: &'a Case,
    to: &'a Case,
    /// The norm that counts as one. It lags behind a state that passes through zero.
    scale: f64,
    largest: f64,
}

impl<'a> Arc<'a> {
    pub(super) fn new(
        solver: Solver,
        from: &'a Case,
        to: &'a Case,
        q: Vec<f64>,
    ) -> Option<(Self, Point)> {
        let (size, zero) = (solver.system.metric.norm(&q), solver.system.zero());
        let mut arc = Self {
            solver,
            from,
            to,
            scale: if size > 0.0 { size } else { 1.0 },
            largest: 0.0,
        };
        let (start, _) = arc.correct(q, 0.0, (&zero, 1.0))?;
        // A strip that starts flat takes its scale from where the tangent leads.
        arc.largest = if size > 0.0 {
            size
        } else {
            10.0 * arc.solver.system.metric.norm(&start.tangent_q) / start.tangent_t
        };
        arc.accept(&start);
        Some((arc, start))
    }

    pub(super) fn scale(&self) -> f64 {
        self.scale
    }

    pub(super) fn solver_at(&mut self, point: &Point) -> &mut Solver {
        self.set(point.t);
        &mut self.solver
    }

    /// Whether the mean displacement is beyond a quarter of the length.
    pub(super) fn is_far_deflected(&mut self, point: &Point) -> bool {
        let system = &mut self.solver_at(point).system;
        let (length, width) = (system.case().length(), system.case().width());
        system.inertial_norm(&point.q) > 0.25 * length * (length * width).sqrt()
    }

    pub(super) fn accept(&mut self, point: &Point) {
        let size = self.solver.system.metric.norm(&point.q);
        self.largest = self.largest.max(size);
        if self.largest > 0.0 {
            self.scale = size.max(0.05 * self.largest);
        }
    }

    /// Whether `point` is the given state, which may be on another mesh.
    pub(super) fn is_at(&self, point: &Point, t: f64, state: &State) -> bool {
        let q = state.on(
            self.solver.system.mesh(),
            self.solver.system.case().length(),
        );
        (point.t - t).abs() < 1e-5 && self.norm((&plus_scaled(&q, -1.0, &point.q), 0.0)) < 3e-3
    }

    fn set(&mut self, t: f64) -> Option<()> {
        self.solver.system.set(&self.from.towards(self.to, t)?, 1.0);
        Some(())
    }

    fn dot(&self, a: Direction<'_>, b: Direction<'_>) -> f64 {
        self.solver.system.metric.dot(a.0, b.0) / self.scale.powi(2) + a.1 * b.1
    }

    fn norm(&self, a: Direction<'_>) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(super) fn distance(&self, a: &Point, b: &Point) -> f64 {
        self.norm((&plus_scaled(&a.q, -1.0, &b.q), a.t - b.t))
    }

    /// Newton's method in the plane through (`q`, `t`) that is normal to `normal`. The new tangent
    /// points the same way as `normal`.
    fn correct(
        &mut self,
        mut q: Vec<f64>,
        mut t: f64,
        normal: Direction<'_>,
    ) -> Option<(Point, usize)> {
        let (mut step, mut previous) = (self.solver.system.zero(), 0.0);
        for iteration in 1..=MOST_ITERATIONS {
            self.solver.iterations += 1;
            let inward = if t < 0.5 { DIFFERENCE } else { -DIFFERENCE };
            self.set(t + inward)?;
            self.solver.system.linearise(&q);
            let mut rate = self.solver.system.gradient.clone();
            self.set(t)?;
            let system = &mut self.solver.system;
            system.linearise(&q);
            rate.iter_mut()
                .zip(&system.gradient)
                .for_each(|(rate, here)| *rate = (here - *rate) / inward);
            let unstable_modes = system.factor()?;
            system.newton_step(&mut step);
            system.solve(&mut rate);

            let along = self.dot(normal, (&rate, 1.0));
            let step_t = -self.dot(normal, (&step, 0.0)) / along;
            step = plus_scaled(&step, step_t, &rate);
            (q, t) = (plus_scaled(&q, 1.0, &step), t + step_t);
            self.solver.system.metric.flush(&mut q, self.scale);
            let relative = self.norm((&step, step_t)) / self.norm((&q, 0.0)).max(1.0);
            let length = Some(relative).filter(|length| length.is_finite())?;
            let contraction = if iteration == 1 {
                1.0
            } else {
                f64::min(1.0, length / previous)
            };
            if length <= 1e-7 && length * contraction <= 1e-8 {
                let unstable_modes = self.solver.system.verdict(&q, unstable_modes)?;
                let tangent_t = along.signum() / self.norm((&rate, 1.0));
                let tangent_q = rate.iter().map(|rate| rate * tangent_t).collect();
                return Some((
                    Point {
                        q,
                        t,
                        tangent_q,
                        tangent_t,
                        unstable_modes,
                    },
                    iteration,
                ));
            }
            previous = length;
        }
        None
    }

    /// A step of the given arclength, or up to an end of the interval. `None` if it is too long.
    pub(super) fn step(&mut self, here: &Point, length: f64) -> Option<(Point, usize)> {
        let tangent = (&here.tangent_q[..], here.tangent_t);
        let speed = self.norm(tangent);
        let aim = here.t + length / speed * here.tangent_t;
        let t = aim.clamp(0.0, 1.0);
        let advance = if t == aim {
            length / speed
        } else {
            (t - here.t) / here.tangent_t
        };
        let guess = plus_scaled(&here.q, advance, &here.tangent_q);
        let zero = self.solver.system.zero();
        let (next, iterations) = self.correct(
            guess.clone(),
            t,
            if t == aim {
                tangent
            } else {
                (&zero, here.tangent_t)
            },
        )?;

        let correction = self.norm((&plus_scaled(&next.q, -1.0, &guess), next.t - t));
        let turned = (&next.tangent_q[..], next.tangent_t);
        let cosine = self.dot(tangent, turned) / (speed * self.norm(turned));
        // At a corner, as where a side branch rejoins, no step is short enough to be straight.
        let straight = cosine >= STRAIGHTNESS || length < 1e-6;
        ((0.0..=1.0).contains(&next.t) && correction <= 0.3 * length && straight)
            .then_some((next, iterations))
    }

    pub(super) fn midpoint(&mut self, a: &Point, b: &Point) -> Option<Point> {
        let chord = plus_scaled(&b.q, -1.0, &a.q);
        let (middle, _) = self.correct(
            between(&a.q, &b.q, 0.5),
            0.5 * (a.t + b.t),
            (&chord, b.t - a.t),
        )?;
        (self.distance(a, &middle).max(self.distance(&middle, b)) < 0.8 * self.distance(a, b))
            .then_some(middle)
    }

    /// A point about `length` along the branch that crosses at `critical`.
    pub(super) fn side_branch(&mut self, critical: &Point, length: f64) -> Option<Point> {
        self.set(critical.t)?;
        let mode = critical_mode(&mut self.solver.system, &critical.q)?;
        if self.largest == 0.0 {
            self.scale = self.solver.amplitude(&critical.q, &mode, 1.0)
                * self.solver.system.metric.norm(&mode);
        }
        // Without its share of the old tangent, the mode's normal plane misses the old branch.
        let tangent = (&critical.tangent_q[..], critical.tangent_t);
        let share = self.dot((&mode, 0.0), tangent) / self.dot(tangent, tangent);
        let (across, across_t) = (plus_scaled(&mode, -share, tangent.0), -share * tangent.1);
        let size = self.norm((&across, across_t));
        let mut point_at = |part: f64| {
            let advance = part * length / size;
            let guess = plus_scaled(&critical.q, advance, &across);
            let (side, _) =
                self.correct(guess, critical.t + advance * across_t, (&across, across_t))?;
            (0.0..=1.0).contains(&side.t).then_some(side)
        };
        let mut side = [1.0, 0.1, 0.01].into_iter().find_map(&mut point_at)?;
        // Until the parameter has moved, the critical eigenvalue is lost in round-off.
        for part in (1..=6).map(|count| 4.0_f64.powi(count)) {
            match ((side.t - critical.t).abs() < 1e-6)
                .then(|| point_at(part))
                .flatten()
            {
                Some(further) => side = further,
                None => break,
            }
        }
        Some(side)
    }

    /// The same point on a better mesh, if the state has outgrown the present one.
    pub(super) fn adapt_mesh(&mut self, here: Point, tolerance: f64) -> Point {
        self.set(here.t);
        let state = self.solver.system.state(here.q.clone());
        let errors = self.solver.element_errors(&state);
        let case = self.solver.system.case().clone();
        if errors.iter().sum::<f64>() <= 10.0 * tolerance {
            return here;
        }
        let mesh = state.mesh.adapted(&errors, tolerance, case.slenderness());
        if mesh.elements() > most_elements(case.model()) {
            return here;
        }
        let tangent = self
            .solver
            .system
            .state(here.tangent_q.clone())
            .on(&mesh, case.length());
        let q = self.solver.remesh(&state, mesh);
        let zero = self.solver.system.zero();
        let normal = if here.t == 0.0 {
            (&zero[..], 1.0)
        } else {
            (&tangent[..], here.tangent_t)
        };
        // Changing mesh across a critical point would lose it.
        match self.correct(q, here.t, normal) {
            Some((moved, _))
                if moved.unstable_modes == here.unstable_modes
                    && moved.tangent_t * here.tangent_t > 0.0
                    && (0.0..1.0).contains(&moved.t) =>
            {
                moved
            }
            _ => {
                self.solver.restart(&case, state.mesh, 1.0);
                here
            }
        }
    }
}
