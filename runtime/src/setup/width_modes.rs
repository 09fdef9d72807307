//! Width modes that are given as numbers, to try an ansatz with no rebuild.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::case::Case;
use crate::error::{Error, Result};
use crate::math::legendre::from_powers;
use crate::model::ansatz::{Ansatz, Shape};
use crate::model::declared::Theory;
use crate::model::hierarchy::{Place, edge_equations};
use crate::model::rod::Modes;

/// The highest degree of a mode, which is the highest that a hierarchy may reach.
const MAX_DEGREE: usize = 200;
/// A condition on the long edges is met if its terms cancel to this share. That allows for
/// coefficients typed with ten digits.
const MET: f64 = 1e-9;

/// One field, and the polynomials in y that it multiplies; see [`Case::with_modes`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Mode {
    field: String,
    /// Each unknown that it enters, with its Legendre series.
    parts: Vec<(String, Vec<f64>)>,
}

/// The plain name for a [`Mode`], which is a term of the ansatz and not an eigenvector.
pub type WidthMode = Mode;

impl Mode {
    /// A field that enters no unknown yet.
    pub fn new(field: &str) -> Self {
        Self {
            field: field.to_owned(),
            parts: Vec::new(),
        }
    }

    /// Adds to `unknown` the field times a series of P₀, P₁, P₂, … in 2y/width.
    pub fn legendre(mut self, unknown: &str, coefficients: &[f64]) -> Self {
        self.parts.push((unknown.to_owned(), coefficients.to_vec()));
        self
    }

    /// The same for a series of 1, s, s², …, with s = y/width.
    pub fn powers(self, unknown: &str, coefficients: &[f64]) -> Self {
        self.legendre(unknown, &from_powers(coefficients))
    }

    fn fault(&self, cause: &str) -> Error {
        Error::Input(format!("the mode of `{}` {cause}", self.field))
    }

    fn shape(&self, theory: &Theory, p: &[f64]) -> Result<Shape> {
        let names = || theory.unknowns.iter().map(|unknown| unknown.name);
        let mut shape = Shape::zero(theory);
        for (name, series) in &self.parts {
            let unknown = names()
                .position(|known| known == name)
                .ok_or_else(|| Error::unknown("unknown of the theory:", name, names()))?;
            if series.len() > MAX_DEGREE + 1 {
                return Err(self.fault(&format!("has a degree beyond the limit of {MAX_DEGREE}")));
            }
            series
                .iter()
                .enumerate()
                .for_each(|(degree, &c)| shape.add_term(unknown, degree, c));
        }
        let roles: BTreeSet<bool> = shape
            .terms()
            .map(|(unknown, ..)| theory.unknowns[unknown].maximised)
            .collect();
        if roles.len() > 1 {
            return Err(self.fault("enters both a minimised and a maximised unknown"));
        }
        let (places, coefficients): (Vec<Place>, Vec<f64>) = shape
            .terms()
            .map(|(unknown, degree, c)| (Place { unknown, degree }, c))
            .unzip();
        for (condition, row) in edge_equations(theory, p, &places)? {
            let terms = || row.iter().zip(&coefficients).map(|(a, b)| a * b);
            if terms().sum::<f64>().abs() > MET * terms().map(f64::abs).sum::<f64>() {
                return Err(self.fault(&format!(
                    "does not meet the theory's condition {} on the long edges",
                    condition + 1
                )));
            }
        }
        Ok(shape)
    }
}

impl Case {
    /// The same case with `modes` in place of the model's ansatz. An unknown that none of them enters keeps the modes
    /// that it has. To leave it none, add a mode that has only an empty series for it.
    ///
    /// ```
    /// use rodsmith::Mode;
    /// let modes = [
    ///     Mode::new("v").powers("w", &[1.0]),
    ///     Mode::new("k").powers("w", &[0.0, 0.0, 1.0]),
    ///     Mode::new("f").powers("phi", &[1.0, 0.0, -8.0, 0.0, 16.0]),
    /// ];
    /// let solution = rodsmith::model("shell")?.default_case()?.with_modes(&modes)?.solve()?;
    /// assert!((solution.result("tip_slope")? - 0.186302).abs() < 1e-6);
    /// # Ok::<(), rodsmith::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the modes are not independent, a field is named twice, or a mode enters no unknown of
    /// the theory or breaks its conditions on the long edges.
    pub fn with_modes(&self, modes: &[Mode]) -> Result<Self> {
        let names: Vec<String> = modes.iter().map(|mode| mode.field.clone()).collect();
        if let Some(twice) = (0..names.len()).find(|&index| names[..index].contains(&names[index]))
        {
            return Err(modes[twice].fault("is given twice"));
        }
        let (given, modes) = (modes, self.with_those_kept(modes)?);
        if given.is_empty() || modes.is_empty() {
            return Err(Error::Input("an ansatz needs at least one mode".to_owned()));
        }
        let names: Vec<String> = modes.iter().map(|mode| mode.field.clone()).collect();
        let shapes = modes
            .iter()
            .map(|mode| mode.shape(self.rod.theory(), self.rod.p()))
            .collect::<Result<_>>()?;
        self.rod
            .with_modes(Modes::Given(Arc::new(Ansatz::new(&names, shapes)?)))
            .map(Self::from)
    }

    /// The `given` modes, and what the present ones have in the unknowns that those leave out.
    fn with_those_kept(&self, given: &[Mode]) -> Result<Vec<Mode>> {
        let (ansatz, mut modes) = (&self.rod.ansatz, given.to_vec());
        let is_given = |name: &str| {
            given
                .iter()
                .flat_map(|mode| &mode.parts)
                .any(|(known, _)| known == name)
        };
        let unknowns = self.rod.theory().unknowns.iter().enumerate();
        for (index, unknown) in unknowns.filter(|(_, unknown)| !is_given(unknown.name)) {
            if self.rod.is_nonlinear() {
                return Err(Error::Input(format!(
                    "the ansatz of `{}` is not a sum of fixed modes, so `{}` cannot keep its own: give modes for it too",
                    self.name(),
                    unknown.name
                )));
            }
            for (field, shape) in ansatz
                .names
                .iter()
                .zip(&ansatz.given)
                .filter(|(_, shape)| shape.size(index) > 0.0)
            {
                let part = (unknown.name.to_owned(), shape.0[index].clone());
                match modes.iter_mut().find(|mode| mode.field == *field) {
                    Some(mode) => mode.parts.push(part),
                    None => modes.push(Mode {
                        field: (*field).to_owned(),
                        parts: vec![part],
                    }),
                }
            }
        }
        modes.retain(|mode| {
            mode.parts.is_empty() || mode.parts.iter().any(|(_, series)| !series.is_empty())
        });
        Ok(modes)
    }
}
