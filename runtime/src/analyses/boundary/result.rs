//! The result of following a critical point in two parameters.

use serde::{Deserialize, Serialize};

use crate::analyses::trace::result::Ending;
use crate::results::solution::Solution;

/// A curve of critical points in the plane of two parameters; see [`crate::Case::boundary`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Boundary {
    /// The parameter whose critical value is sought.
    pub parameter: &'static str,
    /// The parameter that the critical point is followed along.
    pub along: &'static str,
    /// In the order they were reached. The first is the critical point that the trace found.
    pub points: Vec<BoundaryPoint>,
    /// Why the curve ends.
    pub ending: Ending,
}

/// A critical point on a [`Boundary`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BoundaryPoint {
    /// The critical value of [`Boundary::parameter`].
    pub value: f64,
    /// The value of [`Boundary::along`].
    pub along: f64,
    /// What kind of critical point it is.
    pub kind: CriticalKind,
    /// The relative error of `value` at this `along`, and for a cusp that of both; `None` on a fixed mesh.
    pub error: Option<f64>,
    /// The equilibrium there. The critical mode counts as neutral, so it is unstable only in other modes.
    pub solution: Solution,
}

/// The kind of a [`BoundaryPoint`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum CriticalKind {
    /// The parameter turns back there.
    LimitPoint,
    /// Another branch crosses there.
    BifurcationPoint,
    /// Two limit points meet there, and vanish.
    Cusp,
}

impl CriticalKind {
    /// Its name in reports: `limit point`, `bifurcation point` or `cusp`.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::LimitPoint => "limit point",
            Self::BifurcationPoint => "bifurcation point",
            Self::Cusp => "cusp",
        }
    }

    /// Its name in JSON and CSV: `fold`, `branch` or `cusp`.
    pub fn name(self) -> &'static str {
        match self {
            Self::LimitPoint => "fold",
            Self::BifurcationPoint => "branch",
            Self::Cusp => "cusp",
        }
    }
}
