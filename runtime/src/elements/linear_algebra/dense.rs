//! The LDLᵀ factorisation of one dense block, without pivoting.
//!
//! Only the first `inner` unknowns are eliminated. Their columns end up holding L·D, with 1/D on the
//! diagonal, and the other columns hold the Schur complement. SIMD vectors may write a few entries
//! above the diagonal, which are never read.

use pulp::{Arch, Simd, WithSimd};

use super::unroll::for_each_below;
use crate::math::lanes::{LANES, Lanes, add_lanes, add_product, add_scaled, total};

/// So many columns form a panel. They are updated together, so that each earlier column is read
/// only once for all of them.
const PANEL: usize = 4;

/// The size of a block, the number of unknowns to eliminate, and the distance between columns.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub size: usize,
    pub inner: usize,
    pub stride: usize,
}

#[derive(Default)]
pub(crate) struct Pivots {
    pub negative: usize,
    /// Whether any pivot was zero or not finite.
    pub singular: bool,
}

impl Pivots {
    #[inline(always)]
    fn invert(&mut self, pivot: &mut f64) {
        *pivot = 1.0 / *pivot;
        self.negative += usize::from(*pivot < 0.0);
        self.singular |= !(pivot.abs() > 0.0 && pivot.abs() < f64::INFINITY);
    }
}

/// Factorises a block whose stride is a whole number of SIMD vectors. `weights` is workspace with
/// one entry for each column.
pub(crate) fn eliminate(
    block: &mut [f64],
    extent: Extent,
    weights: &mut [[f64; PANEL]],
    pivots: &mut Pivots,
) {
    Arch::new().dispatch(Elimination {
        block,
        extent,
        weights,
        pivots,
    });
}

/// The arguments of [`eliminate`], to be run with the processor's own vectors.
struct Elimination<'a> {
    block: &'a mut [f64],
    extent: Extent,
    weights: &'a mut [[f64; PANEL]],
    pivots: &'a mut Pivots,
}

impl WithSimd for Elimination<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // The number of rows that are updated at once is chosen so that their sums stay in
        // registers.
        if S::F64_LANES == LANES {
            eliminate_by_panels::<S, 4>(simd, self);
        } else {
            eliminate_by_panels::<S, 1>(simd, self);
        }
    }
}

#[inline(always)]
fn eliminate_by_panels<S: Simd, const ROWS: usize>(
    simd: S,
    Elimination {
        block,
        extent,
        weights,
        pivots,
    }: Elimination<'_>,
) {
    let Extent {
        size,
        inner,
        stride,
    } = extent;
    let height = stride / LANES;
    for first in (0..size).step_by(PANEL) {
        let (done, panel) = block.split_at_mut(first * stride);
        let weights = &mut weights[..first.min(inner)];
        for (k, of_column) in weights.iter_mut().enumerate() {
            let column = &done[k * stride..][..stride];
            *of_column = std::array::from_fn(|next| -column[first + next] * column[k]);
        }
        let panel = &mut panel[..PANEL * stride];
        let (earlier, vectors) = (done.as_chunks().0, panel.as_chunks_mut().0);
        let mut top = first / LANES;
        while top + ROWS <= height {
            update::<S, ROWS>(simd, vectors, top, earlier, weights);
            top += ROWS;
        }
        match height - top {
            3 => update::<S, 3>(simd, vectors, top, earlier, weights),
            2 => update::<S, 2>(simd, vectors, top, earlier, weights),
            1 => update::<S, 1>(simd, vectors, top, earlier, weights),
            _ => {}
        }

        // Within the panel, each column is subtracted from the later ones as soon as its pivot is
        // known.
        for k in first..inner.min(first + PANEL) {
            let (pivot_column, later) = panel[(k - first) * stride..].split_at_mut(stride);
            pivots.invert(&mut pivot_column[k]);
            for (next, column) in (k + 1..).zip(later.chunks_exact_mut(stride)) {
                let weight = -pivot_column[next] * pivot_column[k];
                let top = first - first % LANES;
                for (sum, term) in column[top..]
                    .as_chunks_mut()
                    .0
                    .iter_mut()
                    .zip(pivot_column[top..].as_chunks().0)
                {
                    add_lanes(simd, sum, weight, term);
                }
            }
        }
    }
}

/// Adds the weighted earlier columns to `ROWS` vectors of each column of a panel.
#[inline(always)]
fn update<S: Simd, const ROWS: usize>(
    simd: S,
    panel: &mut [Lanes],
    top: usize,
    earlier: &[Lanes],
    weights: &[[f64; PANEL]],
) {
    let height = panel.len() / PANEL;
    let mut sums = [[[0.0; LANES]; ROWS]; PANEL];
    for next in 0..PANEL {
        sums[next].copy_from_slice(&panel[next * height + top..][..ROWS]);
    }
    for (column, of_column) in weights.iter().enumerate() {
        let terms = &earlier[column * height + top..][..ROWS];
        for next in 0..PANEL {
            for row in 0..ROWS {
                add_lanes(simd, &mut sums[next][row], of_column[next], &terms[row]);
            }
        }
    }
    for next in 0..PANEL {
        panel[next * height + top..][..ROWS].copy_from_slice(&sums[next]);
    }
}

/// The same for a block of size 12 with 6 inner unknowns, with the loops written out.
#[inline(always)]
pub(crate) fn eliminate_unrolled(block: &mut [f64], pivots: &mut Pivots) {
    const SIZE: usize = 12;
    const INNER: usize = 6;
    let columns = &mut block.as_chunks_mut::<4>().0.as_chunks_mut::<3>().0[..SIZE];
    for_each_below::<true>(
        SIZE,
        #[inline(always)]
        |column| {
            let mut sums = columns[column];
            for k in 0..column.min(INNER) {
                let weight = -columns[k][column / 4][column % 4] * columns[k][k / 4][k % 4];
                for group in column / 4..3 {
                    add_scaled(&mut sums[group], weight, &columns[k][group]);
                }
            }
            columns[column] = sums;
            if column < INNER {
                pivots.invert(&mut columns[column][column / 4][column % 4]);
            }
        },
    );
}

/// Forward substitution: eliminates the inner unknowns from the forces in `vector`, which is padded
/// with zeros up to the stride.
#[inline(always)]
pub(crate) fn forward(block: &[f64], extent: Extent, vector: &mut [f64]) {
    let Extent {
        size,
        inner,
        stride,
    } = extent;
    if inner >= LANES {
        Arch::new().dispatch(Substitution {
            block,
            extent,
            vector,
            is_forward: true,
        });
    }
    for k in inner - inner % LANES..inner {
        let column = &block[k * stride..][..size];
        let weight = vector[k] * column[k];
        for (force, entry) in vector[k + 1..size].iter_mut().zip(&column[k + 1..]) {
            *force -= entry * weight;
        }
        vector[k] = weight;
    }
}

/// Back substitution: finds the inner unknowns from the result of [`forward`] and from the values
/// of the other unknowns.
#[inline(always)]
pub(crate) fn backward(block: &[f64], extent: Extent, vector: &mut [f64]) {
    let Extent {
        size,
        inner,
        stride,
    } = extent;
    for k in (inner - inner % LANES..inner).rev() {
        let column = &block[k * stride..][..size];
        // The newest unknown comes last, so that most of the sum need not wait for it.
        let mut sum = 0.0;
        for (entry, known) in column[k + 1..].iter().zip(&vector[k + 1..size]).rev() {
            sum += entry * known;
        }
        vector[k] -= column[k] * sum;
    }
    if inner >= LANES {
        Arch::new().dispatch(Substitution {
            block,
            extent,
            vector,
            is_forward: false,
        });
    }
}

/// Forward or back substitution with SIMD vectors, for as many columns as fill whole groups of
/// eight.
struct Substitution<'a> {
    block: &'a [f64],
    extent: Extent,
    vector: &'a mut [f64],
    is_forward: bool,
}

impl WithSimd for Substitution<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            block,
            extent: Extent { inner, stride, .. },
            vector,
            is_forward,
        } = self;
        let (columns, height) = (block.as_chunks::<LANES>().0, stride / LANES);
        let vector = &mut vector.as_chunks_mut::<LANES>().0[..height];
        let tiles = inner / LANES;
        for tile in 0..tiles {
            let tile = if is_forward { tile } else { tiles - 1 - tile };
            let panel: [&[Lanes]; LANES] =
                std::array::from_fn(|k| &columns[(tile * LANES + k) * height..][tile..height]);
            let (entry, below) = vector[tile..].split_first_mut().expect("it is a row");
            if is_forward {
                for k in 0..LANES {
                    entry[k] *= panel[k][0][k];
                    for row in k + 1..LANES {
                        entry[row] -= panel[k][0][row] * entry[k];
                    }
                }
                for (row, sum) in below.iter_mut().enumerate() {
                    for k in 0..LANES {
                        add_lanes(simd, sum, -entry[k], &panel[k][row + 1]);
                    }
                }
            } else {
                let mut sums = [[0.0; LANES]; LANES];
                for (row, known) in below.iter().enumerate() {
                    for k in 0..LANES {
                        add_product(simd, &mut sums[k], known, &panel[k][row + 1]);
                    }
                }
                for k in (0..LANES).rev() {
                    let near: f64 = (k + 1..LANES)
                        .rev()
                        .map(|row| panel[k][0][row] * entry[row])
                        .sum();
                    entry[k] -= panel[k][0][k] * (total(&sums[k]) + near);
                }
            }
        }
    }
}
