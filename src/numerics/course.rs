//! The parameter's course over one step, as the cubic with its values and rates at both ends.

use super::arc::{Arc, Point};

/// The cubic is looked at in this many places. That finds a turn's value to a thousandth of the
/// parameter's change over the step.
const PLACES: usize = 32;

pub(crate) struct Course {
    values: Vec<f64>,
}

impl Course {
    pub(crate) fn between(arc: &Arc<'_>, from: &Point, to: &Point) -> Self {
        let length = arc.distance(&from.at, &to.at);
        let [first, last] = [from, to].map(|end| length * arc.unit(&end.tangent).p);
        let change = to.at.p - from.at.p;
        let value = |place: usize| {
            let t = place as f64 / PLACES as f64;
            from.at.p
                + t * t * (3.0 - 2.0 * t) * change
                + t * (1.0 - t) * ((1.0 - t) * first - t * last)
        };
        Self {
            values: (0..=PLACES).map(value).collect(),
        }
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
}
