//! The symmetric block-tridiagonal Hessian, its LDLᵀ factors and its inertia.
//!
//! The matrix is kept as one block per element, in the coordinates of [`super::basis`]: node
//! e + 1 is T·(node e) + d, where T continues each field along its tangent. Eliminating the bubbles
//! and d from the tip back to the root is block elimination of the nodes, with the same pivots. But
//! rigid motions never meet an element's large stiffness, so accuracy does not fall as the mesh
//! gets finer.
//!
//! There is no pivoting, and so no dependence on units: near a stable state the matrix is
//! quasi-definite. By Sylvester's law the negative pivots count its negative eigenvalues.
//!
//! A constrained unknown is replaced by what it depends on, just before its node is eliminated.

use multiversion::multiversion;

use super::basis::Degree;
use super::block::Layout;
use super::constraints::Constraint;
use super::dense::{Extent, Pivots, backward, eliminate, eliminate_unrolled, forward};
use super::unroll::UNROLLED_FIELDS;
use crate::model::lanes::{Batches, LANES};

/// What acts on one node besides the elements.
pub(super) struct Station {
    pub node: usize,
    pub constraints: Vec<Constraint>,
    /// The Hessian of the terms at the node, by columns; empty if they have none.
    pub stiffness: Vec<f64>,
    /// How far each constrained unknown is to move in the next solve, beyond following the others.
    pub gaps: Vec<f64>,
    /// Each constrained unknown's column of the Hessian, as it was before it was replaced.
    columns: Vec<Vec<f64>>,
}

impl Station {
    pub(super) fn new(node: usize, constraints: Vec<Constraint>) -> Self {
        Self {
            node,
            stiffness: Vec::new(),
            gaps: vec![0.0; constraints.len()],
            columns: vec![Vec::new(); constraints.len()],
            constraints,
        }
    }
}

pub(super) struct Tridiagonal {
    pub layout: Layout,
    /// Each element's block; after [`Self::factor`], its factors.
    pub blocks: Batches,
    pub lengths: Vec<f64>,
    /// From the root, which is always the first, to the tip.
    pub stations: Vec<Station>,
    /// The stiffness of everything beyond a node, as felt there.
    tail: Vec<f64>,
    /// The factors of what is left at the root.
    root: Vec<f64>,
    work: Vec<f64>,
    weights: Vec<[f64; 4]>,
}

/// Where a node's own unknowns are in a block, and how they follow those of the node before.
#[derive(Clone, Copy)]
struct Frame {
    extent: Extent,
    own: usize,
    /// Where the node before starts, and how far away it is. The root has none.
    near: Option<(usize, f64)>,
}

impl Frame {
    #[inline(always)]
    fn of_element(layout: Layout, h: f64) -> Self {
        Self {
            extent: Extent {
                size: layout.size,
                inner: layout.near(),
                stride: layout.stride,
            },
            own: layout.deformation(),
            near: Some((layout.near(), h)),
        }
    }

    fn of_root(layout: Layout) -> Self {
        Self {
            extent: Extent {
                size: layout.slot,
                inner: layout.slot,
                stride: layout.slot.next_multiple_of(LANES),
            },
            own: 0,
            near: None,
        }
    }

    /// Visits each unknown of the block that a constrained one follows, with its weight.
    fn for_each_leader(self, constraint: &Constraint, mut visit: impl FnMut(usize, f64)) {
        for &(other, weight) in &constraint.others {
            visit(self.own + other, -weight);
        }
        let Some((near, h)) = self.near else { return };
        for &(unknown, weight) in [(constraint.unknown, 1.0)].iter().chain(&constraint.others) {
            visit(near + unknown, -weight);
            if unknown % 2 == 0 {
                visit(near + unknown + 1, -weight * h);
            }
        }
    }
}

impl Tridiagonal {
    pub(super) fn new(layout: Layout, elements: usize) -> Self {
        Self {
            layout,
            blocks: Batches::new(layout.entries() / LANES * elements),
            lengths: Vec::new(),
            stations: Vec::new(),
            tail: vec![0.0; layout.slot * layout.slot],
            root: vec![0.0; Frame::of_root(layout).extent.stride.pow(2)],
            work: vec![0.0; layout.stride],
            weights: vec![[0.0; 4]; layout.size],
        }
    }

    fn is_unrolled(&self) -> bool {
        self.layout.slot == 2 * UNROLLED_FIELDS && self.layout.is_cubic()
    }

    /// Factors in place, and counts the negative eigenvalues. `None` if singular or not finite.
    pub(super) fn factor(&mut self) -> Option<usize> {
        let pivots = if self.is_unrolled() {
            factor::<true>(self)
        } else {
            factor::<false>(self)
        };
        (!pivots.singular).then_some(pivots.negative)
    }

    /// Replaces the rows and columns of a slot's unknowns that are not `kept` by those of the identity.
    pub(super) fn keep_only(&mut self, kept: &[bool]) {
        let Layout { slot, size, stride } = self.layout;
        let kept = kept.repeat(size / slot);
        let isolate = |matrix: &mut [f64], size: usize, stride: usize| {
            for (column, entries) in matrix.chunks_exact_mut(stride).take(size).enumerate() {
                for (entry, &row_is_kept) in entries[..size].iter_mut().zip(&kept) {
                    *entry = if row_is_kept && kept[column] {
                        *entry
                    } else {
                        0.0
                    };
                }
                if !kept[column] {
                    entries[column] = 1.0;
                }
            }
        };
        self.blocks
            .as_flattened_mut()
            .chunks_exact_mut(stride * stride)
            .for_each(|block| isolate(block, size, stride));
        self.stations
            .iter_mut()
            .for_each(|station| isolate(&mut station.stiffness, slot, slot));
    }

    /// Replaces forces by the displacements they cause, and closes the stations' gaps.
    pub(super) fn solve(&mut self, vector: &mut [f64]) {
        if self.is_unrolled() {
            solve::<true>(self, vector)
        } else {
            solve::<false>(self, vector)
        }
        self.stations
            .iter_mut()
            .for_each(|station| station.gaps.fill(0.0));
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn factor<const UNROLLED: bool>(matrix: &mut Tridiagonal) -> Pivots {
    let layout = if UNROLLED {
        Layout::new(UNROLLED_FIELDS, Degree::Cubic)
    } else {
        matrix.layout
    };
    let Layout { slot, stride, .. } = layout;
    let (tail, work) = (&mut matrix.tail[..slot * slot], &mut matrix.work[..slot]);
    let mut stations = matrix.stations.iter_mut().rev().peekable();
    let mut pivots = Pivots::default();
    tail.fill(0.0);

    for (element, (block, &h)) in matrix
        .blocks
        .as_flattened_mut()
        .chunks_exact_mut(layout.entries())
        .zip(&matrix.lengths)
        .enumerate()
        .rev()
    {
        let frame = Frame::of_element(layout, h);
        let station = stations.next_if(|station| station.node == element + 1);
        if let Some(station) = &station {
            tail.iter_mut()
                .zip(&station.stiffness)
                .for_each(|(sum, entry)| *sum += entry);
        }
        add_tail(block, tail, layout, h, work);
        if let Some(station) = station {
            constrain(block, frame, station);
        }
        if UNROLLED {
            eliminate_unrolled(block, &mut pivots);
        } else {
            eliminate(block, frame.extent, &mut matrix.weights, &mut pivots);
        }
        let near = layout.near();
        for column in 0..slot {
            let lower = &block[(near + column) * stride + near..][column..slot];
            tail[column * slot..][column..slot].copy_from_slice(lower);
            for (row, &entry) in (column..).zip(lower) {
                tail[row * slot + column] = entry;
            }
        }
    }

    let (frame, station) = (
        Frame::of_root(layout),
        stations.next().expect("the root is a station"),
    );
    tail.iter_mut()
        .zip(&station.stiffness)
        .for_each(|(sum, entry)| *sum += entry);
    for (column, stiffness) in matrix
        .root
        .chunks_exact_mut(frame.extent.stride)
        .zip(tail.chunks_exact(slot))
    {
        column[..slot].copy_from_slice(stiffness);
    }
    constrain(&mut matrix.root, frame, station);
    eliminate(
        &mut matrix.root,
        frame.extent,
        &mut matrix.weights,
        &mut pivots,
    );
    pivots
}

/// Adds `tail`, the stiffness of everything beyond an element as felt at its far node.
#[inline(always)]
fn add_tail(block: &mut [f64], tail: &[f64], layout: Layout, h: f64, work: &mut [f64]) {
    let (m, stride, own, near) = (
        layout.slot,
        layout.stride,
        layout.deformation(),
        layout.near(),
    );
    for value in (0..m).step_by(2) {
        let (of_value, of_slope) = (&tail[value * m..][..m], &tail[(value + 1) * m..][..m]);
        add_far(
            &mut block[(own + value) * stride + own..][..2 * m],
            of_value,
            h,
        );
        add_far(
            &mut block[(own + value + 1) * stride + own..][..2 * m],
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

/// Adds forces at the far node: as they are to the deformation, and times Tᵀ to the near node.
#[inline(always)]
fn add_far(column: &mut [f64], forces: &[f64], h: f64) {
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

/// Replaces each constrained unknown of a station by those that it follows.
fn constrain(block: &mut [f64], frame: Frame, station: &mut Station) {
    let Extent { size, stride, .. } = frame.extent;
    if station.constraints.is_empty() {
        return;
    }
    // Only the lower triangle is assembled.
    for column in 0..size {
        (0..column).for_each(|row| block[column * stride + row] = block[row * stride + column]);
    }
    for (constraint, column) in station.constraints.iter().zip(&mut station.columns) {
        column.clear();
        column.extend_from_slice(&block[(frame.own + constraint.unknown) * stride..][..size]);
    }
    for constraint in &station.constraints {
        let own = frame.own + constraint.unknown;
        frame.for_each_leader(constraint, |leader, weight| {
            (0..size)
                .for_each(|row| block[leader * stride + row] += weight * block[own * stride + row]);
            (0..size).for_each(|column| {
                block[column * stride + leader] += weight * block[column * stride + own]
            });
        });
        for other in 0..size {
            block[own * stride + other] = 0.0;
            block[other * stride + own] = 0.0;
        }
        block[own * stride + own] = 1.0;
    }
}

/// Adds to `forces`, in a block's unknowns, what it takes to close a station's gaps.
fn add_gap_forces(station: &Station, frame: Frame, forces: &mut [f64]) {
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
        let force = std::mem::take(&mut forces[frame.own + constraint.unknown]);
        frame.for_each_leader(constraint, |leader, weight| {
            forces[leader] += weight * force
        });
    }
}

fn follow_constraints(station: &Station, node: &mut [f64]) {
    for (constraint, &gap) in station.constraints.iter().zip(&station.gaps) {
        node[constraint.unknown] = constraint.solved(node, gap);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn solve<const UNROLLED: bool>(matrix: &mut Tridiagonal, vector: &mut [f64]) {
    let layout = if UNROLLED {
        Layout::new(UNROLLED_FIELDS, Degree::Cubic)
    } else {
        matrix.layout
    };
    let (m, own, near) = (layout.slot, layout.deformation(), layout.near());
    let (work, size) = (&mut matrix.work[..layout.stride], layout.size);
    let elements = || {
        matrix
            .blocks
            .as_flattened()
            .chunks_exact(layout.entries())
            .zip(&matrix.lengths)
            .enumerate()
    };

    let mut stations = matrix.stations.iter().rev().peekable();
    for (element, (block, &h)) in elements().rev() {
        // `beyond` is the element's bubbles, and then its far node.
        let (near_node, beyond) = vector[element * near..][..layout.size].split_at_mut(m);
        let (frame, station) = (
            Frame::of_element(layout, h),
            stations.next_if(|station| station.node == element + 1),
        );
        if let Some(station) = station {
            station
                .constraints
                .iter()
                .for_each(|constraint| constraint.pass_on(&mut beyond[own..]));
        }
        work[..own].copy_from_slice(&beyond[..own]);
        work[own..near].fill(0.0);
        work[near..size].copy_from_slice(near_node);
        work[size..].fill(0.0);
        add_far(&mut work[own..size], &beyond[own..], h);
        if let Some(station) = station {
            add_gap_forces(station, frame, work);
        }
        forward(block, frame.extent, work);
        beyond.copy_from_slice(&work[..near]);
        near_node.copy_from_slice(&work[near..size]);
    }

    let (root, frame) = (&mut vector[..m], Frame::of_root(layout));
    add_gap_forces(&matrix.stations[0], frame, root);
    work[..m].copy_from_slice(root);
    work[m..].fill(0.0);
    forward(&matrix.root, frame.extent, work);
    backward(&matrix.root, frame.extent, work);
    root.copy_from_slice(&work[..m]);
    follow_constraints(&matrix.stations[0], root);

    let mut stations = matrix.stations[1..].iter().peekable();
    for (element, (block, &h)) in elements() {
        let (near_node, beyond) = vector[element * near..][..layout.size].split_at_mut(m);
        work[..near].copy_from_slice(beyond);
        work[near..size].copy_from_slice(near_node);
        work[size..].fill(0.0);
        backward(block, Frame::of_element(layout, h).extent, work);
        let (bubbles, far) = beyond.split_at_mut(own);
        bubbles.copy_from_slice(&work[..own]);
        for value in (0..m).step_by(2) {
            far[value] = near_node[value] + (h * near_node[value + 1] + work[own + value]);
            far[value + 1] = near_node[value + 1] + work[own + value + 1];
        }
        if let Some(station) = stations.next_if(|station| station.node == element + 1) {
            follow_constraints(station, far);
        }
    }
}
