//! The energy norm, in which the size of a state does not depend on the units.
//!
//! ```text
//! ‖u‖² = ∫ Σ (a q² + b q′² + c q″²) dx
//! ```
//!
//! The sum is over the fields q, and a, b and c are the sizes of the coefficients of those squares in
//! the energy of the strip at rest. So a squared norm is an energy, whatever the fields stand for.

use std::array::from_fn;

use super::assembly::functional::Functional;
use super::assembly::quadrature::{RULE, Square, scale_of};
use super::mesh::nodes::Mesh;
use super::mesh::shape_functions::{BUBBLE_SQUARES, Degree, ElementDofs, dot, gather};
use super::section::legendre_expansion::LegendreExpansion;
use crate::math::lanes::LANES;
use crate::math::legendre::gauss;
use crate::model::declared::FieldJet;
use crate::model::rod::Rod;

/// If the rod varies along x, its stiffness is averaged over this many Gauss points in each of the
/// cells that resolve its data.
const PLACES: usize = 4;
/// A degree of freedom that is below this share of the state is far smaller than its round-off.
const NEGLIGIBLE: f64 = 1e-30;
/// A stiffness below this share of the field's others, over a width, is the round-off of a zero.
const NO_STIFFNESS: f64 = 1e-24;

#[derive(Clone)]
pub(crate) struct EnergyNorm {
    /// The weights a, b and c of each field. A rigid motion costs no energy but must still count as
    /// a change, so a has a share of b and c added to it.
    pub weights: Vec<[f64; 3]>,
    /// The energy per length that the prestress implies, averaged along the strip. That is what the strip
    /// stores when every field is zero, or what it releases as each jet alone relaxes if that is more.
    pub prestress: f64,
    /// The index and the length of each element, and the length of the whole rod.
    lengths: Vec<(usize, f64)>,
    length: f64,
    degree: Degree,
}

/// Fractions of the length and their weights, for a mean along the rod.
fn places(rod: &Rod) -> Vec<(f64, f64)> {
    if !rod.values.has_data() {
        return vec![(0.5, 1.0)];
    }
    let cells = rod.values.cells().unwrap_or(&[0.0, 1.0]).windows(2);
    let in_cell = |ends: &[f64]| {
        let (start, size) = (ends[0], ends[1] - ends[0]);
        gauss(PLACES)
            .iter()
            .map(move |(t, weight)| (start + 0.5 * (1.0 + t) * size, weight * size))
    };
    cells.flat_map(in_cell).collect()
}

/// An ansatz may measure from the rest shape, so that its fields are zero where the terms of the energy cancel. The
/// size of those terms shows in its expansion, which measures from the flat strip.
fn prestress_of_expansion(rod: &Rod) -> f64 {
    LegendreExpansion::of(rod).map_or(0.0, |LegendreExpansion { rod, .. }| {
        EnergyNorm::new(&rod, &mut Functional::new(&rod, 0.0, Degree::Cubic)).prestress
    })
}

impl EnergyNorm {
    /// The norm for a rod. It must be [fitted to a mesh](Self::fit_to_mesh) before it is used.
    pub(crate) fn new(rod: &Rod, functional: &mut Functional) -> Self {
        let (length, width, zero) = (
            rod.length(),
            rod.width(),
            vec![0.0; FieldJet::PER_FIELD * rod.fields()],
        );
        let mut stiffness = vec![[0.0; 3]; rod.fields()];
        let (mut stored, mut forces) = (0.0, vec![0.0; zero.len()]);
        for (xi, weight) in places(rod) {
            let section = functional.section(xi * length, &zero);
            for jet in (0..zero.len()).map(FieldJet::at) {
                stiffness[jet.field][jet.order] += 0.5 * weight * section.hessian(jet, jet).abs();
                // A force on a field's value is a load, and not a prestress.
                if jet.order > 0 {
                    forces[jet.index()] += weight * section.gradient[jet.index()].value().powi(2);
                }
            }
            let densities = functional.densities(xi * length, &zero);
            stored += weight * densities.iter().map(|own| own.abs()).sum::<f64>();
        }
        for own in &mut stiffness {
            let over_a_width = [own[0], own[1] / width.powi(2), own[2] / width.powi(4)];
            let least = NO_STIFFNESS * over_a_width.iter().sum::<f64>();
            (0..3)
                .filter(|&order| over_a_width[order] < least)
                .for_each(|order| own[order] = 0.0);
        }
        let relaxed = forces.iter().zip(stiffness.as_flattened());
        let released: f64 = relaxed
            .filter(|(_, own)| **own > 0.0)
            .map(|(square, own)| 0.25 * square / own)
            .sum();
        let square = length * length;
        let weights = stiffness
            .iter()
            .map(|&[value, slope, curvature]| {
                [
                    value + (slope + curvature / square) / square,
                    slope,
                    curvature,
                ]
            })
            .collect();
        Self {
            weights,
            prestress: stored.max(released).max(prestress_of_expansion(rod)),
            lengths: Vec::new(),
            length,
            degree: Degree::Cubic,
        }
    }

    pub(crate) fn fit_to_mesh(&mut self, mesh: &Mesh, length: f64) {
        self.lengths.clear();
        self.lengths.reserve(mesh.elements());
        self.lengths.extend(
            mesh.untied()
                .map(|element| (element, length * mesh.size(element))),
        );
        self.length = length;
        self.degree = mesh.degree();
    }

    /// The squared norm of a bubble of size one with the given integrals, on an element of length `h`.
    #[inline]
    pub(crate) fn bubble_energy(&self, field: usize, squares: &[f64; 3], h: f64) -> f64 {
        let [value, slope, curvature] = self.weights[field];
        h * value * squares[0] + (slope * squares[1] + curvature * squares[2] / (h * h)) / h
    }

    /// The inner product. The integrals use the trapezoidal rule, and one second derivative for each
    /// element, which is accurate enough for a measure of size.
    pub(crate) fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        let slot = 2 * self.weights.len();
        let far = slot * self.degree.slots();
        let mut sum = 0.0;
        for &(element, h) in &self.lengths {
            let (a, b) = (
                &a[element * far..][..far + slot],
                &b[element * far..][..far + slot],
            );
            let (mut at_nodes, mut between) = (0.0, 0.0);
            for (field, [value, slope, curvature]) in self.weights.iter().enumerate() {
                let (i, j) = (2 * field, far + 2 * field);
                at_nodes += value * (a[i] * b[i] + a[j] * b[j])
                    + slope * (a[i + 1] * b[i + 1] + a[j + 1] * b[j + 1]);
                between += curvature * (a[j + 1] - a[i + 1]) * (b[j + 1] - b[i + 1]);
            }
            sum += 0.5 * h * at_nodes + between / h;
            for bubble in 0..far - slot {
                sum += a[slot + bubble]
                    * b[slot + bubble]
                    * self.bubble_energy(bubble / 2, &BUBBLE_SQUARES[bubble % 2], h);
            }
        }
        sum
    }

    /// The inner product of each pair of the `vectors`, with exact integrals, so that it does not depend on the mesh.
    /// It is slower than [`Self::dot`], and has more round-off on very short elements.
    pub(crate) fn gram_matrix<const N: usize>(&self, vectors: [&[f64]; N]) -> [[f64; N]; N] {
        let jets = [0, 1, 2].map(|order| [FieldJet { field: 0, order }; 2]);
        let squares = jets.map(|pair| RULE.square(pair, &[1.0; LANES]));
        let slot = 2 * self.weights.len();
        let far = slot * self.degree.slots();
        let mut dofs = vectors.map(|_| vec![ElementDofs::default(); self.weights.len()]);
        let mut gram = [[0.0; N]; N];
        for &(element, h) in &self.lengths {
            for (vector, own) in vectors.iter().zip(&mut dofs) {
                gather(&vector[element * far..][..far + slot], h, own);
            }
            for (field, weights) in self.weights.iter().enumerate() {
                let scales = [0, 1, 2].map(|order| weights[order] * scale_of(jets[order], h));
                let entry = |a: usize, b: usize| {
                    (0..3)
                        .map(|order| scales[order] * squares[order][a][b])
                        .sum()
                };
                let matrix: Square = from_fn(|a| from_fn(|b| entry(a, b)));
                for (row, first) in gram.iter_mut().zip(&dofs) {
                    let forces = matrix.map(|entries| dot(&entries, &first[field]));
                    for (sum, second) in row.iter_mut().zip(&dofs) {
                        *sum += dot(&forces, &second[field]);
                    }
                }
            }
        }
        gram
    }

    pub(crate) fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(crate) fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>())
    }

    /// Sets to zero the degrees of freedom that are far below round-off in a state of norm `size`.
    /// Otherwise they keep shrinking until their products are subnormal numbers, with which
    /// arithmetic is a hundred times slower.
    pub(crate) fn flush(&self, u: &mut [f64], size: f64) {
        let (slot, length) = (2 * self.weights.len(), self.length);
        for (field, [stiffness, ..]) in self
            .weights
            .iter()
            .enumerate()
            .filter(|(_, own)| own[0] > 0.0)
        {
            let least = NEGLIGIBLE * size / (stiffness * length).sqrt();
            for slot in u.chunks_exact_mut(slot) {
                if slot[2 * field].abs() + length * slot[2 * field + 1].abs() < least {
                    slot[2 * field..][..2].fill(0.0);
                }
            }
        }
    }

    /// How large each field's jets are if the field alone stores `energy` over one `width`.
    pub(crate) fn typical_jets(&self, energy: f64, width: f64) -> Vec<f64> {
        let own = |&[value, slope, curvature]: &[f64; 3]| {
            let stiffness = value + (slope + curvature / width.powi(2)) / width.powi(2);
            let size = if stiffness > 0.0 {
                (energy / (width * stiffness)).sqrt()
            } else {
                0.0
            };
            [size, size / width, size / width.powi(2)]
        };
        self.weights.iter().flat_map(own).collect()
    }
}
