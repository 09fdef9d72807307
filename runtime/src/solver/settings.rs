//! The settings of the numerical methods for one problem. They are chosen once, and never changed on the way.

use crate::elements::width_rule::ErrorAcross;
use crate::model::rod::Rod;
use crate::numerics::{continuation, eigen, newton};

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// For Newton's method from a guess that is about as good as a predictor.
    pub newton: newton::Settings,
    /// For Newton's method from a rough guess, or near a singular point, where it is slow.
    pub from_guess: newton::Settings,
    /// For following a branch through its limit points.
    pub arclength: continuation::Settings,
    /// For clamping and loading, where only the end of the path is wanted.
    pub load_control: continuation::Settings,
    /// For the lowest modes.
    pub eigen: eigen::Settings,
    /// No mesh along a path is refined for the sign of an eigenvalue below this share of the terms that cancel in it.
    pub least_eigenvalue: f64,
    /// The errors that the Gauss rule across the width may leave.
    pub error_across: ErrorAcross,
}

impl Settings {
    /// `wanted` is the relative error that the results may have.
    pub(crate) fn new(rod: &Rod, wanted: f64) -> Self {
        // The error that Newton's method leaves must be well below the mesh's, or else that could not be measured.
        let tolerance = (0.1 * wanted).clamp(1e-12, 1e-7);
        let is_in_displacements = rod.theory().kernel.carries_stresses;
        let mut newton = newton::Settings {
            tolerance,
            ..newton::Settings::DEFAULT
        };
        if is_in_displacements {
            // The first tangent stiffness has the stresses of a mere guess. In a slender strip even a tiny stretch is a
            // stress beyond the buckling load, so its count of unstable modes holds only if the guess was right to round-off.
            newton.largest_only_correction = 1e-12;
        }

        let mut arclength = continuation::Settings::ARCLENGTH;
        arclength.corrector = newton;
        // A tangent needs more digits than a loose tolerance would give it.
        arclength.corrector.tolerance = tolerance.min(1e-8);
        // The stresses along a straight predictor can be predicted too, which does more for a stiff membrane than a cubic would.
        arclength.extrapolates = !is_in_displacements;
        // The cubic between two points has an error that goes as the fourth power of the step and of its turn.
        let longer = (8.2 * wanted.powf(0.25)).clamp(1.0, 1.47);
        arclength.largest_turn *= longer;
        arclength.usual_step *= longer;
        arclength.intermediate_tolerance = Some((1e-3 * wanted).min(1e-6));

        let mut load_control = continuation::Settings::LOAD_CONTROL;
        load_control.corrector = newton;
        load_control.intermediate_tolerance = Some(1e-3);
        // A correction must be noticed even if it is as short as a localized fold.
        load_control.harmless_correction /= rod.slenderness().max(1.0).sqrt();
        if is_in_displacements {
            // Most of a correction only undoes the stretching of the membrane by the predictor. It may then be larger,
            // if it is done in few iterations.
            load_control.largest_quick_correction = 0.8;
        }
        Self {
            newton,
            from_guess: newton::Settings {
                most_iterations: 20,
                ..newton
            },
            arclength,
            load_control,
            // Derivatives need the modes too, whose error is the root of the eigenvalues'.
            eigen: eigen::Settings {
                tolerance: (1e-3 * wanted).clamp(1e-12, 1e-9),
                ..eigen::Settings::ACCURATE
            },
            least_eigenvalue: 1e-11,
            // The error in the stiffness is that of the highest width modes, which the results hardly feel.
            error_across: ErrorAcross {
                energy: (1e-2 * wanted).max(1e-11),
                stiffness: wanted.max(1e-9),
            },
        }
    }
}
