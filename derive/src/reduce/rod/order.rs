//! A model that says `order = N`: its fields, shapes and ansatz, written out from the hierarchy.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::parser::parse;
use rodsmith_input::table::Text;

use crate::algebra::{Jet, Scalar, row_reduce};
use crate::limits::MAX_EXPONENT;
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::legendre::Place;
use crate::reduce::theory::sections::Theory;
use crate::sections::Named;
use crate::spec::{Order, Shape, Spec};

/// The same model, as if its file had listed the modes of its order.
pub(crate) fn spell_out(mut spec: Spec) -> Result<Spec> {
    let Some(order) = spec.order.clone() else {
        return Ok(spec);
    };
    let mut scope = Scope::new(&spec)?;
    let theory = Theory::read(&mut scope)?;
    let places = places(&theory, &order)?;
    let modes = modes(&mut scope, &theory, &places, &order.span)?;

    let printer = &scope.symbols.printer;
    let expr = |value: String| {
        parse(&Text {
            value,
            span: order.span.clone(),
        })
    };
    let (mut fields, mut shapes) = (Vec::new(), BTreeMap::new());
    let mut sums = vec![Vec::new(); spec.unknowns.len()];
    for Mode { lead, others } in modes {
        let field = spec.unused_name(&format!(
            "{}_{}",
            spec.unknowns[lead.unknown].name, lead.degree
        ));
        let mut parts: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        for (place, weight) in [(lead, Scalar::integer(1))].into_iter().chain(others) {
            let polynomial = format!(
                "legendre({}, 2*y/({}))",
                place.degree,
                printer.text(&theory.width)
            );
            parts
                .entry(place.unknown)
                .or_default()
                .push(format!("({})*{polynomial}", printer.text(&weight)));
        }
        for (unknown, terms) in parts {
            let is_plain = terms.len() == 1 && unknown == lead.unknown;
            let name = if is_plain {
                format!("P{}", lead.degree)
            } else {
                format!("Q{}_{}", unknown + 1, fields.len() + 1)
            };
            let name = spec.unused_name(&name);
            sums[unknown].push(format!("{field}*{name}"));
            shapes.insert(name, terms.join(" + "));
        }
        fields.push(Named {
            name: field,
            span: order.span.clone(),
            value: (),
        });
    }
    let shape = |(name, text)| {
        Ok(Named {
            name,
            span: order.span.clone(),
            value: Shape::Explicit(expr(text)?),
        })
    };
    spec.shapes = shapes.into_iter().map(shape).collect::<Result<_>>()?;
    spec.ansatz = sums
        .into_iter()
        .map(|terms| {
            expr(if terms.is_empty() {
                "0".to_owned()
            } else {
                terms.join(" + ")
            })
        })
        .collect::<Result<_>>()?;
    spec.fields = fields;
    Ok(spec)
}

/// The Legendre polynomials of this order, lowest degree first.
fn places(theory: &Theory, order: &Order) -> Result<Vec<Place>> {
    let mut places = Vec::new();
    for (unknown, family) in theory.families.iter().enumerate() {
        let highest = family.degree.at(order.value);
        if highest > MAX_EXPONENT {
            let cause = format!(
                "this order needs modes of degree {highest}, beyond the limit of {MAX_EXPONENT}"
            );
            return Err(order
                .span
                .error(cause, "lower it, and pass --order when you solve"));
        }
        let degrees = (family.lowest..=highest as usize)
            .filter(|degree| order.odd || (degree % 2 == 1) == family.odd);
        places.extend(degrees.map(|degree| Place {
            unknown,
            degree,
            other: None,
        }));
    }
    places.sort_by_key(|place| (place.degree, place.unknown));
    Ok(places)
}

/// One Legendre polynomial, with as much of lower ones as meets the conditions on the long edges.
struct Mode {
    lead: Place,
    others: Vec<(Place, Scalar)>,
}

fn modes(
    scope: &mut Scope<'_>,
    theory: &Theory,
    places: &[Place],
    span: &Span,
) -> Result<Vec<Mode>> {
    // One equation for each condition, edge and order of derivative in x.
    let mut rows = BTreeMap::new();
    for (index, condition) in theory.edges.iter().enumerate() {
        for (jets, coefficient) in condition.terms() {
            let Jet::Unknown {
                index: unknown,
                dx,
                dy,
            } = jets[0]
            else {
                let cause = "a condition on the long edges takes a mean or a value elsewhere, so the theory has no hierarchy";
                return Err(span.error(cause, "list the fields and their modes instead"));
            };
            for side in [1, -1] {
                let factor = scope
                    .symbols
                    .at(coefficient, &(&theory.width * &Scalar::fraction(side, 2)));
                let row = rows
                    .entry((index, side, dx))
                    .or_insert_with(|| vec![Scalar::integer(0); places.len()]);
                for (entry, place) in row
                    .iter_mut()
                    .zip(places)
                    .filter(|(_, place)| place.unknown == unknown)
                {
                    *entry = &*entry + &(&factor * &at_edge(place.degree, dy, side, &theory.width));
                }
            }
        }
    }
    let reduced = row_reduce(rows.into_values().collect());
    let free = (0..places.len()).filter(|column| reduced.iter().all(|(pivot, _)| pivot != column));
    let mode = |column: usize| Mode {
        lead: places[column],
        others: reduced
            .iter()
            .filter(|(_, row)| !row[column].is_zero())
            .map(|(pivot, row)| (places[*pivot], -&row[column]))
            .collect(),
    };
    let mut modes: Vec<Mode> = free.map(mode).collect();
    modes.sort_by_key(|mode| mode.lead);
    Ok(modes)
}

/// A derivative in y of Pₙ(2y/width), at the edge y = `side`·width/2.
fn at_edge(degree: usize, derivatives: usize, side: i64, width: &Scalar) -> Scalar {
    let n = degree as i64;
    let mut value = Scalar::integer(side.pow((degree + derivatives) as u32));
    for k in 0..derivatives as i64 {
        let factor = Scalar::fraction((n - k) * (n + k + 1), k + 1)
            .over(width)
            .expect("the width is not zero");
        value = &value * &factor;
    }
    value
}
