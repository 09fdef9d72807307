//! The steps of a trace, from its first point to its end.

use super::bifurcations::{is_revisited, next_bifurcation};
use super::limit_points::label;
use super::mesh_control::{self, Adapted};
use super::peaks::add_peaks;
use super::plateaus::in_bands;
use super::record::{Entry, Record};
use super::result::{Ending, Event, Trace};
use crate::analyses::common::options::Options;
use crate::analyses::common::search::Search;
use crate::math::vectors::minus;
use crate::model::rod::Rod;
use crate::numerics::branch_switching;
use crate::numerics::equations::Equations;
use crate::numerics::point::{Change, Point, Signature, split};
use crate::numerics::step_size::StepSize;
use crate::solver::branch::Branch;
use crate::solver::load_path::Policy;
use crate::solver::meetings::Advance;
use crate::solver::progress::Halt;

/// A trace may have this many points, and more for a localized fold to travel each width.
const MOST_POINTS: usize = 5000;
const POINTS_PER_WIDTH: f64 = 400.0;
/// The first step, and the first after a switch or a change of mesh, as shares of the longest.
pub(super) const FIRST_STEP: f64 = 0.5;
const CAUTIOUS_STEP: f64 = 0.25;

/// The parameter has moved noticeably if it has done so by this share of the way from its start.
const NOTICEABLE: f64 = 0.01;
/// If the state has doubled since then, it is only growing, and steps may be this many times longer.
const GROWTH_STEPS: f64 = 6.0;
/// The state also just grows if the cosine of its angle with its own rate is above this, as under a small load. A step
/// may then double it, but take the parameter only this share of its whole way.
const PROPORTIONAL: f64 = 0.93;
const SHARE_OF_WAY: f64 = 0.06;
/// So may a step whose difficulty is below this, because the branch is nearly straight.
const STRAIGHT: f64 = 0.2;
/// The branch is unbounded if the energy has grown by this factor since then, which is more than a
/// travelling fold leaves behind in any strip, and the mean displacement is this share of the length.
const UNBOUNDED_ENERGY: f64 = 1e4;
const UNBOUNDED_DEFLECTION: f64 = 0.25;

pub(super) fn most_points(rod: &Rod) -> usize {
    MOST_POINTS.saturating_add((POINTS_PER_WIDTH * rod.slenderness()) as usize)
}

/// A trace in progress.
pub(super) struct Tracer<'a> {
    branch: Branch<'a>,
    record: Record,
    options: &'a Options,
    /// The signature that a new point's is compared with. It is the last point's, except that a
    /// point whose stability is in doubt is passed over.
    reference: Signature,
    /// The trace cannot go back to a point before this one.
    earliest: usize,
    /// The number of turns and of bifurcation points at the time when the events were last counted.
    counted: [usize; 2],
}

/// The point at which the parameter last moved noticeably.
struct LastMove {
    value: f64,
    size: f64,
    energy: f64,
}

impl<'a> Tracer<'a> {
    pub(super) fn new(branch: Branch<'a>, record: Record, options: &'a Options) -> Self {
        Self {
            reference: record.last().signature,
            branch,
            record,
            options,
            earliest: 0,
            counted: [0; 2],
        }
    }

    /// Follows the branch from `start`, and then labels and measures what was found.
    pub(super) fn trace(mut self, parameter: &'static str, start: Point) -> Trace {
        let mut ending = self.follow(start);
        let (tolerance, wanted) = (self.options.mesh_tolerance(), self.options.wanted_events());
        let (branch, record) = (&mut self.branch, &mut self.record);
        let mut labels = label(branch, record, tolerance);
        // A state that grows without bound does so on a plateau, which the ending already tells of.
        if ending == Ending::Unbounded {
            let last = record.last().value;
            labels
                .plateaus
                .pop_if(|plateau| in_bands(record.entries[plateau[1] as usize].value, last) <= 2.0);
        }
        let mut markers = labels.measure_plateaus(branch, record, tolerance);
        markers.extend(labels.limit_points);
        markers.extend(
            record
                .bifurcations
                .drain(..)
                .map(|bifurcation| bifurcation.marker),
        );
        let mut entries = record.merged_with(markers);

        let mut after_last_event = None;
        let events = (0..entries.len()).filter(|&index| entries[index].event.is_some());
        if let Some(last) = events.collect::<Vec<_>>().get(wanted - 1) {
            after_last_event = entries.get(last + 1).map(|next| next.solution.stability);
            entries.truncate(last + 1);
            ending = Ending::Events;
        }
        let peaks = add_peaks(branch, record, &mut entries, tolerance);
        if branch.system.counter.halt == Some(Halt::Interrupted) {
            ending = Ending::Interrupted;
        }
        if matches!(ending, Ending::Reached | Ending::LeftInterval) {
            self.refine_last(entries.last_mut().expect("there is a first point"));
        }
        let indexed = entries.iter().enumerate();
        Trace {
            parameter,
            events: indexed
                .filter_map(|(point, entry)| {
                    Some(Event {
                        point,
                        ..entry.event?
                    })
                })
                .collect(),
            points: entries.into_iter().map(|entry| entry.solution).collect(),
            ending,
            peaks,
            arrivals: Vec::new(),
            after_last_event,
        }
    }

    fn follow(&mut self, mut here: Point) -> Ending {
        let settings = self.branch.settings.step;
        let mut step = StepSize::new(FIRST_STEP * settings.longest, settings);
        let mut last_move = self.last_move();
        while self.record.entries.len() < most_points(self.branch.system.system.rod()) {
            self.branch
                .system
                .counter
                .announce("tracing", Some(here.parameter()));
            step.settings.longest = self.longest_step(&here, &last_move, &step);
            let old = self.branch.mesh().clone();
            let outcome = match self.branch.advance_or_cross(&here, &mut step, |_, _| true) {
                None => break,
                Some(Advance::Stepped(next)) => self.take_step(&here, next, &mut step),
                Some(Advance::Crossed(next)) => {
                    self.record_step(self.branch.interpolated(&here, &old), next, false)
                }
            };
            here = match outcome {
                Ok(point) => point,
                Err(ending) => return ending,
            };
            self.branch.rescale(&here);

            let [bound, to] = self.branch.interval;
            let (from, value) = (self.record.entries[0].value, here.parameter());
            if value == to {
                return Ending::Reached;
            } else if value == bound && !self.record.steps.is_empty() {
                return Ending::LeftInterval;
            } else if self.has_enough_events(&here) {
                return Ending::Events;
            } else if (value - last_move.value).abs() > NOTICEABLE * (value - from).abs() {
                last_move = self.last_move();
            } else if self.record.last().solution.stored_energy()
                > UNBOUNDED_ENERGY * last_move.energy
                && self.branch.system.deflection(here.state()) > UNBOUNDED_DEFLECTION
            {
                return Ending::Unbounded;
            }
        }
        Ending::Stalled
    }

    /// Steps are short enough to see every change of shape. They may be longer where there is none to see.
    fn longest_step(&self, here: &Point, last_move: &LastMove, step: &StepSize) -> f64 {
        let (branch, usual) = (&self.branch, self.branch.settings.step.longest);
        if branch.scales.state > 2.0 * last_move.size {
            return GROWTH_STEPS * usual;
        }
        let (u, rate) = (here.state(), split(&here.tangent).0);
        let cosine =
            branch.system.dot(u, rate) / (branch.system.norm(u) * branch.system.norm(rate));
        let way = branch.interval[1] - self.record.entries[0].value;
        let per_step = branch.predicted_value(here, 1.0) - here.parameter();
        let longest = (SHARE_OF_WAY * way / per_step).abs().min(1.0);
        if cosine > PROPORTIONAL {
            longest.max(usual)
        } else {
            longest.min(step.length_at(STRAIGHT)).max(usual)
        }
    }

    /// Records the step from `here` to `next` if the mesh allows it, and returns the point to go on from.
    fn take_step(
        &mut self,
        here: &Point,
        next: Point,
        step: &mut StepSize,
    ) -> Result<Point, Ending> {
        self.branch.set(next.parameter());
        let mesh = self.branch.mesh().clone();
        match mesh_control::adapt(&mut self.branch, &self.record, [here, &next], self.earliest) {
            Adapted::Kept(next) => {
                let is_same_mesh = mesh == *self.branch.mesh();
                let point =
                    self.record_step(self.branch.interpolated(here, &mesh), next, is_same_mesh)?;
                if self.earliest > self.record.steps.len() {
                    step.length = CAUTIOUS_STEP * self.branch.settings.step.longest;
                }
                Ok(point)
            }
            Adapted::Back(point, index) => {
                self.record.go_back(&mut self.branch, index, &point);
                (self.reference, self.earliest) = (point.signature(), index + 1);
                Ok(point)
            }
        }
    }

    fn last_move(&self) -> LastMove {
        LastMove {
            value: self.record.last().value,
            size: self.branch.scales.state,
            energy: self.record.last().solution.stored_energy(),
        }
    }

    /// Records a step and the critical points in it. Returns the point to go on from, which after a
    /// switch is on another branch. `from` is an equilibrium of the present mesh if `is_exact`, and
    /// is otherwise only interpolated on it.
    fn record_step(&mut self, from: Point, to: Point, is_exact: bool) -> Result<Point, Ending> {
        let (wanted, tolerance) = (self.options.wanted_events(), self.options.mesh_tolerance());
        let (branch, record) = (&mut self.branch, &mut self.record);
        let mut turns = from.signature().is_rising != to.signature().is_rising;
        record.push(branch, &from, &to);

        let known = [from.clone(), to.clone()];
        let known = &known[usize::from(!is_exact)..];
        while Change::between(self.reference, to.signature()).has_bifurcation()
            && record.bifurcations.len() < wanted
        {
            let passed = next_bifurcation(branch, record, self.reference, known, tolerance);
            let mut bifurcation = passed.bifurcation;
            (self.reference, turns) = (passed.beyond, turns && !passed.turns);
            if is_revisited(branch, record, &bifurcation) {
                record.replace_last(branch, &from, &bifurcation.leaving);
                if let Some((entry, solution)) =
                    record.entries.last_mut().zip(bifurcation.marker.solution)
                {
                    entry.solution = solution;
                }
                return Err(Ending::Closed);
            }
            if self.options.switch != Some(record.bifurcations.len() + 1) {
                record.bifurcations.push(bifurcation);
                continue;
            }

            let (modes, settings) = (
                bifurcation.marker.event.modes,
                branch_switching::Settings::DEFAULT,
            );
            let side = branch_switching::switch(branch, &bifurcation.leaving, modes, &settings);
            bifurcation.marker.event.switched = true;
            let Some(side) = side else {
                record.bifurcations.push(bifurcation);
                return Err(Ending::Stalled);
            };
            bifurcation.leaving.tangent = minus(&side.x, &bifurcation.leaving.x);
            record.bifurcations.push(bifurcation);
            record.replace_last(branch, &from, &side);
            (self.reference, self.earliest) = (side.signature(), record.entries.len());
            return Ok(side);
        }
        if turns {
            record.push_turn();
        }
        if to.stability.neutral <= self.reference.stability.neutral {
            self.reference = to.signature();
        }
        Ok(to)
    }

    /// Whether the events so far are all that is wanted. They are labelled whenever there are new
    /// ones and the branch is clear of its last turn, so an interrupted trace has them too.
    fn has_enough_events(&mut self, here: &Point) -> bool {
        let (branch, record) = (&mut self.branch, &mut self.record);
        let found = [record.turns.len(), record.bifurcations.len()];
        let last_turn = record.turns.last();
        let is_undecided = last_turn
            .is_some_and(|recorded| in_bands(recorded.turn.value, here.parameter()) <= 2.0);
        let wanted = self.options.wanted_events();
        if found[1] < wanted && (found == self.counted || is_undecided) {
            return false;
        }
        self.counted = found;
        let (mesh, scales) = (branch.mesh().clone(), branch.scales);
        let labels = label(branch, record, self.options.mesh_tolerance());
        branch.set(here.parameter());
        branch.set_mesh(&mesh);
        branch.scales = scales;
        labels.limit_points.len() + labels.plateaus.len() + found[1] >= wanted
    }

    /// Brings the last point to the tolerance, as the first is, or warns that this failed.
    fn refine_last(&self, last: &mut Entry) {
        let (rod, state) = (last.solution.case().rod.clone(), &last.solution.state);
        let start = last.solution.equilibrium();
        let mut search = Search::new(&rod, state.mesh.clone(), self.options);
        // On another mesh a localized fold that slides almost freely comes to rest too far off for Newton's method.
        let policy = if self.options.snap {
            Policy::SnapToStable
        } else {
            Policy::StayOnBranch
        };
        let cause = match search.finish(start, policy) {
            Ok(refined) if refined.jumps().is_empty() => {
                last.solution = refined;
                return;
            }
            Ok(_) => "the strip has already snapped there on a finer mesh".to_owned(),
            Err(error) => search.real_cause(error).to_string(),
        };
        last.solution.warn(format!(
            "the last point of the trace has no estimate of its error, because {cause}"
        ));
    }
}
