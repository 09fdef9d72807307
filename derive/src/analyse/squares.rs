//! An energy in the departures from its rest state, so that (k − k0)² stays one term.

use std::collections::BTreeMap;

use crate::algebra::{Density, Jet, Scalar, row_reduce};

/// A longer energy is not read term by term.
const MOST_TERMS: usize = 200;

/// The values of the fields at which `density` is zero and stationary, and the density in the
/// departures from them. `None` unless it is quadratic and has such a state.
pub(crate) fn completed(density: &Density) -> Option<(BTreeMap<Jet, Density>, Density)> {
    density.terms().find(|(jets, _)| jets.len() == 1)?;
    if density.degree() != 2 || density.terms().len() > MOST_TERMS {
        return None;
    }
    let (jets, zero) = (density.distinct_jets(), Scalar::integer(0));
    let values: Vec<Jet> = jets
        .iter()
        .copied()
        .filter(|jet| jet.field().is_some() && jet.dx() == 0)
        .collect();
    let row = |&jet: &Jet| {
        let force = density.partial(jet);
        let entry = |jets: &[Jet]| force.coefficient(jets).unwrap_or(&zero).clone();
        values
            .iter()
            .map(|&value| entry(&[value]))
            .chain([-&entry(&[])])
            .collect()
    };
    let mut rest = BTreeMap::new();
    for (pivot, row) in row_reduce(values.iter().map(row).collect()) {
        rest.insert(
            *values.get(pivot)?,
            Density::from(row[values.len()].clone()),
        );
    }
    rest.retain(|_, value| !value.is_zero());
    let shifted = rest.iter().map(|(&jet, value)| {
        (
            jet,
            Density::term(vec![jet], Scalar::integer(1)).plus(value),
        )
    });
    let departures = density.replace(&shifted.collect());
    let is_shorter = !rest.is_empty() && departures.terms().len() < density.terms().len();
    is_shorter.then_some((rest, departures))
}
