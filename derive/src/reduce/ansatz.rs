//! The ansatz as modes, checked to be linear, complete and independent.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind};

use super::scope::{Scope, Side};
use super::width::Mode;
use crate::algebra::{Density, Jet, Scalar, X, Y, row_reduce};
use crate::limits::MAX_MODE_DEGREE;
use crate::spec::{Named, Role, Spec};

/// A polynomial in y for each of some unknowns.
pub(crate) type Column = Vec<(usize, Scalar)>;

/// The modes of each unknown.
pub(crate) fn modes(scope: &mut Scope<'_>) -> Result<Vec<Vec<Mode>>> {
    let spec = scope.spec;
    let mut shapes = Vec::new();
    for (index, shape) in spec.shapes.iter().enumerate() {
        let value = scope.resolve(Side::Model, index, &shape.span)?;
        shapes.push((shape.name.clone(), scope.constant_term(&value)));
    }
    let mut modes = Vec::new();
    for (unknown, expr) in spec.unknowns.iter().zip(&spec.ansatz) {
        let mut own = Vec::new();
        for (jets, polynomial) in linear_form(scope, expr)?.terms() {
            let field = jets[0].field().expect("the model's side has no unknowns");
            let name = &spec.fields[field].name;
            if polynomial.degree(Y) > MAX_MODE_DEGREE {
                let cause = format!(
                    "the mode of `{name}` has a degree beyond the limit of {MAX_MODE_DEGREE}"
                );
                return Err(expr
                    .mention(name)
                    .unwrap_or(expr)
                    .span
                    .error(cause, "lower the degree of its shape"));
            }
            if !scope.symbols.vanishes(polynomial) {
                own.push(mode(
                    field,
                    polynomial,
                    &shapes,
                    expr,
                    format!("{}_{name}", unknown.name),
                ));
            }
        }
        modes.push(own);
    }
    check_independence(scope, &modes)?;
    Ok(modes)
}

fn linear_form(scope: &mut Scope<'_>, expr: &Expr) -> Result<Density> {
    let fault = |value: &Density| {
        value.terms().find_map(|(jets, coefficient)| match jets {
            [] => Some((
                "this term has no field",
                "multiply it by a field, or remove it",
            )),
            [_, _, ..] => Some((
                "this term multiplies fields",
                "give each term one field, times a shape",
            )),
            [jet] if jet.dx() > 0 => Some((
                "this term differentiates a field",
                "give it a field of its own",
            )),
            _ if coefficient.contains(X) => Some((
                "this term depends on x other than through its field",
                "remove x",
            )),
            _ => None,
        })
    };
    let value = scope.evaluate(expr, Side::Model)?;
    let Some(whole) = fault(&value) else {
        return Ok(value);
    };
    let mut culprit = (expr, whole);
    if let Kind::Sum(terms) = &expr.kind {
        for (_, term) in terms.iter().rev() {
            culprit = fault(&scope.evaluate(term, Side::Model)?).map_or(culprit, |own| (term, own));
        }
    }
    let (place, (cause, remedy)) = culprit;
    Err(place.span.error(
        format!("the ansatz must be linear in its fields, but {cause}"),
        remedy,
    ))
}

/// Names the mode after a shape it is a multiple of, so that the audit can speak of ⟨δ²⟩.
fn mode(
    field: usize,
    polynomial: &Scalar,
    shapes: &[(String, Scalar)],
    expr: &Expr,
    own_name: String,
) -> Mode {
    if !polynomial.contains(Y) {
        return Mode {
            field,
            amplitude: polynomial.clone(),
            shape: None,
        };
    }
    let y = ("y".to_owned(), polynomial.symbol(Y));
    let named = shapes.iter().chain([&y]).filter(|(name, shape)| {
        shape.degree(Y) == polynomial.degree(Y) && expr.mention(name).is_some()
    });
    let mut multiples = named.filter_map(|shape| {
        Some((
            polynomial
                .over(&shape.1)
                .filter(|ratio| !ratio.contains(Y))?,
            shape.clone(),
        ))
    });
    let (amplitude, shape) = multiples
        .next()
        .unwrap_or_else(|| (polynomial.integer(1), (own_name, polynomial.clone())));
    Mode {
        field,
        amplitude,
        shape: Some(shape),
    }
}

/// What each field adds to the unknowns.
pub(crate) fn columns(spec: &Spec, modes: &[Vec<Mode>]) -> Vec<Column> {
    let mut columns = vec![Column::new(); spec.fields.len()];
    for (unknown, own) in modes.iter().enumerate() {
        own.iter()
            .for_each(|mode| columns[mode.field].push((unknown, mode.polynomial())));
    }
    columns
}

/// The echelon form of `columns`, with one row per unknown and power of y before reduction.
pub(crate) fn echelon(scope: &Scope<'_>, columns: &[Column]) -> Vec<(usize, Vec<Scalar>)> {
    let mut rows = BTreeMap::new();
    for (index, column) in columns.iter().enumerate() {
        for (unknown, polynomial) in column {
            for (power, coefficient) in scope
                .symbols
                .expand(polynomial)
                .as_ref()
                .unwrap_or(polynomial)
                .powers(Y)
            {
                let row = rows.entry((*unknown, std::cmp::Reverse(power)));
                row.or_insert_with(|| vec![scope.symbols.zero.clone(); columns.len()])[index] =
                    coefficient;
            }
        }
    }
    row_reduce(rows.into_values().collect())
}

fn check_independence(scope: &Scope<'_>, modes: &[Vec<Mode>]) -> Result<()> {
    let spec = scope.spec;
    let rows = echelon(scope, &columns(spec, modes));
    let Some(field) =
        (0..spec.fields.len()).find(|&field| rows.iter().all(|(pivot, _)| *pivot != field))
    else {
        return Ok(());
    };
    let Named { name, span, .. } = &spec.fields[field];
    let Some(used) = spec.ansatz.iter().find_map(|expr| expr.mention(name)) else {
        return Err(span.error(
            format!("the field `{name}` is unused"),
            "give it a mode in [ansatz], or remove it",
        ));
    };
    let others: Density = rows
        .iter()
        .map(|(index, row)| {
            (
                vec![Jet::Field {
                    index: *index,
                    dx: 0,
                }],
                row[field].clone(),
            )
        })
        .collect();
    Err(if others.is_zero() {
        used.span.error(
            format!("the mode of `{name}` is zero"),
            "check its shape, or remove the field",
        )
    } else {
        let combination = scope.symbols.density_text(&others);
        let cause = format!(
            "the modes are linearly dependent: the mode of `{name}` is that of {combination}"
        );
        used.span
            .error(cause, "change its shape, or remove the field")
    })
}

/// Each field is minimised or maximised with the unknowns it enters.
pub(crate) fn roles(spec: &Spec, columns: &[Column]) -> Result<Vec<Role>> {
    let role = |(field, column): (&Named<()>, &Column)| {
        let role = spec.unknowns[column[0].0].value;
        match column
            .iter()
            .find(|(unknown, _)| spec.unknowns[*unknown].value != role)
        {
            None => Ok(role),
            Some(&(unknown, _)) => Err(spec.ansatz[unknown]
                .mention(&field.name)
                .unwrap_or(&spec.ansatz[unknown])
                .span
                .error(
                    format!(
                        "`{}` enters both a minimised and a maximised unknown",
                        field.name
                    ),
                    "give each of them its own field",
                )),
        }
    };
    spec.fields.iter().zip(columns).map(role).collect()
}

/// Whether some mix of the modes deflects the section by a purely odd polynomial.
pub(crate) fn can_twist(scope: &Scope<'_>, deflection: &Density) -> bool {
    let minus_y = -&scope.symbols.zero.symbol(Y);
    let modes = || {
        deflection
            .terms()
            .filter(|(jets, _)| jets.len() == 1)
            .map(|(_, mode)| mode)
    };
    let rank = |columns: Vec<Column>| echelon(scope, &columns).len();
    rank(modes().map(|mode| vec![(0, mode.clone())]).collect())
        > rank(
            modes()
                .map(|mode| vec![(0, mode + &mode.at(&minus_y))])
                .collect(),
        )
}
