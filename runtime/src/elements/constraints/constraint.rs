//! An essential boundary condition, as a linear equation between the degrees of freedom at a node.

use crate::model::declared::FieldJet;

/// The equation `node[unknown] + Σ weight · node[other] = value`. None of the others is the
/// `unknown` of another constraint.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Constraint {
    pub unknown: usize,
    pub others: Vec<(usize, f64)>,
    pub value: f64,
}

impl Constraint {
    /// From a `row` that has a weight for each degree of freedom, and then the right side. That of the `unknown` is one.
    pub(crate) fn from_row((unknown, mut row): (usize, Vec<f64>)) -> Self {
        let value = row.pop().expect("there is a right side");
        let others = row
            .into_iter()
            .enumerate()
            .filter(|&(other, weight)| other != unknown && weight != 0.0);
        Self {
            unknown,
            others: others.collect(),
            value,
        }
    }

    /// The inverse of [`Self::from_row`], for a node with so many degrees of freedom.
    pub(crate) fn row(&self, dofs: usize) -> Vec<f64> {
        let mut row = vec![0.0; dofs + 1];
        self.others
            .iter()
            .for_each(|&(other, weight)| row[other] = weight);
        (row[self.unknown], row[dofs]) = (1.0, self.value);
        row
    }

    /// The value that the constrained unknown must have, given the others in `node` and the right
    /// side `value`.
    pub(crate) fn solved(&self, node: &[f64], value: f64) -> f64 {
        self.others
            .iter()
            .fold(value, |sum, &(other, weight)| sum - weight * node[other])
    }

    /// The amount by which `node` misses the constraint: the right side less the left.
    pub(crate) fn gap(&self, node: &[f64]) -> f64 {
        self.solved(node, self.value) - node[self.unknown]
    }

    /// Transfers the force on the constrained unknown to the others, which it moves with.
    pub(crate) fn pass_on(&self, forces: &mut [f64]) {
        let force = std::mem::take(&mut forces[self.unknown]);
        self.others
            .iter()
            .for_each(|&(other, weight)| forces[other] -= weight * force);
    }
}

/// The index of a field's value or slope among the degrees of freedom of a node.
pub(crate) fn node_dof(jet: FieldJet) -> usize {
    2 * jet.field + jet.order
}

/// The inverse of [`node_dof`].
pub(crate) fn jet_of_dof(dof: usize) -> FieldJet {
    FieldJet {
        field: dof / 2,
        order: dof % 2,
    }
}

/// The jets at a node. A node has no second derivatives, so those are zero.
pub(crate) fn node_jets(node: &[f64]) -> Vec<f64> {
    node.chunks_exact(2)
        .flat_map(|of_field| [of_field[0], of_field[1], 0.0])
        .collect()
}
