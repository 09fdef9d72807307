//! The jets of a uniform state, as polynomials in its cross-section and its constants.
//!
//! A derivative in x need not be in the span of the width modes: a twisted strip has w,x = τy, whatever
//! the ansatz. So the jets are those of a *carrier*, which is a rod with a field for each Legendre
//! polynomial that occurs. The *variables* are the carrier's fields, and then the constants.

use std::collections::BTreeSet;
use std::sync::Arc;

use nalgebra::{DMatrix, DVector};

use crate::elements::section::derivatives::Derivatives;
use crate::math::approximation::across_width;
use crate::math::vectors::accumulate;
use crate::model::ansatz::{Ansatz, Shape};
use crate::model::declared::{FieldJet, Rate, UniformState};
use crate::model::hierarchy::Place;
use crate::model::rod::{Modes, Rod};

/// One term of a jet: a coefficient times some of the variables.
struct Term {
    jet: usize,
    coefficient: f64,
    factors: Vec<usize>,
}

impl Term {
    /// Its value with the factors at the places `left_out` taken away.
    fn without(&self, left_out: &[usize], variables: &[f64]) -> f64 {
        let kept = self
            .factors
            .iter()
            .enumerate()
            .filter(|(place, _)| !left_out.contains(place));
        kept.fold(self.coefficient, |product, (_, &factor)| {
            product * variables[factor]
        })
    }
}

pub(super) struct Rates {
    pub carrier: Rod,
    /// The matrix that takes the fields of the linear rod to those of the carrier.
    pub embedding: DMatrix<f64>,
    terms: Vec<Term>,
}

/// The Legendre series of a rate's coefficient on one panel, at `x`.
pub(super) fn coefficient_at(rod: &Rod, rate: &Rate, x: f64) -> Vec<f64> {
    match rate.source {
        Some(_) => vec![(rate.coefficient)(rod.p(), &[x, 0.0])],
        None => across_width(|s| (rate.coefficient)(rod.p(), &[x, s * rod.width()])).series,
    }
}

impl Rates {
    /// For a `rod` whose ansatz is linear.
    pub(super) fn new(rod: &Rod, law: &'static UniformState) -> Self {
        let modes = &rod.ansatz.basis;
        let of_section: BTreeSet<Place> = modes
            .iter()
            .flat_map(Shape::terms)
            .map(|(unknown, degree, _)| Place { unknown, degree })
            .collect();

        // Each entry is a rate, the place that it adds to, its coefficient, and the place that it multiplies.
        let mut entries: Vec<(&Rate, Place, f64, Option<Place>)> = Vec::new();
        for (index, panel) in rod.panels().enumerate() {
            let first = index * rod.theory().unknowns.len();
            for rate in law.rates {
                let series = coefficient_at(&panel, rate, 0.0);
                let target = |degree: usize| Place {
                    unknown: first + rate.unknown,
                    degree,
                };
                match rate.source {
                    Some(source) => {
                        let places = of_section
                            .iter()
                            .filter(|place| place.unknown == first + source);
                        entries
                            .extend(places.map(|&place| {
                                (rate, target(place.degree), series[0], Some(place))
                            }));
                    }
                    None => {
                        let terms = series.into_iter().enumerate();
                        entries.extend(terms.map(|(degree, coefficient)| {
                            (rate, target(degree), coefficient, None)
                        }));
                    }
                }
            }
        }
        entries.retain(|&(_, _, coefficient, _)| coefficient != 0.0);

        let mut all = of_section.clone();
        all.extend(entries.iter().map(|&(_, target, ..)| target));
        let places = Vec::from_iter(all);
        let field_of = |place: Place| places.partition_point(|&known| known < place);

        let value = |&place: &Place| Term {
            jet: FieldJet {
                field: field_of(place),
                order: 0,
            }
            .index(),
            coefficient: 1.0,
            factors: vec![field_of(place)],
        };
        let derivative =
            |(rate, target, coefficient, source): (&Rate, Place, f64, Option<Place>)| Term {
                jet: FieldJet {
                    field: field_of(target),
                    order: rate.order,
                }
                .index(),
                coefficient,
                factors: rate
                    .constants
                    .iter()
                    .map(|constant| places.len() + constant)
                    .chain(source.map(field_of))
                    .collect(),
            };
        let terms = of_section
            .iter()
            .map(value)
            .chain(entries.into_iter().map(derivative))
            .collect();

        let embedding = DMatrix::from_fn(places.len(), modes.len(), |row, mode| {
            let Place { unknown, degree } = places[row];
            modes[mode].0[unknown].get(degree).copied().unwrap_or(0.0)
        });
        Self {
            carrier: carrier(rod, &places),
            embedding,
            terms,
        }
    }

    pub(super) fn jets(&self, variables: &[f64]) -> Vec<f64> {
        let mut jets = vec![0.0; FieldJet::PER_FIELD * self.carrier.fields()];
        for term in &self.terms {
            jets[term.jet] += term.without(&[], variables);
        }
        jets
    }

    /// The chain rule, from derivatives with respect to the jets to those with respect to the variables.
    pub(super) fn pull_back(
        &self,
        variables: &[f64],
        outer: &Derivatives,
    ) -> (DVector<f64>, DMatrix<f64>) {
        let (count, jets) = (variables.len(), outer.gradient.len());
        let (mut gradient, mut hessian) = (DVector::zeros(count), DMatrix::zeros(count, count));
        // Each entry of the Jacobian J is a jet, a variable, and the derivative of the one in the other.
        let mut jacobian = Vec::new();
        for term in &self.terms {
            let force = outer.gradient[term.jet].sum();
            for (first, &row) in term.factors.iter().enumerate() {
                let rate = term.without(&[first], variables);
                gradient[row] += force * rate;
                jacobian.push((term.jet, row, rate));
                for (second, &column) in term
                    .factors
                    .iter()
                    .enumerate()
                    .filter(|(second, _)| *second != first)
                {
                    hessian[(row, column)] += force * term.without(&[first, second], variables);
                }
            }
        }
        jacobian.retain(|&(.., rate)| rate != 0.0);

        let mut times_jacobian = vec![vec![0.0; jets]; count];
        for &(jet, variable, rate) in &jacobian {
            accumulate(
                &mut times_jacobian[variable],
                rate,
                &outer.hessian[jet * jets..][..jets],
            );
        }
        for (column, product) in times_jacobian.iter().enumerate() {
            for &(jet, row, rate) in &jacobian {
                hessian[(row, column)] += rate * product[jet];
            }
        }
        (gradient, hessian)
    }
}

fn carrier(rod: &Rod, places: &[Place]) -> Rod {
    let polynomial = |place: &Place| {
        let mut shape = rod.zero_shape();
        shape.add_term(place.unknown, place.degree, 1.0);
        shape
    };
    let basis: Vec<Shape> = places.iter().map(polynomial).collect();
    let unknowns = rod.theory().unknowns;
    let names = places
        .iter()
        .map(|place| unknowns[place.unknown % unknowns.len()].name)
        .collect();
    let ansatz = Arc::new(Ansatz::with_basis(names, basis.clone(), basis));
    Rod {
        modes: Modes::Given(Arc::clone(&ansatz)),
        ansatz,
        ..rod.clone()
    }
}
