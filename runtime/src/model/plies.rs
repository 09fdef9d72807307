//! Classical lamination theory: from a stack of plies to A, B, D and the thermal resultants.

use crate::wording::Advice;
use nalgebra::{Matrix2, Matrix3, Vector3};

use crate::error::{Error, Result};
use crate::math::legendre::gauss;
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
    fn stiffness_in_fibre_axes(&self) -> Matrix3<f64> {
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
        let stress = self.rotation_to_fibres().transpose() * self.stiffness_in_fibre_axes();
        (
            stress * self.rotation_to_fibres(),
            stress * self.thermal_strain(),
        )
    }

    pub(crate) fn has_strengths(&self) -> bool {
        self.strengths.is_some()
    }

    pub(crate) fn law(&self) -> PlyLaw {
        PlyLaw {
            rotation: self.rotation_to_fibres(),
            stiffness: self.stiffness_in_fibre_axes(),
            thermal_strain: self.thermal_strain(),
            strengths: self.strengths,
        }
    }

    /// The transverse shear strains (γxz, γyz) that unit stresses (τxz, τyz) cause.
    fn shear_compliance(&self) -> Matrix2<f64> {
        let ((s, c), [along, across]) =
            (self.degrees.to_radians().sin_cos(), self.transverse_shear);
        let rotation = Matrix2::new(c, s, -s, c);
        rotation.transpose() * Matrix2::new(1.0 / along, 0.0, 0.0, 1.0 / across) * rotation
    }
}

/// How the stresses in one ply follow from the strain (εxx, εyy, 2εxy) and from a change of temperature.
#[derive(Clone, Copy)]
pub(crate) struct PlyLaw {
    rotation: Matrix3<f64>,
    stiffness: Matrix3<f64>,
    thermal_strain: Vector3<f64>,
    strengths: Option<[f64; 5]>,
}

impl PlyLaw {
    /// The stress and the total strain, in the axes of the fibres.
    pub(crate) fn in_fibre_axes(&self, strain: [f64; 3], warming: f64) -> [Vector3<f64>; 2] {
        let strain = self.rotation * Vector3::from(strain);
        [
            self.stiffness * (strain - warming * self.thermal_strain),
            strain,
        ]
    }

    /// The stress (σxx, σyy, σxy).
    pub(crate) fn stress(&self, strain: [f64; 3], warming: f64) -> [f64; 3] {
        self.rotation
            .tr_mul(&self.in_fibre_axes(strain, warming)[0])
            .into()
    }

    /// The maximum stress index, the Tsai–Wu index, and one over the strength ratio, if the ply has strengths.
    pub(crate) fn indices(&self, stress: Vector3<f64>) -> Option<[f64; 3]> {
        let ([xt, xc, yt, yc, s], [along, across, shear]) = (self.strengths?, stress.into());
        let shares = [
            along / xt,
            -along / xc,
            across / yt,
            -across / yc,
            shear.abs() / s,
        ];
        // Tsai and Wu (1971), with the usual F₁₂ = −½√(F₁₁F₂₂).
        let (first, second) = (along / (xt * xc).sqrt(), across / (yt * yc).sqrt());
        let linear = along * (1.0 / xt - 1.0 / xc) + across * (1.0 / yt - 1.0 / yc);
        let quadratic = first * first + second * second - first * second + (shear / s).powi(2);
        // The strength ratio R solves quadratic·R² + linear·R = 1.
        let inverse_ratio = 0.5 * (linear + (linear * linear + 4.0 * quadratic).sqrt());
        Some([
            shares.into_iter().fold(0.0, f64::max),
            linear + quadratic,
            inverse_ratio,
        ])
    }
}

/// The A, B and D matrices of a stack.
fn stiffness_matrices(plies: &[Ply]) -> [Matrix3<f64>; 3] {
    let [mut a, mut b, mut d] = [Matrix3::zeros(); 3];
    for (ply, middle) in with_heights(plies) {
        let layer = ply.stiffness().0 * ply.thickness;
        a += layer;
        b += layer * middle;
        d += layer * (middle * middle + ply.thickness.powi(2) / 12.0);
    }
    [a, b, d]
}

/// Each ply, with the height of its middle above that of the stack.
pub(crate) fn with_heights(plies: &[Ply]) -> impl Iterator<Item = (&Ply, f64)> {
    let mut top = -0.5 * plies.iter().map(|ply| ply.thickness).sum::<f64>();
    plies.iter().map(move |ply| {
        top += ply.thickness;
        (ply, top - 0.5 * ply.thickness)
    })
}

/// How stiff a stack is in bending while its membrane is free, and in transverse shear.
pub(crate) struct Flexure {
    /// D − B A⁻¹ B.
    pub bending: Matrix3<f64>,
    /// The shear forces (Qx, Qy) that unit strains (γxz, γyz) take.
    pub shear: Matrix2<f64>,
}

impl Flexure {
    /// The shear stiffness has the energy of the shear stresses that are in equilibrium with cylindrical bending along
    /// x and along y (Rohwer 1988). So a soft core dominates it, and one layer has 5/6 of G times its thickness.
    ///
    /// Moments M cause the stress σ(z) = Q(z) (z − A⁻¹B) (D − B A⁻¹ B)⁻¹ M. With F(z) for the integral of that matrix
    /// from the bottom, τxz = −F₁₁Qx − F₃₂Qy and τyz = −F₃₁Qx − F₂₂Qy.
    pub(crate) fn of(plies: &[Ply]) -> Self {
        let invert = |matrix: Matrix3<f64>| matrix.lu().try_inverse().unwrap_or(matrix * f64::NAN);
        let [a, b, d] = stiffness_matrices(plies);
        let neutral_height = invert(a) * b;
        let bending = d - b * neutral_height;
        let (flexibility, mut below, mut compliance) =
            (invert(bending), Matrix3::zeros(), Matrix2::zeros());
        for (ply, middle) in with_heights(plies) {
            let (stiffness, bottom) = (ply.stiffness().0, middle - 0.5 * ply.thickness);
            let from_bottom = |rise: f64| {
                stiffness
                    * (Matrix3::identity() * (bottom + 0.5 * rise) - neutral_height)
                    * flexibility
                    * rise
            };
            // The stresses are quadratic in z, so three points integrate their squares exactly.
            for &(t, weight) in gauss(3) {
                let f = below + from_bottom(0.5 * (1.0 + t) * ply.thickness);
                let stresses = Matrix2::new(f[(0, 0)], f[(2, 1)], f[(2, 0)], f[(1, 1)]);
                compliance += stresses.transpose()
                    * ply.shear_compliance()
                    * stresses
                    * weight
                    * ply.thickness;
            }
            below += from_bottom(ply.thickness);
        }
        Self {
            bending,
            shear: compliance
                .lu()
                .try_inverse()
                .unwrap_or(compliance * f64::NAN),
        }
    }

    /// The values of [`SHEAR_NAMES`]. A theory multiplies them by 5/6, as it does those of a sheet of one material.
    pub(crate) fn shear_parameters(&self) -> [f64; 3] {
        let is_coupled = self.shear[(0, 1)].abs() >= NEGLIGIBLE_ENTRY * self.shear.trace();
        let coupling = if is_coupled { self.shear[(0, 1)] } else { 0.0 };
        [self.shear[(1, 1)], coupling, self.shear[(0, 0)]].map(|stiffness| 6.0 / 5.0 * stiffness)
    }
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
    let ([a, b, d], [mut force, mut moment]) = (stiffness_matrices(plies), [Vector3::zeros(); 2]);
    let mut thermal_scale = 0.0;
    for (ply, middle) in with_heights(plies) {
        let stress = ply.stiffness().1;
        force += stress * ply.thickness;
        moment += stress * ply.thickness * middle;
        thermal_scale += stress.amax() * ply.thickness;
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
