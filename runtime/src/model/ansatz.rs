//! The width modes as numbers: as the user gave them, and as the solver takes them.
//!
//! The solver's basis spans the same polynomials but is orthogonal, so that nothing it does depends on
//! how the user's modes are scaled or mixed. The modes of a section of panels are the solver's own, and stay as they are.

mod shape;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use nalgebra::{DMatrix, DVector, Dyn, LU};

pub(crate) use self::shape::Shape;
use super::declared::{Definition, Formula, Series, Theory};
use crate::error::{Error, Result};
use crate::math::echelon::dot_or_zero;
use crate::math::gram_schmidt::Vector;
use crate::math::legendre::{gauss, inner_product, polynomials};
use crate::math::vectors::accumulate;

/// Orthogonalisation must leave more than this share of a mode, or else its direction would have
/// fewer than six digits.
const LEAST_INDEPENDENCE: f64 = 1e-10;
/// The same where the build has found the span exactly, and only a mode that vanishes matters.
const VANISHING_MODE: f64 = 1e-14;

/// The width modes of a rod, one for each of its fields.
#[derive(Debug)]
pub(crate) struct Ansatz {
    pub names: Vec<&'static str>,
    /// The user's modes, which the fields in `names` multiply.
    pub given: Vec<Shape>,
    /// The solver's modes. Those that start in the same unknown are orthogonal in it.
    pub basis: Vec<Shape>,
    /// The tables at Gauss points that have been asked for, by unknown, order of derivative and count of points.
    tables: Mutex<BTreeMap<[usize; 3], Table>>,
    /// It is there for the modes that a section of panels gets.
    pub of_section: Option<OnPanels>,
    /// What each panel has of the modes, once that has been asked for.
    parts: OnceLock<Vec<Arc<Ansatz>>>,
}

/// What is known of the modes of a section of panels. They are not orthogonal.
#[derive(Debug)]
pub(crate) struct OnPanels {
    /// Each panel's share of the whole width.
    pub(super) shares: Vec<f64>,
    /// For each mode, whether it is its own mirror image.
    pub is_symmetric: Vec<bool>,
    /// So many modes come last, and translate the whole section.
    pub translations: usize,
    /// The fields of each panel and its bonds, in order along the section. No other fields meet in the energy.
    pub(super) coupled: Vec<Vec<usize>>,
    /// The factors of the modes' Gram matrix.
    pub(super) gram: OnceLock<LU<f64, Dyn, Dyn>>,
}

impl OnPanels {
    /// The mean across the section of the scalar product of two displacements.
    fn product(&self, a: &Shape, b: &Shape) -> f64 {
        let unknowns = a.0.len() / self.shares.len();
        let pairs = a.0.iter().zip(&b.0).enumerate();
        let on_both = pairs.filter(|(_, (a, b))| !(a.is_empty() || b.is_empty()));
        on_both
            .map(|(index, (a, b))| self.shares[index / unknowns] * inner_product(a, b))
            .sum()
    }

    /// The amounts of the `modes` that fit a `shape` best.
    fn amounts(&self, modes: &[Shape], shape: &Shape) -> Vec<f64> {
        let count = modes.len();
        let entry = |row: usize, column: usize| self.product(&modes[row], &modes[column]);
        let gram = self
            .gram
            .get_or_init(|| DMatrix::from_fn(count, count, entry).lu());
        let products = DVector::from_fn(count, |row, _| self.product(&modes[row], shape));
        let amounts = gram.solve(&products).expect("the modes are independent");
        amounts.as_slice().to_vec()
    }
}

/// One derivative of one unknown's modes, at some points across the width.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    /// The fields that enter the unknown, in rising order.
    pub fields: Vec<usize>,
    /// The value of each field's mode at the first point, then at the second, and so on.
    values: Vec<f64>,
}

impl Table {
    /// The value of each field's mode at one of the points.
    #[inline]
    pub(crate) fn at(&self, point: usize) -> &[f64] {
        &self.values[point * self.fields.len()..][..self.fields.len()]
    }

    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        self.values.iter_mut().for_each(|value| *value *= factor);
        self
    }
}

impl Ansatz {
    pub(crate) fn with_basis(
        names: Vec<&'static str>,
        given: Vec<Shape>,
        basis: Vec<Shape>,
    ) -> Self {
        Self {
            names,
            given,
            basis,
            tables: Mutex::default(),
            of_section: None,
            parts: OnceLock::new(),
        }
    }

    pub(crate) fn on_panels(names: Vec<&'static str>, modes: Vec<Shape>, known: OnPanels) -> Self {
        Self {
            of_section: Some(known),
            ..Self::with_basis(names, modes.clone(), modes)
        }
    }

    /// What one `panel` has of the modes.
    pub(crate) fn on_panel(&self, panel: usize, theory: &Theory) -> Arc<Self> {
        let unknowns = theory.unknowns.len();
        let part = |panel: usize| {
            let restricted = |mode: &Shape| Shape(mode.0[unknowns * panel..][..unknowns].to_vec());
            let basis = self.basis.iter().map(restricted).collect();
            Arc::new(Self::with_basis(Vec::new(), Vec::new(), basis))
        };
        let all = || (0..self.basis[0].0.len() / unknowns).map(part).collect();
        Arc::clone(&self.parts.get_or_init(all)[panel])
    }

    /// Whether all that is worked out from the modes is the same for the `other`.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let [shares, other_shares] =
            [self, other].map(|ansatz| ansatz.of_section.as_ref().map(|known| &known.shares));
        std::ptr::eq(self, other) || (self.given == other.given && shares == other_shares)
    }

    /// For each series of a `shape`, the size that it is measured against. On panels that is the whole displacement's.
    pub(crate) fn sizes(&self, shape: &Shape) -> Vec<f64> {
        match &self.of_section {
            Some(known) => vec![known.product(shape, shape).sqrt(); shape.0.len()],
            None => (0..shape.0.len())
                .map(|unknown| shape.size(unknown))
                .collect(),
        }
    }

    /// The derivative of an unknown's modes of this `order` in t = 2y/width, at some `points` in t.
    pub(crate) fn table(&self, unknown: usize, order: usize, points: &[f64]) -> Table {
        let tabulate = || {
            let enters = |field: &usize| !self.basis[*field].0[unknown].is_empty();
            let fields: Vec<usize> = (0..self.basis.len()).filter(enters).collect();
            let degree = self.degree(unknown);
            let mut values = Vec::with_capacity(points.len() * fields.len());
            for &t in points {
                let legendre = polynomials(degree, t, order);
                let modes = fields.iter().map(|&field| &self.basis[field]);
                values.extend(modes.map(|mode| dot_or_zero(&mode.0[unknown], &legendre)));
            }
            Table { fields, values }
        };
        if !gauss(points.len()).iter().map(|(t, _)| t).eq(points) {
            return tabulate();
        }
        let mut tables = self.tables.lock().unwrap_or_else(PoisonError::into_inner);
        tables
            .entry([unknown, order, points.len()])
            .or_insert_with(tabulate)
            .clone()
    }

    /// The model's own modes, for the values `p`.
    pub(crate) fn of_model(definition: &Definition, p: &[f64]) -> Result<Self> {
        let theory = definition.theory;
        let names: Vec<&str> = definition.fields.iter().map(|(name, _)| *name).collect();
        // If the modes change along x, those at the middle stand for them, because the width may
        // end in nearly a point.
        let given = Self::modes_at(definition, p, 0.5 * (theory.length)(p));
        let least = if definition.span.is_some() {
            VANISHING_MODE
        } else {
            LEAST_INDEPENDENCE
        };
        let orthogonal = orthogonalised(&given, least).map_err(|field| dependent(names[field]))?;
        let basis = match definition.span {
            // The exact terms are in the model's own modes, which the build found to be orthogonal.
            _ if definition.terms.is_some() => given.clone(),
            Some(span) => {
                let span: Vec<Shape> = span
                    .iter()
                    .map(|series| Shape::declared(theory, p, series, |&c| c))
                    .collect();
                orthogonalised(&span, 0.0).map_err(|field| dependent(names[field]))?
            }
            None => orthogonal,
        };
        Ok(Self::with_basis(names, given, basis))
    }

    /// The model's own modes at one x.
    pub(crate) fn modes_at(definition: &Definition, p: &[f64], x: f64) -> Vec<Shape> {
        let mode = |(_, series): &(&str, Series<Formula>)| {
            Shape::declared(definition.theory, p, series, |c| c(p, &[x, 0.0]))
        };
        definition.fields.iter().map(mode).collect()
    }

    pub(crate) fn new(names: &[String], given: Vec<Shape>) -> Result<Self> {
        let basis =
            orthogonalised(&given, LEAST_INDEPENDENCE).map_err(|field| dependent(&names[field]))?;
        let names = names.iter().map(|name| interned(name)).collect();
        Ok(Self::with_basis(names, given, basis))
    }

    /// The highest degree that an unknown has.
    pub(crate) fn degree(&self, unknown: usize) -> usize {
        let degrees = self
            .basis
            .iter()
            .filter_map(|shape| shape.0[unknown].iter().rposition(|&c| c != 0.0));
        degrees.max().unwrap_or(0)
    }

    /// The amounts of the solver's modes that fit `shape` best, and what is left of it.
    pub(crate) fn fit(&self, shape: &Shape) -> (Vec<f64>, Shape) {
        let mut left = shape.clone();
        let Some(known) = &self.of_section else {
            return (left.remove(&self.basis), left);
        };
        // The Gram matrix is ill-conditioned, so a second pass fits what round-off left in the first.
        let mut amounts = vec![0.0; self.basis.len()];
        for _pass in 0..2 {
            let further = known.amounts(&self.basis, &left);
            accumulate(&mut amounts, 1.0, &further);
            further
                .iter()
                .zip(&self.basis)
                .for_each(|(amount, mode)| left.add_scaled(-amount, mode));
        }
        (amounts, left)
    }

    /// The matrix that takes fields that multiply `shapes` to the solver's fields.
    pub(crate) fn fit_all(&self, shapes: &[Shape]) -> DMatrix<f64> {
        if self.of_section.is_some() && shapes == self.basis {
            return DMatrix::identity(shapes.len(), shapes.len());
        }
        DMatrix::from_iterator(
            self.basis.len(),
            shapes.len(),
            shapes.iter().flat_map(|shape| self.fit(shape).0),
        )
    }

    /// The matrix that takes the solver's fields to the user's.
    pub(crate) fn to_given(&self) -> DMatrix<f64> {
        match self.of_section {
            Some(_) => self.fit_all(&self.given),
            None => self.to_fields_of(&self.given),
        }
    }

    /// The same for other `modes` with the same span.
    pub(crate) fn to_fields_of(&self, modes: &[Shape]) -> DMatrix<f64> {
        let count = modes.len();
        let inverse = self.fit_all(modes).lu().try_inverse();
        inverse.unwrap_or_else(|| DMatrix::from_element(count, count, f64::NAN))
    }

    /// The mirror image of each of the solver's modes. On panels, one that is not known to be symmetric is only negated.
    pub(crate) fn mirrored(&self, theory: &Theory) -> Vec<Shape> {
        let image = |(field, mode): (usize, &Shape)| {
            let Some(known) = &self.of_section else {
                return mode.mirrored(theory);
            };
            let mut image = Shape(vec![Vec::new(); mode.0.len()]);
            image.add_scaled(if known.is_symmetric[field] { 1.0 } else { -1.0 }, mode);
            image
        };
        self.basis.iter().enumerate().map(image).collect()
    }

    /// Whether the section can turn rigidly about the axis, as it does when the strip twists.
    pub(crate) fn can_twist(&self, theory: &Theory) -> bool {
        if let Some(known) = &self.of_section {
            return known.is_symmetric.contains(&false);
        }
        let turns = |unknown: usize| {
            // This is an orthogonal basis of the shapes that this unknown can take.
            let mut basis: Vec<Shape> = Vec::new();
            for mode in &self.basis {
                let mut part = Shape(vec![mode.0[unknown].clone()]);
                let size = part.size(0);
                part.remove(&basis);
                if part.size(0) > LEAST_INDEPENDENCE * size {
                    basis.push(part);
                }
            }
            // A rigid turn is the Legendre polynomial P₁.
            let mut left = Shape(vec![vec![0.0, 1.0]]);
            left.remove(&basis);
            left.size(0) < LEAST_INDEPENDENCE
        };
        let has_mode = |unknown: usize| self.basis.iter().any(|mode| mode.size(unknown) > 0.0);
        let mut unknowns = theory.unknowns.iter().enumerate();
        unknowns.any(|(index, unknown)| {
            (unknown.deflects && !unknown.odd && turns(index))
                || (unknown.twists && has_mode(index))
        })
    }
}

fn dependent(field: &str) -> Error {
    Error::Input(format!(
        "with these parameters the mode of `{field}` is zero, not finite, or linearly dependent on the others"
    ))
}

/// An orthonormal basis of the modes. It is built for one unknown at a time, because different
/// unknowns have different units. Fails with the index of the first mode that is not independent by
/// the share `least`.
fn orthogonalised(modes: &[Shape], least: f64) -> std::result::Result<Vec<Shape>, usize> {
    let mut waiting: Vec<(usize, Shape)> = modes.iter().cloned().enumerate().collect();
    let mut basis: Vec<Shape> = Vec::new();
    for unknown in 0..modes.first().map_or(0, |mode| mode.0.len()) {
        let first = basis.len();
        for (field, mut mode) in std::mem::take(&mut waiting) {
            if mode.0[unknown].is_empty() {
                waiting.push((field, mode));
                continue;
            }
            let size = mode.size(unknown).max(modes[field].size(unknown));
            if !mode.terms().all(|(.., c)| c.is_finite()) || !size.is_finite() {
                return Err(field);
            }
            mode.remove(&basis[first..]);
            let left = mode.size(unknown);
            if left > least * size {
                mode.0.iter_mut().flatten().for_each(|c| *c /= left);
                basis.push(mode);
            } else {
                mode.0[unknown].clear();
                waiting.push((field, mode));
            }
        }
    }
    waiting.first().map_or(Ok(basis), |(field, _)| Err(*field))
}

/// The names of generated fields last as long as the program, so those made at run time must too.
/// Each distinct one is kept once.
pub(crate) fn interned(name: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES
        .lock()
        .unwrap_or_else(std::sync::PoisonError::into_inner);
    if let Some(known) = names.get(name) {
        return known;
    }
    let name = String::leak(name.to_owned());
    names.insert(name);
    name
}
