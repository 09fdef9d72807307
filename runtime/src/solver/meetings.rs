//! Steps along a branch on which the stations move.
//!
//! The mesh stretches as they do. But it cannot follow them through a *meeting*, where one station
//! passes another, or reaches an end. So the steps stop just short of each meeting. The state is then
//! carried across to a new mesh, and corrected there.

use crate::model::rod::Rod;
use crate::numerics::continuation::Continuation;
use crate::numerics::equations::Family;
use crate::numerics::path::{Step, Stepper};
use crate::numerics::point::Point;
use crate::numerics::stability::StabilityTest;
use crate::numerics::step_size::StepSize;

/// The steps of a branch keep this share of the interval away from a meeting.
pub(crate) const CLEARANCE: f64 = 1e-4;

/// Whether a mesh can stretch from the stations of one rod to those of the other.
pub(crate) fn are_arranged_alike(a: &Rod, b: &Rod) -> bool {
    let [a, b] = [a, b].map(|rod| rod.values.stations());
    a.arrangement == b.arrangement && a.spans.nodes.len() == b.spans.nodes.len()
}

/// A branch of some system on a mesh, whose stations may meet.
pub(crate) trait Stations {
    /// The share of the interval that the steps keep away from a meeting.
    const CLEARANCE: f64 = CLEARANCE;

    /// The rod that the system is set to.
    fn rod(&self) -> &Rod;

    /// The rod at a `value` of the parameter near `here`.
    fn rod_at(&self, here: &Point, value: f64) -> Option<Rod>;

    /// The point at `value` that continues `here`, on a mesh with the stations that it needs.
    fn cross(&mut self, here: &Point, value: f64) -> Option<Point>;
}

impl<S: StabilityTest, F: Family<S>> Continuation<'_, S, F>
where
    Self: Stations,
{
    /// One step, or the crossing of a meeting. Also says whether it was that, which leaves the system on another mesh.
    pub(crate) fn step_or_cross(
        &mut self,
        here: &Point,
        step: &mut StepSize,
    ) -> (Option<Step<Point>>, bool) {
        let (interval, value) = (self.interval, here.parameter());
        let direction = if here.signature().is_rising {
            1.0
        } else {
            -1.0
        };
        let clearance = direction * Self::CLEARANCE * (interval[1] - interval[0]).abs();
        // The corrector may go further than the predictor.
        let reach = self.clamped(self.predicted_value(here, 2.0 * step.length) + 2.0 * clearance);
        let Some(meeting) = self.first_meeting(here, reach, 0.01 * clearance.abs()) else {
            return (self.try_step(here, step), false);
        };
        if (meeting - value) / clearance < 2.0 {
            let beyond = self.cross(here, self.clamped(meeting + clearance));
            let crossing = beyond.map(|to| Step {
                to,
                difficulty: 0.0,
                longest_next: step.length,
            });
            return (crossing, true);
        }
        let ahead = usize::from((interval[1] - interval[0]) * direction > 0.0);
        self.interval[ahead] = meeting - clearance;
        let next = self.try_step(here, step);
        self.interval = interval;
        (next, false)
    }

    fn clamped(&self, value: f64) -> f64 {
        let [from, to] = self.interval;
        value.max(from.min(to)).min(from.max(to))
    }

    /// The first meeting between `here` and the value `far` of the parameter, to the given `resolution`.
    fn first_meeting(&self, here: &Point, mut far: f64, resolution: f64) -> Option<f64> {
        let (rod, mut near) = (self.rod(), here.parameter());
        if !(rod.theory().has_inner_stations() || rod.values.has_stretches()) {
            return None;
        }
        let first = self.rod_at(here, near)?;
        let has_met = |value: f64| {
            self.rod_at(here, value)
                .is_some_and(|rod| !are_arranged_alike(&first, &rod))
        };
        if !has_met(far) {
            return None;
        }
        while (far - near).abs() > resolution {
            let middle = 0.5 * (near + far);
            if has_met(middle) {
                far = middle
            } else {
                near = middle
            }
        }
        Some(far)
    }
}
