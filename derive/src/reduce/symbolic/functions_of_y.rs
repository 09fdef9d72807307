//! Coefficients and shapes that are not polynomials in y, such as cos(π·y/ε).
//!
//! Each function of y is a symbol, and nothing is ever divided by one: a quotient has the symbol of
//! the inverse. So every coefficient is a polynomial in y and in those symbols. The mean of each of its
//! terms across the width is exact if it has no such symbol. Otherwise that mean is one more symbol,
//! whose value the runtime finds by quadrature.

use rodsmith_input::tree::Expr;

use super::elementary::{Applied, Operator, Parity};
use super::symbols::{SHARE_OF_WIDTH, Symbols};
use crate::algebra::{Density, Scalar, X, Y};

impl Symbols {
    /// The functions of y that stand as symbols.
    pub(crate) fn functions_of_y(&self) -> impl Iterator<Item = (usize, &Applied)> {
        let of_y = self
            .functions
            .iter()
            .filter(|function| function.parity.is_some());
        of_y.filter_map(|function| Some((function.symbol?, function)))
    }

    /// One symbol for the definition `name`, whose `value` is no polynomial in y. Written out, such
    /// definitions would multiply into coefficients of thousands of terms.
    pub(crate) fn named_function(&mut self, name: &str, value: &Scalar) -> Density {
        let is_symbol = |candidate: &Scalar| {
            self.functions_of_y()
                .any(|(symbol, _)| *candidate == Scalar::symbol(symbol))
        };
        let named = if is_symbol(value) {
            value.clone().into()
        } else {
            self.apply(Operator::Identity, &value.clone().into())
        };
        let symbol = self
            .functions_of_y()
            .map(|(symbol, _)| symbol)
            .find(|&symbol| named.contains(symbol));
        let is_new = |symbol: &usize| {
            self.named_functions
                .iter()
                .all(|(known, _)| known != symbol)
        };
        if let Some(symbol) = symbol.filter(is_new) {
            // A definition is read once with the plain parameters, and once as they vary.
            let mut name = name.to_owned();
            while self
                .named_functions
                .iter()
                .any(|(known, _)| self.printer.meaning(*known).stem() == Some(&name))
            {
                name.push('_');
            }
            self.named_functions
                .push((symbol, self.printer.meaning(symbol).clone()));
            self.printer.rename(symbol, Expr::name(&name));
            // The slope of a function is made with it, and so has been written without this name.
            for function in &self.functions {
                if let (Some(other), Operator::Inverse) = (function.symbol, function.operator)
                    && function.argument.contains(symbol)
                {
                    self.printer.rename(
                        other,
                        self.applied_expr(function.operator, &function.argument),
                    );
                }
            }
        }
        named
    }

    /// Whether the coefficients of `value` and of its strains are all polynomials in y.
    pub(crate) fn is_polynomial(&self, value: &Density) -> bool {
        let parts = self.strains_in(value).into_iter().chain([value]);
        let mut coefficients = parts.flat_map(Density::terms);
        coefficients.all(|(_, coefficient)| {
            self.functions_of_y()
                .all(|(symbol, _)| !coefficient.contains(symbol))
        })
    }

    /// Whether y is in a coefficient of `value`, or in the argument of one of its functions.
    pub(crate) fn varies_across(&self, value: &Density) -> bool {
        value.contains(Y)
            || !self.is_polynomial(value)
            || value.jets().any(|jet| self.is_function_across(jet))
    }

    pub(crate) fn scalar_varies_across(&self, value: &Scalar) -> bool {
        value.contains(Y)
            || self
                .functions_of_y()
                .any(|(symbol, _)| value.contains(symbol))
    }

    /// Whether the denominator of `value` depends on y.
    pub(crate) fn divides_by_y(&self, value: &Scalar) -> bool {
        value.divides_by(Y)
            || self
                .functions_of_y()
                .any(|(symbol, _)| value.divides_by(symbol))
    }

    /// The terms of `value`. Each is a power of y, a product of functions of y, and a coefficient that
    /// does not depend on y.
    pub(crate) fn terms_in_y(&self, value: &Scalar) -> Vec<(usize, Scalar, Scalar)> {
        let one = Scalar::integer(1);
        let powers = value.powers(Y).into_iter();
        let mut terms: Vec<_> = powers
            .map(|(power, coefficient)| (power, one.clone(), coefficient))
            .collect();
        for (symbol, _) in self
            .functions_of_y()
            .filter(|(symbol, _)| value.contains(*symbol))
        {
            for (power, functions, coefficient) in std::mem::take(&mut terms) {
                for (exponent, factor) in coefficient.powers(symbol) {
                    terms.push((
                        power,
                        &functions * &Scalar::symbol(symbol).pow(exponent),
                        factor,
                    ));
                }
            }
        }
        terms
    }

    /// The derivative of `value` in y.
    pub(crate) fn slope_across(&self, value: &Scalar) -> Scalar {
        self.plain_derivative(&value.clone().into(), Y)
            .constant_term()
    }

    /// `value` with something else in place of y.
    pub(crate) fn at(&mut self, value: &Scalar, y: &Scalar) -> Scalar {
        let inside = self
            .functions_of_y()
            .filter(|(symbol, _)| value.contains(*symbol));
        let inside: Vec<(usize, Applied)> = inside
            .map(|(symbol, function)| (symbol, function.clone()))
            .collect();
        let mut result = value.at(y);
        for (
            symbol,
            Applied {
                operator, argument, ..
            },
        ) in inside
        {
            let argument = self.at(argument.coefficient(&[]).expect("it depends on y"), y);
            let scalar = &self
                .apply_by_parity(operator, &argument.into())
                .constant_term();
            result = result
                .substitute(symbol, scalar)
                .expect("nothing is divided by a function of y");
        }
        result
    }

    /// A term without its coefficient, as a function of y/width.
    pub(crate) fn in_shares(&mut self, power: usize, functions: &Scalar, width: &Scalar) -> Scalar {
        let share = Scalar::symbol(SHARE_OF_WIDTH);
        &self.at(functions, &(&share * width)) * &share.pow(power)
    }

    /// The mean of `value` across the `width`.
    pub(crate) fn mean(&mut self, value: &Scalar, width: &Scalar) -> Scalar {
        let mut sum = Scalar::integer(0);
        for (power, functions, coefficient) in self.terms_in_y(value) {
            let mean = if functions.is_one() {
                if power % 2 == 1 {
                    continue;
                }
                self.mean_of_even_power(power, width)
            } else {
                let term = &functions * &Scalar::symbol(Y).pow(power);
                if self.is_odd(&term) {
                    continue;
                }
                let argument = self.in_shares(power, &functions, width);
                let scaled = term.over(&width.pow(power)).expect("the width is not zero");
                &width.pow(power) * &self.mean_by_quadrature(argument, &scaled)
            };
            sum = &sum + &(&coefficient * &mean);
        }
        sum
    }

    /// ⟨yⁿ⟩ = (width/2)ⁿ/(n + 1), for an even n.
    fn mean_of_even_power(&mut self, power: usize, width: &Scalar) -> Scalar {
        let mut known = self.means_of_powers.iter();
        if let Some((.., mean)) = known.find(|(n, across, _)| *n == power && across == width) {
            return mean.clone();
        }
        let edge = width * &Scalar::fraction(1, 2);
        let mean = &edge.pow(power) * &Scalar::fraction(1, power as i64 + 1);
        self.means_of_powers
            .push((power, width.clone(), mean.clone()));
        mean
    }

    /// The symbol for the mean of `argument`. It is named after the same function `in_y`.
    fn mean_by_quadrature(&mut self, argument: Scalar, in_y: &Scalar) -> Scalar {
        let index = self.functions.len();
        let mean = self.apply(Operator::Mean, &argument.into());
        if let Some(symbol) = self
            .functions
            .get(index)
            .and_then(|function| function.symbol)
        {
            let name = self.applied_expr(Operator::Mean, &in_y.clone().into());
            self.printer.rename(symbol, name);
        }
        mean.coefficient(&[]).expect("it is a symbol").clone()
    }

    /// The means by quadrature that are the same all along the strip.
    pub(crate) fn uniform_means(&self) -> impl Iterator<Item = &Applied> {
        self.functions.iter().filter(|function| {
            function.operator == Operator::Mean && !self.depends_on(&function.argument, X)
        })
    }

    /// Whether `value` holds a mean by quadrature that changes along x. Those have no derivative here.
    pub(crate) fn has_varying_mean(&self, value: &Density) -> bool {
        let mut functions = self.functions_in(value);
        functions.any(|(_, function)| {
            function.operator == Operator::Mean && self.depends_on(&function.argument, X)
        })
    }

    /// `value` in the mirror y → −y, if each function has the parity that it is taken to have.
    pub(crate) fn reflected(&self, value: &Scalar) -> Scalar {
        let odd = self
            .functions_of_y()
            .filter(|(_, function)| function.parity.as_ref().is_some_and(|parity| parity.is_odd));
        [Y].into_iter()
            .chain(odd.map(|(symbol, _)| symbol))
            .fold(value.clone(), |value, symbol| {
                value
                    .substitute(symbol, &-&Scalar::symbol(symbol))
                    .expect("a change of sign divides by nothing")
            })
    }

    /// What must vanish for the functions of y in `values` to have their parities.
    pub(crate) fn parity_conditions<'a>(
        &self,
        values: impl IntoIterator<Item = &'a Scalar>,
    ) -> Vec<Scalar> {
        let parities = self
            .functions_needed(values)
            .into_iter()
            .flat_map(|function| &function.parity);
        parities
            .map(|parity| parity.unless.clone())
            .filter(|condition| !condition.is_zero())
            .collect()
    }

    /// Whether `value` is odd in y, whatever the parameters are.
    pub(crate) fn is_odd(&self, value: &Scalar) -> bool {
        self.reflected(value) == -value && self.parity_conditions([value]).is_empty()
    }

    /// The parity of `operator` applied to an `argument` that depends on y.
    pub(crate) fn parity(&self, operator: Operator, argument: &Density) -> Parity {
        let argument = &argument.constant_term();
        let image = self.reflected(argument);
        match operator.is_odd() {
            Some(is_odd) if image == -argument => Parity {
                is_odd,
                unless: Scalar::integer(0),
            },
            _ => Parity {
                is_odd: false,
                unless: argument - &image,
            },
        }
    }
}
