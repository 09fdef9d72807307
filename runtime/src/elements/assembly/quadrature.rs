//! The eight-point Gauss rule along an element. Each point is one lane of a SIMD vector.
//!
//! It is exact up to degree 15, and so for any product of five cubics or of three quintics. For higher
//! products its error is of higher order than the element's own.

use std::sync::LazyLock;

use pulp::{Scalar, Simd};

use crate::elements::linear_algebra::block::Block;
use crate::elements::mesh::shape_functions::{ElementDofs, FUNCTIONS, functions};
use crate::math::lanes::{LANES, Lanes, add_lanes};
use crate::math::legendre::gauss;
use crate::model::declared::FieldJet;

/// A value, slope and second derivative at the Gauss points.
pub(crate) type Jets = [Lanes; FieldJet::PER_FIELD];

/// An element matrix for two fields: one number for each pair of shape functions, padded to whole
/// SIMD vectors. The sixteen of a cubic element come first.
pub(crate) type Coupling = [Lanes; (FUNCTIONS * FUNCTIONS).div_ceil(LANES)];
/// The same matrix, stored by rows.
pub(crate) type Square = [ElementDofs; FUNCTIONS];

/// The index in a [`Coupling`] of the entry for the shape functions `a` and `b`.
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

/// The Gauss points, and tables of the shape functions there. It is aligned so that each SIMD
/// vector fills one cache line.
#[repr(align(64))]
pub(crate) struct Rule {
    /// The points, as ξ from 0 to 1.
    pub places: Lanes,
    pub weights: Lanes,
    /// The shape functions at the points, by order of derivative and then by function.
    functions: [[Lanes; FUNCTIONS]; 3],
    /// The same times the weights, by order and then by point, with one shape function in each
    /// lane.
    weighted: [[Lanes; LANES]; 3],
    /// Each product of two shape functions times the weight, by the two orders of derivative and
    /// then by point.
    products: [[[Coupling; LANES]; 3]; 3],
    /// Their sums over the points.
    means: [[Coupling; 3]; 3],
}

pub(crate) static RULE: LazyLock<Rule> = LazyLock::new(|| {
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
        let shapes = functions(order, places[lane]);
        std::array::from_fn(|a| shapes.get(a).map_or(0.0, |value| weights[lane] * value))
    };
    let mean = |first: usize, second: usize| {
        let mut sum = Coupling::default();
        for lane in 0..LANES {
            let at_point = product(first, second, lane);
            sum.as_flattened_mut()
                .iter_mut()
                .zip(at_point.as_flattened())
                .for_each(|(sum, term)| *sum += term);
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

/// The factors that turn a derivative in ξ of each order into a derivative in x.
#[inline(always)]
pub(crate) fn scales(h: f64) -> [f64; 3] {
    [1.0, 1.0 / h, 1.0 / (h * h)]
}

impl Rule {
    /// Every field's jets at the points.
    #[inline(always)]
    pub(crate) fn sample<S: Simd>(&self, simd: S, dofs: &[ElementDofs], h: f64, jets: &mut [Jets]) {
        for (field, of_field) in dofs.iter().zip(jets) {
            for (order, scale) in scales(h).into_iter().enumerate() {
                let mut sum = [0.0; LANES];
                for (function, amplitude) in self.functions[order].iter().zip(field) {
                    add_lanes(simd, &mut sum, scale * amplitude, function);
                }
                of_field[order] = sum;
            }
        }
    }

    /// The transpose of [`Self::sample`]. It integrates the `forces` on the jets against each shape
    /// function, and adds that to the element's residual.
    #[inline(always)]
    pub(crate) fn add_forces<S: Simd>(
        &self,
        simd: S,
        forces: &[Jets],
        h: f64,
        residual: &mut [ElementDofs],
    ) {
        for (of_field, sums) in forces.iter().zip(residual) {
            let mut total = [0.0; LANES];
            for ((forces, functions), scale) in of_field.iter().zip(&self.weighted).zip(scales(h)) {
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

    /// The element matrix of a sum of `terms`. Each term is two orders of derivative in ξ and a
    /// stiffness at the Gauss points. The integral is over the unit element.
    #[inline(always)]
    pub(crate) fn couple<'a, S: Simd, const PAIRS: usize>(
        &self,
        simd: S,
        terms: impl Iterator<Item = ([usize; 2], &'a Lanes)>,
    ) -> Coupling {
        // The processor needs eight sums to work on at once. With fewer, even and odd points are summed
        // apart. With more, they would not all fit in its registers.
        let vectors = (4 * PAIRS * PAIRS).div_ceil(LANES);
        let is_split = vectors * LANES < 8 * S::F64_LANES;
        let (mut even, mut odd) = (Coupling::default(), Coupling::default());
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
                        if is_split {
                            &mut odd[vector]
                        } else {
                            &mut even[vector]
                        },
                        stiffness[point + 1],
                        &products[point + 1][vector],
                    );
                }
            }
        }
        if is_split {
            for vector in 0..vectors {
                add_lanes(simd, &mut even[vector], 1.0, &odd[vector]);
            }
        }
        even
    }

    /// The same for stiffnesses that do not change along the element.
    #[inline(always)]
    pub(crate) fn couple_evenly<S: Simd, const PAIRS: usize>(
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

    /// The element matrix for one entry of a section's Hessian, stored by rows.
    pub(crate) fn square(&self, [row, column]: [FieldJet; 2], stiffness: &Lanes) -> Square {
        let coupling =
            self.couple::<_, 3>(Scalar, [([row.order, column.order], stiffness)].into_iter());
        std::array::from_fn(|a| std::array::from_fn(|b| coupling.as_flattened()[place(a, b)]))
    }
}

/// Adds the element matrix of two fields to a block, and its transpose too if `mirrored`.
#[inline(always)]
pub(crate) fn add_coupling<const PAIRS: usize>(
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

/// The factor that takes the [`Rule::square`] of two jets from the unit element to one of length
/// `h`.
#[inline(always)]
pub(crate) fn scale_of([row, column]: [FieldJet; 2], h: f64) -> f64 {
    h * scales(h)[row.order] * scales(h)[column.order]
}

/// Adds `weight` times the element matrix of two jets to a block. An entry off the diagonal of the
/// section's Hessian stands for its transpose too.
pub(crate) fn add_square(block: &mut Block<'_>, pair: [FieldJet; 2], weight: f64, square: &Square) {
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
