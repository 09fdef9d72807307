//! The lowest eigenpairs of H x = λ M x, by a block Krylov method with a shift below them all.
//!
//! Iteration alone can miss an eigenvalue, above all a repeated one. So the pivots of the Hessian,
//! shifted to just above the last one, must count exactly as many as were found.

use nalgebra::DMatrix;

use super::eigen::{Eigenpair, count_below, rough_vector};
use super::vectors::{dot, scaled};
use crate::elements::forms::Form;
use crate::elements::system::System;

/// So many start vectors see an eigenvalue of that multiplicity at once.
const BLOCK: usize = 3;
/// The eigenvalues have settled when a block of further vectors changes them by this share.
const SETTLED: f64 = 1e-12;
/// The count is taken this share above the last eigenvalue.
const CLEARANCE: f64 = 1e-6;
/// A vector of which the basis leaves this share adds nothing.
const NOTHING_NEW: f64 = 1e-10;
/// The most vectors for each eigenvalue that is wanted, and beyond those. A cluster takes many.
const VECTORS_EACH: usize = 8;
const SPARE_VECTORS: usize = 300;

/// Vectors that are orthonormal in M, each with M times it, and for the first ones their images.
#[derive(Default)]
struct Basis {
    vectors: Vec<Vec<f64>>,
    momenta: Vec<Vec<f64>>,
    /// (H − shift·M)⁻¹ M times the vector.
    images: Vec<Vec<f64>>,
    /// The lower triangle of that operator in this basis.
    projected: Vec<Vec<f64>>,
}

impl Basis {
    fn add(&mut self, system: &mut System, mut vector: Vec<f64>) {
        let size = system.inertial_norm(&vector);
        // The second pass takes out what round-off left.
        for (earlier, momentum) in self
            .vectors
            .iter()
            .zip(&self.momenta)
            .cycle()
            .take(2 * self.vectors.len())
        {
            let share = dot(momentum, &vector);
            vector
                .iter_mut()
                .zip(earlier)
                .for_each(|(own, earlier)| *own -= share * earlier);
        }
        let momentum = system.multiply(Form::Inertia, &vector);
        let left = dot(&momentum, &vector).sqrt();
        if left > NOTHING_NEW * size {
            self.vectors.push(scaled(1.0 / left, &vector));
            self.momenta.push(scaled(1.0 / left, &momentum));
        }
    }

    /// Takes the image of the next vector, and says whether there was one.
    fn grow(&mut self, system: &mut System) -> bool {
        let Some(mut image) = self.momenta.get(self.images.len()).cloned() else {
            return false;
        };
        system.solve(&mut image);
        self.projected.push(
            self.momenta[..=self.images.len()]
                .iter()
                .map(|momentum| dot(momentum, &image))
                .collect(),
        );
        self.images.push(image.clone());
        self.add(system, image);
        true
    }

    /// The Ritz values above the shift, lowest first, each with its mix of the vectors.
    fn ritz(&self) -> Vec<(f64, Vec<f64>)> {
        let count = self.projected.len();
        let eigen = DMatrix::from_fn(count, count, |row, column| {
            self.projected[row.max(column)][row.min(column)]
        })
        .symmetric_eigen();
        let pairs = eigen
            .eigenvalues
            .iter()
            .zip(eigen.eigenvectors.column_iter());
        let mut pairs: Vec<_> = pairs
            .filter(|(value, _)| **value > 0.0)
            .map(|(value, mix)| (1.0 / value, mix.iter().copied().collect()))
            .collect();
        pairs.sort_by(|a: &(f64, _), b| a.0.total_cmp(&b.0));
        pairs
    }

    /// Mixing the images, and not the vectors, also gives the maximised fields their values.
    fn mode(&self, system: &mut System, mix: &[f64]) -> Vec<f64> {
        let mut mode = system.zero();
        for (share, image) in mix.iter().zip(&self.images) {
            mode.iter_mut()
                .zip(image)
                .for_each(|(sum, own)| *sum += share * own);
        }
        scaled(1.0 / system.inertial_norm(&mode), &mode)
    }
}

/// The `wanted` lowest eigenpairs at `q`, or all if the mesh has fewer. `scale` is about the size
/// of the highest of them, or less. `None` if they cannot be told apart.
fn lowest_pairs(
    system: &mut System,
    q: &[f64],
    wanted: usize,
    scale: f64,
) -> Option<Vec<Eigenpair>> {
    let mut shift = -0.01 * scale;
    while count_below(system, q, shift) != Ok(0) {
        shift *= 4.0;
        if !(shift.is_finite() && shift < 0.0) {
            return None;
        }
    }
    // An eigenvalue right beside the shift would drown the others.
    shift *= 1.5;
    count_below(system, q, shift).ok()?;
    let (mut basis, mut seeds, mut before) = (Basis::default(), 0.., Vec::new());
    let mut starts = BLOCK;
    while basis.images.len() < VECTORS_EACH * wanted + SPARE_VECTORS {
        for seed in seeds.by_ref().take(std::mem::take(&mut starts)) {
            let start = rough_vector(system, seed);
            basis.add(system, start);
        }
        let steps = (2 * BLOCK)
            .max(basis.images.len() / 6)
            .max(2 * (basis.vectors.len() - basis.images.len()));
        let is_exhausted = (0..steps).filter(|_| basis.grow(system)).count() == 0;
        let pairs = basis.ritz();
        let values: Vec<f64> = pairs.iter().take(wanted).map(|(value, _)| *value).collect();
        let noise = |value: f64| (SETTLED + 1e3 * f64::EPSILON * value / values[0]) * value;
        let is_settled = before.len() == wanted
            && values
                .iter()
                .zip(&before)
                .all(|(now, then): (&f64, &f64)| (now - then).abs() <= noise(*now));
        before.clone_from(&values);
        if !(is_settled || is_exhausted) {
            continue;
        }
        let top = values.last()? * (1.0 + CLEARANCE);
        let found = pairs.iter().filter(|(value, _)| *value < top).count();
        // Of a cluster that reaches beyond the last one, any members will do.
        let below = pairs
            .iter()
            .filter(|(value, _)| *value < top * (1.0 - 2.0 * CLEARANCE))
            .count();
        if count_below(system, q, shift + top) == Ok(found)
            || count_below(system, q, shift + top * (1.0 - 2.0 * CLEARANCE)) == Ok(below)
        {
            let pair = |(value, mix): &(f64, Vec<f64>)| Eigenpair {
                value: shift + value,
                mode: basis.mode(system, mix),
            };
            return Some(pairs.iter().take(wanted).map(pair).collect());
        }
        if is_exhausted && seeds.start > wanted + SPARE_VECTORS {
            return None;
        }
        count_below(system, q, shift).ok()?;
        starts = BLOCK;
    }
    None
}

/// The same for a system that is not anchored, less the pairs of its free rigid motions.
pub(crate) fn elastic_pairs(
    system: &mut System,
    q: &[f64],
    wanted: usize,
    scale: Option<f64>,
) -> Option<Vec<Eigenpair>> {
    let rigid = system.supports.free.len();
    let scale = scale.filter(|scale| *scale > 0.0).unwrap_or_else(|| {
        let inertias = system.field_inertias();
        let softness = system
            .metric
            .weights
            .iter()
            .zip(inertias)
            .map(|(weights, inertia)| weights[0] / inertia);
        100.0
            * softness
                .filter(|own| *own > 0.0)
                .fold(f64::INFINITY, f64::min)
    });
    let mut pairs = lowest_pairs(system, q, wanted + rigid, scale)?;
    for _ in 0..rigid {
        let nearest_zero = (0..pairs.len())
            .min_by(|&a, &b| pairs[a].value.abs().total_cmp(&pairs[b].value.abs()))?;
        pairs.remove(nearest_zero);
    }
    Some(pairs)
}
