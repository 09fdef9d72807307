//! From a boundary condition, which holds for every y, to equations for the degrees of freedom at a node.
//!
//! This is Galerkin's method across the width: the condition is weighted with each polynomial that its
//! left side can be, or with the modes of an unknown that it names. So a right side that the width modes cannot represent is projected onto them, in
//! the least-squares sense.

use std::ops::Range;

use super::constraint::node_dof;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::PointEvaluator;
use crate::elements::section::legendre_expansion::LegendreExpansion;
use crate::elements::section::projection::Projection;
use crate::math::echelon::{TrackedSum, dot_or_zero};
use crate::math::gram_schmidt::orthogonalise;
use crate::math::legendre::gauss;
use crate::math::vectors::dot;
use crate::model::declared::{Condition, FieldJet, Input, Part};
use crate::model::rod::Rod;
use crate::model::width::Across;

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

/// The Gauss rule on one panel that projects the conditions.
fn rule_of(panel: &Rod) -> &'static [(f64, f64)] {
    gauss(panel.degree() + SPARE_POINTS)
}

/// The values at the points of that rule on all panels, of a `function` of `p` and y.
fn sampled(rod: &Rod, function: impl Fn(&[f64], f64) -> f64) -> Vec<f64> {
    let mut values = Vec::new();
    for panel in rod.panels() {
        let points = rule_of(&panel).iter();
        values.extend(points.map(|(t, _)| function(panel.p(), 0.5 * panel.width() * t)));
    }
    values
}

/// The right side of a condition at `x`, at those points. It is empty if there is none.
fn right_side(rod: &Rod, condition: &Condition, x: f64) -> Vec<f64> {
    let right = condition.right;
    right.map_or_else(Vec::new, |right| sampled(rod, |p, y| right(p, &[x, y])))
}

/// Whether the right side of a condition at `x` adds anything to its equations.
pub(crate) fn is_prescribed(rod: &Rod, condition: &Condition, x: f64) -> bool {
    right_side(rod, condition, x)
        .iter()
        .any(|&value| value != 0.0)
}

/// The equations that give a section of panels the shape of a plate at `x`, if the `conditions` have one.
///
/// A plate's conditions on each component hold but for a constant. Each panel has its own axes, so there the three
/// constants are one translation, and the conditions must be projected together.
pub(crate) fn shape_of_panels(
    rod: &Rod,
    conditions: &[&'static Condition],
    x: f64,
) -> Option<Vec<Vec<f64>>> {
    let translations = rod.ansatz.of_section.as_ref()?.translations;
    let of_shape = || {
        conditions
            .iter()
            .filter(|condition| condition.part == Part::Variation)
    };
    of_shape().next()?;
    let component = |condition: &&Condition| match condition.left.inputs {
        [Input::Jet(jet)] => Some((jet.unknown, condition.right?)),
        _ => None,
    };
    let shape: Vec<_> = of_shape().filter_map(component).collect();
    let row = |(field, value): (usize, f64)| {
        let mut row = vec![0.0; 2 * rod.fields() + 1];
        (
            row[node_dof(FieldJet { field, order: 0 })],
            row[2 * rod.fields()],
        ) = (1.0, value);
        row
    };
    let fields = Projection::new(rod, &shape)
        .fit(x)
        .0
        .into_iter()
        .enumerate();
    Some(fields.take(rod.fields() - translations).map(row).collect())
}

/// The equations for a condition at `x`. If the ansatz is nonlinear, the left side is linearised
/// `about` these jets.
pub(crate) fn equations(
    rod: &Rod,
    condition: &'static Condition,
    x: f64,
    about: &[f64],
) -> Equations {
    let prescribed = right_side(rod, condition, x);
    if prescribed.iter().all(|&value| value == 0.0)
        && let Some(rows) = held_directly(rod, condition, x)
    {
        return Equations {
            rows,
            lost: 0.0,
            size: 0.0,
        };
    }
    let rule = rod.rule_across(rule_of);
    let roots: Vec<f64> = rule.iter().map(|(_, weight)| weight.sqrt()).collect();
    let expansion = LegendreExpansion::of(rod);
    let evaluator = PointEvaluator::new(
        expansion.as_ref().map_or(rod, |expansion| &expansion.rod),
        &condition.left,
        &rule
            .iter()
            .map(|&(point, _)| point)
            .collect::<Vec<Across>>(),
    );
    let expanded_jets = expansion.as_ref().map(|expansion| expansion.jets(x, about));
    let section = evaluator.section(x, expanded_jets.as_deref().unwrap_or(about));
    // There is a column for each degree of freedom, and a last one for the right side. Each holds
    // the values at the Gauss points times the roots of the weights, so a dot product of two
    // columns is a mean across the width. Most degrees of freedom do not enter a condition at all,
    // and their columns stay empty.
    let mut columns = vec![Vec::new(); 2 * rod.fields()];
    columns.push(Vec::with_capacity(rule.len()));
    let mut derivatives = Derivatives::first(about.len());
    for (point, root) in roots.iter().enumerate() {
        derivatives.gradient.fill(TrackedSum::default());
        let mut right = TrackedSum::from(prescribed.get(point).map_or(0.0, |value| root * value));
        if let Some(expansion) = &expansion {
            let mut outer = expansion.empty_like(&derivatives);
            section.add_derivatives([(point, *root)], &mut outer);
            expansion.pull_back(x, about, &outer, &mut derivatives);
            let linear = derivatives
                .nonzero_gradient()
                .map(|(jet, rate)| TrackedSum::from(rate * about[jet]));
            right = right + linear.sum() + TrackedSum::from(-root * section.value(point));
        } else {
            section.add_derivatives([(point, *root)], &mut derivatives);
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
    let supports: Vec<Range<usize>> = columns.iter().map(|column| support(column)).collect();
    let row = |(test, reach): &(Vec<f64>, Range<usize>)| {
        let pairs = columns.iter().zip(&supports);
        pairs
            .map(|(column, support)| product([test, column], [reach, support]))
            .collect()
    };
    let tests = match condition.weights {
        Some(unknown) => orthonormal(&modes_of(rod, unknown, &roots)),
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
    let weight =
        |p: &[f64], y: f64| (condition.left.value)(p, &condition.left.arguments(p, [x, y], 1.0));
    if !(is_plain && sampled(rod, weight).into_iter().any(f64::is_normal)) {
        return None;
    }
    let (mut rows, unknowns) = (Vec::new(), rod.theory().unknowns.len());
    for (field, mode) in rod.ansatz.basis.iter().enumerate() {
        let are_held = || {
            mode.terms()
                .map(|(series, ..)| series % unknowns == jet.unknown)
        };
        if !are_held().any(|is_held| is_held) {
            continue;
        } else if !are_held().all(|is_held| is_held) {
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

/// A column for each field, with its mode in an `unknown`. The `roots` are those of the points' weights.
fn modes_of(rod: &Rod, unknown: usize, roots: &[f64]) -> Vec<Vec<f64>> {
    let (mut columns, mut first) = (vec![Vec::new(); rod.fields()], 0);
    for panel in rod.panels() {
        let places: Vec<f64> = rule_of(&panel).iter().map(|&(t, _)| t).collect();
        let table = panel.table(unknown, 0, &places);
        for (row, point) in (first..first + places.len()).enumerate() {
            for (&field, mode) in table.fields.iter().zip(table.at(row)) {
                columns[field].resize(roots.len(), 0.0);
                columns[field][point] = roots[point] * mode;
            }
        }
        first += places.len();
    }
    columns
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

/// The points from the first to the last at which a `column` is not zero. On panels that is a short range.
fn support(column: &[f64]) -> Range<usize> {
    let is_present = |&entry: &f64| entry != 0.0;
    let first = column.iter().position(is_present).unwrap_or(0);
    first
        ..column
            .iter()
            .rposition(is_present)
            .map_or(0, |last| last + 1)
}

/// The dot product of two columns with these supports. It is exactly zero if it cancels, so that a symmetric column gets
/// nothing of an antisymmetric one.
fn product([a, b]: [&[f64]; 2], [of_a, of_b]: [&Range<usize>; 2]) -> f64 {
    let common = of_a.start.max(of_b.start)..of_a.end.min(of_b.end);
    if common.is_empty() {
        return 0.0;
    }
    dot_or_zero(&a[common.clone()], &b[common])
}

/// An orthonormal basis of what `columns` span, each with its support. The narrowest come first, so that they stay narrow.
fn orthonormal(columns: &[Vec<f64>]) -> Vec<(Vec<f64>, Range<usize>)> {
    let mut present: Vec<&Vec<f64>> = columns
        .iter()
        .filter(|column| !support(column).is_empty())
        .collect();
    present.sort_by_cached_key(|column| support(column).len());
    let (mut basis, mut supports): (Vec<Vec<f64>>, Vec<Range<usize>>) = Default::default();
    for column in present {
        let (mut left, all) = (column.clone(), 0..column.len());
        orthogonalise(&mut left, &basis, |index, vector| {
            product([&basis[index], vector], [&supports[index], &all])
        });
        let size = dot(&left, &left).sqrt();
        if size > REPEATED * dot(column, column).sqrt() {
            supports.push(support(&left));
            basis.push(left.into_iter().map(|entry| entry / size).collect());
        }
    }
    basis.into_iter().zip(supports).collect()
}
