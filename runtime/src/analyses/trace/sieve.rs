//! Telling true folds from plateaus.
//!
//! A plateau is where the parameter stays within a band while it turns twice, or while the state
//! goes a long way. A turn that is on no plateau is a fold, so each is held back until the branch
//! has left its band. These rules speak of the branch alone, and read the same in both directions.

use std::ops::RangeInclusive;

use super::branch::Event;
use crate::numerics::course::Course;

/// The band's width, as a share of the parameter.
pub(super) const BAND: f64 = 1e-4;
/// The tracing mesh may put the swing from one turn to the next off by this share of the band.
const DOUBT: f64 = 0.1;
/// A long way, as a share of the state's size. The top of a fold that only just counts is shorter.
const LONG_WAY: f64 = 0.7;
/// Turns within this change of the state from a fold are the same turn, met again on another mesh.
const SAME_TURN: f64 = 0.1;
/// A stretch without a turn is tried with its end at every so many places of a step's course.
const END_PLACES: usize = 8;

/// What the sieve lets through.
pub(super) enum Finding {
    Fold(Event),
    /// With the indices of its points.
    Plateau(RangeInclusive<usize>),
}

/// One step of a trace.
pub(super) struct Stride {
    pub course: Course,
    /// The change of the state, as a share of its size.
    pub change: f64,
    /// The angle by which the direction of that change turns.
    pub swerve: f64,
    /// The index of the point that it ends at.
    pub point: usize,
}

/// Where the parameter turns back on the tracing mesh.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub value: f64,
    /// Whether the parameter rose to it.
    pub is_top: bool,
    /// The index of a point beside it, in the same step.
    pub point: usize,
}

#[derive(Default)]
pub(super) struct Sieve {
    strides: Vec<Stride>,
    turn: Option<Turn>,
    /// The fold that is held back, or that the plateau began with.
    opening: Option<(Event, Turn)>,
    plateau: Option<RangeInclusive<usize>>,
    /// Whether the plateau goes a long way.
    is_long: bool,
}

fn around(value: f64, share: f64) -> RangeInclusive<f64> {
    value - share * value.abs()..=value + share * value.abs()
}

/// The points of the last unbroken stretch within `band`, if it goes a long way.
fn long_stay(strides: &[Stride], band: &RangeInclusive<f64>) -> Option<RangeInclusive<usize>> {
    let (last, mut way) = (strides.last()?, 0.0);
    for stride in strides.iter().rev() {
        // A state that only grows or shrinks goes nowhere, as at a fold or a pitchfork near zero.
        way += stride.change.min(stride.swerve) * stride.course.share_within(band);
        if way >= LONG_WAY {
            return Some(stride.point..=(last.point - 1).max(stride.point));
        }
        if !band.contains(&stride.course.values()[0]) {
            break;
        }
    }
    None
}

impl Sieve {
    fn value(&self) -> f64 {
        let last = self.strides.last();
        last.and_then(|stride| stride.course.values().last().copied())
            .unwrap_or(f64::NAN)
    }

    /// The strides that lie wholly after the last turn.
    fn since_turn(&self) -> &[Stride] {
        let is_earlier =
            |stride: &Stride| self.turn.is_some_and(|turn| stride.point <= turn.point + 1);
        &self.strides[self.strides.partition_point(is_earlier)..]
    }

    /// A fold that is known less well than the band has its error for a band.
    fn band(&self) -> f64 {
        let held = self.opening.filter(|_| self.plateau.is_none());
        held.and_then(|(fold, _)| fold.error)
            .map_or(BAND, |error| error.max(BAND))
    }

    fn turn_within(&self, value: f64, bands: f64) -> Option<Turn> {
        self.turn
            .filter(|turn| around(turn.value, bands * self.band()).contains(&value))
    }

    pub(super) fn is_on_plateau(&self) -> bool {
        self.plateau.is_some() && self.is_within_band(self.value())
    }

    /// Whether `value` is surely within the band of the last turn.
    pub(super) fn is_near_turn(&self, value: f64) -> bool {
        self.turn_within(value, 1.0 - DOUBT).is_some()
    }

    /// Whether a fold at `value` would surely be part of a plateau.
    pub(super) fn is_within_band(&self, value: f64) -> bool {
        self.is_near_turn(value)
            || long_stay(self.since_turn(), &around(value, (1.0 - DOUBT) * BAND)).is_some()
    }

    /// The last turn, if only finer meshes can tell whether a turn at `value` is within its band.
    pub(super) fn rival(&self, value: f64) -> Option<Turn> {
        self.turn_within(value, 1.0 + DOUBT)
    }

    /// Whether two values are in one band.
    pub(super) fn are_level(&self, a: f64, b: f64) -> bool {
        around(0.5 * (a + b), 0.5 * self.band()).contains(&a)
    }

    /// The branch turns on a plateau.
    pub(super) fn wiggle(&mut self, turn: Turn) {
        let earlier = self.turn_within(turn.value, 1.0 + DOUBT);
        self.extend_plateau(earlier.unwrap_or(turn).point..=turn.point);
        self.turn = Some(turn);
    }

    fn extend_plateau(&mut self, points: RangeInclusive<usize>) {
        let known = self.plateau.take().unwrap_or(points.clone());
        self.plateau = Some(*known.start().min(points.start())..=*known.end().max(points.end()));
    }

    /// The branch turns beyond the band of the last turn: at a `fold`, or else at a branch point.
    pub(super) fn turn(&mut self, turn: Turn, fold: Option<Event>) -> Option<Finding> {
        let earlier = self.release();
        self.turn = Some(turn);
        self.opening = fold.map(|fold| (fold, turn));
        earlier
    }

    /// The branch reaches an ordinary point.
    pub(super) fn advance(&mut self, stride: Stride) -> Option<Finding> {
        self.strides.push(stride);
        let is_near_turn = self.turn_within(self.value(), 1.0 + DOUBT).is_some();
        let (top, shelf) = (self.flat_top(), self.shelf());
        if top.is_none() && shelf.is_some() && self.plateau.is_none() && self.opening.is_some() {
            // The fold has no part in what follows it, and the next step meets that again.
            return self.release();
        }
        let stays = top.into_iter().chain(shelf.clone());
        for points in stays {
            self.extend_plateau(points);
            self.is_long = true;
        }
        if is_near_turn || shelf.is_some() {
            None
        } else {
            self.release()
        }
    }

    /// A long stay in the band of the last turn.
    fn flat_top(&self) -> Option<RangeInclusive<usize>> {
        let turn = self.turn?;
        let band = around(turn.value, BAND);
        let is_beside = self
            .since_turn()
            .last()
            .is_none_or(|last| band.contains(&last.course.values()[0]));
        long_stay(&self.strides, &band).filter(|_| is_beside)
    }

    /// A long stay without a turn, which ends in the last stride.
    fn shelf(&self) -> Option<RangeInclusive<usize>> {
        let strides = self.since_turn();
        let values = strides.last()?.course.values();
        let half = (0.5 * BAND * values[0]).copysign(values[0] - self.value());
        let mut ends = values.iter().step_by(END_PLACES);
        ends.find_map(|end| long_stay(strides, &around(end + half, 0.5 * BAND)))
    }

    /// The points after `point` are taken back. None of them was a turn.
    pub(super) fn retreat(&mut self, point: usize) {
        self.strides.retain(|stride| stride.point <= point);
        if let Some(points) = self
            .plateau
            .take()
            .filter(|points| *points.start() <= point)
        {
            self.plateau = Some(*points.start()..=point.min(*points.end()));
        }
    }

    /// What is still held back.
    pub(super) fn release(&mut self) -> Option<Finding> {
        let (opening, is_long) = (self.opening.take(), std::mem::take(&mut self.is_long));
        let Some(points) = self.plateau.take() else {
            return opening.map(|(fold, _)| Finding::Fold(fold));
        };
        let change: f64 = (self.strides.iter())
            .filter(|stride| points.contains(&stride.point))
            .map(|stride| stride.change)
            .sum();
        let is_one_turn = |turn: &Turn| {
            !is_long && change < SAME_TURN && (self.value() < turn.value) == turn.is_top
        };
        Some(match opening {
            Some((fold, turn)) if is_one_turn(&turn) => Finding::Fold(fold),
            _ => Finding::Plateau(points),
        })
    }
}
