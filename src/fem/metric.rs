//! The size of a state, in a way that does not depend on units.

use super::Polynomial;
use crate::Case;

/// Weights each field's value, slope and curvature by its own stiffness, so that a squared norm is
/// an energy whatever the fields stand for.
#[derive(Clone)]
pub(crate) struct Metric {
    /// For each field and order of derivative.
    pub stiffness: Vec<[f64; 3]>,
    lengths: Vec<f64>,
}

impl Metric {
    pub(super) fn new(case: &Case, density: &Polynomial, lengths: &[f64]) -> Self {
        let mut stiffness = vec![[0.0; 3]; case.definition().fields.len()];
        for (coefficient, variables) in density.terms() {
            if let [a, b] = *variables
                && a == b
            {
                stiffness[usize::from(a / 3)][usize::from(a % 3)] += coefficient.abs();
            }
        }
        // A rigid motion costs nothing, but must still count as a change.
        let square = case.length().powi(2);
        stiffness
            .iter_mut()
            .for_each(|own| own[0] += (own[1] + own[2] / square) / square);
        Self {
            stiffness,
            lengths: lengths.to_vec(),
        }
    }

    pub(crate) fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        let m = 2 * self.stiffness.len();
        let mut sum = 0.0;
        for (element, &h) in self.lengths.iter().enumerate() {
            let (a, b) = (&a[element * m..][..2 * m], &b[element * m..][..2 * m]);
            let (mut at_nodes, mut between) = (0.0, 0.0);
            for (field, [value, slope, curvature]) in self.stiffness.iter().enumerate() {
                let (i, j) = (2 * field, m + 2 * field);
                at_nodes += value * (a[i] * b[i] + a[j] * b[j])
                    + slope * (a[i + 1] * b[i + 1] + a[j + 1] * b[j + 1]);
                between += curvature * (a[j + 1] - a[i + 1]) * (b[j + 1] - b[i + 1]);
            }
            sum += 0.5 * h * at_nodes + between / h;
        }
        sum
    }

    pub(crate) fn norm(&self, a: &[f64]) -> f64 {
        self.dot(a, a).sqrt()
    }

    /// Zeroes the unknowns that are far below round-off in a state of norm `size`. Left alone they
    /// shrink on until their products are subnormal numbers, which are a hundred times slower.
    pub(crate) fn flush(&self, q: &mut [f64], size: f64) {
        let (m, length) = (2 * self.stiffness.len(), self.lengths.iter().sum::<f64>());
        for (field, [stiffness, ..]) in self
            .stiffness
            .iter()
            .enumerate()
            .filter(|(_, own)| own[0] > 0.0)
        {
            let least = 1e-30 * size / (stiffness * length).sqrt();
            for node in q
                .chunks_exact_mut(m)
                .filter(|node| node[2 * field].abs() + length * node[2 * field + 1].abs() < least)
            {
                node[2 * field..][..2].fill(0.0);
            }
        }
    }

    pub(crate) fn distance(&self, a: &[f64], b: &[f64]) -> f64 {
        self.norm(&a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>())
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
        self.stiffness.iter().flat_map(own).collect()
    }
}
