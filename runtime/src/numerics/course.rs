//! The parameter's course over one step, as the cubic with its values and rates at both ends.

use std::ops::RangeInclusive;

use super::arc::{Arc, Point};

/// The cubic is looked at in this many places. That finds a turn's value to a thousandth of the
/// parameter's change over the step.
const PLACES: usize = 32;

pub(crate) struct Course {
    values: [f64; PLACES + 1],
}

impl Course {
    pub(crate) fn between(arc: &Arc<'_>, from: &Point, to: &Point) -> Self {
        let length = arc.distance(&from.at, &to.at);
        Self::cubic(
            [from.at.p, to.at.p],
            [from, to].map(|end| length * arc.unit(&end.tangent).p),
        )
    }

    /// The slopes are per step.
    pub(crate) fn cubic([from, to]: [f64; 2], [first, last]: [f64; 2]) -> Self {
        let value = |place: usize| {
            let t = place as f64 / PLACES as f64;
            from + t * t * (3.0 - 2.0 * t) * (to - from)
                + t * (1.0 - t) * ((1.0 - t) * first - t * last)
        };
        Self {
            values: std::array::from_fn(value),
        }
    }

    /// At even places, with both ends.
    pub(crate) fn values(&self) -> &[f64] {
        &self.values
    }

    /// The values at which the parameter turns.
    pub(crate) fn turns(&self) -> Vec<f64> {
        let is_turn = |three: &&[f64]| (three[1] - three[0]) * (three[2] - three[1]) < 0.0;
        self.values
            .windows(3)
            .filter(is_turn)
            .map(|three| three[1])
            .collect()
    }

    /// The share of the step in which the parameter is within `band`.
    pub(crate) fn share_within(&self, band: &RangeInclusive<f64>) -> f64 {
        let share = |ends: &[f64]| {
            let (low, high) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
            if low == high {
                return f64::from(band.contains(&low));
            }
            (high.min(*band.end()) - low.max(*band.start())).max(0.0) / (high - low)
        };
        self.values.windows(2).map(share).sum::<f64>() / PLACES as f64
    }
}
