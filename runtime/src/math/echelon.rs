//! Gauss–Jordan elimination in floating point, with a reliable test for zero.
//!
//! Rows and columns have units of their own, so no entry can be compared with another. Instead each
//! entry keeps track of the size of the terms that made it, and counts as zero if they cancel.

use std::ops::{Add, Mul};

/// Terms that cancel to this share of their size leave only round-off. Sums of a few hundred terms
/// stay well below it, and nothing that a user means comes near it.
const CANCELLED: f64 = 1e-11;

/// A sum, and the sum of the sizes of its terms.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TrackedSum {
    sum: f64,
    size: f64,
}

impl TrackedSum {
    /// The sum as it stands, for a residual that must converge beyond the test for zero.
    pub(crate) fn sum(self) -> f64 {
        self.sum
    }

    /// Whether a `number` could be the round-off of its terms.
    pub(crate) fn hides(self, number: f64) -> bool {
        number.abs() <= CANCELLED * self.size
    }

    /// The sum, or zero if it is round-off.
    pub(crate) fn value(self) -> f64 {
        if self.hides(self.sum) { 0.0 } else { self.sum }
    }
}

impl From<f64> for TrackedSum {
    fn from(term: f64) -> Self {
        Self {
            sum: term,
            size: term.abs(),
        }
    }
}

impl Add for TrackedSum {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            sum: self.sum + other.sum,
            size: self.size + other.size,
        }
    }
}

impl Mul<f64> for TrackedSum {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self {
            sum: self.sum * factor,
            size: self.size * factor.abs(),
        }
    }
}

impl std::iter::Sum for TrackedSum {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}

/// The sum of the products, or zero if they cancel.
pub(crate) fn dot_or_zero(a: &[f64], b: &[f64]) -> f64 {
    a.iter()
        .zip(b)
        .map(|(a, b)| TrackedSum::from(a * b))
        .sum::<TrackedSum>()
        .value()
}

/// Rows in reduced echelon form.
#[derive(Default)]
pub(crate) struct Echelon {
    /// Each row, with the column where it has a one and the others have zeros.
    rows: Vec<(usize, Vec<TrackedSum>)>,
}

impl Echelon {
    /// Takes the earlier rows out of `row`, and keeps what is left if `choose` finds a pivot in it.
    /// Otherwise returns what is left.
    pub(crate) fn add(
        &mut self,
        row: &[f64],
        choose: impl Fn(&[f64]) -> Option<usize>,
    ) -> Option<Vec<f64>> {
        let mut row: Vec<TrackedSum> = row.iter().copied().map(TrackedSum::from).collect();
        for (pivot, earlier) in &self.rows {
            eliminate(&mut row, earlier, *pivot);
        }
        let left = values(&row);
        let Some(pivot) = choose(&left) else {
            return Some(left);
        };
        row.iter_mut()
            .for_each(|entry| *entry = *entry * (1.0 / left[pivot]));
        for (_, earlier) in &mut self.rows {
            eliminate(earlier, &row, pivot);
        }
        self.rows.push((pivot, row));
        None
    }

    /// Each pivot's column, and its row.
    pub(crate) fn rows(&self) -> Vec<(usize, Vec<f64>)> {
        self.rows
            .iter()
            .map(|(pivot, row)| (*pivot, values(row)))
            .collect()
    }
}

fn values(row: &[TrackedSum]) -> Vec<f64> {
    row.iter().map(|entry| entry.value()).collect()
}

fn eliminate(row: &mut [TrackedSum], by: &[TrackedSum], pivot: usize) {
    let factor = -row[pivot].value();
    if factor != 0.0 {
        row.iter_mut()
            .zip(by)
            .for_each(|(entry, other)| *entry = *entry + TrackedSum::from(other.value()) * factor);
    }
    row[pivot] = TrackedSum::default();
}
