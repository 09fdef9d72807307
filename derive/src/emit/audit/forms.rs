//! An energy in the forms that a reader may prefer: grouped, or with its squares completed.

use rodsmith_input::error::Result;
use rodsmith_input::tree::Expr;
use serde_json::{Value, json};

use super::Record;
use crate::algebra::{Density, Scalar};
use crate::analyse::{Assumptions, Equations, completed};

impl Record<'_> {
    /// The functional and its equations, in general or in a special case.
    pub(super) fn form(
        &self,
        name: &str,
        assumptions: Option<&Assumptions>,
        equations: Option<&Equations>,
    ) -> Result<Value> {
        let special = |density: &Density| {
            assumptions.map_or_else(|| Ok(density.clone()), |case| case.density(density))
        };
        let (mut energies, mut squares) = (Vec::new(), Vec::new());
        for (energy, reduced) in self.theory.energies.iter().zip(&self.rod.energies) {
            let factor = assumptions.map_or_else(
                || Ok(energy.factor.clone()),
                |case| case.scalar(&energy.factor),
            )?;
            let line = reduced
                .line
                .as_ref()
                .map(|line| special(&line.density))
                .transpose()?;
            let uniform = line.as_ref().filter(|line| !self.scope.varies_along(line));
            squares.push(
                uniform
                    .and_then(|line| self.with_squares(line, &factor))
                    .unwrap_or_default(),
            );
            energies.push(line.map_or(Value::Null, |line| self.grouped(&line, factor)));
        }
        let mut form = json!({
            "name": name,
            "assumptions": self.pairs(assumptions.map_or(&[], |case| &case.values)),
            "definitions": self.pairs(assumptions.map_or(&self.symbols.constants, |case| &case.constants)),
        });
        form["energies"] = energies.into();
        form["squares"] = squares.into();
        if let Some(Equations { interior, natural }) = equations {
            let interior = interior
                .iter()
                .enumerate()
                .map(|(field, equation)| Ok(self.equation(field, &special(equation)?)));
            let conditions = natural.iter().map(|end| {
                end.iter()
                    .map(|(jet, sum)| {
                        Ok(Value::Array(vec![
                            self.symbols.jet_expr(*jet).into(),
                            self.sum(&special(sum)?),
                        ]))
                    })
                    .collect::<Result<Value>>()
            });
            form["equations"] = Value::Array(vec![
                interior.collect::<Result<_>>()?,
                conditions.collect::<Result<_>>()?,
            ]);
        }
        Ok(form)
    }

    /// `[factor, sum]`, whose product is `density`.
    pub(super) fn grouped(&self, density: &Density, factor: Scalar) -> Value {
        let one = Scalar::integer(1);
        let (factor, inverse) = one
            .over(&factor)
            .map_or((one.clone(), one), |inverse| (factor, inverse));
        Value::Array(vec![
            self.text(&factor),
            self.sum(&density.scaled(&inverse)),
        ])
    }

    /// The same with factors such as `(k - k0)`, if that is shorter.
    fn with_squares(&self, density: &Density, factor: &Scalar) -> Option<Value> {
        let (rest, departures) = completed(density)?;
        let mut grouped = self.grouped(&departures, factor.clone());
        for (jet, value) in rest {
            let name = Value::from(self.symbols.jet_expr(jet));
            let shift = self.symbols.density_expr(&value.negated());
            let departure = Expr::sum(vec![self.symbols.jet_expr(jet), shift]);
            let factors = grouped[1]
                .as_array_mut()?
                .iter_mut()
                .filter_map(|term| term[1].as_array_mut())
                .flatten();
            factors
                .filter(|factor| **factor == name)
                .for_each(|factor| *factor = departure.clone().into());
        }
        Some(grouped)
    }
}
