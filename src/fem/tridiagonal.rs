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

/// Calls `$function` with the count of fields as a constant where that pays, and else with zero.
macro_rules! with_fields {
    ($count:expr, $function:ident($($argument:expr),*)) => {
        match $count {
            3 => $function::<3>($($argument),*),
            4 => $function::<4>($($argument),*),
            _ => $function::<0>($($argument),*),
        }
    };
}
pub(super) use with_fields;

pub(super) struct Tridiagonal {
    fields: usize,
    /// Column e is element e's square block; after [`Self::factor`], its factors.
    pub blocks: DMatrix<f64>,
    /// The Hessian of the terms at the tip; after [`Self::factor`], the factors of the root's block.
    pub end: DMatrix<f64>,
    pub lengths: Vec<f64>,
    /// The unknowns of the first and of the last node that do not move.
    pub held: [Vec<usize>; 2],
    work: Vec<f64>,
}

impl Tridiagonal {
    pub(super) fn new(fields: usize, elements: usize, held: [Vec<usize>; 2]) -> Self {
        let m = 2 * fields;
        let (blocks, end) = (DMatrix::zeros(4 * m * m, elements), DMatrix::zeros(m, m));
        Self { fields, blocks, end, lengths: vec![0.0; elements], held, work: vec![0.0; 2 * m] }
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
    let (tail, work) = (&mut matrix.end.as_mut_slice()[..m * m], &mut matrix.work[..size]);
    let (mut negative, mut held) = (0, &matrix.held[1][..]);

    for (block, &h) in matrix.blocks.as_mut_slice().chunks_exact_mut(size * size).zip(&matrix.lengths).rev() {
        // `tail` is the stiffness of everything beyond this element, felt at its far node.
        for field in 0..m / 2 {
            let (value, slope) = (&tail[2 * field * m..][..m], &tail[(2 * field + 1) * m..][..m]);
            add_column(&mut block[2 * field * size..][..size], value, h);
            add_column(&mut block[(2 * field + 1) * size..][..size], slope, h);
            add_column(&mut block[(m + 2 * field) * size..][..size], value, h);
            (0..m).for_each(|row| work[row] = h * value[row] + slope[row]);
            add_column(&mut block[(m + 2 * field + 1) * size..][..size], &work[..m], h);
        }
        for &unknown in std::mem::take(&mut held) {
            hold_far_node(block, m, unknown, h);
        }
        negative += eliminate(block, size, m, work)?;
        for column in 0..m {
            for row in column..m {
                let entry = block[(m + column) * size + m + row];
                (tail[column * m + row], tail[row * m + column]) = (entry, entry);
            }
        }
    }
    for &unknown in &matrix.held[0] {
        isolate(tail, m, unknown);
    }
    Some(negative + eliminate(tail, m, m, work)?)
}

/// Adds forces at the far node to an element's column: as they are for d, and times Tᵀ for the near node.
#[inline(always)]
fn add_column(column: &mut [f64], forces: &[f64], h: f64) {
    let (deformation, near) = column.split_at_mut(forces.len());
    let pairs = deformation.as_chunks_mut::<2>().0.iter_mut().zip(near.as_chunks_mut::<2>().0);
    for ((deformation, near), &[force, moment]) in pairs.zip(forces.as_chunks::<2>().0) {
        *deformation = [deformation[0] + force, deformation[1] + moment];
        *near = [near[0] + force, near[1] + (h * force + moment)];
    }
}

/// Holding an unknown of the far node makes its deformation follow the near node: d = −T·near.
fn hold_far_node(block: &mut [f64], m: usize, unknown: usize, h: f64) {
    let size = 2 * m;
    let follows = [(m + unknown, 1.0), (m + unknown + 1, h)];
    for &(near, weight) in &follows[..2 - unknown % 2] {
        (0..size).for_each(|row| block[near * size + row] -= weight * block[unknown * size + row]);
        (0..size).for_each(|column| block[column * size + near] -= weight * block[column * size + unknown]);
    }
    isolate(block, size, unknown);
}

fn isolate(block: &mut [f64], size: usize, unknown: usize) {
    (0..size).for_each(|other| (block[unknown * size + other], block[other * size + unknown]) = (0.0, 0.0));
    block[unknown * size + unknown] = 1.0;
}

/// Eliminates the first `count` unknowns, working on the lower triangle. Their columns then hold L,
/// with zeros from the diagonal up, except that the diagonal holds 1/D.
#[inline(always)]
fn eliminate(block: &mut [f64], size: usize, count: usize, work: &mut [f64]) -> Option<usize> {
    let (mut negative, work) = (0, &mut work[..size]);
    for k in 0..count {
        let (column, rest) = block[k * size..size * size].split_at_mut(size);
        let inverse = 1.0 / column[k];
        if !inverse.is_finite() || inverse == 0.0 {
            return None;
        }
        negative += usize::from(inverse < 0.0);
        work.copy_from_slice(column);
        column.iter_mut().for_each(|entry| *entry *= inverse);
        for (offset, later) in rest.chunks_exact_mut(size).enumerate() {
            let j = k + 1 + offset;
            // Short columns are cheaper whole, and longer ones from a multiple of the vector width.
            let from = if size <= 16 { 0 } else { j & !3 };
            let weight = column[j];
            later[from..].iter_mut().zip(&work[from..]).for_each(|(entry, pivot_row)| *entry -= weight * pivot_row);
        }
        column[k] = inverse;
    }
    Some(negative)
}

#[inline(always)]
fn forward(block: &[f64], count: usize, vector: &mut [f64]) {
    let size = vector.len();
    for k in 0..count {
        let (column, force) = (&block[k * size..][..size], vector[k]);
        (k + 1..size).for_each(|row| vector[row] -= column[row] * force);
        vector[k] = force * column[k];
    }
}

#[inline(always)]
fn backward(block: &[f64], count: usize, vector: &mut [f64]) {
    let size = vector.len();
    for k in (0..count).rev() {
        let column = &block[k * size..][..size];
        // The newest unknown comes last, so that most of the sum need not wait for it.
        vector[k] = (k + 1..size).rev().fold(vector[k], |sum, row| sum - column[row] * vector[row]);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn solve<const FIELDS: usize>(matrix: &mut Tridiagonal, vector: &mut [f64]) {
    let m = 2 * if FIELDS == 0 { matrix.fields } else { FIELDS };
    let (work, last) = (&mut matrix.work[..2 * m], vector.len() - m);
    let elements = || matrix.blocks.as_slice().chunks_exact(4 * m * m).zip(&matrix.lengths).enumerate();
    let release =
        |vector: &mut [f64], end: usize| matrix.held[end].iter().for_each(|unknown| vector[end * last + unknown] = 0.0);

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
    forward(matrix.end.as_slice(), m, &mut vector[..m]);
    backward(matrix.end.as_slice(), m, &mut vector[..m]);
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
