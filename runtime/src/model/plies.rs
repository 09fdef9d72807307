//! Classical lamination theory: from a stack of plies to A, B, D and the thermal resultants.

use crate::math::vectors::accumulate;
use crate::wording::Advice;
use nalgebra::{Matrix3, Vector3};

use crate::error::{Error, Result};
use crate::number::Number;

/// Entries below this share of their matrix's scale are round-off.
const NEGLIGIBLE_ENTRY: f64 = 1e-12;
/// B may be this share of √(A D), which allows for thicknesses typed with few digits.
const NEGLIGIBLE_COUPLING: f64 = 1e-9;

/// The names of the parameters that a stack of plies sets.
#[rustfmt::skip]
pub(crate) const NAMES: [&str; 24] = [
    "A11", "A12", "A22", "A16", "A26", "A66", "B11", "B12", "B22", "B16", "B26", "B66",
    "D11", "D12", "D22", "D16", "D26", "D66", "NT1", "NT2", "NT6", "MT1", "MT2", "MT6",
];

/// The names of the transverse shear stiffnesses, which a stack sets in a theory that has them.
pub(crate) const SHEAR_NAMES: [&str; 3] = ["A44", "A45", "A55"];

/// An orthotropic layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ply {
    moduli: [f64; 2],
    shear_modulus: f64,
    poisson_ratio: f64,
    pub(crate) degrees: f64,
    pub(crate) thickness: f64,
    expansion: [f64; 2],
    density: Option<f64>,
    /// G13 and G23.
    transverse_shear: [f64; 2],
    /// Xt, Xc, Yt, Yc and S.
    strengths: Option<[f64; 5]>,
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
            expansion: [0.0; 2],
            density: None,
            transverse_shear: [shear_modulus; 2],
            strengths: None,
        }
    }

    /// The same ply, with its thermal expansion along and across the fibres.
    #[must_use]
    pub fn expanding(self, along: f64, across: f64) -> Self {
        Self {
            expansion: [along, across],
            ..self
        }
    }

    /// The same ply, with its mass per volume.
    #[must_use]
    pub fn with_density(self, density: f64) -> Self {
        Self {
            density: Some(density),
            ..self
        }
    }

    /// The same ply, with its transverse shear moduli G13 and G23. Unless they are given, both are G12.
    #[must_use]
    pub fn with_transverse_shear(self, along: f64, across: f64) -> Self {
        Self {
            transverse_shear: [along, across],
            ..self
        }
    }

    /// The same ply, with its strengths as positive numbers: in tension and in compression along the fibres,
    /// the same across them, and in shear.
    #[must_use]
    pub fn with_strengths(self, [xt, xc]: [f64; 2], [yt, yc]: [f64; 2], shear: f64) -> Self {
        Self {
            strengths: Some([xt, xc, yt, yc, shear]),
            ..self
        }
    }

    /// Its mass per area, if it has a density.
    pub(crate) fn mass(&self) -> Option<f64> {
        self.density.map(|density| density * self.thickness)
    }

    pub(crate) fn turned(self, degrees: f64) -> Self {
        Self { degrees, ..self }
    }

    fn is_valid(&self) -> bool {
        let [along, across] = self.moduli;
        [along, across, self.shear_modulus, self.thickness]
            .iter()
            .chain(&self.transverse_shear)
            .chain(self.strengths.iter().flatten())
            .all(|value| *value > 0.0 && value.is_finite())
            && self.poisson_ratio.powi(2) < along / across
            && self.degrees.is_finite()
    }

    /// The plane-stress stiffness on (ε₁, ε₂, γ₁₂), in the axes of the fibres.
    fn own_stiffness(&self) -> Matrix3<f64> {
        let ([along, across], nu) = (self.moduli, self.poisson_ratio);
        let squeeze = 1.0 - nu * nu * across / along;
        Matrix3::new(
            along,
            nu * across,
            0.0,
            nu * across,
            across,
            0.0,
            0.0,
            0.0,
            self.shear_modulus * squeeze,
        ) / squeeze
    }

    /// The matrix that takes (εxx, εyy, 2εxy) to (ε₁, ε₂, γ₁₂).
    fn rotation_to_fibres(&self) -> Matrix3<f64> {
        let (s, c) = self.degrees.to_radians().sin_cos();
        Matrix3::new(
            c * c,
            s * s,
            c * s,
            s * s,
            c * c,
            -c * s,
            -2.0 * c * s,
            2.0 * c * s,
            c * c - s * s,
        )
    }

    fn thermal_strain(&self) -> Vector3<f64> {
        Vector3::new(self.expansion[0], self.expansion[1], 0.0)
    }

    /// The plane-stress stiffness on (εxx, εyy, 2εxy), and the stress that a degree of cooling causes
    /// if the ply is held.
    fn stiffness(&self) -> (Matrix3<f64>, Vector3<f64>) {
        let stress = self.rotation_to_fibres().transpose() * self.own_stiffness();
        (
            stress * self.rotation_to_fibres(),
            stress * self.thermal_strain(),
        )
    }

    /// The value of each of [`QUANTITIES`] for the strain (εxx, εyy, 2εxy) and a change of temperature. The
    /// two failure indices are left out if the ply has no strengths.
    pub(crate) fn response(&self, strain: [f64; 3], warming: f64) -> Vec<f64> {
        let strain = self.rotation_to_fibres() * Vector3::from(strain);
        let stress = self.own_stiffness() * (strain - warming * self.thermal_strain());
        let mut values: Vec<f64> = stress.iter().chain(&strain).copied().collect();
        if let Some([xt, xc, yt, yc, s]) = self.strengths {
            let [along, across, shear] = [stress[0], stress[1], stress[2]];
            values.push(
                [
                    along / xt,
                    -along / xc,
                    across / yt,
                    -across / yc,
                    shear.abs() / s,
                ]
                .into_iter()
                .fold(0.0, f64::max),
            );
            // Tsai and Wu (1971), with the usual F₁₂ = −½√(F₁₁F₂₂).
            let (first, second) = (along / (xt * xc).sqrt(), across / (yt * yc).sqrt());
            let linear = along * (1.0 / xt - 1.0 / xc) + across * (1.0 / yt - 1.0 / yc);
            values.push(
                linear + first * first + second * second - first * second + (shear / s).powi(2),
            );
        }
        values
    }
}

/// What is reported of a ply: its stresses and total strains in its own axes, and two failure indices.
pub(crate) const QUANTITIES: [&str; 8] = [
    "sigma1",
    "sigma2",
    "tau12",
    "epsilon1",
    "epsilon2",
    "gamma12",
    "max_stress",
    "tsai_wu",
];

/// The values of [`SHEAR_NAMES`] for a stack, without a correction factor.
pub(crate) fn transverse_shear(plies: &[Ply]) -> [f64; 3] {
    let mut sums = [0.0; 3];
    for ply in plies {
        let ((s, c), [along, across]) = (ply.degrees.to_radians().sin_cos(), ply.transverse_shear);
        accumulate(
            &mut sums,
            ply.thickness,
            &[
                across * c * c + along * s * s,
                (along - across) * c * s,
                along * c * c + across * s * s,
            ],
        );
    }
    if sums[1].abs() < NEGLIGIBLE_ENTRY * (sums[0] + sums[2]) {
        sums[1] = 0.0;
    }
    sums
}

/// `A11` … `A66` and `D11` … `D66` of a stack, listed from the bottom, for [`crate::Model::case`].
///
/// # Errors
///
/// If a ply is not a possible material, or the stack couples bending with stretching (B ≠ 0).
pub fn laminate_stiffness(plies: &[Ply]) -> Result<Vec<(&'static str, f64)>> {
    let mut entries = composite_stiffness(plies)?;
    let largest = |letter: char| {
        entries
            .iter()
            .filter(|(name, _)| name.starts_with(letter))
            .fold(0.0, |most: f64, (_, value)| most.max(value.abs()))
    };
    if largest('B') > NEGLIGIBLE_COUPLING * (largest('A') * largest('D')).sqrt() {
        return Err(Error::Input(format!(
            "the stack's B matrix is not zero (its largest entry is {:.4}), and this theory does not couple bending with stretching; use {}, or a stack with B = 0, such as a symmetric one",
            Number(largest('B')),
            Advice::CompositeModel
        )));
    }
    entries.retain(|(name, _)| name.starts_with(['A', 'D']));
    Ok(entries)
}

/// The entries of A, B and D of any stack, and its thermal force `NT1`, `NT2`, `NT6` and moment
/// `MT1`, `MT2`, `MT6` for each degree: the parameters of the model `composite`.
///
/// # Errors
///
/// If a ply is not a possible material.
pub fn composite_stiffness(plies: &[Ply]) -> Result<Vec<(&'static str, f64)>> {
    if let Some(bad) = plies.iter().position(|ply| !ply.is_valid()) {
        return Err(Error::Input(format!(
            "ply {} needs positive moduli, thickness and strengths, and nu12^2 < E1/E2",
            bad + 1
        )));
    }
    if plies.is_empty() {
        return Err(Error::Input("the stack has no plies".to_owned()));
    }
    let thickness: f64 = plies.iter().map(|ply| ply.thickness).sum();
    let mut bottom = -0.5 * thickness;
    let ([mut a, mut b, mut d], [mut force, mut moment]) =
        ([Matrix3::zeros(); 3], [Vector3::zeros(); 2]);
    let mut thermal_scale = 0.0;
    for ply in plies {
        let ((stiffness, stress), middle) = (ply.stiffness(), bottom + 0.5 * ply.thickness);
        let layer = stiffness * ply.thickness;
        a += layer;
        b += layer * middle;
        d += layer * (middle * middle + ply.thickness.powi(2) / 12.0);
        force += stress * ply.thickness;
        moment += stress * ply.thickness * middle;
        thermal_scale += stress.amax() * ply.thickness;
        bottom += ply.thickness;
    }
    let clean = |value: f64, scale: f64| {
        if value.abs() < NEGLIGIBLE_ENTRY * scale {
            0.0
        } else {
            value
        }
    };
    let entries = |(matrix, scale): (Matrix3<f64>, f64)| {
        [(0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2)].map(|at| clean(matrix[at], scale))
    };
    let components =
        |(vector, scale): (Vector3<f64>, f64)| [0, 1, 2].map(|at| clean(vector[at], scale));
    let stiffnesses = [(a, a.amax()), (b, a.amax() * thickness), (d, d.amax())].map(entries);
    let resultants = [(force, thermal_scale), (moment, thermal_scale * thickness)].map(components);
    Ok(NAMES
        .into_iter()
        .zip(
            stiffnesses
                .into_iter()
                .flatten()
                .chain(resultants.into_iter().flatten()),
        )
        .collect())
}
