//! Classical lamination theory: from a stack of plies to the A and D matrices.

use nalgebra::Matrix3;

use crate::error::{Error, Result};
use crate::number::Number;

/// Entries below this share of their matrix's scale are round-off.
const ROUND_OFF: f64 = 1e-12;
/// B may be this share of √(A D), which allows for thicknesses typed with few digits.
const NEGLIGIBLE_COUPLING: f64 = 1e-9;

/// An orthotropic layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ply {
    moduli: [f64; 2],
    shear_modulus: f64,
    poisson_ratio: f64,
    degrees: f64,
    thickness: f64,
}

impl Ply {
    /// From E1 and E2, G12, ν12, the fibres' angle in degrees from x towards y, and the thickness.
    pub fn new(
        moduli: [f64; 2],
        shear_modulus: f64,
        poisson_ratio: f64,
        degrees: f64,
        thickness: f64,
    ) -> Self {
        Self {
            moduli,
            shear_modulus,
            poisson_ratio,
            degrees,
            thickness,
        }
    }

    fn is_valid(&self) -> bool {
        let [along, across] = self.moduli;
        [along, across, self.shear_modulus, self.thickness]
            .iter()
            .all(|value| *value > 0.0 && value.is_finite())
            && self.poisson_ratio.powi(2) < along / across
            && self.degrees.is_finite()
    }

    /// The plane-stress stiffness on (εxx, εyy, 2εxy).
    fn stiffness(&self) -> Matrix3<f64> {
        let ([along, across], nu) = (self.moduli, self.poisson_ratio);
        let squeeze = 1.0 - nu * nu * across / along;
        let own = Matrix3::new(
            along,
            nu * across,
            0.0,
            nu * across,
            across,
            0.0,
            0.0,
            0.0,
            self.shear_modulus * squeeze,
        ) / squeeze;
        let (s, c) = self.degrees.to_radians().sin_cos();
        let to_fibres = Matrix3::new(
            c * c,
            s * s,
            c * s,
            s * s,
            c * c,
            -c * s,
            -2.0 * c * s,
            2.0 * c * s,
            c * c - s * s,
        );
        to_fibres.transpose() * own * to_fibres
    }
}

/// `A11` … `A66` and `D11` … `D66` of a stack, listed from the bottom, for [`crate::Model::case`].
///
/// # Errors
///
/// If a ply is not a possible material, or the stack couples bending with stretching (B ≠ 0).
pub fn laminate_stiffness(plies: &[Ply]) -> Result<Vec<(&'static str, f64)>> {
    if let Some(bad) = plies.iter().position(|ply| !ply.is_valid()) {
        return Err(Error::Input(format!(
            "ply {} needs positive E1, E2, G12 and thickness, and nu12^2 < E1/E2",
            bad + 1
        )));
    }
    if plies.is_empty() {
        return Err(Error::Input("the stack has no plies".to_owned()));
    }
    let mut bottom = -0.5 * plies.iter().map(|ply| ply.thickness).sum::<f64>();
    let [mut a, mut b, mut d] = [Matrix3::zeros(); 3];
    for ply in plies {
        let (layer, middle) = (
            ply.stiffness() * ply.thickness,
            bottom + 0.5 * ply.thickness,
        );
        a += layer;
        b += layer * middle;
        d += layer * (middle * middle + ply.thickness.powi(2) / 12.0);
        bottom += ply.thickness;
    }
    if b.amax() > NEGLIGIBLE_COUPLING * (a.amax() * d.amax()).sqrt() {
        return Err(Error::Input(format!(
            "the stack's B matrix is not zero (its largest entry is {:.4}), and the coupling of bending with stretching is not modelled; use a stack with B = 0, such as a symmetric one",
            Number(b.amax())
        )));
    }
    let names = [
        ["A11", "A12", "A22", "A16", "A26", "A66"],
        ["D11", "D12", "D22", "D16", "D26", "D66"],
    ];
    let entries = |matrix: Matrix3<f64>| {
        [(0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2)].map(|at| {
            if matrix[at].abs() < ROUND_OFF * matrix.amax() {
                0.0
            } else {
                matrix[at]
            }
        })
    };
    Ok(names
        .into_iter()
        .flatten()
        .zip([a, d].into_iter().flat_map(entries))
        .collect())
}
