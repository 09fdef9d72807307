//! A branch of a strip's equilibria, whose points can be moved from one mesh to another.

use super::Solver;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};
use crate::numerics::continuation::{Continuation, Control, Plane};
use crate::numerics::equations::Family;
use crate::numerics::point::{Point, join, split};

/// The problem at each value of a parameter, where there is one.
#[derive(Clone, Copy)]
pub(crate) struct Problems<'a>(pub &'a dyn Fn(f64) -> Option<Problem>);

pub(crate) type Branch<'a> = Continuation<'a, Solver, Problems<'a>>;

impl Family<Solver> for Problems<'_> {
    fn set(&self, solver: &mut Solver, parameter: f64) -> bool {
        let problem = self.0(parameter);
        problem.map(|own| solver.system.set(&own)).is_some()
    }

    /// A forward difference gives ∂R/∂λ, and the rate at which the constraints move.
    fn sensitivity(
        &self,
        solver: &mut Solver,
        u: &[f64],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let system = &mut solver.system;
        let (rod, residual) = (system.rod().clone(), system.residual.clone());
        let gaps: Vec<f64> = system.gaps(u).collect();
        system.set_keeping_norm(&self.0(parameter + increment)?);
        // If nodes moved with their values fixed, short elements would bend and spoil the difference.
        let convected = system
            .convected_change(u, &rod)
            .unwrap_or_else(|| system.zero());
        let moved = plus_scaled(u, 1.0, &convected);
        system.assemble_residual(&moved);
        let new_gaps: Vec<f64> = system.gaps(&moved).collect();

        let mut change = minus(&residual, &system.residual);
        system.solve(&mut change, &minus(&new_gaps, &gaps));
        accumulate(&mut change, 1.0, &convected);
        Some(scaled(1.0 / increment, &change))
    }

    fn large_amplitude(&self, solver: &mut Solver, mode: &[f64]) -> f64 {
        solver.amplitude(&solver.system.zero(), mode, 1.0)
    }
}

impl Branch<'_> {
    pub(crate) fn mesh(&self) -> &Mesh {
        self.system.system.mesh()
    }

    pub(crate) fn set_mesh(&mut self, mesh: &Mesh) {
        if mesh != self.mesh() {
            self.system.system.set_mesh(mesh.clone());
        }
    }

    /// A point of the mesh `from`, interpolated on the present mesh but not corrected.
    pub(crate) fn interpolated(&self, point: &Point, from: &Mesh) -> Point {
        let on_present_mesh = |x: &[f64]| {
            let (u, parameter) = split(x);
            let state = State {
                mesh: from.clone(),
                unknowns: u.to_vec(),
            };
            join(
                &state.on(self.mesh(), self.system.system.rod().length()),
                parameter,
            )
        };
        Point {
            x: on_present_mesh(&point.x),
            tangent: on_present_mesh(&point.tangent),
            stability: point.stability,
        }
    }

    /// Changes to `mesh`, and finds there the same point as `point` of the mesh `from`.
    pub(crate) fn transfer(&mut self, point: &Point, from: &Mesh, mesh: &Mesh) -> Option<Point> {
        self.set(point.parameter());
        self.set_mesh(mesh);
        let guess = self.interpolated(point, from);
        let is_fixed =
            self.settings.control == Control::Load || self.interval.contains(&point.parameter());
        let plane = if is_fixed {
            Plane::FixedParameter(split(&point.tangent).1)
        } else {
            Plane::NormalTo(&guess.tangent)
        };
        let moved = self.correct(guess.x.clone(), plane, point.signature());
        moved.filter(|moved| self.is_inside(moved.parameter()))
    }
}
