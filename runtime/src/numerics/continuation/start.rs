//! The first point of a branch, and the scales that it gives.

use super::Continuation;
use super::settings::Settings;
use crate::numerics::bordering::Plane;
use crate::numerics::equations::Family;
use crate::numerics::path::{self, Limits, Verdict};
use crate::numerics::point::{Point, Signature, join, split};
use crate::numerics::scales::Scales;
use crate::numerics::stability::{Equilibrium, StabilityTest};
use crate::numerics::step_size::{self, StepSize};

impl<'a, S: StabilityTest, F: Family<S>> Continuation<'a, S, F> {
    /// The point for an `equilibrium` at the given value, heading for the end of the interval.
    pub(crate) fn point_at(&mut self, equilibrium: &Equilibrium, parameter: f64) -> Option<Point> {
        let direction = self.interval[1] - self.interval[0];
        let expected = Signature {
            is_rising: direction > 0.0,
            stability: equilibrium.stability,
        };
        let guess = join(&equilibrium.u, parameter);
        self.correct(guess, Plane::FixedParameter(direction), expected)
    }

    /// The first point of an arclength continuation, at the start of the interval.
    ///
    /// The `equilibrium` may be at a `value` a little inside the interval. `size` is that of the state
    /// at the start itself.
    pub(crate) fn start(
        &mut self,
        equilibrium: &Equilibrium,
        value: f64,
        size: f64,
    ) -> Option<Point> {
        self.set(value);
        self.scales = Scales::at_start(size, self.interval);
        let point = self.point_at(equilibrium, value)?;
        let rate = self.system.norm(split(&point.tangent).0);
        // A parameter that starts at or near zero has no size of its own yet.
        if self.interval[0].abs() < self.scales.typical_parameter && point.stability.neutral == 0 {
            self.scales.limit_to_rate(size, rate, self.interval);
            let share = self.share_of_first_step(&point, rate).unwrap_or(1.0);
            self.scales.typical_parameter *= share;
        }
        self.scales.follow(size, value, self.interval);
        self.scales.expect_rate(rate);
        self.set(value);
        self.rescale(&point);
        Some(point)
    }

    /// The share of the first step that can be taken from `start` under load control, without a change of stability.
    /// `rate` is ‖du/dλ‖ there.
    fn share_of_first_step(&mut self, start: &Point, rate: f64) -> Option<f64> {
        let length = self.settings.first_step().length / self.scales.arclength_per_parameter(rate);
        let settings = Settings {
            corrector: self.settings.corrector,
            // The interval may be longer than the way to the first event by any factor.
            step: step_size::Settings {
                shortest: 0.0,
                longest: length,
                reduction: 0.125,
                ..Settings::LOAD_CONTROL.step
            },
            ..Settings::LOAD_CONTROL
        };
        let mut probe = Continuation::new(&mut *self.system, self.family, self.interval, settings);
        probe.scales.typical_parameter = self.scales.typical_parameter;
        self.set_to = f64::NAN;
        let size = StepSize::new(length, settings.step);
        let visit = |_: &mut _, here: &Point, next: Point, size: &StepSize| {
            if next.stability == here.stability {
                Verdict::Stop(size.length / length)
            } else {
                Verdict::Shorten
            }
        };
        path::follow(
            &mut probe,
            start.clone(),
            size,
            Limits::steps(self.settings.most_probes),
            visit,
        )
        .ok()
    }
}
