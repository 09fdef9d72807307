//! The scales of the state and of the parameter in the arclength.
//!
//! ```text
//! ds² = ‖du‖²/state² + dλ²/parameter²
//! ```
//!
//! Both follow the size of the present point. So a step is the same in any units, and however far
//! away the end of the interval is.

use super::equations::Equations;
use super::point::split;

pub(crate) struct Settings {
    /// A change of the parameter by this many times its own size has the arclength one.
    parameter_sizes: f64,
    /// The state's scale stays above this share of the largest state so far, so that the state can pass through zero.
    pub least_state: f64,
    /// A value of the parameter below this share of its typical size counts as zero.
    negligible_parameter: f64,
    /// The increment of the parameter for a finite difference, relative to its size. The error of that
    /// difference only slows the corrector down, and tilts the tangent by as little.
    increment: f64,
}

pub(crate) const SETTINGS: Settings = Settings {
    parameter_sizes: 10.0,
    least_state: 0.05,
    negligible_parameter: 1e-9,
    increment: 1e-6,
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scales {
    pub state: f64,
    pub parameter: f64,
    pub(super) largest_state: f64,
    /// The size of the parameter wherever it is nearer zero than this.
    pub(super) typical_parameter: f64,
}

impl Scales {
    /// For steps in the parameter alone. Lengths are then those of the state, in its own norm.
    pub(super) fn of_state_alone([from, to]: [f64; 2]) -> Self {
        Self {
            state: 1.0,
            parameter: f64::INFINITY,
            largest_state: 0.0,
            typical_parameter: (to - from).abs(),
        }
    }

    /// For the start of an `interval`, where the state has the given `size`.
    pub(super) fn at_start(size: f64, interval @ [from, to]: [f64; 2]) -> Self {
        let mut scales = Self::of_state_alone(interval);
        scales.typical_parameter = if from * to > 0.0 {
            from.abs().min(to.abs())
        } else {
            (to - from).abs() / SETTINGS.parameter_sizes
        };
        scales.follow(size, from, interval);
        scales
    }

    /// Lowers the parameter's typical size to what changes a state of this `size` many times over, at the `rate` ‖du/dλ‖.
    pub(super) fn limit_to_rate(&mut self, size: f64, rate: f64, interval: [f64; 2]) {
        if size > 0.0 {
            self.typical_parameter = self
                .typical_parameter
                .min(SETTINGS.parameter_sizes * size / rate);
        }
        self.follow(size, interval[0], interval);
    }

    /// A state that is zero has no size, so it takes one from how far it would go at the `rate` ‖du/dλ‖.
    pub(super) fn expect_rate(&mut self, rate: f64) {
        if self.largest_state == 0.0 {
            self.largest_state = 0.5 * rate * self.parameter / SETTINGS.least_state;
        }
    }

    /// ds/dλ at the `rate` ‖du/dλ‖, without the part of a state that has no size yet.
    pub(super) fn arclength_per_parameter(&self, rate: f64) -> f64 {
        let of_state = if self.largest_state > 0.0 {
            rate / self.state
        } else {
            0.0
        };
        of_state.hypot(1.0 / self.parameter)
    }

    /// Updates the scales for a point with the given norm of the state and value of the parameter.
    pub(super) fn follow(&mut self, state: f64, parameter: f64, [from, to]: [f64; 2]) {
        self.largest_state = self.largest_state.max(state);
        if self.largest_state > 0.0 {
            self.state = state.max(SETTINGS.least_state * self.largest_state);
        }
        let size = parameter.abs().max(self.typical_parameter);
        self.parameter = f64::min(SETTINGS.parameter_sizes * size, (to - from).abs());
    }

    /// The inner product of two vectors (u, λ).
    pub(super) fn dot(&self, system: &impl Equations, a: &[f64], b: &[f64]) -> f64 {
        let (a, b) = (split(a), split(b));
        system.dot(a.0, b.0) / self.state.powi(2) + (a.1 / self.parameter) * (b.1 / self.parameter)
    }

    /// The size that an error in the value `parameter` is relative to.
    pub(crate) fn size_of(&self, parameter: f64) -> f64 {
        parameter
            .abs()
            .max(SETTINGS.negligible_parameter * self.typical_parameter)
    }

    /// The increment for a finite difference at `parameter`. It points to the middle of the
    /// interval, because the problem may not be defined beyond the ends.
    pub(crate) fn increment(&self, parameter: f64, [from, to]: [f64; 2]) -> f64 {
        let size = parameter.abs().max(self.typical_parameter);
        let size = size
            .min((to - from).abs())
            .max(SETTINGS.increment * parameter.abs());
        (SETTINGS.increment * size).copysign(0.5 * (from + to) - parameter)
    }
}
