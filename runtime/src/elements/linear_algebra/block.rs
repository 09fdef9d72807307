//! One element's block of the tangent stiffness.
//!
//! Its degrees of freedom are in the order in which they are eliminated: the bubbles, then the
//! deformation (d, d′) of every field, then the values and slopes at the near node. The lower triangle
//! is stored by columns. With a [`Pattern`], only the pairs of fields in that are stored.

use super::pattern::Pattern;
use super::unroll::{UNROLLED_FIELDS, for_each_below};
use crate::elements::mesh::shape_functions::Degree;
use crate::math::lanes::LANES;

/// The sizes of a block.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    /// The number of degrees of freedom at one node: a value and a slope for each field.
    pub slot: usize,
    /// The number of rows and of columns.
    pub size: usize,
    /// The distance in memory from one column to the next. It is padded to whole SIMD vectors.
    pub stride: usize,
}

impl Layout {
    #[inline(always)]
    pub(crate) const fn new(fields: usize, degree: Degree) -> Self {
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
    pub(crate) const fn is_cubic(self) -> bool {
        self.size == 2 * self.slot
    }

    /// Whether blocks of this size have code of their own, with the loops written out.
    pub(crate) const fn is_unrolled(self) -> bool {
        self.slot == 2 * UNROLLED_FIELDS && self.is_cubic()
    }

    /// The count of numbers in a block, which is padded to a square.
    #[inline(always)]
    pub(crate) const fn entries(self) -> usize {
        self.stride * self.stride
    }

    /// The index of the first degree of freedom of the deformation.
    #[inline(always)]
    pub(crate) const fn deformation(self) -> usize {
        self.size - 2 * self.slot
    }

    /// The index of the first degree of freedom of the near node. It is also the number that the
    /// element eliminates, and the distance from one node to the next in a state.
    #[inline(always)]
    pub(crate) const fn near(self) -> usize {
        self.size - self.slot
    }
}

/// The block of an element of length `h`.
pub(crate) struct Block<'a> {
    pub layout: Layout,
    pub pattern: Option<&'a Pattern>,
    pub h: f64,
    pub entries: &'a mut [f64],
}

impl Block<'_> {
    /// Sets its lower triangle to zero.
    pub(crate) fn clear(&mut self) {
        if self.pattern.is_some() {
            return self.entries.fill(0.0);
        }
        for (column, of_column) in self
            .entries
            .chunks_exact_mut(self.layout.stride)
            .enumerate()
        {
            of_column[column - column % LANES..].fill(0.0);
        }
    }

    /// Stores the stiffness between two fields, or adds it if `ADD`. `coupling(a, b)` is the entry
    /// for shape function a of the field `row` and shape function b of the field `column`. The
    /// element has `PAIRS` pairs of shape functions: two if it is cubic, and three if it is
    /// quintic. Entries above the diagonal are skipped.
    #[inline(always)]
    pub(crate) fn put<const ADD: bool, const PAIRS: usize>(
        &mut self,
        row: usize,
        column: usize,
        coupling: impl Fn(usize, usize) -> f64,
    ) {
        // Each pair of shape functions has a slot in the block. The second of a pair multiplies a
        // slope, so it is scaled by h, unless it is a bubble.
        let pairs = [(PAIRS - 2, self.h), (PAIRS - 1, self.h), (0, 1.0)];
        // Only the element tensors of a plain strip store, so only adding needs to look for a pattern.
        if let Some(pattern) = self.pattern.filter(|_| ADD) {
            if row >= column {
                let scales = [1.0, self.h, 1.0, self.h, 1.0, 1.0];
                for (a, entries) in pattern.coupling(self.entries, row, column)[..2 * PAIRS]
                    .iter_mut()
                    .enumerate()
                {
                    for (b, entry) in entries[..2 * PAIRS].iter_mut().enumerate() {
                        *entry += scales[a] * scales[b] * coupling(a, b);
                    }
                }
            }
            return;
        }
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
