//! From a boundary condition, which holds for every y, to equations for the degrees of freedom at a node.
//!
//! This is Galerkin's method across the width: the condition is weighted with each polynomial that its
//! left side can be, or with the modes of an unknown that it names. So a right side that the width modes cannot represent is projected onto them, in
//! the least-squares sense.

use super::constraint::node_dof;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::PointEvaluator;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::math::echelon::{TrackedSum, dot_or_zero};
use crate::math::gram_schmidt::orthogonalise;
use crate::math::legendre::gauss;
use crate::math::vectors::dot;
use crate::model::declared::{Condition, FieldJet, Input, Part};
use crate::model::rod::Rod;

/// So many Gauss points are added to those that the width modes need, for powers of y and for sines
/// on the right side.
const SPARE_POINTS: usize = 6;
/// A field adds nothing new to a condition if orthogonalisation leaves only this share of it.
const REPEATED: f64 = 1e-10;

pub(crate) struct Equations {
    /// Each row has the weight of each of the node's degrees of freedom, and then the right side.
    pub rows: Vec<Vec<f64>>,
    /// The share of the right side that the width modes cannot represent.
    pub lost: f64,
    /// The root mean square of the right side.
    pub size: f64,
}

/// The y of each point of the Gauss rule that projects the conditions.
fn gauss_points(rod: &Rod) -> impl Iterator<Item = f64> {
    let rule = gauss(rod.degree() + SPARE_POINTS).iter();
    rule.map(|(t, _)| 0.5 * rod.width() * t)
}

/// Whether the right side of a condition at `x` adds anything to its equations.
pub(crate) fn is_prescribed(rod: &Rod, condition: &Condition, x: f64) -> bool {
    condition
        .right
        .is_some_and(|right| gauss_points(rod).any(|y| right(rod.p(), &[x, y]) != 0.0))
}

/// The equations for a condition at `x`. If the ansatz is nonlinear, the left side is linearised
/// `about` these jets.
pub(crate) fn equations(
    rod: &Rod,
    condition: &'static Condition,
    x: f64,
    about: &[f64],
) -> Equations {
    let rule = gauss(rod.degree() + SPARE_POINTS);
    if !is_prescribed(rod, condition, x)
        && let Some(rows) = held_directly(rod, condition, x)
    {
        return Equations {
            rows,
            lost: 0.0,
            size: 0.0,
        };
    }
    let roots: Vec<f64> = rule.iter().map(|(_, weight)| weight.sqrt()).collect();
    let expansion = LegendreExpansion::of(rod);
    let evaluator = PointEvaluator::new(
        expansion.as_ref().map_or(rod, |expansion| &expansion.rod),
        &condition.left,
        rule.iter().map(|&(t, _)| t).collect(),
    );
    let expanded_jets = expansion
        .as_ref()
        .map(|expansion| (expansion, expansion.jets(x, about)));
    // There is a column for each degree of freedom, and a last one for the right side. Each holds
    // the values at the Gauss points times the roots of the weights, so a dot product of two
    // columns is a mean across the width. Most degrees of freedom do not enter a condition at all,
    // and their columns stay empty.
    let mut columns = vec![Vec::new(); 2 * rod.fields()];
    columns.push(Vec::with_capacity(rule.len()));
    let mut derivatives = Derivatives::first(about.len());
    for (point, (&(t, _), root)) in rule.iter().zip(&roots).enumerate() {
        derivatives.gradient.fill(TrackedSum::default());
        let mut right = TrackedSum::from(condition.right.map_or(0.0, |right| {
            root * right(rod.p(), &[x, 0.5 * rod.width() * t])
        }));
        if let Some((expansion, jets)) = &expanded_jets {
            let mut outer = expansion.empty_like(&derivatives);
            evaluator.add_derivatives([(point, *root)], x, jets, &mut outer);
            expansion.pull_back(x, about, &outer, &mut derivatives);
            let linear = derivatives
                .nonzero_gradient()
                .map(|(jet, rate)| TrackedSum::from(rate * about[jet]));
            right =
                right + linear.sum() + TrackedSum::from(-root * evaluator.value(point, x, jets));
        } else {
            evaluator.add_derivatives([(point, *root)], x, about, &mut derivatives);
        }
        for (jet, value) in derivatives.nonzero_gradient() {
            let column = &mut columns[node_dof(FieldJet::at(jet))];
            column.resize(rule.len(), 0.0);
            column[point] = value;
        }
        columns[2 * rod.fields()].push(right.value());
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
            .map(|column| dot_or_zero(test, column))
            .collect()
    };
    let tests = match condition.weights {
        Some(unknown) => orthonormal(&modes_of(rod, unknown, rule)),
        None => orthonormal(left),
    };
    let rows: Vec<Vec<f64>> = tests.iter().map(row).collect();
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

/// The equations for the commonest condition, that an unknown or its slope is zero. They hold each
/// of its fields, provided that those enter no other unknown. For any other condition this is
/// `None`.
fn held_directly(rod: &Rod, condition: &'static Condition, x: f64) -> Option<Vec<Vec<f64>>> {
    let [Input::Jet(jet)] = condition.left.inputs else {
        return None;
    };
    let is_plain = jet.dy == 0 && condition.part == Part::Whole && !rod.is_nonlinear();
    let has_weight = |y: f64| {
        (condition.left.value)(rod.p(), &condition.left.arguments(rod.p(), [x, y], 1.0)).is_normal()
    };
    if !(is_plain && gauss_points(rod).any(has_weight)) {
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
        row[node_dof(FieldJet {
            field,
            order: jet.dx,
        })] = 1.0;
        rows.push(row);
    }
    Some(rows)
}

/// A column for each of an unknown's modes.
fn modes_of(rod: &Rod, unknown: usize, rule: &[(f64, f64)]) -> Vec<Vec<f64>> {
    let places: Vec<f64> = rule.iter().map(|&(t, _)| t).collect();
    let table = rod.table(unknown, 0, &places);
    let column = |mode: usize| {
        let points = rule.iter().enumerate();
        points
            .map(|(point, (_, weight))| weight.sqrt() * table.at(point)[mode])
            .collect()
    };
    (0..table.fields.len()).map(column).collect()
}

/// Keeps only the mean of a `column`, or only its variation about the mean.
fn keep(part: Part, column: &mut [f64], roots: &[f64]) {
    let (mean, size) = (dot_or_zero(column, roots), dot(column, column).sqrt());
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
        orthogonalise(&mut left, &basis, |index, vector| {
            dot(&basis[index], vector)
        });
        let size = dot(&left, &left).sqrt();
        if size > REPEATED * dot(column, column).sqrt() {
            basis.push(left.into_iter().map(|entry| entry / size).collect());
        }
    }
    basis
}
