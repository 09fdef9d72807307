//! The stresses and strains of each ply, in its own axes.
//!
//! The strain at the height z is e − zκ, where e is the membrane strain and κ the change of curvature. It
//! is linear in z, so every extreme in a ply is on one of its two faces.

use super::extremes::{Patch, PlyExtreme, Reading};
use crate::model::plies::{Ply, PlyLaw, with_heights};
use crate::model::rod::Rod;

/// What is reported of a ply: its stresses and total strains in its own axes, and then how near it is to failure.
pub(crate) const QUANTITIES: [&str; 9] = [
    "sigma1",
    "sigma2",
    "tau12",
    "epsilon1",
    "epsilon2",
    "gamma12",
    "max_stress",
    "tsai_wu",
    "strength_ratio",
];
/// So many of [`QUANTITIES`] are stresses and strains, of which the greatest size is wanted. The others need strengths.
pub(super) const SIGNED: usize = 6;
/// The place of the one quantity whose least value is the worst. It is worked with as its inverse, which is finite.
const STRENGTH_RATIO: usize = 8;

/// What one ply carries; see [`crate::Solution::plies`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlyReport {
    /// Its place in its stack, from 1 at the bottom.
    pub number: usize,
    /// The angle of its fibres, in degrees.
    pub angle: f64,
    /// The x at which its stack starts and ends.
    pub span: [f64; 2],
    /// The number of its panel, from 1, if the section has panels.
    pub panel: Option<usize>,
    /// `sigma1`, `sigma2`, `tau12`, `epsilon1`, `epsilon2` and `gamma12`, each where it is greatest in size.
    /// If the material has strengths, the greatest `max_stress` and `tsai_wu` follow, and the least `strength_ratio`.
    pub extremes: Vec<PlyExtreme>,
}

/// One ply, and where it is in its stack.
pub(crate) struct Layer {
    pub ply: Ply,
    law: PlyLaw,
    pub number: usize,
    /// The heights of its two faces.
    pub faces: [f64; 2],
}

/// The plies on one stretch of the strip, or on one panel.
pub(crate) struct Stack {
    pub patch: Patch,
    pub layers: Vec<Layer>,
}

/// The strain (εxx, εyy, 2εxy) at the height `z`, and the change of temperature, from the theory's seven strains.
fn strain_at([exx, eyy, exy, kxx, kyy, kxy, warming]: [f64; 7], z: f64) -> ([f64; 3], f64) {
    (
        [exx - z * kxx, eyy - z * kyy, 2.0 * (exy - z * kxy)],
        warming,
    )
}

impl Layer {
    /// How many of [`QUANTITIES`] it has.
    pub(super) fn quantities(&self) -> usize {
        if self.ply.has_strengths() {
            QUANTITIES.len()
        } else {
            SIGNED
        }
    }

    /// The stress (σxx, σyy, σxy) at the height `z`.
    pub(super) fn stress(&self, strains: [f64; 7], z: f64) -> [f64; 3] {
        let (strain, warming) = strain_at(strains, z);
        self.law.stress(strain, warming)
    }

    /// One of [`QUANTITIES`] at the height `z`, as it is worked with. It is NaN if the ply does not have it.
    fn quantity(&self, quantity: usize, strains: [f64; 7], z: f64) -> f64 {
        let (strain, warming) = strain_at(strains, z);
        let [stress, strain] = self.law.in_fibre_axes(strain, warming);
        match quantity {
            0..3 => stress[quantity],
            3..SIGNED => strain[quantity - 3],
            _ => self
                .law
                .indices(stress)
                .map_or(f64::NAN, |indices| indices[quantity - SIGNED]),
        }
    }

    /// Each of [`QUANTITIES`] at the height `z`.
    pub(crate) fn response(&self, strains: [f64; 7], z: f64) -> [f64; 9] {
        let mut values = std::array::from_fn(|quantity| self.quantity(quantity, strains, z));
        values[STRENGTH_RATIO] = f64::recip(values[STRENGTH_RATIO]);
        values
    }

    /// A `quantity` on the face where it is worse.
    pub(super) fn read(&self, quantity: usize, strains: [f64; 7]) -> Reading {
        let [lower, upper] = self.faces.map(|height| {
            let value = self.quantity(quantity, strains, height);
            Reading {
                value,
                score: if quantity < SIGNED {
                    value.abs()
                } else {
                    value
                },
                height,
            }
        });
        lower.worse(upper)
    }
}

impl PlyExtreme {
    /// The extreme of a `quantity` as it is reported, from that of the value which is worked with.
    pub(super) fn reported(self, quantity: usize) -> Self {
        if quantity != STRENGTH_RATIO {
            return self;
        }
        let value = self.value.recip();
        Self {
            value,
            error: self.error.map(|error| error * value * value),
            ..self
        }
    }

    /// The greater this is, the worse the value.
    pub(crate) fn severity(&self) -> f64 {
        match QUANTITIES.iter().position(|&name| name == self.name) {
            Some(STRENGTH_RATIO) => -self.value,
            Some(SIGNED..) => self.value,
            _ => self.value.abs(),
        }
    }
}

/// The stacks from the root to the tip, or from panel to panel. There are none unless the theory says what their strains are.
pub(crate) fn stacks(rod: &Rod) -> Vec<Stack> {
    let Some(settings) = rod
        .settings
        .as_ref()
        .filter(|_| rod.theory().plies.is_some())
    else {
        return Vec::new();
    };
    let layer = |(number, (&ply, middle)): (usize, (&Ply, f64))| Layer {
        ply,
        law: ply.law(),
        number,
        faces: [-0.5, 0.5].map(|side| middle + side * ply.thickness),
    };
    let stack = |panel: usize, span: [f64; 2], plies: &[Ply]| Stack {
        patch: Patch { span, panel },
        layers: (1..).zip(with_heights(plies)).map(layer).collect(),
    };
    if rod.has_panels() {
        let of_panels = settings.plies_of_panels().unwrap_or_default().into_iter();
        return of_panels
            .map(|(panel, plies)| stack(panel, [0.0, 1.0], &plies))
            .collect();
    }
    let along = settings.stacks().unwrap_or_default();
    let starts = || along.iter().map(|(from, _)| from / rod.length());
    let spans = starts().zip(starts().skip(1).chain([1.0]));
    spans
        .zip(&along)
        .map(|(span, (_, plies))| stack(0, span.into(), plies))
        .collect()
}
