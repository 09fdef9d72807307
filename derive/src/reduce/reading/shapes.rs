//! A shape given by conditions: the polynomial of lowest degree that meets them.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Comparison, Kind, Relation, Sign};

use super::scope::{Scope, Side};
use crate::algebra::{Scalar, X, Y, row_reduce};
use crate::limits::MAX_MODE_DEGREE;
use crate::sections::Named;
use crate::spec::Shape;

/// A condition, and the sign that its `±` takes.
type Equation<'a> = (&'a Comparison, bool);

impl<'a> Scope<'a> {
    pub(crate) fn solve_conditions(
        &mut self,
        shape: &'a Named<Shape>,
        conditions: &'a [Comparison],
    ) -> Result<Scalar> {
        let name = shape.name.as_str();
        let zero = Scalar::integer(0);
        let equations = equations(conditions)?;
        let offsets = self.residuals(name, &zero, &equations)?;
        // Column n holds what y^n adds to each residual.
        let mut columns: Vec<Vec<Scalar>> = Vec::new();
        let augmented = |columns: &[Vec<Scalar>], rows: usize| {
            let row = |row: usize| {
                columns
                    .iter()
                    .map(|column| column[row].clone())
                    .chain([-&offsets[row]])
                    .collect()
            };
            row_reduce((0..rows).map(row).collect())
        };
        let consistent =
            |rows: &[(usize, Vec<Scalar>)]| rows.iter().all(|(pivot, row)| pivot + 1 < row.len());

        for degree in 0..=MAX_MODE_DEGREE {
            let power = Scalar::symbol(Y).pow(degree);
            columns.push(
                self.residuals(name, &power, &equations)?
                    .iter()
                    .zip(&offsets)
                    .map(|(r, offset)| r - offset)
                    .collect(),
            );
            let doubled = self.residuals(name, &(&power * &Scalar::integer(-2)), &equations)?;
            let linear = |row: usize| {
                &doubled[row] - &offsets[row] == &columns[degree][row] * &Scalar::integer(-2)
            };
            if let Some(row) = (0..equations.len()).find(|&row| !linear(row)) {
                let cause = format!("this condition is not linear in `{name}`");
                return Err(equations[row]
                    .0
                    .span
                    .error(cause, "state values, derivatives and means"));
            }
            let rows = augmented(&columns, equations.len());
            if !consistent(&rows) {
                continue;
            }
            let solution = rows.iter().fold(Scalar::integer(0), |sum, (n, row)| {
                &sum + &(&row[degree + 1] * &Scalar::symbol(Y).pow(*n))
            });
            if solution.is_zero() {
                let cause = format!("these conditions give `{name}` = 0");
                return Err(shape.span.error(
                    cause,
                    format!("add one that sets its size, such as `mean({name}) = 1`"),
                ));
            }
            if rows.len() <= degree {
                let cause = format!(
                    "these conditions leave `{name}` open: many polynomials of degree {degree} meet them"
                );
                return Err(shape.span.error(cause, "add a condition"));
            }
            return Ok(solution);
        }
        let first_bad = (1..equations.len())
            .take_while(|&rows| consistent(&augmented(&columns, rows)))
            .count();
        Err(equations[first_bad].0.span.error(
            format!("the conditions on `{name}` are contradictory: no polynomial meets this one and those before it"),
            "remove or correct one of them",
        ))
    }

    /// Left side minus right side of each equation, with `trial` for the shape.
    fn residuals(
        &mut self,
        name: &'a str,
        trial: &Scalar,
        equations: &[Equation<'_>],
    ) -> Result<Vec<Scalar>> {
        let residual = |&(condition, upper_sign): &Equation<'_>| {
            (self.trial, self.upper_sign) = (Some((name, trial.clone())), Some(upper_sign));
            let value = self
                .evaluate(&condition.left, Side::Model)?
                .minus(&self.evaluate(&condition.right, Side::Model)?);
            let residual = self.symbols.expand(&value.constant_term());
            residual
                .filter(|_| {
                    value.degree() == 0 && !value.contains(X) && !self.symbols.varies_across(&value)
                })
                .ok_or_else(|| {
                    condition.span.error(
                        "a condition equates two constants",
                        format!("write it like `{name}(eps/2) = 0`"),
                    )
                })
        };
        equations.iter().map(residual).collect()
    }
}

fn equations(conditions: &[Comparison]) -> Result<Vec<Equation<'_>>> {
    let both = |kind: &Kind| matches!(kind, Kind::Sum(terms) if terms.iter().any(|(sign, _)| *sign == Sign::Both));
    let mut equations = Vec::new();
    for condition in conditions {
        if condition.relation != Relation::Equal {
            return Err(condition
                .span
                .error("a condition is an equation", "write it with `=`"));
        }
        equations.push((condition, true));
        if condition
            .left
            .find(&both)
            .or(condition.right.find(&both))
            .is_some()
        {
            equations.push((condition, false));
        }
    }
    Ok(equations)
}
