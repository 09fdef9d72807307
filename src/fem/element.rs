//! The coordinates of one element.
//!
//! With nodal values q and slopes q′, a field on an element of length h is
//!
//! ```text
//! d · N₃(ξ) + h d′ · N₄(ξ) + q₀ + h q₀′ · ξ,     d = q₁ − q₀ − h q₀′,   d′ = q₁′ − q₀′:
//! ```
//!
//! two deformations and a rigid motion. The Hermite basis spans the same cubics, but in this one a
//! rigid motion has exactly no curvature, so short elements on a far-deflected rod lose no digits.

use crate::generated::Tensor;

/// One entry for each basis function.
pub(super) type Four = [f64; 4];

/// Each basis function above, in the Hermite functions N₁ to N₄.
const IN_HERMITE: [[i64; 4]; 4] = [[0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 1, 0], [0, 1, 1, 1]];

/// The coefficients of the basis, from a field's value and slope at the two nodes.
#[inline(always)]
pub(super) fn coordinates(left: &[f64], right: &[f64], h: f64) -> Four {
    [
        (right[0] - left[0]) - h * left[1],
        h * (right[1] - left[1]),
        left[0],
        h * left[1],
    ]
}

/// The basis at ξ, or its first or second derivative in ξ.
pub(super) fn basis(order: usize, xi: f64) -> Four {
    match order {
        0 => [xi * xi * (3.0 - 2.0 * xi), xi * xi * (xi - 1.0), 1.0, xi],
        1 => [6.0 * xi * (1.0 - xi), xi * (3.0 * xi - 2.0), 0.0, 1.0],
        _ => [6.0 - 12.0 * xi, 6.0 * xi - 2.0, 0.0, 0.0],
    }
}

#[inline(always)]
pub(super) fn dot(a: &Four, b: &Four) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}

/// `sum += weight · term`
#[inline(always)]
pub(super) fn add_scaled<const N: usize>(sum: &mut [f64; N], weight: f64, term: &[f64; N]) {
    let (mut result, term) = (*sum, *term);
    for lane in 0..N {
        result[lane] += weight * term[lane];
    }
    *sum = result;
}

#[inline(always)]
pub(super) fn transposed([a, b, c, d]: &[Four; 4]) -> [Four; 4] {
    [
        [a[0], b[0], c[0], d[0]],
        [a[1], b[1], c[1], d[1]],
        [a[2], b[2], c[2], d[2]],
        [a[3], b[3], c[3], d[3]],
    ]
}

/// A generated tensor in this basis, its last index running fastest. The change is made in
/// integers, so that the zeros are exact.
pub(super) fn in_element_basis(tensor: &Tensor) -> [f64; 64] {
    let mut entries = [0; 64];
    let count = 4 * tensor.rows.len();
    entries[..count].copy_from_slice(tensor.rows.as_flattened());
    for stride in [1, 4, 16].into_iter().take(tensor.orders.len()) {
        for first in (0..count).filter(|entry| entry & (3 * stride) == 0) {
            let old: [i64; 4] = std::array::from_fn(|a| entries[first + a * stride]);
            for (a, mix) in IN_HERMITE.iter().enumerate() {
                entries[first + a * stride] = mix
                    .iter()
                    .zip(old)
                    .map(|(weight, entry)| weight * entry)
                    .sum();
            }
        }
    }
    entries.map(|numerator| numerator as f64 / tensor.denominator as f64)
}

/// Gradient and Hessian of one element, for `n` fields. Its 4n unknowns are every field's
/// (d, d′), then every field's (q₀, q₀′); the Hessian's lower triangle is stored by columns.
pub(super) struct Local<'a> {
    pub n: usize,
    pub h: f64,
    /// By field, with respect to the coefficients of the basis.
    pub gradient: &'a mut [Four],
    pub hessian: &'a mut [f64],
}

impl Local<'_> {
    /// Stores, or adds, the block that couples two fields' basis functions, given by columns.
    /// What lies wholly above the diagonal is skipped.
    #[inline(always)]
    pub(super) fn put<const ADD: bool>(&mut self, row: usize, column: usize, block: &[Four; 4]) {
        let (n, h) = (self.n, self.h);
        let (pairs, factors) = (
            self.hessian.as_chunks_mut::<2>().0,
            [[1.0, h, 1.0, h], [h, h * h, h, h * h]],
        );
        for (b, entries) in block.iter().enumerate() {
            let scale = factors[b % 2];
            let scaled = [
                entries[0] * scale[0],
                entries[1] * scale[1],
                entries[2] * scale[2],
                entries[3] * scale[3],
            ];
            let start = (2 * column + b % 2 + 2 * n * (b / 2)) * 2 * n + row;
            for (half, values) in scaled.as_chunks::<2>().0.iter().enumerate() {
                if (half, row) >= (b / 2, column) {
                    let slot = &mut pairs[start + half * n];
                    *slot = if ADD {
                        [slot[0] + values[0], slot[1] + values[1]]
                    } else {
                        *values
                    };
                }
            }
        }
    }
}
