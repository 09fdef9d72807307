//! A theory's Legendre hierarchy, built at run time.

use serde::{Deserialize, Serialize};

use super::ansatz::{Ansatz, Shape};
use super::declared::{Input, Theory};
use crate::error::{Error, Result};
use crate::math::echelon::{Echelon, TrackedSum};
use crate::math::legendre::polynomials;

/// The highest order. The deriver has the same limit.
pub(crate) const MAX_ORDER: usize = 24;

/// A level of the hierarchy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Order {
    pub value: usize,
    /// Whether it has the modes that break the symmetry about the axis.
    pub odd: bool,
}

/// One Legendre polynomial in one unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub unknown: usize,
    pub degree: usize,
}

impl Order {
    pub(crate) fn check(self) -> Result<()> {
        if !(1..=MAX_ORDER).contains(&self.value) {
            return Err(Error::Input(format!(
                "order {}: the limits are 1 and {MAX_ORDER}",
                self.value
            )));
        }
        Ok(())
    }

    /// The highest degree of an unknown.
    pub(crate) fn degree(self, theory: &Theory, unknown: usize) -> usize {
        let [per_order, offset] = theory.unknowns[unknown].degree;
        (per_order * self.value as i32 + offset).max(0) as usize
    }

    /// Each mode is one Legendre polynomial, with as much of the lowest ones as meets the
    /// conditions on the long edges. So a mode is the same at every order that has it.
    pub(crate) fn modes(self, theory: &Theory, p: &[f64]) -> Result<Vec<(Place, Shape)>> {
        let mut places = Vec::new();
        for (unknown, declared) in theory.unknowns.iter().enumerate() {
            let degrees = (declared.lowest..=self.degree(theory, unknown))
                .filter(|degree| self.odd || (degree % 2 == 1) == declared.odd);
            places.extend(degrees.map(|degree| Place { unknown, degree }));
        }
        places.sort_by_key(|place| (place.degree, place.unknown));
        let mut echelon = Echelon::default();
        for (_, row) in edge_equations(theory, p, &places)? {
            echelon.add(&row, |left| left.iter().position(|&entry| entry != 0.0));
        }
        let rows = echelon.rows();
        let mut modes = Vec::new();
        for (column, &lead) in places.iter().enumerate() {
            if rows.iter().any(|(pivot, _)| *pivot == column) {
                continue;
            }
            let mut shape = Shape::zero(theory);
            shape.add_term(lead.unknown, lead.degree, 1.0);
            for (pivot, row) in rows.iter().filter(|(_, row)| row[column] != 0.0) {
                shape.add_term(places[*pivot].unknown, places[*pivot].degree, -row[column]);
            }
            modes.push((lead, shape));
        }
        modes.sort_by_key(|(lead, _)| *lead);
        Ok(modes)
    }

    /// Each field is named after its unknown and its degree, as in `w_4`.
    pub(crate) fn ansatz(self, theory: &Theory, p: &[f64]) -> Result<Ansatz> {
        let (leads, shapes): (Vec<Place>, Vec<Shape>) = self.modes(theory, p)?.into_iter().unzip();
        let name = |lead: &Place| format!("{}_{}", theory.unknowns[lead.unknown].name, lead.degree);
        Ansatz::new(&leads.iter().map(name).collect::<Vec<_>>(), shapes)
    }
}

/// What must vanish on the long edges: the index of the condition, and what each of `places` adds.
/// There is an equation for each condition, edge and order of derivative in x.
pub(crate) fn edge_equations(
    theory: &Theory,
    p: &[f64],
    places: &[Place],
) -> Result<Vec<(usize, Vec<f64>)>> {
    let half_width = 0.5 * (theory.width)(p);
    let highest = places.iter().map(|place| place.degree).max().unwrap_or(0);
    let mut equations = Vec::new();
    for (index, condition) in theory.edges.iter().enumerate() {
        let (_, derivatives) = condition.derivatives.expect("a condition is linear");
        for side in [1.0, -1.0] {
            let arguments = condition.arguments(p, [0.0, side * half_width], 0.0);
            let mut weights = vec![0.0; condition.inputs.len()];
            derivatives(p, &arguments, &mut weights);
            let mut rows: Vec<Vec<TrackedSum>> = Vec::new();
            for (input, weight) in condition.inputs.iter().zip(weights) {
                let Input::Jet(jet) = input else {
                    return Err(Error::Input(
                        "a condition on the long edges takes a mean or a value elsewhere, so this theory's modes must be listed in a model file".to_owned(),
                    ));
                };
                rows.resize(
                    rows.len().max(jet.dx + 1),
                    vec![TrackedSum::default(); places.len()],
                );
                let values = polynomials(highest, side, jet.dy);
                let scale = weight / half_width.powi(jet.dy as i32);
                for (entry, place) in rows[jet.dx]
                    .iter_mut()
                    .zip(places)
                    .filter(|(_, place)| place.unknown == jet.unknown)
                {
                    *entry = *entry + TrackedSum::from(scale * values[place.degree]);
                }
            }
            equations.extend(
                rows.into_iter()
                    .map(|row| (index, row.into_iter().map(TrackedSum::value).collect())),
            );
        }
    }
    Ok(equations)
}
