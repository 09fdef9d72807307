//! The functions on one element, and their coordinates.
//!
//! With nodal values q and slopes q′, a field on an element of length h is
//!
//! ```text
//! d · N₃(ξ) + h d′ · N₄(ξ) + q₀ + h q₀′ · ξ,     d = q₁ − q₀ − h q₀′,   d′ = q₁′ − q₀′:
//! ```
//!
//! two deformations and a rigid motion. The Hermite basis spans the same cubics, but in this one a
//! rigid motion has exactly no curvature, so short elements on a far-deflected rod lose no digits.
//!
//! A quintic element adds two bubbles. They vanish with their slopes at both ends, and their second
//! derivatives are the Legendre polynomials P₂ and P₃.
//!
//! Unknowns come in *slots* of two numbers for each field: a node's values and slopes, or an
//! element's bubbles. The slots run from the root to the tip.

use serde::{Deserialize, Serialize};

/// The count of functions on a quintic element. A cubic one has the first four.
pub(crate) const FUNCTIONS: usize = 6;
/// One field's share of each function.
pub(crate) type Coordinates = [f64; FUNCTIONS];

/// The integrals of the squares of each bubble and of its two derivatives in ξ. The third is the
/// bubble that a quintic element lacks.
pub(super) const BUBBLE_SQUARES: [[f64; 3]; 3] = [
    [1.0 / 2520.0, 1.0 / 210.0, 1.0 / 5.0],
    [1.0 / 27720.0, 1.0 / 630.0, 1.0 / 7.0],
    [1.0 / 120_120.0, 1.0 / 1386.0, 1.0 / 9.0],
];

/// The degree of the elements along x.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Degree {
    Cubic,
    Quintic,
}

impl Degree {
    /// The slots from one node up to the next.
    pub(crate) const fn slots(self) -> usize {
        match self {
            Self::Cubic => 1,
            Self::Quintic => 2,
        }
    }

    /// The power of the element size that the error in the energy falls with.
    pub(crate) fn rate(self) -> f64 {
        4.0 * self.slots() as f64
    }

    /// How many elements resolve about as much as `count` cubic ones.
    pub(crate) fn in_place_of(self, count: f64) -> f64 {
        match self {
            Self::Cubic => count,
            Self::Quintic => 0.4 * count,
        }
    }
}

/// The functions at ξ, or their first or second derivatives in ξ.
pub(crate) fn functions(order: usize, xi: f64) -> Coordinates {
    let (hump, t) = (xi * (1.0 - xi), 2.0 * xi - 1.0);
    match order {
        0 => [
            xi * xi * (3.0 - 2.0 * xi),
            -xi * hump,
            1.0,
            xi,
            0.5 * hump * hump,
            0.5 * hump * hump * t,
        ],
        1 => [
            6.0 * hump,
            xi * (3.0 * xi - 2.0),
            0.0,
            1.0,
            -hump * t,
            hump * (5.0 * hump - 1.0),
        ],
        _ => [
            -6.0 * t,
            6.0 * xi - 2.0,
            0.0,
            0.0,
            1.0 - 6.0 * hump,
            t * (1.0 - 10.0 * hump),
        ],
    }
}

#[inline(always)]
pub(crate) fn dot(a: &Coordinates, b: &Coordinates) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3]) + (a[4] * b[4] + a[5] * b[5])
}

/// The coordinates of the cubic with the given value and slope at each end.
#[inline(always)]
pub(super) fn cubic(near: &[f64], far: &[f64], h: f64) -> Coordinates {
    [
        (far[0] - near[0]) - h * near[1],
        h * (far[1] - near[1]),
        near[0],
        h * near[1],
        0.0,
        0.0,
    ]
}

/// Each field's coordinates, from the element's slots: its near node, any bubbles, its far node.
#[inline(always)]
pub(super) fn gather(slots: &[f64], h: f64, z: &mut [Coordinates]) {
    let m = 2 * z.len();
    let far = slots.len() - m;
    for (field, own) in z.iter_mut().enumerate() {
        *own = cubic(&slots[2 * field..], &slots[far + 2 * field..], h);
        if far > m {
            own[4..].copy_from_slice(&slots[m + 2 * field..][..2]);
        }
    }
}

/// The transpose of [`gather`], which adds an element's forces to its slots.
#[inline(always)]
pub(super) fn scatter(forces: &[Coordinates], h: f64, slots: &mut [f64]) {
    let m = 2 * forces.len();
    let far = slots.len() - m;
    for (field, &[shear, moment, force, couple, first, second]) in forces.iter().enumerate() {
        slots[2 * field] += force - shear;
        slots[2 * field + 1] += h * (couple - shear - moment);
        slots[far + 2 * field] += shear;
        slots[far + 2 * field + 1] += h * moment;
        if far > m {
            slots[m + 2 * field] += first;
            slots[m + 2 * field + 1] += second;
        }
    }
}
