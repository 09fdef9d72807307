//! A solution's fields, profiles and maps at given points.

use crate::elements::recovery::Recovered;
use crate::model::ansatz::Ansatz;
use crate::model::rod::{Modes, Rod, Stresses};
use nalgebra::RowDVector;

use super::grid::Grid;
use super::outputs::OutputEvaluator;
use super::solution::Solution;
use super::stresses::{self, COMPONENTS, FACES};
use crate::elements::mesh::state::State;
use crate::elements::section::functions::SectionFunction;
use crate::error::{Error, Result};
use crate::model::declared::{Expression, FieldJet};
use crate::setup::case::Case;

/// A function of x and y that a solution has.
#[derive(Clone, Copy)]
pub(crate) enum Map {
    OfTheory(&'static Expression),
    /// The places among the faces and among the components.
    Stress([usize; 2]),
}

impl Map {
    /// Its values on a grid of fractions of the length and of y/width.
    pub(crate) fn values(
        self,
        rod: &Rod,
        outputs: &OutputEvaluator<'_>,
        along: &[f64],
        across: &[f64],
    ) -> Vec<f64> {
        match self {
            Self::OfTheory(expression) => outputs.surface(expression, along, across),
            Self::Stress(which) => stresses::map(
                rod,
                outputs,
                which,
                &Grid {
                    along: along.to_vec(),
                    across: across.to_vec(),
                },
            ),
        }
    }
}

impl Case {
    /// The names that [`Solution::map`] takes: the model's, and then those of the stresses if they are reported.
    pub fn map_names(&self) -> Vec<String> {
        self.maps().into_iter().map(|(name, _)| name).collect()
    }

    pub(crate) fn maps(&self) -> Vec<(String, Map)> {
        let of_theory = self.model().maps().into_iter();
        let mut maps: Vec<(String, Map)> = of_theory
            .map(|(name, expression)| (name, Map::OfTheory(expression)))
            .collect();
        for (component, stem) in COMPONENTS
            .iter()
            .enumerate()
            .filter(|_| self.rod.stresses == Stresses::Reported)
        {
            for (face, ending) in FACES.iter().enumerate().rev() {
                let name = format!("{stem}_{ending}");
                if maps.iter().all(|(taken, _)| *taken != name) {
                    maps.push((name, Map::Stress([face, component])));
                }
            }
        }
        maps
    }
}

impl Solution {
    /// One of [`Case::fields`] at each of `x`.
    ///
    /// # Errors
    ///
    /// If there is no such field, or a point is off the strip.
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        self.field_derivative(name, 0, x)
    }

    /// The derivative in x of a field, of the `order` 0, 1 or 2, at each of `x`. At a jump it is the one just beyond.
    ///
    /// # Errors
    ///
    /// As for [`Self::field`], and if the order is higher.
    pub fn field_derivative(&self, name: &str, order: usize, x: &[f64]) -> Result<Vec<f64>> {
        field(self.case(), &self.state, (name, order), x)
    }

    /// One of the theory's functions of x, such as `chi`, at each of `x`.
    ///
    /// # Errors
    ///
    /// If there is no such profile, or a point is off the strip.
    pub fn profile(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        let (rod, along) = (
            &self.case().rod,
            fractions("x", x, self.case().length(), 0.0)?,
        );
        let profiles = rod.theory().profiles;
        let (_, profile) =
            &profiles[position("profile", name, profiles.iter().map(|(name, _)| *name))?];
        Ok(self
            .with_outputs(|outputs| outputs.line(&SectionFunction::profile(rod, profile), &along)))
    }

    /// One of the theory's functions of x and y, such as `Nxx` or `bending_density`, on the grid of
    /// `x` and `y`, with y running fastest.
    ///
    /// # Errors
    ///
    /// If there is no such map, or a point is off the strip.
    pub fn map(&self, name: &str, x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
        let maps = self.case().maps();
        let (_, map) = maps[position("map", name, maps.iter().map(|(name, _)| name.as_str()))?];
        self.on_grid(map, x, y)
    }

    /// Where the points of the grid of `x` and `y` are on the deformed strip, with y running fastest.
    ///
    /// # Errors
    ///
    /// If a point is off the strip.
    pub fn positions(&self, x: &[f64], y: &[f64]) -> Result<Vec<[f64; 3]>> {
        let [first, second, third] = self
            .case()
            .rod
            .theory()
            .position
            .each_ref()
            .map(|axis| self.on_grid(Map::OfTheory(axis), x, y));
        let pairs = first?.into_iter().zip(second?);
        Ok(pairs.zip(third?).map(|((x, y), z)| [x, y, z]).collect())
    }

    fn on_grid(&self, map: Map, x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
        let along = fractions("x", x, self.case().length(), 0.0)?;
        if !self.case().rod.values.varies() {
            let across = fractions("y", y, self.case().width(), -0.5)?;
            return Ok(
                self.with_outputs(|outputs| map.values(&self.case().rod, outputs, &along, &across))
            );
        }
        self.with_outputs(|outputs| {
            let mut values = Vec::new();
            for (&xi, &x) in along.iter().zip(x) {
                values.extend(map.values(
                    &self.case().rod,
                    outputs,
                    &[xi],
                    &fractions("y", y, self.case().width_at(x), -0.5)?,
                ));
            }
            Ok(values)
        })
    }
}

/// A derivative of one of the case's fields in `state`, at each of `x`.
///
/// The user's field is a sum Σ wᵢ(x) qᵢ(x) of the solver's, which Leibniz's rule differentiates.
pub(crate) fn field(
    case: &Case,
    state: &State,
    (name, order): (&str, usize),
    x: &[f64],
) -> Result<Vec<f64>> {
    let (rod, field) = (
        &case.rod,
        position("field", name, case.fields().iter().copied())?,
    );
    let binomials: &[f64] = match order {
        0 => &[1.0],
        1 => &[1.0, 1.0],
        2 => &[1.0, 2.0, 1.0],
        _ => {
            return Err(Error::Input(format!(
                "a field has derivatives of the orders 0, 1 and 2, and not {order}"
            )));
        }
    };
    let (recovered, uniform) = (
        Recovered::new(state, rod.length()),
        rod.ansatz.to_given().row(field).into_owned(),
    );
    let mut jets = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
    // The user's modes may grow along x, as with a varying width.
    let is_varying =
        matches!(rod.modes, Modes::Own) && rod.terms().is_none() && !rod.is_nonlinear();
    let value = |xi: f64| {
        recovered.jets(xi, &mut jets);
        let weights = if is_varying {
            varying_weights(rod, state, field, order, xi)
        } else {
            vec![uniform.clone()]
        };
        let term = |(field_index, weights): (usize, &RowDVector<f64>)| {
            let jets = jets[order - field_index..]
                .iter()
                .step_by(FieldJet::PER_FIELD);
            binomials[field_index]
                * weights
                    .iter()
                    .zip(jets)
                    .map(|(weight, jet)| weight * jet)
                    .sum::<f64>()
        };
        weights.iter().enumerate().map(term).sum()
    };
    Ok(fractions("x", x, case.length(), 0.0)?
        .into_iter()
        .map(value)
        .collect())
}

/// The weights wᵢ of a `field` at the fraction `xi` of the length, and their derivatives up to the given `order`.
fn varying_weights(
    rod: &Rod,
    state: &State,
    field: usize,
    order: usize,
    xi: f64,
) -> Vec<RowDVector<f64>> {
    /// The derivatives are differences over this share of an element, in which the data are smooth.
    const INCREMENT: f64 = 1e-4;
    let (element, place) = state.mesh.locate_outside_slivers(xi);
    let step = (INCREMENT * state.mesh.size(element) * rod.length()).copysign(0.5 - place);
    let at = |steps: f64| {
        let modes = Ansatz::modes_at(rod.definition, rod.p(), xi * rod.length() + steps * step);
        rod.ansatz.to_fields_of(&modes).row(field).into_owned()
    };
    let mut weights = vec![at(0.0)];
    if order > 0 {
        let [near, far] = [1.0, 2.0].map(|steps| at(steps) - &weights[0]);
        weights.extend([
            (4.0 * &near - &far) / (2.0 * step),
            (far - 2.0 * near) / step.powi(2),
        ]);
    }
    weights.truncate(order + 1);
    weights
}

fn position<'a>(
    what: &str,
    name: &str,
    known: impl Iterator<Item = &'a str> + Clone,
) -> Result<usize> {
    known
        .clone()
        .position(|other| other == name)
        .ok_or_else(|| Error::unknown(what, name, known))
}

/// `values` over `size`, which must lie between `from` and `from + 1`.
fn fractions(axis: &str, values: &[f64], size: f64, from: f64) -> Result<Vec<f64>> {
    let fraction = |&value: &f64| match value / size {
        fraction if (fraction - from - 0.5).abs() <= 0.5 + 1e-12 => {
            Ok(fraction.clamp(from, from + 1.0))
        }
        _ => Err(Error::Input(format!("{axis} = {value} is off the strip"))),
    };
    values.iter().map(fraction).collect()
}
