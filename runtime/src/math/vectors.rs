//! Arithmetic on vectors of any length.

use multiversion::multiversion;

use super::lanes::{LANES, total};

/// `a + weight · b`
pub(crate) fn plus_scaled(a: &[f64], weight: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + weight * b).collect()
}

/// `sum += weight · term`
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn accumulate(sum: &mut [f64], weight: f64, term: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += weight * term;
    }
}

/// `a − b`
pub(crate) fn minus(a: &[f64], b: &[f64]) -> Vec<f64> {
    plus_scaled(a, -1.0, b)
}

/// `factor · a`
pub(crate) fn scaled(factor: f64, a: &[f64]) -> Vec<f64> {
    a.iter().map(|a| factor * a).collect()
}

/// The point a `fraction` of the way from `a` to `b`.
pub(crate) fn between(a: &[f64], b: &[f64], fraction: f64) -> Vec<f64> {
    a.iter()
        .zip(b)
        .map(|(a, b)| a + fraction * (b - a))
        .collect()
}

/// The Euclidean inner product.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let count = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (
        a[..count].as_chunks::<LANES>(),
        b[..count].as_chunks::<LANES>(),
    );
    // Each lane has a sum of its own, so that no addition waits for the one before.
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        (0..LANES).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    let rest = a_rest.iter().zip(b_rest).map(|(a, b)| a * b);
    rest.fold(total(&sums), |sum, product| sum + product)
}
