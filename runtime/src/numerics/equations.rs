//! What the numerical methods need to know about a problem.

use crate::math::vectors::minus;

/// Why no solution was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    /// The tangent stiffness is singular, or not finite.
    Singular,
    /// The energy is not concave in the unknowns that are to be maximised.
    NotConcave,
    /// The residual or the state is not finite.
    NotFinite,
    /// The corrections grew, or led further than they were allowed to.
    Diverged,
    TooManyIterations,
    /// A state was unstable where only stable ones were wanted.
    Unstable,
    /// The parameter left the range in which the problem is defined.
    OutOfRange,
    /// The problem itself asked for the work to stop.
    Stopped,
}

/// Equations R(u) = 0.
pub(crate) trait Equations {
    /// Newton's method is about to start from a new guess, so derivatives that were kept are out of date.
    fn begin(&mut self) {}

    /// Evaluates the residual and factorises the tangent stiffness at `u`. Returns the number of
    /// unstable modes. `last_correction` is the change that led to `u`, if there was one.
    fn linearise(&mut self, u: &[f64], last_correction: Option<&[f64]>) -> Result<usize, Failure>;

    /// Writes Newton's correction −K⁻¹R, for the `u` that was linearised last.
    fn correction(&mut self, u: &[f64], correction: &mut [f64]);

    /// The inner product in which states and corrections are measured.
    fn dot(&self, a: &[f64], b: &[f64]) -> f64;

    fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&minus(a, b))
    }

    /// The size that an error in the state `u` is relative to.
    fn size(&self, u: &[f64]) -> f64 {
        self.norm(u)
    }

    /// Whether a phase condition holds a soft mode. The mode is released once the other equations have converged, so the
    /// next correction may be longer than the last without being round-off.
    fn holds_a_mode(&self) -> bool {
        false
    }

    /// A limit on the last correction, relative to the state, if the last linearisation is not yet good enough to keep.
    fn largest_last_correction(&self) -> Option<f64> {
        None
    }

    /// Lets the problem set to zero what is far below round-off in a state of the given size.
    fn discard_negligible(&self, _u: &mut [f64], _size: f64) {}
}

/// The eigenproblem K x = μ M x, where the mass matrix M is positive semi-definite.
pub(crate) trait Eigenproblem: Equations {
    /// Factorises K − shift·M at `u`, and returns the number of eigenvalues below the shift.
    fn count_below(&mut self, u: &[f64], shift: f64) -> Result<usize, Failure>;

    /// Multiplies `vector` by the inverse of the matrix that was factorised last.
    fn solve(&mut self, vector: &mut [f64]);

    /// M times `vector`.
    fn mass_times(&mut self, vector: &[f64]) -> Vec<f64>;

    /// S times `vector`, where S is a stiffness that resists short and long waves alike.
    fn stiffness_times(&mut self, vector: &[f64]) -> Vec<f64> {
        self.mass_times(vector)
    }

    /// The size of a typical force on each unknown. Unknowns can have different units.
    fn typical_forces(&self) -> Vec<f64>;

    /// The round-off in the eigenvalue of a `mode` of unit mass. The terms that cancel in it are as large as its squared norm.
    fn round_off(&self, mode: &[f64]) -> f64 {
        1e-13 * self.dot(mode, mode)
    }

    /// The part of the eigenvalue of a `mode` of unit mass that a discretisation leaves uncertain, and is not refined for.
    fn unresolved_stiffness(&self, _mode: &[f64]) -> f64 {
        0.0
    }
}

/// How the equations of a system `S` depend on a parameter λ.
pub(crate) trait Family<S>: Copy {
    /// Makes `system` the equations for this value. Returns false if there are none.
    fn set(&self, system: &mut S, parameter: f64) -> bool;

    /// The sensitivity du/dλ = −K⁻¹ ∂R/∂λ, where `system` has just been linearised at u and
    /// `parameter`, and has given Newton's correction there. It may use a finite difference with
    /// the given `increment`, and may leave the system at another value.
    fn sensitivity(
        &self,
        system: &mut S,
        u_and_correction: [&[f64]; 2],
        parameter: f64,
        increment: f64,
    ) -> Option<Vec<f64>>;

    /// The amplitude at which a `mode` of unit mass is a large displacement. It is asked for only
    /// if the state has been zero all along, and so gives no scale.
    fn large_amplitude(&self, _system: &mut S, _mode: &[f64]) -> f64 {
        1.0
    }
}
