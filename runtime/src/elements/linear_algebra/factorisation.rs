//! The LDLᵀ factorisation of a block-tridiagonal matrix, and its inertia.
//!
//! An element's degrees of freedom are its near node and its deformation d, so that
//!
//! ```text
//! far node = T·(near node) + d,
//! ```
//!
//! where T continues each field along its tangent. The bubbles and d are eliminated element by
//! element, from the tip back to the root. That has the same pivots as block elimination of the
//! nodes. But a rigid motion never meets an element's large stiffness, so no digits are lost as the
//! mesh gets finer.
//!
//! There is no pivoting, so nothing depends on the units. None is needed, because near a stable state
//! the matrix is quasi-definite. By Sylvester's law of inertia there are as many negative pivots as
//! negative eigenvalues.
//!
//! A constrained degree of freedom is expressed in the others just before its node is eliminated. A tie has nothing
//! to eliminate: the stiffness beyond it is only expressed in its independent degrees of freedom.
//!
//! A section of many panels has sparse blocks, and is factorised by [nested dissection](super::dissection) instead.

use multiversion::multiversion;
use nalgebra::DMatrix;

use super::block::Layout;
use super::dense::{Extent, Pivots, eliminate, eliminate_unrolled};
use super::matrix::{BlockTridiagonal, Station};
use super::node_in_block::{NodeInBlock, add_far, add_near};
use super::substitution::solve;
use super::unroll::UNROLLED_FIELDS;
use crate::elements::mesh::shape_functions::Degree;

/// A factorised matrix.
pub(crate) struct Factorisation {
    /// The memory of the matrix, whose blocks now hold the factors.
    factors: BlockTridiagonal,
    pivots: Pivots,
}

impl Factorisation {
    /// Factorises `matrix` in place.
    pub(crate) fn new(mut matrix: BlockTridiagonal) -> Self {
        matrix.substitute_ties();
        let pivots = if matrix.pattern.is_some() {
            matrix.factorise_sparse()
        } else if matrix.layout.is_unrolled() {
            factorise::<true>(&mut matrix)
        } else {
            factorise::<false>(&mut matrix)
        };
        Self {
            factors: matrix,
            pivots,
        }
    }

    /// The number of negative eigenvalues, or `None` if the matrix is singular or not finite.
    pub(crate) fn negative_pivots(&self) -> Option<usize> {
        (!self.pivots.singular).then_some(self.pivots.negative)
    }

    /// Replaces the forces in `vector` by the displacements that they cause. Each constraint, from
    /// the root to the tip, moves by the next of `gaps`, and then so does each degree of freedom of each tie.
    /// They stay where they are once the gaps run out.
    pub(crate) fn solve(&mut self, vector: &mut [f64], mut gaps: impl Iterator<Item = f64>) {
        for station in &mut self.factors.stations {
            station.gaps.fill_with(|| gaps.next().unwrap_or(0.0));
        }
        if self.factors.pattern.is_some() {
            self.factors.solve_sparse(vector);
        } else if self.factors.layout.is_unrolled() {
            solve::<true>(&mut self.factors, vector);
        } else {
            solve::<false>(&mut self.factors, vector);
        }
        let layout = self.factors.layout;
        for (element, _) in &self.factors.ties {
            for (entry, gap) in vector[element * layout.near()..][..layout.size]
                .iter_mut()
                .zip(&mut gaps)
            {
                *entry += gap;
            }
        }
    }

    /// The matrix of the stiffness between some `motions`. Each is in equilibrium but for the forces on its root.
    pub(crate) fn stiffness_between(&self, motions: &[Vec<f64>]) -> DMatrix<f64> {
        let (matrix, slot) = (&self.factors, self.factors.layout.slot);
        let at_root = DMatrix::from_fn(slot, motions.len(), |dof, motion| motions[motion][dof]);
        if matrix.pattern.is_none() {
            let condensed = DMatrix::from_column_slice(slot, slot, &matrix.workspace.condensed);
            return at_root.transpose() * condensed * at_root;
        }
        let on_root = |motion: &Vec<f64>| {
            let mut forces = vec![0.0; motion.len()];
            matrix.add_sparse_product([0], motion, &mut forces);
            forces.into_iter().take(slot)
        };
        at_root.transpose()
            * DMatrix::from_iterator(slot, motions.len(), motions.iter().flat_map(on_root))
    }

    /// Gives the memory back, for the next matrix to be assembled in.
    pub(crate) fn into_memory(self) -> BlockTridiagonal {
        self.factors
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn factorise<const UNROLLED: bool>(matrix: &mut BlockTridiagonal) -> Pivots {
    let layout = if UNROLLED {
        Layout::new(UNROLLED_FIELDS, Degree::Cubic)
    } else {
        matrix.layout
    };
    let Layout { slot, stride, .. } = layout;
    let (condensed, work) = (
        &mut matrix.workspace.condensed[..slot * slot],
        &mut matrix.workspace.vector[..slot],
    );
    let mut stations = matrix.stations.iter_mut().rev().peekable();
    let mut ties = matrix.ties.iter().rev().peekable();
    let mut pivots = Pivots::default();
    condensed.fill(0.0);

    for (element, (block, &h)) in matrix
        .blocks
        .as_flattened_mut()
        .chunks_exact_mut(layout.entries())
        .zip(&matrix.lengths)
        .enumerate()
        .rev()
    {
        let node_in_block = NodeInBlock::of_element(layout, h);
        let station = stations.next_if(|station| station.node == element + 1);
        if let Some(station) = &station {
            condensed
                .iter_mut()
                .zip(&station.stiffness)
                .for_each(|(sum, entry)| *sum += entry);
        }
        if let Some((_, tie)) = ties.next_if(|(tied, _)| *tied == element) {
            let beyond = DMatrix::from_column_slice(slot, slot, condensed);
            condensed.copy_from_slice(tie.nodes[1].tr_mul(&(beyond * &tie.nodes[1])).as_slice());
            continue;
        }
        add_condensed(block, condensed, layout, h, work);
        if let Some(station) = station {
            constrain(block, node_in_block, station);
        }
        if UNROLLED {
            eliminate_unrolled(block, &mut pivots);
        } else {
            eliminate(
                block,
                node_in_block.extent,
                &mut matrix.workspace.multipliers,
                &mut pivots,
            );
        }
        let near = layout.near();
        for column in 0..slot {
            let lower = &block[(near + column) * stride + near..][column..slot];
            condensed[column * slot..][column..slot].copy_from_slice(lower);
            for (row, &entry) in (column..).zip(lower) {
                condensed[row * slot + column] = entry;
            }
        }
    }

    let (node_in_block, station) = (
        NodeInBlock::of_root(layout),
        stations.next().expect("the root is a station"),
    );
    condensed
        .iter_mut()
        .zip(&station.stiffness)
        .for_each(|(sum, entry)| *sum += entry);
    for (column, stiffness) in matrix
        .workspace
        .root
        .chunks_exact_mut(node_in_block.extent.stride)
        .zip(condensed.chunks_exact(slot))
    {
        column[..slot].copy_from_slice(stiffness);
    }
    constrain(&mut matrix.workspace.root, node_in_block, station);
    eliminate(
        &mut matrix.workspace.root,
        node_in_block.extent,
        &mut matrix.workspace.multipliers,
        &mut pivots,
    );
    pivots
}

/// Adds to an element's block the `condensed` stiffness of all the elements beyond its far node.
#[inline(always)]
fn add_condensed(block: &mut [f64], condensed: &[f64], layout: Layout, h: f64, work: &mut [f64]) {
    let (m, stride, deformation, near) = (
        layout.slot,
        layout.stride,
        layout.deformation(),
        layout.near(),
    );
    for value in (0..m).step_by(2) {
        let (of_value, of_slope) = (
            &condensed[value * m..][..m],
            &condensed[(value + 1) * m..][..m],
        );
        add_far(
            &mut block[(deformation + value) * stride + deformation..][..2 * m],
            of_value,
            h,
        );
        add_far(
            &mut block[(deformation + value + 1) * stride + deformation..][..2 * m],
            of_slope,
            h,
        );
        add_near(
            &mut block[(near + value) * stride + near..][..m],
            of_value,
            h,
        );
        (0..m).for_each(|row| work[row] = h * of_value[row] + of_slope[row]);
        add_near(
            &mut block[(near + value + 1) * stride + near..][..m],
            &work[..m],
            h,
        );
    }
}

/// Expresses each constrained degree of freedom of a station in those that it depends on.
fn constrain(block: &mut [f64], node_in_block: NodeInBlock, station: &mut Station) {
    let Extent { size, stride, .. } = node_in_block.extent;
    if station.constraints.is_empty() {
        return;
    }
    // Only the lower triangle is assembled.
    for column in 0..size {
        (0..column).for_each(|row| block[column * stride + row] = block[row * stride + column]);
    }
    for (constraint, column) in station.constraints.iter().zip(&mut station.columns) {
        column.clear();
        column.extend_from_slice(
            &block[(node_in_block.first_dof + constraint.unknown) * stride..][..size],
        );
    }
    for constraint in &station.constraints {
        let constrained = node_in_block.first_dof + constraint.unknown;
        node_in_block.for_each_master(constraint, |master, weight| {
            (0..size).for_each(|row| {
                block[master * stride + row] += weight * block[constrained * stride + row]
            });
            (0..size).for_each(|column| {
                block[column * stride + master] += weight * block[column * stride + constrained]
            });
        });
        for other in 0..size {
            block[constrained * stride + other] = 0.0;
            block[other * stride + constrained] = 0.0;
        }
        block[constrained * stride + constrained] = 1.0;
    }
}
