//! Essential conditions: those on the long edges are checked, those on the ends are reduced.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use super::scope::Scope;
use crate::algebra::{Density, Jet, Y, row_reduce};

/// A condition in the fields and y.
fn reduced(scope: &mut Scope<'_>, condition: &Density, expr: &Expr) -> Result<Density> {
    let value = scope.in_fields(condition, &expr.span)?;
    scope
        .cross_section(&expr.span)?
        .substitute(&value, &expr.span)
}

pub(crate) fn check_edges(scope: &mut Scope<'_>, conditions: &[Density]) -> Result<()> {
    let spec = scope.spec;
    for (expr, condition) in spec.edges.iter().zip(conditions) {
        let reduced = reduced(scope, condition, expr)?;
        for edge in scope.cross_section(&expr.span)?.edges().iter().rev() {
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
pub(crate) fn fixed_jets(
    scope: &mut Scope<'_>,
    conditions: &[Expr],
    values: &[Density],
) -> Result<Vec<Jet>> {
    let jets: Vec<Jet> = (0..scope.spec.fields.len())
        .flat_map(|index| [0, 1].map(|dx| Jet::Field { index, dx }))
        .collect();
    let mut rows = BTreeMap::new();
    for (index, expr) in conditions.iter().enumerate() {
        for (jet, mode) in reduced(scope, &values[index], expr)?.terms() {
            let column = jets.partition_point(|&known| known < jet[0]);
            for (power, coefficient) in scope.symbols.expanded(mode).powers(Y) {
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
