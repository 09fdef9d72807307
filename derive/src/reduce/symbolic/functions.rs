//! Sines, roots and quotients. They stand in the polynomials as further variables.
//!
//! A function of the parameters, x and y is a symbol of the coefficients. One of the unknowns is a jet.

use std::collections::BTreeSet;

use rodsmith_input::functions::Function;
use rodsmith_input::tree::{Atom, Expr, Tree, slope};

use super::elementary::{Applied, Operator};
use super::formula::{ExactParts, Formula};
use super::symbols::{FIRST_PARAMETER, Quantity, Symbols};
use crate::algebra::{Density, Factor, Factored, Jet, Scalar, X};
use crate::limits::MAX_FUNCTION_DERIVATIVE;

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
        let symbol = (argument.degree() == 0).then(|| {
            self.printer
                .add_function(self.applied_expr(operator, argument))
        });
        let (index, is_of_y) = (self.functions.len(), self.varies_across(argument));
        let parity = (is_of_y && symbol.is_some()).then(|| self.parity(operator, argument));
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

    /// The same, where an argument and its negative share one symbol if they can. Then the values on the two edges cancel.
    pub(crate) fn apply_by_parity(&mut self, operator: Operator, argument: &Density) -> Density {
        let is_negative = argument
            .terms()
            .next()
            .is_some_and(|(_, first)| first.leads_with_minus());
        match operator.is_odd().filter(|_| is_negative) {
            Some(true) => self.apply(operator, &argument.negated()).negated(),
            Some(false) => self.apply(operator, &argument.negated()),
            None => self.apply(operator, argument),
        }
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
            &Scalar::symbol(X).into(),
        )
    }

    /// The value where it needs no symbol, as for sin(0).
    fn exact_value(&self, operator: Operator, argument: &Density) -> Option<Density> {
        let constant = &argument.constant_term();
        let function = match operator {
            _ if argument.degree() > 0 || self.varies_across(argument) => return None,
            Operator::Inverse => {
                let inverse = Scalar::integer(1).over(constant);
                return Some(inverse.map_or_else(Density::default, Density::from));
            }
            Operator::Identity => return Some(argument.clone()),
            Operator::Function(function) => function,
            Operator::SincDerivative(order) if constant.is_zero() => {
                let sign = [1, 0, -1, 0][order % 4];
                return Some(Scalar::fraction(sign, order as i64 + 1).into());
            }
            _ => return None,
        };
        if let Some(quarters) = self
            .quarter_turns(constant)
            .filter(|_| matches!(function, Function::Sin | Function::Cos))
        {
            let quarters = quarters + i64::from(function == Function::Cos);
            return Some(Scalar::integer([0, 1, 0, -1][quarters.rem_euclid(4) as usize]).into());
        }

        // At 0 and at 1, each of the functions is irrational unless it is a whole number or a half.
        let s = [0, 1]
            .into_iter()
            .find(|&s| *constant == Scalar::integer(s))?;
        let doubled = 2.0 * function.of(&[s as f64]);
        (doubled.fract() == 0.0).then(|| Scalar::fraction(doubled as i64, 2).into())
    }

    /// The whole number n for which `angle` is n·π/2, if there is one.
    fn quarter_turns(&self, angle: &Scalar) -> Option<i64> {
        let pi = self
            .functions
            .iter()
            .find(|function| function.operator == Operator::Pi)?
            .symbol?;
        let quarters = (angle * &Scalar::integer(2)).over(&Scalar::symbol(pi))?;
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
        let (function, order) = match operator {
            Operator::Function(function) => (function, 0),
            Operator::Inverse => return Some(applied.times(applied).negated()),
            Operator::Identity => return Some(Scalar::integer(1).into()),
            // A frame's components follow from each other, so their slopes are set once all exist.
            Operator::Pi | Operator::Frame(_) => return Some(Density::default()),
            Operator::Mean
            | Operator::Varying {
                order: MAX_FUNCTION_DERIVATIVE,
                ..
            }
            | Operator::SincDerivative(MAX_FUNCTION_DERIVATIVE) => return None,
            Operator::SincDerivative(order) => (Function::Sinc, order),
            Operator::Varying { index, order } => {
                let order = order + 1;
                return Some(self.apply(Operator::Varying { index, order }, argument));
            }
        };
        Some(self.with_argument(&slope(function, order), argument))
    }

    /// A `formula` from the table of derivatives, for this `argument`.
    fn with_argument(&mut self, formula: &Expr, argument: &Density) -> Density {
        let mut operands = Vec::new();
        formula.for_each_operand(|operand| operands.push(self.with_argument(operand, argument)));
        let product = |factors: &[Density]| {
            let one = Density::from(Scalar::integer(1));
            factors
                .iter()
                .fold(one, |product, factor| product.times(factor))
        };
        match formula {
            Tree::Leaf(Atom::Integer(number)) => Scalar::decimal(&number.to_string(), 0).into(),
            Tree::Call(function, order, _) => {
                self.apply(Operator::of(*function, *order), &operands[0])
            }
            Tree::Power(_, exponent) => product(&vec![operands[0].clone(); *exponent]),
            Tree::Product(above, _) => {
                for divisor in &mut operands[above.len()..] {
                    *divisor = self.apply(Operator::Inverse, divisor);
                }
                product(&operands)
            }
            Tree::Negative(_) => operands[0].negated(),
            Tree::Sum(_) => operands.iter().fold(Density::default(), Density::plus),
            _ => argument.clone(),
        }
    }

    fn applied(&self, index: usize) -> Density {
        match self.functions[index].symbol {
            Some(symbol) => Scalar::symbol(symbol).into(),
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
        self.symbols_within(coefficients.collect())
            .contains(&symbol)
            || self
                .function_jets(value)
                .iter()
                .any(|(_, function)| self.depends_on(&function.argument, symbol))
            || self.integrals_in(value).iter().any(|(_, integral)| {
                let parts = [&integral.integrand, &integral.width.clone().into()];
                parts.into_iter().any(|part| self.depends_on(part, symbol))
            })
            || value
                .distinct_jets()
                .into_iter()
                .filter_map(Jet::strain)
                .any(|index| self.depends_on(&self.strains[index].value, symbol))
    }

    /// The symbols in the `waiting` scalars, and in their functions and constants. Each is looked into once, however
    /// often it is nested.
    pub(crate) fn symbols_within<'a>(&'a self, mut waiting: Vec<&'a Scalar>) -> BTreeSet<usize> {
        let mut seen = BTreeSet::new();
        while let Some(value) = waiting.pop() {
            for used in value.symbols().filter(|&used| seen.insert(used)) {
                let constants = self.constants.iter().filter(|(known, _)| *known == used);
                waiting.extend(constants.map(|(_, meaning)| meaning));
                let Some(function) = self.function_with(used) else {
                    continue;
                };
                waiting.extend(function.argument.coefficient(&[]));
                let formulas = match function.operator {
                    Operator::Varying { index, .. } => {
                        std::slice::from_ref(&self.quantities[index].formula)
                    }
                    Operator::Frame(_) => &self.frame_rates,
                    _ => continue,
                };
                waiting.extend(formulas.iter().flat_map(Formula::exact_parts));
            }
        }
        seen
    }

    /// What each of the strains in `value` stands for, and each of those within them.
    pub(crate) fn strains_in(&self, value: &Density) -> Vec<&Density> {
        let mut waiting: BTreeSet<usize> = value.jets().filter_map(Jet::strain).collect();
        let mut found = Vec::new();
        while let Some(index) = waiting.pop_last() {
            found.push(&self.strains[index].value);
            waiting.extend(self.strains[index].value.jets().filter_map(Jet::strain));
        }
        found
    }

    pub(crate) fn scalar_depends_on(&self, value: &Scalar, symbol: usize) -> bool {
        self.symbols_within(vec![value]).contains(&symbol)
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
            let argument = self.evaluate(&applied.argument.constant_term(), parameters);
            match applied.operator {
                Operator::Function(function) => function.of(&[argument]),
                Operator::Inverse => argument.recip(),
                Operator::Pi => std::f64::consts::PI,
                _ => f64::NAN,
            }
        };
        rounded(&self.printer.factor(value), &symbol)
    }

    /// Whether `value` holds a function that has a jump or a kink somewhere along x.
    pub(crate) fn is_piecewise(&self, value: &Density) -> bool {
        self.functions_in(value)
            .any(|(_, applied)| match applied.operator {
                Operator::Varying { index, .. } => {
                    let formula = &self.quantities[index].formula;
                    formula.is_piecewise()
                        || formula
                            .exact_parts()
                            .any(|leaf| self.is_piecewise(&leaf.clone().into()))
                }
                Operator::Function(function) if function.is_piecewise() => {
                    self.depends_on(&applied.argument, X)
                }
                _ => self.is_piecewise(&applied.argument),
            })
    }
}

/// `value` in floating point, given that of each `symbol`.
fn rounded(value: &Factored, symbol: &dyn Fn(usize) -> f64) -> f64 {
    let inner = |part: &Factored| rounded(part, symbol);
    let product = |factors: &[Factored]| factors.iter().map(inner).product::<f64>();
    match value {
        Tree::Leaf(Factor::Number(size)) => size.to_f64().value(),
        Tree::Leaf(Factor::Symbol(index)) => symbol(*index),
        Tree::Power(base, exponent) => inner(base).powi(*exponent as i32),
        Tree::Product(above, below) => product(above) / product(below),
        Tree::Negative(size) => -inner(size),
        Tree::Sum(terms) => terms.iter().map(inner).sum(),
        _ => unreachable!("a function is a symbol here"),
    }
}
