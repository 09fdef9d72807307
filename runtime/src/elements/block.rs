//! One element's block of the Hessian.
//!
//! Its unknowns are the bubbles, then every field's deformation (d, d′), then the near node's
//! values and slopes: the order in which they are eliminated. The lower triangle is stored by columns.

use super::basis::Degree;
use super::unroll::{UNROLLED_FIELDS, for_each_below};
use crate::model::lanes::LANES;

/// The sizes of a block.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// The unknowns in a slot: two for each field.
    pub slot: usize,
    pub size: usize,
    /// The distance between columns, which lets vectors run to the end of each.
    pub stride: usize,
}

impl Layout {
    #[inline(always)]
    pub(super) const fn new(fields: usize, degree: Degree) -> Self {
        let (slot, size) = (2 * fields, 2 * fields * (degree.slots() + 1));
        let is_unrolled = fields == UNROLLED_FIELDS && degree.slots() == 1;
        Self {
            slot,
            size,
            stride: if is_unrolled {
                size
            } else {
                size.next_multiple_of(LANES)
            },
        }
    }

    #[inline(always)]
    pub(super) const fn is_cubic(self) -> bool {
        self.size == 2 * self.slot
    }

    /// The count of numbers in a block, which is padded to a square.
    #[inline(always)]
    pub(super) const fn entries(self) -> usize {
        self.stride * self.stride
    }

    /// Zeroes the lower triangle of a block, in whole vectors.
    pub(super) fn clear(self, entries: &mut [f64]) {
        for (column, own) in entries.chunks_exact_mut(self.stride).enumerate() {
            own[column - column % LANES..].fill(0.0);
        }
    }

    /// Where the deformation starts.
    #[inline(always)]
    pub(super) const fn deformation(self) -> usize {
        self.size - 2 * self.slot
    }

    /// Where the near node starts. It is also the count of unknowns that the element eliminates,
    /// and the distance from one node to the next in a state.
    #[inline(always)]
    pub(super) const fn near(self) -> usize {
        self.size - self.slot
    }
}

pub(super) struct Block<'a> {
    pub layout: Layout,
    pub h: f64,
    pub entries: &'a mut [f64],
}

impl Block<'_> {
    /// Stores, or adds, what couples two fields on an element with `PAIRS` pairs of functions.
    /// `coupling(a, b)` is for function a of the field `row` and function b of the field `column`.
    /// What lies wholly above the diagonal is skipped.
    #[inline(always)]
    pub(super) fn put<const ADD: bool, const PAIRS: usize>(
        &mut self,
        row: usize,
        column: usize,
        coupling: impl Fn(usize, usize) -> f64,
    ) {
        // For each pair of functions: its slot in the block, and the scale of its second one.
        let pairs = [(PAIRS - 2, self.h), (PAIRS - 1, self.h), (0, 1.0)];
        let Layout { slot, stride, .. } = self.layout;
        let entries = self.entries.as_chunks_mut::<2>().0;
        for_each_below::<true>(
            PAIRS * PAIRS,
            #[inline(always)]
            |index| {
                let (across, down) = (index / PAIRS, index % PAIRS);
                let ((top, down_scale), (left, across_scale)) = (pairs[down], pairs[across]);
                if top < left || (top == left && row < column) {
                    return;
                }
                let first = ((left * slot + 2 * column) * stride + top * slot) / 2 + row;
                for (next, scale) in [(0, 1.0), (1, across_scale)] {
                    let b = 2 * across + next;
                    let values = [
                        scale * coupling(2 * down, b),
                        scale * down_scale * coupling(2 * down + 1, b),
                    ];
                    let pair = &mut entries[first + next * (stride / 2)];
                    *pair = if ADD {
                        [pair[0] + values[0], pair[1] + values[1]]
                    } else {
                        values
                    };
                }
            },
        );
    }
}
