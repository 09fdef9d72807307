//! A solution's fields, profiles and maps at given points.

use super::outputs::field_values;
use super::solution::Solution;
use crate::elements::mesh::state::State;
use crate::elements::section::functions::SectionFunction;
use crate::error::{Error, Result};
use crate::model::declared::Expression;
use crate::setup::case::Case;

impl Solution {
    /// One of [`Case::fields`] at each of `x`.
    ///
    /// # Errors
    ///
    /// If there is no such field, or a point is off the strip.
    pub fn field(&self, name: &str, x: &[f64]) -> Result<Vec<f64>> {
        field(self.case(), &self.state, name, x)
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
        let maps = self.case().model().maps();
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
            .map(|axis| self.on_grid(axis, x, y));
        let pairs = first?.into_iter().zip(second?);
        Ok(pairs.zip(third?).map(|((x, y), z)| [x, y, z]).collect())
    }

    fn on_grid(&self, map: &'static Expression, x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
        let along = fractions("x", x, self.case().length(), 0.0)?;
        if !self.case().rod.values.varies() {
            let across = fractions("y", y, self.case().width(), -0.5)?;
            return Ok(self.with_outputs(|outputs| outputs.surface(map, &along, &across)));
        }
        self.with_outputs(|outputs| {
            let mut values = Vec::new();
            for (&xi, &x) in along.iter().zip(x) {
                values.extend(outputs.surface(
                    map,
                    &[xi],
                    &fractions("y", y, self.case().width_at(x), -0.5)?,
                ));
            }
            Ok(values)
        })
    }
}

/// One of the case's fields in `state`, at each of `x`.
pub(crate) fn field(case: &Case, state: &State, name: &str, x: &[f64]) -> Result<Vec<f64>> {
    let field = position("field", name, case.fields().iter().copied())?;
    Ok(field_values(
        &case.rod,
        state,
        field,
        &fractions("x", x, case.length(), 0.0)?,
    ))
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
