//! The ansatz as modes, checked to be linear, complete and independent.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind};

use super::legendre::{self, Series};
use super::scope::{Scope, Side};
use super::symbols::Symbols;
use super::width::Mode;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::limits::MAX_MODE_DEGREE;
use crate::sections::Named;
use crate::spec::{Role, Spec};

/// The modes of each unknown.
pub(crate) fn modes(scope: &mut Scope<'_>) -> Result<Vec<Vec<Mode>>> {
    let spec = scope.spec;
    let mut shapes = Vec::new();
    for (index, shape) in spec.shapes.iter().enumerate() {
        let value = scope.resolve(Side::Model, index, &shape.span)?;
        shapes.push((shape.name.clone(), scope.constant_term(&value)));
    }
    let mut modes = Vec::new();
    for ((unknown, expr), &is_axial) in spec.unknowns.iter().zip(&spec.ansatz).zip(&spec.axial) {
        let mut own = Vec::new();
        for (jets, polynomial) in linear_form(scope, expr)?.terms() {
            let field = jets[0].field().expect("the model's side has no unknowns");
            let name = &spec.fields[field].name;
            if polynomial.degree(Y) > MAX_MODE_DEGREE && spec.order.is_none() {
                let cause = format!(
                    "the mode of `{name}` has a degree beyond the limit of {MAX_MODE_DEGREE}"
                );
                return Err(expr
                    .mention(name)
                    .unwrap_or(expr)
                    .span
                    .error(cause, "lower the degree of its shape"));
            }
            if is_axial && polynomial.contains(Y) {
                return Err(expr.span.error(
                    format!("`{}` is a function of x alone", unknown.name),
                    "remove y and the shapes from this entry",
                ));
            }
            if !scope.symbols.vanishes(polynomial) {
                own.push(mode(
                    &scope.symbols,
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
    Ok(modes)
}

fn linear_form(scope: &mut Scope<'_>, expr: &Expr) -> Result<Density> {
    let has_x = expr.mention("x").is_some();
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
            [Jet::Function { .. }] => Some((
                "this term is a function of a field",
                "give each term one field, times a shape",
            )),
            [jet] if jet.dx() > 0 => Some((
                "this term differentiates a field",
                "give it a field of its own",
            )),
            _ if has_x && coefficient.contains(X) => Some((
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
    symbols: &Symbols,
    field: usize,
    polynomial: &Scalar,
    shapes: &[(String, Scalar)],
    expr: &Expr,
    own_name: String,
) -> Mode {
    if !polynomial.contains(Y) {
        return Mode::new(symbols, field, polynomial.clone(), None);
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
    Mode::new(symbols, field, amplitude, Some(shape))
}

/// What each field adds to the unknowns, with the constants written out.
pub(crate) fn series(scope: &Scope<'_>, modes: &[Vec<Mode>], width: &Scalar) -> Vec<Series> {
    let mut parts = vec![Vec::new(); scope.spec.fields.len()];
    for (unknown, own) in modes.iter().enumerate() {
        for mode in own {
            parts[mode.field].push((unknown, scope.symbols.expanded(&mode.polynomial())));
        }
    }
    let width = scope.symbols.expanded(width);
    parts
        .iter()
        .map(|parts| legendre::series(parts, &width))
        .collect()
}

pub(crate) fn check_independence(scope: &Scope<'_>, modes: &[Series]) -> Result<()> {
    let spec = scope.spec;
    let rows = legendre::echelon(modes, &scope.symbols.zero);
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

/// The solver needs modes that span the same polynomials in y/width at every x.
pub(crate) fn check_profile(scope: &Scope<'_>, modes: &[Series]) -> Result<()> {
    let (spec, symbols) = (scope.spec, &scope.symbols);
    let varies = |mode: &Series| {
        mode.values()
            .any(|value| symbols.scalar_depends_on(value, X))
    };
    if !modes.iter().any(varies) {
        return Ok(());
    }
    let basis = legendre::canonical(modes, &symbols.zero);
    let Some(place) = basis
        .iter()
        .find(|mode| varies(mode))
        .and_then(|mode| mode.keys().next())
    else {
        return Ok(());
    };
    Err(spec.ansatz[place.unknown].span.error(
        "with the parameters that vary, the shape of a mode changes along the strip, and not only its size",
        "write each shape in y over the width, or give its parts fields of their own",
    ))
}

/// Each field is minimised or maximised with the unknowns it enters.
pub(crate) fn roles(spec: &Spec, modes: &[Series]) -> Result<Vec<Role>> {
    let mut roles = Vec::new();
    for (field, mode) in spec.fields.iter().zip(modes) {
        let unknowns: Vec<usize> = mode.keys().map(|place| place.unknown).collect();
        let role = spec.unknowns[unknowns[0]].value;
        if let Some(&other) = unknowns
            .iter()
            .find(|&&unknown| spec.unknowns[unknown].value != role)
        {
            let entry = &spec.ansatz[other];
            return Err(entry.mention(&field.name).unwrap_or(entry).span.error(
                format!(
                    "`{}` enters both a minimised and a maximised unknown",
                    field.name
                ),
                "give each of them its own field",
            ));
        }
        roles.push(role);
    }
    Ok(roles)
}
