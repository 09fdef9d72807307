//! Sines, roots and quotients. They stand in the polynomials as further variables, so those that do
//! not vary across the width pass through its integral untouched.
//!
//! A function of the parameters, x and y is a symbol of the coefficients. One of the unknowns is a jet.

use std::collections::{BTreeMap, BTreeSet};

use rodsmith_input::functions::Function;

use super::elementary::{Applied, Operator};
use super::formula::Formula;
use super::symbols::{FIRST_PARAMETER, Quantity, Symbols};
use crate::algebra::{Density, Jet, Scalar, X};

impl Symbols {
    /// `operator` applied to `argument`. The caller divides by what has no jets itself.
    pub(crate) fn apply(&mut self, operator: Operator, argument: &Density) -> Density {
        if let Some(value) = self.exact_value(operator, argument) {
            return value;
        }
        let is_same = |known: &Applied| known.operator == operator && known.argument == *argument;
        if let Some(index) = self.functions.iter().position(is_same) {
            return self.applied(index);
        }
        let mut symbol = None;
        if argument.degree() == 0 {
            let Some(spare) = self.spare.next() else {
                self.ran_out.set(true);
                return self.zero.integer(1).into();
            };
            self.printer
                .rename(spare, self.applied_text(operator, argument));
            symbol = Some(spare);
        }
        let (index, is_of_y) = (self.functions.len(), self.varies_across(argument));
        let parity = is_of_y.then(|| self.parity(operator, argument));
        self.functions.push(Applied {
            operator,
            argument: argument.clone(),
            slope: Some(Density::default()),
            symbol,
            parity,
        });
        let applied = self.applied(index);
        if symbol.is_none() || is_of_y || self.depends_on(argument, X) {
            self.functions[index].slope = self.slope_of(operator, argument, &applied);
        }
        applied
    }

    /// The same for one of the users' functions.
    pub(crate) fn call(&mut self, function: Function, argument: &Density) -> Density {
        self.apply(Operator::Function(function), argument)
    }

    /// The symbol for a function of x that the runtime evaluates as `formula` says.
    pub(crate) fn quantity(&mut self, name: String, formula: Formula) -> Density {
        let index = self.quantities.len();
        self.quantities.push(Quantity { name, formula });
        self.apply(
            Operator::Varying { index, order: 0 },
            &self.zero.symbol(X).into(),
        )
    }

    /// The value where it needs no symbol, as for sin(0).
    fn exact_value(&self, operator: Operator, argument: &Density) -> Option<Density> {
        let constant = argument.coefficient(&[]).unwrap_or(&self.zero);
        let function = match operator {
            _ if argument.degree() > 0 || self.varies_across(argument) => return None,
            Operator::Inverse => {
                let inverse = self.zero.integer(1).over(constant);
                return Some(inverse.map_or_else(Density::default, Density::from));
            }
            Operator::Identity => return Some(argument.clone()),
            Operator::Function(function) => function,
            Operator::SincDerivative(order) if constant.is_zero() => {
                let sign = [1, 0, -1, 0][order % 4];
                return Some(self.zero.fraction(sign, order as i64 + 1).into());
            }
            _ => return None,
        };
        if let Some(quarters) = self
            .quarter_turns(constant)
            .filter(|_| matches!(function, Function::Sin | Function::Cos))
        {
            let quarters = quarters + i64::from(function == Function::Cos);
            return Some(
                self.zero
                    .integer([0, 1, 0, -1][quarters.rem_euclid(4) as usize])
                    .into(),
            );
        }

        // At 0 and at 1, each of the functions is irrational unless it is a whole number or a half.
        let s = [0, 1]
            .into_iter()
            .find(|&s| *constant == self.zero.integer(s))?;
        let doubled = 2.0 * function.of(&[s as f64]);
        (doubled.fract() == 0.0).then(|| self.zero.fraction(doubled as i64, 2).into())
    }

    /// The whole number n for which `angle` is n·π/2, if there is one.
    fn quarter_turns(&self, angle: &Scalar) -> Option<i64> {
        let pi = self
            .functions
            .iter()
            .find(|function| function.operator == Operator::Pi)?
            .symbol?;
        let quarters = (angle * &self.zero.integer(2)).over(&self.zero.symbol(pi))?;
        quarters
            .as_fraction()
            .filter(|(_, below)| *below == 1)
            .map(|(whole, _)| whole)
    }

    /// The derivative of `applied`, which is `operator` applied to `argument`.
    fn slope_of(
        &mut self,
        operator: Operator,
        argument: &Density,
        applied: &Density,
    ) -> Option<Density> {
        let (one, square) = (Density::from(self.zero.integer(1)), applied.times(applied));
        let function = match operator {
            Operator::Function(function) => function,
            Operator::Inverse => return Some(square.negated()),
            Operator::Identity => return Some(one),
            // A frame's components follow from each other, so their slopes are set once all exist.
            Operator::Pi | Operator::Frame(_) => return Some(Density::default()),
            Operator::Mean => return None,
            Operator::Varying { order, .. } | Operator::SincDerivative(order)
                if order == self.budget.derivatives =>
            {
                return None;
            }
            Operator::SincDerivative(order) => {
                return Some(self.apply(Operator::SincDerivative(order + 1), argument));
            }
            Operator::Varying { index, order } => {
                let order = order + 1;
                return Some(self.apply(Operator::Varying { index, order }, argument));
            }
        };
        Some(match function {
            Function::Sqrt => {
                let ratio = applied.times(&self.apply(Operator::Inverse, argument));
                ratio.scaled(&self.zero.fraction(1, 2))
            }
            Function::Exp => applied.clone(),
            Function::Log => self.apply(Operator::Inverse, argument),
            Function::Sin => self.call(Function::Cos, argument),
            Function::Cos => self.call(Function::Sin, argument).negated(),
            Function::Tan => one.plus(&square),
            Function::Atan => self.apply(Operator::Inverse, &one.plus(&argument.times(argument))),
            Function::Sinh => self.call(Function::Cosh, argument),
            Function::Cosh => self.call(Function::Sinh, argument),
            Function::Tanh => one.minus(&square),
            Function::Sinc if self.varies_across(argument) => {
                self.apply(Operator::SincDerivative(1), argument)
            }
            Function::Sinc => {
                let difference = self.call(Function::Cos, argument).minus(applied);
                difference.times(&self.apply(Operator::Inverse, argument))
            }
            Function::Abs => self.call(Function::Sign, argument),
            Function::Sign | Function::Step => Density::default(),
            Function::Min | Function::Max => unreachable!("these are written with steps"),
        })
    }

    /// The derivative of `applied` with respect to its argument.
    pub(crate) fn rate_of(&self, applied: &Applied) -> Density {
        applied.slope.clone().unwrap_or_else(|| {
            self.ran_out.set(true);
            Density::default()
        })
    }

    fn applied(&self, index: usize) -> Density {
        match self.functions[index].symbol {
            Some(symbol) => self.zero.symbol(symbol).into(),
            None => self.jet(Jet::Function { index }),
        }
    }

    /// The function that `symbol` stands for, if it is one.
    pub(crate) fn function_with(&self, symbol: usize) -> Option<&Applied> {
        self.functions
            .iter()
            .find(|function| function.symbol == Some(symbol))
    }

    /// The functions that stand as symbols in `value`.
    pub(crate) fn functions_in<'a>(
        &'a self,
        value: &'a Density,
    ) -> impl Iterator<Item = (usize, &'a Applied)> {
        let symbols = self
            .functions
            .iter()
            .filter_map(|function| Some((function.symbol?, function)));
        symbols.filter(|(symbol, _)| value.contains(*symbol))
    }

    /// The same, with those in their arguments too, in the order in which they can be worked out.
    pub(crate) fn functions_needed<'a>(
        &self,
        values: impl IntoIterator<Item = &'a Scalar>,
    ) -> Vec<&Applied> {
        let values: Vec<&Scalar> = values.into_iter().collect();
        let mut needed: Vec<&Applied> = Vec::new();
        for function in self.functions.iter().rev() {
            let is_needed = |symbol: usize| {
                values.iter().any(|value| value.contains(symbol))
                    || needed.iter().any(|later| later.argument.contains(symbol))
            };
            if function.symbol.is_some_and(is_needed) {
                needed.push(function);
            }
        }
        needed.reverse();
        needed
    }

    /// The functions that stand as jets in `value`.
    pub(crate) fn function_jets(&self, value: &Density) -> Vec<(Jet, &Applied)> {
        let with_function = |jet: Jet| match jet {
            Jet::Function { index } => Some((jet, &self.functions[index])),
            _ => None,
        };
        if self.functions.is_empty() {
            return Vec::new();
        }
        value
            .distinct_jets()
            .into_iter()
            .filter_map(with_function)
            .collect()
    }

    /// Whether `symbol` is in `value`, or in one of its functions, constants or strains.
    pub(crate) fn depends_on(&self, value: &Density, symbol: usize) -> bool {
        let coefficients = value.terms().map(|(_, coefficient)| coefficient);
        self.any_depends_on(coefficients.collect(), symbol)
            || self
                .function_jets(value)
                .iter()
                .any(|(_, function)| self.depends_on(&function.argument, symbol))
            || self
                .strains_in(value)
                .iter()
                .any(|strain| self.depends_on(strain, symbol))
    }

    /// The same for the `waiting` scalars. Each symbol is looked into once, however often it is nested.
    fn any_depends_on<'a>(&'a self, mut waiting: Vec<&'a Scalar>, symbol: usize) -> bool {
        let mut seen = BTreeSet::new();
        while let Some(value) = waiting.pop() {
            for used in value.symbols().filter(|&used| seen.insert(used)) {
                if used == symbol {
                    return true;
                }
                waiting.extend(
                    self.constants
                        .iter()
                        .filter(|(known, _)| *known == used)
                        .map(|(_, meaning)| meaning),
                );
                let Some(function) = self.function_with(used) else {
                    continue;
                };
                let formulas = match function.operator {
                    Operator::Varying { index, .. } if symbol != X => {
                        std::slice::from_ref(&self.quantities[index].formula)
                    }
                    Operator::Frame(_) if symbol != X => &self.frame_rates,
                    _ => {
                        waiting.extend(function.argument.coefficient(&[]));
                        continue;
                    }
                };
                for part in formulas.iter().flat_map(Formula::parts) {
                    if let Formula::Exact(leaf) = part {
                        waiting.push(leaf);
                    }
                }
            }
        }
        false
    }

    /// What each of the strains in `value` stands for.
    pub(crate) fn strains_in(&self, value: &Density) -> Vec<&Density> {
        let meaning = |jet: Jet| match jet {
            Jet::Strain { index } => Some(&self.strains[index].value),
            _ => None,
        };
        value
            .distinct_jets()
            .into_iter()
            .filter_map(meaning)
            .collect()
    }

    pub(crate) fn scalar_depends_on(&self, value: &Scalar, symbol: usize) -> bool {
        self.any_depends_on(vec![value], symbol)
    }

    /// The value of a constant in floating point, for the `parameters`; NaN if it needs others.
    pub(crate) fn evaluate(&self, value: &Scalar, parameters: &[f64]) -> f64 {
        let symbol = |symbol: usize| {
            let Some(applied) = self.function_with(symbol) else {
                return symbol
                    .checked_sub(FIRST_PARAMETER)
                    .and_then(|place| parameters.get(place))
                    .map_or(f64::NAN, |&value| value);
            };
            let argument = self.evaluate(
                applied.argument.coefficient(&[]).unwrap_or(&self.zero),
                parameters,
            );
            match applied.operator {
                Operator::Function(function) => function.of(&[argument]),
                Operator::Inverse => argument.recip(),
                Operator::Pi => std::f64::consts::PI,
                _ => f64::NAN,
            }
        };
        self.printer.factor(value).value(&symbol)
    }

    /// The derivative along x or y, with every jet that is kept in a table held fixed.
    pub(crate) fn plain_derivative(&self, value: &Density, along: usize) -> Density {
        let mut sum = value.derivative(along);
        for (symbol, function) in self.functions_in(value) {
            let inner = self.plain_derivative(&function.argument, along);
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
            .fold(direct, |sum, (jet, function)| {
                sum.plus(
                    &value
                        .partial(jet)
                        .times(&self.rate_of(function))
                        .times(&rate(&function.argument)),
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
        Some(
            value
                .replace(&meanings)
                .coefficient(&[])
                .unwrap_or(&self.zero)
                .clone(),
        )
    }

    /// Whether `value` holds a function that has a jump or a kink somewhere along x.
    pub(crate) fn is_piecewise(&self, value: &Density) -> bool {
        let is_switch =
            |part: &Formula| matches!(part, Formula::Function(called, _) if called.is_piecewise());
        self.functions_in(value)
            .any(|(_, applied)| match applied.operator {
                Operator::Varying { index, .. } => {
                    let formula = &self.quantities[index].formula;
                    formula.parts().into_iter().any(is_switch)
                        || formula.has_leaf(|leaf| self.is_piecewise(&leaf.clone().into()))
                }
                Operator::Function(function) if function.is_piecewise() => {
                    self.depends_on(&applied.argument, X)
                }
                _ => self.is_piecewise(&applied.argument),
            })
    }

    /// The jets of `value` that are not functions, and those in the arguments of its functions.
    pub(crate) fn variables(&self, value: &Density) -> Vec<Jet> {
        let mut jets = value.distinct_jets();
        jets.retain(|jet| !matches!(jet, Jet::Function { .. }));
        for (_, function) in self.function_jets(value) {
            jets.extend(self.variables(&function.argument));
        }
        jets.sort_unstable();
        jets.dedup();
        jets
    }
}
