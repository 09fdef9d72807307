//! The distance between two states, and what a snap is.
//!
//! The distance is the root mean square of the difference in displacement, as a share of the first state's:
//!
//! ```text
//! d(a, b) = ‖a − b‖ / ‖a‖,     where ‖u‖² = u·M·u.
//! ```
//!
//! It leaves out the stresses, so it serves for a mere guess as well as for an equilibrium.
//!
//! Right at a critical point a strip would hardly move. So the parameter overshoots it slightly, and the strip settles
//! there. Then most of the overshoot is taken back. A buckle shrinks back with it. A *snap* ends in another state, which
//! stays away.

use super::Solver;
use crate::math::vectors::minus;

pub(crate) struct Settings {
    /// A strip at rest may have no displacement at all. So no distance is measured against less than this share of the width.
    least_displacement: f64,
    /// Nor is it measured against less than this share of a displacement that the strip has had on its way.
    share_of_earlier: f64,
    /// Two equilibria that are closer than this are the same.
    pub same: f64,
    /// An equilibrium that is further than this from a good guess, such as its own interpolant from another mesh, is another one.
    pub distant: f64,
    /// The same for a rough guess, such as one of a theory's shapes.
    pub distant_from_rough_guess: f64,
    /// The parameter goes beyond a critical point by this share of its size.
    pub overshoot: f64,
    /// This share of the overshoot is left when it is taken back.
    pub overshoot_left: f64,
    /// A buckle then shrinks to a half, or to 0.71 in a flat well of the energy. A state that keeps more than this share
    /// of its distance stays away.
    stays_away: f64,
}

pub(crate) const SETTINGS: Settings = Settings {
    least_displacement: 1e-6,
    share_of_earlier: 0.02,
    same: 1e-2,
    distant: 0.15,
    distant_from_rough_guess: 0.35,
    overshoot: 1e-3,
    overshoot_left: 0.25,
    stays_away: 0.8,
};

impl Solver {
    /// The distance of `state` from the `reference`. Both are on the present mesh.
    pub(crate) fn distance_from(&mut self, reference: &[f64], state: &[f64]) -> f64 {
        let (width, length) = (self.system.rod().width(), self.system.rod().length());
        let least = SETTINGS.least_displacement * width * (width * length).sqrt();
        self.system.mass_norm(&minus(state, reference))
            / self
                .system
                .mass_norm(reference)
                .max(least)
                .max(SETTINGS.share_of_earlier * self.earlier_displacement)
    }

    pub(crate) fn is_same_state(&mut self, reference: &[f64], state: &[f64]) -> bool {
        self.distance_from(reference, state) <= SETTINGS.same
    }

    pub(crate) fn is_distant(&mut self, guess: &[f64], state: &[f64]) -> bool {
        self.distance_from(guess, state) > SETTINGS.distant
    }

    /// Whether the strip has snapped. It went from the `critical` state to the one `beyond`, and became `taken_back` as
    /// the overshoot was.
    pub(crate) fn is_snap(&mut self, critical: &[f64], beyond: &[f64], taken_back: &[f64]) -> bool {
        let [far, near] = [beyond, taken_back].map(|state| self.distance_from(critical, state));
        near > SETTINGS.same && near > SETTINGS.stays_away * far
    }
}
