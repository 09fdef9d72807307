//! A branch of a strip's equilibria, whose points can be moved from one mesh to another.

use super::Solver;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::elements::problem::Problem;
use crate::elements::system::System;
use crate::math::vectors::{accumulate, minus, plus_scaled, scaled};
use crate::model::stations::Spans;
use crate::numerics::continuation::{Continuation, Control, Plane};
use crate::numerics::equations::Family;
use crate::numerics::point::{Point, join, split};

/// The share by which the increment of a finite difference may stretch an element.
const MOST_STRETCH: f64 = 2e-6;

/// The problem at each value of a parameter, where there is one.
#[derive(Clone, Copy)]
pub(crate) struct Problems<'a>(pub &'a dyn Fn(f64) -> Option<Problem>);

pub(crate) type Branch<'a> = Continuation<'a, Solver, Problems<'a>>;

impl Family<Solver> for Problems<'_> {
    fn set(&self, solver: &mut Solver, parameter: f64) -> bool {
        let problem = self.0(parameter);
        problem.map(|problem| solver.system.set(&problem)).is_some()
    }

    /// A forward difference gives ∂R/∂λ, and the rate at which the constraints move.
    fn sensitivity(
        &self,
        solver: &mut Solver,
        [u, correction]: [&[f64]; 2],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        let system = &mut solver.system;
        let (lengths, residual) = (system.element_lengths(), system.residual.clone());
        let gaps: Vec<f64> = system.gaps(u).collect();
        system.set_keeping_norm(&self.0(parameter + increment)?);
        // Where two stations meet, the mesh cannot follow, and the branch has a corner anyway.
        if !system.has_stations() {
            return Some(system.zero());
        }
        let pairs = system.element_lengths().into_iter().zip(lengths);
        let stretch = pairs
            .map(|(new, old)| (new / old - 1.0).abs())
            .fold(0.0, f64::max);
        if stretch > 0.0 {
            let increment = increment * f64::min(1.0, MOST_STRETCH / stretch);
            return self.sensitivity_of_moving_nodes(
                system,
                &plus_scaled(u, 1.0, correction),
                parameter,
                increment,
            );
        }
        system.assemble_residual(u);
        let new_gaps: Vec<f64> = system.gaps(u).collect();
        let mut change = minus(&residual, &system.residual);
        system.solve(&mut change, &minus(&new_gaps, &gaps));
        Some(scaled(1.0 / increment, &change))
    }

    fn large_amplitude(&self, solver: &mut Solver, mode: &[f64]) -> f64 {
        solver.amplitude(&solver.system.zero(), mode, 1.0)
    }
}

impl Problems<'_> {
    /// The sensitivity to a parameter that moves the nodes.
    ///
    /// An element's forces are large and nearly cancel, and a change of its length upsets that balance.
    /// So `u` must be the corrected state, its nodal values must move with the nodes, and the
    /// difference must be of second order: f′ ≈ (4f(δ) − f(2δ) − 3f(0))/2δ.
    fn sensitivity_of_moving_nodes(
        &self,
        system: &mut System,
        u: &[f64],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>> {
        system.set_keeping_norm(&self.0(parameter)?);
        let (mesh, length) = (system.mesh().clone(), system.rod().length());
        let mut at = |steps: f64| {
            system.set_keeping_norm(&self.0(parameter + steps * increment)?);
            let convected = system.convected_change(u, &mesh, length);
            let moved = plus_scaled(u, 1.0, &convected);
            system.assemble_residual(&moved);
            Some([
                scaled(-1.0, &system.residual),
                system.gaps(&moved).collect(),
                convected,
            ])
        };
        let [here, near, far] = [at(0.0)?, at(1.0)?, at(2.0)?];
        let [mut rate, motions, convected] = [0, 1, 2].map(|part| {
            let [near, far] = [&near, &far].map(|sample| minus(&sample[part], &here[part]));
            plus_scaled(&scaled(2.0 / increment, &near), -0.5 / increment, &far)
        });
        system.solve(&mut rate, &motions);
        accumulate(&mut rate, 1.0, &convected);
        Some(rate)
    }
}

impl Branch<'_> {
    pub(crate) fn mesh(&self) -> &Mesh {
        self.system.system.mesh()
    }

    pub(crate) fn set_mesh(&mut self, mesh: &Mesh) {
        if mesh != self.mesh() || !self.system.system.has_stations() {
            self.system.system.set_mesh(mesh.clone());
        }
    }

    /// The length of the strip and its stations, at a value of the parameter.
    fn geometry(&self, parameter: f64) -> (f64, Spans) {
        let problem = self.family.0(parameter);
        let rod = problem
            .as_ref()
            .map_or(self.system.system.rod(), |problem| &problem.rod);
        (rod.length(), rod.values.stations().spans.clone())
    }

    /// A point of the mesh `from`, interpolated on the present mesh but not corrected.
    pub(crate) fn interpolated(&self, point: &Point, from: &Mesh) -> Point {
        // The unknowns belong to the nodes, so both meshes must be where the parameter puts them.
        let on_present_mesh = |x: &[f64], (length, stations): &(f64, Spans)| {
            let (u, parameter) = split(x);
            let state = State {
                mesh: from.stretched_to(stations),
                unknowns: u.to_vec(),
            };
            join(
                &state.on(&self.mesh().stretched_to(stations), *length),
                parameter,
            )
        };
        let (value, rate) = (point.parameter(), split(&point.tangent).1);
        let (here, increment) = (
            self.geometry(value),
            self.scales.increment(value, self.interval),
        );
        let (x, nearby) = (
            on_present_mesh(&point.x, &here),
            self.geometry(value + increment),
        );
        let step = increment / rate;
        // Where the nodes move, their rates are not the values and slopes of any one function. So the
        // tangent is then the difference of two interpolated points.
        let tangent = if nearby == here || !step.is_finite() {
            on_present_mesh(&point.tangent, &here)
        } else {
            let next = on_present_mesh(&plus_scaled(&point.x, step, &point.tangent), &nearby);
            scaled(1.0 / step, &minus(&next, &x))
        };
        Point {
            x,
            tangent,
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
