//! The walk along a branch: its steps and its meshes.

use super::branch::{Ending, Event, Trace};
use super::logbook::Logbook;
use super::peaks::add_peaks;
use super::sieve::{BAND, Sieve, Stride, Turn};
use super::trail::Trail;
use crate::analyses::job::Job;
use crate::analyses::options::Options;
use crate::elements::mesh::Mesh;
use crate::numerics::arc::{Arc, Point};
use crate::numerics::course::Course;
use crate::numerics::critical::Change;
use crate::numerics::homotopy::Policy;
use crate::numerics::progress::Halt;
use crate::numerics::stability::Found;

/// A front takes some twenty points to travel a width, so this lets it go along a very long strip.
pub(super) const MOST_POINTS: usize = 5000;
/// Beyond a first instability there may be thousands, each needing a finer mesh than the last.
const DEFAULT_EVENTS: usize = 50;
/// Steps in arclength, where the size of the state counts one, and so does the parameter's scale.
pub(super) const LONGEST_STEP: f64 = 0.04;
const SHORTEST_STEP: f64 = 1e-8;
/// A branch has run away once its energy has grown by this factor at a nearly constant parameter,
/// which is more than a front leaves behind in any strip…
const RUNAWAY: f64 = 1e4;
/// …and its mean displacement is this share of the length.
const FAR: f64 = 0.25;
/// A step is too long for the mesh if the recovered error is then this many times the target.
const OUTRUN: f64 = 100.0;
/// Where the parameter's rate has fallen to this share, the turn of a fold and its change of
/// stability can seem to be on different sides of a point.
const ON_A_FOLD: f64 = 0.05;
/// A step that converges but is not sound is halved this many times at most.
const MOST_DOUBTS: usize = 3;

/// A critical point that has been passed, with the direction in which the trace left it.
pub(super) struct Visit {
    pub mesh: Mesh,
    pub point: Point,
    pub event: Event,
}

/// What to do after the critical points of one step.
pub(super) enum Next {
    GoOn,
    /// From this point of a side branch.
    Switch(Point),
    /// From this earlier point again, on a finer mesh.
    Retreat(Point),
    Stop(Ending),
}

pub(super) struct Tracer<'a> {
    pub arc: Arc<'a>,
    pub log: Logbook,
    pub sieve: Sieve,
    pub visits: Vec<Visit>,
    pub trail: Trail,
    /// The parameter's relative rate at the point before.
    pub rate_before: f64,
    pub options: &'a Options,
}

/// Where the parameter last moved noticeably, and the state's size and energy there.
struct Landmark {
    value: f64,
    size: f64,
    energy: f64,
}

impl Tracer<'_> {
    pub(super) fn trace(mut self, start: Point) -> Trace {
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

    pub(super) fn has_enough_events(&self) -> bool {
        self.log.trace.events.len() >= self.options.events.unwrap_or(DEFAULT_EVENTS)
    }

    fn run(&mut self, mut here: Point) -> Ending {
        let mut step = 0.5 * LONGEST_STEP;
        let mut landmark = self.landmark(&here);
        while self.log.trace.points.len() < MOST_POINTS && !self.has_enough_events() {
            self.arc.solver.meter.announce("tracing", Some(here.at.p));
            self.arc.needs_sharp_tangents = self.is_undecided(&here);
            let mut next = self.adapt_mesh(&mut here, step);
            let mut stride = None;
            if let Next::GoOn = next {
                let Some(ahead) = self.advance(&here, &mut step) else {
                    break;
                };
                self.rate_before = self.relative_rate(&here);
                step *= self.arc.growth(&here, &ahead);
                next = self.pass_events(&here, &ahead);
                if let Next::GoOn = next {
                    stride = Some(Stride {
                        course: Course::between(&self.arc, &here, &ahead),
                        change: self.arc.state_change(&here, &ahead),
                        swerve: self.arc.swerve(&here, &ahead),
                        point: self.log.last_index() + 1,
                    });
                }
                here = ahead;
            }
            // A state that only grows can do so in strides.
            let longest = LONGEST_STEP
                * if self.arc.state_scale() > 2.0 * landmark.size {
                    6.0
                } else {
                    1.0
                };
            step = longest.min(step);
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
            if let Some(finding) = stride.and_then(|stride| self.sieve.advance(stride)) {
                self.log.note(&mut self.arc, Some(finding));
                self.trail.clear();
            }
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

    fn relative_rate(&self, point: &Point) -> f64 {
        self.arc.unit(&point.tangent).p.abs() / self.arc.size_of(point.at.p)
    }

    /// A point that happens to be right on a fold is on no plateau, so the one before counts too.
    fn recent_rate(&self, here: &Point) -> f64 {
        self.relative_rate(here).max(0.5 * self.rate_before)
    }

    /// Whether the parameter is nearly level, so that a plateau may begin or end here.
    fn is_undecided(&self, here: &Point) -> bool {
        const NEARLY_LEVEL: f64 = 5e-3;
        const LEVEL: f64 = 0.5 * BAND;
        let rate = self.recent_rate(here);
        rate < NEARLY_LEVEL && (rate > LEVEL || !self.sieve.is_on_plateau())
    }

    /// The recovered error to adapt the mesh to. As a front moves over the mesh, the error changes,
    /// and shakes the parameter. The slower the parameter moves, the smaller that must be.
    fn mesh_target(&self, here: &Point, tolerance: f64) -> f64 {
        /// The error in the energy of one width, as a share of the parameter's relative rate…
        const SHARE_OF_RATE: f64 = 1e-4;
        /// …and on a plateau, where it keeps the shaking well inside the band.
        const ON_PLATEAU: f64 = 3e-8;
        /// Where a plateau may begin or end, the shaking is cut to this share, so that it decides nothing.
        const UNDECIDED: f64 = 0.03;
        /// No tolerance lets it be coarser than this.
        const COARSEST: f64 = 1e-4;
        let share = if self.is_undecided(here) {
            UNDECIDED
        } else {
            1.0
        };
        let target = (SHARE_OF_RATE * self.recent_rate(here)).max(ON_PLATEAU)
            / self.arc.solver.system.rod().slenderness().max(1.0);
        (share * target).min(tolerance).min(COARSEST)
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
        let change = Change::between(here, &moved);
        let before = std::mem::replace(here, moved);
        if change.turns && self.sieve.is_on_plateau() {
            self.wiggle(here.at.p, before.is_rising());
        }
        if !change.is_any() || self.sieve.is_on_plateau() {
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

    /// The parameter turns on a plateau, which cannot be taken back.
    pub(super) fn wiggle(&mut self, value: f64, is_top: bool) {
        let point = self.log.last_index();
        self.sieve.wiggle(Turn {
            value,
            is_top,
            point,
        });
        self.trail.clear();
    }

    /// The last steps were taken on too coarse a mesh, so this goes back to take them on `mesh`.
    pub(super) fn retreat(&mut self, mesh: &Mesh) -> Option<Next> {
        if self.sieve.is_on_plateau() {
            return None;
        }
        let (point, index) = self.trail.retreat(&mut self.arc, mesh)?;
        self.log.trace.points.truncate(index + 1);
        self.sieve.retreat(index);
        Some(Next::Retreat(point))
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
