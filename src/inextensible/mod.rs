//! The inextensible rod, whose mean Gaussian curvature vanishes.

mod cone;
mod first_integral;
mod pointwise;

pub use self::cone::Cone;
use crate::fem::gauss_legendre;
use crate::{Case, Number};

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

/// A state that bends near the clamp, and is stress-free beyond.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Localized {
    /// The length that bends. For the first integral, whose tail never ends, it is 2|κ₀|/max|κ′|.
    pub d_star: f64,
    /// χ at the clamp.
    pub chi_root: f64,
    /// The greatest χ.
    pub chi_max: f64,
    /// The least χ.
    pub chi_min: f64,
    /// ∫ χ dx.
    pub tip_slope: f64,
    /// The integral that is minimised, without its factor S/2.
    pub energy_integral: f64,
    /// The same with that factor.
    pub energy: f64,
    /// Points (x, χ, k) from the clamp to where the strip is at rest; k is κ times the width.
    pub profile: Vec<[f64; 3]>,
}

impl Localized {
    /// One column of the profile against x, carried on at its last value as far as `end`.
    pub(crate) fn curve(&self, column: usize, end: f64) -> Vec<[f64; 2]> {
        let beyond = self
            .profile
            .last()
            .filter(|last| last[0] < end)
            .map(|last| [end, last[column]]);
        self.profile
            .iter()
            .map(|point| [point[0], point[column]])
            .chain(beyond)
            .collect()
    }
}

/// The second stationary state.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Uniform {
    /// Its axial curvature.
    pub chi: f64,
    /// H: the second derivative there of the energy over S, in the cone's angle.
    pub hessian: f64,
    /// Whether H is positive.
    pub stable: bool,
}

impl Case {
    /// The uniform state alone, which takes no quadrature.
    pub(crate) fn uniform_state(&self) -> Option<Uniform> {
        self.definition()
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
        let cone = match &self.definition().cone {
            Ok(coefficients) => Cone::new(coefficients, self),
            Err(reason) => {
                return only_note(format!(
                    "the model `{}` has no inextensible form: {reason}",
                    self.model().name()
                ));
            }
        };
        if self.is_loaded() {
            return only_note("the inextensible rod is solved without loads only".to_owned());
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

/// Integrates several functions from `from` to `to`, which is enough where they are smooth.
fn quadrature<const N: usize>(
    from: f64,
    to: f64,
    integrands: impl Fn(f64) -> [f64; N],
) -> [f64; N] {
    static RULE: std::sync::LazyLock<Vec<(f64, f64)>> =
        std::sync::LazyLock::new(|| gauss_legendre(10));
    RULE.iter().fold([0.0; N], |sums, (t, weight)| {
        let values = integrands(from + t * (to - from));
        std::array::from_fn(|index| sums[index] + weight * (to - from) * values[index])
    })
}

/// Ends of panels on [0, 1], even at first and then shrinking geometrically to within `gap` of 1.
fn panels(gap: f64) -> Vec<f64> {
    let even = (0..95).map(|index| f64::from(index) / 100.0);
    even.chain(
        std::iter::successors(Some(0.05), |left| Some(0.8 * left))
            .take_while(|&left| left > gap)
            .map(|left| 1.0 - left),
    )
    .collect()
}
