//! The stiffness with which an energy resists a small rigid motion r: the second derivative of its
//! density W(t·r) with respect to t, at t = 0.

use std::collections::BTreeMap;

use super::sections::Configuration;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::formula::ExactParts;

impl Scope<'_> {
    /// The stiffness per area of `density`, which is in the strains.
    ///
    /// A prestress does work on the quadratic part of a strain, such as w_x²/2 in u_x + w_x²/2. But a
    /// true rotation cancels that by a change of u, so it counts only in a strain with no linear part.
    pub(crate) fn rigid_stiffness(&mut self, density: &Density, motion: &Configuration) -> Scalar {
        let variables = self.symbols.variables(density);
        let rates: Vec<Scalar> = variables
            .iter()
            .map(|&jet| self.rate(jet, motion))
            .collect();
        let mut sum = Scalar::integer(0);
        for (&jet, rate) in variables.iter().zip(&rates) {
            let force = self.symbols.partial(density, jet);
            for (&other, other_rate) in variables.iter().zip(&rates) {
                if !(rate.is_zero() || other_rate.is_zero()) {
                    let modulus = self.at_rest(&self.symbols.partial(&force, other));
                    sum = &sum + &(&modulus * &(rate * other_rate));
                }
            }
            let second_order = match jet {
                Jet::Strain { index } => {
                    let strain = self.symbols.strains[index].value.clone();
                    let has_linear_part = strain.terms().any(|(jets, _)| jets.len() == 1);
                    (!has_linear_part).then(|| self.rigid_stiffness(&strain, motion))
                }
                Jet::Across { index } => {
                    let of_argument =
                        self.rigid_stiffness(&self.across[index].argument.clone(), motion);
                    Some(self.as_jet_takes(index, &of_argument))
                }
                _ => None,
            };
            if let Some(stiffness) = second_order {
                sum = &sum + &(&self.at_rest(&force) * &stiffness);
            }
        }
        sum
    }

    fn at_rest(&mut self, value: &Density) -> Scalar {
        self.symbols
            .at_zero(value)
            .unwrap_or_else(|| Scalar::integer(0))
    }

    /// The first-order change of a variable in the motion.
    fn rate(&mut self, jet: Jet, motion: &Configuration) -> Scalar {
        match jet {
            Jet::Unknown { index, dx, dy } => {
                let moved = motion.iter().find(|(unknown, _)| *unknown == index);
                let Some(shape) = moved.and_then(|(_, shape)| shape.as_exact()) else {
                    return Scalar::integer(0);
                };
                let axes = [X].repeat(dx).into_iter().chain([Y].repeat(dy));
                let rate = axes.fold(Density::from(shape.clone()), |derivative, along| {
                    self.symbols.plain_derivative(&derivative, along)
                });
                rate.constant_term()
            }
            Jet::Strain { index } => {
                self.linear_change(&self.symbols.strains[index].value.clone(), motion)
            }
            Jet::Across { index } => {
                let change = self.linear_change(&self.across[index].argument.clone(), motion);
                self.as_jet_takes(index, &change)
            }
            _ => Scalar::integer(0),
        }
    }

    fn linear_change(&mut self, value: &Density, motion: &Configuration) -> Scalar {
        let linear = self.symbols.linear_part(value).unwrap_or_default();
        let jets = linear.distinct_jets().into_iter();
        let rates: BTreeMap<Jet, Density> = jets
            .map(|jet| (jet, self.rate(jet, motion).into()))
            .collect();
        linear.replace(&rates).constant_term()
    }

    /// The mean of `value` or its value at one y, whichever the jet `Across { index }` takes.
    fn as_jet_takes(&mut self, index: usize, value: &Scalar) -> Scalar {
        match (&self.across[index].place, &self.width) {
            (Some(y), _) => self.symbols.at(value, y),
            (None, width) => self
                .symbols
                .mean(value, &width.as_ref().expect("a mean has needed it").size),
        }
    }
}
