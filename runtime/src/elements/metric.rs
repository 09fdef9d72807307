//! The size of a state, in a way that does not depend on units.

use super::basis::{BUBBLE_SQUARES, Degree};
use super::functional::Functional;
use super::mesh::Mesh;
use crate::model::declared::FieldJet;
use crate::model::legendre::gauss;
use crate::model::rod::Rod;

/// A rod that varies along x takes the mean of its stiffness at this many places.
const PLACES: usize = 4;
/// An unknown below this share of the state is lost in its round-off many times over.
const NEGLIGIBLE: f64 = 1e-30;
/// A stiffness below this share of the field's others, over a width, is the round-off of a zero.
const ROUND_OFF: f64 = 1e-24;

/// Weights each field's value, slope and curvature by its own stiffness, so that a squared norm is
/// an energy whatever the fields stand for.
#[derive(Clone)]
pub(crate) struct Metric {
    /// For each field and order of derivative, the size of the coefficient of its square. A rigid
    /// motion costs nothing, but must still count as a change, so values get a little more.
    pub weights: Vec<[f64; 3]>,
    lengths: Vec<f64>,
    degree: Degree,
}

impl Metric {
    /// It is of no use until it is [laid out](Self::lay_out).
    pub(super) fn new(rod: &Rod, functional: &mut Functional) -> Self {
        let (length, width, zero) = (
            rod.length(),
            rod.width(),
            vec![0.0; FieldJet::PER_FIELD * rod.fields()],
        );
        let mut stiffness = vec![[0.0; 3]; rod.fields()];
        for (t, weight) in gauss(if rod.theory().kernel.varies_along {
            PLACES
        } else {
            1
        }) {
            let section = functional.section(0.5 * (1.0 + t) * length, &zero);
            for jet in (0..zero.len()).map(FieldJet::at) {
                stiffness[jet.field][jet.order] += 0.5 * weight * section.hessian(jet, jet).abs();
            }
        }
        for own in &mut stiffness {
            let over_a_width = [own[0], own[1] / width.powi(2), own[2] / width.powi(4)];
            let least = ROUND_OFF * over_a_width.iter().sum::<f64>();
            (0..3)
                .filter(|&order| over_a_width[order] < least)
                .for_each(|order| own[order] = 0.0);
        }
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
            lengths: Vec::new(),
            degree: Degree::Cubic,
        }
    }

    pub(super) fn lay_out(&mut self, mesh: &Mesh, length: f64) {
        self.lengths = mesh.lengths(length);
        self.degree = mesh.degree();
    }

    /// The squared norm of a bubble of size one with the given integrals, on an element of length `h`.
    #[inline]
    pub(super) fn bubble_energy(&self, field: usize, squares: &[f64; 3], h: f64) -> f64 {
        let [value, slope, curvature] = self.weights[field];
        h * value * squares[0] + (slope * squares[1] + curvature * squares[2] / (h * h)) / h
    }

    pub(crate) fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        let m = 2 * self.weights.len();
        let far = m * self.degree.slots();
        let mut sum = 0.0;
        for (element, &h) in self.lengths.iter().enumerate() {
            let (a, b) = (
                &a[element * far..][..far + m],
                &b[element * far..][..far + m],
            );
            let (mut at_nodes, mut between) = (0.0, 0.0);
            for (field, [value, slope, curvature]) in self.weights.iter().enumerate() {
                let (i, j) = (2 * field, far + 2 * field);
                at_nodes += value * (a[i] * b[i] + a[j] * b[j])
                    + slope * (a[i + 1] * b[i + 1] + a[j + 1] * b[j + 1]);
                between += curvature * (a[j + 1] - a[i + 1]) * (b[j + 1] - b[i + 1]);
            }
            sum += 0.5 * h * at_nodes + between / h;
            for bubble in 0..far - m {
                sum += a[m + bubble]
                    * b[m + bubble]
                    * self.bubble_energy(bubble / 2, &BUBBLE_SQUARES[bubble % 2], h);
            }
        }
        sum
    }

    pub(crate) fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    pub(crate) fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>())
    }

    /// Zeroes the unknowns that are far below round-off in a state of norm `size`. Left alone they
    /// shrink on until their products are subnormal numbers, which are a hundred times slower.
    pub(crate) fn flush(&self, q: &mut [f64], size: f64) {
        let (m, length) = (2 * self.weights.len(), self.lengths.iter().sum::<f64>());
        for (field, [stiffness, ..]) in self
            .weights
            .iter()
            .enumerate()
            .filter(|(_, own)| own[0] > 0.0)
        {
            let least = NEGLIGIBLE * size / (stiffness * length).sqrt();
            for slot in q.chunks_exact_mut(m) {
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
