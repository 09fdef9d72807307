//! The result of a trace.

use serde::{Deserialize, Serialize};

use crate::numerics::stability::Stability;
use crate::results::solution::Solution;

/// A branch of equilibria; see [`crate::Case::trace`].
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
    /// For each result that is a reaction, the greatest size at which it turns back. With [`crate::Options::peaks`],
    /// each size at which it does.
    pub peaks: Vec<Peak>,
    /// The index of the point at which each target was reached.
    pub arrivals: Vec<usize>,
    /// The stability of the branch beyond the last point, if the trace ends at an event.
    pub(crate) after_last_event: Option<Stability>,
}

/// Where a reaction is greatest in size along a [`Trace`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Peak {
    /// The name of the result.
    pub result: &'static str,
    /// Its value there.
    pub value: f64,
    /// The relative error of that value; `None` on a fixed mesh.
    pub error: Option<f64>,
    /// The index of the point that is there.
    pub point: usize,
}

/// A critical point, where the tangent stiffness is singular, a plateau, or a snap.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Event {
    /// Whether it is a limit point, a bifurcation point, a plateau or a snap.
    pub kind: EventKind,
    /// The parameter's value there.
    pub value: f64,
    /// The relative error of that value; `None` on a fixed mesh.
    pub error: Option<f64>,
    /// How many modes change stability together.
    pub modes: usize,
    /// Its index in [`Trace::points`].
    pub point: usize,
    /// Whether the trace switched to the other branch there.
    pub switched: bool,
    /// The energy that a snap releases. The strip lands at the next point.
    #[serde(default)]
    pub released: Option<f64>,
    /// The kind of event that a snap starts from.
    #[serde(default)]
    pub(crate) snapped_at: Option<EventKind>,
    /// How far from a bifurcation point the mesh of the steps is sure of the stability, as a share of the value.
    #[serde(default)]
    pub(crate) bracket: f64,
}

/// The kind of an [`Event`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum EventKind {
    /// A limit point: the parameter turns back.
    Fold,
    /// A bifurcation point: another branch crosses.
    Branch,
    /// The state moves on while the parameter stays level to a part in 10,000, as when a localized
    /// fold travels along the strip.
    Plateau,
    /// The strip loses stability, and jumps to a distant stable state at the same value of the parameter.
    Snap,
}

impl EventKind {
    /// The textbook's name for [`EventKind::Fold`].
    pub const LIMIT_POINT: Self = Self::Fold;
    /// The textbook's name for [`EventKind::Branch`].
    pub const BIFURCATION_POINT: Self = Self::Branch;

    /// Its name in reports: `limit point`, `bifurcation point`, `plateau` or `snap`.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Fold => "limit point",
            Self::Branch => "bifurcation point",
            Self::Plateau => "plateau",
            Self::Snap => "snap",
        }
    }

    /// Its name in JSON and CSV: `fold`, `branch`, `plateau` or `snap`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fold => "fold",
            Self::Branch => "branch",
            Self::Plateau => "plateau",
            Self::Snap => "snap",
        }
    }
}

/// Why a [`Trace`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ending {
    /// It reached the last value asked for.
    Reached,
    /// It turned, and left the interval where it had entered it, or at a bound of [`crate::Options::within`].
    LeftInterval,
    /// It came back to a critical point that it had already passed, going the same way.
    Closed,
    /// The state outgrew the strip's length while the parameter hardly changed.
    Unbounded,
    /// No step converged, or the points ran out; the branch may go on.
    Stalled,
    /// It reached the event that [`crate::Options::events`] asks for.
    Events,
    /// [`crate::Options::watch`] stopped it.
    Interrupted,
    /// It has passed the peak that [`crate::Options::peaks`] asks for.
    Peaks,
}

impl Ending {
    /// Its name in JSON, such as `left_interval`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reached => "reached",
            Self::LeftInterval => "left_interval",
            Self::Closed => "closed",
            Self::Unbounded => "unbounded",
            Self::Stalled => "stalled",
            Self::Events => "events",
            Self::Interrupted => "interrupted",
            Self::Peaks => "peaks",
        }
    }
}

impl Trace {
    /// The parameter's value at each point.
    pub fn values(&self) -> Vec<f64> {
        self.points
            .iter()
            .filter_map(|point| point.case().value(self.parameter))
            .collect()
    }

    /// The energy that the snaps release in the last closed cycle, which is the area of its hysteresis loop. A cycle
    /// is closed when the strip arrives at a target in the state that it had at an earlier one, or at the start.
    pub fn energy_lost(&self) -> Option<f64> {
        let (values, stops) = (self.values(), [&[0], &self.arrivals[..]].concat());
        let is_same = |a: usize, b: usize| {
            let pair = [&self.points[a], &self.points[b]];
            values[a] == values[b]
                && (pair[0].energy() - pair[1].energy()).abs() <= energy_resolution(pair)
        };
        let cycle = stops.iter().rev().find_map(|&end| {
            let start = stops
                .iter()
                .rfind(|&&start| start < end && is_same(start, end))?;
            Some(*start..end)
        })?;
        let inside = self
            .events
            .iter()
            .filter(|event| cycle.contains(&event.point));
        Some(
            inside
                .filter_map(|event| event.released)
                .fold(0.0, |sum, released| sum + released),
        )
    }
}

/// The least difference between the energies of two solutions that is not their error.
pub(crate) fn energy_resolution(pair: [&Solution; 2]) -> f64 {
    pair[0].energy_error() + pair[1].energy_error()
}
