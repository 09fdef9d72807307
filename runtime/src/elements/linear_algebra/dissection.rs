//! The LDLᵀ factorisation of a matrix with a [`Pattern`], by the multifrontal method (Duff and Reid, 1983).
//!
//! It eliminates one dense [front](super::fronts) after another. As for dense blocks, there is no pivoting, and the
//! negative pivots count the negative eigenvalues. But its unknowns are the nodes' own values and slopes.

use std::collections::BTreeSet;

use super::dense::{Extent, Pivots, backward, eliminate, forward};
use super::fronts::{Front, Source, fronts};
use super::matrix::{BlockTridiagonal, Station};
use super::pattern::{Coupling, FUNCTIONS, Pattern};
use crate::math::lanes::{AlignedLanes, LANES};
use crate::math::vectors::{accumulate, dot};

impl Front {
    fn extent(&self) -> Extent {
        Extent {
            size: self.dofs.len(),
            inner: self.inner,
            stride: self.dofs.len().next_multiple_of(LANES),
        }
    }

    /// Runs a forward or a back `substitution` on its part of a `vector`.
    fn substitute(
        &self,
        substitution: fn(&[f64], Extent, &mut [f64]),
        vector: &mut [f64],
        work: &mut Vec<f64>,
    ) {
        work.clear();
        work.extend(self.dofs.iter().map(|&dof| vector[dof]));
        work.resize(self.extent().stride, 0.0);
        substitution(self.factors.as_flattened(), self.extent(), work);
        self.dofs
            .iter()
            .zip(work)
            .for_each(|(&dof, value)| vector[dof] = *value);
    }
}

/// The degrees of freedom of its node that a `station` couples: by a constraint between them, or by its stiffness.
fn coupled_by(station: &Station, slot: usize) -> BTreeSet<usize> {
    let columns = station.stiffness.chunks_exact(slot).enumerate();
    let stiffened = columns.filter(|(_, column)| column.iter().any(|&entry| entry != 0.0));
    let mut dofs: BTreeSet<usize> = stiffened.map(|(dof, _)| dof).collect();
    for constraint in &station.constraints {
        dofs.extend(constraint.others.iter().map(|&(other, _)| other));
        if constraint.others.is_empty() {
            dofs.remove(&constraint.unknown);
        } else {
            dofs.insert(constraint.unknown);
        }
    }
    dofs
}

/// The forces on an element's deformation, near node and bubbles, as those on its near node, bubbles and far node.
fn on_nodes(
    [stretch, turn, force, moment, first, second]: [f64; FUNCTIONS],
    h: f64,
) -> [f64; FUNCTIONS] {
    [
        force - stretch,
        moment - h * stretch - turn,
        first,
        second,
        stretch,
        turn,
    ]
}

impl BlockTridiagonal {
    fn sparse_pattern(&self) -> &Pattern {
        self.pattern.as_ref().expect("it is sparse")
    }

    /// The index of the first degree of freedom of a station's node.
    fn first_of(&self, station: &Station) -> usize {
        station.node * self.layout.near()
    }

    /// Visits the row, the column and the value of each entry of one cell. An entry off the diagonal stands for its transpose.
    fn for_each_entry(
        &self,
        element: usize,
        group: usize,
        mut visit: impl FnMut(usize, usize, f64),
    ) {
        let (pattern, layout, h) = (self.sparse_pattern(), self.layout, self.lengths[element]);
        let entries = &self.blocks.as_flattened()[element * pattern.entries()..];
        let couplings: &[Coupling] = entries.as_chunks().0.as_chunks().0;
        let offsets = [0, layout.slot, layout.near()].map(|slot| element * layout.near() + slot);
        let functions: &[usize] = if layout.is_cubic() {
            &[0, 1, 4, 5]
        } else {
            &[0, 1, 2, 3, 4, 5]
        };
        for place in pattern.groups[group].1.clone() {
            let [row, column] = pattern.pairs[place];
            let rows = couplings[place].map(|entries| on_nodes(entries, h));
            for &b in functions {
                let of_column = on_nodes(rows.map(|entries| entries[b]), h);
                for &a in functions.iter().filter(|&&a| row != column || a >= b) {
                    visit(
                        offsets[a / 2] + 2 * row + a % 2,
                        offsets[b / 2] + 2 * column + b % 2,
                        of_column[a],
                    );
                }
            }
        }
    }

    /// Adds to a `product` what the stations and some `elements` make of `u`.
    pub(super) fn add_sparse_product(
        &self,
        elements: impl IntoIterator<Item = usize>,
        u: &[f64],
        product: &mut [f64],
    ) {
        for element in elements {
            for group in 0..self.sparse_pattern().groups.len() {
                self.for_each_entry(element, group, |row, column, entry| {
                    product[row] += entry * u[column];
                    product[column] += if row == column { 0.0 } else { entry * u[row] };
                });
            }
        }
        for station in &self.stations {
            let first = self.first_of(station);
            for (dof, column) in station.stiffness.chunks_exact(self.layout.slot).enumerate() {
                product[first + dof] += dot(column, &u[first..]);
            }
        }
    }

    fn plan(&self) -> Vec<Front> {
        let (mut held, mut of_stations) = (Vec::new(), Vec::new());
        for station in &self.stations {
            let alone = station
                .constraints
                .iter()
                .filter(|constraint| constraint.others.is_empty());
            held.extend(alone.map(|constraint| self.first_of(station) + constraint.unknown));
            let coupled = coupled_by(station, self.layout.slot).into_iter();
            of_stations.push(coupled.map(|dof| self.first_of(station) + dof).collect());
        }
        fronts(
            self.layout,
            self.sparse_pattern(),
            self.lengths.len(),
            &held,
            &of_stations,
        )
    }

    /// Factorises it into its workspace. The blocks stay as they are.
    pub(super) fn factorise_sparse(&mut self) -> Pivots {
        let (mut fronts, mut pivots) = (self.plan(), Pivots::default());
        // The plan seldom changes, so the memory of the last factors mostly fits.
        for (front, old) in fronts.iter_mut().zip(self.workspace.fronts.drain(..)) {
            front.factors = old.factors;
        }
        // The place of each degree of freedom in the present front, if it is in it.
        let mut places = vec![None; self.lengths.len() * self.layout.near() + self.layout.slot];
        // The index and the matrix of each front that has not been joined yet.
        let mut waiting: Vec<(usize, AlignedLanes)> = Vec::new();
        // The matrices of those that have been joined. Fresh memory would cost as much as filling it does.
        let mut spare: Vec<AlignedLanes> = Vec::new();
        for index in 0..fronts.len() {
            let (
                front,
                extent @ Extent {
                    size,
                    inner,
                    stride,
                },
            ) = (&fronts[index], fronts[index].extent());
            front
                .dofs
                .iter()
                .enumerate()
                .for_each(|(place, &dof)| places[dof] = Some(place));
            // A small front would tie up a large matrix for as long as it waits.
            let count = stride * stride / LANES;
            let mut lanes = spare
                .pop()
                .filter(|lanes| lanes.len() <= 2 * count)
                .unwrap_or_default();
            lanes.reset(count);
            let matrix = lanes.as_flattened_mut();
            for (child, of_child) in waiting.drain(waiting.len() - front.children..) {
                add_child(
                    matrix,
                    stride,
                    (&fronts[child], of_child.as_flattened()),
                    &places,
                );
                spare.push(of_child);
            }
            match front.source {
                Source::Cell { element, group } => {
                    self.for_each_entry(element, group, |row, column, entry| {
                        if let Some((row, column)) = places[row].zip(places[column]) {
                            matrix[row.min(column) * stride + row.max(column)] += entry;
                        }
                    })
                }
                Source::Station(station) => {
                    let station = &self.stations[station];
                    add_station(
                        matrix,
                        extent,
                        station,
                        &places[self.first_of(station)..][..self.layout.slot],
                    );
                }
                Source::Nothing => {}
            }
            front.dofs.iter().for_each(|&dof| places[dof] = None);
            eliminate(matrix, extent, &mut vec![[0.0; 4]; size], &mut pivots);
            let (factors, columns) = (&mut fronts[index].factors, &lanes[..inner * stride / LANES]);
            if factors.len() != columns.len() {
                factors.reset(columns.len());
            }
            factors.copy_from_slice(columns);
            waiting.push((index, lanes));
        }
        self.workspace.fronts = fronts;
        pivots
    }

    /// Replaces the forces in `vector` by the displacements that they cause, where the constraints move by their gaps.
    pub(super) fn solve_sparse(&self, vector: &mut [f64]) {
        let (mut moved, mut beside) = (vec![0.0; vector.len()], BTreeSet::new());
        for station in &self.stations {
            for (constraint, gap) in station
                .constraints
                .iter()
                .zip(&station.gaps)
                .filter(|(_, gap)| **gap != 0.0)
            {
                moved[self.first_of(station) + constraint.unknown] = -gap;
                beside.extend(
                    station.node.saturating_sub(1)..self.lengths.len().min(station.node + 1),
                );
            }
        }
        if !beside.is_empty() {
            self.add_sparse_product(beside, &moved, vector);
        }
        let (fronts, mut work) = (
            self.workspace.fronts.iter().filter(|front| front.inner > 0),
            Vec::new(),
        );
        // The fronts within a station's have its constrained degrees of freedom, so the constraints act between the two.
        let constraints = |front: &Front| match front.source {
            Source::Station(station) => {
                let station = &self.stations[station];
                (self.first_of(station), &station.constraints[..])
            }
            Source::Cell { .. } | Source::Nothing => (0, &[][..]),
        };
        for front in fronts.clone() {
            let (first, constraints) = constraints(front);
            constraints
                .iter()
                .for_each(|constraint| constraint.pass_on(&mut vector[first..]));
            front.substitute(forward, vector, &mut work);
        }
        for front in fronts.rev() {
            front.substitute(backward, vector, &mut work);
            let (first, constraints) = constraints(front);
            for constraint in constraints {
                vector[first + constraint.unknown] = constraint.solved(&vector[first..], 0.0);
            }
        }
        for station in &self.stations {
            station.apply_constraints(&mut vector[self.first_of(station)..]);
        }
    }
}

/// Adds to a front's `matrix` what is left of a `child` and its matrix.
fn add_child(
    matrix: &mut [f64],
    stride: usize,
    (child, entries): (&Front, &[f64]),
    places: &[Option<usize>],
) {
    let Extent {
        size,
        inner,
        stride: child_stride,
    } = child.extent();
    let rows: Vec<usize> = child.dofs[inner..]
        .iter()
        .filter_map(|&dof| places[dof])
        .collect();
    // The rows come in long runs, each of which is added as a whole. This has how many are left of each row's run.
    let mut run_lengths = vec![1; rows.len()];
    for index in (1..rows.len())
        .rev()
        .filter(|&index| rows[index] == rows[index - 1] + 1)
    {
        run_lengths[index - 1] += run_lengths[index];
    }
    for (index, &column) in rows.iter().enumerate() {
        let of_child = &entries[(inner + index) * child_stride..][inner..size];
        let mut first = index;
        while first < rows.len() {
            let run = &of_child[first..][..run_lengths[first]];
            accumulate(&mut matrix[column * stride + rows[first]..], 1.0, run);
            first += run.len();
        }
    }
}

/// Adds a station's stiffness to its front's `matrix`, and expresses each constrained degree of freedom in the others.
/// `places` are those of its node's degrees of freedom.
fn add_station(
    matrix: &mut [f64],
    Extent { size, stride, .. }: Extent,
    station: &Station,
    places: &[Option<usize>],
) {
    for column in 0..size {
        (0..column).for_each(|row| matrix[column * stride + row] = matrix[row * stride + column]);
    }
    for (entries, column) in station.stiffness.chunks_exact(places.len()).zip(places) {
        for (entry, row) in entries.iter().zip(places) {
            if let Some((row, column)) = row.zip(*column) {
                matrix[column * stride + row] += entry;
            }
        }
    }
    let place = |dof: usize| places[dof].expect("the station couples it");
    let coupling = || {
        station
            .constraints
            .iter()
            .filter(|constraint| !constraint.others.is_empty())
    };
    // The substitution acts on the rows of each column. With a transpose in between, two passes give it on both sides.
    for _side in 0..2 {
        for column in matrix.chunks_exact_mut(stride).take(size) {
            for constraint in coupling() {
                let force = std::mem::take(&mut column[place(constraint.unknown)]);
                constraint
                    .others
                    .iter()
                    .for_each(|&(other, weight)| column[place(other)] -= weight * force);
            }
        }
        for column in 0..size {
            (0..column).for_each(|row| matrix.swap(column * stride + row, row * stride + column));
        }
    }
    coupling().for_each(|constraint| matrix[place(constraint.unknown) * (stride + 1)] = 1.0);
}
