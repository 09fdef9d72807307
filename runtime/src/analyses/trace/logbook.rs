//! The points and events of a trace, as they are recorded.

use std::ops::RangeInclusive;
use std::time::Instant;

use super::branch::{Ending, Event, EventKind, Trace};
use super::sieve::{BAND, Finding};
use crate::analyses::solution::{History, MeshKind, Solution};
use crate::elements::mesh::Mesh;
use crate::elements::state::State;
use crate::elements::system::System;
use crate::numerics::arc::{Arc, Point, Vector};
use crate::numerics::confirm::Confirmed;
use crate::numerics::stability::Verdict;
use crate::numerics::vectors::minus;

/// The wiggles die out from both ends of a plateau, so it is measured at these shares of its points.
const PLATEAU_PLACES: [f64; 3] = [0.5, 0.3, 0.7];

/// A front takes about so many points to travel two widths.
const SHORT_PLATEAU: usize = 40;

/// The error of a point that no finer mesh could confirm.
pub(super) const UNCONFIRMED: f64 = 1e-2;

pub(super) struct Logbook {
    pub trace: Trace,
    /// The mesh's tolerance, unless it is fixed.
    pub tolerance: Option<f64>,
    iterations: usize,
    clock: Instant,
}

impl Logbook {
    pub(super) fn new(parameter: &'static str, first: Solution, tolerance: Option<f64>) -> Self {
        let trace = Trace {
            parameter,
            points: vec![first],
            events: Vec::new(),
            ending: Ending::Stalled,
            peaks: Vec::new(),
        };
        Self {
            trace,
            tolerance,
            iterations: 0,
            clock: Instant::now(),
        }
    }

    pub(super) fn last_index(&self) -> usize {
        self.trace.points.len() - 1
    }

    /// The sum of the sizes of the energies at the last point.
    pub(super) fn stored_energy(&self) -> f64 {
        let last = &self.trace.points[self.last_index()];
        last.results()
            .into_iter()
            .skip(last.case().rod.theory().results.len())
            .flatten()
            .map(f64::abs)
            .sum()
    }

    /// The work since the last point.
    fn history(&mut self, arc: &Arc<'_>, mesh: MeshKind) -> History {
        let before = std::mem::replace(&mut self.iterations, arc.solver.meter.iterations);
        let seconds = std::mem::replace(&mut self.clock, Instant::now())
            .elapsed()
            .as_secs_f64();
        History {
            jumps: Vec::new(),
            iterations: self.iterations - before,
            seconds,
            mesh,
        }
    }

    /// Records a point of the arc's own mesh.
    pub(super) fn record(&mut self, arc: &mut Arc<'_>, point: &Point) {
        let history = self.history(
            arc,
            if self.tolerance.is_some() {
                MeshKind::Adapted
            } else {
                MeshKind::Fixed
            },
        );
        arc.set(point.at.p);
        self.trace.points.push(Solution::new(
            &mut arc.solver.system,
            point.at.q.clone(),
            point.verdict,
            history,
        ));
    }

    pub(super) fn confirmed_solution(
        &mut self,
        arc: &mut Arc<'_>,
        confirmed: &Confirmed,
    ) -> Solution {
        let (mesh, point) = &confirmed.coarse;
        let coarse = State {
            mesh: mesh.clone(),
            unknowns: point.at.q.clone(),
        };
        let history = self.history(
            arc,
            MeshKind::Refined {
                error: confirmed.error,
                coarse,
            },
        );
        arc.set(confirmed.point.at.p);
        let mut system = System::new(arc.solver.system.problem(), confirmed.mesh.clone());
        Solution::new(
            &mut system,
            confirmed.point.at.q.clone(),
            confirmed.point.verdict,
            history,
        )
    }

    /// The same for a point that may be on a fixed mesh.
    pub(super) fn peak_solution(&mut self, arc: &mut Arc<'_>, confirmed: &Confirmed) -> Solution {
        let mut solution = self.confirmed_solution(arc, confirmed);
        if self.tolerance.is_none() {
            solution.history.mesh = MeshKind::Fixed;
        }
        solution
    }

    pub(super) fn add(&mut self, event: Event) {
        let place = self
            .trace
            .events
            .partition_point(|earlier| earlier.point <= event.point);
        self.trace.events.insert(place, event);
    }

    pub(super) fn note(&mut self, arc: &mut Arc<'_>, finding: Option<Finding>) {
        match finding {
            None => {}
            Some(Finding::Fold(fold)) => self.add(fold),
            Some(Finding::Plateau(points)) => self.add_plateau(arc, points),
        }
    }

    pub(super) fn value(&self, point: usize) -> f64 {
        self.trace.points[point]
            .case()
            .value(self.trace.parameter)
            .expect("it is a parameter")
    }

    /// A recorded point, with the chord to its neighbour for a tangent.
    pub(super) fn recall(&self, index: usize) -> (Mesh, Point) {
        let own = &self.trace.points[index];
        let before = self.trace.points[index.saturating_sub(1)]
            .state
            .on(&own.state.mesh, own.case().length());
        let at = Vector {
            q: own.state.unknowns.clone(),
            p: self.value(index),
        };
        let tangent = Vector {
            q: minus(&at.q, &before),
            p: 0.0,
        };
        (
            own.state.mesh.clone(),
            Point {
                at,
                tangent,
                verdict: own.verdict,
                iterations: 0,
            },
        )
    }

    fn add_plateau(&mut self, arc: &mut Arc<'_>, points: RangeInclusive<usize>) {
        // The sign of the eigenvalue that moves the state along it means nothing.
        let on_it = &mut self.trace.points[points.clone()];
        let verdict = Verdict {
            unstable: on_it
                .iter()
                .map(Solution::unstable_modes)
                .min()
                .unwrap_or(0),
            neutral: 1,
        };
        on_it.iter_mut().for_each(|point| point.verdict = verdict);

        let places = PLATEAU_PLACES.map(|share| {
            (points.start() + (share * (points.end() - points.start()) as f64).round() as usize)
                .max(1)
        });
        let mut event = Event {
            kind: EventKind::Plateau,
            value: self.value(places[0]),
            error: None,
            modes: 1,
            point: places[0],
            switched: false,
        };
        if let Some(tolerance) = self.tolerance {
            let confirmed = places.map(|index| {
                let (mesh, point) = self.recall(index);
                arc.confirm_point(&mesh, &point, tolerance)
            });
            event.error = Some(BAND);
            if let [Some(middle), Some(before), Some(after)] = confirmed {
                event.value = middle.point.at.p;
                let differences =
                    [before, after].map(|other| (other.point.at.p / event.value - 1.0).abs());
                // A short plateau ends before its wiggles have died out.
                let is_short = points.end() - points.start() < SHORT_PLATEAU;
                event.error = Some(
                    middle.error
                        + if is_short {
                            BAND
                        } else {
                            2.0 * differences[0].max(differences[1])
                        },
                );
                self.trace.points[event.point] = self.confirmed_solution(arc, &middle);
                self.trace.points[event.point].verdict = verdict;
            }
        }
        // A wiggle just beyond the band can cut one plateau in two. The better known part stands for it.
        let is_same = |earlier: &Event| {
            earlier.kind == EventKind::Plateau
                && (earlier.value / event.value - 1.0).abs() <= 2.0 * BAND
        };
        match self
            .trace
            .events
            .last_mut()
            .filter(|earlier| is_same(earlier))
        {
            Some(earlier) => {
                let gap = (earlier.value / event.value - 1.0).abs();
                if event.error < earlier.error {
                    *earlier = event;
                }
                earlier.error = earlier.error.map(|error| error.max(gap));
            }
            None => self.add(event),
        }
    }
}
