//! Scalars in the form a reader wants: a fraction times factors, as in `3*a*(1 - b)/(5*c^2)`.

use std::cell::RefCell;
use std::collections::HashMap;

use symbolica::prelude::{Factorize, Integer};

use super::scalar::{Polynomial, Scalar};

/// Longer sums are left as they are: factoring them is slow and helps no reader.
const MOST_TERMS_TO_FACTOR: usize = 24;

/// In lowest terms; only the numerator has a sign.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fraction {
    numerator: Integer,
    denominator: Integer,
}

impl Fraction {
    pub(crate) fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub(crate) fn abs(&self) -> Self {
        Self {
            numerator: self.numerator.abs(),
            denominator: self.denominator.clone(),
        }
    }

    /// Numerator and denominator, if an `f64` holds both exactly.
    pub(crate) fn as_floats(&self) -> Option<(f64, f64)> {
        let exact = |part: &Integer| {
            part.to_i64()
                .filter(|part| part.unsigned_abs() <= 1 << 53)
                .map(|part| part as f64)
        };
        exact(&self.numerator).zip(exact(&self.denominator))
    }

    /// The nearest `f64`.
    pub(crate) fn rounded(&self) -> f64 {
        if let Some((numerator, denominator)) = self.as_floats() {
            return numerator / denominator;
        }
        // No tie between two floats has more decimals than this, so after them one more digit can
        // stand for any remainder. Rust's parser then rounds correctly.
        const DECIMALS: u64 = 1075;
        let (digits, remainder) =
            (self.numerator.abs() * Integer::from(10).pow(DECIMALS)).quot_rem(&self.denominator);
        let decimal = format!(
            "{digits}{}e-{}",
            u8::from(!remainder.is_zero()),
            DECIMALS + 1
        );
        let size: f64 = decimal.parse().expect("digits and an exponent");
        if self.is_negative() { -size } else { size }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Factor {
    Symbol(usize),
    /// Of monomials, lowest degree first; the first is positive.
    Sum(Vec<Factored>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Factored {
    pub fraction: Fraction,
    pub above: Vec<(Factor, usize)>,
    pub below: Vec<(Factor, usize)>,
}

impl Factored {
    /// In floating point, given each symbol's value.
    pub(crate) fn value(&self, symbol: &dyn Fn(usize) -> f64) -> f64 {
        let power = |(factor, power): &(Factor, usize)| {
            let base = match factor {
                Factor::Symbol(index) => symbol(*index),
                Factor::Sum(terms) => terms.iter().map(|term| term.value(symbol)).sum(),
            };
            f64::powi(base, *power as i32)
        };
        self.fraction.rounded() * self.above.iter().map(power).product::<f64>()
            / self.below.iter().map(power).product::<f64>()
    }
}

/// A polynomial as an integer times powers of factors.
type Product = (Integer, Vec<(Factor, usize)>);
/// A polynomial's coefficients and exponents. They are far quicker to hash than its list of symbols.
type Terms = (Vec<Integer>, Vec<u16>);

/// Factors and prints scalars, the same way on every run.
pub(crate) struct Printer {
    names: Vec<String>,
    /// The symbols, in the order of their names.
    order: Vec<usize>,
    products: RefCell<HashMap<Terms, Product>>,
}

impl Printer {
    pub(crate) fn new(names: Vec<String>) -> Self {
        let mut order: Vec<usize> = (0..names.len()).collect();
        order.sort_by_key(|&symbol| &names[symbol]);
        Self {
            names,
            order,
            products: RefCell::default(),
        }
    }

    pub(crate) fn name(&self, symbol: usize) -> &str {
        &self.names[symbol]
    }

    /// The symbol keeps its place in products.
    pub(crate) fn rename(&mut self, symbol: usize, name: String) {
        self.names[symbol] = name;
    }

    pub(crate) fn factor(&self, scalar: &Scalar) -> Factored {
        let (numerator, above) = self.product(&scalar.0.numerator);
        let (denominator, below) = self.product(&scalar.0.denominator);
        let numerator = if denominator.is_negative() {
            -numerator
        } else {
            numerator
        };
        Factored {
            fraction: Fraction {
                numerator,
                denominator: denominator.abs(),
            },
            above,
            below,
        }
    }

    /// In the syntax of model files, which SymPy also reads.
    pub(crate) fn text(&self, scalar: &Scalar) -> String {
        self.write(&self.factor(scalar))
    }

    /// The text, fit to divide by.
    pub(crate) fn bracketed(&self, scalar: &Scalar) -> String {
        match self.text(scalar) {
            text if text.contains(['*', '/', '-']) => format!("({text})"),
            text => text,
        }
    }

    pub(crate) fn write(&self, value: &Factored) -> String {
        let side = |number: Integer, factors: &[(Factor, usize)]| -> Vec<String> {
            let number = (!number.is_one()).then(|| number.to_string());
            number
                .into_iter()
                .chain(
                    factors
                        .iter()
                        .map(|(factor, power)| self.power(factor, *power)),
                )
                .collect()
        };
        let above = side(value.fraction.numerator.abs(), &value.above);
        let below = side(value.fraction.denominator.clone(), &value.below);
        let sign = if value.fraction.is_negative() {
            "-"
        } else {
            ""
        };
        let top = if above.is_empty() {
            "1".to_owned()
        } else {
            above.join("*")
        };
        match &below[..] {
            [] => format!("{sign}{top}"),
            [one] => format!("{sign}{top}/{one}"),
            many => format!("{sign}{top}/({})", many.join("*")),
        }
    }

    /// Joins signed terms into a sum.
    pub(crate) fn join(terms: impl IntoIterator<Item = String>) -> String {
        let add = |sum: String, term: String| match term.strip_prefix('-') {
            Some(size) => format!("{sum} - {size}"),
            None => format!("{sum} + {term}"),
        };
        terms
            .into_iter()
            .reduce(add)
            .unwrap_or_else(|| "0".to_owned())
    }

    fn power(&self, factor: &Factor, power: usize) -> String {
        let base = match factor {
            Factor::Symbol(symbol) => self.names[*symbol].clone(),
            Factor::Sum(terms) => format!(
                "({})",
                Self::join(terms.iter().map(|term| self.write(term)))
            ),
        };
        if power == 1 {
            base
        } else {
            format!("{base}^{power}")
        }
    }

    fn monomial(&self, exponents: &[u16]) -> Vec<(Factor, usize)> {
        let present = self.order.iter().filter(|&&symbol| exponents[symbol] > 0);
        present
            .map(|&symbol| (Factor::Symbol(symbol), exponents[symbol].into()))
            .collect()
    }

    fn product(&self, polynomial: &Polynomial) -> Product {
        match polynomial.nterms() {
            0 => return (Integer::zero(), Vec::new()),
            1 => {
                return (
                    polynomial.coefficients[0].clone(),
                    self.monomial(polynomial.exponents(0)),
                );
            }
            _ => {}
        }
        // Thousands of coefficients share a few primitive parts.
        let content = polynomial.content().abs();
        let part = polynomial.clone().div_coeff(&content);
        let mut products = self.products.borrow_mut();
        let (sign, factors) = products
            .entry((part.coefficients.clone(), part.exponents.clone()))
            .or_insert_with(|| self.split(&part));
        (&content * &*sign, factors.clone())
    }

    fn split(&self, primitive: &Polynomial) -> Product {
        let small = primitive.nterms() <= MOST_TERMS_TO_FACTOR
            && primitive.exponents.iter().all(|&power| power <= 12);
        let parts = if small {
            irreducible_factors(primitive)
        } else {
            vec![(primitive.clone(), 1)]
        };
        let (mut number, mut exponents, mut sums) =
            (Integer::one(), vec![0; primitive.nvars()], Vec::new());
        for (part, power) in parts {
            if part.nterms() == 1 {
                number *= part.coefficients[0].pow(power as u64);
                exponents
                    .iter_mut()
                    .zip(part.exponents(0))
                    .for_each(|(total, exponent)| *total += exponent * power as u16);
                continue;
            }
            let mut terms: Vec<usize> = (0..part.nterms()).collect();
            terms.sort_by_key(|&term| {
                let exponents = part.exponents(term);
                let by_name: Vec<u16> =
                    self.order.iter().map(|&symbol| exponents[symbol]).collect();
                (exponents.iter().sum::<u16>(), std::cmp::Reverse(by_name))
            });
            let sign = Integer::from(if part.coefficients[terms[0]].is_negative() {
                -1
            } else {
                1
            });
            number *= sign.pow(power as u64);
            let monomial = |&term: &usize| Factored {
                fraction: Fraction {
                    numerator: &part.coefficients[term] * &sign,
                    denominator: Integer::one(),
                },
                above: self.monomial(part.exponents(term)),
                below: Vec::new(),
            };
            sums.push((Factor::Sum(terms.iter().map(monomial).collect()), power));
        }
        sums.sort_by_cached_key(|(sum, power)| self.power(sum, *power));
        (number, [self.monomial(&exponents), sums].concat())
    }
}

/// The time that factoring takes grows with the count of symbols, so the unused ones are taken out first.
fn irreducible_factors(polynomial: &Polynomial) -> Vec<(Polynomial, usize)> {
    let mut condensed = polynomial.clone();
    condensed.condense();
    let restored = |(part, power): (Polynomial, usize)| {
        let part = part.rearrange_with_growth(&polynomial.variables);
        (part.expect("a factor has no new symbols"), power)
    };
    condensed.factor().into_iter().map(restored).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounded(numerator: Integer, denominator: Integer) -> f64 {
        Fraction {
            numerator,
            denominator,
        }
        .rounded()
    }

    #[test]
    fn long_fractions_round_to_the_nearest_float() {
        let big = Integer::from(10).pow(400);
        // 2^53 + 1 is a tie, which goes to the even float; anything above it goes up.
        let tie = Integer::from((1_i64 << 53) + 1);
        assert_eq!(rounded(tie.clone(), Integer::one()), 2_f64.powi(53));
        assert_eq!(
            rounded(&tie * &big + Integer::one(), big.clone()),
            2_f64.powi(53) + 2.0
        );
        assert_eq!(
            rounded(-(&big + &Integer::one()), &big * &Integer::from(3)),
            -1.0 / 3.0
        );
    }
}
