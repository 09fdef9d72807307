//! The ansatz as modes, checked to be complete and independent.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind};

use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::limits::{MAX_ANSATZ_DEGREE, MAX_MODE_DEGREE};
use crate::reduce::reading::scope::{Scope, Side};
use crate::reduce::symbolic::calculus::has_functions;
use crate::reduce::symbolic::legendre::{self, Place, Series};
use crate::reduce::symbolic::symbols::Symbols;
use crate::reduce::symbolic::width::Mode;
use crate::sections::Named;
use crate::spec::Role;

/// The modes of each unknown.
pub(crate) fn modes(scope: &mut Scope<'_>) -> Result<Vec<Vec<Mode>>> {
    let spec = scope.spec;
    let mut shapes = Vec::new();
    for (index, shape) in spec.shapes.iter().enumerate() {
        let value = scope.resolve(Side::Model, index, &shape.span)?;
        shapes.push((shape.name.clone(), value.constant_term()));
    }
    let mut modes = Vec::new();
    for ((unknown, expr), &is_axial) in spec.unknowns.iter().zip(&spec.ansatz).zip(&spec.axial) {
        let mut of_unknown = Vec::new();
        for (jets, polynomial) in entry(scope, expr)?.terms() {
            let carrier = Density::term(jets.to_vec(), Scalar::integer(1));
            let fields = scope.symbols.variables(&carrier);
            // A term without a field is named as if it belonged to one called `offset`.
            let name = fields.first().map_or("offset", |jet| {
                &spec.fields[jet.field().expect("the model's side has no unknowns")].name
            });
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
            if is_axial && scope.symbols.varies_across(&carrier.scaled(polynomial)) {
                return Err(expr.span.error(
                    format!("`{}` is a function of x alone", unknown.name),
                    "remove y and the shapes from this entry",
                ));
            }
            if !scope.symbols.vanishes(polynomial) {
                of_unknown.push(mode(
                    &scope.symbols,
                    carrier,
                    polynomial,
                    &shapes,
                    expr,
                    if jets == fields && jets.len() <= 1 {
                        format!("{}_{name}", unknown.name)
                    } else {
                        format!("{}_{name}{}", unknown.name, of_unknown.len())
                    },
                ));
            }
        }
        modes.push(of_unknown);
    }
    Ok(modes)
}

/// One unknown's entry, in the fields' values.
fn entry(scope: &mut Scope<'_>, expr: &Expr) -> Result<Density> {
    let fault = |scope: &Scope<'_>, value: &Density| {
        if scope
            .symbols
            .variables(value)
            .iter()
            .any(|jet| jet.dx() > 0)
        {
            Some((
                "this term differentiates a field",
                "give it a field of its own",
            ))
        } else {
            (value.degree() > MAX_ANSATZ_DEGREE)
                .then_some(("this term multiplies too many fields", "lower its degree"))
        }
    };
    let value = scope.evaluate(expr, Side::Model)?;
    let Some(whole) = fault(scope, &value) else {
        return Ok(value);
    };
    let mut culprit = (expr, whole);
    if let Kind::Sum(terms) = &expr.kind {
        for (_, term) in terms.iter().rev() {
            let evaluated = scope.evaluate(term, Side::Model)?;
            culprit = fault(scope, &evaluated).map_or(culprit, |found| (term, found));
        }
    }
    let (place, (cause, remedy)) = culprit;
    Err(place.span.error(
        format!("the ansatz is a function of the fields' values, but {cause}"),
        remedy,
    ))
}

/// Names the mode after a shape it is a multiple of, so that the audit can speak of ⟨δ²⟩.
fn mode(
    symbols: &Symbols,
    carrier: Density,
    polynomial: &Scalar,
    shapes: &[(String, Scalar)],
    expr: &Expr,
    own_name: String,
) -> Mode {
    if !symbols.scalar_varies_across(polynomial) {
        return Mode::new(symbols, carrier, polynomial.clone(), None);
    }
    let y = ("y".to_owned(), Scalar::symbol(Y));
    let named = shapes.iter().chain([&y]).filter(|(name, shape)| {
        shape.degree(Y) == polynomial.degree(Y) && expr.mention(name).is_some()
    });
    let mut multiples = named.filter_map(|shape| {
        Some((
            polynomial
                .over(&shape.1)
                .filter(|ratio| !symbols.scalar_varies_across(ratio))?,
            shape.clone(),
        ))
    });
    let (amplitude, shape) = multiples
        .next()
        .unwrap_or_else(|| (Scalar::integer(1), (own_name, polynomial.clone())));
    Mode::new(symbols, carrier, amplitude, Some(shape))
}

/// What each field adds to the unknowns while all are small, with the constants written out.
pub(crate) fn series(
    scope: &mut Scope<'_>,
    modes: &[Vec<Mode>],
    width: &Scalar,
) -> Result<Vec<Series>> {
    let mut parts = vec![Vec::new(); scope.spec.fields.len()];
    for (unknown, of_unknown) in modes.iter().enumerate() {
        let whole = of_unknown.iter().fold(Density::default(), |sum, mode| {
            sum.plus(&mode.carrier.scaled(&mode.polynomial()))
        });
        let linear = scope.symbols.linear_part(&whole).ok_or_else(|| {
            scope.spec.ansatz[unknown].span.error(
                "this has no derivative where all the fields are zero",
                "write it so that it is smooth there, as with a Taylor polynomial",
            )
        })?;
        for (jets, polynomial) in linear.terms() {
            parts[jets[0].field().expect("the model's side has no unknowns")]
                .push((unknown, scope.symbols.expanded(polynomial)));
        }
    }
    let width = scope.symbols.expanded(width);
    Ok(parts
        .iter()
        .map(|parts| legendre::series(&mut scope.symbols, parts, &width))
        .collect())
}

pub(crate) fn check_independence(
    scope: &Scope<'_>,
    terms: &[Vec<Mode>],
    modes: &[Series],
) -> Result<()> {
    let spec = scope.spec;
    let rows = legendre::echelon(modes);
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
    let enters = |mode: &Mode| {
        scope
            .symbols
            .variables(&mode.carrier)
            .contains(&Jet::Field {
                index: field,
                dx: 0,
            })
    };
    Err(if others.is_zero() && terms.iter().flatten().any(enters) {
        used.span.error(
            format!("`{name}` enters with no linear part: while it is zero it moves nothing, so the strip has no stiffness against it and no solve could start"),
            "add a term that is linear in it, or make the product a field of its own",
        )
    } else if others.is_zero() {
        used.span.error(
            format!("the mode of `{name}` is zero"),
            "check its shape, or remove the field",
        )
    } else {
        let combination = scope.symbols.density_expr(&others);
        let cause = format!(
            "the modes are linearly dependent: the mode of `{name}` is that of {combination}"
        );
        used.span
            .error(cause, "change its shape, or remove the field")
    })
}

/// Each Legendre coefficient of each unknown, as a function of the fields and x. `None` if the
/// ansatz is linear and spans the same polynomials in y/width at every x, as most do.
pub(crate) fn amplitudes(
    scope: &mut Scope<'_>,
    terms: &[Vec<Mode>],
    linear: &[Series],
    width: &Scalar,
) -> Option<BTreeMap<Place, Density>> {
    let symbols = &scope.symbols;
    let varies = |modes: &[Series]| {
        modes
            .iter()
            .flat_map(Series::values)
            .any(|value| symbols.scalar_depends_on(value, X))
    };
    let is_linear = terms
        .iter()
        .flatten()
        .all(|mode| mode.carrier.degree() == 1 && !has_functions(&mode.carrier));
    if is_linear && !(varies(linear) && varies(&legendre::canonical(linear))) {
        return None;
    }
    let mut amplitudes: BTreeMap<Place, Density> = BTreeMap::new();
    for (unknown, of_unknown) in terms.iter().enumerate() {
        for mode in of_unknown {
            if scope.symbols.varies_across(&mode.carrier) {
                continue;
            }
            let [shape, width] =
                [&mode.polynomial(), width].map(|profile| scope.symbols.expanded(profile));
            for (place, share) in legendre::series(&mut scope.symbols, &[(unknown, shape)], &width)
            {
                let sum = amplitudes.entry(place).or_default();
                *sum = std::mem::take(sum).plus(&mode.carrier.scaled(&share));
            }
        }
    }
    Some(amplitudes)
}

/// The terms of each unknown that have a function of the fields and y together. The runtime samples them across the
/// rectangle that the `taper` maps the strip to.
pub(crate) fn sampled(
    symbols: &mut Symbols,
    terms: &[Vec<Mode>],
    taper: &Scalar,
) -> Vec<(usize, Density)> {
    let mut all = Vec::new();
    for (unknown, of_unknown) in terms.iter().enumerate() {
        let modes = of_unknown
            .iter()
            .filter(|mode| symbols.varies_across(&mode.carrier));
        let sum = modes.fold(Density::default(), |sum, mode| {
            sum.plus(&mode.carrier.scaled(&mode.polynomial()))
        });
        if !sum.is_zero() {
            all.push((
                unknown,
                symbols.density_at(&sum, &(&Scalar::symbol(Y) * taper)),
            ));
        }
    }
    all
}

/// Refuses shapes that change abruptly along x, which would tear or kink the surface.
pub(crate) fn check_continuity(
    scope: &Scope<'_>,
    amplitudes: Option<&BTreeMap<Place, Density>>,
) -> Result<()> {
    let mut amplitudes = amplitudes.into_iter().flatten();
    let Some((place, _)) = amplitudes.find(|(_, amplitude)| scope.symbols.is_piecewise(amplitude))
    else {
        return Ok(());
    };
    Err(scope.spec.ansatz[place.unknown].span.error(
        "the shapes of this ansatz have a jump or a kink along x, which would tear or crease the strip",
        "give each shape a field of its own, or smooth the change, as with tanh",
    ))
}

/// Refuses a shape that is no polynomial and also changes along x.
pub(crate) fn check_other_shapes<'p>(
    scope: &Scope<'_>,
    mut places: impl Iterator<Item = &'p Place>,
) -> Result<()> {
    let symbols = &scope.symbols;
    let changes = |place: &&Place| {
        place
            .other
            .is_some_and(|shape| symbols.scalar_depends_on(&symbols.other_shapes[shape], X))
    };
    places.find(changes).map_or(Ok(()), |place| {
        Err(scope.spec.ansatz[place.unknown].span.error(
"a shape that is not a polynomial must be the same function of y/width all along the strip",
"write it in y/width and in parameters that do not vary, or use a polynomial in its place"))
    })
}

/// Each field is minimised or maximised with the unknowns it enters.
pub(crate) fn roles(scope: &Scope<'_>, terms: &[Vec<Mode>]) -> Result<Vec<Role>> {
    let (spec, mut roles) = (scope.spec, Vec::new());
    for (index, field) in spec.fields.iter().enumerate() {
        let enters = |mode: &Mode| {
            scope
                .symbols
                .variables(&mode.carrier)
                .contains(&Jet::Field { index, dx: 0 })
        };
        let unknowns: Vec<usize> = (0..terms.len())
            .filter(|&unknown| terms[unknown].iter().any(enters))
            .collect();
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
