//! The solution of a system of equations, from the dense blocks of its [factorisation](super::factorisation).

use multiversion::multiversion;

use super::block::Layout;
use super::dense::{backward, forward};
use super::matrix::{BlockTridiagonal, Station};
use super::node_in_block::{NodeInBlock, add_far};
use super::unroll::UNROLLED_FIELDS;
use crate::elements::mesh::shape_functions::Degree;

/// Adds to `forces` the effect of moving a station's constraints by their gaps, and passes the
/// force on each constrained degree of freedom to those that it depends on.
fn add_gap_forces(station: &Station, node_in_block: NodeInBlock, forces: &mut [f64]) {
    for (column, &gap) in station
        .columns
        .iter()
        .zip(&station.gaps)
        .filter(|(_, gap)| **gap != 0.0)
    {
        forces
            .iter_mut()
            .zip(column)
            .for_each(|(force, entry)| *force -= gap * entry);
    }
    for constraint in &station.constraints {
        let force = std::mem::take(&mut forces[node_in_block.first_dof + constraint.unknown]);
        node_in_block.for_each_master(constraint, |master, weight| {
            forces[master] += weight * force
        });
    }
}

/// Forward substitution from the tip to the root, and then back substitution to the tip.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn solve<const UNROLLED: bool>(matrix: &mut BlockTridiagonal, vector: &mut [f64]) {
    let layout = if UNROLLED {
        Layout::new(UNROLLED_FIELDS, Degree::Cubic)
    } else {
        matrix.layout
    };
    let (m, deformation, near) = (layout.slot, layout.deformation(), layout.near());
    let (work, size) = (&mut matrix.workspace.vector[..layout.stride], layout.size);
    let elements = || {
        matrix
            .blocks
            .as_flattened()
            .chunks_exact(layout.entries())
            .zip(&matrix.lengths)
            .enumerate()
    };

    let mut stations = matrix.stations.iter().rev().peekable();
    let mut ties = matrix.ties.iter().rev().peekable();
    for (element, (block, &h)) in elements().rev() {
        // `beyond` is the element's bubbles, and then its far node.
        let (near_node, beyond) = vector[element * near..][..layout.size].split_at_mut(m);
        let (node_in_block, station) = (
            NodeInBlock::of_element(layout, h),
            stations.next_if(|station| station.node == element + 1),
        );
        if let Some((_, tie)) = ties.next_if(|(tied, _)| *tied == element) {
            near_node.copy_from_slice(&tie.gather([near_node, &beyond[deformation..]]));
            continue;
        }
        if let Some(station) = station {
            station
                .constraints
                .iter()
                .for_each(|constraint| constraint.pass_on(&mut beyond[deformation..]));
        }
        work[..deformation].copy_from_slice(&beyond[..deformation]);
        work[deformation..near].fill(0.0);
        work[near..size].copy_from_slice(near_node);
        work[size..].fill(0.0);
        add_far(&mut work[deformation..size], &beyond[deformation..], h);
        if let Some(station) = station {
            add_gap_forces(station, node_in_block, work);
        }
        forward(block, node_in_block.extent, work);
        beyond.copy_from_slice(&work[..near]);
        near_node.copy_from_slice(&work[near..size]);
    }

    let (root, node_in_block) = (&mut vector[..m], NodeInBlock::of_root(layout));
    add_gap_forces(&matrix.stations[0], node_in_block, root);
    work[..m].copy_from_slice(root);
    work[m..].fill(0.0);
    forward(&matrix.workspace.root, node_in_block.extent, work);
    backward(&matrix.workspace.root, node_in_block.extent, work);
    root.copy_from_slice(&work[..m]);
    matrix.stations[0].apply_constraints(root);

    let mut stations = matrix.stations[1..].iter().peekable();
    let mut ties = matrix.ties.iter().peekable();
    for (element, (block, &h)) in elements() {
        let (near_node, beyond) = vector[element * near..][..layout.size].split_at_mut(m);
        if let Some((_, tie)) = ties.next_if(|(tied, _)| *tied == element) {
            let ((bubbles, far), independent) =
                (beyond.split_at_mut(deformation), near_node.to_vec());
            bubbles.fill(0.0);
            tie.spread(&independent, [near_node, far]);
            stations.next_if(|station| station.node == element + 1);
            continue;
        }
        work[..near].copy_from_slice(beyond);
        work[near..size].copy_from_slice(near_node);
        work[size..].fill(0.0);
        backward(block, NodeInBlock::of_element(layout, h).extent, work);
        let (bubbles, far) = beyond.split_at_mut(deformation);
        bubbles.copy_from_slice(&work[..deformation]);
        for value in (0..m).step_by(2) {
            far[value] = near_node[value] + (h * near_node[value + 1] + work[deformation + value]);
            far[value + 1] = near_node[value + 1] + work[deformation + value + 1];
        }
        if let Some(station) = stations.next_if(|station| station.node == element + 1) {
            station.apply_constraints(far);
        }
    }
}
