//! What [`Case::law`] gives.

use crate::setup::case::Case;
use crate::solver::uniform::section::Response;

/// The constitutive law of a rod. Its peaks, propagation moments and states are at zero twist, and are listed
/// from the negative sense to the positive one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Law {
    /// The case, with the width modes that were used.
    pub case: Case,
    /// The points that were asked for.
    pub points: Vec<LawPoint>,
    /// Where the moment stops growing, on the way out from the straight state.
    pub peaks: Vec<LawPoint>,
    /// One for each peak.
    pub propagation: Vec<Propagation>,
    /// The states that need no moment.
    pub states: Vec<UnloadedState>,
    /// What a reader should be told.
    pub warnings: Vec<String>,
    /// The curvature, the moment and its derivative, along the whole curve.
    pub(crate) curve: Vec<[f64; 3]>,
    /// Whether no points were asked for, so that those of the curve stand in.
    /// The fields of the section at each point of that curve.
    pub(crate) sections: Vec<Vec<f64>>,
    pub(crate) is_whole_curve: bool,
}

/// The uniform state at one curvature and twist.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct LawPoint {
    /// The curvature χ.
    pub chi: f64,
    /// The twist per length τ.
    pub tau: f64,
    /// The energy per length W.
    pub energy: f64,
    /// ∂W/∂χ.
    pub moment: f64,
    /// ∂W/∂τ.
    pub torque: f64,
}

impl From<&Response> for LawPoint {
    fn from(response: &Response) -> Self {
        // Adding zero turns −0 into 0.
        let ([chi, tau], [moment, torque]) = (
            response.strains.map(|strain| strain + 0.0),
            response.forces.map(|force| force + 0.0),
        );
        Self {
            chi,
            tau,
            energy: response.energy,
            moment,
            torque,
        }
    }
}

/// The moment at which a localized fold spreads along the strip, by Maxwell's rule of equal areas.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Propagation {
    /// The moment.
    pub moment: f64,
    /// The curvature inside the fold.
    pub chi: f64,
    /// The curvature outside it.
    pub chi_outside: f64,
}

/// An untwisted uniform state that needs no moment, such as the coil of a bistable strip.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct UnloadedState {
    /// The curvature.
    pub chi: f64,
    /// Whether it is stable against both bending and twisting.
    pub stable: bool,
    /// Whether it would be stable if it were kept from twisting.
    pub stable_in_bending: bool,
    /// The energy per length.
    pub energy: f64,
    /// The torque that keeps it untwisted. That is zero unless bending and twisting are coupled.
    pub torque: f64,
}
