//! Essential conditions, as linear equations between the values and slopes at a node.

use crate::model::declared::FieldJet;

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
    pub(crate) fn gap(&self, node: &[f64]) -> f64 {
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

/// The place of a field's value or slope among a node's unknowns.
pub(crate) fn node_unknown(jet: FieldJet) -> usize {
    2 * jet.field + jet.order
}
