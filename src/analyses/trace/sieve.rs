//! Telling true folds from the wiggles of a plateau, by the parameter's values alone.
//!
//! A fold counts only if the parameter moves by more than a band both before and after it. So each
//! is held back until the branch has left its band. Turns within the band make up a plateau, and so
//! does a long level stretch with no turn at all.

use std::ops::RangeInclusive;

use super::branch::Event;

/// Wiggles below this share of the parameter are no folds, however well they are known.
pub(super) const BAND: f64 = 1e-4;
/// A stretch without turns is level if the parameter stays within this share…
const LEVEL: f64 = 1e-5;
/// …over this arclength. Beside a fold it stays so over a hundredth.
const LEVEL_LENGTH: f64 = 0.2;
/// Turns within this arclength of a fold are the same turn, met again on another mesh.
const SAME_TURN: f64 = 0.1;

/// What the sieve lets through.
pub(super) enum Finding {
    Fold(Event),
    /// With the indices of its points.
    Plateau(RangeInclusive<usize>),
}

enum Pending {
    Nothing,
    Fold(Event),
    Plateau(RangeInclusive<usize>),
}

/// Where the parameter last began to stay level.
struct Level {
    value: f64,
    point: usize,
    length: f64,
}

/// The fold that is held back, or that a plateau began with.
struct Opening {
    fold: Event,
    /// Its value on the tracing mesh, and whether the parameter rose to it.
    value: f64,
    was_rising: bool,
    /// The arclength from it to the last point, and to the last wiggle.
    length: f64,
    wiggled_at: f64,
}

pub(super) struct Sieve {
    opening: Option<Opening>,
    /// The value at the last ordinary point.
    last: f64,
    /// The value on the tracing mesh at the last turn, and the point there.
    turn: Option<(f64, usize)>,
    pending: Pending,
    level: Option<Level>,
}

impl Sieve {
    pub(super) fn new() -> Self {
        Self {
            opening: None,
            last: f64::NAN,
            turn: None,
            pending: Pending::Nothing,
            level: None,
        }
    }

    pub(super) fn is_on_plateau(&self) -> bool {
        matches!(self.pending, Pending::Plateau(_))
    }

    /// Whether `value` is within the band of the last turn.
    pub(super) fn is_within_band(&self, value: f64) -> bool {
        let error = if let Pending::Fold(fold) = &self.pending {
            fold.error.unwrap_or(0.0)
        } else {
            0.0
        };
        self.turn
            .is_some_and(|(turn, _)| (value - turn).abs() <= BAND.max(error) * turn.abs())
    }

    /// The branch turns at `point`, within the band of the last turn.
    pub(super) fn wiggle(&mut self, value: f64, point: usize) {
        let first = self.turn.map_or(point, |(_, earlier)| earlier);
        self.extend_plateau(first, point);
        self.turn = Some((value, point));
    }

    fn extend_plateau(&mut self, first: usize, last: usize) {
        if let Some(opening) = &mut self.opening {
            opening.wiggled_at = opening.length;
        }
        let first = if let Pending::Plateau(points) = &self.pending {
            *points.start()
        } else {
            first
        };
        self.pending = Pending::Plateau(first..=last);
    }

    /// The branch turns beyond the band of the last turn. `value` is that of the tracing mesh.
    pub(super) fn fold(&mut self, value: f64, fold: Event) -> Option<Finding> {
        let earlier = self.release();
        self.turn = Some((value, fold.point));
        self.pending = Pending::Fold(fold);
        self.opening = Some(Opening {
            fold,
            value,
            was_rising: value > self.last,
            length: 0.0,
            wiggled_at: 0.0,
        });
        earlier
    }

    /// The branch passes a branch point, beside which the parameter may well be level. If it
    /// `turns` or switches there, what follows is measured from it.
    pub(super) fn branch_point(
        &mut self,
        value: f64,
        point: usize,
        turns: bool,
    ) -> Option<Finding> {
        self.level = Some(Level {
            value,
            point,
            length: f64::NEG_INFINITY,
        });
        if !turns {
            return None;
        }
        let earlier = self.release();
        self.turn = Some((value, point));
        earlier
    }

    /// The branch reaches an ordinary point, by a step of the given arclength.
    pub(super) fn advance(&mut self, value: f64, point: usize, step: f64) -> Option<Finding> {
        self.last = value;
        if let Some(opening) = &mut self.opening {
            opening.length += step;
        }
        match &mut self.level {
            Some(level) if (value - level.value).abs() <= LEVEL * value.abs() => {
                level.length += step
            }
            _ => {
                self.level = Some(Level {
                    value,
                    point,
                    length: 0.0,
                })
            }
        }
        if let Some(Level {
            point: first,
            length,
            ..
        }) = self.level
            && length >= LEVEL_LENGTH
        {
            self.extend_plateau(first, point);
            self.turn = Some((value, point));
        }
        if self.is_within_band(value) {
            None
        } else {
            self.release()
        }
    }

    /// The last points are taken back. None of them was a turn.
    pub(super) fn retreat(&mut self) {
        self.level = None;
    }

    /// What is still held back.
    pub(super) fn release(&mut self) -> Option<Finding> {
        let lone = self
            .opening
            .take()
            .filter(|own| own.wiggled_at < SAME_TURN && (self.last < own.value) == own.was_rising);
        match std::mem::replace(&mut self.pending, Pending::Nothing) {
            Pending::Nothing => None,
            Pending::Fold(fold) => Some(Finding::Fold(fold)),
            Pending::Plateau(points) => {
                Some(lone.map_or(Finding::Plateau(points), |own| Finding::Fold(own.fold)))
            }
        }
    }
}
