//! A curve of a strip's critical points in two parameters, whose points can be moved from one mesh to another.

use super::Solver;
use super::family::Problems;
use super::meetings::Stations;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};
use crate::model::rod::Rod;
use crate::numerics::continuation::{Continuation, Plane};
use crate::numerics::equations::Family;
use crate::numerics::extended::{Derivatives, Extended, SecondParameter};
use crate::numerics::path::{Step, Stepper};
use crate::numerics::point::{Point, join, split};
use crate::numerics::stability::Stability;
use crate::numerics::step_size::StepSize;
use crate::numerics::surface::{TwoParameters, joined, parts};

/// The problem at each pair of values [λ, μ], where there is one.
#[derive(Clone, Copy)]
pub(crate) struct ProblemsOfTwo<'a>(pub &'a dyn Fn([f64; 2]) -> Option<Problem>);

impl TwoParameters<Solver> for ProblemsOfTwo<'_> {
    fn set(&self, solver: &mut Solver, parameters: [f64; 2]) -> bool {
        self.0(parameters)
            .map(|problem| solver.system.set(&problem))
            .is_some()
    }

    fn sensitivity(
        &self,
        solver: &mut Solver,
        u_and_correction: [&[f64]; 2],
        parameters: [f64; 2],
        which: usize,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let (problem, residual) = (
            solver.system.problem().clone(),
            solver.system.residual.clone(),
        );
        let in_one = |value: f64| {
            let mut changed = parameters;
            changed[which] = value;
            self.0(changed)
        };
        let rate =
            Problems(&in_one).sensitivity(solver, u_and_correction, parameters[which], increment);
        solver.system.set_keeping_norm(&problem);
        solver.system.residual = residual;
        rate
    }

    fn large_amplitude(&self, solver: &mut Solver, mode: &[f64]) -> f64 {
        solver.amplitude(&solver.system.zero(), mode, 1.0)
    }
}

/// Its points are x = (u, λ, μ).
pub(crate) type Curve<'a, 'b> =
    Continuation<'a, Extended<'b, Solver, ProblemsOfTwo<'b>>, SecondParameter>;

/// A point of a [`Curve`], with its mesh and with what the corrector found out there.
#[derive(Clone)]
pub(crate) struct CriticalState {
    /// It is slightly beside the critical point…
    pub point: Point,
    /// …whose vector x is this.
    critical: Vec<f64>,
    derivatives: Derivatives,
    pub mesh: Mesh,
    pub mode: Vec<f64>,
    /// The number of other modes that are unstable.
    pub unstable: usize,
    /// See [`Extended::typical_stiffness`].
    pub typical_stiffness: f64,
    /// See [`Extended::imperfection`].
    pub imperfection: [f64; 2],
    /// Whether it was reached across a [meeting](super::meetings), and not by a step.
    pub has_crossed_meeting: bool,
}

impl CriticalState {
    pub(crate) fn parameters(&self) -> [f64; 2] {
        parts(&self.critical).1
    }

    /// Some `unknowns` on its mesh.
    pub(crate) fn with_mesh(&self, unknowns: &[f64]) -> State {
        State {
            mesh: self.mesh.clone(),
            unknowns: unknowns.to_vec(),
        }
    }

    pub(crate) fn state(&self) -> State {
        self.with_mesh(parts(&self.critical).0)
    }
}

/// Steps along a [`Curve`] from one [`CriticalState`] to the next.
pub(crate) struct CriticalPath<'a, 'b>(pub Curve<'a, 'b>);

impl Stepper for CriticalPath<'_, '_> {
    type Point = CriticalState;

    fn try_step(
        &mut self,
        here: &CriticalState,
        size: &mut StepSize,
    ) -> Option<Step<CriticalState>> {
        let curve = &mut self.0;
        curve.take_scales_from(here);
        let (step, has_crossed_meeting) = curve.step_or_cross(&here.point, size);
        Some(step?.map(|point| CriticalState {
            has_crossed_meeting,
            ..curve.critical_state(point)
        }))
    }
}

impl Curve<'_, '_> {
    pub(crate) fn solver(&mut self) -> &mut Solver {
        self.system.surface.system
    }

    /// Completes the `point` that the corrector found last, and sets the solver to it.
    pub(crate) fn critical_state(&mut self, point: Point) -> CriticalState {
        let mut change = self.system.to_critical_point();
        // Where μ turns back, there may be no critical point at the same μ. The nearest one is taken, except at an end.
        if !self.interval.contains(&point.parameter()) {
            let along =
                self.dot(&change, &point.tangent) / self.dot(&point.tangent, &point.tangent);
            accumulate(&mut change, -along, &point.tangent);
        } else {
            change = join(split(&change).0, 0.0);
        }
        let critical = plus_scaled(&point.x, 1.0, &change);
        self.system.surface.set(parts(&critical).1);
        CriticalState {
            point,
            critical,
            derivatives: self.system.derivatives(),
            mesh: self.solver().system.mesh().clone(),
            mode: self.system.reduced.condition.mode.clone(),
            unstable: self.system.reduced.unstable,
            typical_stiffness: self.system.typical_stiffness(),
            imperfection: self.system.imperfection(),
            has_crossed_meeting: false,
        }
    }

    /// The solver, for the problem and the mesh of `state`.
    pub(crate) fn solver_at(&mut self, state: &CriticalState) -> &mut Solver {
        self.system.surface.set(state.parameters());
        let solver = self.solver();
        if *solver.system.mesh() != state.mesh {
            solver.system.set_mesh(state.mesh.clone());
        }
        solver
    }

    /// Takes the scales and the border from `state`, as a step from there needs.
    pub(crate) fn take_scales_from(&mut self, state: &CriticalState) {
        self.solver_at(state);
        self.set(state.point.parameter());
        self.rescale(&state.point);
        self.system
            .rescale(&state.point.x, &state.mode, &self.scales, self.interval);
        self.system.set_mode(&state.mode);
    }

    /// The vector `x` of the mesh of `state`, on another `mesh`. Both are stretched to where its parameters put them.
    fn interpolated(&self, state: &CriticalState, x: &[f64], mesh: &Mesh) -> Option<Vec<f64>> {
        let (u, parameters) = parts(x);
        let rod = self.system.surface.problems.0(parameters)?.rod;
        let stations = &rod.values.stations().spans;
        let on_old_mesh = State {
            mesh: state.mesh.stretched_to(stations),
            unknowns: u.to_vec(),
        };
        Some(joined(
            &on_old_mesh.on(&mesh.stretched_to(stations), rod.length()),
            parameters,
        ))
    }

    /// The same for a `change` of x at `state`, whose own x is `start` on that mesh.
    ///
    /// Where the nodes move, the changes of their values and slopes are not those of any one function. So this is
    /// the difference of two interpolated points.
    fn interpolated_change(
        &self,
        state: &CriticalState,
        change: &[f64],
        mesh: &Mesh,
        start: &[f64],
    ) -> Option<Vec<f64>> {
        /// The arclength between the two points.
        const INCREMENT: f64 = 1e-6;
        // The second point is on the side of μ where the problem is surely defined.
        let side = split(change).1 * self.system.surface.increments[1];
        let scale = (INCREMENT / self.norm(change).max(f64::MIN_POSITIVE)).copysign(side);
        let end = self.interpolated(state, &plus_scaled(&state.point.x, scale, change), mesh)?;
        Some(scaled(1.0 / scale, &minus(&end, start)))
    }

    /// Changes to `mesh`, and takes the border from the mode of `state`.
    fn set_mesh(&mut self, state: &CriticalState, mesh: Mesh) {
        let system = &mut self.solver().system;
        system.set_mesh(mesh);
        let mode = state
            .with_mesh(&state.mode)
            .on(system.mesh(), system.rod().length());
        self.system.set_mode(&mode);
    }

    /// Changes to `mesh`, and finds the same critical state there. With `reuses_derivatives` that is quicker, but the
    /// result is not fit to take a step from.
    pub(crate) fn transfer(
        &mut self,
        state: &CriticalState,
        mesh: Mesh,
        reuses_derivatives: bool,
    ) -> Option<CriticalState> {
        self.solver_at(state);
        let x = self.interpolated(state, &state.point.x, &mesh)?;
        let on_mesh = |change: &[f64]| self.interpolated_change(state, change, &mesh, &x);
        let derivatives = reuses_derivatives
            .then(|| state.derivatives.interpolated(on_mesh))
            .flatten();
        let guess = Point {
            tangent: on_mesh(&state.point.tangent)?,
            x,
            stability: Stability::STABLE,
        };
        self.set_mesh(state, mesh);
        if let Some(derivatives) = derivatives {
            self.system.reuse(derivatives);
        }

        let plane = if self.interval.contains(&guess.parameter()) {
            Plane::FixedParameter(split(&guess.tangent).1)
        } else {
            Plane::NormalTo(&guess.tangent)
        };
        let point = self.correct(guess.x.clone(), plane, guess.signature())?;
        Some(self.critical_state(point))
    }
}

impl Stations for Curve<'_, '_> {
    /// The corrector moves μ, so it needs room on both sides of a point.
    const CLEARANCE: f64 = 5e-3;

    fn rod(&self) -> &Rod {
        self.system.surface.system.system.rod()
    }

    fn rod_at(&self, here: &Point, value: f64) -> Option<Rod> {
        let [first, _] = parts(&here.x).1;
        Some(self.system.surface.problems.0([first, value])?.rod)
    }

    fn cross(&mut self, here: &Point, value: f64) -> Option<Point> {
        let rod = self.rod_at(here, value)?;
        let same = self.beside(here, 0.0)?;
        let state = self.critical_state(same);
        self.system.surface.set([state.parameters()[0], value]);
        let mesh = state.mesh.with_stations(&rod.values.stations().spans);
        self.set_mesh(&state, mesh.resolving(rod.cells()));
        let u = state
            .with_mesh(parts(&state.point.x).0)
            .on(self.solver().system.mesh(), rod.length());
        let plane = Plane::FixedParameter(value - here.parameter());
        self.correct(
            joined(&u, [state.parameters()[0], value]),
            plane,
            here.signature(),
        )
    }
}
