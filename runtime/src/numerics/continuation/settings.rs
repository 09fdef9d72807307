//! The settings of continuation.

use crate::numerics::newton;
use crate::numerics::step_size::{self, StepSize};

/// What a step size measures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Control {
    /// The arclength, in the units of [`Scales`].
    Arclength,
    /// The change of the parameter. The branch cannot then be followed past a limit point.
    Load,
}

/// The settings of continuation.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub control: Control,
    pub corrector: newton::Settings,
    /// Whether the corrector starts on the cubic through the last two points, and not on the tangent.
    pub extrapolates: bool,
    pub step: step_size::Settings,
    /// A step is stretched by up to this factor, rather than leave a sliver before the end.
    pub stretch: f64,
    /// Under load control the shortest step is a share of the parameter, or of this share of the interval if that is more.
    pub least_way: f64,
    /// The first step from a parameter that is zero is tried this often, each time an eighth as long. That spans 45 decades.
    pub most_probes: usize,
    /// Steps are about this long, so that they see every change of shape. The first is half as long.
    pub usual_step: f64,
    /// They may be longer where the branch is so straight that they take only this share of the correction and the turn that are aimed at…
    pub straight: f64,
    /// …as long as they take the parameter only this share of its interval.
    pub share_of_interval: f64,
    /// The corrector may move the prediction by this share of the predictor step…
    pub largest_correction: f64,
    /// …or by this share, if that is more and it needs only the `easy_iterations`…
    pub largest_quick_correction: f64,
    /// …and by this share of the state besides.
    pub harmless_correction: f64,
    /// The largest angle between the tangents at the two ends of a step, in radians.
    pub largest_turn: f64,
    /// A step this short may turn by any angle, as it must at a corner of the branch.
    pub corner: f64,
    /// A step may not hide two limit points whose values differ by more than this share.
    pub resolution: f64,
    /// Once a step has failed under load control, the next ones go at most this share of the way to a limit point.
    pub approach: f64,
    /// Steps aim at this share of the largest correction and turn, because a step that fails costs
    /// as much as one that succeeds.
    pub aim: f64,
    /// Steps do not grow if the corrector needs more iterations than this.
    pub easy_iterations: usize,
    /// The steps before the end of the interval need fewer digits than the end and the events do. They are converged to
    /// this share of the state, or a tenth of the step.
    pub intermediate_tolerance: Option<f64>,
}

impl Settings {
    pub(crate) const ARCLENGTH: Self = Self {
        control: Control::Arclength,
        corrector: newton::Settings::DEFAULT,
        extrapolates: true,
        step: step_size::Settings {
            shortest: 1e-8,
            longest: 1.0,
            least_growth: 0.5,
            most_growth: 1.6,
            reduction: 0.5,
            recovery: 1.6,
            steepest_trend: 2.0,
        },
        stretch: 1.05,
        least_way: 1e-8,
        most_probes: 50,
        usual_step: 0.04,
        straight: 0.2,
        share_of_interval: 0.06,
        largest_correction: 0.3,
        largest_quick_correction: 0.0,
        harmless_correction: 0.0,
        largest_turn: 0.245,
        corner: 1e-6,
        resolution: 1e-6,
        approach: 0.6,
        aim: 0.7,
        easy_iterations: 4,
        intermediate_tolerance: None,
    };

    pub(crate) const LOAD_CONTROL: Self = Self {
        control: Control::Load,
        extrapolates: false,
        step: step_size::Settings {
            shortest: 1e-7,
            longest: 1.0,
            least_growth: 1.0,
            most_growth: 2.0,
            reduction: 0.4,
            recovery: 2.0,
            steepest_trend: 1.0,
        },
        largest_correction: 0.35,
        harmless_correction: 0.02,
        ..Self::ARCLENGTH
    };

    /// The size of the first step of an arclength continuation.
    pub(crate) fn first_step(&self) -> StepSize {
        StepSize::new(0.5 * self.usual_step, self.step)
    }
}
