//! The inextensible rod, whose mean Gaussian curvature vanishes.

pub(crate) mod cone;
mod first_integral;
pub(crate) mod localized;
mod pointwise;

use self::cone::{Cone, Uniform};
use self::localized::Localized;
use crate::number::Number;
use crate::setup::case::Case;

/// The limit of a model as its membrane becomes rigid. With axial curvature χ and transverse
/// curvature κ, it minimises
///
/// ```text
/// (S/2) ∫ χ² + 2N χ (κ − κ₀) + B (κ − κ₀)² + G γ κ′² dx    subject to    κ χ = γ κ′²,
/// ```
///
/// with coefficients from the derivation. Each part is `None` where it does not hold, and `notes` says why.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Inextensible {
    /// The constraint as a cone.
    pub cone: Option<Cone>,
    /// The paper's closed form. It is optimal point by point, but does not minimise the integral.
    pub pointwise: Option<Localized>,
    /// The minimiser on a long strip, from the first integral, by quadrature.
    pub first_integral: Option<Localized>,
    /// The state that is flat across the width and evenly curved along the length.
    pub uniform: Option<Uniform>,
    /// Why parts are missing.
    pub notes: Vec<String>,
}

impl Case {
    /// The uniform state alone, which takes no quadrature.
    pub(crate) fn uniform_state(&self) -> Option<Uniform> {
        self.rod
            .definition
            .cone
            .as_ref()
            .ok()
            .map(|coefficients| Cone::new(coefficients, self).uniform())
    }

    /// The inextensible limit of this case.
    pub fn inextensible(&self) -> Inextensible {
        let only_note = |note: String| Inextensible {
            notes: vec![note],
            ..Inextensible::default()
        };
        let cone = match &self.rod.definition.cone {
            Ok(coefficients) => Cone::new(coefficients, self),
            Err(reason) => {
                return only_note(format!(
                    "the model `{}` has no inextensible form: {reason}",
                    self.model().name()
                ));
            }
        };
        if self.rod.values.is_loaded() {
            return only_note("the inextensible rod is solved without loads only".to_owned());
        }
        if self.clamp_curvature().is_some_and(|imposed| imposed != 0.0) {
            return only_note("the inextensible rod is solved for a flat clamp only".to_owned());
        }
        if !cone.is_proper() {
            return only_note(
                "with these parameters the bending energy is not positive definite on the cone"
                    .to_owned(),
            );
        }
        let mut result = Inextensible {
            cone: Some(cone),
            uniform: Some(cone.uniform()),
            ..Inextensible::default()
        };
        if cone.rest == 0.0 {
            result
                .notes
                .push("the stress-free strip is flat, so nothing localizes".to_owned());
            return result;
        }
        let mut keep = |what: &str, outcome: Result<Localized, String>| {
            outcome
                .map_err(|why| result.notes.push(format!("{what}: {why}")))
                .ok()
        };
        let too_short = |needed: f64| {
            format!(
                "it needs a length of {:.4}, and the strip is shorter",
                Number(needed)
            )
        };
        let pointwise = pointwise::solve(&cone).and_then(|state| {
            if state.d_star <= self.length() {
                Ok(state)
            } else {
                Err(too_short(state.d_star))
            }
        });
        let (state, needed) = first_integral::solve(&cone);
        let first_integral = if needed <= self.length() {
            Ok(state)
        } else {
            Err(too_short(needed))
        };
        (result.pointwise, result.first_integral) = (
            keep("the paper's closed form does not hold", pointwise),
            keep("the first integral does not apply", first_integral),
        );
        result
    }
}
