//! The Gauss rule along an element, with one point in each lane.
//!
//! It is exact up to degree 15: for any product of five cubics, or of three quintics. For higher
//! products its error is of higher order than the element's own.

use std::sync::LazyLock;

use pulp::{Scalar, Simd};

use super::basis::{Coordinates, FUNCTIONS, functions};
use super::block::Block;
use crate::model::declared::FieldJet;
use crate::model::lanes::{LANES, Lanes, add_lanes};
use crate::model::legendre::gauss;

/// A value, slope and second derivative at the Gauss points.
pub(super) type Jets = [Lanes; FieldJet::PER_FIELD];

/// A number for each pair of functions, padded to whole vectors. The cubic's sixteen come first.
pub(super) type Coupling = [Lanes; (FUNCTIONS * FUNCTIONS).div_ceil(LANES)];
/// The same, by rows.
pub(super) type Square = [Coordinates; FUNCTIONS];

/// Where a [`Coupling`] keeps the functions `a` and `b`.
#[inline(always)]
const fn place(a: usize, b: usize) -> usize {
    if a < 4 && b < 4 {
        4 * a + b
    } else if a < 4 {
        16 + 2 * a + (b - 4)
    } else {
        FUNCTIONS * a + b
    }
}

/// It is aligned, so that each of its vectors fills one cache line.
#[repr(align(64))]
pub(super) struct Rule {
    /// From 0 to 1.
    pub places: Lanes,
    pub weights: Lanes,
    /// By order of derivative, then by function.
    functions: [[Lanes; FUNCTIONS]; 3],
    /// The same by order, then by point, times the weight, with a function in each lane.
    weighted: [[Lanes; LANES]; 3],
    /// By the two orders of derivative, then by point: the weight times each product of functions.
    products: [[[Coupling; LANES]; 3]; 3],
    /// Their sums over the points.
    means: [[Coupling; 3]; 3],
}

pub(super) static RULE: LazyLock<Rule> = LazyLock::new(|| {
    let places: Lanes = std::array::from_fn(|lane| 0.5 * (1.0 + gauss(LANES)[lane].0));
    let weights: Lanes = std::array::from_fn(|lane| gauss(LANES)[lane].1);
    let product = |first: usize, second: usize, lane: usize| {
        let (down, across) = (
            functions(first, places[lane]),
            functions(second, places[lane]),
        );
        let mut coupling = Coupling::default();
        for (a, b) in (0..FUNCTIONS).flat_map(|a| (0..FUNCTIONS).map(move |b| (a, b))) {
            coupling.as_flattened_mut()[place(a, b)] = weights[lane] * down[a] * across[b];
        }
        coupling
    };
    let weighted = |order: usize, lane: usize| -> Lanes {
        let own = functions(order, places[lane]);
        std::array::from_fn(|a| own.get(a).map_or(0.0, |value| weights[lane] * value))
    };
    let mean = |first: usize, second: usize| {
        let mut sum = Coupling::default();
        for lane in 0..LANES {
            let own = product(first, second, lane);
            sum.as_flattened_mut()
                .iter_mut()
                .zip(own.as_flattened())
                .for_each(|(sum, own)| *sum += own);
        }
        sum
    };
    Rule {
        means: std::array::from_fn(|first| std::array::from_fn(|second| mean(first, second))),
        places,
        weights,
        functions: std::array::from_fn(|order| {
            std::array::from_fn(|a| places.map(|xi| functions(order, xi)[a]))
        }),
        weighted: std::array::from_fn(|order| std::array::from_fn(|lane| weighted(order, lane))),
        products: std::array::from_fn(|first| {
            std::array::from_fn(|second| std::array::from_fn(|lane| product(first, second, lane)))
        }),
    }
});

/// What a derivative of each order in ξ is multiplied by, to be one in x.
#[inline(always)]
pub(super) fn scales(h: f64) -> [f64; 3] {
    [1.0, 1.0 / h, 1.0 / (h * h)]
}

impl Rule {
    /// Every field's jets at the points.
    #[inline(always)]
    pub(super) fn sample<S: Simd>(&self, simd: S, z: &[Coordinates], h: f64, jets: &mut [Jets]) {
        for (coordinates, own) in z.iter().zip(jets) {
            for (order, scale) in scales(h).into_iter().enumerate() {
                let mut sum = [0.0; LANES];
                for (function, coordinate) in self.functions[order].iter().zip(coordinates) {
                    add_lanes(simd, &mut sum, scale * coordinate, function);
                }
                own[order] = sum;
            }
        }
    }

    /// The transpose of [`Self::sample`]: adds the integrals of the forces on the jets, times each
    /// function.
    #[inline(always)]
    pub(super) fn add_forces<S: Simd>(
        &self,
        simd: S,
        forces: &[Jets],
        h: f64,
        gradient: &mut [Coordinates],
    ) {
        for (own, sums) in forces.iter().zip(gradient) {
            let mut total = [0.0; LANES];
            for ((forces, functions), scale) in own.iter().zip(&self.weighted).zip(scales(h)) {
                let mut sum = [0.0; LANES];
                for (&force, functions) in forces.iter().zip(functions) {
                    add_lanes(simd, &mut sum, force, functions);
                }
                add_lanes(simd, &mut total, h * scale, &sum);
            }
            sums.iter_mut()
                .zip(total)
                .for_each(|(sum, work)| *sum += work);
        }
    }

    /// The mean over the element of each product of two functions' derivatives in ξ, times a
    /// stiffness. `terms` has the two orders of derivative for each stiffness, and they are added up.
    #[inline(always)]
    pub(super) fn couple<'a, S: Simd, const PAIRS: usize>(
        &self,
        simd: S,
        terms: impl Iterator<Item = ([usize; 2], &'a Lanes)>,
    ) -> Coupling {
        // Even and odd points go to sums of their own, so that neither waits for the other.
        let (mut even, mut odd) = (Coupling::default(), Coupling::default());
        let vectors = (4 * PAIRS * PAIRS).div_ceil(LANES);
        for ([down, across], stiffness) in terms {
            let products = &self.products[down][across];
            for point in (0..LANES).step_by(2) {
                for vector in 0..vectors {
                    add_lanes(
                        simd,
                        &mut even[vector],
                        stiffness[point],
                        &products[point][vector],
                    );
                    add_lanes(
                        simd,
                        &mut odd[vector],
                        stiffness[point + 1],
                        &products[point + 1][vector],
                    );
                }
            }
        }
        for vector in 0..vectors {
            add_lanes(simd, &mut even[vector], 1.0, &odd[vector]);
        }
        even
    }

    /// The same for stiffnesses that do not change along the element.
    #[inline(always)]
    pub(super) fn couple_evenly<S: Simd, const PAIRS: usize>(
        &self,
        simd: S,
        terms: impl Iterator<Item = ([usize; 2], f64)>,
    ) -> Coupling {
        let mut sum = Coupling::default();
        for ([down, across], stiffness) in terms {
            for (sum, mean) in sum
                .iter_mut()
                .zip(&self.means[down][across])
                .take((4 * PAIRS * PAIRS).div_ceil(LANES))
            {
                add_lanes(simd, sum, stiffness, mean);
            }
        }
        sum
    }

    /// The same for one entry of a section's Hessian, with a row for each function.
    pub(super) fn square(&self, [row, column]: [FieldJet; 2], stiffness: &Lanes) -> Square {
        let coupling =
            self.couple::<_, 3>(Scalar, [([row.order, column.order], stiffness)].into_iter());
        std::array::from_fn(|a| std::array::from_fn(|b| coupling.as_flattened()[place(a, b)]))
    }
}

/// Adds what couples two fields, and with `mirrored` its transpose too.
#[inline(always)]
pub(super) fn add_coupling<const PAIRS: usize>(
    block: &mut Block<'_>,
    [row, column]: [usize; 2],
    coupling: &Coupling,
    mirrored: bool,
) {
    let entries = coupling.as_flattened();
    block.put::<true, PAIRS>(row, column, |a, b| entries[place(a, b)]);
    if mirrored {
        block.put::<true, PAIRS>(column, row, |a, b| entries[place(b, a)]);
    }
}

/// What the [`Rule::square`] of two jets is multiplied by, on an element of length `h`.
#[inline(always)]
pub(super) fn scale_of([row, column]: [FieldJet; 2], h: f64) -> f64 {
    h * scales(h)[row.order] * scales(h)[column.order]
}

/// Adds `weight` times the square of two jets to a block. An entry off the diagonal of the
/// section's Hessian stands for its mirror image too.
pub(super) fn add_square(block: &mut Block<'_>, pair: [FieldJet; 2], weight: f64, square: &Square) {
    let scale = weight * scale_of(pair, block.h);
    let mut add = |row: usize, column: usize, entry: &dyn Fn(usize, usize) -> f64| {
        if block.layout.is_cubic() {
            block.put::<true, 2>(row, column, entry)
        } else {
            block.put::<true, 3>(row, column, entry)
        }
    };
    add(pair[0].field, pair[1].field, &|a, b| scale * square[a][b]);
    if pair[0] != pair[1] {
        add(pair[1].field, pair[0].field, &|a, b| scale * square[b][a]);
    }
}
