//! First and second derivatives with respect to the jets on one cross-section.

use crate::math::echelon::TrackedSum;
use crate::model::declared::FieldJet;

/// The index of each jet that a function depends on, and its derivative with respect to that jet.
pub(crate) type SparseGradient = Vec<(usize, f64)>;

/// The gradient and the Hessian of a function of the jets. The Hessian is empty if it is not
/// wanted.
pub(crate) struct Derivatives {
    pub gradient: Vec<TrackedSum>,
    pub(crate) hessian: Vec<f64>,
}

impl Derivatives {
    /// Zero, with room for the gradient alone.
    pub(crate) fn first(jets: usize) -> Self {
        Self {
            gradient: vec![TrackedSum::default(); jets],
            hessian: Vec::new(),
        }
    }

    /// Zero, with room for the Hessian too.
    pub(crate) fn second(jets: usize) -> Self {
        Self {
            hessian: vec![0.0; jets * jets],
            ..Self::first(jets)
        }
    }

    /// The entries of the gradient that are not zero.
    pub(crate) fn nonzero_gradient(&self) -> impl Iterator<Item = (usize, f64)> {
        let entries = self.gradient.iter().map(|entry| entry.value()).enumerate();
        entries.filter(|&(_, value)| value != 0.0)
    }

    /// The gradient with respect to the degrees of freedom of a node, which are the values and the slopes.
    pub(crate) fn nodal_gradient(&self) -> Vec<f64> {
        let fields = self.gradient.chunks_exact(FieldJet::PER_FIELD);
        fields
            .flat_map(|of_field| [of_field[0].value(), of_field[1].value()])
            .collect()
    }

    pub(crate) fn hessian(&self, row: FieldJet, column: FieldJet) -> f64 {
        self.hessian[row.index() * self.gradient.len() + column.index()]
    }

    /// Adds `entry` to the Hessian at (a, b), and also at (b, a).
    pub(crate) fn add_symmetric(&mut self, a: FieldJet, b: FieldJet, entry: f64) {
        let count = self.gradient.len();
        self.hessian[a.index() * count + b.index()] += entry;
        self.hessian[b.index() * count + a.index()] += entry;
    }

    /// Adds a dense block to the Hessian, and its transpose too if `mirrored`. Its rows and its columns are each some
    /// fields, and one order of derivative.
    pub(crate) fn add_block(
        &mut self,
        [(rows, down), (columns, across)]: [(&[usize], usize); 2],
        block: &[f64],
        mirrored: bool,
    ) {
        let count = self.gradient.len();
        for (&field, entries) in rows.iter().zip(block.chunks_exact(columns.len().max(1))) {
            let row = FieldJet { field, order: down }.index();
            for (&field, entry) in columns.iter().zip(entries) {
                let column = FieldJet {
                    field,
                    order: across,
                }
                .index();
                self.hessian[row * count + column] += entry;
                if mirrored {
                    self.hessian[column * count + row] += entry;
                }
            }
        }
    }

    /// Adds `weight` times the outer product of two gradients to the Hessian, and its transpose too
    /// if `mirrored`.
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
