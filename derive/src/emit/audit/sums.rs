//! Terms, sums and shapes, as the audit lists them.

use rodsmith_input::tree::Expr;
use serde_json::{Value, json};

use crate::algebra::{Density, Jet, Scalar, Y};
use crate::reduce::{Mode, Symbols, Width};

pub(super) fn term(
    symbols: &Symbols,
    jets: &[Jet],
    power_of_y: usize,
    coefficient: &Scalar,
) -> Value {
    let factors = std::iter::repeat_n(Expr::name("y"), power_of_y)
        .chain(jets.iter().map(|&jet| symbols.jet_expr(jet)));
    Value::Array(vec![
        symbols.printer.expr(coefficient).into(),
        factors.collect(),
    ])
}

/// Highest degree first, and within a degree in the order of the fields.
pub(super) fn sum(symbols: &Symbols, density: &Density) -> Value {
    let terms = by_degree(density).into_iter();
    array(terms.flat_map(|(jets, polynomial)| {
        polynomial
            .powers(Y)
            .into_iter()
            .map(move |(power, c)| term(symbols, jets, power, &c))
    }))
}

pub(super) fn by_jet(symbols: &Symbols, sums: &[(Jet, Density)]) -> Value {
    array(
        sums.iter().map(|(jet, density)| {
            json!([Value::from(symbols.jet_expr(*jet)), sum(symbols, density)])
        }),
    )
}

pub(super) fn mode(symbols: &mut Symbols, width: &Width, unknown: &str, mode: &Mode) -> Value {
    let shape = mode
        .shape
        .as_ref()
        .map(|(name, polynomial)| shape(symbols, width, name, polynomial));
    json!({ "unknown": unknown, "field": Value::from(symbols.density_expr(&mode.carrier)), "amplitude": Value::from(symbols.printer.expr(&mode.amplitude)), "shape": shape })
}

pub(super) fn shape(symbols: &mut Symbols, width: &Width, name: &str, shape: &Scalar) -> Value {
    let image = symbols.reflected(shape);
    let parity = match symbols.parity_conditions([shape])[..] {
        [] if image == *shape => "even",
        [] if image == -shape => "odd",
        _ => "mixed",
    };
    let [values, slopes] = [shape.clone(), symbols.slope_across(shape)].map(|profile| {
        width.edges().map(|edge| {
            let value = symbols.at(&profile, &edge);
            Value::from(symbols.printer.expr(&value))
        })
    });
    let mean = symbols.mean(shape, &width.size);
    json!({
        "name": name,
        "polynomial": Value::from(symbols.polynomial_expr(shape)),
        "parity": parity,
        "mean": Value::from(symbols.printer.expr(&mean)),
        "edge_values": values,
        "edge_slopes": slopes,
    })
}

pub(super) fn array(items: impl Iterator<Item = Value>) -> Value {
    Value::Array(items.collect())
}

pub(super) fn by_degree(density: &Density) -> Vec<(&[Jet], &Scalar)> {
    let mut terms: Vec<_> = density.terms().collect();
    terms.sort_by_key(|(jets, _)| std::cmp::Reverse(jets.len()));
    terms
}
