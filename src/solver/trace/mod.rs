//! Following a branch of equilibria through its folds and branch points.

mod arc;

use std::time::Instant;

use self::arc::{Arc, Point};
use super::homotopy::Policy;
use super::newton::Solver;
use super::refine::Found;
use crate::fem::Mesh;
use crate::solution::Effort;
use crate::{Case, Error, Options, Result, Solution};

const MOST_POINTS: usize = 2000;
/// Steps in arclength, where the whole interval counts one and so does the size of the state.
const LONGEST_STEP: f64 = 0.04;
const SHORTEST_STEP: f64 = 1e-8;
/// Critical points are located to this arclength, and closer ones count as one.
const EVENT_WIDTH: f64 = 2e-7;
/// A branch has run away once its state has grown by this factor at a nearly constant parameter.
const RUNAWAY: f64 = 100.0;
/// Below this slope of the parameter a side branch is neutral, and round-off decides its stability.
const NEUTRAL: f64 = 1e-4;

/// A branch of equilibria; see [`Case::trace`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The parameter that was varied.
    pub parameter: &'static str,
    /// In the order they were reached, with the critical points among them.
    pub points: Vec<Solution>,
    /// The critical points, in the same order.
    pub events: Vec<Event>,
    /// Why the trace stopped.
    pub ending: Ending,
}

/// A point where the Hessian is singular.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Event {
    /// Fold or branch point.
    pub kind: EventKind,
    /// The parameter's value there.
    pub value: f64,
    /// How many modes change stability together.
    pub modes: usize,
    /// Its index in [`Trace::points`].
    pub point: usize,
    /// Whether the trace left along the side branch.
    pub switched: bool,
}

/// The kind of an [`Event`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EventKind {
    /// The branch turns back.
    Fold,
    /// Another branch crosses.
    Branch,
}

impl EventKind {
    /// `fold` or `branch`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fold => "fold",
            Self::Branch => "branch",
        }
    }
}

/// Why a [`Trace`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It reached the value asked for.
    Reached,
    /// It turned, and left the interval where it had entered it.
    LeftInterval,
    /// It came back to a critical point that it had already passed.
    Closed,
    /// The state outgrew the strip's length while the parameter hardly changed.
    Unbounded,
    /// No step converged, or the points ran out; the branch may go on.
    Stalled,
}

impl Trace {
    /// The parameter's value at each point.
    pub fn values(&self) -> Vec<f64> {
        self.points
            .iter()
            .filter_map(|point| point.case().value(self.parameter))
            .collect()
    }
}

impl Case {
    /// Follows the equilibrium that `options` starts from as `parameter` goes to `to`, by
    /// pseudo-arclength continuation.
    ///
    /// # Errors
    ///
    /// If `to` is not valid or is where the parameter starts, or there is no equilibrium to start
    /// from. A branch that is lost later is no error: see [`Trace::ending`].
    pub fn trace(&self, parameter: &str, to: f64, options: &Options) -> Result<Trace> {
        let index = self.model().parameter_index(parameter)?;
        let end = self.with(&[(parameter, to)])?;
        if to == self.values()[index] {
            return Err(Error::Input(format!(
                "{parameter} already is {to}: there is no interval to trace"
            )));
        }
        if options.switch == Some(0) {
            return Err(Error::Input("branch points are numbered from 1".to_owned()));
        }
        let first = self.solve_with(options)?;
        let mesh = match options.elements {
            Some(count) => Mesh::graded(count, self.slenderness(), true),
            None => Mesh::graded(48, self.slenderness().max(end.slenderness()), true),
        };
        let mut solver = Solver::new(self, first.state().mesh.clone(), 1.0, options);
        let found = Found {
            q: first.state().unknowns.clone(),
            unstable_modes: first.unstable_modes(),
        };
        // A state with a fold away from the ends needs its own mesh too.
        let finer = first.state().mesh.merged(&mesh);
        let found = match solver.transfer(&found, mesh, Policy::StayOnBranch) {
            Ok(moved) if moved.unstable_modes == found.unstable_modes => moved,
            _ => {
                solver.restart(self, first.state().mesh.clone(), 1.0);
                solver.transfer(&found, finer, Policy::StayOnBranch)?
            }
        };
        let (arc, start) = Arc::new(solver, self, &end, found.q)
            .ok_or_else(|| Error::NoSolution("the branch is singular at its start".to_owned()))?;

        let trace = Trace {
            parameter: self.model().parameters()[index].name,
            points: vec![first],
            events: Vec::new(),
            ending: Ending::Stalled,
        };
        let mut tracer = Tracer {
            arc,
            trace,
            event_places: Vec::new(),
            options,
            clock: Instant::now(),
        };
        tracer.trace.ending = tracer.run(start);
        Ok(tracer.trace)
    }
}

struct Tracer<'a> {
    arc: Arc<'a>,
    trace: Trace,
    /// The t of each event.
    event_places: Vec<f64>,
    options: &'a Options,
    clock: Instant,
}

impl Tracer<'_> {
    fn run(&mut self, mut here: Point) -> Ending {
        let mut step = 0.5 * LONGEST_STEP;
        // Where the parameter last moved noticeably, and the state's size there.
        let mut landmark = (here.t, self.arc.scale());
        while self.trace.points.len() < MOST_POINTS {
            if self.options.elements.is_none() {
                here = self.arc.adapt_mesh(here, self.options.tolerance);
            }
            let Some((next, iterations)) = self.arc.step(&here, step) else {
                step *= 0.5;
                if step < SHORTEST_STEP {
                    break;
                }
                continue;
            };
            // A state that only grows can do so in strides.
            let longest = LONGEST_STEP
                * if self.arc.scale() > 2.0 * landmark.1 {
                    6.0
                } else {
                    1.0
                };
            step = longest.min(step * if iterations <= 4 { 1.6 } else { 1.0 });
            let neutral = self.trace.events.iter().any(|event| event.switched)
                && here.tangent_t.abs().max(next.tangent_t.abs()) < NEUTRAL;
            let events = if neutral {
                Ok(None)
            } else {
                self.pass_events(&here, &next)
            };
            here = match events {
                Ok(None) => next,
                Ok(Some(side)) => {
                    step = 0.25 * LONGEST_STEP;
                    side
                }
                Err(ending) => return ending,
            };
            self.arc.accept(&here);
            self.record(&here);
            if here.t == 0.0 || here.t == 1.0 {
                self.refine_last(&here);
                return if here.t == 1.0 {
                    Ending::Reached
                } else {
                    Ending::LeftInterval
                };
            }
            if (here.t - landmark.0).abs() > 0.01 * here.t {
                landmark = (here.t, self.arc.scale());
            } else if self.arc.scale() > RUNAWAY * landmark.1 && self.arc.is_far_deflected(&here) {
                return Ending::Unbounded;
            }
        }
        Ending::Stalled
    }

    /// Records the critical points between two points. If the trace is to switch at one of them,
    /// returns the first point of the side branch.
    fn pass_events(
        &mut self,
        from: &Point,
        to: &Point,
    ) -> std::result::Result<Option<Point>, Ending> {
        let turned = (from.tangent_t > 0.0) != (to.tangent_t > 0.0);
        let modes = from.unstable_modes.abs_diff(to.unstable_modes);
        if modes == 0 && !turned {
            return Ok(None);
        }
        // Where a side branch meets the main one it turns, but no eigenvalue changes sign. The
        // parameter is stationary there, and going closer would only risk a slip onto the other branch.
        let width = if modes == 0 {
            EVENT_WIDTH.sqrt()
        } else {
            EVENT_WIDTH
        };
        if self.arc.distance(from, to) > width
            && let Some(middle) = self.arc.midpoint(from, to)
        {
            return self
                .pass_events(from, &middle)?
                .map_or_else(|| self.pass_events(&middle, to), |side| Ok(Some(side)));
        }
        let kind = if turned && modes == 1 {
            EventKind::Fold
        } else {
            EventKind::Branch
        };
        let mut known = self.trace.events.iter().zip(&self.event_places);
        match known
            .rfind(|(event, t)| {
                self.arc
                    .is_at(from, **t, self.trace.points[event.point].state())
            })
            .map(|(event, _)| *event)
        {
            // The mesh or round-off can split one crossing in two.
            Some(event) if event.point + 1 == self.trace.points.len() => {
                self.trace
                    .events
                    .last_mut()
                    .into_iter()
                    .for_each(|last| last.modes += modes);
                return Ok(None);
            }
            Some(_) => {
                self.record(from);
                return Err(Ending::Closed);
            }
            None => self.record(from),
        }
        let passed = self
            .trace
            .events
            .iter()
            .filter(|event| event.kind == EventKind::Branch)
            .count();
        let switched = kind == EventKind::Branch && self.options.switch == Some(passed + 1);
        let (value, point) = (
            self.trace.values().pop().unwrap_or(f64::NAN),
            self.trace.points.len() - 1,
        );
        self.trace.events.push(Event {
            kind,
            value,
            modes: modes.max(1),
            point,
            switched,
        });
        self.event_places.push(from.t);
        if switched {
            self.arc
                .side_branch(from, 0.25 * LONGEST_STEP)
                .map(Some)
                .ok_or(Ending::Stalled)
        } else {
            Ok(None)
        }
    }

    fn record(&mut self, point: &Point) {
        let solver = self.arc.solver_at(point);
        let effort = Effort {
            iterations: std::mem::take(&mut solver.iterations),
            seconds: self.clock.elapsed().as_secs_f64(),
            estimated_error: None,
        };
        self.trace.points.push(Solution::new(
            &solver.system,
            point.q.clone(),
            point.unstable_modes,
            Vec::new(),
            effort,
        ));
        self.clock = Instant::now();
    }

    /// Brings the last point to the tolerance, as the first is.
    fn refine_last(&mut self, point: &Point) {
        let system = &self.arc.solver_at(point).system;
        let solver = Solver::new(system.case(), system.mesh().clone(), 1.0, self.options);
        let found = Found {
            q: point.q.clone(),
            unstable_modes: point.unstable_modes,
        };
        if let (Ok(refined), Some(last)) = (
            solver.finish(found, Policy::StayOnBranch, self.options, self.clock),
            self.trace.points.last_mut(),
        ) {
            *last = refined;
        }
    }
}
