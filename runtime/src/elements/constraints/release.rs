//! A support that has been let go: a parameter p that it prescribed becomes an unknown, as the turn of a free plate is.
//!
//! Near some p the support's constraints on the degrees of freedom n of its node are
//!
//! ```text
//! gapᵢ(n, p) + Gᵢ δp = 0,     Gᵢ = ∂gapᵢ/∂p.
//! ```
//!
//! One of them gives δp as a linear function of n, and is no longer a constraint. The others then tie the node together so
//! that it can only move as p makes it. That is linearised afresh in each Newton iteration. The tangent stiffness gains
//! the second derivatives in p of L = Σ fᵢ gapᵢ − W, where f are the constraints' forces and W is a plate's work on
//! the stresses.

use super::constraint::{Constraint, node_jets};
use super::supports::constraints_at;
use crate::elements::linear_algebra::matrix::Station;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::SectionFunction;
use crate::math::echelon::{Echelon, TrackedSum};
use crate::math::vectors::{accumulate, dot, minus, plus_scaled, scaled};
use crate::model::declared::Work;
use crate::model::rod::Rod;
use crate::model::stations::SAME_PLACE;
use crate::numerics::differences::Stencil;

/// The derivatives in p are central differences over this angle, or this share of the width if p turns nothing.
const INCREMENT: f64 = 1e-4;

/// The parameters that are let go at one station.
pub(crate) struct Release {
    pub station: usize,
    /// The index of each, and the increment of its differences.
    pub parameters: Vec<(usize, f64)>,
}

/// A [`Release`], linearised about some values of its parameters.
pub(crate) struct FreeSupport {
    /// The constraints if those values were prescribed, and the fewer ones that are left.
    pub held: Vec<Constraint>,
    pub free: Vec<Constraint>,
    /// For each parameter, the row ℓ and the constant c of δp = ℓ·n − c.
    changes: Vec<(Vec<f64>, f64)>,
    /// What the plate's work adds to the residual, beyond that with the rod's own values.
    residual: Vec<f64>,
    /// For each parameter, ∂²L/∂p∂n + ½ ℓ ∂²L/∂p².
    couplings: Vec<Vec<f64>>,
}

/// The support with one set of values.
struct Sample {
    /// The constraints, each as its unknown and its row.
    rows: Vec<(usize, Vec<f64>)>,
    /// −W, and its gradient.
    energy: f64,
    gradient: Vec<f64>,
}

impl Release {
    /// One for each station whose supports use some of these `parameters`.
    pub(crate) fn all(rod: &Rod, parameters: &[usize]) -> Vec<Self> {
        let with_increment = |&parameter: &usize| {
            let trial = INCREMENT * rod.p()[parameter].abs().max(rod.width());
            let turn = rod
                .values
                .turn_from(&rod.values.changed(|p| p[parameter] += trial));
            (
                parameter,
                if turn > 0.0 {
                    trial * INCREMENT / turn
                } else {
                    trial
                },
            )
        };
        let at_station = |(station, place): (usize, &f64)| {
            let is_used = |parameter: &&usize| {
                let mut supports = rod.theory().supports.iter();
                supports.any(|support| {
                    support.parameters.contains(parameter)
                        && (rod.values.place(support.station) - place).abs() < SAME_PLACE
                })
            };
            Self {
                station,
                parameters: parameters
                    .iter()
                    .filter(is_used)
                    .map(with_increment)
                    .collect(),
            }
        };
        let releases = rod
            .values
            .stations()
            .places
            .iter()
            .enumerate()
            .map(at_station);
        releases
            .filter(|release| !release.parameters.is_empty())
            .collect()
    }

    /// The `rod` with these `values` of its parameters.
    pub(crate) fn rod_with(&self, rod: &Rod, values: &[f64]) -> Rod {
        let put = |p: &mut [f64]| {
            self.parameters
                .iter()
                .zip(values)
                .for_each(|(&(parameter, _), &value)| p[parameter] = value)
        };
        rod.with_values(rod.values.changed(put))
    }

    /// −W at a `node`, and its gradient.
    fn plate_energy(&self, rod: &Rod, node: &[f64]) -> (f64, Vec<f64>) {
        let (place, jets) = (rod.values.stations().places[self.station], node_jets(node));
        let (mut energy, mut derivatives) = (0.0, Derivatives::first(jets.len()));
        for load in rod
            .theory()
            .loads
            .iter()
            .filter(|load| load.is_of_plate && !rod.values.vanish(load.coefficients))
        {
            if let Work::Point(station, work) = &load.work
                && rod.values.place(*station) == place
            {
                let work = SectionFunction::profile(rod, work);
                energy -= work.value(place * rod.length(), &jets);
                work.add_derivatives(place * rod.length(), &jets, -1.0, &mut derivatives);
            }
        }
        (energy, derivatives.nodal_gradient())
    }

    /// What these `values` add to the energy at a `node`, beyond that with the rod's own.
    pub(crate) fn energy(&self, rod: &Rod, values: &[f64], node: &[f64]) -> f64 {
        self.plate_energy(&self.rod_with(rod, values), node).0 - self.plate_energy(rod, node).0
    }

    fn sample(&self, rod: &Rod, values: &[f64], node: &[f64]) -> Sample {
        let rod = self.rod_with(rod, values);
        let constraints = constraints_at(&rod, rod.values.stations().places[self.station]);
        let (energy, gradient) = self.plate_energy(&rod, node);
        let rows = constraints
            .iter()
            .map(|constraint| (constraint.unknown, constraint.row(node.len())));
        Sample {
            rows: rows.collect(),
            energy,
            gradient,
        }
    }

    /// About these `values`, where the node has the degrees of freedom `node` and the residual `forces`.
    pub(crate) fn linearise(
        &self,
        rod: &Rod,
        values: &[f64],
        node: &[f64],
        forces: &[f64],
    ) -> FreeSupport {
        let (dofs, here) = (node.len(), self.sample(rod, values, node));
        let (_, gradient_of_rod) = self.plate_energy(rod, node);
        let mut rows = here.rows.clone();
        let (listed, mut rates) = (here.listed(node, forces), Vec::new());
        for (index, &(_, increment)) in self.parameters.iter().enumerate() {
            let mut sample = |shift: f64| {
                let mut shifted = values.to_vec();
                shifted[index] += shift;
                Some(
                    self.sample(rod, &shifted, node)
                        .solved_like(&here)
                        .listed(node, forces),
                )
            };
            let difference = Stencil::THREE_POINT
                .apply(increment, &listed, &mut sample)
                .expect("every shift has a sample");
            let (of_gaps, of_gradient) = difference.rate[2..].split_at(rows.len());
            // Each row gains the column of this δp, which must be exactly zero if the gap changes only by round-off.
            for (place, (_, row)) in rows.iter_mut().enumerate() {
                let is_round_off = here.gap(place, node).hides(of_gaps[place] * increment);
                row.push(if is_round_off { 0.0 } else { -of_gaps[place] });
            }
            rates.push((
                difference.rate[0],
                of_gradient.to_vec(),
                difference.second[1] / increment,
            ));
        }

        let changes = eliminate_parameters(&mut rows, dofs, values.len());
        let (mut residual, mut couplings) = (minus(&here.gradient, &gradient_of_rod), Vec::new());
        for ((row, _), (force, mixed, second)) in changes.iter().zip(rates) {
            accumulate(&mut residual, force, row);
            couplings.push(plus_scaled(&mixed, 0.5 * second, row));
        }
        let constraints =
            |rows: Vec<(usize, Vec<f64>)>| rows.into_iter().map(Constraint::from_row).collect();
        FreeSupport {
            held: constraints(here.rows),
            free: constraints(rows),
            changes,
            residual,
            couplings,
        }
    }
}

impl Sample {
    fn gap(&self, index: usize, node: &[f64]) -> TrackedSum {
        let row = &self.rows[index].1;
        let left: TrackedSum = row
            .iter()
            .zip(node)
            .map(|(weight, dof)| TrackedSum::from(-weight * dof))
            .sum();
        left + TrackedSum::from(row[node.len()])
    }

    /// All that is differentiated in p, as one vector: −W, L, the gaps, and the gradient of L in n.
    fn listed(&self, node: &[f64], forces: &[f64]) -> Vec<f64> {
        let (mut value, mut gradient) = (self.energy, self.gradient.clone());
        for (index, (unknown, row)) in self.rows.iter().enumerate() {
            value += forces[*unknown] * self.gap(index, node).sum();
            accumulate(&mut gradient, -forces[*unknown], row);
        }
        let gaps = (0..self.rows.len()).map(|index| self.gap(index, node).sum());
        [self.energy, value]
            .into_iter()
            .chain(gaps)
            .chain(gradient)
            .collect()
    }

    /// The same constraints, solved for the unknowns that those of `other` are. Which those are can change with p.
    fn solved_like(mut self, other: &Self) -> Self {
        let mut echelon = Echelon::default();
        for (_, row) in &self.rows {
            echelon.add(row, |left| {
                let unknowns = other
                    .rows
                    .iter()
                    .map(|(unknown, _)| *unknown)
                    .filter(|&unknown| left[unknown] != 0.0);
                unknowns.max_by(|&a, &b| left[a].abs().total_cmp(&left[b].abs()))
            });
        }
        let solved = echelon.rows();
        let like = |row: &(usize, Vec<f64>)| {
            solved
                .iter()
                .find(|(unknown, _)| *unknown == row.0)
                .unwrap_or(row)
                .clone()
        };
        self.rows = other.rows.iter().map(like).collect();
        self
    }
}

/// Takes the δp of so many `parameters` out of the `rows`, and returns each as a function of the node's `dofs`. A row has
/// their weights, its right side, and then the weight of each δp. One that no row has stays zero.
fn eliminate_parameters(
    rows: &mut Vec<(usize, Vec<f64>)>,
    dofs: usize,
    parameters: usize,
) -> Vec<(Vec<f64>, f64)> {
    let mut pivots: Vec<Vec<f64>> = Vec::new();
    for column in dofs + 1..dofs + 1 + parameters {
        let size = |index: &usize| rows[*index].1[column].abs();
        let best = (0..rows.len())
            .filter(|index| size(index) > 0.0)
            .max_by(|a, b| size(a).total_cmp(&size(b)));
        let pivot = best.map_or_else(
            || vec![0.0; dofs + 1 + parameters],
            |index| {
                let (_, row) = rows.remove(index);
                scaled(-1.0 / row[column], &row)
            },
        );
        for row in rows.iter_mut().map(|(_, row)| row).chain(&mut pivots) {
            let weight = row[column];
            accumulate(row, weight, &pivot);
        }
        pivots.push(pivot);
    }
    rows.iter_mut().for_each(|(_, row)| row.truncate(dofs + 1));
    pivots
        .into_iter()
        .map(|pivot| (pivot[..dofs].to_vec(), pivot[dofs]))
        .collect()
}

impl FreeSupport {
    /// Changes the `values` that it was linearised about to those at which the support has the degrees of freedom `node`.
    pub(crate) fn follow(&self, node: &[f64], values: &mut [f64]) {
        values
            .iter_mut()
            .zip(&self.changes)
            .for_each(|(value, (row, constant))| *value += dot(row, node) - constant);
    }

    /// Adds to the `residual` at its node, and to the tangent stiffness at its `station` if that is wanted.
    pub(crate) fn assemble(&self, residual: &mut [f64], station: Option<&mut Station>) {
        accumulate(residual, 1.0, &self.residual);
        let Some(station) = station else { return };
        for ((row, _), coupling) in self.changes.iter().zip(&self.couplings) {
            station.add_product(1.0, row, coupling);
            station.add_product(1.0, coupling, row);
        }
    }
}
