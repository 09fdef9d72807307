//! How a boundary is started, followed and refined.

pub(super) struct Settings {
    /// The first guess is this share of the state away from the critical point, where nothing could be solved.
    pub distance_of_guess: f64,
    /// An imperfection lowers the critical value only if one step does so by this share, which Newton's error cannot.
    pub least_fall: f64,
    /// This many iterations are enough for a point, on all its meshes.
    pub iterations_per_point: usize,
    /// A boundary that needs more steps than this is given up.
    pub most_steps: usize,
    /// So is one on which this many steps in a row do not add up to one of the usual length.
    pub patience: usize,
    /// It is unbounded if λ or the state grows by this factor, while μ hardly moves.
    pub unbounded_growth: f64,
    /// A mesh is finer than it need be if its error is below this share of the tolerance…
    pub small_error: f64,
    /// …and the next mesh then aims at this many times its error in the energy.
    pub growth_of_target: f64,
}

pub(super) const SETTINGS: Settings = Settings {
    distance_of_guess: 1e-4,
    least_fall: 1e-7,
    iterations_per_point: 200,
    most_steps: 3000,
    patience: 150,
    unbounded_growth: 1e3,
    small_error: 0.1,
    growth_of_target: 1.5,
};
