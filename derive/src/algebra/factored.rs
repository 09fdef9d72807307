//! Scalars in the form a reader wants: a fraction times factors, as in `3*a*(1 - b)/(5*c^2)`.

use std::cell::RefCell;
use std::collections::HashMap;

use dashu_ratio::RBig;
use rodsmith_input::tree::{Expr, Leaf, Tree};
use symbolica::prelude::{Factorize, Integer};

use super::scalar::{Polynomial, Scalar};

/// Longer sums are left as they are: factoring them is slow and helps no reader.
const MOST_TERMS_TO_FACTOR: usize = 24;
/// Nor is one in which more symbols than this have powers above the first. That can take Symbolica many minutes.
const MOST_RAISED_SYMBOLS: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Factor {
    /// It is not negative, and comes first in its product.
    Number(RBig),
    Symbol(usize),
}

impl Leaf for Factor {
    fn zero() -> Self {
        Self::Number(RBig::ZERO)
    }

    fn one() -> Self {
        Self::Number(RBig::ONE)
    }
}

/// A sum in it is of monomials, lowest degree first, of which the first is positive.
pub(crate) type Factored = Tree<Factor>;

/// A polynomial as an integer times factors.
type Product = (Integer, Vec<Factored>);
/// A polynomial's coefficients and exponents. They are far quicker to hash than its list of symbols.
type Terms = (Vec<Integer>, Vec<u16>);

/// Names the symbols, and factors scalars the same way on every run.
#[derive(Default)]
pub(crate) struct Printer {
    /// What each symbol stands for.
    meanings: Vec<Expr>,
    /// The symbols as they stand in a product: the names in their order, and then the functions.
    order: Vec<usize>,
    names: usize,
    products: RefCell<HashMap<Terms, Product>>,
}

fn exact(integer: &Integer) -> RBig {
    match integer.to_i64() {
        Some(small) => small.into(),
        None => integer.to_string().parse().expect("it is an integer"),
    }
}

fn scaled(number: RBig, mut above: Vec<Factored>, below: Vec<Factored>) -> Factored {
    let is_negative = number < RBig::ZERO;
    let size = if is_negative { -number } else { number };
    above.insert(0, Tree::Leaf(Factor::Number(size)));
    Tree::quotient(above, below).negated_if(is_negative)
}

impl Printer {
    /// A new symbol for a `name`.
    pub(crate) fn add_name(&mut self, name: &str) -> usize {
        let is_before = |&other: &usize| self.meanings[other].stem() <= Some(name);
        let place = self.order[..self.names].partition_point(is_before);
        self.order.insert(place, self.meanings.len());
        self.names += 1;
        self.meanings.push(Expr::name(name));
        self.order[place]
    }

    /// A new symbol for the value of a function.
    pub(crate) fn add_function(&mut self, value: Expr) -> usize {
        self.order.push(self.meanings.len());
        self.meanings.push(value);
        self.meanings.len() - 1
    }

    pub(crate) fn meaning(&self, symbol: usize) -> &Expr {
        &self.meanings[symbol]
    }

    /// The symbol keeps its place in products.
    pub(crate) fn rename(&mut self, symbol: usize, meaning: Expr) {
        self.meanings[symbol] = meaning;
    }

    pub(crate) fn factor(&self, scalar: &Scalar) -> Factored {
        let (numerator, above) = self.product(&scalar.0.numerator);
        let (denominator, below) = self.product(&scalar.0.denominator);
        scaled(exact(&numerator) / exact(&denominator), above, below)
    }

    pub(crate) fn expr(&self, scalar: &Scalar) -> Expr {
        self.named(&self.factor(scalar))
    }

    /// In the syntax of model files.
    pub(crate) fn text(&self, scalar: &Scalar) -> String {
        self.expr(scalar).to_string()
    }

    /// The text, fit to divide by.
    pub(crate) fn bracketed(&self, scalar: &Scalar) -> String {
        match self.expr(scalar) {
            expr @ (Tree::Sum(_) | Tree::Product(..) | Tree::Negative(_)) => format!("({expr})"),
            expr => expr.to_string(),
        }
    }

    fn named(&self, value: &Factored) -> Expr {
        let each = |parts: &[Factored]| parts.iter().map(|part| self.named(part)).collect();
        value.translated(&|part| match part {
            Tree::Leaf(Factor::Symbol(symbol)) => Some(self.meanings[*symbol].clone()),
            Tree::Leaf(Factor::Number(size)) => Some(Expr::scaled(size, Vec::new(), Vec::new())),
            Tree::Product(above, below) => match &above[..] {
                [Tree::Leaf(Factor::Number(size)), others @ ..] => {
                    Some(Expr::scaled(size, each(others), each(below)))
                }
                _ => None,
            },
            _ => None,
        })
    }

    /// The exponent of each symbol, as the symbols stand in a product.
    fn in_order<'a>(&'a self, exponents: &'a [u16]) -> impl Iterator<Item = (usize, u16)> + 'a {
        let symbols = self.order.iter();
        symbols.filter_map(|&symbol| Some((symbol, *exponents.get(symbol)?)))
    }

    fn monomial(&self, exponents: &[u16]) -> Vec<Factored> {
        let present = self.in_order(exponents).filter(|(_, power)| *power > 0);
        present
            .map(|(symbol, power)| Tree::Leaf(Factor::Symbol(symbol)).power(power.into()))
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
        let is_raised = |&symbol: &usize| primitive.degree(symbol) > 1;
        let small = primitive.nterms() <= MOST_TERMS_TO_FACTOR
            && (0..primitive.nvars()).filter(is_raised).count() <= MOST_RAISED_SYMBOLS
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
            terms.sort_by_cached_key(|&term| {
                let powers = self.in_order(part.exponents(term)).map(|(_, power)| power);
                let by_name: Vec<u16> = powers.collect();
                (by_name.iter().sum::<u16>(), std::cmp::Reverse(by_name))
            });
            let is_negative = part.coefficients[terms[0]].is_negative();
            if is_negative && power % 2 == 1 {
                number = -number;
            }
            let monomial = |&term: &usize| {
                let factors = self.monomial(part.exponents(term));
                scaled(exact(&part.coefficients[term]), factors, Vec::new()).negated_if(is_negative)
            };
            sums.push(Tree::sum(terms.iter().map(monomial).collect()).power(power));
        }
        sums.sort_by_cached_key(|sum| self.named(sum).to_string());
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
