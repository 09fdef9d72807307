//! The symmetric block-tridiagonal Hessian, its LDLᵀ factors and its inertia.
//!
//! The matrix is kept as one block per element, in the coordinates of [`super::element`]: node
//! e + 1 is T·(node e) + d, where T continues each field along its tangent. Eliminating d from the
//! tip back to the root is block elimination of the nodes, with the same pivots. But rigid motions
//! never meet an element's large stiffness, so accuracy does not fall as the mesh gets finer.
//!
//! There is no pivoting, and so no dependence on units: near a stable state the matrix is
//! quasi-definite. By Sylvester's law the negative pivots count its negative eigenvalues.

use multiversion::multiversion;
use nalgebra::DMatrix;

use super::element::{Four, add_scaled};
use super::unroll::{for_each_below, with_fields};

pub(super) struct Tridiagonal {
    fields: usize,
    /// Column e holds the lower triangle of element e's square block; after [`Self::factor`], its factors.
    pub blocks: DMatrix<f64>,
    /// The Hessian of the terms at the tip, which [`Self::factor`] uses up.
    pub end: DMatrix<f64>,
    /// The factors of what is left at the root.
    root: DMatrix<f64>,
    pub lengths: Vec<f64>,
    /// The unknowns of the first and of the last node that do not move.
    pub held: [Vec<usize>; 2],
    work: Vec<f64>,
}

impl Tridiagonal {
    pub(super) fn new(fields: usize, elements: usize, held: [Vec<usize>; 2]) -> Self {
        let m = 2 * fields;
        let (blocks, end) = (DMatrix::zeros(4 * m * m, elements), DMatrix::zeros(m, m));
        Self {
            fields,
            blocks,
            end,
            root: DMatrix::zeros(2 * m, 2 * m),
            lengths: vec![0.0; elements],
            held,
            work: vec![0.0; 2 * m],
        }
    }

    /// Factors in place, and counts the negative eigenvalues. `None` if singular or not finite.
    pub(super) fn factor(&mut self) -> Option<usize> {
        with_fields!(self.fields, factor(self))
    }

    /// Replaces nodal forces by the displacements they cause.
    pub(super) fn solve(&mut self, vector: &mut [f64]) {
        with_fields!(self.fields, solve(self, vector));
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn factor<const FIELDS: usize>(matrix: &mut Tridiagonal) -> Option<usize> {
    let m = 2 * if FIELDS == 0 { matrix.fields } else { FIELDS };
    let size = 2 * m;
    let (tail, work) = (
        &mut matrix.end.as_mut_slice()[..m * m],
        &mut matrix.work[..size],
    );
    let (mut pivots, mut held) = (Pivots::default(), &matrix.held[1][..]);

    for (block, &h) in matrix
        .blocks
        .as_mut_slice()
        .chunks_exact_mut(size * size)
        .zip(&matrix.lengths)
        .rev()
    {
        add_tail(block, tail, m, h, work);
        for &unknown in std::mem::take(&mut held) {
            hold_far_node(block, m, unknown, h);
        }
        for_each_below::<FIELDS>(
            size,
            #[inline(always)]
            |column| eliminate(block, m, column, work, &mut pivots),
        );
        for column in 0..m {
            for row in 0..m {
                tail[column * m + row] = block[(m + column.min(row)) * size + m + column.max(row)];
            }
        }
    }
    // The root is factored as an element with no near node.
    let root = matrix.root.as_mut_slice();
    root.fill(0.0);
    root.chunks_exact_mut(size)
        .zip(tail.chunks_exact(m))
        .for_each(|(column, stiffness)| column[..m].copy_from_slice(stiffness));
    for &unknown in &matrix.held[0] {
        isolate(root, size, unknown);
    }
    (0..m).for_each(|column| eliminate(root, m, column, work, &mut pivots));
    (!pivots.singular).then_some(pivots.negative)
}

#[derive(Default)]
struct Pivots {
    negative: usize,
    singular: bool,
}

/// Adds `tail`, the stiffness of everything beyond an element as felt at its far node.
#[inline(always)]
fn add_tail(block: &mut [f64], tail: &[f64], m: usize, h: f64, work: &mut [f64]) {
    let size = 2 * m;
    for field in 0..m / 2 {
        let (value, slope) = (
            &tail[2 * field * m..][..m],
            &tail[(2 * field + 1) * m..][..m],
        );
        add_column(&mut block[2 * field * size..][..size], value, h);
        add_column(&mut block[(2 * field + 1) * size..][..size], slope, h);
        add_near(&mut block[(m + 2 * field) * size + m..][..m], value, h);
        (0..m).for_each(|row| work[row] = h * value[row] + slope[row]);
        add_near(
            &mut block[(m + 2 * field + 1) * size + m..][..m],
            &work[..m],
            h,
        );
    }
}

/// Adds forces at the far node to an element's column: as they are for d, and times Tᵀ for the near node.
#[inline(always)]
fn add_column(column: &mut [f64], forces: &[f64], h: f64) {
    let (deformation, near) = column.split_at_mut(forces.len());
    for row in 0..forces.len() {
        deformation[row] += forces[row];
    }
    add_near(near, forces, h);
}

#[inline(always)]
fn add_near(near: &mut [f64], forces: &[f64], h: f64) {
    for (near, &[force, moment]) in near
        .as_chunks_mut::<2>()
        .0
        .iter_mut()
        .zip(forces.as_chunks::<2>().0)
    {
        *near = [near[0] + force, near[1] + (h * force + moment)];
    }
}

/// Holding an unknown of the far node makes its deformation follow the near node: d = −T·near.
fn hold_far_node(block: &mut [f64], m: usize, unknown: usize, h: f64) {
    let size = 2 * m;
    // Only the lower triangle is assembled.
    (0..size).for_each(|column| {
        (0..column).for_each(|row| block[column * size + row] = block[row * size + column])
    });
    let follows = [(m + unknown, 1.0), (m + unknown + 1, h)];
    for &(near, weight) in &follows[..2 - unknown % 2] {
        (0..size).for_each(|row| block[near * size + row] -= weight * block[unknown * size + row]);
        (0..size).for_each(|column| {
            block[column * size + near] -= weight * block[column * size + unknown]
        });
    }
    isolate(block, size, unknown);
}

fn isolate(block: &mut [f64], size: usize, unknown: usize) {
    (0..size).for_each(|other| {
        (block[unknown * size + other], block[other * size + unknown]) = (0.0, 0.0)
    });
    block[unknown * size + unknown] = 1.0;
}

/// Takes the earlier of the first `m` unknowns out of one column of the lower triangle. The first
/// `m` columns end up as L·D, with 1/D on the diagonal, and the others as the Schur complement.
#[inline(always)]
fn eliminate(block: &mut [f64], m: usize, column: usize, work: &mut [f64], pivots: &mut Pivots) {
    let size = 2 * m;
    let (done, rest) = block.split_at_mut(column * size);
    let (inverses, weights) = work.split_at_mut(m);
    let weights = &mut weights[..column.min(m)];
    for k in 0..weights.len() {
        weights[k] = done[k * size + column] * inverses[k];
    }
    let (own, done) = (rest[..size].as_chunks_mut::<4>().0, done.as_chunks::<4>().0);
    // Three independent sums at a time keep the processor busy.
    let mut first = column / 4;
    while first + 3 <= own.len() {
        subtract::<3>(own, first, done, weights);
        first += 3;
    }
    match own.len() - first {
        2 => subtract::<2>(own, first, done, weights),
        1 => subtract::<1>(own, first, done, weights),
        _ => {}
    }
    if column < m {
        let inverse = 1.0 / rest[column];
        (rest[column], inverses[column]) = (inverse, inverse);
        pivots.negative += usize::from(inverse < 0.0);
        pivots.singular |= !(inverse.abs() > 0.0 && inverse.abs() < f64::INFINITY);
    }
}

/// Subtracts the weighted earlier columns from `COUNT` groups of four rows.
#[inline(always)]
fn subtract<const COUNT: usize>(
    column: &mut [Four],
    first: usize,
    earlier: &[Four],
    weights: &[f64],
) {
    let height = column.len();
    let rows = &mut column[first..first + COUNT];
    let mut sums = [[0.0; 4]; COUNT];
    sums.copy_from_slice(rows);
    for (k, weight) in weights.iter().enumerate() {
        let terms = &earlier[k * height + first..][..COUNT];
        for group in 0..COUNT {
            add_scaled(&mut sums[group], -weight, &terms[group]);
        }
    }
    rows.copy_from_slice(&sums);
}

#[inline(always)]
fn forward(block: &[f64], m: usize, vector: &mut [f64]) {
    let size = 2 * m;
    for k in 0..m {
        let column = &block[k * size..][..size];
        let weight = vector[k] * column[k];
        for row in k + 1..size {
            vector[row] -= column[row] * weight;
        }
        vector[k] = weight;
    }
}

#[inline(always)]
fn backward(block: &[f64], m: usize, vector: &mut [f64]) {
    let size = 2 * m;
    for k in (0..m).rev() {
        let (column, mut sum) = (&block[k * size..][..size], 0.0);
        // The newest unknown comes last, so that most of the sum need not wait for it.
        for row in (k + 1..size).rev() {
            sum += column[row] * vector[row];
        }
        vector[k] -= column[k] * sum;
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn solve<const FIELDS: usize>(matrix: &mut Tridiagonal, vector: &mut [f64]) {
    let m = 2 * if FIELDS == 0 { matrix.fields } else { FIELDS };
    let (work, last) = (&mut matrix.work[..2 * m], vector.len() - m);
    let elements = || {
        matrix
            .blocks
            .as_slice()
            .chunks_exact(4 * m * m)
            .zip(&matrix.lengths)
            .enumerate()
    };
    let release = |vector: &mut [f64], end: usize| {
        matrix.held[end]
            .iter()
            .for_each(|unknown| vector[end * last + unknown] = 0.0)
    };

    release(vector, 1);
    for (element, (block, &h)) in elements().rev() {
        let (near, far) = vector[element * m..][..2 * m].split_at_mut(m);
        work[..m].fill(0.0);
        work[m..].copy_from_slice(near);
        add_column(work, far, h);
        forward(block, m, work);
        far.copy_from_slice(&work[..m]);
        near.copy_from_slice(&work[m..]);
    }
    release(vector, 0);
    work[..m].copy_from_slice(&vector[..m]);
    work[m..].fill(0.0);
    forward(matrix.root.as_slice(), m, work);
    backward(matrix.root.as_slice(), m, work);
    vector[..m].copy_from_slice(&work[..m]);
    for (element, (block, &h)) in elements() {
        let (near, far) = vector[element * m..][..2 * m].split_at_mut(m);
        work[..m].copy_from_slice(far);
        work[m..].copy_from_slice(near);
        backward(block, m, work);
        for value in (0..m).step_by(2) {
            far[value] = near[value] + (h * near[value + 1] + work[value]);
            far[value + 1] = near[value + 1] + work[value + 1];
        }
    }
    release(vector, 1);
}
