//! What a trace does at a critical point: locate it, confirm it, name it, and perhaps switch.

use super::branch::{Ending, Event, EventKind};
use super::logbook::UNCONFIRMED;
use super::sieve::Turn;
use super::tracer::{LONGEST_STEP, Next, Tracer, Visit};
use crate::numerics::arc::Point;
use crate::numerics::course::Course;
use crate::numerics::critical::{Change, Critical};

impl Tracer<'_> {
    /// Records the critical points between two points.
    pub(super) fn pass_events(&mut self, from: &Point, to: &Point) -> Next {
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
                    self.wiggle(turn, from.is_rising());
                }
                break;
            }
            let critical = self.arc.locate(&from, to, self.options.mesh_tolerance());
            match self.pass(&from, &critical, reach) {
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
        // The first turn after a level stretch may be a pitchfork, met from its side branch.
        let is_level = |value: f64| {
            if change.turns {
                self.sieve.is_near_turn(value)
            } else {
                self.sieve.is_within_band(value)
            }
        };
        if change.modes > 1 || !values.into_iter().all(is_level) {
            return false;
        }
        if change.turns || from.verdict.neutral + to.verdict.neutral > 0 {
            return true;
        }
        let before = self.arc.unstable_besides_tangent(from);
        before.is_some() && before == self.arc.unstable_besides_tangent(to)
    }

    /// Whether the turn at `critical` is part of a plateau. Near the band's edge, both it and the
    /// last turn are measured far more finely than any tolerance asks.
    fn is_wiggle_at(&mut self, critical: &Critical) -> bool {
        let value = critical.point.at.p;
        if self.sieve.is_within_band(value) {
            return true;
        }
        let Some(last) = self.sieve.rival(value) else {
            return false;
        };
        let mut values = [last.value, value];
        if self.log.tolerance.is_some() {
            let (mesh, point) = self.log.recall(last.point);
            let reach = 0.5 * LONGEST_STEP;
            let earlier = self.arc.turning_value(&mesh, &point, last.is_top, reach);
            let is_top = !critical.after.is_rising();
            let own = self
                .arc
                .turning_value(&critical.mesh, &critical.point, is_top, reach);
            values = earlier.zip(own).map_or(values, Into::into);
        }
        self.sieve.are_level(values[0], values[1])
    }

    /// Where the parameter hardly moves, the turn of a fold and its change of stability can be found
    /// apart. The turn then stands for the fold, and the other half is no event.
    fn kind_of(
        &mut self,
        from: &Point,
        Critical {
            point,
            change,
            after,
            ..
        }: &Critical,
    ) -> Option<EventKind> {
        /// The parameter is still if it changes by less than this share per unit of arclength.
        const STILL: f64 = 1e-2;
        let is_still = self.arc.unit(&point.tangent).p.abs() < STILL * self.arc.size_of(point.at.p);
        match (change.turns, change.modes) {
            (true, 1) => Some(EventKind::Fold),
            (true, 0) => {
                let [before, after] =
                    [-0.25, 0.25].map(|steps| self.arc.beside(point, steps * LONGEST_STEP));
                let is_fold = before.zip(after).is_some_and(|(a, b)| {
                    let [first, middle, last] = self.arc.conjugate_forces([&a, point, &b]);
                    // Beside a pitchfork the two sides mirror each other.
                    Change::between(&a, &b).is_fold()
                        || (last - first).abs() > (first + last - 2.0 * middle).abs()
                });
                Some(if is_fold {
                    EventKind::Fold
                } else {
                    EventKind::Branch
                })
            }
            (false, 1) if is_still && self.arc.unstable_besides_tangent(point).is_some() => {
                // The tangent is the softest mode, but it need not be the one that crosses.
                let [first, last] = [from, after].map(|end| self.arc.unstable_besides_tangent(end));
                first
                    .zip(last)
                    .filter(|(first, last)| first != last)
                    .map(|_| EventKind::Branch)
            }
            _ => Some(EventKind::Branch),
        }
    }

    /// Confirms and records one critical point, the first after `from` in a step of length `reach`.
    fn pass(&mut self, from: &Point, critical: &Critical, reach: f64) -> Next {
        let (value, change) = (critical.point.at.p, critical.change);
        let is_top = !critical.after.is_rising();
        let kind = if change.turns && change.modes <= 1 && self.sieve.is_near_turn(value) {
            Some(EventKind::Fold)
        } else {
            self.kind_of(from, critical)
        };
        let Some(kind) = kind else {
            return Next::GoOn;
        };
        if kind == EventKind::Fold && self.is_wiggle_at(critical) {
            self.wiggle(value, is_top);
            return Next::GoOn;
        }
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
            Some(None) if self.sieve.is_within_band(value) => return Next::GoOn,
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
        let turn = Turn {
            value,
            is_top,
            point: event.point,
        };
        let finding = if kind == EventKind::Fold {
            self.sieve.turn(turn, Some(event))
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
            if change.turns || event.switched {
                self.sieve.turn(turn, None)
            } else {
                None
            }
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
}
