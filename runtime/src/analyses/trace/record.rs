//! The points of a trace as they are found, and the events between them.

use super::plateaus::{Step, Turn};
use super::result::{Event, EventKind};
use crate::elements::mesh::nodes::Mesh;
use crate::math::vectors::{between, minus};
use crate::numerics::continuation::Plane;
use crate::numerics::point::{Point, Signature, join, split};
use crate::numerics::scales::{LEAST_STATE, Scales};
use crate::results::solution::{MeshKind, Solution, Stopwatch};
use crate::solver::branch::Branch;

/// A point of the trace.
pub(super) struct Entry {
    pub solution: Solution,
    pub value: f64,
    pub signature: Signature,
    /// The scales of the arclength there.
    pub scales: Scales,
    /// The event that it is, if it is one. The index in the event is filled in at the end.
    pub event: Option<Event>,
}

impl Entry {
    /// Its vector (u, λ) on the branch's present mesh.
    pub(super) fn x(&self, branch: &Branch<'_>) -> Vec<f64> {
        let (state, length) = (&self.solution.state, self.solution.case().length());
        let mesh = branch.mesh().stretched_to(&state.mesh.station_spans());
        join(&state.on(&mesh, length), self.value)
    }
}

/// An event, at a position as [`super::plateaus`] defines it.
#[derive(Clone)]
pub(super) struct Marker {
    pub position: f64,
    pub event: Event,
    /// The equilibrium there. Without one, the nearest recorded point stands for it.
    pub solution: Option<Solution>,
}

impl Marker {
    pub(super) fn new(kind: EventKind, position: f64, value: f64, error: Option<f64>) -> Self {
        let event = Event {
            kind,
            value,
            error,
            modes: 1,
            point: 0,
            switched: false,
            released: None,
            snapped_at: None,
        };
        Self {
            position,
            event,
            solution: None,
        }
    }
}

/// A turn of the parameter, which may prove to be a limit point or part of a plateau.
pub(super) struct RecordedTurn {
    pub turn: Turn,
    pub is_maximum: bool,
    /// The limit point there once it has been located, and the tolerance that was asked of it.
    pub located: Option<(Marker, f64)>,
}

/// A bifurcation point, with the mesh that it was found on and the direction in which it was left.
pub(super) struct RecordedBifurcation {
    pub marker: Marker,
    pub mesh: Mesh,
    pub leaving: Point,
}

pub(super) struct Record {
    pub entries: Vec<Entry>,
    /// The step after each entry but the last.
    pub steps: Vec<Step>,
    pub turns: Vec<RecordedTurn>,
    pub bifurcations: Vec<RecordedBifurcation>,
    /// The tolerance of the mesh, unless that is fixed.
    pub tolerance: Option<f64>,
    stopwatch: Stopwatch,
}

impl Record {
    /// `start` is the solution `first` as a point of the branch.
    pub(super) fn new(
        branch: &Branch<'_>,
        first: Solution,
        start: &Point,
        tolerance: Option<f64>,
    ) -> Self {
        Self {
            entries: vec![entry(branch, first, start)],
            steps: Vec::new(),
            turns: Vec::new(),
            bifurcations: Vec::new(),
            tolerance,
            stopwatch: Stopwatch::start(),
        }
    }

    pub(super) fn last(&self) -> &Entry {
        &self.entries[self.steps.len()]
    }

    /// A point of the branch's present mesh as a solution. That mesh is `refined`, or else it is
    /// the one that the steps are taken on.
    pub(super) fn solution(
        &mut self,
        branch: &mut Branch<'_>,
        point: &Point,
        refined: Option<MeshKind>,
    ) -> Solution {
        let mesh = refined.unwrap_or(match self.tolerance {
            Some(_) => MeshKind::Adapted,
            None => MeshKind::Fixed,
        });
        let history = self.stopwatch.lap(branch.system.counter.iterations, mesh);
        branch.set(point.parameter());
        Solution::new(&mut branch.system.system, point.equilibrium(), history)
    }

    /// Records the step from the last point, which is `from`, to the point `to`. Both are on the
    /// branch's present mesh.
    pub(super) fn push(&mut self, branch: &mut Branch<'_>, from: &Point, to: &Point) {
        self.steps.push(Step {
            parameter: branch.parameter_between(from, to),
            travel: travel(branch, from, to),
        });
        let solution = self.solution(branch, to, None);
        self.entries.push(entry(branch, solution, to));
    }

    /// Makes the last step end at `to` instead. The events in that step stay.
    pub(super) fn replace_last(&mut self, branch: &mut Branch<'_>, from: &Point, to: &Point) {
        self.entries.pop();
        self.steps.pop();
        self.push(branch, from, to);
    }

    /// Records that the parameter turned in the last step.
    pub(super) fn push_turn(&mut self) {
        let cubic = self.steps[self.steps.len() - 1].parameter;
        let share = cubic.turning_points().first().copied().unwrap_or(0.5);
        self.turns.push(RecordedTurn {
            turn: Turn {
                position: (self.steps.len() - 1) as f64 + share,
                value: cubic.value(share),
            },
            is_maximum: !self.last().signature.is_rising,
            located: None,
        });
    }

    /// Forgets all that comes after the entry `index`, which has been found again as `point` on a better mesh.
    pub(super) fn go_back(&mut self, branch: &mut Branch<'_>, index: usize, point: &Point) {
        // Both ends of the next step must be on that mesh, or else no event could be interpolated between them.
        // The first entry meets the tolerance already.
        if index > 0 {
            let solution = self.solution(branch, point, None);
            self.entries[index] = entry(branch, solution, point);
        }
        self.entries.truncate(index + 1);
        self.steps.truncate(index);
        self.turns
            .retain(|recorded| recorded.turn.position <= index as f64);
        self.bifurcations
            .retain(|bifurcation| bifurcation.marker.position <= index as f64);
    }

    /// The index of the step that holds `position`.
    pub(super) fn step_at(&self, position: f64) -> usize {
        (position.ceil() as usize).clamp(1, self.steps.len().max(1)) - 1
    }

    /// The mesh that the step at `position` was taken on.
    pub(super) fn mesh_at(&self, position: f64) -> &Mesh {
        &self.entries[self.step_at(position) + 1].solution.state.mesh
    }

    /// Takes the branch back to `position`, and finds the point there on `mesh`.
    pub(super) fn point_at(
        &self,
        branch: &mut Branch<'_>,
        position: f64,
        mesh: &Mesh,
    ) -> Option<Point> {
        let step = self.step_at(position);
        let (share, nearest) = (
            position - step as f64,
            &self.entries[position.round() as usize],
        );
        branch.set(nearest.value);
        branch.set_mesh(mesh);
        branch.scales = nearest.scales;
        let [from, to] = [step, step + 1].map(|index| self.entries[index].x(branch));
        let chord = minus(&to, &from);
        let plane = if position == 0.0 {
            Plane::FixedParameter(branch.interval[1] - branch.interval[0])
        } else {
            Plane::NormalTo(&chord)
        };
        branch.correct(between(&from, &to, share), plane, nearest.signature)
    }

    /// The position of a point that is in or near the given `step`.
    pub(super) fn position_of(&self, branch: &Branch<'_>, point: &Point, step: usize) -> f64 {
        let [from, to] = [step, step + 1].map(|index| self.entries[index].x(branch));
        let chord = minus(&to, &from);
        let share = branch.dot(&minus(&point.x, &from), &chord) / branch.dot(&chord, &chord);
        step as f64 + share.clamp(f64::EPSILON.sqrt(), 1.0)
    }

    /// An event that could not be located within the step at `position`. All that is known of it is
    /// that step, so its error is how much the parameter changes there.
    pub(super) fn unlocated(&self, kind: EventKind, position: f64) -> Marker {
        let step = self.step_at(position);
        let cubic = self.steps[step].parameter;
        let value = cubic.value(position - step as f64);
        let change = f64::max(
            (cubic.values[0] - value).abs(),
            (cubic.values[1] - value).abs(),
        );
        let error = change / self.entries[step].scales.size_of(value);
        Marker::new(kind, position, value, self.tolerance.map(|_| error))
    }

    /// Removes the entries, and returns them with the `markers` in their places among them.
    pub(super) fn merged_with(&mut self, mut markers: Vec<Marker>) -> Vec<Entry> {
        markers.sort_by(|a, b| a.position.total_cmp(&b.position));
        let (mut merged, mut markers) = (Vec::new(), markers.into_iter().peekable());
        for (index, entry) in std::mem::take(&mut self.entries).into_iter().enumerate() {
            while let Some(marker) =
                markers.next_if(|marker| index > 0 && marker.position <= index as f64)
            {
                merged.push(Entry {
                    value: marker
                        .solution
                        .as_ref()
                        .map_or(entry.value, |_| marker.event.value),
                    solution: marker.solution.unwrap_or_else(|| entry.solution.clone()),
                    event: Some(marker.event),
                    ..entry
                });
            }
            merged.push(entry);
        }
        merged
    }
}

fn entry(branch: &Branch<'_>, solution: Solution, point: &Point) -> Entry {
    Entry {
        solution,
        value: point.parameter(),
        signature: point.signature(),
        scales: branch.scales,
        event: None,
    }
}

/// See [`Step::travel`].
fn travel(branch: &Branch<'_>, from: &Point, to: &Point) -> f64 {
    let (norm, chord) = (
        &branch.system.system.energy_norm,
        minus(to.state(), from.state()),
    );
    let tangents = norm.gram_matrix([from, to].map(|end| split(&end.tangent).0));
    let states = norm.gram_matrix([from.state(), to.state(), &chord]);
    let [first, last, chord] = [0, 1, 2].map(|index| states[index][index].sqrt());
    let cosine = tangents[0][1] / (tangents[0][0].sqrt() * tangents[1][1].sqrt());
    // A state that does not change has no direction, and the cosine is then not a number.
    let angle = if cosine < 1.0 {
        cosine.max(-1.0).acos()
    } else {
        0.0
    };
    // A circular arc that turns by this angle is longer than its chord by this factor.
    let arc = chord * (1.0 + angle * angle / 24.0);
    let size = 0.5 * (first + last);
    angle.min(arc / size.max(LEAST_STATE * branch.scales.state))
}
