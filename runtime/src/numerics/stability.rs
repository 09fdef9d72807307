//! The stability of an equilibrium, from the inertia of its tangent stiffness.
//!
//! The negative pivots count the unstable modes. But an eigenvalue that is zero within its error
//! has no sure sign. Such a mode is *neutral*, and counts as neither stable nor unstable.

use serde::{Deserialize, Serialize};

use super::eigen::{self, Eigenpair};
use super::equations::{Eigenproblem, Equations};
use crate::math::vectors::accumulate;

/// The round-off in an eigenvalue, as a share of the terms that cancel in it.
const CANCELLATION: f64 = 1e-13;
/// An eigenvalue is only Newton's error if one more iteration changes it by this share.
const NEWTON_ERROR: f64 = 0.5;
/// A very small eigenvalue needs more digits than the state does, and is given this many iterations to settle.
const MOST_ITERATIONS: usize = 4;
/// Pivots are counted this many errors away from zero, so that no neutral mode is miscounted.
const MARGIN: f64 = 4.0;

/// The numbers of unstable and of neutral modes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stability {
    pub unstable: usize,
    pub neutral: usize,
}

impl Stability {
    pub(crate) const STABLE: Self = Self::from_pivots(0);

    /// The stability that a count of negative pivots gives, taken at face value.
    pub(crate) const fn from_pivots(unstable: usize) -> Self {
        Self {
            unstable,
            neutral: 0,
        }
    }
}

/// A solution of the equations, and its stability.
#[derive(Clone)]
pub(crate) struct Equilibrium {
    pub u: Vec<f64>,
    pub stability: Stability,
}

/// What continuation asks of a system where a mode may be neutral. Equations that have no stability
/// have no answer.
pub(crate) trait CloserLook: Equations {
    /// The eigenpair nearest zero in the last factorisation, and the mass matrix times its mode.
    fn softest(&mut self) -> Option<(Eigenpair, Vec<f64>)> {
        None
    }

    /// See [`examine`].
    fn examined(&mut self, _u: &[f64]) -> Option<Stability> {
        None
    }
}

impl<S: Equations + Eigenproblem> CloserLook for S {
    fn softest(&mut self) -> Option<(Eigenpair, Vec<f64>)> {
        let pair = eigen::nearest(self, None);
        let momentum = self.mass_times(&pair.mode);
        Some((pair, momentum))
    }

    fn examined(&mut self, u: &[f64]) -> Option<Stability> {
        examine(self, u)
    }
}

/// The round-off in an eigenvalue. The squared norm of its mode is the size of the terms in it.
pub(crate) fn round_off(system: &impl Equations, pair: &Eigenpair) -> f64 {
    CANCELLATION * system.dot(&pair.mode, &pair.mode)
}

/// The stability at `u`, where the pivots counted `unstable` modes. If that is not what was
/// `expected` from a state nearby, it is believed only after a closer look.
pub(crate) fn judge<S: Equations + Eigenproblem>(
    system: &mut S,
    u: &[f64],
    unstable: usize,
    expected: Stability,
) -> Stability {
    let counted = Stability::from_pivots(unstable);
    if counted == expected {
        return counted;
    }
    examine(system, u).unwrap_or(counted)
}

/// The stability at `u`, allowing for round-off and for the error that Newton's method left.
pub(crate) fn examine<S: Equations + Eigenproblem>(system: &mut S, u: &[f64]) -> Option<Stability> {
    let mut unstable = system.count_below(u, 0.0).ok()?;
    // All estimates below start from this mode, so they differ only if the eigenvalue does.
    let start = eigen::nearest(system, None).mode;
    let softest = eigen::nearest(system, Some(start.clone()));
    let round_off = round_off(system, &softest);
    let (mut iterate, mut correction, mut value) = (u.to_vec(), vec![0.0; u.len()], softest.value);
    for _ in 0..MOST_ITERATIONS {
        if value.abs() <= round_off {
            break;
        }
        system.correction(&iterate, &mut correction);
        accumulate(&mut iterate, 1.0, &correction);
        let Ok(count) = system.linearise(&iterate, Some(&correction)) else {
            break;
        };
        let improved = eigen::nearest(system, Some(start.clone())).value;
        if (improved - value).abs() < NEWTON_ERROR * value.abs() {
            return Some(Stability::from_pivots(unstable));
        }
        (value, unstable) = (improved, count);
    }
    within_error(system, u, softest.value.abs().max(round_off))
}

/// The stability at `u`, if its eigenvalues are known only to within `error`.
pub(crate) fn within_error(
    system: &mut impl Eigenproblem,
    u: &[f64],
    error: f64,
) -> Option<Stability> {
    let unstable = system.count_below(u, -MARGIN * error).ok()?;
    let not_stable = system.count_below(u, MARGIN * error).ok()?;
    Some(Stability {
        unstable,
        neutral: not_stable.saturating_sub(unstable),
    })
}
