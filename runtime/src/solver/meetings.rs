//! Steps along a branch on which the stations move.
//!
//! The mesh stretches as they do. But it cannot follow them through a *meeting*, where one station
//! passes another, or reaches an end. So the steps stop just short of each meeting. The state is then
//! carried across to a new mesh, and corrected there.

use super::branch::Branch;
use crate::elements::mesh::state::State;
use crate::model::rod::Rod;
use crate::numerics::continuation::{Continuation, Plane};
use crate::numerics::equations::Family;
use crate::numerics::point::{Point, join};
use crate::numerics::stability::CloserLook;
use crate::numerics::step_size::StepSize;

/// The steps of a branch keep this share of the interval away from a meeting.
pub(crate) const CLEARANCE: f64 = 1e-4;

/// How a branch got to its next point.
pub(crate) enum Advance {
    /// By a step of the continuation.
    Stepped(Point),
    /// By crossing a meeting. The branch is now on another mesh.
    Crossed(Point),
}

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

impl<S: CloserLook, F: Family<S>> Continuation<'_, S, F>
where
    Self: Stations,
{
    /// The same as [`Continuation::advance`], but across meetings too.
    pub(crate) fn advance_or_cross(
        &mut self,
        here: &Point,
        step: &mut StepSize,
        is_acceptable: impl FnMut(&Point, f64) -> bool,
    ) -> Option<Advance> {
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
            return self
                .advance(here, step, is_acceptable)
                .map(Advance::Stepped);
        };
        if (meeting - value) / clearance < 2.0 {
            return self
                .cross(here, self.clamped(meeting + clearance))
                .map(Advance::Crossed);
        }
        let ahead = usize::from((interval[1] - interval[0]) * direction > 0.0);
        self.interval[ahead] = meeting - clearance;
        let next = self.advance(here, step, is_acceptable);
        self.interval = interval;
        next.map(Advance::Stepped)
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

impl Stations for Branch<'_> {
    fn rod(&self) -> &Rod {
        self.system.system.rod()
    }

    fn rod_at(&self, _: &Point, value: f64) -> Option<Rod> {
        Some(self.family.0(value)?.rod)
    }

    fn cross(&mut self, here: &Point, value: f64) -> Option<Point> {
        self.set(here.parameter());
        let state = State {
            mesh: self.mesh().clone(),
            unknowns: here.state().to_vec(),
        };
        let rod = self.rod_at(here, value)?;
        self.set(value);
        self.set_mesh(
            &state
                .mesh
                .with_stations(&rod.values.stations().spans)
                .resolving(rod.cells()),
        );
        let guess = join(&state.on(self.mesh(), rod.length()), value);
        self.correct(
            guess,
            Plane::FixedParameter(value - here.parameter()),
            here.signature(),
        )
    }
}
