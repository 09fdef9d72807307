//! A branch of a strip's equilibria, whose points can be moved from one mesh to another.
//!
//! Every method takes the [point](BranchPoint) that it works at, and sets the system to it. So none depends on
//! what was done before.

use std::rc::Rc;

use super::Solver;
use super::family::Problems;
use super::meetings::Stations;
use super::point::BranchPoint;
use super::progress::IterationCounter;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::math::vectors::{minus, plus_scaled, scaled};
use crate::model::rod::Rod;
use crate::model::stations::Spans;
use crate::numerics::branch_switching;
use crate::numerics::continuation::{self, Continuation, Control, Plane};
use crate::numerics::events::{self, Located, TestFunction};
use crate::numerics::path::{Step, Stepper};
use crate::numerics::point::{Point, join, split};
use crate::numerics::stability::Equilibrium;
use crate::numerics::step_size::StepSize;

/// The branch on one mesh.
pub(crate) type OnOneMesh<'a> = Continuation<'a, Solver, Problems<'a>>;

pub(crate) struct Branch<'a> {
    continuation: OnOneMesh<'a>,
    /// The mesh that the system is on.
    mesh: Rc<Mesh>,
}

impl Stepper for Branch<'_> {
    type Point = BranchPoint;

    /// A step across a [meeting](super::meetings) ends on another mesh.
    fn try_step(&mut self, here: &BranchPoint, size: &mut StepSize) -> Option<Step<BranchPoint>> {
        let (step, has_new_mesh) = self.near(here).step_or_cross(&here.point, size);
        if has_new_mesh {
            self.mesh = Rc::new(self.continuation.system.system.mesh().clone());
        }
        Some(step?.map(|point| self.kept(point)))
    }
}

impl<'a> Branch<'a> {
    /// The branch through the `interval` of the parameter of the `problems`. It starts on the solver's mesh.
    pub(crate) fn new(
        solver: &'a mut Solver,
        problems: Problems<'a>,
        interval: [f64; 2],
        settings: continuation::Settings,
    ) -> Self {
        Self {
            mesh: Rc::new(solver.system.mesh().clone()),
            continuation: Continuation::new(solver, problems, interval, settings),
        }
    }

    /// The first point under load control, for an `equilibrium` at the start of the interval.
    pub(crate) fn first_point(
        &mut self,
        equilibrium: &Equilibrium,
        has_soft_mode: bool,
    ) -> Option<BranchPoint> {
        self.continuation.has_soft_mode = has_soft_mode;
        let point = self
            .continuation
            .point_at(equilibrium, self.interval()[0])?;
        Some(self.kept(point))
    }

    /// The same under arclength control; see [`Continuation::start`]. If the branch turns back, it may go as far as `bound`.
    pub(crate) fn start(
        &mut self,
        equilibrium: &Equilibrium,
        value: f64,
        size: f64,
        bound: f64,
    ) -> Option<BranchPoint> {
        let point = self.continuation.start(equilibrium, value, size)?;
        self.continuation.interval[0] = bound;
        Some(self.kept(point))
    }

    pub(crate) fn interval(&self) -> [f64; 2] {
        self.continuation.interval
    }

    pub(crate) fn settings(&self) -> &continuation::Settings {
        &self.continuation.settings
    }

    pub(crate) fn counter(&mut self) -> &mut IterationCounter {
        &mut self.continuation.system.counter
    }

    /// The continuation, with the problem, the mesh and the scales of `point`.
    pub(crate) fn at(&mut self, point: &BranchPoint) -> &mut OnOneMesh<'a> {
        self.continuation.set(point.parameter());
        self.near(point)
    }

    /// The same, for work that sets the parameter itself.
    fn near(&mut self, point: &BranchPoint) -> &mut OnOneMesh<'a> {
        if !Rc::ptr_eq(&self.mesh, &point.mesh) {
            self.continuation.set(point.parameter());
            self.continuation
                .system
                .system
                .set_mesh(Mesh::clone(&point.mesh));
            self.mesh = Rc::clone(&point.mesh);
        }
        self.continuation.scales = point.scales;
        self.continuation.has_soft_mode = point.has_soft_mode;
        &mut self.continuation
    }

    /// A `point` that the continuation has just found, with its mesh and its scales.
    fn kept(&self, point: Point) -> BranchPoint {
        BranchPoint {
            point,
            mesh: Rc::clone(&self.mesh),
            scales: self.continuation.scales,
            has_soft_mode: self.continuation.has_soft_mode,
        }
    }

    /// The solver, with the problem and the mesh of `point`.
    pub(crate) fn solver_at(&mut self, point: &BranchPoint) -> &mut Solver {
        self.at(point).system
    }

    pub(crate) fn state(&mut self, point: &BranchPoint) -> State {
        self.solver_at(point)
            .system
            .state(point.point.state().to_vec())
    }

    /// See [`Continuation::relative_rate`].
    pub(crate) fn relative_rate(&mut self, point: &BranchPoint) -> f64 {
        self.near(point).relative_rate(&point.point)
    }

    /// See [`Continuation::beside`].
    pub(crate) fn beside(&mut self, point: &BranchPoint, length: f64) -> Option<BranchPoint> {
        Some(point.with(self.near(point).beside(&point.point, length)?))
    }

    /// See [`events::locate`]. The `known` points share a mesh.
    pub(crate) fn locate(
        &mut self,
        test: &impl TestFunction<OnOneMesh<'a>>,
        known: &[BranchPoint],
        settings: &events::Settings,
    ) -> Option<Located<BranchPoint>> {
        let (first, points) = (
            known.first()?,
            known.iter().map(|known| known.point.clone()),
        );
        let located = events::locate(
            self.near(first),
            test,
            &points.collect::<Vec<_>>(),
            settings,
        )?;
        Some(located.map(|point| first.with(point.clone())))
    }

    /// See [`branch_switching::switch`].
    pub(crate) fn switch(
        &mut self,
        critical: &BranchPoint,
        modes: usize,
        settings: &branch_switching::Settings,
    ) -> Option<BranchPoint> {
        let side = branch_switching::switch(self.near(critical), &critical.point, modes, settings)?;
        self.continuation.rescale(&side);
        Some(self.kept(side))
    }

    /// The length of the strip and its spans, at a value of the parameter.
    fn geometry(&self, parameter: f64) -> (f64, Spans) {
        let problem = self.continuation.family.0(parameter);
        let present = self.continuation.system.system.rod();
        let rod = problem.as_ref().map_or(present, |problem| &problem.rod);
        (rod.length(), rod.values.stations().spans.clone())
    }

    /// A point a very short way along the tangent of `point`, if the nodes move on that way: its state, the length of its
    /// strip, and the multiple of the tangent that leads there.
    ///
    /// Where the nodes move, the rates of their values and slopes are not those of any one function. So the tangent
    /// must then be treated as the difference of two states.
    pub(crate) fn ahead_if_nodes_move(&self, point: &BranchPoint) -> Option<(State, f64, f64)> {
        let (value, Point { x, tangent, .. }) = (point.parameter(), &point.point);
        let increment = point.scales.increment(value, self.interval());
        let (step, (length, spans)) = (
            increment / split(tangent).1,
            self.geometry(value + increment),
        );
        let (length_here, spans_here) = self.geometry(value);
        ((length, &spans) != (length_here, &spans_here) && step.is_finite()).then(|| {
            let state = State {
                mesh: point.mesh.stretched_to(&spans),
                unknowns: split(&plus_scaled(x, step, tangent)).0.to_vec(),
            };
            (state, length, step)
        })
    }

    /// The `point`, interpolated on another `mesh` but not corrected.
    pub(crate) fn interpolated(&self, point: &BranchPoint, mesh: &Rc<Mesh>) -> BranchPoint {
        if Rc::ptr_eq(&point.mesh, mesh) {
            return point.clone();
        }
        // The unknowns belong to the nodes, so both meshes must be where the parameter puts them.
        let (length, spans) = self.geometry(point.parameter());
        let on_mesh = |unknowns: &[f64]| {
            let state = State {
                mesh: point.mesh.stretched_to(&spans),
                unknowns: unknowns.to_vec(),
            };
            state.on(&mesh.stretched_to(&spans), length)
        };
        let (u, (rate, rate_of_parameter)) =
            (on_mesh(point.point.state()), split(&point.point.tangent));
        let rate = match self.ahead_if_nodes_move(point) {
            None => on_mesh(rate),
            Some((ahead, length, step)) => {
                let ahead = ahead.on(&mesh.stretched_to(&ahead.mesh.station_spans()), length);
                scaled(1.0 / step, &minus(&ahead, &u))
            }
        };
        BranchPoint {
            point: Point {
                x: join(&u, point.parameter()),
                tangent: join(&rate, rate_of_parameter),
                stability: point.point.stability,
            },
            mesh: Rc::clone(mesh),
            ..*point
        }
    }

    /// The point of the branch that is next to the `guess`, in the plane normal to its tangent. Under load control, and
    /// at an end of the interval, the parameter stays as it is.
    pub(crate) fn corrected(&mut self, guess: &BranchPoint) -> Option<BranchPoint> {
        let (continuation, Point { x, tangent, .. }) = (self.near(guess), &guess.point);
        let is_fixed = continuation.settings.control == Control::Load
            || continuation.interval.contains(&guess.parameter());
        let plane = if is_fixed {
            Plane::FixedParameter(split(tangent).1)
        } else {
            Plane::NormalTo(tangent)
        };
        let point = continuation.correct(x.clone(), plane, guess.signature())?;
        continuation
            .is_inside(point.parameter())
            .then(|| guess.with(point))
    }

    /// The same point on another `mesh`, unless it is not there.
    pub(crate) fn transfer(&mut self, point: &BranchPoint, mesh: &Rc<Mesh>) -> Option<BranchPoint> {
        let guess = self.interpolated(point, mesh);
        let moved = self.corrected(&guess)?;
        let solver = self.solver_at(&moved);
        (!solver.is_distant(guess.point.state(), moved.point.state())).then_some(moved)
    }
}

impl Stations for OnOneMesh<'_> {
    fn rod(&self) -> &Rod {
        self.system.system.rod()
    }

    fn rod_at(&self, _: &Point, value: f64) -> Option<Rod> {
        Some(self.family.0(value)?.rod)
    }

    fn cross(&mut self, here: &Point, value: f64) -> Option<Point> {
        self.set(here.parameter());
        let state = self.system.system.state(here.state().to_vec());
        let rod = self.rod_at(here, value)?;
        self.set(value);
        let mesh = state.mesh.with_stations(&rod.values.stations().spans);
        let guess = join(
            &self.system.remesh(&state, mesh.resolving(rod.cells())),
            value,
        );
        self.correct(
            guess,
            Plane::FixedParameter(value - here.parameter()),
            here.signature(),
        )
    }
}
