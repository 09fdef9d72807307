//! How a solution was found: its mesh, its cost, and where the strip lost stability on the way.

use std::fmt;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use crate::elements::mesh::state::State;
use crate::number::Number;
use crate::results::sensitivity::Sensitivity;

/// How a solution was found, and what has been found out about it since.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct History {
    pub jumps: Vec<Jump>,
    pub iterations: usize,
    pub seconds: f64,
    pub mesh: MeshKind,
    pub sensitivities: Vec<Sensitivity>,
}

/// Shares out the iterations and the time along a curve among its points.
pub(crate) struct Stopwatch {
    iterations: usize,
    clock: Instant,
}

impl Stopwatch {
    pub(crate) fn start() -> Self {
        Self {
            iterations: 0,
            clock: Instant::now(),
        }
    }

    /// The history of a point on this kind of `mesh`, when the solver has counted so many `iterations` in all.
    pub(crate) fn lap(&mut self, iterations: usize, mesh: MeshKind) -> History {
        let last = std::mem::replace(
            self,
            Self {
                iterations,
                clock: Instant::now(),
            },
        );
        History {
            jumps: Vec::new(),
            iterations: iterations - last.iterations,
            seconds: last.clock.elapsed().as_secs_f64(),
            mesh,
            sensitivities: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum MeshKind {
    /// The caller chose it.
    Fixed,
    /// It suits the state, but has not been compared with another, as along a trace.
    Adapted,
    /// It has been refined. This has the estimated error, and the same equilibrium on elements
    /// twice as long.
    Refined { error: f64, coarse: State },
}

/// A place on the way to a solution where the strip lost stability.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Jump {
    /// What was being done to the strip.
    pub stage: Stage,
    /// How much of that had been done, from 0 to 1.
    pub fraction: f64,
    /// Whether it snapped to a distant state, rather than buckling smoothly.
    pub snapped: bool,
}

/// The textbook's name for a [`Jump`].
pub type StabilityLoss = Jump;

/// A part of the way to the default solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Stage {
    /// The clamp closes.
    Clamping,
    /// The loads grow.
    Loading,
    /// The prestress grows, which it does after the clamp has closed and before the loads grow.
    Prestressing,
}

impl Stage {
    /// Its name in a phrase such as "at 30% of the load".
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Clamping => "clamping",
            Self::Loading => "load",
            Self::Prestressing => "prestress",
        }
    }
}

impl fmt::Display for Jump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.snapped { "snapped" } else { "buckled" };
        write!(
            f,
            "the strip {verb} at {:.3}% of the {}",
            Number(100.0 * self.fraction),
            self.stage.noun()
        )
    }
}
