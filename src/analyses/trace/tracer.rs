//! The walk along a branch: steps, meshes, and what is done at each critical point.

use super::branch::{Ending, Event, EventKind, Trace};
use super::logbook::{Logbook, UNCONFIRMED};
use super::peaks::add_peaks;
use super::sieve::Sieve;
use super::trail::Trail;
use crate::analyses::case::Case;
use crate::analyses::job::Job;
use crate::analyses::meshes::graded_mesh;
use crate::analyses::options::Options;
use crate::analyses::rig;
use crate::analyses::solution::Solution;
use crate::elements::basis::Degree;
use crate::elements::mesh::Mesh;
use crate::elements::problem::Problem;
use crate::error::{Error, Result};
use crate::model::rod::Rod;
use crate::numerics::arc::{Arc, Point};
use crate::numerics::course::Course;
use crate::numerics::critical::{Change, Critical};
use crate::numerics::homotopy::Policy;
use crate::numerics::newton::Solver;
use crate::numerics::progress::{Halt, Meter};
use crate::numerics::stability::Found;

/// A front takes some twenty points to travel a width, so this lets it go along a very long strip.
const MOST_POINTS: usize = 5000;
/// Enough for every point, and for every event on finer meshes.
const MOST_ITERATIONS: usize = 20 * MOST_POINTS;
/// Beyond a first instability there may be thousands, each needing a finer mesh than the last.
const DEFAULT_EVENTS: usize = 50;
/// Steps in arclength, where the size of the state counts one, and so does the parameter's scale.
const LONGEST_STEP: f64 = 0.04;
const SHORTEST_STEP: f64 = 1e-8;
/// A branch has run away once its energy has grown by this factor at a nearly constant parameter,
/// which is more than a front leaves behind in any strip…
const RUNAWAY: f64 = 1e4;
/// …and its mean displacement is this share of the length.
const FAR: f64 = 0.25;
/// The first mesh is as fine as this many cubic elements.
const FIRST_ELEMENTS: f64 = 48.0;
/// A step is too long for the mesh if the recovered error is then this many times the target.
const OUTRUN: f64 = 100.0;
/// Where the parameter's rate has fallen to this share, the turn of a fold and its change of
/// stability can seem to be on different sides of a point.
const ON_A_FOLD: f64 = 0.05;
/// A step that converges but is not sound is halved this many times at most.
const MOST_DOUBTS: usize = 3;

impl Case {
    /// Follows the equilibrium that `options` starts from as `parameter` goes to `to`, by
    /// pseudo-arclength continuation. Each event is confirmed on a finer mesh, and located to the
    /// tolerance.
    ///
    /// # Errors
    ///
    /// If `to` is not valid or is where the parameter starts, or there is no equilibrium to start
    /// from. A branch that is lost later is no error: see [`Trace::ending`].
    pub fn trace(&self, parameter: &str, to: f64, options: &Options) -> Result<Trace> {
        let parameter = self.settings().spelling(parameter)?;
        let (from, end) = (
            self.value(parameter).expect("it is a parameter"),
            self.with(&[(parameter, to)])?,
        );
        rig::check_conditions(&end.rod)?;
        if to == from {
            return Err(Error::Input(format!(
                "{parameter} already is {to}: there is no interval to trace"
            )));
        }
        if options.switch == Some(0) || options.events == Some(0) {
            return Err(Error::Input(
                "branch points and events are numbered from 1".to_owned(),
            ));
        }
        // If either end needs the odd modes, the whole branch has them.
        let [start, end] = [options.apply(self)?, options.apply(&end)?];
        let modes = if end.rod.fields() > start.rod.fields() {
            &end.rod.modes
        } else {
            &start.rod.modes
        };
        let (rod, options) = (
            self.rod.with_modes(modes.clone())?,
            &options.without_order(),
        );
        let first = Case::from(rod.clone()).solve_with(options)?;

        let on_branch = Case::from(rod.clone());
        let family = |value: f64| {
            Some(Problem::whole(
                &on_branch.with(&[(parameter, value)]).ok()?.rod,
            ))
        };
        let longer = if end.rod.slenderness() > rod.slenderness() {
            &end.rod
        } else {
            &rod
        };
        let (solver, found) = on_tracing_mesh(&first, longer, options)?;
        let (arc, start) = Arc::start(solver, &family, [from, to], found, 0.5 * LONGEST_STEP)
            .ok_or_else(|| Error::NoSolution("the branch is singular at its start".to_owned()))?;
        let tolerance = options.elements.is_none().then(|| options.mesh_tolerance());
        let log = Logbook::new(parameter, first, tolerance);
        Ok(Tracer {
            arc,
            log,
            sieve: Sieve::new(),
            visits: Vec::new(),
            trail: Trail::default(),
            options,
        }
        .trace(start))
    }
}

/// The first solution, on a mesh graded for the more slender of the trace's two ends.
fn on_tracing_mesh(first: &Solution, longer: &Rod, options: &Options) -> Result<(Solver, Found)> {
    let rod = &first.case().rod;
    let mesh = match options.elements {
        Some(count) => Mesh::graded(count, Degree::Cubic, rod.slenderness(), true),
        None => graded_mesh(longer, FIRST_ELEMENTS).with_degree(first.state.mesh.degree()),
    };
    let mut solver = Solver::new(
        &Problem::whole(rod),
        mesh.clone(),
        options.newton_tolerance(),
        Meter::new(&options.watch, MOST_ITERATIONS),
    );
    // A state with a fold away from the ends needs its own mesh too.
    for mesh in [
        mesh.clone(),
        first.coarse_state().mesh.merged(&mesh),
        first.state.mesh.clone(),
    ] {
        if let Ok(found) = solver.transfer(&first.state, first.verdict, mesh, Policy::StayOnBranch)
            && found.verdict.unstable == first.verdict.unstable
        {
            return Ok((solver, found));
        }
    }
    Err(if solver.meter.halt.is_some() {
        Error::Interrupted
    } else {
        Error::NoSolution("the branch is singular at its start".to_owned())
    })
}

/// A critical point that has been passed, with the direction in which the trace left it.
struct Visit {
    mesh: Mesh,
    point: Point,
    event: Event,
}

/// What to do after the critical points of one step.
enum Next {
    GoOn,
    /// From this point of a side branch.
    Switch(Point),
    /// From this earlier point again, on a finer mesh.
    Retreat(Point),
    Stop(Ending),
}

struct Tracer<'a> {
    arc: Arc<'a>,
    log: Logbook,
    sieve: Sieve,
    visits: Vec<Visit>,
    trail: Trail,
    options: &'a Options,
}

/// Where the parameter last moved noticeably, and the state's size and energy there.
struct Landmark {
    value: f64,
    size: f64,
    energy: f64,
}

impl Tracer<'_> {
    fn trace(mut self, start: Point) -> Trace {
        let mut ending = self.run(start);
        if self.arc.solver.meter.halt == Some(Halt::Interrupted) {
            ending = Ending::Interrupted;
        }
        // A state that runs away does so on a plateau, which the ending already tells of.
        if !(ending == Ending::Unbounded && self.sieve.is_on_plateau()) {
            self.log.note(&mut self.arc, self.sieve.release());
        }
        let trace = &mut self.log.trace;
        if let Some(last) = trace
            .events
            .get(self.options.events.unwrap_or(DEFAULT_EVENTS) - 1)
            .map(|event| event.point)
        {
            trace.points.truncate(last + 1);
            trace.events.retain(|event| event.point <= last);
            ending = Ending::Events;
        }
        if ending != Ending::Interrupted {
            add_peaks(&mut self.arc, &mut self.log);
        }
        Trace {
            ending,
            ..self.log.trace
        }
    }

    fn has_enough_events(&self) -> bool {
        self.log.trace.events.len() >= self.options.events.unwrap_or(DEFAULT_EVENTS)
    }

    fn run(&mut self, mut here: Point) -> Ending {
        let mut step = 0.5 * LONGEST_STEP;
        let mut landmark = self.landmark(&here);
        while self.log.trace.points.len() < MOST_POINTS && !self.has_enough_events() {
            self.arc.solver.meter.announce("tracing", Some(here.at.p));
            let mut next = self.adapt_mesh(&mut here, step);
            if let Next::GoOn = next {
                let Some(ahead) = self.advance(&here, &mut step) else {
                    break;
                };
                next = self.pass_events(&here, &ahead);
                here = ahead;
            }
            let travelled = step;
            // A state that only grows can do so in strides.
            let longest = LONGEST_STEP
                * if self.arc.state_scale() > 2.0 * landmark.size {
                    6.0
                } else {
                    1.0
                };
            step = longest.min(step * if here.iterations <= 4 { 1.6 } else { 1.0 });
            match next {
                Next::GoOn => {}
                Next::Switch(side) => (here, step) = (side, 0.25 * LONGEST_STEP),
                Next::Retreat(earlier) => {
                    (here, step) = (earlier, 0.25 * LONGEST_STEP);
                    self.arc.accept(&here);
                    continue;
                }
                Next::Stop(ending) => return ending,
            }
            self.arc.accept(&here);
            self.log.record(&mut self.arc, &here);
            let finding = self
                .sieve
                .advance(here.at.p, self.log.last_index(), travelled);
            self.log.note(&mut self.arc, finding);
            self.trail
                .push(self.arc.solver.system.mesh(), &here, self.log.last_index());

            let [from, to] = self.arc.ends;
            if here.at.p == from || here.at.p == to {
                self.refine_last(&here);
                return if here.at.p == to {
                    Ending::Reached
                } else {
                    Ending::LeftInterval
                };
            }
            if (here.at.p - landmark.value).abs() > 0.01 * (here.at.p - from).abs() {
                landmark = self.landmark(&here);
            } else if self.log.stored_energy() > RUNAWAY * landmark.energy
                && self.arc.solver.deflection(&here.at.q) > FAR
            {
                return Ending::Unbounded;
            }
        }
        Ending::Stalled
    }

    /// The next point, by a step no longer than `step`, which is left at what was taken.
    fn advance(&mut self, here: &Point, step: &mut f64) -> Option<Point> {
        let mut doubts = 0;
        while *step >= SHORTEST_STEP {
            match self.arc.step(here, *step) {
                Some(next) if doubts == MOST_DOUBTS || self.is_sound(here, &next) => {
                    return Some(next);
                }
                Some(_) => doubts += 1,
                None => {}
            }
            *step *= 0.5;
        }
        None
    }

    /// A step should not carry a front out of the fine part of the mesh, nor land right on a
    /// critical point, where the two sides cannot be told apart, nor pass two turns that cancel.
    fn is_sound(&mut self, here: &Point, next: &Point) -> bool {
        let is_critical =
            next.verdict.neutral > here.verdict.neutral && !self.arc.ends.contains(&next.at.p);
        let has_outrun = self.log.tolerance.is_some_and(|tolerance| {
            self.arc.mesh_error(next) > OUTRUN * self.mesh_target(here, tolerance)
        });
        let hides_turns =
            !self.sieve.is_on_plateau() && Course::between(&self.arc, here, next).turns().len() > 1;
        let rate = |point: &Point| self.arc.unit(&point.tangent).p.abs();
        let change = Change::between(here, next);
        let splits_fold =
            change.is_any() && !change.is_fold() && rate(next) < ON_A_FOLD * rate(here);
        !is_critical && !has_outrun && !hides_turns && !splits_fold
    }

    fn landmark(&self, here: &Point) -> Landmark {
        Landmark {
            value: here.at.p,
            size: self.arc.state_scale(),
            energy: self.log.stored_energy(),
        }
    }

    /// The recovered error to adapt the mesh to. As a front moves over the mesh, the error changes,
    /// and shakes the parameter. The slower the parameter moves, the smaller that must be.
    fn mesh_target(&self, here: &Point, tolerance: f64) -> f64 {
        /// The error in the energy of one width, as a share of the parameter's relative rate…
        const SHARE_OF_RATE: f64 = 1e-4;
        /// …and on a plateau, where it keeps the shaking well inside the band.
        const ON_PLATEAU: f64 = 3e-8;
        /// No tolerance lets it be coarser than this.
        const COARSEST: f64 = 1e-4;
        let rate = self.arc.unit(&here.tangent).p.abs() / self.arc.size_of(here.at.p);
        let target = (SHARE_OF_RATE * rate).max(ON_PLATEAU)
            / self.arc.solver.system.rod().slenderness().max(1.0);
        target.min(tolerance).min(COARSEST)
    }

    /// Moves `here` to a better mesh if it needs one, and passes any critical point that this skips.
    fn adapt_mesh(&mut self, here: &mut Point, step: f64) -> Next {
        let Some(tolerance) = self.log.tolerance else {
            return Next::GoOn;
        };
        let target = self.mesh_target(here, tolerance);
        self.arc.set(here.at.p);
        let Some(mesh) = self.arc.solver.wanted_mesh(&here.at.q, target) else {
            return Next::GoOn;
        };
        let mesh = self.trail.at_least(mesh);
        let Some(moved) = self.arc.remesh(here, mesh.clone()) else {
            return self.retreat(&mesh).unwrap_or(Next::GoOn);
        };
        let skips = Change::between(here, &moved).is_any() && !self.sieve.is_on_plateau();
        let before = std::mem::replace(here, moved);
        if !skips {
            return Next::GoOn;
        }
        if let Some(next) = self.retreat(&mesh) {
            return next;
        }
        let mut behind = [1.0, 2.0, 4.0, 8.0]
            .into_iter()
            .filter_map(|steps| self.arc.beside(here, -steps * step));
        match behind.find(|point| !Change::between(&before, point).is_any()) {
            Some(point) => self.pass_events(&point, here),
            None => Next::GoOn,
        }
    }

    /// The last steps were taken on too coarse a mesh, so this goes back to take them on `mesh`.
    fn retreat(&mut self, mesh: &Mesh) -> Option<Next> {
        if self.sieve.is_on_plateau() {
            return None;
        }
        let (point, index) = self.trail.retreat(&mut self.arc, mesh)?;
        self.log.trace.points.truncate(index + 1);
        self.sieve.retreat();
        Some(Next::Retreat(point))
    }

    /// Records the critical points between two points.
    fn pass_events(&mut self, from: &Point, to: &Point) -> Next {
        let (mut from, reach) = (from.clone(), self.arc.distance(&from.at, &to.at));
        // A mode that is neutral at the start does not cross.
        if self.log.last_index() == 0
            && Change::between(&from, to).modes <= from.verdict.neutral
            && from.verdict.neutral > 0
        {
            return Next::GoOn;
        }
        while Change::between(&from, to).is_any() && self.arc.solver.meter.halt.is_none() {
            let turn = Course::between(&self.arc, &from, to)
                .turns()
                .first()
                .copied()
                .unwrap_or(from.at.p);
            if self.is_wiggle(&from, to, turn) {
                if Change::between(&from, to).turns {
                    self.sieve.wiggle(turn, self.log.last_index());
                }
                break;
            }
            let critical = self.arc.locate(&from, to, self.options.mesh_tolerance());
            match self.pass(&critical, reach) {
                Next::GoOn if self.has_enough_events() => return Next::Stop(Ending::Events),
                Next::GoOn => from = critical.after,
                next => return next,
            }
        }
        Next::GoOn
    }

    /// Whether what changes between two points, where the parameter gets as far as `turn`, is only
    /// the shaking of a plateau.
    fn is_wiggle(&mut self, from: &Point, to: &Point, turn: f64) -> bool {
        let change = Change::between(from, to);
        let values = [from.at.p, turn, to.at.p];
        if change.modes > 1 || !values.iter().all(|&value| self.sieve.is_within_band(value)) {
            return false;
        }
        if change.turns || from.verdict.neutral + to.verdict.neutral > 0 {
            return true;
        }
        let before = self.arc.unstable_besides_tangent(from);
        before.is_some() && before == self.arc.unstable_besides_tangent(to)
    }

    /// Where the parameter hardly moves, the turn of a fold and its change of stability can be found
    /// apart. The turn then stands for the fold, and the other half is no event.
    fn kind_of(&mut self, Critical { point, change, .. }: &Critical) -> Option<EventKind> {
        /// The parameter is still if it changes by less than this share per unit of arclength.
        const STILL: f64 = 1e-3;
        let is_still = self.arc.unit(&point.tangent).p.abs() < STILL * self.arc.size_of(point.at.p);
        match (change.turns, change.modes) {
            (true, 1) => Some(EventKind::Fold),
            (true, 0) => {
                let [before, after] =
                    [-0.25, 0.25].map(|steps| self.arc.beside(point, steps * LONGEST_STEP));
                let is_fold = before
                    .zip(after)
                    .is_some_and(|(a, b)| Change::between(&a, &b).is_fold());
                Some(if is_fold {
                    EventKind::Fold
                } else {
                    EventKind::Branch
                })
            }
            (false, 1) if is_still && self.arc.unstable_besides_tangent(point).is_some() => None,
            _ => Some(EventKind::Branch),
        }
    }

    /// Confirms and records one critical point, which was found in a step of length `reach`.
    fn pass(&mut self, critical: &Critical, reach: f64) -> Next {
        let (value, change) = (critical.point.at.p, critical.change);
        if change.turns && self.sieve.is_within_band(value) {
            self.sieve.wiggle(value, self.log.last_index());
            return Next::GoOn;
        }
        let Some(kind) = self.kind_of(critical) else {
            return Next::GoOn;
        };
        let mut event = Event {
            kind,
            value,
            error: None,
            modes: change.modes.max(1),
            point: self.log.last_index() + 1,
            switched: false,
        };
        match self.log.tolerance.map(|tolerance| {
            self.arc
                .confirm(critical, 4.0 * reach.max(0.25 * LONGEST_STEP), tolerance)
        }) {
            Some(Some(confirmed)) => {
                (event.value, event.error) = (confirmed.point.at.p, Some(confirmed.error));
                let solution = self.log.confirmed_solution(&mut self.arc, &confirmed);
                self.log.trace.points.push(solution);
            }
            // On a plateau, the front's own eigenvalue changes sign as the mesh pleases.
            Some(None) if self.sieve.is_within_band(value) => {
                self.sieve.wiggle(value, self.log.last_index());
                return Next::GoOn;
            }
            unconfirmed => {
                if unconfirmed.is_some()
                    && let Some(next) = self.retreat(&critical.mesh.split(2))
                {
                    return next;
                }
                event.error = unconfirmed.map(|_| UNCONFIRMED);
                self.log.record(&mut self.arc, &critical.point);
            }
        }
        if self.arc.solver.meter.halt.is_some() {
            return Next::Stop(Ending::Stalled);
        }
        self.trail.clear();
        if self.has_visited(critical, &event) {
            return Next::Stop(Ending::Closed);
        }
        let mut visit = Visit {
            mesh: critical.mesh.clone(),
            point: critical.point.clone(),
            event,
        };
        let mut next = Next::GoOn;
        let finding = if kind == EventKind::Fold {
            self.sieve.fold(value, event)
        } else {
            let passed = self
                .visits
                .iter()
                .filter(|visit| visit.event.kind == EventKind::Branch)
                .count();
            event.switched = self.options.switch == Some(passed + 1);
            if event.switched {
                next = match self
                    .arc
                    .side_branch(&critical.point, event.modes, 0.25 * LONGEST_STEP)
                {
                    Some(side) => {
                        visit.point.tangent = side.at.plus(-1.0, &critical.point.at);
                        Next::Switch(side)
                    }
                    None => Next::Stop(Ending::Stalled),
                };
            }
            self.log.add(event);
            self.sieve
                .branch_point(value, event.point, change.turns || event.switched)
        };
        self.log.note(&mut self.arc, finding);
        self.visits.push(visit);
        next
    }

    /// Whether the trace has left this critical point before, going the same way.
    fn has_visited(&self, critical: &Critical, event: &Event) -> bool {
        /// Of the states, as a share of a change that is confined to one width.
        const SAME_STATE: f64 = 2e-2;
        const SAME_WAY: f64 = 0.7;
        /// Of the values, where their errors are smaller or unknown.
        const SAME_VALUE: f64 = 1e-5;
        let rod = self.arc.solver.system.rod();
        self.visits.iter().any(|visit| {
            let errors = visit.event.error.unwrap_or(0.0) + event.error.unwrap_or(0.0);
            if visit.event.kind != event.kind
                || (visit.event.value - event.value).abs()
                    > (SAME_VALUE + 2.0 * errors) * self.arc.size_of(event.value)
            {
                return false;
            }
            let earlier = visit.point.moved(&visit.mesh, &critical.mesh, rod.length());
            let distance = self.arc.distance(&earlier.at, &critical.point.at)
                * rod.slenderness().max(1.0).sqrt();
            distance < SAME_STATE
                && self.arc.cosine(&earlier.tangent, &critical.point.tangent) > SAME_WAY
        })
    }

    /// Brings the last point to the tolerance, as the first is.
    fn refine_last(&mut self, point: &Point) {
        self.arc.set(point.at.p);
        let system = &self.arc.solver.system;
        let found = Found {
            q: point.at.q.clone(),
            verdict: point.verdict,
        };
        if let Ok(refined) = Job::new(system.rod(), system.mesh().clone(), self.options)
            .finish(found, Policy::StayOnBranch)
        {
            self.log.trace.points.pop();
            self.log.trace.points.push(refined);
        }
    }
}
