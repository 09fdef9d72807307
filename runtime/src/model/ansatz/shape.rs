//! One shape of the cross-section, as a Legendre series for each unknown.

use crate::math::gram_schmidt::{Vector, orthogonalise};
use crate::math::legendre::inner_product;
use crate::model::declared::{Basis, Series, Theory};

/// A width mode: for each unknown of the theory, the coefficients of Pₙ(2y/width) that one field
/// multiplies. On a section of panels, it has all the unknowns of one panel after those of another.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape(pub Vec<Vec<f64>>);

impl Shape {
    pub(crate) fn zero(theory: &Theory) -> Self {
        Self(vec![Vec::new(); theory.unknowns.len()])
    }

    pub(super) fn declared<T>(
        theory: &Theory,
        p: &[f64],
        series: Series<T>,
        value: impl Fn(&T) -> f64,
    ) -> Self {
        let mut shape = Self::zero(theory);
        for (unknown, basis, coefficient) in series {
            shape.add_function(*unknown, *basis, p, value(coefficient));
        }
        shape
    }

    pub(crate) fn add_function(
        &mut self,
        unknown: usize,
        basis: Basis,
        p: &[f64],
        coefficient: f64,
    ) {
        if let Basis::Legendre(degree) = basis {
            return self.add_term(unknown, degree, coefficient);
        }
        for (degree, value) in basis.series(p).into_iter().enumerate() {
            self.add_term(unknown, degree, coefficient * value);
        }
    }

    pub(crate) fn add_term(&mut self, unknown: usize, degree: usize, coefficient: f64) {
        let series = &mut self.0[unknown];
        series.resize(series.len().max(degree + 1), 0.0);
        series[degree] += coefficient;
    }

    /// Each unknown, degree and coefficient that is not zero.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        let series = self.0.iter().enumerate();
        let all = series.flat_map(|(unknown, series)| {
            series
                .iter()
                .enumerate()
                .map(move |(degree, &c)| (unknown, degree, c))
        });
        all.filter(|&(_, _, coefficient)| coefficient != 0.0)
    }

    /// The first unknown that it enters.
    pub(crate) fn unknown(&self) -> usize {
        let enters = |series: &Vec<f64>| series.iter().any(|&coefficient| coefficient != 0.0);
        self.0.iter().position(enters).unwrap_or(0)
    }

    /// The root of the mean square in one unknown.
    pub(crate) fn size(&self, unknown: usize) -> f64 {
        inner_product(&self.0[unknown], &self.0[unknown]).sqrt()
    }

    /// Takes the orthogonal modes of `basis` out of this shape, and returns the amount of each.
    ///
    /// Different unknowns have different units, so the inner product with a mode is taken only in
    /// the first unknown that the mode enters.
    pub(super) fn remove(&mut self, basis: &[Self]) -> Vec<f64> {
        let unknowns: Vec<usize> = basis.iter().map(Self::unknown).collect();
        orthogonalise(self, basis, |index, rest| {
            let (series, mode) = (&rest.0[unknowns[index]], &basis[index].0[unknowns[index]]);
            match inner_product(series, mode) {
                0.0 => 0.0,
                product => product / inner_product(mode, mode),
            }
        })
    }

    /// Its image in the mirror y → −y.
    pub(super) fn mirrored(&self, theory: &Theory) -> Self {
        let mut image = Self::zero(theory);
        for (unknown, degree, c) in self.terms() {
            image.add_term(
                unknown,
                degree,
                if (degree % 2 == 1) == theory.unknowns[unknown].odd {
                    c
                } else {
                    -c
                },
            );
        }
        image
    }

    /// Whether it keeps the strip symmetric about its axis.
    pub(crate) fn is_symmetric(&self, theory: &Theory) -> bool {
        self.terms()
            .all(|(unknown, degree, _)| (degree % 2 == 1) == theory.unknowns[unknown].odd)
    }
}

impl Vector for Shape {
    fn add_scaled(&mut self, weight: f64, other: &Self) {
        for (unknown, degree, coefficient) in other.terms() {
            self.add_term(unknown, degree, weight * coefficient);
        }
    }
}
