//! Derivatives with respect to the fields' jets at one section.

use crate::model::declared::FieldJet;
use crate::model::echelon::Tally;

/// The jets that something depends on, and its derivative with respect to each.
pub(crate) type Slope = Vec<(usize, f64)>;

/// A gradient with respect to the jets, and a whole Hessian unless that is empty.
pub(crate) struct Derivatives {
    pub gradient: Vec<Tally>,
    pub(super) hessian: Vec<f64>,
}

impl Derivatives {
    pub(crate) fn first(jets: usize) -> Self {
        Self {
            gradient: vec![Tally::default(); jets],
            hessian: Vec::new(),
        }
    }

    pub(crate) fn second(jets: usize) -> Self {
        Self {
            hessian: vec![0.0; jets * jets],
            ..Self::first(jets)
        }
    }

    /// The entries of the gradient that are not zero.
    pub(crate) fn slope(&self) -> Slope {
        let entries = self.gradient.iter().map(|entry| entry.value()).enumerate();
        entries.filter(|&(_, value)| value != 0.0).collect()
    }

    pub(crate) fn hessian(&self, row: FieldJet, column: FieldJet) -> f64 {
        self.hessian[row.index() * self.gradient.len() + column.index()]
    }

    /// Adds a block, given by rows, whose rows and columns are the same jet of successive fields.
    pub(super) fn add_block(
        &mut self,
        [top, left]: [FieldJet; 2],
        columns: usize,
        block: &[f64],
        mirrored: bool,
    ) {
        let count = self.gradient.len();
        let jets = |first: FieldJet| (first.index()..).step_by(FieldJet::PER_FIELD);
        for (row, entries) in jets(top).zip(block.chunks_exact(columns.max(1))) {
            for (column, entry) in jets(left).zip(entries) {
                self.hessian[row * count + column] += entry;
                if mirrored {
                    self.hessian[column * count + row] += entry;
                }
            }
        }
    }

    /// Adds `weight` times the outer product of two slopes, and with `mirrored` its transpose too.
    pub(crate) fn add_product(
        &mut self,
        weight: f64,
        rows: impl Iterator<Item = (usize, f64)>,
        columns: impl Iterator<Item = (usize, f64)> + Clone,
        mirrored: bool,
    ) {
        let count = self.gradient.len();
        for (row, down) in rows {
            for (column, across) in columns.clone() {
                self.hessian[row * count + column] += weight * down * across;
                if mirrored {
                    self.hessian[column * count + row] += weight * down * across;
                }
            }
        }
    }
}
