//! Step-size control.
//!
//! After each step the caller says how *difficult* it was: the ratio of some measure that grows
//! with the step, such as the turn of the tangent, to the value that it aims at. The next step is
//! the last one divided by that ratio, within limits. A step that fails is repeated shorter. See
//! Allgower and Georg, *Introduction to Numerical Continuation Methods*, section 6.1.
//!
//! On the way into a bend, each step is more difficult for its length than the one before. The next
//! is then expected to be so again by the same factor, or else every second step would fail. This is
//! Gustafsson's predictive controller; see Hairer and Wanner, *Solving Ordinary Differential
//! Equations II*, section IV.8.

/// The settings of step-size control.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub shortest: f64,
    pub longest: f64,
    /// The least and the greatest ratio of a step to the successful one before it.
    pub least_growth: f64,
    pub most_growth: f64,
    /// The ratio of a step to the failed one before it.
    pub reduction: f64,
    /// After a failure, steps may grow only by this ratio, then by its square, and so on.
    pub recovery: f64,
    /// The most by which the difficulty per length is expected to rise from one step to the next.
    pub steepest_trend: f64,
}

/// The length of the next step.
pub(crate) struct StepSize {
    pub length: f64,
    pub settings: Settings,
    /// What the shortest step is a share of. A stepper may set it for each point.
    pub unit: f64,
    /// Whether any step has failed so far.
    pub has_failed: bool,
    allowed_growth: f64,
    /// That of the last successful step.
    difficulty_per_length: f64,
}

impl StepSize {
    pub(crate) fn new(length: f64, settings: Settings) -> Self {
        Self {
            length,
            settings,
            unit: 1.0,
            has_failed: false,
            allowed_growth: settings.most_growth,
            difficulty_per_length: f64::INFINITY,
        }
    }

    /// The step succeeded, with the given difficulty.
    pub(crate) fn accept(&mut self, difficulty: f64) {
        let settings = &self.settings;
        let before = std::mem::replace(&mut self.difficulty_per_length, difficulty / self.length);
        let rise = self.difficulty_per_length / before.max(f64::MIN_POSITIVE);
        let expected = difficulty * rise.clamp(1.0, settings.steepest_trend);
        let growth = f64::min(1.0 / expected, self.allowed_growth).max(settings.least_growth);
        self.length = settings.longest.min(growth * self.length);
        self.allowed_growth = settings
            .most_growth
            .min(settings.recovery * self.allowed_growth);
    }

    pub(crate) fn shortest(&self) -> f64 {
        self.settings.shortest * self.unit
    }

    /// The step failed. Returns whether a shorter one is allowed.
    #[must_use]
    pub(crate) fn reject(&mut self) -> bool {
        self.allowed_growth = self.settings.most_growth.min(self.settings.recovery);
        self.has_failed = true;
        let may_shorten = self.length > self.shortest();
        self.length *= self.settings.reduction;
        may_shorten
    }
}
