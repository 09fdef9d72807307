//! Sines, roots and quotients of what does not vary across the width. They stand in the polynomials
//! as further variables, so they pass through the width integral untouched.
//!
//! A function of the parameters and x is a symbol of the coefficients. One of the unknowns is a jet.

use std::collections::BTreeMap;

use super::elementary::{Applied, Function};
use super::symbols::{FIRST_PARAMETER, Symbols};
use crate::algebra::{Density, Jet, Scalar, X};

impl Symbols {
    /// `function` of `argument`. The caller divides by what has no jets itself.
    pub(crate) fn apply(&mut self, function: Function, argument: &Density) -> Density {
        let one = self.zero.integer(1);
        match function {
            Function::Sin | Function::Sqrt if argument.is_zero() => return Density::default(),
            Function::Cos | Function::Exp if argument.is_zero() => return one.into(),
            Function::Sqrt if argument.degree() == 0 && argument.coefficient(&[]) == Some(&one) => {
                return one.into();
            }
            Function::Inverse if argument.degree() == 0 => {
                return argument
                    .coefficient(&[])
                    .and_then(|value| one.over(value))
                    .map_or_else(Density::default, Density::from);
            }
            _ => {}
        }
        let is_same = |known: &Applied| known.function == function && known.argument == *argument;
        if let Some(index) = self.functions.iter().position(is_same) {
            return self.applied(index);
        }
        let mut symbol = None;
        if argument.degree() == 0 {
            let Some(spare) = self.spare.next() else {
                self.ran_out = true;
                return one.into();
            };
            self.printer
                .rename(spare, function.text(&self.density_text(argument)));
            symbol = Some(spare);
        }
        let index = self.functions.len();
        self.functions.push(Applied {
            function,
            argument: argument.clone(),
            slope: Density::default(),
            symbol,
        });
        let own = self.applied(index);
        self.functions[index].slope = match function {
            _ if symbol.is_some() && !self.depends_on(argument, X) => Density::default(),
            Function::Sin => self.apply(Function::Cos, argument),
            Function::Cos => self.apply(Function::Sin, argument).negated(),
            Function::Exp => own.clone(),
            Function::Sqrt => own
                .times(&self.apply(Function::Inverse, argument))
                .scaled(&one.fraction(1, 2)),
            Function::Inverse => own.times(&own).negated(),
            Function::Pi => Density::default(),
        };
        own
    }

    fn applied(&self, index: usize) -> Density {
        match self.functions[index].symbol {
            Some(symbol) => self.zero.symbol(symbol).into(),
            None => self.jet(Jet::Function { index }),
        }
    }

    /// The functions that stand as symbols in `value`.
    fn functions_in<'a>(
        &'a self,
        value: &'a Density,
    ) -> impl Iterator<Item = (usize, &'a Applied)> {
        let symbols = self
            .functions
            .iter()
            .filter_map(|own| Some((own.symbol?, own)));
        symbols.filter(|(symbol, _)| value.contains(*symbol))
    }

    /// The functions that stand as jets in `value`.
    pub(crate) fn function_jets(&self, value: &Density) -> Vec<(Jet, &Applied)> {
        let own = |jet: Jet| match jet {
            Jet::Function { index } => Some((jet, &self.functions[index])),
            _ => None,
        };
        if self.functions.is_empty() {
            return Vec::new();
        }
        value.distinct_jets().into_iter().filter_map(own).collect()
    }

    /// Whether `symbol` is in `value`, in the argument of one of its functions, or in a constant.
    pub(crate) fn depends_on(&self, value: &Density, symbol: usize) -> bool {
        let through_constant = |(constant, meaning): &(usize, Scalar)| {
            value.contains(*constant) && self.scalar_depends_on(meaning, symbol)
        };
        value.contains(symbol)
            || self
                .functions_in(value)
                .any(|(_, own)| self.depends_on(&own.argument, symbol))
            || self
                .function_jets(value)
                .iter()
                .any(|(_, own)| self.depends_on(&own.argument, symbol))
            || (symbol >= FIRST_PARAMETER && self.constants.iter().any(through_constant))
    }

    pub(crate) fn scalar_depends_on(&self, value: &Scalar, symbol: usize) -> bool {
        self.depends_on(&value.clone().into(), symbol)
    }

    /// The value of a constant in floating point, for the `parameters`; NaN if it needs others.
    pub(crate) fn evaluate(&self, value: &Scalar, parameters: &[f64]) -> f64 {
        let symbol = |symbol: usize| {
            let Some(own) = self.functions.iter().find(|own| own.symbol == Some(symbol)) else {
                return symbol
                    .checked_sub(FIRST_PARAMETER)
                    .and_then(|place| parameters.get(place))
                    .map_or(f64::NAN, |&value| value);
            };
            let argument = self.evaluate(
                own.argument.coefficient(&[]).unwrap_or(&self.zero),
                parameters,
            );
            match own.function {
                Function::Sin => argument.sin(),
                Function::Cos => argument.cos(),
                Function::Exp => argument.exp(),
                Function::Sqrt => argument.sqrt(),
                Function::Inverse => argument.recip(),
                Function::Pi => std::f64::consts::PI,
            }
        };
        self.printer.factor(value).value(&symbol)
    }

    /// The derivative along x or y, with every jet that is kept in a table held fixed.
    pub(crate) fn plain_derivative(&self, value: &Density, along: usize) -> Density {
        let mut sum = value.derivative(along);
        for (symbol, own) in self.functions_in(value) {
            let rate = own
                .slope
                .times(&self.plain_derivative(&own.argument, along));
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
        self.chain(value, self.plain_derivative(value, X), |argument| {
            self.slope(argument)
        })
    }

    /// The partial derivative with respect to one jet, also through functions of it.
    pub(crate) fn partial(&self, value: &Density, jet: Jet) -> Density {
        self.chain(value, value.partial(jet), |argument| {
            self.partial(argument, jet)
        })
    }

    /// Adds to `direct` what `value` gains as the arguments of its functions change at their `rate`.
    fn chain(
        &self,
        value: &Density,
        direct: Density,
        rate: impl Fn(&Density) -> Density,
    ) -> Density {
        self.function_jets(value)
            .into_iter()
            .fold(direct, |sum, (jet, own)| {
                sum.plus(
                    &value
                        .partial(jet)
                        .times(&own.slope)
                        .times(&rate(&own.argument)),
                )
            })
    }

    /// The part of `value` that is linear where every jet is zero; `None` if it is singular there.
    pub(crate) fn linear_part(&mut self, value: &Density) -> Option<Density> {
        if self.function_jets(value).is_empty() {
            return Some(value.filter(|jets| jets.len() == 1));
        }
        self.at_zero(value)?;
        let jets = self.variables(value).into_iter();
        jets.map(|jet| Some((vec![jet], self.at_zero(&self.partial(value, jet))?)))
            .collect()
    }

    fn at_zero(&mut self, value: &Density) -> Option<Scalar> {
        let mut meanings = BTreeMap::new();
        for jet in value.distinct_jets() {
            let mut meaning = Density::default();
            if let Jet::Function { index } = jet {
                let Applied {
                    function, argument, ..
                } = self.functions[index].clone();
                let argument = Some(self.at_zero(&argument)?)
                    .filter(|own| function != Function::Inverse || !own.is_zero())?;
                meaning = self.apply(function, &argument.into());
            }
            meanings.insert(jet, meaning);
        }
        Some(
            value
                .replace(&meanings)
                .coefficient(&[])
                .unwrap_or(&self.zero)
                .clone(),
        )
    }

    /// The jets of `value` that are not functions, and those in the arguments of its functions.
    pub(crate) fn variables(&self, value: &Density) -> Vec<Jet> {
        let mut jets = value.distinct_jets();
        jets.retain(|jet| !matches!(jet, Jet::Function { .. }));
        for (_, own) in self.function_jets(value) {
            jets.extend(self.variables(&own.argument));
        }
        jets.sort_unstable();
        jets.dedup();
        jets
    }
}
