//! The density per length of a small model: a polynomial of degree three in the jets, with exact coefficients.

use super::quadrature::Jets;
use crate::elements::section::derivatives::Derivatives;
use crate::math::echelon::TrackedSum;
use crate::math::lanes::{LANES, Lanes, add_scaled, times};
use crate::model::declared::{FieldJet, Term, Terms};
use crate::model::rod::Rod;

/// Products of jets, with their coefficients as numbers.
type Polynomial = Vec<(f64, &'static [FieldJet])>;

/// Each energy and then the work of the loads, with its sign in the functional.
#[derive(Default)]
pub(super) struct ReducedDensity(Vec<(f64, Polynomial)>);

impl ReducedDensity {
    pub(super) fn new(rod: &Rod, terms: &Terms, load: f64) -> Self {
        let evaluated = |terms: &[Term], factor: f64| -> Polynomial {
            let all = terms
                .iter()
                .map(|(jets, coefficient)| (factor * coefficient(rod.p()), *jets));
            all.filter(|(coefficient, _)| *coefficient != 0.0).collect()
        };
        let energies = terms.energies.iter().map(|terms| evaluated(terms, 1.0));
        let parts = energies.chain([evaluated(terms.work, load)]);
        Self(rod.theory().signs().into_iter().zip(parts).collect())
    }

    /// Each term of the functional that is not a constant: its coefficient with its sign, and its factors.
    pub(super) fn terms(&self) -> impl Iterator<Item = (f64, &'static [FieldJet])> {
        let signed = self.0.iter().flat_map(|(sign, polynomial)| {
            let terms = polynomial.iter();
            terms.map(move |&(coefficient, jets)| (sign * coefficient, jets))
        });
        signed.filter(|(_, jets)| !jets.is_empty())
    }

    /// Adds each part, at the places where the fields have these `jets`.
    #[inline(always)]
    pub(super) fn add_values(&self, jets: &[Jets], densities: &mut [Lanes]) {
        for ((_, polynomial), sum) in self.0.iter().zip(densities) {
            for &(coefficient, factors) in polynomial {
                let product = factors.iter().fold([1.0; LANES], |product, jet| {
                    times(&product, &jets[jet.field][jet.order])
                });
                add_scaled(sum, coefficient, &product);
            }
        }
    }

    /// Adds the functional's derivatives with respect to the `jets` at one place.
    pub(super) fn add_derivatives(&self, jets: &[f64], section: &mut Derivatives) {
        for (weight, factors) in self.terms() {
            let mut first = |a: FieldJet, rest: f64| {
                let force = &mut section.gradient[a.index()];
                *force = *force + TrackedSum::from(weight * rest);
            };
            match *factors {
                [a] => first(a, 1.0),
                [a, b] => {
                    first(a, jets[b.index()]);
                    first(b, jets[a.index()]);
                    section.add_symmetric(a, b, weight);
                }
                [a, b, c] => {
                    let [x, y, z] = [jets[a.index()], jets[b.index()], jets[c.index()]];
                    first(a, y * z);
                    first(b, z * x);
                    first(c, x * y);
                    section.add_symmetric(a, b, weight * z);
                    section.add_symmetric(b, c, weight * x);
                    section.add_symmetric(c, a, weight * y);
                }
                _ => {}
            }
        }
    }
}
