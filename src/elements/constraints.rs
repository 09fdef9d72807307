//! Essential conditions, as linear equations between the values and slopes at a node.

use super::problem::Problem;
use super::projection::Projection;
use super::section::{Derivatives, Evaluator};
use crate::model::declared::{Expression, FieldJet};
use crate::model::echelon::{Echelon, clean_dot};
use crate::model::legendre::gauss;
use crate::model::rod::Rod;

/// Gauss points beyond those that the modes need, for conditions with powers of y in them.
const SPARE_POINTS: usize = 4;
/// What a field adds to a condition is nothing new if the earlier fields leave this share of it.
const REPEATED: f64 = 1e-10;

/// `node[unknown] + Σ weight · node[other] = value`. No other is the unknown of another constraint.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Constraint {
    pub unknown: usize,
    pub others: Vec<(usize, f64)>,
    pub value: f64,
}

impl Constraint {
    /// What the unknown must be, for the others in `node` and the right side `value`.
    pub(super) fn solved(&self, node: &[f64], value: f64) -> f64 {
        self.others
            .iter()
            .fold(value, |sum, &(other, weight)| sum - weight * node[other])
    }

    /// What the left side lacks.
    pub(super) fn gap(&self, node: &[f64]) -> f64 {
        self.solved(node, self.value) - node[self.unknown]
    }

    /// Hands the force on the unknown to the others, which it moves with.
    pub(super) fn pass_on(&self, forces: &mut [f64]) {
        let force = std::mem::take(&mut forces[self.unknown]);
        self.others
            .iter()
            .for_each(|&(other, weight)| forces[other] -= weight * force);
    }
}

/// The constraints at one place.
#[derive(Clone, Debug)]
pub(crate) struct Support {
    /// The fraction of the length.
    pub place: f64,
    pub constraints: Vec<Constraint>,
}

/// The supports of a problem, from the root to the tip.
pub(crate) fn supports(problem: &Problem) -> Vec<Support> {
    let rod = &problem.rod;
    let rest = rod
        .theory()
        .rest
        .as_ref()
        .filter(|_| problem.clamping != 1.0);
    let held_shape = rest.map(|rest| Projection::rest(rod, rest, 1.0 - problem.clamping));
    let support = |(place, conditions): (f64, &'static [Expression])| {
        let mut constraints = constraints(rod, conditions);
        if let Some(shape) = &held_shape {
            let node = shape.node(place);
            constraints
                .iter_mut()
                .for_each(|constraint| constraint.value = -constraint.gap(&node));
        }
        Support { place, constraints }
    };
    [0.0, 1.0]
        .into_iter()
        .zip(rod.theory().ends)
        .map(support)
        .collect()
}

fn constraints(rod: &Rod, conditions: &'static [Expression]) -> Vec<Constraint> {
    // The values of one unknown's fields have the same units, and so have their slopes.
    let units: Vec<(usize, usize)> = rod
        .ansatz
        .basis
        .iter()
        .flat_map(|mode| [0, 1].map(|order| (order, mode.unknown())))
        .collect();
    let pivot = |row: &[f64]| {
        let present = || (0..units.len()).filter(|&unknown| row[unknown] != 0.0);
        let first = present().map(|unknown| units[unknown]).min()?;
        present()
            .filter(|&unknown| units[unknown] == first)
            .max_by(|&a, &b| row[a].abs().total_cmp(&row[b].abs()))
    };
    let mut echelon = Echelon::default();
    for row in conditions
        .iter()
        .flat_map(|condition| equations(rod, condition))
    {
        echelon.add(&row, pivot);
    }
    let constraint = |(unknown, row): (usize, Vec<f64>)| Constraint {
        unknown,
        others: row
            .into_iter()
            .enumerate()
            .filter(|&(other, weight)| other != unknown && weight != 0.0)
            .collect(),
        value: 0.0,
    };
    echelon.rows().into_iter().map(constraint).collect()
}

/// A condition holds for every y, so it is weighted with each polynomial that it can be.
fn equations(rod: &Rod, condition: &'static Expression) -> Vec<Vec<f64>> {
    let degree = (0..rod.theory().unknowns.len())
        .map(|unknown| rod.ansatz.degree(unknown))
        .max()
        .unwrap_or(0);
    let rule = gauss(degree + SPARE_POINTS);
    let evaluator = Evaluator::new(rod, condition, rule.iter().map(|&(t, _)| t).collect());
    let zero = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
    // What each value and slope adds at each point, times the root of the point's weight.
    let mut columns = vec![vec![0.0; rule.len()]; 2 * rod.fields()];
    for (point, (_, weight)) in rule.iter().enumerate() {
        let mut derivatives = Derivatives::first(zero.len());
        evaluator.add_derivatives(point, 0.0, &zero, weight.sqrt(), &mut derivatives);
        for (jet, value) in derivatives.slope() {
            columns[node_unknown(FieldJet::at(jet))][point] = value;
        }
    }
    let row = |test: &Vec<f64>| {
        columns
            .iter()
            .map(|column| clean_dot(test, column))
            .collect()
    };
    orthonormal(&columns).iter().map(row).collect()
}

/// The place of a field's value or slope among a node's unknowns.
pub(super) fn node_unknown(jet: FieldJet) -> usize {
    2 * jet.field + jet.order
}

/// An orthonormal basis of what `columns` span.
fn orthonormal(columns: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut basis: Vec<Vec<f64>> = Vec::new();
    for column in columns
        .iter()
        .filter(|column| column.iter().any(|&entry| entry != 0.0))
    {
        let mut left = column.clone();
        // The second pass takes out what round-off left of the earlier ones.
        for earlier in basis.iter().chain(&basis) {
            let share = dot(&left, earlier);
            left.iter_mut()
                .zip(earlier)
                .for_each(|(left, earlier)| *left -= share * earlier);
        }
        let size = dot(&left, &left).sqrt();
        if size > REPEATED * dot(column, column).sqrt() {
            basis.push(left.into_iter().map(|entry| entry / size).collect());
        }
    }
    basis
}
