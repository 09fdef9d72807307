//! Derivatives of densities, by the chain rule through their functions and section integrals.

use std::collections::BTreeMap;

use super::elementary::{Applied, Operator};
use super::symbols::Symbols;
use crate::algebra::{Density, Jet, Scalar, X, Y};

impl Symbols {
    /// The derivative of `applied` with respect to its argument.
    pub(crate) fn rate_of(&self, applied: &Applied) -> Density {
        applied.slope.clone().unwrap_or_else(|| {
            self.underivable
                .get_or_init(|| self.applied_expr(applied.operator, &applied.argument));
            Density::default()
        })
    }

    /// The derivative along x or y, with every jet that is kept in a table held fixed.
    pub(crate) fn plain_derivative(&self, value: &Density, along: usize) -> Density {
        let mut sum = value.derivative(along);
        for (symbol, function) in self.functions_in(value) {
            let inner = match function.operator {
                Operator::Mean if along == Y => continue,
                _ => self.plain_derivative(&function.argument, along),
            };
            if inner.is_zero() {
                continue;
            }
            let rate = self.rate_of(function).times(&inner);
            sum = sum.plus(
                &value
                    .map(|coefficient| coefficient.derivative(symbol))
                    .times(&rate),
            );
        }
        sum
    }

    /// The total derivative in x of a density in the fields.
    pub(crate) fn slope(&self, value: &Density) -> Density {
        let direct = self.plain_derivative(value, X);
        let mut sum = self.through_functions(value, direct, |argument| self.slope(argument));
        for (jet, integral) in self.integrals_in(value) {
            let widening = self.slope(&integral.width.clone().into());
            let drift = self.slope_in_y(&integral.integrand).times(&widening);
            let rate = self
                .slope(&integral.integrand)
                .plus(&drift.scaled(&integral.share()));
            sum = sum.plus(
                &value
                    .partial(jet)
                    .times(&self.integral_of(&rate, &integral.width)),
            );
        }
        sum
    }

    /// The same in y.
    pub(crate) fn slope_in_y(&self, value: &Density) -> Density {
        let direct = self.plain_derivative(value, Y);
        self.through_functions(value, direct, |argument| self.slope_in_y(argument))
    }

    /// The partial derivative with respect to one jet, also through functions of it.
    pub(crate) fn partial(&self, value: &Density, jet: Jet) -> Density {
        let inner = |argument: &Density| self.partial(argument, jet);
        let mut sum = self.through_functions(value, value.partial(jet), inner);
        for (outer, integral) in self.integrals_in(value) {
            let rate = self.integral_of(&inner(&integral.integrand), &integral.width);
            sum = sum.plus(&value.partial(outer).times(&rate));
        }
        sum
    }

    /// Adds to `direct` what `value` gains as the arguments of its functions change at their `rate`.
    fn through_functions(
        &self,
        value: &Density,
        mut direct: Density,
        rate: impl Fn(&Density) -> Density,
    ) -> Density {
        for (jet, function) in self.function_jets(value) {
            let inner = rate(&function.argument);
            if !inner.is_zero() {
                let outer = value.partial(jet).times(&self.rate_of(function));
                direct = direct.plus(&outer.times(&inner));
            }
        }
        direct
    }

    /// The part of `value` that is linear where every jet is zero; `None` if it is singular there.
    pub(crate) fn linear_part(&mut self, value: &Density) -> Option<Density> {
        if !has_functions(value) {
            return Some(value.filter(|jets| jets.len() == 1));
        }
        self.at_zero(value)?;
        let jets = self.variables(value).into_iter();
        jets.map(|jet| Some((vec![jet], self.at_zero(&self.partial(value, jet))?)))
            .collect()
    }

    /// The value where every jet is zero; `None` if it is singular there.
    pub(crate) fn at_zero(&mut self, value: &Density) -> Option<Scalar> {
        let mut meanings = BTreeMap::new();
        for jet in value.distinct_jets() {
            let mut meaning = Density::default();
            if let Jet::Function { index } = jet {
                let Applied {
                    operator, argument, ..
                } = self.functions[index].clone();
                let argument = Some(self.at_zero(&argument)?).filter(|value_at_zero| {
                    operator != Operator::Inverse || !value_at_zero.is_zero()
                })?;
                meaning = self.apply(operator, &argument.into());
            }
            meanings.insert(jet, meaning);
        }
        for (jet, integral) in self.integrals_in(value) {
            let integrand = self.at_zero(&integral.integrand)?;
            meanings.insert(jet, self.mean(&integrand, &integral.width).into());
        }
        Some(value.replace(&meanings).constant_term())
    }

    /// The jets of `value` that are not functions, and those that its functions are functions of.
    pub(crate) fn variables(&self, value: &Density) -> Vec<Jet> {
        let mut jets = value.distinct_jets();
        jets.retain(|jet| !jet.is_function());
        for (_, function) in self.function_jets(value) {
            jets.extend(self.variables(&function.argument));
        }
        for (_, integral) in self.integrals_in(value) {
            jets.extend(self.variables(&integral.integrand));
        }
        jets.sort_unstable();
        jets.dedup();
        jets
    }

    /// The same, with those of its strains, and of the strains within those. Each strain comes after all that it has.
    pub(crate) fn all_variables(&self, value: &Density) -> Vec<Jet> {
        let mut jets = self.variables(value);
        for strain in self.strains_in(value) {
            jets.extend(self.variables(strain));
        }
        jets.sort_unstable();
        jets.dedup();
        jets
    }
}

/// Whether `value` has a function of jets or a section integral in it.
pub(crate) fn has_functions(value: &Density) -> bool {
    value.jets().any(Jet::is_function)
}
