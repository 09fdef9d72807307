//! Essential conditions: those on the long edges are checked, those on the ends are reduced.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use super::scope::{Scope, Side};
use crate::algebra::{Density, Jet, X, Y, row_reduce};

/// A condition in the theory's unknowns, and the same in the fields and y.
fn linear_condition(scope: &mut Scope<'_>, expr: &Expr) -> Result<(Density, Density)> {
    let value = scope.evaluate(expr, Side::Theory)?;
    if value.is_zero() || value.contains(X) || value.terms().any(|(jets, _)| jets.len() != 1) {
        return Err(expr.span.error(
            "an essential condition must be linear in the unknowns",
            "name what vanishes, such as `w_x`",
        ));
    }
    let reduced = scope
        .width_for(&value, &expr.span)?
        .substitute(&value, &expr.span)?;
    Ok((value, reduced))
}

pub(crate) fn check_edges(scope: &mut Scope<'_>) -> Result<()> {
    let spec = scope.spec;
    for expr in &spec.edges {
        let (value, reduced) = linear_condition(scope, expr)?;
        for edge in scope.width_for(&value, &expr.span)?.edges().iter().rev() {
            let symbols = &scope.symbols;
            let left = reduced.map(|mode| mode.at(edge)).map(|c| {
                if symbols.vanishes(c) {
                    c.integer(0)
                } else {
                    c.clone()
                }
            });
            let Some(field) = left.jets().find_map(Jet::field) else {
                continue;
            };
            let name = &spec.fields[field].name;
            let place = spec
                .ansatz
                .iter()
                .find_map(|entry| entry.mention(name))
                .unwrap_or(expr);
            let (what, y, found) = (
                expr.span.text(),
                symbols.printer.text(edge),
                symbols.density_text(&left),
            );
            return Err(place.span.error(
                format!("the theory needs {what} = 0 on the long edges, but at y = {y} the ansatz gives {what} = {found}"),
                format!("change the shape that multiplies `{name}`; each factor (1 - 4*(y/width)^2) adds a zero at both edges"),
            ));
        }
    }
    Ok(())
}

/// The values and slopes of fields that vanish at an end where `conditions` vanish for every y.
pub(crate) fn fixed_jets(scope: &mut Scope<'_>, conditions: &[Expr]) -> Result<Vec<Jet>> {
    let jets: Vec<Jet> = (0..scope.spec.fields.len())
        .flat_map(|index| [0, 1].map(|dx| Jet::Field { index, dx }))
        .collect();
    let mut rows = BTreeMap::new();
    for (index, expr) in conditions.iter().enumerate() {
        for (jet, mode) in linear_condition(scope, expr)?.1.terms() {
            let column = jets
                .iter()
                .position(|&known| known == jet[0])
                .ok_or_else(|| {
                    expr.span.error(
                        "an essential condition holds values and first derivatives in x only",
                        "leave this one natural",
                    )
                })?;
            for (power, coefficient) in scope
                .symbols
                .expand(mode)
                .as_ref()
                .unwrap_or(mode)
                .powers(Y)
            {
                rows.entry((index, power))
                    .or_insert_with(|| vec![scope.symbols.zero.clone(); jets.len()])[column] =
                    coefficient;
            }
        }
    }
    let origins: Vec<(usize, Vec<bool>)> = rows
        .iter()
        .map(|(key, row)| (key.0, row.iter().map(|c| !c.is_zero()).collect()))
        .collect();
    let mut fixed = Vec::new();
    for (pivot, row) in row_reduce(rows.into_values().collect()) {
        let tied: Density = jets
            .iter()
            .zip(row)
            .map(|(&jet, coefficient)| (vec![jet], coefficient))
            .collect();
        if tied.terms().len() > 1 {
            let origin = origins
                .iter()
                .find(|(_, present)| present[pivot])
                .map_or(0, |(index, _)| *index);
            return Err(conditions[origin].span.error(
                format!(
                    "this condition ties fields together: {} = 0",
                    scope.symbols.density_text(&tied)
                ),
                "remix the modes so that it holds single fields",
            ));
        }
        fixed.push(jets[pivot]);
    }
    Ok(fixed)
}
