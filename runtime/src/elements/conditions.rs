//! From a condition, which holds for every y, to equations for the values and slopes at a node.
//!
//! The condition is weighted with each polynomial that its left side can be. So a right side that
//! the modes cannot take is projected, in the least-squares sense.

use super::constraints::node_unknown;
use super::cover::Cover;
use super::jets::Derivatives;
use super::section::Evaluator;
use crate::model::declared::{Condition, FieldJet, Input, Part};
use crate::model::echelon::{Tally, clean_dot};
use crate::model::legendre::gauss;
use crate::model::rod::Rod;

/// Gauss points beyond those that the modes need, for powers of y and for sines on the right.
const SPARE_POINTS: usize = 6;
/// What a field adds to a condition is nothing new if the earlier fields leave this share of it.
const REPEATED: f64 = 1e-10;

pub(super) struct Equations {
    /// For each equation, the weight of each of a node's unknowns, and then the right side.
    pub rows: Vec<Vec<f64>>,
    /// The share of the right side that the modes cannot take.
    pub lost: f64,
    /// The root of the right side's mean square.
    pub size: f64,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The left side of a nonlinear rod is linearised `about` these jets.
pub(super) fn equations(
    rod: &Rod,
    condition: &'static Condition,
    x: f64,
    about: &[f64],
) -> Equations {
    let rule = gauss(rod.degree() + SPARE_POINTS);
    let is_zero = condition.right.is_none_or(|right| {
        let at = |t: f64| right(rod.p(), &[x, 0.5 * rod.width() * t]);
        rule.iter().all(|&(t, _)| at(t) == 0.0)
    });
    if is_zero && let Some(rows) = held_outright(rod, condition, x) {
        return Equations {
            rows,
            lost: 0.0,
            size: 0.0,
        };
    }
    let roots: Vec<f64> = rule.iter().map(|(_, weight)| weight.sqrt()).collect();
    let cover = Cover::of(rod);
    let evaluator = Evaluator::new(
        cover.as_ref().map_or(rod, |cover| &cover.rod),
        &condition.left,
        rule.iter().map(|&(t, _)| t).collect(),
    );
    let covering = cover.as_ref().map(|cover| (cover, cover.jets(x, about)));
    // What each value and slope adds at each point, and then the right side, times the root of the point's weight.
    let mut columns = vec![vec![0.0; rule.len()]; 2 * rod.fields() + 1];
    for (point, (&(t, _), root)) in rule.iter().zip(&roots).enumerate() {
        let mut derivatives = Derivatives::first(about.len());
        let mut right = Tally::from(condition.right.map_or(0.0, |right| {
            root * right(rod.p(), &[x, 0.5 * rod.width() * t])
        }));
        if let Some((cover, jets)) = &covering {
            let mut outer = cover.room(&derivatives);
            evaluator.add_derivatives(point, x, jets, *root, &mut outer);
            cover.pull_back(x, about, &outer, &mut derivatives);
            let linear = derivatives
                .slope()
                .into_iter()
                .map(|(jet, rate)| Tally::from(rate * about[jet]));
            right = right + linear.sum() + Tally::from(-root * evaluator.value(point, x, jets));
        } else {
            evaluator.add_derivatives(point, x, about, *root, &mut derivatives);
        }
        for (jet, value) in derivatives.slope() {
            columns[node_unknown(FieldJet::at(jet))][point] = value;
        }
        columns[2 * rod.fields()][point] = right.value();
    }
    if condition.part != Part::Whole {
        columns
            .iter_mut()
            .for_each(|column| keep(condition.part, column, &roots));
    }
    let (right, left) = columns.split_last().expect("there is a right side");
    let row = |test: &Vec<f64>| {
        columns
            .iter()
            .map(|column| clean_dot(test, column))
            .collect::<Vec<f64>>()
    };
    let rows: Vec<Vec<f64>> = orthonormal(left).iter().map(row).collect();
    let (whole, kept) = (
        dot(right, right),
        rows.iter().map(|row| row[left.len()].powi(2)).sum::<f64>(),
    );
    Equations {
        rows,
        lost: if whole > 0.0 {
            (1.0 - kept / whole).max(0.0).sqrt()
        } else {
            0.0
        },
        size: whole.sqrt(),
    }
}

/// The commonest condition, that an unknown or its slope vanishes, holds each of its fields, if they
/// enter no other unknown.
fn held_outright(rod: &Rod, condition: &'static Condition, x: f64) -> Option<Vec<Vec<f64>>> {
    let [Input::Jet(jet)] = condition.left.inputs else {
        return None;
    };
    let is_plain = jet.dy == 0 && condition.part == Part::Whole && !rod.is_nonlinear();
    if !is_plain || !(condition.left.value)(rod.p(), &[x, 0.37 * rod.width(), 1.0]).is_normal() {
        return None;
    }
    let mut rows = Vec::new();
    for (field, mode) in rod
        .ansatz
        .basis
        .iter()
        .enumerate()
        .filter(|(_, mode)| mode.size(jet.unknown) > 0.0)
    {
        if mode.terms().any(|(unknown, ..)| unknown != jet.unknown) {
            return None;
        }
        let mut row = vec![0.0; 2 * rod.fields() + 1];
        row[node_unknown(FieldJet {
            field,
            order: jet.dx,
        })] = 1.0;
        rows.push(row);
    }
    Some(rows)
}

/// Leaves only the mean of a `column`, or only the rest.
fn keep(part: Part, column: &mut [f64], roots: &[f64]) {
    let (mean, size) = (clean_dot(column, roots), dot(column, column).sqrt());
    for (entry, root) in column.iter_mut().zip(roots) {
        *entry = if part == Part::Mean {
            mean * root
        } else {
            *entry - mean * root
        };
    }
    if dot(column, column).sqrt() <= REPEATED * size {
        column.fill(0.0);
    }
}

/// An orthonormal basis of what `columns` span.
fn orthonormal(columns: &[Vec<f64>]) -> Vec<Vec<f64>> {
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
