//! A table of width modes, laid out so that a sum of them is taken at eight points at once.

use crate::math::lanes::{LANES, Lanes, add_scaled};
use crate::model::ansatz::Table;
use crate::model::declared::FieldJet;

/// The width modes of one derivative of an unknown, at the points of one panel.
pub(super) struct Modes {
    /// The jet that each multiplies.
    jets: Vec<usize>,
    points: usize,
    /// Their values, by group of eight points and then by mode.
    values: Vec<Lanes>,
}

impl Modes {
    /// For the derivative of this `order` in x, from a `table` with so many `points`.
    pub(super) fn new(table: &Table, order: usize, points: usize) -> Self {
        let count = table.fields.len();
        let mut values = vec![[0.0; LANES]; count * points.div_ceil(LANES)];
        for row in 0..points {
            for (lanes, &value) in values[row / LANES * count..].iter_mut().zip(table.at(row)) {
                lanes[row % LANES] = value;
            }
        }
        let jet = |&field: &usize| FieldJet { field, order }.index();
        Self {
            jets: table.fields.iter().map(jet).collect(),
            points,
            values,
        }
    }

    /// Each jet, and its mode at the point in this `row`.
    pub(super) fn at(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let group = &self.values[row / LANES * self.jets.len()..];
        self.jets
            .iter()
            .zip(group)
            .map(move |(&jet, lanes)| (jet, lanes[row % LANES]))
    }

    /// Writes the derivative at each point into the next of the `places`.
    pub(super) fn write_sums<'a>(
        &self,
        jets: &[f64],
        places: &mut impl Iterator<Item = &'a mut f64>,
    ) {
        for first in (0..self.points).step_by(LANES) {
            let (mut sums, group) = (
                [0.0; LANES],
                &self.values[first / LANES * self.jets.len()..],
            );
            for (&jet, modes) in self.jets.iter().zip(group) {
                add_scaled(&mut sums, jets[jet], modes);
            }
            for (&sum, place) in sums.iter().take(self.points - first).zip(&mut *places) {
                *place = sum;
            }
        }
    }
}
