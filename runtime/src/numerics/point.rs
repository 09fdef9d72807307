//! Points on a branch of equilibria, and what changes from one to the next.
//!
//! A point, and likewise a direction, is one vector x = (u, λ): the state, and then the parameter.

use super::stability::{Equilibrium, Stability};
use crate::math::vectors::scaled;

/// The vector x = (u, λ).
pub(crate) fn join(state: &[f64], parameter: f64) -> Vec<f64> {
    [state, &[parameter]].concat()
}

/// The u and the λ of a vector x.
pub(crate) fn split(x: &[f64]) -> (&[f64], f64) {
    (&x[..x.len() - 1], x[x.len() - 1])
}

/// An equilibrium on a branch.
#[derive(Clone, Debug)]
pub(crate) struct Point {
    pub x: Vec<f64>,
    /// It points in the direction of travel, and can have any length.
    pub tangent: Vec<f64>,
    pub stability: Stability,
}

impl Point {
    pub(crate) fn state(&self) -> &[f64] {
        split(&self.x).0
    }

    pub(crate) fn parameter(&self) -> f64 {
        split(&self.x).1
    }

    pub(crate) fn equilibrium(&self) -> Equilibrium {
        Equilibrium {
            u: self.state().to_vec(),
            stability: self.stability,
        }
    }

    pub(crate) fn signature(&self) -> Signature {
        Signature {
            is_rising: split(&self.tangent).1 > 0.0,
            stability: self.stability,
        }
    }

    /// The same point, for travel in the other direction.
    pub(crate) fn reversed(&self) -> Self {
        Self {
            tangent: scaled(-1.0, &self.tangent),
            ..self.clone()
        }
    }
}

/// What stays the same along a branch, except at its critical points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Signature {
    /// Whether the parameter grows in the direction of travel.
    pub is_rising: bool,
    pub stability: Stability,
}

/// How the signatures of two points differ.
///
/// | the parameter turns back | modes that change stability | what lies between the points |
/// |---|---|---|
/// | yes | 1 | a limit point |
/// | no | 1 or more | a bifurcation point |
/// | yes | 0 | a pitchfork, met from its secondary branch |
/// | yes | 2 or more | both a limit point and a bifurcation point |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Change {
    pub turns: bool,
    pub modes: usize,
}

impl Change {
    pub(crate) fn between(from: Signature, to: Signature) -> Self {
        let (a, b) = (from.stability, to.stability);
        // A mode that is neutral at only one of the points may or may not be unstable there, so it
        // is given the benefit of the doubt.
        let always_neutral = a.neutral.min(b.neutral);
        let most_unstable =
            |stability: Stability| stability.unstable + stability.neutral - always_neutral;
        let lost = a.unstable.saturating_sub(most_unstable(b));
        let gained = b.unstable.saturating_sub(most_unstable(a));
        let (turns, modes) = (from.is_rising != to.is_rising, lost.max(gained));
        // But if the parameter turns, then such a mode is the one that changes at a limit point.
        let is_doubtful_limit_point = turns && modes == 0 && a.neutral != b.neutral;
        Self {
            turns,
            modes: modes + usize::from(is_doubtful_limit_point),
        }
    }

    pub(crate) fn is_none(self) -> bool {
        !self.turns && self.modes == 0
    }

    /// Whether limit points alone cannot explain it.
    pub(crate) fn has_bifurcation(self) -> bool {
        self.modes != usize::from(self.turns)
    }
}
