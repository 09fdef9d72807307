//! A curve of a strip's critical points in two parameters, whose points can be moved from one mesh to another.

use super::Solver;
use super::branch::Problems;
use super::meetings::Stations;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};
use crate::model::rod::Rod;
use crate::numerics::continuation::{Continuation, Plane};
use crate::numerics::equations::Family;
use crate::numerics::extended::{Derivatives, Extended, SecondParameter};
use crate::numerics::point::{Point, join, split};
use crate::numerics::stability::Stability;
use crate::numerics::surface::{TwoParameters, joined, parts};

/// The problem at each pair of values [λ, μ], where there is one.
#[derive(Clone, Copy)]
pub(crate) struct ProblemsOfTwo<'a>(pub &'a dyn Fn([f64; 2]) -> Option<Problem>);

impl TwoParameters<Solver> for ProblemsOfTwo<'_> {
    fn set(&self, solver: &mut Solver, parameters: [f64; 2]) -> bool {
        self.0(parameters)
            .map(|own| solver.system.set(&own))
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
            mode: self.system.reduced.mode.clone(),
            unstable: self.system.reduced.unstable,
            typical_stiffness: self.system.typical_stiffness(),
            imperfection: self.system.imperfection(),
        }
    }

    /// Sets the solver to the parameters and the mesh of `state`.
    pub(crate) fn return_to(&mut self, state: &CriticalState) {
        self.system.surface.set(state.parameters());
        let system = &mut self.solver().system;
        if *system.mesh() != state.mesh {
            system.set_mesh(state.mesh.clone());
        }
    }

    /// Makes ready for a step from `state`.
    pub(crate) fn go_on_from(&mut self, state: &CriticalState) {
        self.return_to(state);
        self.rescale(&state.point);
        self.system
            .rescale(&state.point.x, &state.mode, &self.scales, self.interval);
        self.system.set_mode(&state.mode);
    }

    /// Changes to `mesh`, and returns the point of `state` interpolated on it. The solver must be set
    /// to parameters whose stations that mesh has.
    fn remesh(&mut self, state: &CriticalState, mesh: Mesh) -> Point {
        let system = &mut self.solver().system;
        system.set_mesh(mesh);
        let (mesh, length) = (system.mesh().clone(), system.rod().length());
        let on_mesh = |unknowns: &[f64]| state.with_mesh(unknowns).on(&mesh, length);
        self.system.set_mode(&on_mesh(&state.mode));
        let [x, tangent] = [&state.point.x, &state.point.tangent].map(|own| {
            let (u, parameters) = parts(own);
            joined(&on_mesh(u), parameters)
        });
        Point {
            x,
            tangent,
            stability: Stability::STABLE,
        }
    }

    /// The vector `x` of the mesh of `state`, on that mesh halved. Both meshes are where its parameters put them.
    fn on_halved_mesh(&self, state: &CriticalState, x: &[f64]) -> Option<Vec<f64>> {
        let (u, parameters) = parts(x);
        let rod = self.system.surface.problems.0(parameters)?.rod;
        let coarse = State {
            mesh: state.mesh.stretched_to(&rod.values.stations().inner_nodes),
            unknowns: u.to_vec(),
        };
        Some(joined(
            &coarse.on(&coarse.mesh.split(2), rod.length()),
            parameters,
        ))
    }

    /// Changes to `mesh`, and finds the same critical state there.
    pub(crate) fn transfer(&mut self, state: &CriticalState, mesh: Mesh) -> Option<CriticalState> {
        self.system.surface.set(state.parameters());
        let guess = self.remesh(state, mesh);
        self.corrected(&guess)
    }

    /// The same on the mesh of `state` with every element halved. The result is not meant to take a step from.
    pub(crate) fn halved(&mut self, state: &CriticalState) -> Option<CriticalState> {
        /// The arclength of a step for a finite difference.
        const INCREMENT: f64 = 1e-6;
        self.return_to(state);
        // Where the nodes move, the changes of their values and slopes are not those of any one function. So a
        // change is interpolated as the difference of two points.
        let start = self.on_halved_mesh(state, &state.point.x)?;
        let derivatives = state.derivatives.interpolated(|change| {
            let scale = INCREMENT / self.norm(change).max(f64::MIN_POSITIVE);
            let end = self.on_halved_mesh(state, &plus_scaled(&state.point.x, scale, change))?;
            Some(scaled(1.0 / scale, &minus(&end, &start)))
        });
        let guess = self.remesh(state, state.mesh.split(2));
        if let Some(derivatives) = derivatives {
            self.system.reuse(derivatives);
        }
        self.corrected(&guess)
    }

    fn corrected(&mut self, guess: &Point) -> Option<CriticalState> {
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
        let mesh = state.mesh.with_stations(&rod.values.stations().inner_nodes);
        let guess = self.remesh(&state, mesh.resolving(rod.cells()));
        let plane = Plane::FixedParameter(value - here.parameter());
        self.correct(join(guess.state(), value), plane, here.signature())
    }
}
